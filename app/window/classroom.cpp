#include "app/window/classroom.h"

#include "app/window/instance_chooser.h"
#include "app/window/lesson_stage.h"
#include "app/window/session.h"
#include "core/base/tr.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/lessons/lesson_dialog.h"
#include "widgets/lessons/lesson_panel.h"
#include "widgets/results/level_picker.h"
#include "widgets/workspaces/workspaces.h"

#include <QMenu>
#include <QTabBar>
#include <QVBoxLayout>

namespace evoscope {

Classroom::Classroom(SetupPanel& setup, InstanceChooser& chooser, Workspaces& workspaces, Session& session)
    : setup_(setup),
      chooser_(chooser),
      workspaces_(workspaces),
      session_(session),
      panel_(new LessonPanel(this)),
      room_(new QWidget(this)) {
    setObjectName("sideTabs");
    setDocumentMode(true);
    setTabBarAutoHide(true);
    addTab(&setup, Tr::tr("Settings"));
    panel_->hide();
    room_->hide();
    (new QVBoxLayout(room_))->setContentsMargins(0, 0, 0, 0);

    connect(panel_, &LessonPanel::turnRequested, this, &Classroom::turn);
    connect(panel_, &LessonPanel::exploreRequested, this, &Classroom::explore);
    connect(panel_, &LessonPanel::closeRequested, this, &Classroom::endLesson);
    connect(panel_, &LessonPanel::editRequested, this, &Classroom::writeLesson);
    connect(panel_, &LessonPanel::reopenRequested, this, &Classroom::reopenRequested);
    connect(panel_, &LessonPanel::reportRequested, this, [this] { emit reportRequested(sheet_); });
    connect(panel_, &LessonPanel::answered, this, [this](const QString& key, const QString& text) {
        sheet_.answers[key] = text;
        answers_[sheet_.key()] = sheet_.answers;
        emit answered();
    });
}

void Classroom::fillMenu(QMenu& menu) {
    int number = 0;
    QMenu* chapter = &menu;
    for (const Lesson& lesson : lessons()) {
        chapter = lesson.opensChapter.isEmpty() ? chapter : menu.addMenu(lesson.opensChapter);
        chapter
            ->addAction(QStringLiteral("%1. %2").arg(QString::number(++number), lesson.title), this,
                        [this, &lesson] { give(lesson, false); })
            ->setObjectName("give-" + lesson.id);
    }
    menu.addSeparator();
    QAction* show = menu.addAction(Tr::tr("Show This &File's Lesson"), this, [this] { setOwnLesson(own_); });
    QAction* report =
        menu.addAction(Tr::tr("Export the Lesson as &PDF…"), this, [this] { emit reportRequested(sheet_); });
    report->setObjectName("exportLesson");
    connect(&menu, &QMenu::aboutToShow, show, [this, show, report] {
        show->setVisible(own_.has_value());
        report->setEnabled(!sheet_.lesson.steps.empty());
    });
    menu.addAction(Tr::tr("&Save as a Lesson…"), this, &Classroom::writeLesson)->setObjectName("saveLesson");
}

void Classroom::give(const Lesson& lesson, bool changed) {
    const Lesson& whole = wholeLessonOf(lesson);
    open({whole}, whole.steps.size() - lesson.steps.size() + (changed ? lesson.firstStep(true) : 0));
}

void Classroom::setOwnLesson(const std::optional<OwnLesson>& lesson) {
    endLesson();
    own_ = lesson;
    try {
        if (lesson) {
            open({lesson->lesson(), {lesson->files, session_.trials()}}, 0);
        }
    } catch (const InputError& error) {
        own_ = OwnLesson{certain(lesson).title, certain(lesson).text}; // its words are kept
        emit failed(error.message());
    }
}

void Classroom::putOpenLessonIn(QJsonObject& view) const {
    if (!sheet_.lesson.id.isEmpty()) {
        view["course"] = QJsonObject{{"lesson", sheet_.lesson.id}, {"step", static_cast<int>(step_)}};
    }
    if (!answers_.isEmpty()) {
        view["answers"] = answers_;
        view["step"] = static_cast<int>(step_);
    }
}

void Classroom::reopenLessonOf(const QJsonObject& view) {
    answers_ = view["answers"].toObject();
    if (sheet_.lesson.isAssignment) {
        answers_["own"] = answers_.value("own").toObject();
    }
    const QJsonValue course = view["course"];
    try {
        give(findLesson(course["lesson"].toString()), course["changed"].toBool());
    } catch (const InputError&) { // NOLINT(bugprone-empty-catch): no lesson of the course was open
    }
    if (!sheet_.lesson.steps.empty()) {
        open(sheet_, course["step"].toInt(view["step"].toInt(static_cast<int>(step_))));
    }
}

void Classroom::open(LessonSheet sheet, std::size_t step) {
    sheet_ = std::move(sheet);
    sheet_.answers = answers_.value(sheet_.key()).toObject();
    step_ = std::min(step, sheet_.lesson.steps.size() - 1);
    isRevealed_ = !sheet_.lesson.steps[step_].holdsBack();
    delete std::exchange(stage_, nullptr);
    stage_ = new LessonStage(sheet_.material, room_);
    room_->layout()->addWidget(stage_);
    connect(stage_, &LessonStage::played, this, &Classroom::showWords);
    if (indexOf(panel_) < 0) {
        insertTab(0, panel_, Tr::tr("Lesson"));
    }
    showStep();
}

void Classroom::endLesson() {
    removeTab(indexOf(panel_));
    sheet_ = {};
    delete std::exchange(stage_, nullptr);
    emit rearranged();
}

const Lesson* Classroom::neighbour(int direction) const {
    const auto place = std::ranges::find(lessons(), sheet_.lesson.id, &Lesson::id) - lessons().begin();
    const auto count = std::ssize(lessons());
    return place < count && place + direction >= 0 && place + direction < count
               ? &lessons()[place + direction]
               : nullptr;
}

void Classroom::turn(int direction) {
    const std::vector<LessonStep>& steps = sheet_.lesson.steps;
    if (direction > 0 && stage_->isPlaying() && steps[step_].holdsBack()) {
        stage_->skipToEnd();
        return;
    }
    if (steps[step_].holdsBack() && isRevealed_ != (direction > 0)) {
        isRevealed_ = direction > 0;
    } else if (direction > 0 ? step_ + 1 < steps.size() : step_ > 0) {
        step_ += direction;
        isRevealed_ = direction < 0 || !steps[step_].holdsBack();
    } else if (const Lesson* next = neighbour(direction)) {
        open({*next}, direction > 0 ? 0 : next->steps.size());
        return;
    }
    showStep();
}

/// The outcome is told only once it has been seen.
void Classroom::showWords() {
    const std::vector<LessonStep>& steps = sheet_.lesson.steps;
    const LessonStep& step = steps[step_];
    const bool isTold = isRevealed_ && !(step.holdsBack() && stage_->isPlaying());
    panel_->showStep(sheet_, step_, isTold);
    panel_->setTurns(step_ > 0 || (step.holdsBack() && isRevealed_) || neighbour(-1) != nullptr,
                     step_ + 1 < steps.size() || !isTold || neighbour(1) != nullptr);
}

void Classroom::showStep() {
    const std::vector<LessonStep>& steps = sheet_.lesson.steps;
    const LessonStep& step = steps[step_];
    setCurrentWidget(panel_);
    if (isRevealed_ || step.before || step.seconds > 0) {
        stage_->showStep(step, isRevealed_, step_ + 1 < steps.size() ? steps[step_ + 1].work : StepWork());
    } else if (step_ > 0 && !steps[step_ - 1].work.isEmpty()) {
        // The last picture stays while the question is open.
        LessonStep last = steps[step_ - 1];
        last.before.reset();
        last.seconds = 0;
        stage_->showStep(last, false, step.work);
    } else {
        stage_->showStep(
            {.work = {.instance = step.work.instance, .saved = step.work.saved}, .figures = {"instance"}},
            false, step.work);
    }
    showWords();
    if (!step.work.isEmpty()) {
        workspaces_.showWorkspace(Workspace::Start);
    } else if (workspaces_.workspace() == Workspace::Start) {
        workspaces_.showWorkspace(Workspace::Watch);
    }
    emit rearranged();
}

bool Classroom::isOnStage() const {
    return stage_ != nullptr && !sheet_.lesson.steps[step_].work.isEmpty() &&
           workspaces_.workspace() == Workspace::Start;
}

void Classroom::arrange(bool presenting) {
    room_->setVisible(isOnStage());
    tabBar()->setVisible(count() > 1 && !isOnStage());
    panel_->setPresenting(presenting && isOnStage());
    if (isOnStage()) {
        setCurrentWidget(panel_);
    }
}

void Classroom::explore() {
    if (session_.active() != nullptr) {
        emit failed(Tr::tr("Stop the experiment in progress first."));
        return;
    }
    const LessonStep step = sheet_.lesson.steps[step_];
    const StepWork work = isRevealed_ || !step.before ? stage_->work() : *step.before;
    std::vector<Trial> trials;
    std::vector<Experiment> experiments;
    try {
        experiments = work.experiments(sheet_.material);
        workspaces_.showWorkspace(Workspace::Watch);
        std::ranges::transform(experiments, std::back_inserter(trials),
                               [](const Experiment& own) { return Trial{.experiment = own}; });
        const Experiment& leading = leadingExperiment(trials);
        const QSignalBlocker staysOpen(&chooser_);
        chooser_.adopt(leading.instance);
        setup_.setAlgorithm(leading.algorithm, leading.settings);
    } catch (const InputError& error) {
        emit failed(error.message());
        return;
    }
    if (work.runsNothing()) {
        session_.focusOn(experiments.front().instance);
    } else if (!work.saved.empty() && work.changes.empty() && session_.trial(work.saved.back()) != nullptr) {
        session_.setFocus(work.saved.back());
    } else if (own_) {
        session_.startAll(experiments, true); // a lecturer's steps may show the trials of other lessons
    } else {
        session_.startLesson(experiments, true);
    }
    setCurrentWidget(&setup_);
    emit rearranged();
}

QString Classroom::presentStep() const {
    const Results& results = workspaces_.timeBar().results();
    QStringList ids;
    std::ranges::transform(results.trials, std::back_inserter(ids),
                           [](const Trial& trial) { return QString::number(trial.id); });
    // The last is the one that views of a single experiment show.
    if (const QString focused = QString::number(session_.focusId()); ids.removeOne(focused)) {
        ids << focused;
    }
    if (session_.preview() != nullptr) {
        session_.keepPreview();
    }
    QStringList figures;
    QString settings = ids.isEmpty() ? QString() : "experiments: " + ids.join(u' ') + u'\n';
    for (const PageEntry& entry : pageList()) {
        const auto* page = workspaces_.findChild<ResultPage*>(entry.name);
        if (!page->isVisible() || entry.figures.isEmpty()) {
            continue;
        }
        figures << page->figureOnShow();
        if (const auto* picker = page->findChild<LevelPicker*>();
            picker != nullptr && !picker->text().isEmpty()) {
            settings += "view: levels=" + picker->text().remove(u' ') + u'\n';
        }
    }
    settings += "show: " + figures.join(u' ') + "\naxis: " + workspaces_.timeBar().axis() + u'\n';
    return settings + (results.cursor ? QStringLiteral("at: %1\n").arg(*results.cursor) : QString());
}

void Classroom::writeLesson() {
    askForLesson(
        window(), own_.value_or(OwnLesson()),
        [this](const OwnLesson& lesson) {
            answers_.remove("own");
            setOwnLesson(lesson);
            emit saveRequested();
        },
        [this] { return presentStep(); });
}

} // namespace evoscope
