#include "core/problems/set_cover/exact/staged_search.h"

#include "core/base/tr.h"
#include "core/problems/set_cover/greedy_cover.h"

namespace evoscope {
namespace {

enum class Stage : std::uint8_t { Greedy, Lagrangian, Genetic, Enumeration, Done };

class StagedSearch final : public RecordSearch {
public:
    StagedSearch(std::shared_ptr<const CoverStages> stages, RunState& run)
        : RecordSearch(*stages->cover, stages->costStep, run),
          stages_(std::move(stages)),
          cover_(*stages_->cover),
          run_(run) {}

    /// A restart goes on where the search was, since it would only repeat itself.
    void start() override {
        if (stage_ == Stage::Greedy) {
            record().offer(greedyCover(cover_));
            enterNextStage();
        }
    }

    void step() override {
        bool goesOn = false;
        if (stage_ == Stage::Lagrangian) {
            goesOn = advanceLagrangian();
        } else if (stage_ == Stage::Genetic) {
            goesOn = advanceGenetic();
        } else if (stage_ == Stage::Enumeration) {
            goesOn = advanceEnumeration();
        }
        if (!goesOn) {
            enterNextStage();
        }
    }

    StopReason completion() override {
        const StopReason own = RecordSearch::completion();
        return own == StopReason::None && stage_ == Stage::Done ? StopReason::Finished : own;
    }

    DeferredSolution best() const override {
        return geneticHasRecord() ? genetic_->best() : RecordSearch::best();
    }

    double provedBound() const override {
        return stages_->lagrangian || stages_->enumerates ? RecordSearch::provedBound() : noValue;
    }

    void measure(std::span<double> values) const override {
        auto value = values.begin();
        if (stages_->lagrangian) {
            *value++ = lagrangian_ ? lagrangian_->bound() : noValue;
        }
        if (stages_->enumerates) {
            *value++ = static_cast<double>(finder());
            *value++ = enumeration_ ? static_cast<double>(enumeration_->classesBeforeRecord()) : 0;
            *value++ = enumeration_ ? static_cast<double>(enumeration_->classesAfterRecord()) : 0;
            *value++ = enumeration_ ? static_cast<double>(enumeration_->programs()) : 0;
        }
        if (stages_->screen) {
            *value = screen_ ? static_cast<double>(screen_->excluded()) : 0;
        }
    }

private:
    Stage finder() const { return run_.bestFitness() > fitnessBeforeStage_ ? stage_ : earlierFinder_; }
    bool geneticHasRecord() const { return genetic_ && run_.bestFitness() > fitnessBeforeGenetic_; }

    void enterNextStage() {
        earlierFinder_ = finder();
        fitnessBeforeStage_ = run_.bestFitness();
        if (stage_ < Stage::Lagrangian && stages_->lagrangian) {
            stage_ = Stage::Lagrangian;
            const CoverPart& whole =
                whole_.emplace(certain(CoverPart::of(cover_, {}, firstNumbers(cover_.columns()))));
            lagrangian_ = std::make_unique<LagrangianHeuristic>(
                whole, LagrangianPoint::cheapestShares(whole.matrix), certain(stages_->lagrangian), record());
            record().raiseBound(lagrangian_->bound());
        } else if (stage_ < Stage::Genetic && stages_->geneticRuns > 0) {
            stage_ = Stage::Genetic;
        } else if (stage_ < Stage::Enumeration && stages_->enumerates) {
            stage_ = Stage::Enumeration;
            enumeration_ =
                std::make_unique<LClassEnumeration>(cover_, Items(), firstNumbers(cover_.columns()), record(),
                                                    stages_->testsGroups, makeScreen());
        } else {
            stage_ = Stage::Done;
        }
    }

    LClassEnumeration::Screen makeScreen() {
        if (!stages_->screen) {
            return {};
        }
        screen_ = std::make_unique<SubproblemScreen>(certain(stages_->screen),
                                                     lagrangian_->bestPoint().multipliers, record());
        return std::bind_front(&SubproblemScreen::excludes, screen_.get());
    }

    bool advanceLagrangian() {
        lagrangian_->advance();
        record().raiseBound(lagrangian_->bound());
        return !lagrangian_->hasEnded();
    }

    /// If GLPK fails, the run ends with its record and bound, and without a proof.
    bool advanceEnumeration() {
        try {
            enumeration_->advance();
        } catch (const SolverError&) {
            return false;
        }
        record().raiseBound(enumeration_->bound());
        return true;
    }

    /// The GA reports to the same run, and keeps its records itself until it ends.
    bool advanceGenetic() {
        if (!genetic_) {
            fitnessBeforeGenetic_ = run_.bestFitness();
            genetic_ = stages_->genetic.newSearch(run_);
            genetic_->start();
            geneticIteration_ = 0;
        }
        genetic_->step();
        if (++geneticIteration_ < stages_->geneticIterations) {
            return true;
        }
        if (geneticHasRecord()) {
            record().adopt(genetic_->best()());
        }
        genetic_.reset();
        return ++geneticRun_ < stages_->geneticRuns;
    }

    std::shared_ptr<const CoverStages> stages_;
    const SetCover& cover_;
    RunState& run_;
    Stage stage_ = Stage::Greedy;
    Stage earlierFinder_ = Stage::Greedy;
    double fitnessBeforeStage_ = -infinity;

    std::optional<CoverPart> whole_;
    std::unique_ptr<LagrangianHeuristic> lagrangian_;
    std::unique_ptr<Search> genetic_;
    double fitnessBeforeGenetic_ = -infinity;
    int geneticRun_ = 0;
    int geneticIteration_ = 0;
    std::unique_ptr<SubproblemScreen> screen_;
    std::unique_ptr<LClassEnumeration> enumeration_;
};

Quantities measuresOf(const CoverStages& stages) {
    Quantities measures;
    if (stages.lagrangian) {
        measures.push_back({"lagrangian_bound", Tr::phrase("Lagrangian bound")});
    }
    if (stages.enumerates) {
        measures.push_back({.key = "found_by",
                            .label = Tr::phrase("Found by"),
                            .words = {{"greedy", Tr::phrase("the greedy heuristic")},
                                      {"lagrangian", Tr::phrase("the Lagrangian heuristic")},
                                      {"ganp", Tr::phrase("the GA")},
                                      {"enumeration", Tr::phrase("the enumeration")}}});
        measures.push_back({"l_classes_before", Tr::phrase("L-classes up to the best cover")});
        measures.push_back({"l_classes_after", Tr::phrase("L-classes after it")});
        measures.push_back({"lp_subproblems", Tr::phrase("Subproblems solved by LP")});
    }
    if (stages.screen) {
        measures.push_back({"screened_subproblems", Tr::phrase("Ruled out without LP")});
    }
    return measures;
}

} // namespace

Plan stagedPlan(CoverStages stages) {
    stages.costStep = costStep(*stages.cover);
    const auto shared = std::make_shared<const CoverStages>(std::move(stages));
    return {.newSearch = [shared](RunState& run) { return std::make_unique<StagedSearch>(shared, run); },
            .bytesPerRun = shared->genetic.bytesPerRun +
                           (shared->lagrangian || shared->enumerates ? 8.0 * shared->cover->entries() : 0) +
                           (50.0 * shared->cover->columns()),
            .measures = measuresOf(*shared)};
}

} // namespace evoscope
