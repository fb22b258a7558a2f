#include "app/cli/console.h"
#include "app/cli/experiment_support.h"
#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/experiment/studies/census_study.h"

namespace evoscope::cli {
namespace {

Parameters countParameters() {
    return {{.key = "distinct",
             .help = Tr::tr("The number of distinct optima that --trials searches found."),
             .minimum = 1,
             .maximum = mostCensusTrials},
            {.key = "method",
             .help = Tr::tr("With first-repeat, the searches stopped at the first optimum found twice, or "
                            "found none twice."),
             .type = Parameter::Type::Choice,
             .initial = "schnabel",
             .choices = {{"schnabel", {}}, {"first-repeat", {}}}}};
}

CensusCounts countsGiven(const QCommandLineParser& arguments, const Settings& settings) {
    if (!arguments.isSet("trials") || !settings.has("distinct")) {
        throw InputError(Tr::tr("Give --instance, or the counts already made as --trials and --distinct."));
    }
    CensusCounts counts{.trials = settings.integer("trials"), .distinct = settings.integer("distinct")};
    if (counts.distinct > counts.trials) {
        throw InputError(
            Tr::tr("distinct: %1 trials cannot find %2 optima.").arg(counts.trials).arg(counts.distinct));
    }
    if (settings.text("method") == u"first-repeat" && counts.distinct < counts.trials) {
        if (counts.distinct != counts.trials - 1) {
            throw InputError(
                Tr::tr("distinct: at the first repeat it is one less than the trials, so %1; found %2.")
                    .arg(counts.trials - 1)
                    .arg(counts.distinct));
        }
        counts.firstRepeat = counts.trials;
    }
    return counts;
}

Quantities boundFigures(const CensusCounts& counts, const Settings& settings, const std::stop_token& stop) {
    const double confidence = settings.real("confidence");
    const OptimaBounds bounds = settings.text("method") == u"schnabel"
                                    ? schnabelBounds(counts.trials, counts.distinct, confidence, stop)
                                    : counts.firstRepeatBounds(confidence, stop);
    return {{"trials", Tr::tr("Trials"), static_cast<double>(counts.trials)},
            {"distinct", Tr::tr("Distinct local optima"), static_cast<double>(counts.distinct)},
            {"confidence", Tr::tr("Confidence"), confidence, true},
            {"lower", Tr::tr("At least, for any landscape"), bounds.lower},
            {"isotropic_from", Tr::tr("From, if all are equally likely"), bounds.isotropicFrom},
            {"isotropic_to", Tr::tr("To, if all are equally likely"), bounds.isotropicTo}};
}

int localOptima(const QCommandLineParser& arguments) {
    const Parameters parameters = censusParameters() + countParameters();
    const Settings settings(parameters, flagValues(arguments, parameters));
    Quantities figures;
    if (!arguments.isSet("instance") && arguments.positionalArguments().isEmpty()) {
        const CensusCounts counts = countsGiven(arguments, settings);
        runTask([&](const Task& task) { figures = boundFigures(counts, settings, task.stop); });
        printFigures(figures, arguments.isSet("json"));
        return 0;
    }
    if (settings.has("distinct")) {
        throw InputError(Tr::tr("Give either --instance or --distinct, not both."));
    }
    const Experiment base = experimentFrom(arguments, "local-search");
    Outputs outputs(arguments, {"csv"}, base.instance);
    SettingTexts given = flagValues(arguments, censusParameters());
    std::ranges::copy_if(base.settings, std::inserter(given, given.end()),
                         [](const auto& setting) { return setting.first != u"seed"; });
    const auto snapshot = runExperiment(arguments, censusExperiment(base, given), TheoryScope::None);
    const auto counts = snapshot->frames.empty()
                            ? std::nullopt
                            : CensusCounts::at(snapshot->about(), *snapshot->frames.back());
    if (!counts) {
        throw Error(Tr::tr("Interrupted before any search had ended."));
    }
    std::vector<CensusPoint> history;
    runTask([&](const Task& task) {
        const double confidence = settings.real("confidence");
        figures = boundFigures(*counts, settings, task.stop);
        figures.push_back({"first_repeat", Tr::tr("First repeat at trial"),
                           counts->firstRepeat > 0 ? counts->firstRepeat : noValue});
        figures.push_back({"first_repeat_lower", Tr::tr("At least, by the first repeat"),
                           counts->firstRepeatBounds(confidence, task.stop).lower});
        figures.push_back(
            {"exact", Tr::tr("Exactly, by enumeration"), exactOptimaCount(snapshot->about(), task.stop)});
        history = arguments.isSet("csv") ? censusHistory(*snapshot, confidence, {}, task.stop) : history;
    });
    outputs.write("csv", [&history](QIODevice& device) { writeCsv(device, censusTable(history)); });
    printFigures(figures, arguments.isSet("json"));
    return outputs.exitCode();
}

} // namespace

Command localOptimaCommand() {
    return {
        .name = "local-optima",
        .summary = Tr::tr("Bound the number of local optima, from counts already made or by making them."),
        .synopsis = "--trials R (--distinct K | --instance X) [--confidence C]",
        .options = experimentOptions({"seed"})
                   << flagsFor(censusParameters() + countParameters())
                   << QCommandLineOption("csv", Tr::tr("Write the counts and the bound as the trials go on."),
                                         "FILE")
                   << jsonOption(),
        .positionals = 1,
        .execute = localOptima};
}

} // namespace evoscope::cli
