#include "app/window/workbench_figure.h"

#include "app/window/offscreen_views.h"
#include "app/window/page_list.h"
#include "app/window/session.h"
#include "core/base/tr.h"
#include "core/experiment/results/size_series.h"
#include "widgets/batch/batch_figures.h"

namespace evoscope {
namespace {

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

/// The plots that Compare has in its list.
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

} // namespace

ViewedFigure viewedFigure(const BatchFigure& plot) {
    if (!plot.fault.isEmpty()) {
        throw InputError(plot.fault);
    }
    return {.figure = plot.figure,
            .viewpoint = {.logX = plot.figure.x.prefersLog, .logY = plot.figure.y.prefersLog},
            .note = plot.note};
}

Workbench chosenWork(Workbench workbench, const SettingTexts& choices) {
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
    if (choices.contains("axis")) {
        workbench.view["axis"] =
            Settings({progressAxisParameter()}, {{"axis", choices.at("axis")}}).text("axis");
    }
    return workbench;
}

QString viewOf(const Workbench& workbench, const SettingTexts& choices) {
    if (choices.contains("figure")) {
        return choices.at("figure");
    }
    const std::vector<PageEntry> entries = pageList();
    const auto inView = std::ranges::find(entries, workbench.view["page"].toString(), &PageEntry::name);
    return inView != entries.end() && !inView->figures.isEmpty() ? inView->name
                                                                 : QStringLiteral("levelsPage");
}

void chooseLevels(OffscreenViews& views, const SettingTexts& choices) {
    if (choices.contains("levels")) {
        views.setLevels(Settings(Levels::parameters(), {{"levels", choices.at("levels")}}).text("levels"));
    }
}

ViewedFigure workbenchFigure(const QString& path, const SettingTexts& choices) {
    const Workbench whole = loadWorkbench(path);
    const std::optional<Experiment>& saved = whole.draft;
    const Workbench workbench = chosenWork(whole, choices);
    const QString name = viewOf(workbench, choices);
    Session session;
    session.adopt(workbench);
    const QStringList comparing{"ecdf", "ecdf-targets", "box", "sweep", "heat-map"};
    if (comparing.contains(name) && !session.results().trials.empty()) {
        return comparingFigure(session.results().trials, choices);
    }
    // With no choices of its own, this one is as its page was left.
    if (name == u"scaling" && workbench.draft &&
        (choices.contains("curve") || choices.contains("measure") || choices.contains("against"))) {
        const std::vector<Trial> trials =
            trialsOfSizes(session.results().onAllInstances, workbench.draft->instance);
        return trials.empty()
                   ? throw InputError(Tr::tr("This experiment has no figure %1.").arg(inQuotes(name)))
                   : comparingFigure(trials, choices);
    }

    pageEntryOf(name, comparing);
    OffscreenViews views(workbench, {name});
    chooseLevels(views, choices);
    views.settle();
    ViewedFigure viewed = views.viewed(0);
    if (saved && workbench.draft && !onSameInstance(saved->instance, workbench.draft->instance)) {
        viewed.viewpoint.x = viewed.viewpoint.y = std::nullopt;
    }
    return viewed;
}

} // namespace evoscope
