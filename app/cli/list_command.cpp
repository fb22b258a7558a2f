#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"

namespace evoscope::cli {
namespace {

void printParameters(const Parameters& parameters) {
    for (const Parameter& parameter : parameters) {
        if (parameter.hidden) {
            continue;
        }
        QString form = parameter.expectation();
        if (!parameter.when.key.isEmpty()) {
            form += Tr::tr("; with %1=%2").arg(parameter.when.key, parameter.when.values.join(u'|'));
        }
        printLine(QStringLiteral("      %1=%2  (%3)").arg(parameter.key, parameter.initial, form));
        printLine(QStringLiteral("          ") + parameter.help);
    }
}

template <class Entries>
void printEntries(const QString& heading, const Entries& entries) {
    printLine();
    printLine(heading);
    for (const auto& entry : entries) {
        printLine(QStringLiteral("  %1  %2. %3").arg(entry.id, entry.name, entry.help));
        printParameters(entry.parameters);
    }
}

void printProblem(const ProblemInfo& problem) {
    printLine(QStringLiteral("%1  %2. %3").arg(problem.id, problem.name, problem.help));
    if (!problem.formats.empty()) {
        printLine();
        printLine(Tr::tr("File formats"));
        std::vector<QStringList> rows;
        for (const FormatInfo& format : problem.formats) {
            rows.push_back({format.id, format.name});
        }
        printTable(rows, 2);
    }
    printEntries(Tr::tr("Generators"), problem.generators);
    printEntries((Tr::tr("Algorithms") + u' ' + problem.kindName).trimmed(), problem.algorithms);
    for (const std::shared_ptr<const ProblemInfo>& kind : problem.otherKinds) {
        printEntries(Tr::tr("Algorithms") + u' ' + kind->kindName, kind->algorithms);
    }
    printLine();
    printLine(Tr::tr("Settings of every algorithm"));
    printParameters(runParameters());
}

void printOverview() {
    std::vector<QStringList> problems;
    std::vector<QStringList> generators;
    std::vector<QStringList> algorithms;
    for (const ProblemInfo& problem : catalog()) {
        problems.push_back({problem.id, problem.name, idsOf(problem.algorithms)});
        for (const GeneratorInfo& generator : problem.generators) {
            generators.push_back(
                {generatorText(generator, Settings(generator.parameters, {}).texts()), problem.id});
        }
        for (const AlgorithmInfo& algorithm : problem.algorithms) {
            auto row = std::ranges::find(algorithms, algorithm.id,
                                         [](const QStringList& cells) { return cells[0]; });
            if (row == algorithms.end()) {
                row = algorithms.insert(row, {algorithm.id, algorithm.name, QString()});
            }
            QStringList keys = row->back().split(u' ', Qt::SkipEmptyParts);
            for (const Parameter& parameter : algorithm.parameters) {
                keys << (parameter.hidden ? QStringList() : QStringList{parameter.key});
            }
            keys.removeDuplicates();
            row->back() = keys.join(u' ');
        }
    }
    printLine(Tr::tr("Problems, with their algorithms"));
    printTable(problems, 2);
    printLine(u'\n' + Tr::tr("Generators, with their defaults and problem"));
    printTable(generators, 2);
    printLine(u'\n' + Tr::tr("Algorithms, with their settings"));
    printTable(algorithms, 2);
    printLine(u'\n' +
              Tr::tr("For the meaning, range and default of each setting: evoscope-cli list PROBLEM"));
}

int list(const QCommandLineParser& arguments) {
    // Before the catalog is built.
    const auto english = arguments.isSet("json") ? std::make_unique<DataLanguage>() : nullptr;
    const QStringList words = arguments.positionalArguments();
    if (isOwnTemplate(words.value(0))) {
        printLine(QString::fromStdString(readOwnScript(words.front()).text).trimmed());
        return 0;
    }
    const ProblemInfo* problem = words.isEmpty() ? nullptr : &findProblem(words.front());
    if (arguments.isSet("json")) {
        printJson(catalogJson());
    } else if (problem != nullptr) {
        printProblem(*problem);
    } else {
        printOverview();
    }
    return 0;
}

} // namespace

Command listCommand() {
    return {.name = "list",
            .summary = Tr::tr("List the problems, generators, algorithms and settings, or print a template."),
            .synopsis = "[PROBLEM | TEMPLATE]",
            .options = {jsonOption()},
            .positionals = 1,
            .execute = list};
}

} // namespace evoscope::cli
