#include "core/search/pareto/pareto_search.h"

#include "core/search/evolution/own_operators.h"
#include "core/search/genes.h"
#include "core/search/operators/mutation.h"
#include "core/search/pareto/gsemo.h"

namespace evoscope {
namespace {

/// A child takes the place of those that are no better, so the population can cross a plateau.
class PlainGsemo final : public ParetoSearch {
public:
    PlainGsemo(const ParetoSpace& space, RunState& run) : ParetoSearch(space, run) {}

    void start() override { found(1); }

    void step() override {
        const int parent = run().random().below(static_cast<int>(members().size()));
        ParetoMember& child = children_.front();
        child.digits = members()[parent].digits;
        if (Pedigree* pedigree = run().pedigree()) {
            pedigree->begin(&child, {.winner = parent});
        }
        run().countReproduction();
        finishChild(child, &child);
        if (std::ranges::any_of(members(),
                                [&child](const ParetoMember& own) { return own.dominates(child); })) {
            return;
        }
        survivors_.clear();
        for (int place = 1; const ParetoMember& own : members()) {
            if (!child.isNoWorseThan(own)) {
                survivors_.push_back(place);
            }
            ++place;
        }
        survivors_.push_back(0);
        keep(children_, survivors_);
    }

private:
    std::vector<ParetoMember> children_{1};
    Items survivors_;
};

ParetoSpace spaceOfSubsets(const std::shared_ptr<const TwoCriteria>& two, const Settings& settings) {
    const Genes genes{.length = two->length()};
    ParetoSpace space{.criteria = Criteria::of(two),
                      .operators =
                          operatorsOnDigits(genes, {.form = GeneLayout::Form::Bits, .length = genes.length})};
    // Subsets of all sizes, as the front has those.
    space.operators.create = [length = genes.length](Random& random) {
        Items digits(length);
        const double root = random.uniform();
        std::ranges::generate(digits, [&] { return static_cast<int>(random.chance(root * root)); });
        return digits;
    };
    space.operators.mutate = [sites = MutationSites(MutationLaw::from(settings, genes.length))](
                                 Items& digits, Random& random) mutable {
        std::ranges::for_each(sites.draw(random), [&digits](int site) { digits[site] = 1 - digits[site]; });
    };
    space.operators.cross = stringCrossover<Items>(settings, genes.length);
    space.evaluate = [two](ParetoMember& member) {
        CriteriaPoint point = two->ofZeros();
        std::vector<bool> bits(member.digits.size());
        for (int bit = 0; bit < std::ssize(bits); ++bit) {
            if (member.digits[bit] == 1) {
                point = two->flipped(bits, bit, point);
                bits[bit] = true;
            }
        }
        member.losses = lossesOf(point);
        member.violation = two->isAdmissible(point) ? 0 : member.losses[0];
        member.fitness = two->fitnessOf(point);
    };
    return space;
}

} // namespace

ParetoSource
ParetoSource::ofSubsets(const std::function<std::shared_ptr<const TwoCriteria>(const PlanRequest&)>& make) {
    return {
        .mutation = MutationLaw::parameters(),
        .crossover = stringCrossoverParameters("uniform"),
        .criteria = [make](const PlanRequest& request) { return Criteria::of(make(request)); },
        .space =
            [make](const PlanRequest& request) { return spaceOfSubsets(make(request), request.settings); }};
}

AlgorithmInfo gsemoAlgorithm(const ParetoSource& source) {
    AlgorithmInfo algorithm =
        gsemoAlgorithm(std::function<std::shared_ptr<const TwoCriteria>(const PlanRequest&)>());
    algorithm.parameters = source.mutation;
    algorithm.defaultIterations = 200'000;
    algorithm.shows.criteria = source.criteria;
    algorithm.prepare = [make = source.space](const PlanRequest& request) {
        const ParetoSpace space = make(request);
        constexpr int usualFront = 100;
        return ParetoSearch::planOf(
            space, usualFront, [space](RunState& run) { return std::make_unique<PlainGsemo>(space, run); });
    };
    return algorithm;
}

Plan ParetoSearch::planOf(const ParetoSpace& space, int members,
                          std::function<std::unique_ptr<Search>(RunState&)> newSearch) {
    return {.newSearch = std::move(newSearch),
            .bytesPerRun = members * (space.operators.genotypeBytes + sizeof(ParetoMember)),
            .measures = frontMeasures(),
            .evaluation = Evaluation::Objective,
            .genes = space.operators.layout};
}

void ParetoSearch::evaluate(ParetoMember& member) {
    run_.countEvaluation();
    space_.evaluate(member);
    if (run_.report(member.fitness) || best_.empty()) {
        best_ = member.digits;
    }
}

void ParetoSearch::found(int count) {
    for (int slot = 0; slot < count; ++slot) {
        ParetoMember member{.digits = operators().first(run_, knownTaken_)};
        evaluate(member);
        if (Pedigree* pedigree = run_.pedigree()) {
            if (slot == 0) {
                pedigree->clear();
            }
            pedigree->addFounder(slot, operators().genome(member.digits), member.fitness);
        }
        members_.resize(slot);
        members_.push_back(std::move(member));
    }
}

void ParetoSearch::finishChild(ParetoMember& child, Pedigree::Draft draft) {
    Pedigree* const pedigree = run_.pedigree();
    operators().mutate(child.digits, run_.random());
    if (pedigree != nullptr) {
        pedigree->add(draft, Birth::Step::Kind::Mutation, operators().genome(child.digits));
    }
    evaluate(child);
    if (pedigree != nullptr) {
        pedigree->finish(draft, operators().genome(child.digits), child.fitness);
    }
}

void ParetoSearch::keep(std::vector<ParetoMember>& children, std::span<const int> survivors) {
    if (Pedigree* pedigree = run_.pedigree()) {
        pedigree->keep(survivors);
    }
    std::vector<ParetoMember> next;
    next.reserve(survivors.size());
    for (const int place : survivors) {
        next.push_back(
            std::move(place < std::ssize(children) ? children[place] : members_[place - children.size()]));
    }
    members_ = std::move(next);
}

std::span<const double> ParetoSearch::population() const {
    fitness_.resize(members_.size());
    std::ranges::transform(members_, fitness_.begin(), &ParetoMember::fitness);
    return fitness_;
}

std::vector<const ParetoMember*> ParetoSearch::front() const {
    std::vector<const ParetoMember*> all;
    std::ranges::transform(members_, std::back_inserter(all), [](const ParetoMember& own) { return &own; });
    std::ranges::stable_sort(all, {}, &ParetoMember::losses);
    std::vector<const ParetoMember*> kept;
    for (const ParetoMember* own : all) {
        // With two criteria, only the last can dominate it.
        const auto rivals = std::span(kept).last(
            space_.criteria->names.size() == 2 ? std::min<std::size_t>(kept.size(), 1) : kept.size());
        if (own->violation == 0 && std::ranges::none_of(rivals, [own](const ParetoMember* other) {
                return other->isNoWorseThan(*own);
            })) {
            kept.push_back(own);
        }
    }
    return kept;
}

void ParetoSearch::measure(std::span<double> values) const {
    std::vector<Losses> points;
    std::ranges::transform(front(), std::back_inserter(points), &ParetoMember::losses);
    values[0] = static_cast<double>(points.size());
    values[1] = space_.criteria->hypervolume(points);
}

std::shared_ptr<const RunDetail> ParetoSearch::detail() const {
    auto picture = std::make_shared<FrontDetail>();
    picture->criteria = space_.criteria;
    for (const ParetoMember* own : front()) {
        picture->points.push_back(own->losses);
        picture->solutions.push_back(operators().decode(own->digits).items);
    }
    return picture;
}

} // namespace evoscope
