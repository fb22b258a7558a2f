#include "core/problems/linear/automatic/model_solver.h"

#include "core/base/tr.h"
#include "core/problems/linear/automatic/model_moves.h"
#include "core/problems/linear/automatic/specialist.h"
#include "core/problems/linear/linear_problem.h"
#include "core/search/lineage/item_births.h"
#include "core/search/operators/selection.h"
#include "core/search/recombination/crosser.h"
#include "core/solvers/presolve.h"

namespace evoscope {
namespace {

constexpr double mostWorkOfCrossing = 1e8;

/// The first iteration presolves the model. Each later one makes a move: of those that are possible, the one
/// that has had least work for its share. A move's share rises when it finds a better solution, and sinks
/// back when it does not. The best solutions so far are the population.
class ModelSolver final : public Search {
public:
    ModelSolver(const LinearProblem& problem, double timeLimit, RunState& run, Crosser& crosser)
        : problem_(problem),
          scale_(problem.scale()),
          timeLimit_(timeLimit),
          run_(run),
          crosser_(crosser),
          births_(run, GeneLayout::of(problem)) {}

    void start() override {
        moves_.reset();
        specialist_.reset();
        reduced_.reset();
        elite_.clear();
        fitness_.clear();
        births_.clear();
        admit({});
        if (std::size_t none = 0; const Solution* known = run_.nextKnown(none)) {
            admit(problem_.encode(*known));
        }
    }

    void step() override {
        run_.countEvaluation();
        if (!reduced_) {
            prepare();
            return;
        }
        Move& move = nextMove();
        const double before = run_.bestSinceRestart();
        now_ = move.spent;
        const double work = move.make();
        move.account(work, run_.bestSinceRestart() > before);
        if (hasProof() && !isFeasible()) {
            refuse();
        }
    }

    StopReason completion() override { return hasProof() ? StopReason::Optimal : StopReason::None; }
    std::span<const double> population() const override { return fitness_; }
    DeferredSolution best() const override { return std::bind_front(SolutionSpace::decode, best_); }

    double provedBound() const override {
        if (hasProof()) {
            return scale_.objectiveOf(run_.bestFitness());
        }
        const double least = leastReducedCost();
        if (std::isnan(least)) {
            return noValue;
        }
        const double rounding = 1e-12 * (std::abs(least) + std::abs(reduced_->fixedCost));
        const double highest = -least - reduced_->fixedCost + rounding;
        return scale_.objectiveOf(scale_.integral ? std::floor(highest) : highest);
    }

private:
    struct Move {
        double share = 1;
        std::function<bool()> isPossible;
        /// Returns its work.
        std::function<double()> make;
        /// Multiplies the share.
        double luck = 1;
        /// Its work so far, each part divided by the share that it then had.
        double spent = 0;

        /// A success doubles its luck, and about four failures undo that. The limits starve no move.
        void account(double work, bool hasGained) {
            constexpr double mostLuck = 4;
            constexpr double leastLuck = 0.5;
            constexpr double afterFailure = 0.85;
            luck = hasGained ? std::min(2 * luck, mostLuck) : std::max(afterFailure * luck, leastLuck);
            spent += work / (share * luck);
        }
    };

    static constexpr std::size_t eliteSize = 8;
    // Shares of the work, where an ordinary move has 1. The LP comes first, as most moves wait for it. A walk
    // and a recombination seldom gain once the LP guides the others.
    static constexpr double relaxationShare = 10;
    static constexpr double specialistShare = 4;
    static constexpr double recombinationShare = 0.5;
    static constexpr double walkShare = 0.3;
    // Work is counted in about a nanosecond's worth.
    static constexpr double workOfSpecialistStep = 5e6;

    [[noreturn]] static void refuse() {
        throw InputError(
            Tr::tr("There is no feasible solution: no choice of zeros and ones satisfies all rows."));
    }

    /// A move that has to wait saves up no work meanwhile.
    Move& nextMove() {
        Move* next = nullptr;
        for (Move& move : schedule_) {
            if (!move.isPossible()) {
                move.spent = std::max(move.spent, now_);
            } else if (next == nullptr || move.spent < next->spent) {
                next = &move;
            }
        }
        return *next;
    }

    /// A bound on the cost of the presolved model, or no value.
    double leastReducedCost() const {
        if (moves_ && moves_->relaxation().isSolved()) {
            return static_cast<double>(moves_->relaxation().bound().value);
        }
        return specialist_ ? specialist_->bound() : noValue;
    }

    bool isFeasible() const { return run_.bestSinceRestart() >= scale_.feasibleFrom; }
    bool hasProof() const {
        return reduced_ && (reduced_->free.empty() || (specialist_ && specialist_->hasProved()) ||
                            (moves_ && moves_->hasProved()));
    }

    void prepare() {
        std::optional<ReducedModel> reduced = presolve(problem_.model(), pollOf(run_));
        if (!reduced) {
            refuse();
        }
        reduced_ = std::make_unique<const ReducedModel>(*std::move(reduced));
        const BinaryModel& model = reduced_->model;
        admit(reduced_->ones);
        if (reduced_->free.empty()) {
            if (!isFeasible()) {
                refuse();
            }
            return;
        }
        schedule_.clear();
        now_ = 0;
        specialist_ = Specialist::forModel(model, run_, timeLimit_);
        if (specialist_) {
            addMove(specialistShare, [] { return true; }, [this] { return askSpecialist(); });
        }
        if (!specialist_ || !specialist_->suffices()) {
            moves_ = std::make_unique<ModelMoves>(model, run_.random(), pollOf(run_),
                                                  [this](const Items& ones) { admit(reduced_->lift(ones)); });
            if (isFeasible()) {
                moves_->keep(
                    reduced_->project(elite_[std::ranges::max_element(fitness_) - fitness_.begin()]));
            }
            scheduleMoves(*moves_);
        }
    }

    void addMove(double share, std::function<bool()> isPossible, std::function<double()> make) {
        schedule_.push_back({share, std::move(isPossible), std::move(make)});
    }

    void scheduleMoves(ModelMoves& moves) {
        const auto always = [] { return true; };
        const auto beforeLp = [&moves] { return moves.relaxation().isOpen(); };
        const auto afterLp = [&moves] { return !moves.relaxation().isOpen(); };
        const auto withLp = [&moves] { return moves.relaxation().isSolved(); };
        const auto withSolution = [this] { return isFeasible(); };
        const auto withParents = [this] {
            return elite_.size() > 1 && std::ranges::min(fitness_) >= scale_.feasibleFrom;
        };
        addMove(walkShare, always, [&moves] { return moves.walk(); });
        addMove(relaxationShare, beforeLp, [&moves] { return moves.solveRelaxation(); });
        addMove(1, withLp, [&moves] { return moves.dive(); });
        addMove(1, withLp, [&moves] { return moves.solveCore(nullptr); });
        addMove(1, withSolution, [&moves] { return moves.solveRegion(); });
        addMove(recombinationShare, withParents, [this] { return recombine(); });
        addMove(1, afterLp, [&moves] { return moves.solveWhole(); });
    }

    double askSpecialist() {
        if (const std::optional<Items> ones = specialist_->advance()) {
            admit(reduced_->lift(*ones));
        }
        return workOfSpecialistStep;
    }

    /// Two of the elite, and then the second with the best and the LP's point.
    double recombine() {
        const auto count = static_cast<int>(elite_.size());
        const int first = run_.random().below(count);
        const int second = (first + 1 + run_.random().below(count - 1)) % count;
        const Items mate = reduced_->project(elite_[second]);
        const Child child = crosser_.cross(elite_[first], elite_[second], {});
        admit(child.items, {{.winner = first}, {.winner = second}});
        // Setting up passes over the model some 50 times, and the search grows as the square of what is free.
        const double work = (50 * problem_.model().workPerIteration()) +
                            std::min(mostWorkOfCrossing, 1e3 * child.subproblemSize * child.subproblemSize);
        return work + (moves_->relaxation().isSolved() ? moves_->solveCore(&mate) : 0);
    }

    /// It takes the place of an infeasible member, or of a worse one if the elite is full.
    void admit(const Items& items, std::initializer_list<ParentDraw> parents = {}) {
        run_.countEvaluation();
        const double fitness = problem_.fitness(items);
        if (moves_ && fitness >= scale_.feasibleFrom && fitness > run_.bestSinceRestart()) {
            moves_->keep(reduced_->project(items));
        }
        if (run_.report(fitness)) {
            best_ = items;
        }
        const int worst = elite_.empty() ? 0 : findWorst(fitness_);
        const bool grows = elite_.empty() || (elite_.size() < eliteSize &&
                                              std::min(fitness, fitness_[worst]) >= scale_.feasibleFrom);
        if ((!grows && fitness <= fitness_[worst]) || std::ranges::count(elite_, items) > 0) {
            return;
        }
        const int slot = grows ? static_cast<int>(elite_.size()) : worst;
        if (parents.size() == 0) {
            births_.addFounder(slot, items, fitness);
        } else {
            births_.begin(parents);
            births_.add(Birth::Step::Kind::Blend, items);
            births_.finish(items, fitness);
            births_.replace(slot);
        }
        if (grows) {
            elite_.push_back(items);
            fitness_.push_back(fitness);
        } else {
            elite_[slot] = items;
            fitness_[slot] = fitness;
        }
    }

    const LinearProblem& problem_;
    FitnessScale scale_;
    double timeLimit_;
    RunState& run_;
    Crosser& crosser_;
    ItemBirths births_;
    std::unique_ptr<const ReducedModel> reduced_;
    std::unique_ptr<Specialist> specialist_;
    std::unique_ptr<ModelMoves> moves_;
    std::vector<Move> schedule_;
    /// What the last move had spent before it was made.
    double now_ = 0;
    std::vector<Items> elite_;
    std::vector<double> fitness_;
    Items best_;
};

Plan prepareModelSolver(const PlanRequest& request) {
    const auto problem = request.instanceAs<LinearProblem>();
    const double timeLimit = request.settings.number("time-limit").value_or(infinity);
    Plan plan = planWithCrosser(request, {.nodeLimit = 50, .workLimit = mostWorkOfCrossing},
                                [problem, timeLimit](RunState& run, Crosser& crosser) {
                                    return std::make_unique<ModelSolver>(*problem, timeLimit, run, crosser);
                                });
    plan.bytesPerRun =
        1000 + (80.0 * static_cast<double>(problem->model().entries())) + (150.0 * problem->size());
    plan.description = Tr::phrase("Diving and recombination on the presolved model");
    plan.genes = GeneLayout::of(*problem);
    return plan;
}

} // namespace

AlgorithmInfo automaticModelAlgorithm() {
    AlgorithmInfo algorithm = automaticAlgorithm(
        Tr::tr(
            "It presolves the model, and hands a cover, packing or knapsack to that problem's solver. "
            "Otherwise it dives on the LP, and has GLPK recombine the best solutions with the LP's point."),
        300, prepareModelSolver);
    algorithm.shows.recombination = true;
    algorithm.shows.population = true;
    return algorithm;
}

} // namespace evoscope
