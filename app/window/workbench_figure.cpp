#include "app/window/workbench_figure.h"

#include "app/window/page_list.h"
#include "app/window/session.h"
#include "core/base/tr.h"
#include "core/experiment/results/size_series.h"
#include "widgets/batch/batch_figures.h"
#include "widgets/common/view_state.h"
#include "widgets/results/level_picker.h"

#include <QApplication>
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

/// The page that has a figure or, for no name, the one in view if that has any.
PageEntry pageWithFigure(const QString& name, const QString& inView, QStringList others) {
    const std::vector<PageEntry> entries = pageList();
    for (const PageEntry& entry : entries) {

        if (name.isEmpty() ? !entry.figures.isEmpty() && entry.name == inView
                           : entry.figures.contains(name)) {
            return entry;
        }
        others << entry.figures;
    }
    if (name.isEmpty()) {
        return *std::ranges::find(entries, "levelsPage", &PageEntry::name);
    }
    others.removeAll("batch-plot");
    others.sort();
    throw InputError(
        Tr::tr("There is no figure %1. The figures are: %2.").arg(inQuotes(name), others.join(u", ")));
}

/// With the cursor and the axis of a saved view, unless the choices have another axis.
Results resultsInView(const Session& session, const QJsonObject& view, const SettingTexts& choices) {
    Results results = session.results();
    const Parameter axis = progressAxisParameter();
    const QString id = choices.contains("axis")
                           ? Settings({axis}, {{"axis", choices.at("axis")}}).text("axis")
                           : view["axis"].toString();
    if (const auto place = std::ranges::find(axis.choices, id, &Choice::id) - axis.choices.begin();
        place > 0 && place < std::ssize(axis.choices)) {
        results.axis = static_cast<ProgressAxis>(place - 1);
    }
    const double cursor = view["cursor"].toDouble(infinity);
    if (!results.trials.empty() &&
        cursor < static_cast<double>(results.focus().snapshot->frames.back()->iteration)) {
        results.cursor = results.focus().snapshot->frameAt(std::llround(std::max(cursor, 0.0))).iteration;
    }
    return results;
}

/// The one page that has the figure draws it, set as it was saved.
ViewedFigure figureOfPage(const PageEntry& entry, Session& session, const Workbench& workbench,
                          const SettingTexts& choices) {
    const QString name = choiceOf(choices, "figure");
    const auto results = [&] { return resultsInView(session, workbench.view, choices); };
    const std::unique_ptr<ResultPage> page(entry.make());
    std::optional<Experiment> draft = workbench.draft;
    if (!results().trials.empty() && (!draft || name == u"matrices")) {
        draft = results().focus().experiment;
    }
    if (!draft || !page->isWanted(*draft, results())) {
        throw InputError(Tr::tr("This experiment has no figure %1.")
                             .arg(inQuotes(name.isEmpty() ? entry.figures.value(0) : name)));
    }
    page->layout()->setSizeConstraint(QLayout::SetNoConstraint); // which a display-less Qt would warn of
    page->resize(1100, 600);
    page->setAttribute(Qt::WA_DontShowOnScreen);
    page->show();
    QObject::connect(page.get(), &ResultPage::levelsWanted, &session, &Session::findLevels);
    QObject::connect(&session, &Session::changed, page.get(), [&] { page->showResults(results()); });
    page->showResults(results());
    page->showDraft(*draft);
    page->showResults(results());
    restoreViewState(*page, workbench.view["pages"][entry.name].toObject());
    const PlotView* plot = name.isEmpty() ? page->activePlot() : page->plotNamed(name);
    if (auto* picker = page->findChild<LevelPicker*>(); picker != nullptr && choices.contains("levels")) {
        picker->setText(Settings(Levels::parameters(), {{"levels", choices.at("levels")}}).text("levels"));
    }
    page->showResults(results());
    awaitBackgroundJobs();
    return {plot->canvas().figure(), plot->canvas().viewpoint(), page->note()};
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
    // With no choices of its own, this one is as its page was left.
    if (name == u"scaling" && workbench.draft &&
        (choices.contains("curve") || choices.contains("measure") || choices.contains("against"))) {
        const std::vector<Trial> trials =
            trialsOfSizes(session.results().onAllInstances, workbench.draft->instance);
        return trials.empty()
                   ? throw InputError(Tr::tr("This experiment has no figure %1.").arg(inQuotes(name)))
                   : comparingFigure(trials, choices);
    }

    ViewedFigure viewed = figureOfPage(pageWithFigure(name, workbench.view["page"].toString(), comparing),
                                       session, workbench, choices);
    if (saved && workbench.draft && !onSameInstance(saved->instance, workbench.draft->instance)) {
        viewed.viewpoint.x = viewed.viewpoint.y = std::nullopt;
    }
    return viewed;
}

} // namespace evoscope
