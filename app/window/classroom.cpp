#include "app/window/classroom.h"

#include "app/window/instance_chooser.h"
#include "core/base/tr.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/lessons/lesson_dialog.h"
#include "widgets/lessons/lesson_panel.h"
#include "widgets/workspaces/workspaces.h"

#include <QMenu>

namespace evoscope {

Classroom::Classroom(SetupPanel& setup, InstanceChooser& chooser, Workspaces& workspaces, Session& session)
    : setup_(setup),
      chooser_(chooser),
      workspaces_(workspaces),
      session_(session),
      panel_(new LessonPanel(this)) {
    setObjectName("sideTabs");
    setDocumentMode(true);
    setTabBarAutoHide(true);
    addTab(&setup, Tr::tr("Settings"));
    panel_->hide();
    connect(panel_, &LessonPanel::lessonRequested, this, &Classroom::give);
    connect(panel_, &LessonPanel::closeRequested, this, &Classroom::endLesson);
    connect(panel_, &LessonPanel::editRequested, this, &Classroom::writeLesson);
    connect(panel_, &LessonPanel::reopenRequested, this, &Classroom::reopenRequested);
    connect(&session, &Session::changed, this, &Classroom::beginIfIdle, Qt::QueuedConnection);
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
    connect(&menu, &QMenu::aboutToShow, show, [this, show] { show->setVisible(own_.has_value()); });
    menu.addAction(Tr::tr("&Save as a Lesson…"), this, &Classroom::writeLesson)->setObjectName("saveLesson");
}

void Classroom::setOwnLesson(const std::optional<OwnLesson>& lesson) {
    endLesson();
    own_ = lesson;
    if (lesson) {
        panel_->showLesson(*lesson);
        showPanel();
    }
}

void Classroom::putOpenLessonIn(QJsonObject& view) const {
    if (open_ != nullptr) {
        view["course"] =
            QJsonObject{{"lesson", open_->id}, {"changed", changed_}, {"by_iteration", byIteration_}};
    }
}

void Classroom::reopenLessonOf(const QJsonObject& view) {
    const QJsonValue course = view["course"];
    const auto lesson = std::ranges::find(lessons(), course["lesson"].toString(), &Lesson::id);
    if (lesson != lessons().end()) {
        open_ = &*lesson;
        changed_ = course["changed"].toBool();
        byIteration_ = course["by_iteration"].toBool();
        panel_->showLesson(*lesson, changed_);
        showPanel();
    }
}

void Classroom::writeLesson() {
    askForLesson(window(), own_.value_or(OwnLesson()), [this](const OwnLesson& lesson) {
        byIteration_ = false; // the axis is saved as it is
        setOwnLesson(lesson);
        emit saveRequested();
    });
}

void Classroom::showPanel() {
    if (indexOf(panel_) < 0) {
        insertTab(0, panel_, Tr::tr("Lesson"));
    }
    setCurrentWidget(panel_);
}

void Classroom::give(const Lesson& lesson, bool changed) {
    if (const Trial* active = session_.active();
        active != nullptr && session_.progress()->seconds > Session::cheapSeconds) {
        emit failed(Tr::tr("Stop the experiment in progress first."));
        return;
    }
    wanted_ = open_ = &lesson;
    changed_ = changed;
    panel_->showLesson(lesson, changed);
    showPanel();
    session_.active() != nullptr ? session_.stop() : beginIfIdle();
}

void Classroom::endLesson() {
    removeTab(indexOf(panel_));
    if (std::exchange(open_, nullptr) != nullptr) {
        workspaces_.fillWith({});
        workspaces_.timeBar().setByStage(false);
    }
    if (std::exchange(byIteration_, false)) {
        workspaces_.setAxis("auto");
    }
}

void Classroom::beginIfIdle() {
    if (wanted_ == nullptr || session_.active() != nullptr) {
        return;
    }
    const Lesson& lesson = *std::exchange(wanted_, nullptr);
    const std::vector<Experiment> experiments = lesson.experiments(changed_);
    chooser_.adopt(experiments.front().instance);
    // The forms describe the trial that ends up in focus, or the algorithm that it is a rival of.
    const Experiment& shown = experiments.front().algorithm == experiments.back().algorithm
                                  ? experiments.back()
                                  : experiments.front();
    setup_.setAlgorithm(shown.algorithm, shown.settings);
    // A change that singles out one experiment of a comparison stands alone, as does one that adds runs.
    session_.startLesson(experiments, !changed_ || experiments.size() < lesson.experiments(false).size() ||
                                          lesson.change.settings.contains("runs"));
    const QString page = changed_ && !lesson.change.page.isEmpty() ? lesson.change.page : lesson.page;
    // An algorithm is written beside its plots.
    workspaces_.fillWith(page == u"algorithmPage" ? QString() : page);
    workspaces_.showPage(page);
    // What a lesson says of convergence, it says of equally many iterations.
    byIteration_ = workspaces_.currentPage().objectName() == u"convergencePage";
    workspaces_.setAxis(byIteration_ ? "iterations" : "auto");
    const SettingTexts& view = changed_ && !lesson.change.view.empty() ? lesson.change.view : lesson.view;
    workspaces_.currentPage().demonstrate(view);
    workspaces_.timeBar().setByStage(view.contains("stages"));
    if (view.contains("rewind") && !changed_) {
        workspaces_.rewind(session_.focusId());
    }
}

} // namespace evoscope
