#include "core/search/combinatorial/improvement.h"

#include "core/base/tr.h"
#include "core/search/combinatorial/combinatorial.h"
#include "core/search/lineage/item_births.h"
#include "core/search/operators/selection.h"
#include "core/search/recombination/crosser.h"

#include <algorithm>

namespace evoscope {
namespace {

class ImprovingSearch : public Search {
public:
    DeferredSolution best() const override { return std::bind_front(SolutionSpace::decode, best_); }

protected:
    ImprovingSearch(const Combinatorial& problem, RunState& run, const Settings& settings = {})
        : problem_(problem), run_(run), poll_(pollOf(run)), start_(problem.starter(settings)) {}

    const Combinatorial& problem() const { return problem_; }
    Random& random() { return run_.random(); }
    const Poll& poll() const { return poll_; }

    /// The next of the known solutions, or else a new one.
    Items create() {
        const Solution* known = run_.nextKnown(knownTaken_);
        return known != nullptr ? problem_.encode(*known) : start_(random());
    }

    double evaluate(const Items& items) {
        run_.countEvaluation();
        const double fitness = problem_.fitness(items);
        if (run_.report(fitness)) {
            best_ = items;
        }
        return fitness;
    }

private:
    const Combinatorial& problem_;
    RunState& run_;
    Poll poll_;
    std::function<Items(Random&)> start_;
    Items best_;
    std::size_t knownTaken_ = 0;
};

class RepeatedDescent final : public ImprovingSearch {
public:
    /// With no moves, each descent starts afresh.
    RepeatedDescent(const Combinatorial& problem, RunState& run, const Settings& settings)
        : ImprovingSearch(problem, run, settings), moves_(settings.integer("kick-moves")) {}

    void start() override {
        current_ = create();
        fitness_ = evaluate(current_);
    }

    void step() override {
        Items trial = moves_ == 0 ? create() : current_;
        problem().mutate(trial, moves_, random());
        problem().descend(trial, random(), poll());
        if (const double own = evaluate(trial); own >= fitness_ || moves_ == 0) {
            fitness_ = own;
            current_ = std::move(trial);
        }
    }

    std::span<const double> population() const override { return {&fitness_, 1}; }

private:
    int moves_;
    Items current_;
    double fitness_ = 0;
};

/// A child takes its better parent's place, so lines of descent stay apart; only a gain from recombination
/// spreads. Now and then the least fit member gives way to a newcomer.
class RecombiningMemetic final : public ImprovingSearch {
public:
    RecombiningMemetic(const Combinatorial& problem, RunState& run, Crosser& crosser)
        : ImprovingSearch(problem, run), crosser_(crosser), births_(run, GeneLayout::of(problem)) {}

    void start() override {
        Items items = create();
        fitness_ = {evaluate(items)};
        births_.clear();
        births_.addFounder(0, items, fitness_.front());
        members_ = {std::move(items)};
    }

    void step() override {
        const int count = static_cast<int>(members_.size());
        if (count < mostMembers || ++steps_ % newcomerPeriod == 0) {
            admitNewcomer(count < mostMembers ? count : findWorst(fitness_));
            return;
        }
        const int first = random().below(count);
        const int second = (first + 1 + random().below(count - 1)) % count;
        const int better = fitness_[first] >= fitness_[second] ? first : second;
        Items child = crosser_.cross(members_[first], members_[second]);
        const bool gained = evaluate(child) > fitness_[better];
        const int slot = gained ? better : first;
        if (gained) {
            births_.begin({{.winner = first}, {.winner = second}});
            births_.add(Birth::Step::Kind::Blend, child);
        } else {
            child = members_[slot];
            problem().mutate(child, 1 + random().below(4), random());
            births_.begin({{.winner = slot}});
            births_.add(Birth::Step::Kind::Mutation, child);
        }
        problem().intensify(child, random(), poll());
        const double own = evaluate(child);
        births_.finish(child, own);
        if (own >= fitness_[slot]) {
            births_.replace(slot);
            fitness_[slot] = own;
            members_[slot] = std::move(child);
        }
    }

    std::span<const double> population() const override { return fitness_; }

private:
    static constexpr int mostMembers = 8;
    static constexpr int newcomerPeriod = 16;

    void admitNewcomer(int slot) {
        Items items = create();
        problem().intensify(items, random(), poll());
        const double own = evaluate(items);
        members_.resize(std::max<std::size_t>(members_.size(), slot + 1));
        fitness_.resize(members_.size());
        births_.addFounder(slot, items, own);
        members_[slot] = std::move(items);
        fitness_[slot] = own;
    }

    Crosser& crosser_;
    ItemBirths births_;
    std::vector<Items> members_;
    std::vector<double> fitness_;
    std::int64_t steps_ = 0;
};

Plan prepareDescent(const PlanRequest& request) {
    const auto problem = request.instanceAs<Combinatorial>();
    const double searched = problem->getReady(request);
    return {.newSearch =
                [problem, settings = request.settings](RunState& run) {
                    return std::make_unique<RepeatedDescent>(*problem, run, settings);
                },
            .bytesPerRun = 1000 + (16.0 * problem->size()),
            .searchedSeconds = searched,
            .evaluation = Evaluation::Descent};
}

} // namespace

AlgorithmInfo repeatedDescent() {
    return {.id = "local-search",
            .name = Tr::phrase("Local search"),
            .help = Tr::tr("Each iteration descends to a local optimum, from a mutant of the last one or "
                           "from a new solution."),
            .parameters = {{.key = "kick-moves",
                            .label = Tr::tr("Kick moves"),
                            .help = Tr::tr("The random moves between descents; a result that is worse is "
                                           "dropped. With 0, each descent starts afresh."),
                            .initial = "2",
                            .minimum = 0,
                            .maximum = 1000},
                           Combinatorial::startParameter()},
            .iterationName = Tr::tr("Descent"),
            .prepare = prepareDescent};
}

AlgorithmInfo automaticRecombination(const QString& method) {
    AlgorithmInfo algorithm = automaticAlgorithm(
        Tr::tr("A small population improved by %1, with optimal recombination.").arg(method), 300,
        [method](const PlanRequest& request) {
            const auto problem = request.instanceAs<Combinatorial>();
            const double searched = problem->getReady(request);
            Plan plan =
                planWithCrosser(request, {.nodeLimit = 200}, [problem](RunState& run, Crosser& crosser) {
                    return std::make_unique<RecombiningMemetic>(*problem, run, crosser);
                });
            plan.bytesPerRun = 1000 + (64.0 * problem->size());
            plan.restartStagnation = 400;
            plan.description = withArguments(Tr::phrase("Optimal recombination with %1"), {method});
            plan.evaluation = Evaluation::Descent;
            plan.searchedSeconds = searched;
            plan.genes = GeneLayout::of(*problem);
            return plan;
        });
    algorithm.shows.recombination = true;
    algorithm.shows.population = true;
    return algorithm;
}

} // namespace evoscope
