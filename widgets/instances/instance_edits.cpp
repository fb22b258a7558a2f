#include "widgets/instances/instance_edits.h"

#include "core/base/tr.h"
#include "widgets/instances/graph_layout.h"

#include <algorithm>
#include <cmath>

namespace evoscope {

namespace {

/// Springs give long fractions, which would clutter the file.
std::vector<QPointF> wholePlacesOf(const Graph& graph) {
    std::vector<QPointF> places = placesOf(graph);
    if (graph.places().empty()) {
        std::ranges::transform(places, places.begin(),
                               [](QPointF place) { return QPointF((100 * place).toPoint()); });
    }
    return places;
}

} // namespace

InstanceEdits::InstanceEdits(const LoadedInstance& original, QObject* parent)
    : QObject(parent), states_{State{EditableInstance::of(original, wholePlacesOf), original}} {}

void InstanceEdits::change(const std::function<void(EditableInstance&)>& edit, bool goesOn) {
    State next{rows(), {}};
    edit(next.rows);
    try {
        next.instance = next.rows.load(states_.front().instance);
    } catch (const InputError& error) {
        emit refused(error.message());
        return;
    }
    present_ += goesOn && canUndo() ? 0 : 1;
    states_.resize(present_);
    states_.push_back(std::move(next));
    emit changed();
}

void InstanceEdits::addRow(QPointF place) {
    if (rows().size() >= EditableInstance::mostRows) {
        emit refused(Tr::tr("An instance that is edited by hand has at most %1 rows.")
                         .arg(EditableInstance::mostRows));
        return;
    }
    change([place](EditableInstance& edited) { edited.addRow(place); });
}

void InstanceEdits::removeRow(int row) {
    if (rows().size() <= rows().fewestRows()) {
        emit refused(Tr::tr("This instance cannot be made any smaller."));
        return;
    }
    change([row](EditableInstance& edited) { edited.removeRow(row); });
}

void InstanceEdits::undo() {
    if (canUndo()) {
        --present_;
        emit changed();
    }
}

void InstanceEdits::redo() {
    if (canRedo()) {
        ++present_;
        emit changed();
    }
}

} // namespace evoscope
