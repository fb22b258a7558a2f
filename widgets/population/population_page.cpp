#include "widgets/population/population_page.h"

#include "core/experiment/results/followed_levels.h"
#include "core/experiment/setup/catalog.h"
#include "core/problems/tsp/tsp.h"
#include "widgets/common/labels.h"
#include "widgets/population/birth_figure.h"
#include "widgets/population/history_figures.h"
#include "widgets/population/landscape_figure.h"
#include "widgets/results/level_figures.h"
#include "widgets/results/level_picker.h"

#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QSpinBox>

namespace evoscope {
namespace {

/// Those of an iteration that have a story.
Births bredIn(const Generation& generation) {
    Births bred = generation.children;
    std::erase_if(bred, [](const auto& child) { return child->isFounder(); });
    return bred;
}

/// The best individual if it is new, and otherwise the latest child. Null if there is nobody.
std::shared_ptr<const Birth> mostTelling(const Generation& generation) {
    if (generation.members.empty()) {
        return nullptr;
    }
    return generation.members.front()->iteration == generation.iteration || generation.children.empty()
               ? generation.members.front()
               : generation.children.back();
}

/// While a child is in the making, or for one who has left, the population before.
Lineup lineupFor(const Generation& generation, const Birth& birth, int stages) {
    const auto isOwn = [&birth](const auto& other) { return other->child.id == birth.child.id; };
    const bool hasLeft =
        birth.iteration < generation.iteration && std::ranges::none_of(generation.members, isOwn);
    const bool inTheMaking = hasLeft || (stages > 0 && stages < stageCount(birth));
    Lineup lineup{.iteration = generation.iteration - (inTheMaking ? 1 : 0),
                  .members = inTheMaking ? generation.before : generation.members,
                  .framed = {{birth.child.id, newGeneColour}},
                  .lastBorn = stages > 0 ? birth.child.id : unlimited};
    for (int index = 0; index < std::ssize(birth.parents); ++index) {
        for (const Individual& entrant :
             stages == 1 ? birth.parents[index].entrants : std::vector<Individual>()) {
            lineup.framed.emplace(entrant.id, Ink::neutral);
        }
        lineup.framed[birth.parents[index].id] = colourOfParent(index);
    }
    return lineup;
}

} // namespace

PopulationPage::PopulationPage(QWidget* parent)
    : ResultPage("populationPage", Tr::tr("Population"), parent),
      plot_(new PlotView("population", this)),
      birth_(new PlotView("birth", this)),
      view_(new QComboBox(this)),
      run_(new QSpinBox(this)),
      feed_([this] {
          if (isVisible()) {
              redraw();
          }
      }) {
    addControls();
    setBody(plot_, birth_, 0.45);

    connect(view_, &QComboBox::currentIndexChanged, this, &PopulationPage::redraw);
    connect(run_, &QSpinBox::valueChanged, this, [this] { choose(0, 0); });
    connect(picker_, &LevelPicker::levelsEdited, this, &PopulationPage::redraw);
    connect(&plot_->canvas(), &FigureCanvas::spotClicked, this, [this](qint64 id) { choose(id, 0); });
    connect(&plot_->canvas(), &FigureCanvas::clicked, this, [this](QPointF point) {
        if (view_->currentData() != "landscape") {
            emit cursorRequested(point.x());
        }
    });
}

void PopulationPage::addControls() {
    view_->setObjectName("populationView");
    view_->setAccessibleName(Tr::tr("View"));
    view_->addItem(Tr::tr("Individuals"), "population");
    view_->addItem(Tr::tr("Genes over time"), "gene-frequencies");
    view_->addItem(Tr::tr("Diversity"), "diversity");
    view_->addItem(Tr::tr("Ancestry"), "ancestry");
    view_->addItem(Tr::tr("Landscape"), "landscape");
    plot_->addControl(view_);
    run_->setObjectName("populationRun");
    run_->setPrefix(Tr::tr("Run no.") + u' ');
    run_->setAccessibleName(Tr::tr("Run no."));
    run_->setKeyboardTracking(false);
    run_->setRange(1, std::numeric_limits<int>::max());
    plot_->addControl(run_);

    picker_ = new LevelPicker(*birth_);
    picker_->setToolTip(plainToolTip(Tr::tr("The thresholds to draw between the rows, such as 10, 20, 25, or "
                                            "- for none. Leave it empty for an automatic choice.")));
}

bool PopulationPage::appliesTo(const Experiment& draft) const {
    return findAlgorithm(*draft.instance.problem, draft.algorithm).shows.population;
}

void PopulationPage::showResults(const Results& results) {
    results_ = results;
    if (const int id = results.trials.empty() ? 0 : results.focus().id; std::exchange(trialId_, id) != id) {
        chosenId_ = stages_ = 0;
        leaving_.reset();
    }
    redraw();
}

void PopulationPage::demonstrate(const SettingTexts& view) {
    results_ = {};
    picker_->reset(view.contains("levels") ? view.at("levels") : QString());
    run_->setValue(1);
    if (view.contains("figure")) {
        plotNamed(view.at("figure"));
    }
    chosenId_ = view.contains("child") ? view.at("child").toLongLong() : 0;
    stages_ = view.contains("stage") ? std::clamp(view.at("stage").toInt(), 0, 9) : 0;
}

QStringList PopulationPage::figureNames() const {
    QStringList names{"birth"};
    for (int index = 0; index < view_->count(); ++index) {
        names << view_->itemData(index).toString();
    }
    return names;
}

QString PopulationPage::figureOnShow() const {
    return view_->currentData().toString();
}

PlotView* PopulationPage::plotNamed(const QString& name) {
    view_->setCurrentIndex(std::max(view_->findData(name), 0));
    return name == u"birth" ? birth_ : plot_;
}

QJsonObject PopulationPage::viewState() const {
    return {{"run", run_->value()}, {"individual", qint64{chosenId_}}, {"stages", stages_}};
}

void PopulationPage::setViewState(const QJsonObject& state) {
    run_->setValue(state["run"].toInt(1));
    choose(state["individual"].toInteger(), std::max(state["stages"].toInt(), 0));
}

void PopulationPage::showNothing(const QString& reason) {
    plot_->setContent({.emptyReason = reason});
    birth_->setContent({.emptyReason = Tr::tr("How a child was made will appear here.")});
    setNote({});
}

void PopulationPage::redraw() {
    const QString view = view_->currentData().toString();
    const bool overTime = view != u"population" && view != u"landscape";
    wantSecond(view == u"population");
    run_->setVisible(!results_.trials.empty() && results_.focus().snapshot->runs.size() > 1);
    if (results_.trials.empty() || results_.focus().snapshot->runs.empty() ||
        !results_.about().algorithm->shows.population) {
        feed_.forget();
        showNothing(results_.trials.empty() ? results_.emptyReason
                                            : Tr::tr("This algorithm has no population."));
        return;
    }
    const std::shared_ptr<const Snapshot> snapshot = results_.focus().snapshot;
    {
        const QSignalBlocker quiet(run_);
        run_->setMaximum(static_cast<int>(snapshot->runs.size()));
    }
    const std::int64_t cursor = snapshot->frameAt(results_.cursor.value_or(unlimited)).iteration;
    feed_.want(snapshot, run_->value() - 1, overTime ? snapshot->frames.back()->iteration : cursor);
    if (feed_.fault().isEmpty() && !feed_.view().generation && results_.focus().isPreview &&
        !plot_->canvas().figure().isEmpty()) {
        return; // the last preview stays for a moment, so that a slider causes no flicker
    }
    if (!feed_.fault().isEmpty() || !feed_.view().generation) {
        showNothing(feed_.fault().isEmpty() ? Tr::tr("Repeating the run from its seed…") : feed_.fault());
        return;
    }
    const PopulationScene shown = scene();
    QString note;
    if (view == u"population") {
        note = showIndividuals(shown);
    } else {
        const std::map<QString, std::function<PopulationFigure(const PopulationScene&)>> figures{
            {"gene-frequencies", frequenciesFigure},
            {"diversity", diversityFigure},
            {"ancestry", [cursor](const PopulationScene& own) { return ancestryFigure(own, cursor); }},
            {"landscape", landscapeFigure}};
        PopulationFigure drawn = figures.at(view)(shown);
        plot_->setContent(std::move(drawn.figure), std::move(drawn.data));
        note = drawn.note;
    }
    plot_->canvas().setMarker(overTime ? results_.marker() : std::nullopt);
    const std::int64_t last = snapshot->runs[run_->value() - 1].iterations;
    if (!feed_.view().complete) {
        note = Tr::tr("Repeating the run from its seed…") + u' ' +
               shown.nameOf(feed_.view().generation->iteration);
    } else if (last < cursor) {
        note = Tr::tr("This run ended at iteration %1.").arg(displayNumber(static_cast<double>(last))) +
               u' ' + note;
    }
    setNotes({note, picker_->remark()});
}

PopulationScene PopulationPage::scene() {
    const Results focused = results_.focused();
    const Snapshot& snapshot = *focused.focus().snapshot;
    const Levels followed = followedLevels(snapshot.about(), focused.trials);
    picker_->offer(snapshot.sharedProtocol(), followed.count() > 0
                                                  ? thresholdsOf(followed, suggestLevels(snapshot, followed))
                                                  : std::vector<double>());
    PopulationScene scene{feed_.view(), picker_->text() == u"-" ? followed.at({}) : picker_->levels(),
                          focused.newFigure(), focused.iterationAxis(), snapshot.about().scale};
    if (const auto* tsp = dynamic_cast<const Tsp*>(snapshot.about().instance.instance.get());
        tsp != nullptr && scene.view.layout.form == GeneLayout::Form::Tour) {
        if (std::exchange(mapped_, snapshot.about().instance.instance) !=
            snapshot.about().instance.instance) {
            map_ = std::make_shared<const std::vector<QPointF>>(tsp->distances().layout());
        }
        scene.map = map_;
    }
    if (snapshot.runs.size() > 1) {
        scene.blank.title = Tr::tr("%1, run %2").arg(scene.blank.title, QString::number(run_->value()));
    }
    return scene;
}

QString PopulationPage::showIndividuals(const PopulationScene& scene) {
    const Generation& generation = *scene.view.generation;
    if (leaving_ && feed_.isThere() && leaving_->first != generation.iteration) {
        enterIteration(std::exchange(leaving_, std::nullopt).value_or(std::pair(0, 1)).second);
    }
    std::shared_ptr<const Birth> birth = chosen();
    // Stages belong to the iteration of the birth.
    const int stages =
        birth && birth->iteration == generation.iteration ? std::min(stages_, stageCount(*birth)) : 0;
    birth = birth ? birth : mostTelling(generation);
    PopulationFigure rows =
        individualsFigure(scene, birth ? lineupFor(generation, *birth, stages) : Lineup());
    PopulationFigure making =
        birth ? birthFigure(scene, birth, stages > 0 ? stages : stageCount(*birth)) : PopulationFigure();
    plot_->setContent(std::move(rows.figure), std::move(rows.data));
    birth_->setContent(std::move(making.figure), std::move(making.data));

    return rows.note;
}

void PopulationPage::choose(std::int64_t id, int stages) {
    chosenId_ = id;
    stages_ = stages;
    redraw();
}

std::shared_ptr<const Birth> PopulationPage::chosen() const {
    const Generation& generation = *feed_.view().generation;
    for (const Births* births : {&generation.members, &generation.children, &generation.before}) {
        if (const auto found =
                std::ranges::find(*births, chosenId_, [](const auto& own) { return own->child.id; });
            found != births->end() && (births != &generation.before || stages_ == 0)) {
            return *found;
        }
    }
    return nullptr;
}

void PopulationPage::walk(int direction) {
    plotNamed("population");
    if (results_.trials.empty() && direction > 0) {
        emit stepRequested();
    }
    if (!feed_.isThere()) {
        // The replay is behind a fast run, so the cursor comes to it.
        if (feed_.view().generation && !feed_.view().complete && !leaving_) {
            emit cursorRequested(static_cast<double>(feed_.view().generation->iteration));
        }
        return;
    }
    const Births bred = bredIn(*feed_.view().generation);
    const auto child = std::ranges::find(bred, chosen());
    if (child == bred.end() || stages_ == 0) {
        // A child that was clicked is gone through from its start.
        if (child != bred.end()) {
            choose(chosenId_, direction > 0 ? 1 : stageCount(**child) - 1);
        } else if (enterIteration(direction)) {
            redraw();
        } else {
            leaveIteration(direction);
        }
    } else if (const int stages = stages_ + direction; stages >= 1 && stages <= stageCount(**child)) {
        choose(chosenId_, stages);
    } else if (const auto next = child - bred.begin() + direction; next >= 0 && next < std::ssize(bred)) {
        choose(bred[next]->child.id, direction > 0 ? 1 : stageCount(*bred[next]));
    } else {
        leaveIteration(direction);
    }
}

void PopulationPage::leaveIteration(int direction) {
    const Snapshot& snapshot = *results_.focus().snapshot;
    const std::int64_t iteration = feed_.view().generation->iteration;
    const auto after = std::ranges::upper_bound(snapshot.frames, iteration, {}, &Frame::iteration);
    if (direction < 0 ? iteration == 0
                      : snapshot.isOver() && iteration >= snapshot.runs[run_->value() - 1].iterations) {
        choose(0, 0);
        return;
    }
    leaving_ = {iteration, direction};
    if (direction < 0 || after != snapshot.frames.end()) {
        emit cursorRequested(static_cast<double>(direction < 0 ? iteration - 1 : (*after)->iteration));
    } else {
        emit stepRequested();
    }
}

bool PopulationPage::enterIteration(int direction) {
    const Births bred = bredIn(*feed_.view().generation);
    chosenId_ = stages_ = 0;
    if (!bred.empty()) {
        chosenId_ = (direction > 0 ? bred.front() : bred.back())->child.id;
        stages_ = direction > 0 ? 1 : stageCount(*bred.back());
    }
    return !bred.empty();
}

void PopulationPage::keyPressEvent(QKeyEvent* event) {
    if ((event->key() != Qt::Key_Up && event->key() != Qt::Key_Down) || !feed_.view().generation ||
        feed_.view().generation->members.empty()) {
        ResultPage::keyPressEvent(event);
        return;
    }
    const Births& members = feed_.view().generation->members;
    const std::ptrdiff_t rank =
        (std::ranges::find(members, chosen()) - members.begin()) % std::ssize(members);
    choose(members[std::clamp<std::ptrdiff_t>(rank + (event->key() == Qt::Key_Down ? 1 : -1), 0,
                                              std::ssize(members) - 1)]
               ->child.id,
           0);
}

} // namespace evoscope
