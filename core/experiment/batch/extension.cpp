#include "core/experiment/batch/extension.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace evoscope {
namespace {

/// By the keys of budgetParameters(), but for the target. Infinite for no limit.
using Amounts = std::map<QString, double>;

Amounts amountsOf(const RunLimits& limits) {
    const auto amount = [](std::int64_t count) {
        return count == unlimited ? infinity : static_cast<double>(count);
    };
    return {{"runs", limits.runs},
            {"iterations", amount(limits.iterations)},
            {"evaluations", amount(limits.evaluations)},
            {"time-limit", limits.seconds},
            {"stagnation", amount(limits.stagnation)}};
}

void addSpending(Amounts& had, double iterations, double evaluations) {
    had["iterations"] = std::max(had["iterations"], iterations);
    had["evaluations"] = std::max(had["evaluations"], evaluations);
}

/// Returns the values that are given.
SettingTexts requireNoLess(const SettingTexts& budget, const Amounts& had, std::optional<double> n = {}) {
    const Settings settings(budgetParameters(), budget, n);
    for (const auto& [key, least] : had) {
        if (settings.number(key).value_or(infinity) < least) {
            throw ParameterError(key, Tr::tr("%1: expected at least %2, as the runs have had that; found %3.")
                                          .arg(key, plainNumber(least), inQuotes(settings.text(key))));
        }
    }
    return settings.texts();
}

SettingTexts withoutBudget(SettingTexts settings) {
    for (const auto& amount : amountsOf({})) {
        settings.erase(amount.first);
    }
    return settings;
}

} // namespace

Parameters budgetParameters() {
    Parameters parameters = RunLimits::parameters();
    std::erase_if(parameters, [limits = amountsOf({})](const Parameter& parameter) {
        return !limits.contains(parameter.key) && parameter.key != u"target";
    });
    for (Parameter& parameter : parameters) {
        parameter.initial.clear();
    }
    return parameters;
}

Experiment extended(const Trial& trial, const SettingTexts& budget) {
    Amounts had{{"runs", trial.snapshot->runs.size()}};
    for (const RunResult& run : trial.snapshot->runs) {
        addSpending(had, static_cast<double>(run.iterations), static_cast<double>(run.evaluations));
    }
    for (const auto& [key, limit] : amountsOf(trial.snapshot->about().limits)) {
        if (std::isfinite(limit) && trial.snapshot->phase == Snapshot::Phase::Finished) {
            had[key] = limit;
        }
    }
    Experiment experiment = trial.experiment;
    if (const Settings& used = trial.snapshot->about().settings; used.has("start-from")) {
        experiment.settings["start-from"] = used.text("start-from");
    }
    for (const auto& [key, value] :
         requireNoLess(budget, had, trial.experiment.instance.instance->formulaSize())) {
        experiment.settings[key] = value;
    }
    return experiment;
}

BatchDesign extended(const BatchResults& results, const SettingTexts& budget) {
    Amounts had{{"runs", results.design.runs}};
    for (const auto& record : results.records) {
        if (record && budget.size() > budget.count("runs")) {
            addSpending(had, QJsonDocument::fromJson(record->line)["iterations"].toDouble(),
                        record->evaluations);
        }
    }
    for (const Variant& variant : results.variants) {
        for (const auto& [key, value] : variant.settings) {
            if (budget.contains(key) && variant.varied.contains(key)) {
                throw ParameterError(key, Tr::tr("%1: the batch compares several values of it.").arg(key));
            }
            if (amountsOf({}).contains(key)) {
                had[key] = std::max(had[key], parseNumber(value).value_or(0));
            }
        }
    }
    BatchDesign design = results.design;
    for (const auto& [key, value] : requireNoLess(budget, had)) {
        if (key == u"runs") {
            design.runs = static_cast<int>(certain(parseNumber(value)));
            continue;
        }
        design.settings[key] = QStringList{value};
        for (BatchDesign::Entry& entry : design.algorithms) {
            entry.settings.erase(key);
        }
    }
    return design;
}

SettingTexts doubledLimits(const Trial& trial) {
    SettingTexts budget;
    for (const auto& [key, limit] : amountsOf(trial.snapshot->about().limits)) {
        if (std::isfinite(limit) && key != u"runs") {
            budget[key] = plainNumber(limit > 0 ? 2 * limit : 1);
        }
    }
    return budget;
}

bool outgrows(const Experiment& experiment, const Trial& trial) {
    if (!trial.snapshot->isOver() || !trial.snapshot->isPrepared() ||
        experiment.algorithm != trial.experiment.algorithm ||
        !onSameInstance(experiment.instance, trial.experiment.instance)) {
        return false;
    }
    const Protocol& about = trial.snapshot->about();
    try {
        const Settings settings = settingsOf(experiment);
        const Amounts wanted = amountsOf(RunLimits::from(settings, *about.algorithm));
        const Amounts had = amountsOf(about.limits);
        // One limit in place of another is a new question.
        const auto isNoLess = [&wanted](const auto& old) {
            return wanted.at(old.first) >= old.second &&
                   std::isinf(wanted.at(old.first)) == std::isinf(old.second);
        };
        return withoutBudget(settings.texts()) == withoutBudget(settingsOf(trial.experiment).texts()) &&
               wanted != had && std::ranges::all_of(had, isNoLess);
    } catch (const InputError&) {
        return false;
    }
}

} // namespace evoscope
