#include "core/experiment/population/population_watch.h"

#include "core/experiment/running/recording_grid.h"
#include "core/search/bits/bit_landscape.h"

#include <QDeadlineTimer>

namespace evoscope {
namespace {

Births fittestFirst(Births members) {
    std::ranges::sort(members, {},
                      [](const auto& own) { return std::pair(-own->child.fitness, own->child.id); });
    return members;
}

std::shared_ptr<const FitnessTable> smallLandscape(const Instance& instance, const GeneLayout& layout,
                                                   const std::stop_token& stop) {
    const BitLandscape* landscape = instance.landscape();
    const bool fits = (layout.form == GeneLayout::Form::Bits || layout.form == GeneLayout::Form::Set) &&
                      landscape != nullptr && landscape->length() == layout.length &&
                      layout.length <= mostLandscapeBits;
    return fits ? landscape->table(stop) : nullptr;
}

} // namespace

PopulationView PopulationWatch::look(const Snapshot& snapshot, std::int64_t iteration, double seconds,
                                     const std::stop_token& stop) {
    const std::stop_callback forward(stop, [this] { stop_.request_stop(); });
    const QDeadlineTimer deadline(std::isinf(seconds) ? -1 : std::llround(1000 * seconds), Qt::PreciseTimer);
    const RunResult& original = snapshot.runs.at(run_);
    const std::int64_t wanted = std::min(iteration, original.iterations);
    if (!replay_ || (replay_->iteration() >= wanted && !kept_.contains(wanted))) {
        restart(snapshot);
    }
    const auto isThere = [&] {
        return kept_.contains(wanted) && (replay_->iteration() != wanted || !replay_->isBehind(original));
    };
    // The cursor stops only on the grid.
    const RecordingGrid grid(snapshot.about().levels.count());
    for (bool late = false; !late && !isThere();) {
        late = deadline.hasExpired();
        const std::int64_t next = replay_->iteration() + 1;
        advance(original, late || next >= wanted || grid.after(next - 1) == next);
    }
    view_.complete = isThere();
    view_.generation = kept_.at(view_.complete ? wanted : replay_->iteration()).generation;
    if (view_.history.empty() || view_.history.back()->iteration < replay_->iteration()) {
        view_.history = history_.samples(replay_->members());
    }
    return view_;
}

void PopulationWatch::restart(const Snapshot& snapshot) {
    replay_ = std::make_unique<Replay>(snapshot, run_, stop_.get_token());
    history_ = PopulationHistory(replay_->layout());
    kept_.clear();
    bytes_ = 0;
    view_.layout = replay_->layout();
    view_.landscape = smallLandscape(*snapshot.about().instance.instance, view_.layout, stop_.get_token());
}

void PopulationWatch::advance(const RunResult& original, bool keeps) {
    const std::int64_t last = replay_->iteration();
    const auto earlier = kept_.find(last);
    Generation next;
    if (keeps) {
        next.before =
            earlier != kept_.end() ? earlier->second.generation->members : fittestFirst(replay_->members());
    }
    replay_->advance(original);
    history_.add(replay_->iteration(), replay_->members(), replay_->children());
    if (const Births& born = replay_->children();
        !born.empty() && born.front()->parents.empty() && !born.front()->isFounder()) {
        view_.hasAncestry = false;
    }
    if (!keeps) {
        return;
    }
    if (replay_->iteration() == last && earlier != kept_.end()) {
        // The run has ended since, in the middle of the next iteration.
        next = *earlier->second.generation;
        bytes_ -= earlier->second.bytes;
        kept_.erase(earlier);
    }
    next.iteration = replay_->iteration();
    next.members = fittestFirst(replay_->members());
    std::ranges::copy(replay_->children(), std::back_inserter(next.children));
    const double bytes = bytesOf(next, kept_.empty() ? -1 : kept_.rbegin()->first);
    bytes_ += bytes;
    kept_[replay_->iteration()] = {std::make_shared<const Generation>(std::move(next)), bytes};
    while (bytes_ > mostBytes_ && kept_.size() > 1) {
        bytes_ -= kept_.begin()->second.bytes;
        kept_.erase(kept_.begin());
    }
}

double PopulationWatch::bytesOf(const Generation& generation, std::int64_t keptBefore) const {
    const double genome = 100 + view_.layout.bytes();
    double bytes = 200 + (16.0 * static_cast<double>(generation.members.size() + generation.before.size()));
    const auto charge = [&](const Birth& birth) {
        bytes += 200 + (genome * static_cast<double>(birth.steps.size() + 1));
        // A birth between two kept generations may be all that still holds its parents' genes.
        const double each = birth.iteration > keptBefore + 1 ? genome : 32;
        for (const Birth::Parent& parent : birth.parents) {
            bytes += 100 + (each * static_cast<double>(parent.entrants.size() + 1));
        }
    };
    std::ranges::for_each(generation.children, [&](const auto& child) { charge(*child); });
    for (const std::shared_ptr<const Birth>& member : generation.before) {
        if (member->iteration > keptBefore) {
            charge(*member);
        }
    }
    return bytes;
}

} // namespace evoscope
