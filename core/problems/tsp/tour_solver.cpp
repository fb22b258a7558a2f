#include "core/problems/tsp/tour_solver.h"

#include "core/base/self_check.h"
#include "core/base/tr.h"
#include "core/base/worker_pool.h"
#include "core/problems/tsp/greedy_tour.h"
#include "core/problems/tsp/tour_breeding.h"
#include "core/problems/tsp/tour_walk.h"
#include "core/problems/tsp/tsp.h"
#include "core/search/lineage/item_births.h"
#include "core/search/recombination/crosser.h"

namespace evoscope {
namespace {

/// Populations have their bounds, whatever the size of the instance.
int mostToursFor(int cities) {
    return std::clamp(10'000'000 / cities, 10, 300);
}

/// First one tour is kicked and improved by Lin and Kernighan's moves, which gives a good answer soon. Then
/// populations, each larger than the last, evolve by edge assembly until they have converged. The record is
/// recombined with their best tours. Threads share out the tours of an iteration, each with a seed of its
/// own.
class TourSolver final : public Search {
public:
    TourSolver(const Tsp& tsp, RunState& run, Crosser& crosser)
        : tsp_(tsp),
          distances_(tsp.distances()),
          candidates_(tsp.candidates()),
          run_(run),
          crosser_(crosser),
          poll_(pollOf(run)),
          births_(run, GeneLayout::of(tsp)),
          pool_(std::min(run.threads(), mostWorkers)),
          assemblies_(pool_.size(), EdgeAssembly(distances_, candidates_, true)) {}

    void start() override {
        const Items tour = tsp_.successors().next.empty()
                               ? tsp_.closed(greedyTour(distances_, candidates_, 0, run_.random(), [] {}))
                               : tsp_.successors().patched(distances_);
        wanted_ = 0;
        kicks_ = 0;
        walk_.reset();
        beginPopulation();
        const Solution* known = run_.nextKnown(knownTaken_);
        addMember(known != nullptr ? tsp_.closed(tsp_.encode(*known)) : tour);
    }

    void step() override {
        if (kicks_ < kicksPerCity * tsp_.size()) {
            kickFirstTour();
        } else if (std::ssize(members_) < wanted_) {
            addFounders();
        } else if (idle_ < 2 * patience) {
            breedGeneration();
        } else {
            recombineRecord();
            beginPopulation();
            addFounders();
        }
    }

    std::span<const double> population() const override {
        return fitness_.empty() ? std::span(&bestFitness_, 1) : fitness_;
    }
    DeferredSolution best() const override { return std::bind_front(SolutionSpace::decode, best_); }

private:
    static constexpr int mostWorkers = 8;
    /// Beyond this, a population gains faster than kicks do.
    static constexpr double kicksPerCity = 0.5;
    /// Generations in which less than a tenth of the tours gain, after which cycles are taken in groups, and
    /// after as many more it ends.
    static constexpr int patience = 4;

    double evaluate(const Items& tour) {
        run_.countEvaluation();
        Items items = tsp_.opened(tour);
        const double fitness = tsp_.fitness(items);
        if (run_.report(fitness)) {
            best_ = std::move(items);
            bestFitness_ = fitness;
        }
        return fitness;
    }

    void beginPopulation() {
        wanted_ = std::min(wanted_ == 0 ? 10 : 3 * wanted_, mostToursFor(tsp_.size()));
        members_.clear();
        fitness_.clear();
        census_.reset();
        births_.clear();
        idle_ = generation_ = 0;
    }

    void addMember(const Items& tour) {
        fitness_.push_back(evaluate(tour));
        if (births_.isWatched()) {
            births_.addFounder(static_cast<int>(members_.size()), tsp_.opened(tour), fitness_.back());
        }
        members_.emplace_back(tour);
    }

    void replaceMember(int slot, PlacedTour tour, double fitness, std::initializer_list<ParentDraw> parents) {
        if (births_.isWatched()) {
            const Items items = tsp_.opened(tour.cities);
            births_.begin(parents);
            births_.add(parents.size() == 2 ? Birth::Step::Kind::Blend : Birth::Step::Kind::Improvement,
                        items);
            births_.finish(items, fitness);
            births_.replace(slot);
        }
        members_[slot] = std::move(tour);
        fitness_[slot] = fitness;
    }

    void kickFirstTour() {
        if (!walk_) {
            walk_.emplace(distances_, candidates_, members_.front().cities, true);
            walk_->descendEverywhere(poll_);
        } else {
            const int kicks = std::clamp(tsp_.size() / 4, 20, 1000);
            walk_->iterate(kicks, run_.random(), poll_);
            kicks_ += kicks;
        }
        replaceMember(0, PlacedTour(walk_->tour()), evaluate(walk_->tour()),
                      {{.winner = 0, .rule = ParentDraw::Rule::NoChoice}});
    }

    /// Calls `work` for each index with a stream of its own.
    void inParallel(std::size_t count, const std::function<void(int index, int worker, Random&)>& work) {
        const std::uint64_t seed = run_.random().bits();
        pool_.forEach(static_cast<int>(count), [&](int index, int worker) {
            Random random(seedOfRun(seed, index));
            work(index, worker, random);
        });
    }

    /// Cheap descents from noisy starts: edge assembly needs variety more than it needs short tours.
    void addFounders() {
        std::vector<Items> tours(std::min<std::size_t>(wanted_ - members_.size(), std::max(2, wanted_ / 4)));
        inParallel(tours.size(), [&](int index, int /*worker*/, Random& random) {
            TourWalk walk(distances_, candidates_,
                          tsp_.closed(greedyTour(distances_, candidates_, 1, random, poll_)), false);
            walk.descendEverywhere(poll_);
            tours[index] = walk.tour();
        });
        std::ranges::for_each(tours, std::bind_front(&TourSolver::addMember, this));
    }

    /// In a random order each tour is crossed with the next, and a shorter child takes its place.
    void breedGeneration() {
        if (!census_) {
            census_.emplace(members_, tsp_.isDirected());
        }
        Items order = firstNumbers(wanted_);
        run_.random().shuffle(order);
        std::vector<Offspring> children(order.size() - 1);
        inParallel(children.size(), [&](int index, int worker, Random& random) {
            children[index] = breed(assemblies_[worker], members_[order[index]], members_[order[index + 1]],
                                    *census_, idle_ >= patience, random, poll_);
        });
        int improved = 0;
        for (std::size_t index = 0; index < children.size(); ++index) {
            auto& [tour, changes] = children[index];
            double fitness = fitness_[order[index]];
            for (const EdgeAssembly::Change& change : changes) {
                census_->apply(change);
                fitness += change.gain;
            }
            checkIncremental("length of a child", [&] {
                return agreeClosely(fitness, tsp_.fitness(tsp_.opened(children[index].tour.cities)));
            });
            if (fitness > run_.bestSinceRestart() || (births_.isWatched() && !changes.empty())) {
                fitness = evaluate(tour.cities);
            } else {
                run_.countEvaluation();
            }
            if (!changes.empty()) {
                replaceMember(order[index], std::move(tour), fitness,
                              {{.winner = order[index]}, {.winner = order[index + 1]}});
                ++improved;
            }
        }
        const bool isIdle = improved * 10 < wanted_;
        const int sinceStage = idle_ % patience;
        idle_ += isIdle ? 1 : -sinceStage;
        if (++generation_ % 16 == 1) {
            recombineRecord();
        }
    }

    void recombineRecord() {
        const PlacedTour& mate = members_[std::ranges::max_element(fitness_) - fitness_.begin()];
        evaluate(tsp_.closed(crosser_.cross(best_, tsp_.opened(mate.cities))));
    }

    const Tsp& tsp_;
    const Distances& distances_;
    const IndexLists& candidates_;
    RunState& run_;
    std::size_t knownTaken_ = 0;
    Crosser& crosser_;
    Poll poll_;
    ItemBirths births_;
    WorkerPool pool_;
    /// One for each worker.
    std::vector<EdgeAssembly> assemblies_;
    std::optional<TourWalk> walk_;
    int kicks_ = 0;
    /// Closed, as Tsp::closed() makes them.
    std::vector<PlacedTour> members_;
    std::vector<double> fitness_;
    std::optional<EdgeCensus> census_;
    int wanted_ = 0;
    int generation_ = 0;
    int idle_ = 0;
    Items best_;
    double bestFitness_ = 0;
};

Plan prepareTourSolver(const PlanRequest& request) {
    const auto tsp = request.instanceAs<Tsp>();
    tsp->candidates(request.stop);
    Plan plan = planWithCrosser(request, {.nodeLimit = 50}, [tsp](RunState& run, Crosser& crosser) {
        return std::make_unique<TourSolver>(*tsp, run, crosser);
    });
    plan.bytesPerRun = 1000 + ((200 + (4.0 * mostToursFor(tsp->size()))) * tsp->size());
    plan.description = Tr::phrase("Lin–Kernighan moves, then edge assembly");
    plan.evaluation = Evaluation::Descent;
    plan.genes = GeneLayout::of(*tsp);
    return plan;
}

} // namespace

AlgorithmInfo automaticTourAlgorithm() {
    AlgorithmInfo algorithm = automaticAlgorithm(Tr::tr("Lin–Kernighan moves on one tour, and then ever "
                                                        "larger populations with edge assembly crossover."),
                                                 300, prepareTourSolver);
    algorithm.shows.recombination = true;
    algorithm.shows.population = true;
    return algorithm;
}

} // namespace evoscope
