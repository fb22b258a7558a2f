#include "app/window/main_window.h"
#include "tests/benchmarks/benchmarks.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/workspaces/workspaces.h"

#include <QAction>
#include <QComboBox>
#include <QCoreApplication>
#include <QElapsedTimer>
#include <QEventLoop>
#include <QLineEdit>
#include <QSlider>
#include <QTimer>

namespace evoscope::bench {
namespace {

/// Counts a widget's repaints in each whole second since it was made.
class FrameCounter final : public QObject {
public:
    /// If there is an `isNew`, only those that it accepts.
    explicit FrameCounter(QWidget& widget, std::function<bool()> isNew = {}) : isNew_(std::move(isNew)) {
        widget.installEventFilter(this);
        clock_.start();
    }

    double slowestSecond() const { return *std::min_element(frames_.begin(), frames_.end() - 1); }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Paint && (!isNew_ || isNew_())) {
            frames_.resize((clock_.elapsed() / 1000) + 1);
            ++frames_.back();
        }
        return false;
    }

private:
    std::function<bool()> isNew_;
    QElapsedTimer clock_;
    std::vector<int> frames_;
};

void runEventsUntil(const Session& session, const std::function<bool()>& condition) {
    QEventLoop loop;
    QObject::connect(&session, &Session::changed, &loop, [&] {
        if (condition()) {
            loop.quit();
        }
    });
    loop.exec();
}

void runEventsUntil(const std::function<bool()>& condition) {
    while (!condition()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void openAndWait(MainWindow& window, const QString& source) {
    window.open(source);
    runEventsUntil([&] { return window.findChild<SetupPanel*>()->instance().name == source; });
}

} // namespace

void benchmarkLive(Scoreboard& board) {
    Scoreboard::heading("Live, on the opening demonstration: the slider of the mutation rate");
    MainWindow window;
    window.resize(1366, 738);
    window.show();
    window.findChild<Workspaces*>()->showWorkspace(Workspace::Watch);
    // Unless the user has chosen it, Live turns itself off on a slow machine.
    auto* choice = window.findChild<QAction*>("live");
    choice->setChecked(false);
    choice->trigger();
    const LivePreview& live = window.livePreview();
    runEventsUntil([&live] { return !live.isBusy(); });
    auto* slider = window.findChild<QSlider*>("mutation-rate-slider");
    const auto* field = window.findChild<QLineEdit*>("mutation-rate");
    const auto isShown = [&] {
        const Trial* preview = window.session().preview();
        return preview != nullptr && preview->experiment.settings.at("mutation-rate") == field->text() &&
               preview->snapshot->frames.back()->bandLower;
    };
    bool isPainted = false;
    const FrameCounter watcher(*window.findChild<PlotView*>("levels")->canvas().viewport(),
                               [&] { return isPainted = isShown(); });
    std::vector<double> delays;
    for (int place = 0; place <= slider->maximum(); place += 10) {
        delays.push_back(1000 * secondsOf([&] {
                             isPainted = false;
                             slider->setValue(place);
                             runEventsUntil([&isPainted] { return isPainted; });
                         }));
    }
    Scoreboard::note("milliseconds to the band and a curve, median",
                     QString::number(medianOf(delays), 'f', 0));
    board.atMost("the same, slowest of 21 places", std::ranges::max(delays), 100);

    const auto dragFor = [slider](int seconds) {
        QEventLoop loop;
        QTimer ticks;
        int tick = 0;
        QObject::connect(&ticks, &QTimer::timeout, &loop,
                         [&] { slider->setValue(std::abs((3 * ++tick % 400) - 200)); });
        ticks.start(16);
        QTimer::singleShot(1000 * seconds, &loop, &QEventLoop::quit);
        loop.exec();
        return peakMegabytes();
    };
    const double early = dragFor(10);
    board.atMost("a minute of dragging: MB gained after its first 10 s", dragFor(50) - early, 5);
    board.atMost("milliseconds until no work is left",
                 1000 * secondsOf([&live] { runEventsUntil([&live] { return !live.isBusy(); }); }), 500);
}

void benchmarkWindow(Scoreboard& board) {
    Scoreboard::heading("The window during 10 million generations: OneMax, n = 100, population 20, 4 runs");
    MainWindow window;
    window.resize(1366, 738);
    window.show();
    window.findChild<QComboBox*>("pace")->setCurrentText("Full speed");
    auto* setup = window.findChild<SetupPanel*>();
    openAndWait(window, "onemax:n=100");
    setup->setAlgorithm("ga", {{"population", "20"}, {"runs", "4"}, {"iterations", "2e7"}});

    const Session& session = window.session();
    window.findChild<QAction*>("run")->trigger();
    runEventsUntil(session, [&] { return !session.results().trials.empty(); });
    const auto viewportOf = [&window](const char* plot) {
        return window.findChild<PlotView*>(plot)->canvas().viewport();
    };
    const FrameCounter levels(*viewportOf("levels"));
    const FrameCounter population(*viewportOf("population"));
    const FrameCounter convergence(*viewportOf("convergence"));
    runEventsUntil(session, [&] {
        return session.active() != nullptr && session.active()->snapshot->iteration >= 10'000'000;
    });
    board.atLeast("three panes: frames in the slowest second",
                  std::min({levels.slowestSecond(), population.slowestSecond(), convergence.slowestSecond()}),
                  25);
    const double stopping = secondsOf([&] {
        window.findChild<QAction*>("stop")->trigger();
        runEventsUntil(session, [&] { return session.active() == nullptr; });
    });
    board.atMost("milliseconds from Stop to the final plot", 1000 * stopping, 200);
    board.atMost("peak memory, MB", peakMegabytes(), 200);
}

void benchmarkPopulation(Scoreboard& board) {
    Scoreboard::heading("The Population view with 1,000 individuals of 1,000 bits, for 4 s each");
    MainWindow window;
    window.resize(1366, 738);
    window.show();
    window.findChild<QComboBox*>("pace")->setCurrentText("Full speed");
    openAndWait(window, "onemax:n=1000");
    window.findChild<SetupPanel*>()->setAlgorithm(
        "ga", {{"population", "1000"}, {"crossover", "uniform"}, {"runs", "1"}, {"iterations", "1e6"}});
    window.findChild<Workspaces*>()->fillWith("populationPage");
    const auto framesWhile = [&window](const std::function<void()>& tick) {
        // A frame of rows counts if it has other individuals than the one before.
        const FigureCanvas& canvas = window.findChild<PlotView*>("population")->canvas();
        const FrameCounter counter(*canvas.viewport(), [&canvas, last = qint64{0}]() mutable {
            const QRectF area = canvas.figureScene().pictureArea();
            const auto& spotAt = canvas.figure().spotAt;
            const qint64 id =
                spotAt ? spotAt(area.center(), area, PlotTheme::paper(canvas.font())).value_or(Spot()).id
                       : last + 1;
            return std::exchange(last, id) != id;
        });
        QEventLoop loop;
        QTimer ticks;
        QObject::connect(&ticks, &QTimer::timeout, &loop, tick);
        ticks.start(16);
        QTimer::singleShot(4200, &loop, &QEventLoop::quit);
        loop.exec();
        return counter.slowestSecond();
    };
    window.findChild<QAction*>("run")->trigger();
    runEventsUntil(window.session(), [&window] { return !window.session().results().trials.empty(); });
    board.atLeast("during a run: frames in the slowest second", framesWhile([] {}), 25);
    window.findChild<QAction*>("stop")->trigger();
    runEventsUntil(window.session(), [&window] { return window.session().active() == nullptr; });

    auto* cursor = window.findChild<QSlider*>("scrubber");
    cursor->setValue(0);
    board.atLeast("dragging the cursor: frames in the slowest second",
                  framesWhile([cursor] { cursor->setValue(cursor->value() + 1); }), 25);
    cursor->setValue(cursor->maximum());
    auto* view = window.findChild<QComboBox*>("populationView");
    for (const char* name : {"gene-frequencies", "ancestry"}) {
        view->setCurrentIndex(view->findData(name));
        board.atLeast(QStringLiteral("%1: frames in the slowest second").arg(name),
                      framesWhile([cursor] { cursor->setValue(cursor->value() - 1); }), 25);
    }
}

} // namespace evoscope::bench
