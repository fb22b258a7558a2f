#include "app/usage/usage.h"

namespace evoscope {
namespace {

QString singleQuoted(QString text) {
    return u'\'' + text.replace(u'\'', R"('\'')") + u'\'';
}

QString completerOf(const Usage& program) {
    return u'_' + QString(program.name).replace(u'-', u'_');
}

bool takesPath(const QCommandLineOption& option) {
    return option.valueName() == u"FILE" || option.valueName() == u"FOLDER" ||
           option.names().contains("instance");
}

/// Sets `words` and `paths` for the word after `previous`.
QStringList bashCases(const Usage& usage) {
    QStringList lines{"        case $previous in"};
    QStringList flags;
    for (const QCommandLineOption& option : usage.options) {
        flags << flagOf(option);
        if (!option.valueName().isEmpty()) {
            lines << QStringLiteral("        %1) words=%2 paths=%3 ;;")
                         .arg(flagOf(option), singleQuoted(usage.offersFor(option).join(u' ')),
                              takesPath(option) ? "yes" : "");
        }
    }
    QStringList arguments = usage.offersForArguments();
    for (const Usage& command : usage.commands) {
        arguments << command.name;
    }
    lines << QStringLiteral("        *) if [[ $word == -* ]]; then words=%1; else words=%2 paths=%3; fi ;;")
                 .arg(singleQuoted(flags.join(u' ')), singleQuoted(arguments.join(u' ')),
                      usage.commands.empty() ? "yes" : "");
    return lines << "        esac";
}

QString zshText(QString text) {
    for (const QChar special : QStringView(u"\\[]:")) {
        text.replace(special, QString(u'\\') + special);
    }
    return text.simplified();
}

QString zshAction(const QStringList& words, bool paths) {
    QStringList steps;
    if (!words.isEmpty()) {
        steps << (words.front().endsWith(u'=') ? "compadd -S '' -- " : "compadd -- ") + words.join(u' ');
    }
    if (paths) {
        steps << "_files";
    }
    return steps.isEmpty() ? QStringLiteral(" ") : u'{' + steps.join("; ") + u'}';
}

/// A call of _arguments.
QString zshArguments(const Usage& usage, const QStringList& arguments) {
    QStringList specifications;
    for (const QCommandLineOption& option : usage.options) {
        QString specification = u'*' + flagOf(option) + u'[' + zshText(option.description()) + u']';
        if (!option.valueName().isEmpty()) {
            specification += u':' + zshText(option.valueName()) + u':' +
                             zshAction(usage.offersFor(option), takesPath(option));
        }
        specifications << singleQuoted(specification);
    }
    std::ranges::transform(arguments, std::back_inserter(specifications), singleQuoted);
    return "_arguments \\\n    " + specifications.join(" \\\n    ");
}

QString zshCall(const Usage& usage) {
    return zshArguments(usage, {"*: :" + zshAction(usage.offersForArguments(), true)});
}

} // namespace

QString bashCompletion(const Usage& program) {
    QStringList lines{completerOf(program) + "() {", "    local word=$2 previous=$3 words= paths= command=",
                      "    ((COMP_CWORD < 2)) || command=${COMP_WORDS[1]}", "    case $command in"};
    for (const Usage& command : program.commands) {
        lines << "    " + command.name + u')' << bashCases(command) << "        ;;";
    }
    lines << "    *)" << bashCases(program) << "        ;;" << "    esac";
    lines
        << R"(    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word"; [[ -z $paths ]] || compgen -f -- "$word"))"
        << R"(    [[ -z $paths ]] || compopt -o filenames 2>/dev/null)"
        << R"(    [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null)" << "    return 0" << "}"
        << "complete -F " + completerOf(program) + u' ' + program.name;
    return lines.join(u'\n') + u'\n';
}

QString zshCompletion(const Usage& program) {
    QStringList lines{"#compdef " + program.name};
    if (program.commands.empty()) {
        return (lines << zshCall(program)).join(u'\n') + u'\n';
    }
    lines << "local state line context state_descr" << "local -A opt_args" << "local -a entries=(";
    for (const Usage& command : program.commands) {
        lines << "    " + singleQuoted(command.name + u':' + command.summary);
    }
    lines << ")" << zshArguments(program, {"1: :{_describe command entries}", "*:: :->command"})
          << "case $state:$line[1] in";
    for (const Usage& command : program.commands) {
        lines << "command:" + command.name + ") " + zshCall(command) + " ;;";
    }
    return (lines << "esac").join(u'\n') + u'\n';
}

} // namespace evoscope
