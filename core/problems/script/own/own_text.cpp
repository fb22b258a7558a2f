#include "core/problems/script/own/own_text.h"

#include "core/base/tr.h"
#include "core/problems/script/script_text.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace evoscope {
namespace {

std::optional<Choice> ownTemplateWithId(const QString& id) {
    for (const Genes::Kind kind : {Genes::Kind::Bits, Genes::Kind::Integers, Genes::Kind::Permutation}) {
        for (const std::vector<Choice>& all : {operatorTemplates(kind), algorithmTemplates(kind)}) {
            if (const auto found = std::ranges::find(all, id, &Choice::id); found != all.end()) {
                return *found;
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<Choice> operatorTemplates(Genes::Kind kind) {
    const Choice selection{"own-selection", Tr::tr("Your own selection")};
    if (kind == Genes::Kind::Permutation) {
        return {{"own-order", Tr::tr("Your own operators")}, selection};
    }
    const Choice code{"own-genes", Tr::tr("Your own operators")};
    if (kind == Genes::Kind::Integers) {
        return {code, selection};
    }
    return {{"own-flips", Tr::tr("Your own mutation")},
            code,
            selection,
            {"success-rule", Tr::tr("Success rule")},
            {"inherited-rate", Tr::tr("Inherited rate")}};
}

std::vector<Choice> algorithmTemplates(Genes::Kind kind) {
    if (kind == Genes::Kind::Permutation) {
        return {{"ant-system", Tr::tr("Ant system")}};
    }
    const Choice plain{"plain-ga", Tr::tr("Plain GA")};
    if (kind == Genes::Kind::Integers) {
        return {plain};
    }
    return {plain,
            {"one-fifth", Tr::tr("One-fifth rule")},
            {"self-adaptive", Tr::tr("Self-adaptive EA")},
            {"compact-ga", Tr::tr("Compact GA")}};
}

bool isOwnTemplate(const QString& path) {
    return !path.contains(u'.') && ownTemplateWithId(path).has_value();
}

bool namesOwnAlgorithm(const QString& algorithm) {
    return algorithm.endsWith(u".lua", Qt::CaseInsensitive) || isOwnTemplate(algorithm);
}

QString ownScriptPath(const SettingTexts& settings) {
    for (const QString key : {"operators", "file"}) {
        if (const auto found = settings.find(key); found != settings.end() && found->second != u"none") {
            return found->second.trimmed();
        }
    }
    return {};
}

QString ownScriptName(const QString& path) {
    return QFileInfo(path).fileName();
}

QString ownScriptTitle(const QString& path) {
    return ownTemplateWithId(path).value_or(Choice{.label = ownScriptName(path)}).label;
}

TextFile readOwnScript(const QString& path) {
    TextFile file = isOwnTemplate(path) ? templateFile("own/" + path) : readTextFile(path);
    if (file.text.size() > std::size_t{1} << 20U) {
        throw InputError(Tr::tr("%1 is larger than the limit of %2 MiB.").arg(path, "1"));
    }
    file.name = path;
    return file;
}

std::optional<TextFile> ownScriptIn(const SettingTexts& settings) {
    const auto text = settings.find(scriptTextKey);
    const QString path = text != settings.end() ? ownScriptPath(settings) : QString();
    return path.isEmpty() ? std::nullopt
                          : std::optional(TextFile{.name = path, .text = text->second.toStdString()});
}

QStringList operatorFunctions() {
    return {"mutate", "flips", "crossover", "repair", "choose", "rank_weight", "after_iteration"};
}

bool surelyDefines(const TextFile& script, const QString& function) {
    if (script.text.find(function.toStdString()) == std::string::npos) {
        return false;
    }
    static const QRegularExpression definition(
        QStringLiteral(R"(^(?|function[ \t]+(\w+)[ \t]*\(|(\w+)[ \t]*=[ \t]*function\b))"),
        QRegularExpression::MultilineOption);
    QStringList defined;
    for (const QRegularExpressionMatch& match : definition.globalMatch(codeOf(script))) {
        defined << match.captured(1);
    }
    return defined.contains(function);
}

QStringList notesOnOwnScript(const AlgorithmInfo& algorithm, const SettingTexts& settings) {
    const std::optional<TextFile> script = ownScriptIn(settings);
    QStringList notes;
    if (!script || algorithm.scriptKey != u"operators") {
        return notes;
    }
    if (!algorithm.shows.recombination && surelyDefines(*script, "crossover")) {
        notes << Tr::tr("%1 has no crossover, so that function is not called.").arg(algorithm.name);
    }
    for (const QString& name : declaresGenes(*script) ? QStringList() : uncalledFunctions(*script)) {
        if (notes.size() < 3 && !(operatorFunctions().contains(name) && surelyDefines(*script, name))) {
            notes << Tr::tr("Nothing calls %1. The algorithm calls these global functions: %2.")
                         .arg(name, operatorFunctions().join(u", "));
        }
    }
    return notes;
}

} // namespace evoscope
