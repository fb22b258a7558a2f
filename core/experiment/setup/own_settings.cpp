#include "core/experiment/setup/own_settings.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/problems/script/script_text.h"
#include "core/search/operators/crossover.h"

#include <QFileInfo>

namespace evoscope {
namespace {

/// The file that the algorithm's own setting names, or nothing.
QString scriptPathOf(const AlgorithmInfo& algorithm, const SettingTexts& settings) {
    if (algorithm.scriptKey.isEmpty()) {
        return {};
    }
    const auto given = settings.find(algorithm.scriptKey);
    return ownScriptPath(
        {{algorithm.scriptKey,
          given != settings.end()
              ? given->second
              : std::ranges::find(algorithm.parameters, algorithm.scriptKey, &Parameter::key)->initial}});
}

std::optional<TextFile> scriptIfReadable(const AlgorithmInfo& algorithm, const SettingTexts& settings) {
    const QString path = scriptPathOf(algorithm, settings);
    if (path.isEmpty()) {
        return std::nullopt;
    }
    try {
        const auto text = settings.find(scriptTextKey);
        return text != settings.end() ? TextFile{.name = path, .text = text->second.toStdString()}
                                      : readOwnScript(path);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// A replaced setting never applies. It stays in the list, so that giving it is no error.
Parameters withoutReplaced(const AlgorithmInfo& algorithm, const TextFile& script) {
    Parameters all = algorithm.parameters;
    if (algorithm.scriptKey != u"operators") {
        return all;
    }
    QStringList replaced;
    const auto defines = std::bind_front(surelyDefines, std::cref(script));
    if (defines("mutate") || defines("flips")) {
        replaced << "mutation" << "mutation-chance" << "mutation-moves" << (defines("mutate") ? "move" : "");
    }
    if (defines("choose") || defines("rank_weight")) {
        replaced << "selection";
    }
    const bool crosses = algorithm.shows.recombination && defines("crossover");
    replaced << (crosses ? "crossover" : "");
    for (Parameter& parameter : all) {
        if (replaced.contains(parameter.key)) {
            parameter.when = {algorithm.scriptKey, {}};
        } else if (parameter.key == u"encoding") {
            // A script sees a subset as bits.
            std::erase_if(parameter.choices, [](const Choice& choice) { return choice.id != u"binary"; });
            parameter.initial = "binary";
            parameter.hidden = true;
        }
    }
    if (crosses) {
        Parameter rate = crossoverParameters("none", {}).back();
        rate.when = {};
        all.insert(std::ranges::find(all, "crossover", &Parameter::key), rate);
    }
    return all;
}

/// A setting that the algorithm has anyway is not added, and the script gets its value.
Parameters addedBy(const TextFile& script, const Parameters& others, const SettingTexts& settings) {
    SettingTexts taken{{"n", ""}};
    for (const Parameter& parameter : others + runParameters()) {
        if (parameter.appliesTo(taken)) {
            taken[parameter.key] =
                settings.contains(parameter.key) ? settings.at(parameter.key) : parameter.initial;
        }
    }
    Parameters own;
    try {
        own = declaredParametersInN(script);
    } catch (const InputError&) {
        return {}; // preparing it says why
    }
    std::erase_if(own, [&taken](const Parameter& parameter) { return taken.contains(parameter.key); });
    if (declaresGenes(script)) {
        // The instance has them too, and gives its values unless these are set.
        for (Parameter& parameter : own) {
            parameter.initial.clear();
            parameter.advanced = true;
        }
    }
    return own;
}

} // namespace

Experiment withOwnScript(Experiment experiment) {
    const AlgorithmInfo& algorithm = findAlgorithm(*experiment.instance.problem, experiment.algorithm);
    SettingTexts& settings = experiment.settings;
    if (algorithm.id != experiment.algorithm) {
        settings[algorithm.scriptKey] = std::exchange(experiment.algorithm, algorithm.id);
    }
    const QString path = scriptPathOf(algorithm, settings);
    if (path.isEmpty()) {
        settings.erase(scriptTextKey);
    } else if (!settings.contains(scriptTextKey)) {
        try {
            settings[scriptTextKey] = QString::fromStdString(readOwnScript(path).text);
            settings[algorithm.scriptKey] = path;
        } catch (const InputError& error) {
            throw ParameterError(algorithm.scriptKey, error.message());
        }
    }
    return experiment;
}

Parameters algorithmParameters(const AlgorithmInfo& algorithm, const SettingTexts& settings) {
    const std::optional<TextFile> script = scriptIfReadable(algorithm, settings);
    if (!script) {
        return algorithm.parameters;
    }
    Parameters all = withoutReplaced(algorithm, *script);
    const Parameters added = addedBy(*script, all, settings);
    std::erase_if(all, [&added](const Parameter& parameter) {
        return std::ranges::count(added, parameter.key, &Parameter::key) > 0;
    });
    all.insert(std::ranges::find(all, algorithm.scriptKey, &Parameter::key) + 1, added.begin(), added.end());
    all.push_back({.key = scriptTextKey, .type = Parameter::Type::Text, .hidden = true, .verbatim = true});
    return all;
}

Parameters algorithmParameters(const Experiment& experiment) {
    return algorithmParameters(findAlgorithm(*experiment.instance.problem, experiment.algorithm),
                               experiment.settings);
}

Parameters parametersOfOwnScript(const AlgorithmInfo& algorithm, const SettingTexts& settings) {
    const std::optional<TextFile> script = scriptIfReadable(algorithm, settings);
    return script ? addedBy(*script, withoutReplaced(algorithm, *script), settings) : Parameters();
}

void requireScriptsOnDisk(const Experiment& experiment) {
    if (experiment.instance.instance && experiment.instance.instance->usersCode().isThere()) {
        requireFilesOnDisk(experiment.instance);
    }
    const std::optional<TextFile> script = ownScriptIn(experiment.settings);
    if (script && !isOwnTemplate(script->name) &&
        (!QFileInfo(script->name).isFile() || readOwnScript(script->name).text != script->text)) {
        throw InputError(Tr::tr("This needs the script and its tables as files, and %1 is not on the "
                                "disk as it is here. Save the script first.")
                             .arg(script->name));
    }
}

} // namespace evoscope
