#pragma once

#include "core/base/settings.h"
#include "core/base/task.h"
#include "core/search/instance.h"
#include "core/search/lineage/genome.h"
#include "core/search/search.h"
#include "core/theory/level_model.h"

#include <functional>
#include <memory>

namespace evoscope {

/// The levels that an experiment records, for which it wants to know what theory says.
struct LevelRequest {
    /// The least fitness of each, ascending.
    std::vector<double> thresholds;
    Task task;
    TheoryScope scope = TheoryScope::All;
};

class TwoCriteria;
struct Criteria;
struct OwnOperators;
struct PlanRequest;

/// The work behind one of an algorithm's evaluations. Saved work holds these numbers.
enum class Evaluation : std::uint8_t {
    Step = 0,       ///< a step of the algorithm's own, which is like no other's
    Objective = 1,  ///< the objective value of one solution
    Descent = 2,    ///< a whole local search
    Subproblem = 3, ///< a child that solves a subproblem
    Walk = 4,       ///< thousands of moves of a local search
};

/// An algorithm with its settings, prepared for one instance. All runs share it.
struct Plan {
    using TheoryFactory = std::function<LevelTheory(const LevelRequest&)>;

    /// Makes a run. Called from several threads at once.
    std::function<std::unique_ptr<Search>(RunState&)> newSearch;
    /// About how much memory a run holds.
    double bytesPerRun = 0;
    /// The algorithm's own figures about a run, without their values.
    Quantities measures;
    /// Unset for an algorithm that no theory of levels covers.
    TheoryFactory levelTheory;
    /// The levels to record when the user names none, if they are not the instance's own.
    std::optional<LevelScale> levelScale;
    /// Whether a run ends once it meets the instance's bound.
    bool stopsWhenOptimal = false;
    /// The iterations without improvement after which a run restarts, unless the user chose restarts.
    std::int64_t restartStagnation = unlimited;
    /// The seconds of searching that preparing it took. They count against each run's time limit.
    double searchedSeconds = 0;
    /// What an automatic algorithm chose to do, for the user.
    QString description;
    Evaluation evaluation = Evaluation::Step;
    /// Of its individuals, if its runs keep a pedigree when they are watched.
    GeneLayout genes;
};

/// What an algorithm is prepared from. Preparing throws ParameterError for a setting that does not
/// suit the instance.
struct PlanRequest {
    std::shared_ptr<const Instance> instance;
    Settings settings;
    std::stop_token stop;
    /// Null unless a user's script has some of the operators.
    std::shared_ptr<const OwnOperators> own;

    /// Does searching that all runs share, and returns the seconds that it took. Once it has used a share of
    /// the runs' time limit, its token is stopped; the Cancelled that it then throws goes no further.
    double searchAhead(double share, const std::function<void(const std::stop_token&)>& search) const;

    template <class Concrete>
    std::shared_ptr<const Concrete> instanceAs() const {
        return {instance, &dynamic_cast<const Concrete&>(*instance)};
    }
};

/// An algorithm's entry in the catalog.
struct AlgorithmInfo {
    /// What its runs can show besides levels, convergence and solutions.
    struct Shows {
        /// Parents and their subproblem, if the problem has a SolutionSpace.
        bool recombination = false;
        /// It selects and reproduces, so on bit strings the theory of levels is about it.
        bool reproduction = false;
        /// Its genotypes are bit strings, whatever the problem's own are.
        bool bitStrings = false;
        /// The table of a dynamic program.
        bool stages = false;
        /// A Pareto front, in the criteria that this gives.
        std::function<std::shared_ptr<const TwoCriteria>(const PlanRequest&)> front;
        /// Its individuals, and how each was made.
        bool population = false;
        /// A front in any two or three criteria.
        std::function<std::shared_ptr<const Criteria>(const PlanRequest&)> criteria;

        bool hasFront() const { return front || criteria; }
    };

    QString id;
    QString name;
    QString help;
    Parameters parameters;
    /// What an iteration is called on an axis.
    QString iterationName;
    /// The budget of a run that is given no limit. It is `unlimited` for an algorithm that ends by itself.
    std::int64_t defaultIterations = 1000;
    std::function<Plan(const PlanRequest&)> prepare;
    Shows shows;
    /// The setting that can name a user's script, if it has one.
    QString scriptKey;
    /// What suits this problem better than the defaults, which must stay as they were released. Forms begin
    /// with these.
    SettingTexts advised;
};

std::vector<AlgorithmInfo> operator+(std::vector<AlgorithmInfo> first,
                                     const std::vector<AlgorithmInfo>& second);

/// `init`, for an algorithm whose only start is a random one. Forms have no field for it.
Parameter randomStartParameter();

/// The entry `auto`: the best algorithm there is for a problem. Its runs end at a proved optimum.
AlgorithmInfo automaticAlgorithm(const QString& help, std::int64_t defaultIterations,
                                 std::function<Plan(const PlanRequest&)> prepare);

/// Prepares another algorithm for the same instance, with the given settings and otherwise its defaults.
Plan delegateTo(const AlgorithmInfo& algorithm, const SettingTexts& settings, const PlanRequest& request);

} // namespace evoscope
