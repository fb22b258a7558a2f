#pragma once // internal

#include "core/search/genes.h"
#include "core/search/plan.h"

namespace evoscope {

// A user's script of operators, or of a whole algorithm, as settings hold it. One setting names its file or a
// template, and a hidden one has its text. So the text goes wherever the settings go, into saved work too,
// and whatever compares settings takes a changed text for another algorithm.

inline constexpr QLatin1StringView ownAlgorithmId("own");
inline constexpr QLatin1StringView scriptTextKey("script-text");

/// Those that come with the program, for these genes.
std::vector<Choice> operatorTemplates(Genes::Kind kind);
std::vector<Choice> algorithmTemplates(Genes::Kind kind);
/// Whether it is the id of one of them.
bool isOwnTemplate(const QString& path);

/// Whether what stands in place of an algorithm's id is a file or a template.
bool namesOwnAlgorithm(const QString& algorithm);

/// The file or the template that the settings name, or nothing.
QString ownScriptPath(const SettingTexts& settings);
/// The file's name without its folder, or the template's id.
QString ownScriptName(const QString& path);
/// For people: the same, but a template's label.
QString ownScriptTitle(const QString& path);

/// A template, or a file from the disk. Throws InputError.
TextFile readOwnScript(const QString& path);
/// From the text that the settings hold. Nothing if they hold none.
std::optional<TextFile> ownScriptIn(const SettingTexts& settings);

/// The functions that a script of operators may define.
QStringList operatorFunctions();

/// Whether an unindented line defines this global function.
bool surelyDefines(const TextFile& script, const QString& function);

/// That a script of operators has a function which this algorithm does not call.
QStringList notesOnOwnScript(const AlgorithmInfo& algorithm, const SettingTexts& settings);

} // namespace evoscope
