#include "app/window/animation.h"
#include "app/window/lesson_stage.h"
#include "app/window/main_window.h"
#include "core/experiment/lessons/lesson.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/fixtures.h"
#include "widgets/plot/figure_canvas.h"

#include <QFileInfo>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>

namespace evoscope::bench {
namespace {

Workbench tourWork(const QString& algorithm, const QString& settings) {
    const Experiment experiment = test::experimentOf("tsp:n=52", algorithm, "init=random " + settings);
    std::vector trials{Trial{.id = 1,
                             .experiment = experiment,
                             .snapshot = runToEnd(experiment, {.recording = Recording{.full = true}})}};
    nameTrials(trials);
    return {.trials = trials, .focusId = 1};
}

void benchmarkAnimations(Scoreboard& board) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("tour.gif");
    const Workbench work = tourWork("ga", "population=20 crossover=order iterations=200");
    for (const QString view : {"solution", "watch"}) {
        Scoreboard::heading("A GIF of 100 frames at 960×540, of a GA on 52 cities: " + view);
        board.atMost("seconds", secondsOf([&] { Animation(work, view, {}, {}, path).waitForEnd(); }), 10);
        board.atMost("megabytes", 1e-6 * static_cast<double>(QFileInfo(path).size()), 5);
    }
}

void benchmarkWall(Scoreboard& board) {
    Scoreboard::heading("100 maps of 52 cities at 1000×650, from random tours on");
    constexpr int frames = 50;
    OffscreenViews views(tourWork("ga", "population=100 crossover=order iterations=50"), {"population"});
    FigureCanvas canvas;
    canvas.resize(1000, 650);
    canvas.show();
    const double seconds = secondsOf([&] {
        for (int frame = 0; frame < frames; ++frame) {
            views.moveCursor(frame);
            views.settle();
            canvas.setViewed(views.viewed(0));
            canvas.viewport()->grab();
        }
    });
    board.atLeast("frames a second", frames / seconds, 25);
}

} // namespace

void benchmarkLessons(Scoreboard& board) {
    benchmarkAnimations(board);
    benchmarkWall(board);
    Scoreboard::heading("Lessons: seconds until the figures of the first step are there");
    QSettings().clear();
    MainWindow window;
    window.show();
    for (const Lesson& lesson : lessons()) {
        board.atMost(lesson.id, secondsOf([&] {
                         window.giveLesson(lesson);
                         while (!window.findChild<LessonStage*>()->isReady()) {
                             QTest::qWait(10);
                         }
                     }),
                     10);
    }
}

} // namespace evoscope::bench
