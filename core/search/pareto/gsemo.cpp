#include "core/search/pareto/gsemo.h"

#include "core/base/tr.h"
#include "core/search/lineage/pedigree.h"
#include "core/search/operators/mutation.h"
#include "core/search/pareto/criteria.h"

#include <algorithm>

namespace evoscope {
namespace {

struct GsemoScheme {
    std::shared_ptr<const TwoCriteria> criteria;
    MutationLaw mutation;
    bool startsAtRandom = false;
    std::shared_ptr<const Criteria> units;
};

Genome genomeOf(const std::vector<bool>& chosen) {
    BitString bits(static_cast<int>(chosen.size()));
    for (int bit = 0; bit < bits.size(); ++bit) {
        if (chosen[bit]) {
            bits.flip(bit);
        }
    }
    return Genome(std::move(bits));
}

class Gsemo final : public Search {
public:
    Gsemo(const GsemoScheme& scheme, RunState& run)
        : scheme_(scheme), criteria_(*scheme.criteria), sites_(scheme.mutation), run_(run) {}

    void start() override {
        run_.countEvaluation();
        Member first{.point = criteria_.ofZeros(), .bits = std::vector<bool>(criteria_.length())};
        for (int bit = 0; scheme_.startsAtRandom && bit < criteria_.length(); ++bit) {
            if (run_.random().chance(0.5)) {
                flip(first, bit);
            }
        }
        members_.clear();
        if (Pedigree* pedigree = run_.pedigree()) {
            pedigree->clear();
            pedigree->begin(this);
            pedigree->finish(this, genomeOf(first.bits), criteria_.fitnessOf(first.point));
        }
        admit(std::move(first));
    }

    /// The child is made in its parent's place, and copied only if it survives.
    void step() override {
        run_.countEvaluation();
        run_.countReproduction();
        Member& parent = members_[run_.random().below(static_cast<int>(members_.size()))];
        const CriteriaPoint before = parent.point;
        const std::span<const int> sites = sites_.draw(run_.random());
        std::ranges::for_each(sites, [&](int bit) { flip(parent, bit); });
        Member child{.point = std::exchange(parent.point, before)};
        if (Pedigree* pedigree = run_.pedigree()) {
            const Genome genes = genomeOf(parent.bits);
            pedigree->begin(this, {.winner = static_cast<int>(&parent - members_.data())});
            pedigree->add(this, Birth::Step::Kind::Mutation, genes);
            pedigree->finish(this, genes, criteria_.fitnessOf(child.point));
        }
        const bool survives = !isDominated(child.point);
        if (survives) {
            child.bits = parent.bits;
        }
        std::ranges::for_each(sites, [&parent](int bit) { parent.bits[bit].flip(); });
        if (survives) {
            admit(std::move(child));
        }
    }

    std::span<const double> population() const override {
        fitness_.resize(members_.size());
        std::ranges::transform(members_, fitness_.begin(),
                               [this](const Member& member) { return criteria_.fitnessOf(member.point); });
        return fitness_;
    }

    DeferredSolution best() const override {
        return [bits = best_] {
            Solution solution;
            for (int bit = 0; bit < std::ssize(bits); ++bit) {
                if (bits[bit]) {
                    solution.items.push_back(bit + 1);
                }
            }
            return solution;
        };
    }

    void measure(std::span<double> values) const override {
        std::vector<Losses> points;
        for (const Member& member : members_) {
            if (criteria_.isAdmissible(member.point)) {
                points.push_back(lossesOf(member.point));
            }
        }
        values[0] = static_cast<double>(members_.size());
        values[1] = scheme_.units->hypervolume(points);
    }

    std::shared_ptr<const RunDetail> detail() const override {
        auto picture = std::make_shared<FrontPicture>();
        picture->criteria = scheme_.criteria;
        std::ranges::transform(members_, std::back_inserter(picture->points), &Member::point);
        return picture;
    }

private:
    struct Member {
        CriteriaPoint point;
        std::vector<bool> bits;
    };

    void flip(Member& member, int bit) const {
        member.point = criteria_.flipped(member.bits, bit, member.point);
        member.bits[bit].flip();
    }

    /// Or equalled. The members rise in the first criterion, and so fall in the second.
    bool isDominated(CriteriaPoint point) const {
        if (!criteria_.isAdmissible(point) || !criteria_.isAdmissible(members_.front().point)) {
            return members_.front().point.first <= point.first;
        }
        const auto next = std::ranges::upper_bound(members_, point, {}, &Member::point);
        return next != members_.begin() && std::prev(next)->point.second <= point.second;
    }

    void admit(Member child) {
        if (run_.report(criteria_.fitnessOf(child.point)) || std::isinf(run_.bestFitness())) {
            best_ = child.bits;
        }
        const auto first = std::ranges::lower_bound(members_, child.point, {}, &Member::point);
        const auto last = std::find_if(first, members_.end(), [&](const Member& member) {
            return member.point.second < child.point.second && criteria_.isAdmissible(member.point);
        });
        if (Pedigree* pedigree = run_.pedigree()) {
            // The child is number 0, and the members follow.
            Items survivors = firstNumbers(static_cast<int>(members_.size()) + 1);
            survivors.erase(survivors.begin() + 1 + (first - members_.begin()),
                            survivors.begin() + 1 + (last - members_.begin()));
            std::rotate(survivors.begin(), survivors.begin() + 1,
                        survivors.begin() + 1 + (first - members_.begin()));
            pedigree->keep(survivors);
        }
        if (first == last) {
            members_.insert(first, std::move(child));
        } else {
            *first = std::move(child);
            members_.erase(first + 1, last);
        }
    }

    GsemoScheme scheme_;
    const TwoCriteria& criteria_;
    MutationSites sites_;
    RunState& run_;
    std::vector<Member> members_;
    std::vector<bool> best_;
    mutable std::vector<double> fitness_;
};

Parameters gsemoParameters() {
    Parameters parameters = MutationLaw::parameters();
    for (Parameter& parameter : parameters) {
        if (parameter.when.values.contains("point")) {
            parameter.initial = "1";
        }
    }
    parameters.push_back({.key = "init",
                          .label = Tr::tr("Start"),
                          .help = Tr::tr("The first individual."),
                          .type = Parameter::Type::Choice,
                          .initial = "zeros",
                          .choices = {{"zeros", Tr::tr("Nothing chosen")}, {"random", Tr::tr("Random")}}});
    return parameters;
}

} // namespace

AlgorithmInfo
gsemoAlgorithm(const std::function<std::shared_ptr<const TwoCriteria>(const PlanRequest&)>& make) {
    const auto prepare = [make](const PlanRequest& request) {
        const std::shared_ptr<const TwoCriteria> criteria = make(request);
        const GsemoScheme scheme{.criteria = criteria,
                                 .mutation = MutationLaw::from(request.settings, criteria->length()),
                                 .startsAtRandom = request.settings.text("init") == u"random",
                                 .units = Criteria::of(criteria)};
        return Plan{.newSearch = [scheme](RunState& run) { return std::make_unique<Gsemo>(scheme, run); },
                    .bytesPerRun = 50.0 * criteria->length(),
                    .measures = frontMeasures(),
                    .evaluation = Evaluation::Objective,
                    .genes = {.form = GeneLayout::Form::Bits, .length = criteria->length()}};
    };
    return {.id = "gsemo",
            .name = Tr::phrase("Two-criteria EA (GSEMO)"),
            .help = Tr::tr("Keeps every solution that no other beats on both criteria, and mutates a random "
                           "one. With point mutation it is SEMO."),
            .parameters = gsemoParameters(),
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = 1'000'000,
            .prepare = prepare,
            .shows = {.front = make, .population = true}};
}

} // namespace evoscope
