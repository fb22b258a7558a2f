#include "app/window/workbench_figure.h"

#include "app/window/page_list.h"
#include "app/window/session.h"
#include "core/base/tr.h"
#include "core/experiment/results/size_series.h"
#include "widgets/batch/batch_figures.h"
#include "widgets/results/level_picker.h"
#include "widgets/results/result_tabs.h"

#include <QApplication>
#include <QLabel>
#include <QLayout>
#include <QThread>

namespace evoscope {
namespace {

QString choiceOf(const SettingTexts& choices, const QString& key) {
    return choices.contains(key) ? choices.at(key) : QString();
}

/// The trial that `experiment` names or else the last on the instance that `instance` names, by name or
/// number.
const Trial* trialToShow(const Workbench& workbench, const SettingTexts& choices) {
    QStringList names;
    QStringList instances;
    const Trial* found = nullptr;
    for (const Trial& trial : workbench.trials) {
        const QString& instance = trial.experiment.instance.name;
        names << trial.name;
        instances << (instances.contains(instance) ? QStringList() : QStringList{instance});
        const auto fits = [&choices](const QString& key, const QStringList& answers) {
            return !choices.contains(key) || answers.contains(choices.at(key));
        };
        if (fits("experiment", {trial.name, trial.dataName, QString::number(names.size())}) &&
            fits("instance", {instance, QString::number(instances.indexOf(instance) + 1)})) {
            found = found != nullptr && found->id == workbench.focusId ? found : &trial;
        }
    }
    if (found == nullptr && !workbench.trials.empty()) {
        throw InputError(
            Tr::tr("There is no such experiment. The experiments are: %1. The instances are: %2.")
                .arg(names.join(u"; "), instances.join(u"; ")));
    }
    return found;
}

void awaitBackgroundJobs() {
    do {
        QThread::msleep(2);
        QApplication::processEvents();
    } while (BackgroundJob::anyAtWork());
}

/// The plots that the Compare tab has in its list.
ViewedFigure comparingFigure(const std::vector<Trial>& trials, SettingTexts choices) {
    const BatchResults table = tabulate(trials);
    Items styles;
    std::ranges::transform(trials, std::back_inserter(styles), &Trial::style);
    std::erase_if(choices, [](const auto& choice) {
        return QStringList{"experiment", "instance", "levels", "iteration"}.contains(choice.first) ||
               choice.second == u"auto";
    });
    return viewedFigure(batchFigure(table, choices, styles));
}

/// Turns to the page that has a figure or, for no name, stays on one that has any.
PlotView& plotNamed(ResultTabs& tabs, QString name, QStringList others) {
    if (PlotView* active = tabs.currentPage().activePlot(); name.isEmpty() && active != nullptr) {
        return *active;
    }
    name = name.isEmpty() ? QStringLiteral("levels") : name;
    for (ResultPage* page : tabs.findChildren<ResultPage*>()) {
        if (page->figureNames().contains(name)) {
            tabs.showPage(page->objectName());
            if (&tabs.currentPage() != page) {
                throw InputError(Tr::tr("This experiment has no figure %1.").arg(inQuotes(name)));
            }
            return *page->plotNamed(name);
        }
        others << page->figureNames();
    }
    others.removeAll("batch-plot");
    others.sort();
    throw InputError(
        Tr::tr("There is no figure %1. The figures are: %2.").arg(inQuotes(name), others.join(u", ")));
}

} // namespace

ViewedFigure viewedFigure(const BatchFigure& plot) {
    if (!plot.fault.isEmpty()) {
        throw InputError(plot.fault);
    }
    return {.figure = plot.figure,
            .viewpoint = {.logX = plot.figure.x.prefersLog, .logY = plot.figure.y.prefersLog},
            .note = plot.note};
}

ViewedFigure workbenchFigure(const QString& path, const SettingTexts& choices) {
    Workbench workbench = loadWorkbench(path);
    const std::optional<Experiment> saved = workbench.draft;
    const QString name = choiceOf(choices, "figure");
    const bool chooses = choices.contains("experiment") || choices.contains("instance") || !workbench.draft;
    if (const Trial* trial = trialToShow(workbench, choices);
        trial != nullptr && (chooses || workbench.focusId == 0)) {
        workbench.view["cursor"] =
            trial->id == workbench.focusId ? workbench.view.value("cursor") : QJsonValue();
        workbench.focusId = trial->id;
        workbench.trials[trial - workbench.trials.data()].visible = true;
        workbench.draft = chooses ? trial->experiment : workbench.draft;
    }
    if (choices.contains("iteration")) {
        const Parameter iteration{.key = "iteration", .minimum = 0, .maximum = 1e15};
        workbench.view["cursor"] =
            Settings({iteration}, {{"iteration", choices.at("iteration")}}).real("iteration");
    }
    Session session;
    session.adopt(workbench);
    const QStringList comparing{"ecdf", "box", "sweep"};
    if (comparing.contains(name) && !session.results().trials.empty()) {
        return comparingFigure(session.results().trials, choices);
    }
    // With no choices of its own, this one is as the Scaling tab was left.
    if (name == u"scaling" && workbench.draft &&
        (choices.contains("curve") || choices.contains("measure") || choices.contains("against"))) {
        const std::vector<Trial> trials =
            trialsOfSizes(session.results().onAllInstances, workbench.draft->instance);
        return trials.empty()
                   ? throw InputError(Tr::tr("This experiment has no figure %1.").arg(inQuotes(name)))
                   : comparingFigure(trials, choices);
    }

    ResultTabs tabs(newResultPages());
    tabs.layout()->setSizeConstraint(QLayout::SetNoConstraint); // which a display-less Qt would warn of
    tabs.resize(1100, 600);
    tabs.setAttribute(Qt::WA_DontShowOnScreen);
    tabs.show();
    QObject::connect(&tabs, &ResultTabs::levelsWanted, &session, &Session::findLevels);
    QObject::connect(&session, &Session::changed, &tabs, [&] { tabs.showResults(session.results()); });
    if (workbench.draft) {
        tabs.showDraft(*workbench.draft);
    }
    tabs.showResults(session.results());
    tabs.setViewState(workbench.view);
    const PlotView& plot = plotNamed(tabs, name, comparing);
    const ResultPage& page = tabs.currentPage();
    if (choices.contains("axis")) {
        tabs.setAxis(Settings({progressAxisParameter()}, {{"axis", choices.at("axis")}}).text("axis"));
    }
    if (auto* picker = page.findChild<LevelPicker*>(); picker != nullptr && choices.contains("levels")) {
        picker->setText(Settings(Levels::parameters(), {{"levels", choices.at("levels")}}).text("levels"));
    }
    awaitBackgroundJobs();
    if (saved && workbench.draft && !onSameInstance(saved->instance, workbench.draft->instance)) {
        plot.canvas().resetZoom();
    }
    return {plot.canvas().figure(), plot.canvas().viewpoint(), page.findChild<QLabel*>("note")->text()};
}

} // namespace evoscope
