#include "core/search/recombination/crosser.h"

#include "core/base/tr.h"

#include <algorithm>

namespace evoscope {
namespace {

class SearchWithCrosser final : public Search {
public:
    SearchWithCrosser(const Instance& instance, const CrossingOptions& options, RunState& run,
                      const std::function<std::unique_ptr<Search>(RunState&, Crosser&)>& newSearch)
        : crosser_(*instance.space(), options, run, instance.scale().feasibleFrom),
          search_(newSearch(run, crosser_)) {}

    void start() override { search_->start(); }
    void step() override { search_->step(); }
    StopReason completion() override { return search_->completion(); }
    double provedBound() const override { return search_->provedBound(); }
    MipDoubt doubt() const override { return search_->doubt(); }
    std::span<const double> population() const override { return search_->population(); }
    DeferredSolution best() const override { return search_->best(); }
    void measure(std::span<double> values) const override {
        crosser_.tally().measure(values);
        search_->measure(values.subspan(CrossingTally::MeanGain + 1));
    }
    std::shared_ptr<const Crossing> lastCrossing() const override { return crosser_.last(); }

private:
    Crosser crosser_;
    std::unique_ptr<Search> search_;
};

} // namespace

Quantities CrossingTally::measures() {
    return {{"recombinations", Tr::phrase("Recombinations")},
            {"subproblem_size", Tr::phrase("Mean subproblem size")},
            {.key = "proved_share", .label = Tr::phrase("Children proved optimal"), .isShare = true},
            {"recombination_gain", Tr::phrase("Mean gain over the better parent")}};
}

void CrossingTally::add(int subproblemSize, bool proved, double gain) {
    ++count_;
    size_ += subproblemSize;
    proved_ += proved ? 1 : 0;
    gain_ += gain;
}

void CrossingTally::measure(std::span<double> values) const {
    const double count = count_ > 0 ? count_ : noValue;
    values[Count] = count_;
    values[MeanSize] = size_ / count;
    values[ProvedShare] = proved_ / count;
    values[MeanGain] = gain_ / count;
}

Crosser::Crosser(const SolutionSpace& space, const CrossingOptions& options, RunState& run,
                 double feasibleFrom)
    : space_(space), options_(options), feasibleFrom_(feasibleFrom), poll_(pollOf(run)) {}

Child Crosser::cross(Items first, Items second, Items extra) {
    auto crossing =
        std::make_shared<Crossing>(std::move(first), std::move(second), options_, 0, std::move(extra));
    const auto [ofFirst, ofSecond] = space_.fitnessOfParents(*crossing);
    crossing->fitness = {ofFirst, ofSecond};
    Child child = space_.recombine(*crossing, poll_);
    crossing->gain = child.gain;
    tally_.add(child.subproblemSize, child.proved,
               std::max(ofFirst, ofSecond) >= feasibleFrom_ ? crossing->gain : 0);
    if (child.subproblemSize > 0 || !last_) {
        last_ = std::move(crossing);
    }
    return child;
}

Poll pollOf(const RunState& run) {
    return [&run] {
        throwIfStopped(run.stopToken());
        run.poll();
    };
}

Plan planWithCrosser(const PlanRequest& request, CrossingOptions options,
                     const std::function<std::unique_ptr<Search>(RunState&, Crosser&)>& newSearch) {
    constexpr double workPerSecond = 5e8;
    constexpr double shareOfRun = 1.0 / 30;
    options.workLimit =
        std::min(options.workLimit,
                 shareOfRun * workPerSecond * request.settings.number("time-limit").value_or(infinity));
    return {.newSearch =
                [instance = request.instance, options, newSearch](RunState& run) {
                    return std::make_unique<SearchWithCrosser>(*instance, options, run, newSearch);
                },
            .measures = CrossingTally::measures(),
            .evaluation = Evaluation::Subproblem};
}

Parameters withOptimalCrossover(Parameters crossoverParameters, bool hasWeakened) {
    Parameter& crossover = crossoverParameters[0];
    QStringList ids{"optimal"};
    crossover.choices.push_back({"optimal", Tr::tr("Optimal")});
    crossover.help +=
        u' ' + Tr::tr("Optimal finds the best child that agrees with its parents wherever they agree.");
    if (hasWeakened) {
        ids << "optimal-weakened";
        crossover.choices.push_back({"optimal-weakened", Tr::tr("Optimal, weakened")});
        crossover.help += u' ' + Tr::tr("The weakened form may also drop what both parents have.");
    }
    crossoverParameters[1].when.values << ids;
    crossoverParameters.push_back(
        {.key = "node-limit",
         .label = Tr::tr("Node limit"),
         .help = Tr::tr(
             "Where a subproblem needs a search tree, the best child found within this many nodes is taken."),
         .initial = QString::number(CrossingOptions().nodeLimit),
         .minimum = 0,
         .maximum = 1e9,
         .when = {"crossover", ids},
         .advanced = true});
    return crossoverParameters;
}

std::optional<CrossingOptions> crossingOptionsOf(const Settings& settings) {
    using Method = CrossingOptions::Method;
    const QString kind = settings.text("crossover");
    if (kind == u"partition" || kind == u"eax") {
        return CrossingOptions{.method = kind == u"eax" ? Method::EdgeAssembly : Method::Partition};
    }
    if (!kind.startsWith(u"optimal")) {
        return std::nullopt;
    }
    return CrossingOptions{.weakened = kind == u"optimal-weakened",
                           .method =
                               settings.text("genes") == u"assignments" ? Method::Assignments : Method::Exact,
                           .nodeLimit = settings.integer("node-limit")};
}

} // namespace evoscope
