#include "core/experiment/setup/titles.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/instance_source.h"

#include <QFileInfo>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace evoscope {
namespace {

const GeneratorInfo* generatorNamedBy(const QString& name) {
    for (const ProblemInfo& problem : catalog()) {
        const auto found =
            std::ranges::find(problem.generators, name.section(u':', 0, 0), &GeneratorInfo::id);
        if (found != problem.generators.end() && name.contains(u':')) {
            return &*found;
        }
    }
    return nullptr;
}

/// A script goes by its file or its template.
QString takeScriptName(const GeneratorInfo& generator, SettingTexts& settings) {
    const QString file = QFileInfo(settings["file"]).fileName();
    const Parameter& templates = *std::ranges::find(generator.parameters, "template", &Parameter::key);
    const QString example =
        labelOfValue(templates, settings.try_emplace("template", templates.initial).first->second);
    settings.erase("file");
    settings.erase("template");
    return file.isEmpty() ? Tr::tr("Script %1").arg(inQuotes(example)) : file;
}

} // namespace

QString localValue(const QString& value) {
    static const QRegularExpression arithmetic(QStringLiteral(R"(^[-+*/^()\d.en ]+$)"));
    return DataLanguage::isInForce() || !value.contains(arithmetic)
               ? value
               : QString(value).replace(u'.', QLocale().decimalPoint());
}

QString labelOfValue(const Parameter& parameter, const QString& value, const QString& otherwise) {
    const auto choice = std::ranges::find(parameter.choices, value, &Choice::id);
    return choice == parameter.choices.end() ? otherwise : choice->label;
}

QString labelledSetting(const Parameters& parameters, const SettingTexts& settings, const QString& key) {
    const QString& value = settings.at(key);
    const auto parameter = std::ranges::find_if(parameters, [&](const Parameter& each) {
        return each.key == key && (each.appliesTo(settings) || !settings.contains(each.when.key));
    });
    if (parameter == parameters.end()) {
        return key + " = " + value;
    }
    QString label = parameter->label;
    if (label.size() > 1 && label[1].isLower()) {
        label[0] = label[0].toLower();
    }
    const QString word = labelOfValue(*parameter, value);
    return label + u' ' + (word.isEmpty() ? localValue(value) : inQuotes(word));
}

Parameters parametersOfGenerator(const QString& name) {
    const GeneratorInfo* generator = generatorNamedBy(name);
    return generator != nullptr ? generator->parameters : Parameters();
}

QString instanceTitle(const QString& name) {
    const GeneratorInfo* generator = generatorNamedBy(name);
    if (generator == nullptr) {
        return name;
    }
    SettingTexts settings;
    try {
        settings = generatorSettings(name);
    } catch (const InputError&) {
        return name;
    }
    QStringList parts{generator->opens ? takeScriptName(*generator, settings) : generator->name};
    SettingTexts others = settings;
    for (const Parameter& parameter : generator->parameters) {
        if (others.erase(parameter.key) > 0 &&
            (&parameter == generator->parameters.data() || settings.at(parameter.key) != parameter.initial)) {
            parts << labelledSetting(generator->parameters, settings, parameter.key);
        }
    }
    for (const auto& setting : others) {
        parts << labelledSetting({}, settings, setting.first);
    }
    return parts.join(u", ");
}

} // namespace evoscope
