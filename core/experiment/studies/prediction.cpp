#include "core/experiment/studies/prediction.h"

#include "core/base/tr.h"
#include "core/base/worker_pool.h"
#include "core/experiment/output/running_times.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/running/theory_track.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/setup/value_lists.h"
#include "core/experiment/studies/sweep.h"
#include "core/search/bits/bit_landscape.h"
#include "core/search/operators/rank_selections.h"

#include <QThread>

namespace evoscope {
namespace {

/// For a script's parameter, which names no range. A whole default suggests whole values.
QStringList valuesAround(double usual) {
    QStringList values;
    for (int step = -10; step <= 10; ++step) {
        const double value = (usual == 0 ? 1 : usual) * std::pow(5, step / 10.0);
        values << (usual == std::trunc(usual)
                       ? plainNumber(std::copysign(std::ceil(std::abs(value) - 1e-9), value))
                       : QString::number(value, 'g', 2));
    }
    values.removeDuplicates();
    return values;
}

/// Wide enough to show where the setting is too small and too large. Some may not suit the other settings.
QStringList usualValues(const Experiment& base, const Parameter& setting) {
    QStringList values;
    if (setting.key == u"mutation-exponent") {
        return expandRanges({"1..4:0.25"});
    }
    if (std::isinf(setting.minimum)) {
        return valuesAround(parseRate(setting.initial, base.instance.instance->formulaSize()).value_or(1));
    }
    if (setting.type == Parameter::Type::Real) {
        constexpr int steps = 20;
        for (int step = setting.minimum < 0.01 ? 1 : 0; step <= steps; ++step) {
            values << QString::number(std::lerp(setting.minimum, setting.maximum, 1.0 * step / steps), 'g',
                                      3);
        }
        return values;
    }
    if (setting.type != Parameter::Type::Rate) {
        const int most = setting.key == u"tournament" ? 50 : 500;
        for (const int value : {0, 1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500}) {
            if (value >= setting.minimum && value <= most) {
                values << QString::number(value);
            }
        }
        return values;
    }
    const bool point = settingsOf(base).text("mutation") == u"point";
    const double bits = base.instance.instance->landscape()->length();
    constexpr int steps = 20;
    for (int step = 0; step <= steps; ++step) {
        const double rate =
            point ? std::max(step, 1) / double{steps} : std::pow(100, 1.0 * step / steps) / 10 / bits;
        values << QString::number(point ? rate : std::min(rate, 0.5), 'g', 2);
    }
    values.removeDuplicates();
    return values;
}

double numberOf(const Experiment& experiment, const Parameter& setting) {
    const Settings settings = settingsOf(experiment);
    return setting.type == Parameter::Type::Rate
               ? settings.rate(setting.key, experiment.instance.instance->landscape()->length())
               : settings.real(setting.key);
}

/// The last whole one that the experiment's limits allow. Throws ParameterError if they allow none.
std::int64_t lastIterationOf(const Experiment& experiment, const PopulationModel& population) {
    const AlgorithmInfo& algorithm = findAlgorithm(*experiment.instance.problem, experiment.algorithm);
    const RunLimits limits = RunLimits::from(settingsOf(experiment), algorithm);
    if (limits.evaluations == unlimited) {
        return limits.iterations == unlimited ? algorithm.defaultIterations : limits.iterations;
    }
    if (limits.evaluations < population.drawn) {
        throw ParameterError(
            "evaluations", Tr::tr("evaluations: the first population alone takes %1.").arg(population.drawn));
    }
    return std::min(limits.iterations, (limits.evaluations - population.drawn) / population.children);
}

/// The settings that tell on the bounds, but for the one that varies.
SettingTexts tellingSettings(const Experiment& experiment, const QString& varied) {
    SettingTexts texts = settingsOf(experiment).texts();
    const Parameters ofRuns = runParameters();
    std::erase_if(texts, [&](const auto& text) {
        return text.first == varied || std::ranges::count(ofRuns, text.first, &Parameter::key) > 0;
    });
    return texts;
}

Prediction::Point pointOf(const Experiment& experiment, const std::shared_ptr<const Setup>& setup,
                          const std::stop_token& stop) {
    const LevelTheory& theory = setup->theory;
    if (!theory.bandLower) {
        throw InputError(theory.hittingTime ? Tr::tr("No bounds: they hold only without crossover.")
                                            : theory.note);
    }
    Prediction::Point point{.population = certain(theory.population)};
    point.iteration = lastIterationOf(experiment, point.population);
    Frame frame{.iteration = point.iteration};
    for (TheoryTrack& track : TheoryTrack::allOf(*setup)) {
        const TheoryTrack::Reading reading = track.read(point.iteration, stop);
        track.write(reading, frame);
        point.beyondReach =
            point.beyondReach || (reading.beyondReach && (!track.isChain() || theory.isFollowedAlone));
    }
    const Snapshot unrun{.setup = setup};
    for (int level = 1; level <= setup->levels.count(); ++level) {
        point.bounds.push_back(unrun.boundsAt(frame, level));
    }
    if (theory.runningTimes) {
        point.times = runningTimesOf(*setup, stop);
    }
    return point;
}

Parameter settingToPredict(const Experiment& base, const QString& key) {
    if (settingsOf(base).has("restart-after")) {
        throw ParameterError("restart", Tr::tr("restart: the bounds hold for runs without restarts only."));
    }
    const Parameters settings = predictableSettings(base);
    if (settings.empty()) {
        throw InputError(Tr::tr("The prediction takes ga, steady-ga or es on bit strings."));
    }
    const auto found = std::ranges::find(settings, key, &Parameter::key);
    if (found == settings.end()) {
        QStringList keys;
        std::ranges::transform(settings, std::back_inserter(keys), &Parameter::key);
        throw InputError(Tr::tr("There is no prediction along %1 for this algorithm. Choose from: %2.")
                             .arg(inQuotes(key), keys.join(u", ")));
    }
    return *found;
}

/// Without the usual values that the other settings rule out, such as an elite as large as the population.
std::vector<Experiment> experimentsToPredict(const Experiment& base, const Parameter& setting,
                                             const QStringList& values, const std::stop_token& stop) {
    std::vector<Experiment> usable;
    std::exception_ptr fault;
    for (const Experiment& experiment :
         sweep(base, setting.key, values.isEmpty() ? usualValues(base, setting) : values)) {
        try {
            const std::shared_ptr<const Setup> setup = prepare(experiment, TheoryScope::None, {stop});
            lastIterationOf(experiment, {.drawn = setup->settings.integer("population")});
            usable.push_back(experiment);
        } catch (const InputError&) {
            fault = std::current_exception();
        }
    }
    if (fault && (usable.empty() || !values.isEmpty())) {
        std::rethrow_exception(fault);
    }
    return usable;
}

} // namespace

Parameters predictableSettings(const Experiment& experiment) {
    Parameters settings;
    if (!usesBitStrings(experiment)) {
        return settings;
    }
    // The values may be faulty, as in a form that is being filled in.
    SettingTexts texts;
    const Parameters all = algorithmParameters(experiment);
    for (const Parameter& parameter : all) {
        if (parameter.appliesTo(texts)) {
            const auto given = experiment.settings.find(parameter.key);
            texts[parameter.key] = given == experiment.settings.end() ? parameter.initial : given->second;
        }
    }
    QStringList keys{"mutation-rate", "mutation-exponent", "population", "offspring"};
    std::ranges::for_each(rankSelections(), [&keys](const RankSelection& kind) { keys << kind.setting.key; });
    keys << "elitism";
    qsizetype ofScript = 0;
    for (const Parameter& own : parametersOfOwnScript(
             findAlgorithm(*experiment.instance.problem, experiment.algorithm), experiment.settings)) {
        if (own.type == Parameter::Type::Real && !own.initial.isEmpty()) {
            keys.insert(ofScript++, own.key);
        }
    }
    keys.removeDuplicates();
    for (const QString& key : keys) {
        std::ranges::copy_if(all, std::back_inserter(settings), [&](const Parameter& parameter) {
            return parameter.key == key && parameter.appliesTo(texts) && !parameter.hidden;
        });
    }
    // Every algorithm with level bounds lets its user choose their source.
    return texts.contains("bounds") ? settings : Parameters();
}

Prediction predict(const Experiment& base, const QString& key, const QStringList& values, int threads,
                   const std::stop_token& stop, const std::function<void(const Prediction&)>& onProgress) {
    Prediction prediction{.base = base, .setting = settingToPredict(base, key)};
    Experiment once = base;
    once.settings["runs"] = "1";
    const std::vector<Experiment> experiments = experimentsToPredict(once, prediction.setting, values, stop);
    prediction.expectedPoints = static_cast<int>(experiments.size());
    for (const Experiment& experiment : experiments) {
        prediction.leastValue = std::min(prediction.leastValue, numberOf(experiment, prediction.setting));
        prediction.greatestValue =
            std::max(prediction.greatestValue, numberOf(experiment, prediction.setting));
    }
    std::mutex mutex;
    WorkerPool pool(std::min(threads > 0 ? threads : QThread::idealThreadCount(), prediction.expectedPoints));
    pool.forEach(prediction.expectedPoints, [&](int index, int) {
        const Experiment& experiment = experiments[index];
        const std::shared_ptr<const Setup> setup = prepare(
            experiment,
            TheoryScope::Bounds + TheoryScope::Band + TheoryScope::RunningTimes + TheoryScope::Brief, {stop});
        Prediction::Point point = pointOf(experiment, setup, stop);
        point.value = experiment.settings.at(key);
        point.x = numberOf(experiment, prediction.setting);

        const std::scoped_lock lock(mutex);
        prediction.levels = setup->levels;
        const auto place = std::ranges::upper_bound(prediction.points, point.x, {}, &Prediction::Point::x);
        prediction.points.insert(place, std::move(point));
        if (onProgress) {
            onProgress(prediction);
        }
    });
    return prediction;
}

Experiment Prediction::experimentAt(const Experiment& draft, const Point& point, Measure measure,
                                    int level) const {
    Experiment experiment = withEnoughRuns(draft);
    SettingTexts& settings = experiment.settings;
    settings[setting.key] = point.value;
    for (const char* key : {"target", "stagnation", "time-limit", "evaluations"}) {
        settings.erase(key);
    }
    settings["iterations"] = QString::number(point.iteration);
    const double target = base.instance.instance->scale().objectiveOf(levels.fitness(level));
    const double expected = point.range(Measure::Iterations, level).upper;
    if (isTime(measure) && std::isfinite(expected) && !std::isnan(target)) {
        // A mean time needs every run to get there.
        settings["target"] = plainNumber(target);
        settings["iterations"] = plainNumber(std::ceil(std::min(100 * (expected + 1), 1e12)));
    }
    return experiment;
}

std::optional<Prediction::Measurement> Prediction::measuredIn(const Experiment& experiment,
                                                              const Snapshot& snapshot, Measure measure,
                                                              int level) const {
    const Protocol& about = snapshot.about();
    const int own = about.levels.find(levels.threshold(level));
    if (own == 0 || !about.coverage.population || about.settings.has("restart-after") ||
        experiment.instance.source != base.instance.source ||
        experiment.instance.checksum != base.instance.checksum || experiment.algorithm != base.algorithm ||
        tellingSettings(experiment, setting.key) != tellingSettings(base, setting.key)) {
        return std::nullopt;
    }
    const PopulationModel& population = *about.coverage.population;
    const double x = numberOf(experiment, setting);
    const double factor = confidenceFactor(about.limits.runs);
    if (isTime(measure)) {
        TimeToLevel time = TimeToLevel::of(snapshot, own);
        time = measure == Measure::Evaluations ? time.inEvaluations(population) : time;
        return std::isnan(time.mean) ? std::nullopt
                                     : std::optional(Measurement{x, time.mean, factor * time.standardError});
    }
    if (settingsOf(base).number("evaluations").value_or(infinity) < population.drawn) {
        return std::nullopt;
    }
    const std::int64_t iteration = lastIterationOf(base, population);
    const Frame& frame = snapshot.frameAt(iteration);
    if (frame.iteration != iteration || iteration > snapshot.undisturbedUntil) {
        return std::nullopt;
    }
    if (measure == Measure::Share) {
        return Measurement{x, frame.mean[own - 1], factor * frame.standardError[own - 1]};
    }
    const double present = (*frame.present)[own - 1];
    return Measurement{x, present, factor * shareError(present, about.limits.runs)};
}

} // namespace evoscope
