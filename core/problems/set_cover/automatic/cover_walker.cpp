#include "core/problems/set_cover/automatic/cover_walker.h"

#include "core/base/luby.h"
#include "core/problems/set_cover/cover_record.h"
#include "core/problems/set_cover/greedy_cover.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace evoscope {
namespace {

// A core of breadth 1 is about the least that often holds an optimum. Each of these grows with the breadth.
/// The columns of least reduced cost that each row keeps, so that the search has a choice at every row.
constexpr double columnsOfEachRow = 3;
/// For each row, further columns that are good on the whole but among the best of no row.
constexpr double furtherColumnsPerRow = 2;
/// Their greatest reduced cost, as a share of a column of the record. Dearer ones are seldom in a good cover.
constexpr double reducedCostShare = 0.2;
/// Each doubling of the breadth is a quarter as likely as the one before, so wide cores take a bounded share
/// of the time. After this many, a core is nearly always the whole instance.
constexpr int mostDoublings = 8;

/// Fewer covers have too few columns between them to give anything new.
constexpr std::size_t fewestParents = 3;
/// Multipliers vary by this share either way: enough for another greedy cover, and too little for a bad one.
constexpr double shake = 0.1;

// An episode's patience is counted in visits to entries.
/// To each of its core, which lets the weights of the rows settle.
constexpr double visitsToCore = 200;
/// To each of the whole, so that making the core is a small part of the episode.
constexpr double visitsToWhole = 20;
/// A walker that starts from the record must first get away from it.
constexpr int patienceOfPersistent = 4;

/// Takes the columns that are free of cost, or alone in some row.
CoverPart partOnCore(const CoverMatrix& cover, const Items& core) {
    Items costless = core;
    std::erase_if(costless, [&cover](int column) { return cover.cost(column) > 0; });
    const Items taken = unionOf(costless, cover.essentialAmong(core));
    return certain(CoverPart::of(cover, taken, differenceOf(core, taken)));
}

} // namespace

void CoverWalker::walk(const CoverOutlook& outlook) {
    if (episodeIsOver()) {
        beginEpisode(outlook);
    }
    std::int64_t work = workPerCall;
    workLeft_ -= workPerCall;
    Items found;
    while (work > 0 && bestCost_ > 0 &&
           search_->seekCover(ceilingBelow(bestCost_, outlook.costStep), work, random_)) {
        found = search_->chosen();
        bestCost_ = search_->cost();
    }
    if (!found.empty()) {
        best_ = withoutRedundant(outlook.cover, part_->lift(found));
        workLeft_ = patience_;
    }
}

/// Small cores are searched fastest, but may lack a column of the optimum; so the size varies.
Items CoverWalker::chooseCore(const CoverOutlook& outlook) {
    if (persistent_ && outlook.parents.size() >= fewestParents && random_.chance(0.5)) {
        return std::accumulate(outlook.parents.begin(), outlook.parents.end(), outlook.record, unionOf);
    }
    const double breadth = std::ldexp(
        1 + random_.uniform(), std::min(std::countr_zero(random_.bits() | random_.bits()), mostDoublings));
    const double meanCost = outlook.cover.costOf(outlook.record) / static_cast<double>(outlook.record.size());
    const int more = static_cast<int>(std::min(furtherColumnsPerRow * breadth * outlook.cover.rows(), 1e9));
    const Items core = outlook.pricing.core(static_cast<int>(columnsOfEachRow * breadth), more,
                                            reducedCostShare * breadth * meanCost, random_);
    const Items candidates = outlook.pricing.candidates(outlook.cover.costOf(outlook.record));
    return unionOf(intersectionOf(core, candidates), outlook.record);
}

void CoverWalker::beginEpisode(const CoverOutlook& outlook) {
    search_.reset();
    part_ = std::make_unique<const CoverPart>(partOnCore(outlook.cover, chooseCore(outlook)));
    const CoverMatrix& matrix = part_->matrix;
    const std::vector<double> multipliers = part_->ofRows(outlook.pricing.point().multipliers);
    std::vector<double> shaken = multipliers;
    for (double& multiplier : shaken) {
        multiplier *= 1 - shake + (2 * shake * random_.uniform());
    }
    const Items start = greedyCover(matrix, persistent_ ? part_->placesOf(outlook.record) : Items(), shaken);
    best_ = withoutRedundant(outlook.cover, part_->lift(start));
    bestCost_ = matrix.costOf(start);
    search_ = std::make_unique<RowWeighting>(matrix, start, multipliers);

    const auto unit = static_cast<std::int64_t>((visitsToCore * matrix.entries()) +
                                                (visitsToWhole * outlook.cover.entries()));
    patience_ = unit * lubyTerm(++episodes_) * (persistent_ ? patienceOfPersistent : 1);
    workLeft_ = patience_;
}

} // namespace evoscope
