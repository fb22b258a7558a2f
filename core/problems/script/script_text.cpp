#include "core/problems/script/script_text.h"

#include "core/base/tr.h"
#include "core/problems/script/script_error.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace evoscope {
namespace {

qsizetype indentOf(const QString& line) {
    return std::ranges::find_if(line, [](QChar letter) { return !letter.isSpace(); }) - line.begin();
}

/// Long comments and long strings keep only their line ends.
QString withoutLongBrackets(const QString& text) {
    static const QRegularExpression opening(
        QStringLiteral(R"re((?:--)?\[(=*)\[|--[^\n]*+|"[^"\n]*+"|'[^'\n]*+')re"));
    QString kept;
    qsizetype done = 0;
    for (QRegularExpressionMatch match;
         (match = opening.match(text, done, QRegularExpression::NormalMatch,
                                QRegularExpression::DontCheckSubjectStringMatchOption))
             .hasMatch();) {
        const bool isLong = match.hasCaptured(1);
        kept += QStringView(text).sliced(done, (isLong ? match.capturedStart() : match.capturedEnd()) - done);
        const QString closing = u']' + match.captured(1) + u']';
        const qsizetype found = isLong ? text.indexOf(closing, match.capturedEnd()) : 0;
        done = match.capturedEnd();
        if (isLong) {
            done = found < 0 ? text.size() : found + closing.size();
            kept += QString(
                QStringView(text).sliced(match.capturedStart(), done - match.capturedStart()).count(u'\n'),
                u'\n');
        }
    }
    return kept + text.mid(done);
}

Parameter parameterOf(const QString& key, const QString& usual, const QString& comment, bool knowsN) {
    static const QRegularExpression plainString(QStringLiteral(R"(^(["'])([^"'\\,;\s]+)\1$)"));
    static const QRegularExpression arithmetic(QStringLiteral(R"(^[\dn\s.+*/^()-]+$)"));
    const bool isNumber =
        parseNumber(usual) || (knowsN && usual.contains(arithmetic) && !usual.contains(u"//"));
    const QString initial = isNumber ? usual : plainString.match(usual).captured(2);
    QString help = comment.isEmpty() ? Tr::tr("A parameter of the script.") : comment;
    if (!isNumber && usual != u"\"\"" && usual != u"nil") {
        help += u' ' + Tr::tr("Default: %1.").arg(usual);
    }
    // A text that looks like a number must reach the script as it stands there.
    const bool passesAsItIs =
        isNumber || !(parseNumber(initial) || initial == u"true" || initial == u"false");
    return {.key = key,
            .label = key,
            .help = help,
            .type = isNumber ? Parameter::Type::Real : Parameter::Type::Text,
            .initial = passesAsItIs ? initial : QString()};
}

Parameters parametersInText(const TextFile& script, bool knowsN) {
    static const QRegularExpression declaration(
        QStringLiteral(R"(\G\s*(?:local\s+)?([A-Za-z_]\w*)\s*=\s*\1\s+or\s+([^\s{].*?)\s*(?:;|(?=--)|$))"));
    constexpr std::size_t mostParameters = 50;
    const QString text = withoutLongBrackets(QString::fromStdString(script.text));
    const QStringList lines = text.split(u'\n');
    qsizetype outermost = std::numeric_limits<qsizetype>::max();
    for (const QString& line : lines) {
        const QString code = line.trimmed();
        outermost =
            code.isEmpty() || code.startsWith(u"--") ? outermost : std::min(outermost, indentOf(line));
    }
    Parameters parameters;
    for (qsizetype index = 0; index < lines.size() && parameters.size() < mostParameters; ++index) {
        const QString line = indentOf(lines[index]) - 1 <= outermost ? lines[index].left(400) : QString();
        for (const QRegularExpressionMatch& match : declaration.globalMatch(line)) {
            const QString key = match.captured(1);
            if (key == u"file" || key == u"template") {
                throw ScriptError(QFileInfo(script.name).fileName(), index + 1,
                                  Tr::tr("a parameter cannot be called %1. Give it another name.").arg(key));
            }
            if (key != u"seed" && std::ranges::count(parameters, key, &Parameter::key) == 0) {
                parameters.push_back(
                    parameterOf(key, match.captured(2), line.section("--", 1).trimmed(), knowsN));
            }
        }
    }
    for (Parameter& parameter : parameters) {
        if (parameter.type == Parameter::Type::Text &&
            text.contains(
                QRegularExpression(R"(\bread(table|text)\s*\(\s*)" + parameter.key + R"(\s*[,)])"))) {
            parameter.type = Parameter::Type::File;
        }
    }
    return parameters;
}

} // namespace

Parameters declaredParameters(const TextFile& script) {
    return parametersInText(script, false);
}

Parameters declaredParametersInN(const TextFile& script) {
    return parametersInText(script, true);
}

int lineThatSets(const TextFile& file, const QString& name) {
    const QString text = QString::fromStdString(file.text);
    const QRegularExpression setting(
        QStringLiteral(R"(^[ \t]*(local[ \t]+)?(function[ \t]+%1\b|%1[ \t]*=))").arg(name),
        QRegularExpression::MultilineOption);
    const qsizetype at = text.indexOf(setting);
    return 1 + static_cast<int>(text.left(at >= 0 ? at : text.size() - 1).count(u'\n'));
}

QString codeOf(const TextFile& script) {
    static const QRegularExpression comment(QStringLiteral(R"re(("[^"\n]*+"|'[^'\n]*+')|--[^\n]*+)re"));
    return withoutLongBrackets(QString::fromStdString(script.text)).replace(comment, "\\1");
}

bool declaresGenes(const TextFile& script) {
    static const QRegularExpression genes(
        QStringLiteral(R"(^[ \t]*genes\s*=\s*(bits|integers|permutation|subset)\s*\()"),
        QRegularExpression::MultilineOption);
    return QString::fromStdString(script.text).contains(genes);
}

bool looksLikeScript(const TextFile& file) {
    return file.name.endsWith(u".lua", Qt::CaseInsensitive) ||
           declaresGenes({.text = file.text.substr(0, 10000)});
}

QStringList uncalledFunctions(const TextFile& script) {
    static const QRegularExpression definition(
        QStringLiteral(R"(^(?:local[ \t]+)?(?|function[ \t]+(\w+)[ \t]*\(|(\w+)[ \t]*=[ \t]*function\b))"),
        QRegularExpression::MultilineOption);
    constexpr int mostLookedAt = 200;
    const QString code = codeOf(script);
    QStringList names;
    for (int seen = 0; const QRegularExpressionMatch& match : definition.globalMatch(code)) {
        if (++seen <= mostLookedAt &&
            code.count(QRegularExpression("\\b" + match.captured(1) + "\\b")) == 1) {
            names << match.captured(1);
        }
    }
    return names;
}

QString withPrinted(const QString& verdict, const QString& printed) {
    const QString output = printed.trimmed().replace(u'\n', " ⏎ ").simplified();
    return output.isEmpty() ? verdict
                            : Tr::tr("%1. Printed: %2")
                                  .arg(verdict, output.size() > 240 ? output.left(240) + u'…' : output);
}

std::vector<Choice> scriptTemplates() {
    return {{"onemax", Tr::tr("Count the ones")},
            {"trap", Tr::tr("Traps")},
            {"royal-road", Tr::tr("Royal road")},
            {"partition", Tr::tr("Number partitioning")},
            {"subset-sum", Tr::tr("Subset sum, with a constraint")},
            {"queens", Tr::tr("N queens")},
            {"colouring", Tr::tr("Graph colouring")},
            {"assignment", Tr::tr("Quadratic assignment")},
            {"flow-shop", Tr::tr("Flow shop")},
            {"job-shop", Tr::tr("Job shop")},
            {"lotz", Tr::tr("LOTZ, with two objectives")},
            {"one-min-max", Tr::tr("OneMinMax, with two objectives")}};
}

TextFile templateFile(const QString& id) {
    TextFile file = readTextFile(QStringLiteral(":/scripts/%1.lua").arg(id));
    file.name = id + ".lua";
    return file;
}

} // namespace evoscope
