#include "core/problems/set_cover/automatic/cover_solver.h"

#include "core/base/tr.h"
#include "core/base/worker_pool.h"
#include "core/problems/problem_support.h"
#include "core/problems/set_cover/automatic/cover_walker.h"
#include "core/problems/set_cover/automatic/exact_probe.h"
#include "core/problems/set_cover/greedy_cover.h"
#include "core/search/lineage/item_births.h"
#include "core/search/recombination/crosser.h"

namespace evoscope {
namespace {

enum class Recombining : std::uint8_t { None, Walk, Exact };

GeneLayout layoutOfCovers(const SetCover& cover) {
    return {.form = GeneLayout::Form::Set, .length = cover.columns()};
}

struct CoverSolverScheme {
    std::shared_ptr<const SetCover> cover;
    double costStep = 0;
    int walkers = 2;
    Recombining recombining = Recombining::None;
};

/// In an iteration every walker does its share of work, side by side with the exact searches. Walkers see
/// each other's results only between iterations, so the number of threads changes nothing.
class CoverSolver final : public RecordSearch {
public:
    CoverSolver(const CoverSolverScheme& scheme, RunState& run)
        : RecordSearch(*scheme.cover, scheme.costStep, run),
          scheme_(scheme),
          cover_(*scheme.cover),
          run_(run),
          pricing_(cover_),
          proof_(cover_, record()),
          recombination_(cover_, record()),
          pool_(std::min(run.threads(), scheme.walkers)),
          births_(run, layoutOfCovers(cover_)) {}

    void start() override {
        walkers_.clear();
        for (int walker = 0; walker < scheme_.walkers; ++walker) {
            walkers_.emplace_back(walker == 0, run_.random().bits());
        }
        elite_.clear();
        eliteIsNew_ = false;
        record().offer(greedyCover(cover_));
        if (std::size_t none = 0; const Solution* known = run_.nextKnown(none)) {
            record().offer(cover_.space()->encode(*known));
        }
        record().raiseBound(pricing_.point().bound);
        fitness_.assign(scheme_.walkers, -record().cost());
        for (int walker = 0; walker < scheme_.walkers; ++walker) {
            births_.addFounder(walker, record().columns(), fitness_[walker]);
        }
    }

    void step() override {
        if (!pricing_.hasSettled()) {
            pricing_.refine(pollOf(run_));
            record().raiseBound(pricing_.point().bound);
            record().offer(greedyCover(cover_, {}, pricing_.point().multipliers));
        }
        if (record().isOptimal()) {
            return;
        }
        aimProof();
        aimRecombination();
        const CoverOutlook outlook{
            .cover = cover_,
            .pricing = pricing_,
            .record = record().columns(),
            .costStep = scheme_.costStep,
            .parents = scheme_.recombining == Recombining::Walk ? elite_ : std::span<const Items>()};
        pool_.forEach(scheme_.walkers + 1, [&](int task, int) {
            if (task == 0) {
                searchExactly();
            } else {
                walkers_[task - 1].walk(outlook);
            }
        });
        collectCovers();
    }

    std::span<const double> population() const override {
        return fitness_.empty() ? RecordSearch::population() : fitness_;
    }

    void measure(std::span<double> values) const override {
        values[0] = walkers_.front().coreColumns();
        values[1] = pricing_.point().bound;
    }

private:
    /// The proof starts anew when a better record has ruled out many more columns.
    void aimProof() {
        if (pricing_.hasSettled() && record().cost() < costOfProof_) {
            costOfProof_ = record().cost();
            if (const Items columns = pricing_.candidates(record().ceiling());
                !proof_.isBusy() || 1.3 * static_cast<double>(columns.size()) < proof_.columns()) {
                proof_.aimAt({}, columns);
            }
        }
    }

    void aimRecombination() {
        const bool free =
            !recombination_.isBusy() || recombination_.workOnTarget() > 50 * CoverWalker::workPerCall;
        if (scheme_.recombining == Recombining::Exact && eliteIsNew_ && free && !recombination_.isInDebt()) {
            eliteIsNew_ = false;
            const Items& mate = elite_[run_.random().below(static_cast<int>(elite_.size()))];
            const Items shared = intersectionOf(record().columns(), mate);
            recombination_.aimAt(shared, differenceOf(unionOf(record().columns(), mate), shared));
        }
    }

    /// A proof that has not come soon is unlikely to come at all, so its share of the work falls.
    void searchExactly() {
        const bool young = proof_.workOnTarget() < 300 * CoverWalker::workPerCall;
        proof_.work(young ? CoverWalker::workPerCall : CoverWalker::workPerCall / 8);
        record().raiseBound(proof_.bound());
        recombination_.work(CoverWalker::workPerCall / 2);
    }

    void collectCovers() {
        for (std::size_t index = 0; index < walkers_.size(); ++index) {
            const CoverWalker& walker = walkers_[index];
            record().offer(walker.best());
            fitness_[index] = -cover_.costOf(walker.best());
            births_.begin({{.winner = static_cast<int>(index), .rule = ParentDraw::Rule::NoChoice}});
            births_.finish(walker.best(), fitness_[index]);
            births_.replace(static_cast<int>(index));
            if (walker.episodeIsOver()) {
                admit(walker.best());
            }
        }
    }

    void admit(const Items& cover) {
        constexpr std::size_t eliteSize = 10;
        if (std::ranges::find(elite_, cover) == elite_.end()) {
            elite_.insert(elite_.begin(), cover);
            std::ranges::stable_sort(elite_, {},
                                     [this](const Items& member) { return cover_.costOf(member); });
            elite_.resize(std::min(elite_.size(), eliteSize));
            eliteIsNew_ = true;
        }
    }

    CoverSolverScheme scheme_;
    const SetCover& cover_;
    RunState& run_;
    CorePricing pricing_;
    std::vector<CoverWalker> walkers_;
    std::vector<double> fitness_;
    ExactProbe proof_;
    double costOfProof_ = infinity;
    ExactProbe recombination_;
    std::vector<Items> elite_;
    bool eliteIsNew_ = false;
    WorkerPool pool_;
    ItemBirths births_;
};

Plan prepareCoverSolver(const PlanRequest& request) {
    const std::shared_ptr<const SetCover> cover = request.instanceAs<SetCover>();
    const std::map<QString, Recombining> recombinings{
        {"none", Recombining::None}, {"walk", Recombining::Walk}, {"exact", Recombining::Exact}};
    const CoverSolverScheme scheme{.cover = cover,
                                   .costStep = costStep(*cover),
                                   .walkers = request.settings.integer("walkers"),
                                   .recombining = recombinings.at(request.settings.text("recombination"))};
    return {.newSearch = [scheme](RunState& run) { return std::make_unique<CoverSolver>(scheme, run); },
            .bytesPerRun = (40.0 * cover->columns()) + (500.0 * scheme.walkers * cover->rows()),
            .measures = {{"core_columns", Tr::phrase("Core columns")},
                         {"lagrangian_bound", Tr::phrase("Lagrangian bound")}},
            .description = Tr::phrase("Row weighting on a Lagrangian core"),
            .evaluation = Evaluation::Walk,
            .genes = layoutOfCovers(*cover)};
}

} // namespace

AlgorithmInfo automaticCoverAlgorithm() {
    AlgorithmInfo algorithm = automaticAlgorithm(
        Tr::tr("Row-weighting local search on the columns that a Lagrangian relaxation prices best. It stops "
               "when its bound, or an enumeration beside it, proves a cover optimal."),
        1000, prepareCoverSolver);
    algorithm.shows.population = true;
    algorithm.parameters = {
        countParameter(
            "walkers", Tr::tr("Walkers"),
            Tr::tr("The local searches of one run. Each can have a core of the processor to itself."), 2, 1,
            256),
        {.key = "recombination",
         .label = Tr::tr("Recombination"),
         .help = Tr::tr("How to search among the columns of the best covers so far: those of ten by local "
                        "search, or those of two exactly."),
         .type = Parameter::Type::Choice,
         .initial = "walk",
         .choices = {
             {"walk", Tr::tr("By local search")}, {"exact", Tr::tr("Exact")}, {"none", Tr::tr("None")}}}};
    return algorithm;
}

} // namespace evoscope
