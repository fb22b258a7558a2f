#include "core/experiment/studies/census_study.h"

#include "core/base/tr.h"
#include "core/experiment/studies/sweep.h"
#include "core/search/local/local_search.h"
#include "core/search/local/neighbourhood.h"

namespace evoscope {

Parameters censusParameters() {
    return {{.key = "trials",
             .label = Tr::tr("Trials"),
             .help = Tr::tr("The number of local searches from random starts. The bounds assume that it is "
                            "fixed beforehand."),
             .initial = "1000",
             .minimum = 1,
             .maximum = mostCensusTrials},
            {.key = "confidence",
             .label = Tr::tr("Confidence"),
             .help = Tr::tr("The least probability that a bound is true."),
             .type = Parameter::Type::Real,
             .initial = "0.95",
             .minimum = 0.5,
             .maximum = 0.999999},
            improvementParameter(),
            radiusParameter()};
}

Experiment censusExperiment(const Experiment& base, const SettingTexts& given) {
    const Settings own(censusParameters(), given);
    Experiment census = withBitAlgorithm(base, "local-search");
    std::erase_if(census.settings, [](const auto& setting) {
        return setting.first != u"seed" && setting.first != u"encoding";
    });
    census.settings.insert({{"improvement", own.text("improvement")},
                            {"radius", own.text("radius")},
                            {"count-optima", "yes"},
                            {"iterations", QString::number(own.integer("trials") - 1)}});
    return census;
}

std::optional<CensusCounts> CensusCounts::at(const Protocol& about, const Frame& frame) {
    if (!about.findMeasure("distinct_optima") || about.settings.text("init") != u"random" ||
        about.limits.runs != 1 || frame.measures[0] < 1) {
        return std::nullopt;
    }
    return CensusCounts{.trials = static_cast<int>(frame.measures[0]),
                        .distinct = static_cast<int>(frame.measures[1]),
                        .firstRepeat =
                            std::isnan(frame.measures[2]) ? 0 : static_cast<int>(frame.measures[2])};
}

OptimaBounds CensusCounts::firstRepeatBounds(double confidence, const std::stop_token& stop) const {
    OptimaBounds bounds =
        evoscope::firstRepeatBounds(firstRepeat > 0 ? firstRepeat : trials + 1, confidence, stop);
    if (firstRepeat == 0) {
        bounds.isotropicTo = infinity;
    }
    return bounds;
}

std::vector<CensusPoint> censusHistory(const Snapshot& snapshot, double confidence,
                                       const std::vector<CensusPoint>& earlier, const std::stop_token& stop) {
    std::vector<CensusPoint> history;
    for (const auto& frame : snapshot.frames) {
        const std::optional<CensusCounts> counts = CensusCounts::at(snapshot.about(), *frame);
        const int previous = history.empty() ? 0 : history.back().counts.trials;
        if (!counts || counts->trials == previous ||
            (counts->trials < 1.25 * previous && frame != snapshot.frames.back())) {
            continue;
        }
        const auto known = std::ranges::find(earlier, counts->trials,
                                             [](const CensusPoint& point) { return point.counts.trials; });
        history.push_back(
            {*counts, known != earlier.end()
                          ? known->lowerBound
                          : schnabelLowerBound(counts->trials, counts->distinct, confidence, stop)});
    }
    return history;
}

Table censusTable(const std::vector<CensusPoint>& history) {
    Table table{.columns = {{"trials", Tr::tr("Trials")},
                            {"distinct", Tr::tr("Distinct")},
                            {"lower", Tr::tr("Lower bound")}}};
    for (const CensusPoint& point : history) {
        table.rows.push_back({static_cast<double>(point.counts.trials),
                              static_cast<double>(point.counts.distinct), point.lowerBound});
    }
    return table;
}

double exactOptimaCount(const Protocol& about, const std::stop_token& stop) {
    const auto table = about.instance.instance->landscape()->table(stop);
    return table ? static_cast<double>(countLocalOptima(*table, about.settings.integer("radius"), stop))
                 : noValue;
}

} // namespace evoscope
