#include "widgets/instances/instance_page.h"

#include "core/base/tr.h"
#include "widgets/instances/instance_sketch.h"
#include "widgets/instances/map_editor.h"
#include "widgets/instances/row_table.h"
#include "widgets/plot/plot_view.h"
#include "widgets/solutions/solution_figure.h"

#include <QKeyEvent>
#include <QPushButton>

namespace evoscope {

InstancePage::InstancePage(QWidget* parent)
    : ResultPage("instancePage", Tr::tr("Instance"), parent),
      picture_(new PlotView("instance", this)),
      table_(new RowTable(this)),
      edit_(new QPushButton(Tr::tr("Edit by Hand"), this)),
      undo_(new QPushButton(Tr::tr("Undo"), this)),
      redo_(new QPushButton(Tr::tr("Redo"), this)) {
    for (const auto& [button, name] :
         {std::pair(edit_, "editInstance"), {undo_, "undoEdit"}, {redo_, "redoEdit"}}) {
        button->setObjectName(name);
        picture_->addControl(button);
        button->hide();
    }
    edit_->setCheckable(true);
    setBody(picture_, table_, 0.72);
    wantSecond(false);
    for (QWidget* part : std::initializer_list<QWidget*>{&picture_->canvas(), table_, edit_, undo_, redo_}) {
        part->installEventFilter(this);
    }
    connect(edit_, &QPushButton::clicked, this, &InstancePage::setEditing);
    connect(undo_, &QPushButton::clicked, this, [this] { edits_->undo(); });
    connect(redo_, &QPushButton::clicked, this, [this] { edits_->redo(); });
}

InstancePage::~InstancePage() = default;

bool InstancePage::isBeingEdited() const {
    return edit_->isChecked();
}

void InstancePage::setEditing(bool on) {
    on = on && (edits_ || (shown_.instance && EditableInstance::exists(shown_)));
    edit_->setChecked(on);
    map_.reset();
    if (on && !edits_) {
        edits_ = std::make_unique<InstanceEdits>(shown_, nullptr);
        table_->setEdits(edits_.get());
        connect(edits_.get(), &InstanceEdits::changed, this, &InstancePage::onEdited, Qt::QueuedConnection);
        connect(edits_.get(), &InstanceEdits::refused, this, &InstancePage::setNote);
    }
    if (on && edits_->rows().form != EditableInstance::Form::ItemList) {
        map_ = std::make_unique<MapEditor>(*edits_, picture_->canvas());
        connect(map_.get(), &MapEditor::selectionChanged, this, &InstancePage::redraw);
    }
    undo_->setVisible(on);
    redo_->setVisible(on);
    wantSecond(on);
    showSketch();
    redraw();
    emit relevanceChanged();
}

/// A burst of changes, as in a drag, is passed on once.
void InstancePage::onEdited() {
    if (edits_ && edits_->instance().instance != shown_.instance) {
        shown_ = edits_->instance();
        emit instanceEdited(shown_);
        showSketch();
        redraw();
    }
}

void InstancePage::showDraft(const Experiment& draft) {
    if (std::exchange(shown_, draft.instance).instance == draft.instance.instance) {
        return;
    }
    map_.reset();
    table_->setEdits(nullptr);
    edits_.reset();
    edit_->setVisible(EditableInstance::exists(shown_));
    if (isBeingEdited()) {
        setEditing(false);
    } else {
        showSketch();
    }
}

void InstancePage::showResults(const Results& results) {
    results_ = results;
    redraw();
}

void InstancePage::showSketch() {
    job_.cancel();
    if (map_ || (isBeingEdited() && !results_.trials.empty())) {
        return;
    }
    job_.start(
        [this, loaded = shown_](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            deliver([this, figure = instanceFigure(loaded, stop)] { picture_->setContent(figure); });
        },
        [this](const std::exception& exception) {
            picture_->setContent({.emptyReason = messageOf(exception)});
        });
}

void InstancePage::redraw() {
    if (!isBeingEdited()) {
        setNote(results_.trials.empty() ? results_.emptyReason : QString());
        return;
    }
    undo_->setEnabled(edits_->canUndo());
    redo_->setEnabled(edits_->canRedo());
    // With Live on, this is the solution of the instance a moment ago.
    std::shared_ptr<const Solution> solution;
    QString value;
    if (!results_.trials.empty() && results_.about().instance.problem == shown_.problem) {
        const Frame& frame = results_.focus().snapshot->frameAt(results_.cursor.value_or(unlimited));
        solution = frame.bestSolution;
        value = Tr::tr("%1: %2.").arg(results_.about().scale.objectiveName, displayNumber(frame.best, 10));
    }
    if (map_) {
        picture_->setContent(map_->figure(solution));
    } else if (solution) {
        job_.cancel();
        picture_->setContent(solutionFigure(results_.about().instance, *solution));
    }
    setNotes({solution ? value : QString(),
              map_ ? map_->help()
                   : Tr::tr("Type into the table, whose last row adds an item. Delete removes one."),
              solution ? QString() : Tr::tr("With Live on, the solution follows.")});
}

/// Undo and Redo are about the instance while the focus is here.
bool InstancePage::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key == nullptr || !isBeingEdited() ||
        (!key->matches(QKeySequence::Undo) && !key->matches(QKeySequence::Redo))) {
        return ResultPage::eventFilter(watched, event);
    }
    if (event->type() == QEvent::KeyPress) {
        if (key->matches(QKeySequence::Undo)) {
            edits_->undo();
        } else {
            edits_->redo();
        }
    }
    event->accept();
    return true;
}

} // namespace evoscope
