#include "core/problems/script/own/own_code.h"

#include "core/problems/script/lua/sandbox.h"
#include "core/problems/script/script.h"
#include "core/problems/script/script_text.h"

#include <QDir>
#include <QRegularExpression>

namespace evoscope {
namespace {

thread_local PrintListener* presentListener = nullptr;

/// They must be known before the first run, so they are read from the text.
std::vector<std::string> reportsIn(const TextFile& script) {
    static const QRegularExpression call(
        QStringLiteral(R"re(\breport\s*\(\s*(["'])([^"'\\\p{C}]{1,60})\1\s*,)re"));
    std::vector<std::string> names;
    for (const QRegularExpressionMatch& match : call.globalMatch(codeOf(script))) {
        if (const std::string name = match.captured(2).toStdString();
            std::ranges::count(names, name) == 0 && names.size() < mostReports) {
            names.push_back(name);
        }
    }
    return names;
}

} // namespace

OwnCode OwnCode::of(const PlanRequest& request) {
    const Settings& settings = request.settings;
    const TextFile file{.name = ownScriptPath(settings.texts()),
                        .text = settings.text(scriptTextKey).toStdString()};
    OwnCode code{
        .source = ScriptSource{.file = file}, .instance = request.instance, .reports = reportsIn(file)};
    code.space = request.instance->geneSpace();
    if (const Script* problem = scriptOf(*request.instance); problem != nullptr && declaresGenes(file)) {
        code.isAlsoProblem = true;
        code.source = problem->source();
        code.source.file = {.name = QFileInfo(code.source.file.name).dir().filePath(ownScriptName(file.name)),
                            .text = file.text};
    }
    const SettingTexts values = settings.textsWithValues();
    for (const Parameter& parameter : declaredParameters(file)) {
        if (parameter.key != u"n" || code.isAlsoProblem) {
            code.parameters << parameter.key;
        }
        if (values.contains(parameter.key)) {
            code.source.values[parameter.key] = values.at(parameter.key);
        }
    }
    // All runs advance together, and share 8 GiB.
    constexpr double allBytes = 8.0 * (1U << 30U);
    code.mostBytes = static_cast<std::size_t>(std::clamp<double>(
        allBytes / settings.number("runs").value_or(1), Sandbox::mostBytes / 64.0, Sandbox::mostBytes));
    return code;
}

Quantities OwnCode::measures() const {
    Quantities all;
    for (const std::string& name : reports) {
        all.push_back({reportedPrefix + QString::fromStdString(name), QString::fromStdString(name)});
    }
    return all;
}

bool makesReports(const SettingTexts& settings) {
    const auto text = settings.find(scriptTextKey);
    return text != settings.end() && text->second.contains(u"report") &&
           !reportsIn({.text = text->second.toStdString()}).empty();
}

PrintListener::PrintListener() {
    presentListener = this;
}

PrintListener::~PrintListener() {
    presentListener = nullptr;
}

void PrintListener::hear(const QString& printed) {
    if (presentListener != nullptr) {
        presentListener->heard_ = printed;
    }
}

} // namespace evoscope
