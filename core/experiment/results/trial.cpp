#include "core/experiment/results/trial.h"

#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/setup/titles.h"

namespace evoscope {
namespace {

/// The algorithms in two files are two algorithms.
bool haveOneAlgorithm(const Trial& first, const Trial& second) {
    return first.experiment.algorithm == second.experiment.algorithm &&
           (first.experiment.algorithm != ownAlgorithmId ||
            ownScriptPath(settingsUsed(first)) == ownScriptPath(settingsUsed(second)));
}

/// Whether a setting of the trial tells it from another.
bool tellsApart(const Trial& trial, const Trial& other, const SettingTexts::value_type& setting) {
    const SettingTexts& others = settingsUsed(other);
    const auto found = others.find(setting.first);
    // A preview begins with a few runs.
    if (setting.first == u"runs" && (trial.isPreview || other.isPreview)) {
        return false;
    }
    // An algorithm without a choice of its start draws one, or builds one.
    if (setting.first == u"init") {
        return found == others.end() ? setting.second == u"zeros" || setting.second == u"greedy"
                                     : setting.second != found->second;
    }
    if (setting.first == u"start-from") {
        return true;
    }
    if (setting.first == u"operators") {
        return setting.second != u"none" ||
               (haveOneAlgorithm(trial, other) && !ownScriptPath(others).isEmpty());
    }
    if (setting.first == scriptTextKey && ownScriptPath(others) != ownScriptPath(settingsUsed(trial))) {
        return false;
    }
    return haveOneAlgorithm(trial, other) && found != others.end() && found->second != setting.second;
}

SettingTexts settingsApart(const Trial& trial, const std::vector<const Trial*>& rivals) {
    SettingTexts telling = settingsUsed(trial);
    std::erase_if(telling, [&](const auto& setting) {
        return setting.second.isEmpty() || std::ranges::none_of(rivals, [&](const Trial* other) {
                   return tellsApart(trial, *other, setting);
               });
    });
    return telling;
}

std::vector<const Trial*> rivalsOf(const Trial& trial, const std::vector<Trial>& all) {
    std::vector<const Trial*> rivals;
    for (const Trial& other : all) {
        if (onSameInstance(trial.experiment.instance, other.experiment.instance)) {
            rivals.push_back(&other);
        }
    }
    return rivals;
}

/// The algorithm, then the settings that differ.
QStringList nameParts(const Trial& trial, const std::vector<const Trial*>& rivals) {
    const AlgorithmInfo& algorithm =
        findAlgorithm(*trial.experiment.instance.problem, trial.experiment.algorithm);
    const QString& method = trial.snapshot->isPrepared() ? trial.snapshot->about().method : algorithm.name;
    QStringList parts{DataLanguage::isInForce() ? inEnglish(method) : method};
    for (const auto& setting : settingsApart(trial, rivals)) {
        parts.insert(setting.first == algorithm.scriptKey ? 1 : parts.size(),
                     settingName(algorithm, settingsUsed(trial), setting.first));
    }
    return parts;
}

/// A sweep on the command line names each trial `key=value`.
QString givenTitle(const Trial& trial) {
    const Experiment& experiment = trial.experiment;
    const QString key = trial.name.section(u'=', 0, 0);
    const QString value = trial.name.section(u'=', 1);
    const SettingTexts& settings = settingsUsed(trial);
    if (settings.contains(key) && settings.at(key) == value) {
        return settingName(findAlgorithm(*experiment.instance.problem, experiment.algorithm), settings, key);
    }
    const Parameters parameters = parametersOfGenerator(experiment.instance.name);
    return !value.isEmpty() && std::ranges::count(parameters, key, &Parameter::key) > 0
               ? labelledSetting(parameters, {{key, value}}, key)
               : trial.name;
}

void nameTrial(Trial& trial, const std::vector<const Trial*>& rivals) {
    const QString name = nameParts(trial, rivals).join(u", ");
    const auto earlier = std::span(rivals.begin(), std::ranges::find(rivals, &trial));
    QString suffix;
    for (int copy = 2; std::ranges::count(earlier, name + suffix, &Trial::name) > 0; ++copy) {
        suffix = QStringLiteral(" (%1)").arg(copy);
    }
    trial.name = name + suffix;

    std::vector<const Trial*> visible;
    std::ranges::copy_if(rivals, std::back_inserter(visible), &Trial::visible);
    const QStringList few = nameParts(trial, visible);
    const bool oneAlgorithm =
        std::ranges::all_of(visible, [&](const Trial* other) { return haveOneAlgorithm(trial, *other); });
    trial.shortName = few.mid(oneAlgorithm && few.size() > 1 ? 1 : 0).join(u", ") + suffix;

    const DataLanguage english;
    trial.dataName = nameParts(trial, rivals).join(u", ") + suffix;
}

} // namespace

std::vector<NamedSnapshot> namedForData(const std::vector<Trial>& trials) {
    std::vector<NamedSnapshot> experiments;
    for (const Trial& trial : trials) {
        experiments.push_back(
            {.name = trial.dataName.isEmpty() ? trial.name : trial.dataName, .snapshot = trial.snapshot});
    }
    return experiments;
}

void nameTrials(std::vector<Trial>& trials) {
    for (Trial& trial : trials) {
        if (trial.renamed) {
            trial.dataName = trial.name;
            trial.shortName = givenTitle(trial);
        } else {
            nameTrial(trial, rivalsOf(trial, trials));
        }
    }
}

SettingTexts tellingSettings(const Trial& trial, const std::vector<Trial>& all) {
    return settingsApart(trial, rivalsOf(trial, all));
}

QString settingName(const AlgorithmInfo& algorithm, const SettingTexts& settings, const QString& key) {
    const QString& value = settings.at(key);
    const auto markOfValue = [&value] { return checksumOf({.text = value.toStdString()}).left(4); };
    if (key == u"start-from") {
        return DataLanguage::isInForce() ? key + u'=' + markOfValue()
                                         : Tr::tr("from known %1").arg(markOfValue());
    }
    if (key == scriptTextKey) {
        const QString mark = markOfValue();
        return DataLanguage::isInForce() ? "text=" + mark : Tr::tr("text %1").arg(mark);
    }
    if (key == algorithm.scriptKey && value != u"none") {
        return DataLanguage::isInForce() ? key + u'=' + ownScriptName(value) : ownScriptTitle(value);
    }
    return DataLanguage::isInForce()
               ? key + u'=' + value
               : labelledSetting(algorithmParameters(algorithm, settings) + runParameters(), settings, key);
}

const SettingTexts& settingsUsed(const Trial& trial) {
    return trial.snapshot->isPrepared() ? trial.snapshot->about().settings.texts()
                                        : trial.experiment.settings;
}

} // namespace evoscope
