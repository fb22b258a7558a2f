#pragma once

#include "core/search/evolution/operators.h"
#include "core/search/lineage/pedigree.h"
#include "core/search/search.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace evoscope {

/// Genotypes with their fitness, stored apart so that selection reads fitness alone.
template <class Genotype>
struct Population {
    std::vector<Genotype> genotypes;
    std::vector<double> fitness;

    int size() const { return static_cast<int>(fitness.size()); }
    void resize(int count) {
        genotypes.resize(count);
        fitness.resize(count);
    }
    /// Takes the genotype's content, and leaves the old member's there as memory to use again.
    void replace(int index, Genotype& genotype, double itsFitness) {
        std::swap(genotypes[index], genotype);
        fitness[index] = itsFitness;
    }
};

/// What evolutionary algorithms share: a population drawn at the start, counted evaluations, and the
/// best genotype seen. Its operations also keep the pedigree of a run that is watched.
template <class Genotype>
class PopulationSearch : public Search {
public:
    void start() override {
        for (int index = 0; index < size_; ++index) {
            Genotype genotype = operators_.first(run_, knownTaken_);
            const double fitness = evaluate(genotype);
            current_.resize(std::max(current_.size(), index + 1));
            addFounder(index, genotype, fitness);
        }
    }

    StopReason completion() override {
        if (!operators_.isLocalOptimum) {
            return StopReason::None;
        }
        const Genotype& fittest =
            current_.genotypes[std::ranges::max_element(current_.fitness) - current_.fitness.begin()];
        return operators_.isLocalOptimum(fittest, run_) ? StopReason::LocalOptimum : StopReason::None;
    }

    std::span<const double> population() const override { return current_.fitness; }
    std::span<const Genotype> members() const { return current_.genotypes; }

    DeferredSolution best() const override {
        return [decode = operators_.decode, genotype = best_] { return decode(genotype); };
    }

protected:
    PopulationSearch(Operators<Genotype> operators, int size, RunState& run)
        : operators_(std::move(operators)), run_(run), size_(size) {}

    RunState& run() { return run_; }
    Random& random() { return run_.random(); }
    Population<Genotype>& current() { return current_; }
    const Operators<Genotype>& operators() const { return operators_; }

    /// Null unless the run is watched.
    Pedigree* pedigree() const { return run_.pedigree(); }

    /// Writes in it, if there is one.
    template <class Write>
    void note(const Write& write) {
        if (pedigree() != nullptr) [[unlikely]] {
            noteOutOfLine(write);
        }
    }

    /// Begins a child as a copy of a member, who was drawn at random.
    void copyParent(Genotype& child, int parent) {
        note([&](Pedigree& book) { book.begin(&child, {.winner = parent}); });
        child = current_.genotypes[parent];
    }

    /// The same with the member that a selection picks, whose place it returns.
    int selectParent(Genotype& child, const Selection& selection) {
        if (operators_.choose) [[unlikely]] {
            return copyChosenParent(child);
        }
        note([&](Pedigree& book) { book.begin(&child, selection.foresee(random())); });
        const int parent = selection.pick(random());
        child = current_.genotypes[parent];
        return parent;
    }

    void mutate(Genotype& genotype) {
        operators_.mutate(genotype, random());
        noteStep(genotype, Birth::Step::Kind::Mutation);
    }

    /// Crosses copies of two parents with probability `rate`. Returns the number of children.
    int recombine(Genotype& first, Genotype& second, double rate) {
        if (!operators_.cross) {
            return 2;
        }
        const bool crosses = random().chance(rate);
        if (pedigree() != nullptr) [[unlikely]] {
            return recombineWatched(first, second, crosses);
        }
        return crosses ? operators_.cross(first, second, random()) : 2;
    }

    [[gnu::always_inline]] double evaluate(Genotype& genotype) {
        run_.countEvaluation();
        const double fitness = operators_.evaluate(genotype);
        if (run_.report(fitness)) {
            best_ = genotype;
        }
        noteBirth(genotype, genotype, fitness);
        return fitness;
    }

    /// Puts the child born last in a member's place.
    void replace(int slot, Genotype& child, double fitness) {
        note([&](Pedigree& book) { book.replace(slot); });
        current_.replace(slot, child, fitness);
    }

    /// Undoes the last replace(), which has left the old member in `genotype`.
    void takeBack(int slot, Genotype& genotype, double fitness) {
        note([&](Pedigree& book) { book.takeBack(slot); });
        current_.replace(slot, genotype, fitness);
    }

    void addFounder(int slot, Genotype& genotype, double fitness) {
        note([&](Pedigree& book) { book.addFounder(slot, operators_.genome(genotype), fitness); });
        current_.replace(slot, genotype, fitness);
    }

    void noteStep(const Genotype& child, Birth::Step::Kind kind) {
        note([&](Pedigree& book) { book.add(&child, kind, operators_.genome(child)); });
    }

    /// `genes` are what has become of the child.
    void noteBirth(const Genotype& child, const Genotype& genes, double fitness) {
        note([&](Pedigree& book) { book.finish(&child, operators_.genome(genes), fitness); });
    }

private:
    // These stay out of the loops of a run that is not watched, and calls no script.
    [[gnu::noinline]] int copyChosenParent(Genotype& child) {
        const int parent = operators_.choose();
        note([&](Pedigree& book) {
            book.begin(&child, {.winner = parent, .rule = ParentDraw::Rule::ByScript});
        });
        child = current_.genotypes[parent];
        return parent;
    }

    template <class Write>
    [[gnu::cold, gnu::noinline]] void noteOutOfLine(const Write& write) {
        write(*pedigree());
    }

    [[gnu::cold, gnu::noinline]] int recombineWatched(Genotype& first, Genotype& second, bool crosses) {
        using Kind = Birth::Step::Kind;
        Birth::Step step{.kind = crosses ? Kind::Blend : Kind::NoCrossover};
        const int length = operators_.layout.length;
        if (const auto* cuts = operators_.cross.template target<CutCrossover>(); crosses && cuts != nullptr) {
            step = {.kind = Kind::Cuts, .fromSecond = foreseeExchange(*cuts, length, random())};
        } else if (crosses && operators_.cross.template target<UniformCrossover>() != nullptr) {
            step = {.kind = Kind::Mask, .fromSecond = foreseeExchange(UniformCrossover(), length, random())};
        }
        const int children = crosses ? operators_.cross(first, second, random()) : 2;
        pedigree()->pair(&first, &second);
        for (const Genotype* child : {&first, &second}) {
            step.result = operators_.genome(*child);
            pedigree()->add(child, step);
        }
        return children;
    }

    Operators<Genotype> operators_;
    RunState& run_;
    int size_;
    std::size_t knownTaken_ = 0;
    Population<Genotype> current_;
    Genotype best_;
};

} // namespace evoscope
