#include "core/experiment/batch/variant_names.h"

#include "core/base/phrase.h"
#include "core/experiment/results/trial.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"

namespace evoscope {
namespace {

/// Null if this version has no such algorithm for the first instance whose problem is known.
const AlgorithmInfo* algorithmOfVariant(const BatchResults& results, const Variant& variant) {
    const auto known = std::ranges::find_if(results.instances,
                                            [](const InstanceRecord& own) { return !own.problem.isEmpty(); });
    const auto problem = std::ranges::find(
        catalog(), known == results.instances.end() ? QString() : known->problem, &ProblemInfo::id);
    if (problem == catalog().end()) {
        return nullptr;
    }
    const auto found = std::ranges::find(problem->algorithms, variant.algorithm, &AlgorithmInfo::id);
    return found == problem->algorithms.end() ? nullptr : &*found;
}

/// What its runs did, if that is the same on every instance.
QString methodOfVariant(const BatchResults& results, int variant) {
    QString method;
    for (int instance = 0; instance < std::ssize(results.instances); ++instance) {
        if (const BatchResults::Runs runs = results.runsOf(instance, variant); !runs.empty()) {
            if (!method.isEmpty() && method != runs.front()->method) {
                return {};
            }
            method = runs.front()->method;
        }
    }
    return method;
}

/// A result file has it in English.
QString methodInPresentLanguage(const BatchResults& results, int variant) {
    const QString method = methodOfVariant(results, variant);
    return isPhrase(method) ? phraseOfJson(phraseJson(method)) : phraseOf(method);
}

QStringList variantNameParts(const BatchResults& results, int index, const QString& omitted) {
    const Variant& variant = results.variants[index];
    const AlgorithmInfo* algorithm = algorithmOfVariant(results, variant);
    if (algorithm == nullptr) {
        return {variant.labelWithout(omitted)};
    }
    // A method's name, or that of a single trial, may hold the value of the setting that is left out.
    QString method = omitted.isEmpty() ? methodInPresentLanguage(results, index) : QString();
    if (variant.algorithm == ownAlgorithmId && omitted != u"file") {
        method = ownScriptName(ownScriptPath(variant.settings));
    }
    QStringList parts{omitted.isEmpty() || variant.family.startsWith(variant.given) ? variant.given
                                                                                    : QString(),
                      method, algorithm->name};
    parts.removeAll(QString());
    parts.resize(1);
    for (const auto& [key, value] : variant.telling) {
        if (key != omitted && variant.settings.contains(key)) {
            parts << settingName(*algorithm, variant.settings, key);
        }
    }
    return parts;
}

} // namespace

QStringList variantNames(const BatchResults& results, const QString& omitted) {
    const bool oneAlgorithm = !commonAlgorithmName(results).isEmpty();
    QStringList names;
    std::map<QString, int> uses;
    for (int index = 0; index < std::ssize(results.variants); ++index) {
        const QStringList parts = variantNameParts(results, index, omitted);
        const QString name = parts.mid(oneAlgorithm && parts.size() > 1 ? 1 : 0).join(u", ");
        const int use = omitted.isEmpty() ? ++uses[name] : 1;
        names << (use > 1 ? QStringLiteral("%1 (%2)").arg(name, QString::number(use)) : name);
    }
    return names;
}

Parameter variedParameter(const BatchResults& results, const QString& key) {
    Parameter found{.key = key, .label = key};
    for (const Variant& variant : results.variants) {
        const AlgorithmInfo* algorithm = algorithmOfVariant(results, variant);
        for (const Parameter& parameter :
             algorithm != nullptr ? algorithmParameters(*algorithm, variant.settings) + runParameters()
                                  : Parameters()) {
            if (parameter.key != key || !variant.varied.contains(key)) {
                continue;
            }
            // A variant's settings lack the defaults, so one that applies may not be seen to.
            if (parameter.appliesTo(variant.settings) || found.label == key) {
                found.label = parameter.label;
                std::ranges::copy(parameter.choices, std::back_inserter(found.choices));
            }
        }
    }
    return found;
}

QString commonAlgorithmName(const BatchResults& results) {
    const AlgorithmInfo* first =
        results.variants.empty() ? nullptr : algorithmOfVariant(results, results.variants.front());
    return first != nullptr && std::ranges::all_of(results.variants,
                                                   [first](const Variant& variant) {
                                                       return variant.algorithm == first->id &&
                                                              variant.given.isEmpty() &&
                                                              variant.algorithm != ownAlgorithmId;
                                                   })
               ? QString(first->name)
               : QString();
}

} // namespace evoscope
