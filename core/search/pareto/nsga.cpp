#include "core/base/tr.h"
#include "core/search/evolution/algorithms.h"
#include "core/search/pareto/pareto_search.h"

namespace evoscope {
namespace {

using Contenders = std::vector<const ParetoMember*>;

/// The lesser is the better.
struct Standing {
    int front = 0;
    /// Minus the sides of the box that its neighbours on its front leave it, each as a share of the front's.
    double crowding = 0;

    auto operator<=>(const Standing&) const = default;
};

/// In ascending order nobody is dominated by a later one, so each joins the first front that does not beat
/// it.
std::vector<Items> frontsOf(const Contenders& all) {
    Items order = firstNumbers(static_cast<int>(all.size()));
    std::ranges::stable_sort(order, {},
                             [&all](int own) { return std::tie(all[own]->violation, all[own]->losses); });
    std::vector<Items> fronts;
    for (const int own : order) {
        const auto home = std::ranges::partition_point(fronts, [&](const Items& front) {
            return std::ranges::any_of(front.rbegin(), front.rend(),
                                       [&](int other) { return all[other]->dominates(*all[own]); });
        });
        (home == fronts.end() ? fronts.emplace_back() : *home).push_back(own);
    }
    return fronts;
}

std::vector<Standing> standingsOf(const Contenders& all, std::size_t criteria) {
    std::vector<Standing> standings(all.size());
    for (int number = 0; Items & front : frontsOf(all)) {
        std::ranges::for_each(front, [&](int own) { standings[own].front = number; });
        ++number;
        for (std::size_t criterion = 0; criterion < criteria; ++criterion) {
            const auto loss = [&](int own) { return all[own]->losses[criterion]; };
            std::ranges::stable_sort(front, {}, loss);
            const double range = loss(front.back()) - loss(front.front());
            for (std::size_t at = 1; at + 1 < front.size() && range > 0; ++at) {
                standings[front[at]].crowding -= (loss(front[at + 1]) - loss(front[at - 1])) / range;
            }
            standings[front.front()].crowding = standings[front.back()].crowding = -infinity;
        }
    }
    return standings;
}

class Nsga final : public ParetoSearch {
public:
    Nsga(const ParetoSpace& space, int size, double crossoverRate, RunState& run)
        : ParetoSearch(space, run),
          size_(size),
          crossoverRate_(crossoverRate),
          criteria_(space.criteria->names.size()) {}

    void start() override {
        children_.clear();
        found(size_);
        standings_ = standingsOf(contenders(), criteria_);
    }

    void step() override {
        children_.clear();
        while (std::ssize(children_) < size_) {
            breed();
        }
        const std::vector<Standing> all = standingsOf(contenders(), criteria_);
        Items survivors = firstNumbers(2 * size_);
        std::ranges::stable_sort(survivors, {}, [&all](int own) { return all[own]; });
        survivors.resize(size_);
        std::ranges::transform(survivors, standings_.begin(), [&all](int own) { return all[own]; });
        keep(children_, survivors);
    }

private:
    /// The children, and then the members.
    Contenders contenders() const {
        Contenders all;
        for (const std::vector<ParetoMember>* group : {&children_, &members()}) {
            std::ranges::transform(*group, std::back_inserter(all),
                                   [](const ParetoMember& own) { return &own; });
        }
        return all;
    }

    void breed() {
        Pedigree* const pedigree = run().pedigree();
        Random& random = run().random();
        std::array<ParetoMember, 2> pair;
        for (ParetoMember& child : pair) {
            const int first = random.below(size_);
            const int second = random.below(size_);
            const int parent = standings_[second] < standings_[first] ? second : first;
            child.digits = members()[parent].digits;
            if (pedigree != nullptr) {
                pedigree->begin(&child, {.winner = parent, .rule = ParentDraw::Rule::ByFront});
            }
        }
        const bool crosses = operators().cross && random.chance(crossoverRate_);
        const int born = crosses ? operators().cross(pair[0].digits, pair[1].digits, random) : 2;
        if (pedigree != nullptr && crosses) {
            pedigree->pair(pair.data(), &pair[1]);
            std::ranges::for_each(pair, [&](const ParetoMember& child) {
                pedigree->add(&child, Birth::Step::Kind::Blend, operators().genome(child.digits));
            });
        }
        run().countReproduction();
        for (ParetoMember& child :
             std::span(pair).first(std::min<std::size_t>(born, size_ - children_.size()))) {
            finishChild(child, &child);
            children_.push_back(std::move(child));
        }
    }

    int size_;
    double crossoverRate_;
    std::size_t criteria_;
    std::vector<Standing> standings_;
    std::vector<ParetoMember> children_;
};

} // namespace

AlgorithmInfo nsgaAlgorithm(const ParetoSource& source) {
    Parameter population = populationParameter(2);
    population.maximum = 10'000; // sorting into fronts takes the square of it
    const auto prepare = [make = source.space](const PlanRequest& request) {
        const ParetoSpace space = make(request);
        const int size = request.settings.integer("population");
        return ParetoSearch::planOf(
            space, 2 * size,
            [space, size, rate = request.settings.number("crossover-rate").value_or(0)](RunState& run) {
                return std::make_unique<Nsga>(space, size, rate, run);
            });
    };
    return {.id = "nsga-ii",
            .name = Tr::phrase("NSGA-II"),
            .help = Tr::tr(
                "A GA for several objectives. It sorts parents and children into fronts and keeps the best "
                "fronts. From the last front that it needs, it keeps the least crowded individuals."),
            .parameters = Parameters{population, randomStartParameter()} + source.crossover + source.mutation,
            .iterationName = Tr::tr("Generation"),
            .prepare = prepare,
            .shows = {.population = true, .criteria = source.criteria}};
}

} // namespace evoscope
