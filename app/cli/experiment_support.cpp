#include "app/cli/experiment_support.h"

#include "app/cli/console.h"
#include "app/cli/run_report.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/running/runner.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/workbench/workbench.h"

#include <QFileInfo>

#include <future>

namespace evoscope::cli {
namespace {

Parameters runParametersWith(const QStringList& keys) {
    Parameters parameters = runParameters();
    std::erase_if(parameters, [&keys](const Parameter& parameter) { return !keys.contains(parameter.key); });
    return parameters;
}

QStringList pathsOf(const LoadedInstance& instance, const QCommandLineParser& arguments) {
    QStringList paths;
    for (const QString& option : arguments.optionNames()) {
        for (const QString& value :
             option == u"set" || option == u"algorithm" ? arguments.values(option) : QStringList()) {
            paths << (value.endsWith(u".lua") ? QStringList{option == u"set" ? value.section(u'=', 1) : value}
                                              : QStringList());
        }
    }
    std::ranges::for_each(instance.files, [&paths](const auto& file) { paths << file.second->name; });
    return paths;
}

/// The best solution of each of its experiments that is on the instance of the last.
QString bestOfSavedWork(const QString& path, const LoadedInstance& instance) {
    const std::vector<Trial> trials = loadWorkbench(path).trials;
    if (!trials.empty() && trials.back().experiment.instance.name != instance.name) {
        printMessage(Tr::tr("Note: the solutions in %1 were found on another instance, %2.")
                         .arg(path, trials.back().experiment.instance.name));
    }
    std::vector<Solution> solutions;
    for (const Trial& trial : trials) {
        if (const RunResult* best = summarise(*trial.snapshot).best;
            best->feasible && best->solution &&
            onSameInstance(trial.experiment.instance, trials.back().experiment.instance)) {
            solutions.push_back(*best->solution);
        }
    }
    return solutions.empty() ? throw InputError(Tr::tr("%1 holds no feasible solution.").arg(path))
                             : listOfSolutions(solutions);
}

} // namespace

QCommandLineOption threadsOption() {
    return {"threads", Tr::tr("The number of threads; all cores if left out."), "N"};
}

int threadsFrom(const QCommandLineParser& arguments) {
    const Parameters threads{{.key = "threads", .minimum = 1, .maximum = 1024}};
    return static_cast<int>(Settings(threads, flagValues(arguments, threads)).number("threads").value_or(0));
}

QStringList allFlagKeys() {
    return {"seed", "runs", "iterations", "evaluations", "time-limit", "target"};
}

QList<QCommandLineOption> flagsFor(const Parameters& parameters) {
    QList<QCommandLineOption> options;
    for (const Parameter& parameter : parameters) {
        const QString help = parameter.initial.isEmpty()
                                 ? parameter.help
                                 : Tr::tr("%1 Default: %2.").arg(parameter.help, parameter.initial);
        options << QCommandLineOption(
            parameter.key, help,
            parameter.type == Parameter::Type::Choice ? idsOf(parameter.choices).replace(", ", "|") : "N");
    }
    return options;
}

QList<QCommandLineOption> experimentOptions(const QStringList& flagKeys) {
    return instanceOptions() << QCommandLineOption("set", Tr::tr("A setting. May be repeated."), "KEY=VALUE")
                             << flagsFor(runParametersWith(flagKeys)) << threadsOption();
}

SettingTexts flagValues(const QCommandLineParser& arguments, const Parameters& parameters) {
    SettingTexts values;
    for (const Parameter& parameter : parameters) {
        if (arguments.optionNames().contains(parameter.key)) {
            values[parameter.key] = arguments.value(parameter.key);
        }
    }
    return values;
}

Experiment experimentFrom(const QCommandLineParser& arguments, const QString& algorithm) {
    SettingTexts assigned;
    for (const QString& assignment : arguments.values("set")) {
        const auto [key, value] = splitAssignment(assignment);
        assigned[key] = value;
    }
    SettingTexts settings = flagValues(arguments, runParametersWith(allFlagKeys()));
    settings.merge(assigned);
    const LoadedInstance instance = instanceFrom(arguments);
    if (const auto known = settings.find("start-from");
        known != settings.end() && savedKindOf(known->second) == SavedKind::Workbench) {
        known->second = bestOfSavedWork(known->second, instance);
    }
    const Experiment experiment = withOwnScript({instance, algorithm, settings});
    for (const QString& note :
         notesOnOwnScript(findAlgorithm(*experiment.instance.problem, algorithm), experiment.settings)) {
        printMessage(Tr::tr("Note on %1: %2").arg(ownScriptName(ownScriptPath(experiment.settings)), note));
    }
    if (experiment.instance.instance->usersCode().isThere() && settings["selection"] == u"proportional" &&
        !settings.contains("proportional-to")) {
        printMessage(
            Tr::tr("Note: a script's fitness may be negative, so proportional selection goes by the lead "
                   "over the worst individual. Set proportional-to=fitness for the textbook rule."));
    }
    return experiment;
}

std::vector<Trial> chosenTrials(const QCommandLineParser& arguments, const std::vector<Trial>& all,
                                const QString& path) {
    if (all.empty()) {
        throw InputError(Tr::tr("%1 holds no experiments.").arg(path));
    }
    std::vector<Trial> chosen;
    for (const QString& wanted : arguments.values("experiment")) {
        const std::size_t before = chosen.size();
        QStringList names;
        for (const Trial& trial : all) {
            const QString number = QString::number(names.size() + 1);
            names << Tr::tr("%1: %2").arg(number,
                                          Tr::tr("%1 on %2").arg(trial.name, trial.experiment.instance.name));
            if (QStringList{number, trial.name, trial.dataName}.contains(wanted)) {
                chosen.push_back(trial);
            }
        }
        if (chosen.size() == before) {
            throw InputError(Tr::tr("There is no experiment %1. The experiments are:").arg(inQuotes(wanted)) +
                             u'\n' + names.join(u'\n'));
        }
    }
    return chosen.empty() ? all : chosen;
}

std::shared_ptr<const Snapshot> runExperiment(const QCommandLineParser& arguments,
                                              const Experiment& experiment, TheoryScope theory,
                                              const Recording& recording, bool keepsFailed) {
    catchInterrupts();
    Runner runner(
        experiment,
        {.threads = threadsFrom(arguments), .theory = theory, .refreshSeconds = 0.2, .recording = recording});
    std::shared_ptr<const Snapshot> snapshot;
    for (int ticks = 1; !(snapshot = runner.wait(0.05))->isOver(); ++ticks) {
        if (interrupts() > 0) {
            runner.stop();
        }
        if (ticks == 100 && snapshot->isPrepared() && !snapshot->about().limits.isFinite()) {
            printMessage(Tr::tr("No limit is set, so this goes on until the target is reached. Ctrl-C "
                                "reports the best so far."));
        }
        const bool runsEnded = snapshot->theoryPending && snapshot->progress >= 1 - 1e-9;
        printProgress(runsEnded ? Tr::tr("Computing the bounds…") : progressLine(*snapshot));
    }
    printProgress({});
    announceNewNotes(experiment.instance);
    if (snapshot->failure && (!keepsFailed || std::ranges::count(snapshot->runs, StopReason::Failed,
                                                                 &RunResult::stopReason) == 0)) {
        std::rethrow_exception(snapshot->failure);
    }
    if (snapshot->runs.empty()) {
        throw Error(Tr::tr("Interrupted before any run had begun."));
    }
    if (snapshot->phase == Snapshot::Phase::Stopped) {
        printMessage(Tr::tr("Interrupted. This is the best so far."));
    }
    printMessage(beatenOptimumNote(*snapshot));
    printMessage(worseThanGreedyNote(*snapshot));
    return snapshot;
}

void runTask(const std::function<void(const Task&)>& work) {
    catchInterrupts();
    const int interruptsBefore = interrupts();
    const std::stop_source stop;
    std::atomic<double> done = noValue;
    std::future<void> result =
        std::async(std::launch::async, work, Task{stop.get_token(), [&done](double share) { done = share; }});
    while (result.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready) {
        if (interrupts() > interruptsBefore) {
            stop.request_stop();
        }
        printProgress(progressLine({.progress = done}));
    }
    printProgress({});
    try {
        result.get();
    } catch (const Cancelled&) {
        throw Error(Tr::tr("Interrupted."));
    }
}

Outputs::Outputs(const QCommandLineParser& arguments, const QStringList& flags,
                 const LoadedInstance& instance)
    : Outputs(arguments, flags, pathsOf(instance, arguments)) {}

Outputs::Outputs(const QCommandLineParser& arguments, const QStringList& flags, const QStringList& inputs) {
    const auto identity = [](const QFileInfo& file) {
        return file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
    };
    QStringList taken;
    for (const QString& input : inputs) {
        taken << identity(QFileInfo(input));
    }
    for (const QString& flag : flags) {
        if (!arguments.isSet(flag)) {
            continue;
        }
        const QFileInfo file(paths_[flag] = arguments.value(flag));
        if (taken.contains(identity(file)) && !isStream(file.filePath())) {
            throw InputError(
                Tr::tr("--%1 would overwrite %2, which this command also uses.").arg(flag, file.filePath()));
        }
        if (const SavedKind kind = savedKindOf(file.filePath());
            kind == SavedKind::Results || (kind == SavedKind::Workbench && flag != u"save")) {
            throw InputError(
                Tr::tr("--%1 would overwrite %2, which holds stored results.").arg(flag, file.filePath()));
        }
        requireWritable(file.filePath());
        taken << identity(file);
    }
}

void Outputs::write(const QString& flag, const std::function<void(QIODevice&)>& content,
                    const QString& remark) {
    save(flag, [&](const QString& path) {
        saveFile(path, content);
        if (!remark.isEmpty()) {
            printMessage(Tr::tr("%1: %2").arg(path, remark));
        }
    });
}

void Outputs::save(const QString& flag, const std::function<void(const QString&)>& saveAs) {
    const auto path = paths_.find(flag);
    if (path == paths_.end()) {
        return;
    }
    try {
        saveAs(path->second);
    } catch (const Error& error) {
        printMessage(error.message());
        failed_ = true;
    }
}

void Outputs::writeHistory(const QString& flag,
                           void (*content)(QIODevice&, const std::vector<NamedSnapshot>&),
                           const std::vector<NamedSnapshot>& experiments) {
    write(flag, [&](QIODevice& device) { content(device, experiments); }, thinningNote(experiments));
}

} // namespace evoscope::cli
