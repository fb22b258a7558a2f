#include "app/usage/usage.h"
#include "core/base/tr.h"

namespace evoscope {
namespace {

/// Text that roff prints as it is.
QString roffText(const QString& text) {
    QString escaped = text.startsWith(u'.') || text.startsWith(u'\'') ? "\\&" : "";
    for (const char32_t letter : text.simplified().toUcs4()) {
        if (letter == U'\\') {
            escaped += "\\e";
        } else if (letter == U'-') {
            escaped += "\\-";
        } else if (letter > U'~') {
            escaped += "\\[u" + QString::number(letter, 16).toUpper().rightJustified(4, u'0') + u']';
        } else {
            escaped += QChar(letter);
        }
    }
    return escaped;
}

QString roffCall(const QString& name, const QString& rest) {
    return ("\\fB" + roffText(name) + "\\fR " + roffText(rest)).trimmed();
}

QStringList roffOptions(const Usage& usage) {
    QStringList lines;
    for (const QCommandLineOption& option : usage.options) {
        lines << ".TP" << roffCall(flagOf(option), option.valueName()) << roffText(option.description());
    }
    return lines;
}

QString roffSection(const QString& heading) {
    return ".SH \"" + roffText(heading) + u'"';
}

} // namespace

QString manPage(const Usage& program) {
    QStringList lines{QStringLiteral(R"(.TH %1 1 "" "Evoscope %2")")
                          .arg(roffText(program.name.toUpper()), EVOSCOPE_VERSION),
                      ".nh", ".ad l"};
    lines << roffSection(Tr::tr("NAME")) << program.name + " \\- " + roffText(program.summary);
    lines << roffSection(Tr::tr("SYNOPSIS")) << roffCall(program.name, program.synopsis);
    lines << roffSection(Tr::tr("OPTIONS")) << roffOptions(program);
    if (!program.commands.empty()) {
        lines << roffSection(Tr::tr("COMMANDS"));
    }
    for (const Usage& command : program.commands) {
        lines << ".SS " + roffText(command.name)
              << roffCall(program.name + u' ' + command.name, command.synopsis) << ".PP"
              << roffText(command.summary) << roffOptions(command);
    }
    lines << roffSection(Tr::tr("EXIT STATUS"))
          << roffText(Tr::tr("0 on success, 2 on bad usage or input, and 1 on any other failure."));
    lines << roffSection(Tr::tr("SEE ALSO"))
          << (program.name == u"evoscope" ? ".BR evoscope\\-cli (1)" : ".BR evoscope (1)") << ".PP"
          << roffText(Tr::tr("In the window, F1 opens the whole manual."));
    return lines.join(u'\n') + u'\n';
}

} // namespace evoscope
