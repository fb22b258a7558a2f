#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/base/language.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/output/model_export.h"
#include "core/experiment/output/solution_file.h"
#include "core/search/bits/bit_landscape.h"

#include <QFileInfo>
#include <QJsonArray>

namespace evoscope::cli {
namespace {

int info(const QCommandLineParser& arguments) {
    const LoadedInstance loaded = instanceFrom(arguments);
    const std::optional<ObjectiveBound> bound =
        arguments.isSet("no-bound") ? std::nullopt : loaded.instance->bound();
    if (arguments.isSet("json")) {
        printJson(instanceJson(loaded, bound));
        return 0;
    }
    const FitnessScale scale = loaded.instance->scale();
    std::vector<QStringList> rows{{Tr::tr("Instance"), loaded.source.text},
                                  {Tr::tr("Problem"), loaded.problem->id}};
    if (loaded.format != nullptr) {
        rows.push_back({Tr::tr("Format"), loaded.format->name});
    }
    rows.push_back({scale.minimise ? Tr::tr("Minimise") : Tr::tr("Maximise"), scale.objectiveName});
    for (const Quantity& fact : loaded.instance->facts()) {
        rows.push_back({fact.label, fact.display()});
    }
    if (bound) {
        rows.push_back({bound->name, displayNumber(bound->value, 9)});
    }
    printTable(rows);
    return 0;
}

int generate(const QCommandLineParser& arguments) {
    const LoadedInstance loaded = instanceFrom(arguments);
    const auto write = [&loaded](QIODevice& device) { loaded.instance->write(device); };
    if (arguments.isSet("out")) {
        requireWritable(arguments.value("out"));
        saveFile(arguments.value("out"), write);
    } else {
        printResult(write);
    }
    return 0;
}

int exportModel(const QCommandLineParser& arguments) {
    const QString kind =
        arguments.isSet("as") ? arguments.value("as") : QFileInfo(arguments.value("out")).suffix().toLower();
    if (kind != u"mps" && kind != u"lp") {
        throw InputError(Tr::tr("Give --out a name that ends in .mps or .lp, or give --as mps or --as lp."));
    }
    const LoadedInstance loaded = instanceFrom(arguments);
    const QString path = arguments.isSet("out") ? arguments.value("out") : "-";
    requireWritable(path);
    saveFile(path, [&](QIODevice& device) {
        writeModel(device, *loaded.instance, kind == u"mps" ? ModelFormat::Mps : ModelFormat::Lp);
    });
    return 0;
}

/// Nothing unless the text is a whole genotype of two bits or more, such as 0110.
std::optional<Solution> solutionOfBits(const Instance& instance, const QString& text) {
    const BitLandscape* landscape = instance.landscape();
    if (landscape == nullptr || text.size() < 2 || text.size() != landscape->length() ||
        text.count(u'0') + text.count(u'1') != text.size() || QFileInfo::exists(text)) {
        return std::nullopt;
    }
    BitString bits(landscape->length());
    for (int bit = 0; bit < bits.size(); ++bit) {
        if (text[bit] == u'1') {
            bits.flip(bit);
        }
    }
    return landscape->decode(bits);
}

int check(const QCommandLineParser& arguments) {
    if (!arguments.isSet("solution")) {
        throw InputError(Tr::tr("Give the solution with --solution: a file, or a list such as 1,4,7."));
    }
    const LoadedInstance loaded = instanceFrom(arguments);
    std::vector<Verdict> verdicts;
    const std::optional<Solution> ofBits = solutionOfBits(*loaded.instance, arguments.value("solution"));
    for (const Solution& solution : ofBits ? std::vector{*ofBits} : solutionsFrom(arguments, "solution")) {
        const auto english = arguments.isSet("json") ? std::make_unique<DataLanguage>() : nullptr;
        verdicts.push_back(loaded.instance->check(solution));
    }
    QJsonArray all;
    for (const Verdict& verdict : verdicts) {
        all << QJsonObject{{"objective", jsonNumber(verdict.objective)},
                           {"feasible", verdict.feasible()},
                           {"violation", verdict.feasible() ? QJsonValue() : verdict.violation}};
        if (!arguments.isSet("json")) {
            const QString value = std::isnan(verdict.objective) ? QString()
                                                                : loaded.instance->scale().objectiveName +
                                                                      u' ' + plainNumber(verdict.objective);
            printLine(verdict.feasible()
                          ? Tr::tr("Feasible. %1").arg(value)
                          : Tr::tr("Infeasible. %1 %2").arg(verdict.violation, value).trimmed());
        }
    }
    const bool feasible = std::ranges::all_of(verdicts, &Verdict::feasible);
    if (arguments.isSet("json")) {
        QJsonObject result = all.size() == 1 ? all.first().toObject() : QJsonObject{{"feasible", feasible}};
        result["solutions"] = all;
        printJson(result);
    }
    return feasible ? 0 : 1;
}

} // namespace

Command infoCommand() {
    return {.name = "info",
            .summary = Tr::tr("Describe an instance: its problem, size and bound."),
            .synopsis = "--instance X",
            .options = instanceOptions()
                       << QCommandLineOption("no-bound", Tr::tr("Skip the bound, which can take seconds."))
                       << jsonOption(),
            .positionals = 1,
            .execute = info};
}

Command generateCommand() {
    return {.name = "generate",
            .summary = Tr::tr("Write an instance as a file."),
            .synopsis = "--instance X [--out FILE]",
            .options = instanceOptions()
                       << QCommandLineOption("out", Tr::tr("Write here, not to standard output."), "FILE"),
            .positionals = 1,
            .execute = generate};
}

Command modelCommand() {
    return {.name = "model",
            .summary = Tr::tr("Write the mixed-integer model of a supply or transfer line instance."),
            .synopsis = "--instance X --out FILE.mps|FILE.lp",
            .options = instanceOptions()
                       << QCommandLineOption("out", Tr::tr("Write here, not to standard output."), "FILE")
                       << QCommandLineOption("as", Tr::tr("mps or lp, if the name does not tell."), "KIND"),
            .positionals = 1,
            .execute = exportModel};
}

Command checkCommand() {
    return {.name = "check",
            .summary = Tr::tr("Evaluate a solution from scratch. Exits with 1 if it is infeasible."),
            .synopsis = "--instance X --solution S",
            .options = instanceOptions()
                       << QCommandLineOption(
                              "solution", Tr::tr("A list such as 1,4,7, a file with one, or a JSON report."),
                              "S")
                       << jsonOption(),
            .positionals = 1,
            .execute = check};
}

} // namespace evoscope::cli
