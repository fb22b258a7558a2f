#include "core/experiment/setup/run_limits.h"

#include "core/base/tr.h"

namespace evoscope {

Parameters RunLimits::parameters() {
    return {
        {.key = "iterations",
         .label = Tr::tr("Iterations"),
         .help = Tr::tr(
             "A run ends after this many iterations or generations. With no limit and no target, it takes "
             "the algorithm's default number."),
         .minimum = 0},
        {.key = "time-limit",
         .label = Tr::tr("Time limit, s"),
         .help =
             Tr::tr("A run ends after computing for this many seconds. Pauses and other runs do not count."),
         .type = Parameter::Type::Real,
         .minimum = 0},
        {.key = "runs",
         .label = Tr::tr("Runs"),
         .help = Tr::tr("The number of independent runs. They advance together, on all cores."),
         .initial = "1",
         .minimum = 1,
         .maximum = 1e5},
        {.key = "seed",
         .label = Tr::tr("Seed"),
         .help = Tr::tr("The same seed gives the same runs."),
         .initial = "1",
         .minimum = 0,
         .maximum = 9e15},
        {.key = "evaluations",
         .label = Tr::tr("Evaluations"),
         .help = Tr::tr("A run ends after evaluating this many solutions."),
         .minimum = 1,
         .advanced = true},
        {.key = "target",
         .label = Tr::tr("Target"),
         .help = Tr::tr("A run ends once it has a solution with this objective value or a better one. The "
                        "word optimum stands for the optimum or the best known value."),
         .type = Parameter::Type::Real,
         .choices = {{"optimum", Tr::tr("The optimum")}},
         .advanced = true},
        {.key = "stagnation",
         .label = Tr::tr("Stagnation"),
         .help = Tr::tr("A run ends after this many iterations without a better solution."),
         .minimum = 1,
         .advanced = true},
        {.key = "restart",
         .label = Tr::tr("Restart"),
         .help = Tr::tr(
             "A restart takes one iteration: it draws a new population, and remembers the best solution."),
         .type = Parameter::Type::Choice,
         .initial = "none",
         .choices = {{"none", Tr::tr("Never")},
                     {"periodic", Tr::tr("Periodically")},
                     {"stagnation", Tr::tr("On stagnation")}},
         .advanced = true},
        {.key = "restart-after",
         .label = Tr::tr("Restart after"),
         .help =
             Tr::tr("The iterations between restarts or, on stagnation, the iterations without improvement."),
         .initial = "100",
         .minimum = 1,
         .when = {"restart", {"periodic", "stagnation"}},
         .advanced = true},
    };
}

RunLimits RunLimits::from(const Settings& settings, const AlgorithmInfo& algorithm) {
    const auto count = [&settings](const QString& key) {
        return settings.has(key) ? static_cast<std::int64_t>(settings.real(key)) : unlimited;
    };
    RunLimits limits{.runs = settings.integer("runs"),
                     .seed = static_cast<std::uint64_t>(count("seed")),
                     .iterations = count("iterations"),
                     .evaluations = count("evaluations"),
                     .seconds = settings.number("time-limit").value_or(infinity),
                     .target = settings.number("target"),
                     .stagnation = count("stagnation")};
    (settings.text("restart") == u"periodic" ? limits.restartPeriod : limits.restartStagnation) =
        count("restart-after");
    if (!limits.isFinite() && !settings.has("target")) {
        limits.iterations = algorithm.defaultIterations;
    }
    return limits;
}

bool RunLimits::isFinite() const {
    return iterations != unlimited || evaluations != unlimited || std::isfinite(seconds) ||
           stagnation != unlimited;
}

} // namespace evoscope
