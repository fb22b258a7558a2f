#include "widgets/results/solution_page.h"

#include "core/base/tr.h"
#include "core/experiment/output/solution_file.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/setup/titles.h"
#include "core/experiment/studies/sweep.h"
#include "core/problems/script/script.h"
#include "widgets/common/number_table.h"
#include "widgets/solutions/solution_figure.h"

#include <QPushButton>

namespace evoscope {
namespace {

QString whyNoSolutionAt(const Frame& frame) {
    return std::isnan(frame.best) ? Tr::tr("No feasible solution has been found.")
                                  : Tr::tr("The solutions of this long run are too many to keep. "
                                           "The best will be here when it ends.");
}

} // namespace

SolutionPage::SolutionPage(QWidget* parent)
    : ResultPage("solutionPage", Tr::tr("Solution"), parent),
      picture_(new PlotView("solution", this)),
      table_(new NumberTable(this)),
      watch_(new QPushButton(Tr::tr("Watch a GA Solve It"), this)) {
    watch_->setObjectName("watchGa");
    watch_->hide();
    picture_->addControl(watch_);
    connect(watch_, &QPushButton::clicked, this, [this] {
        emit studyRequested(
            {.design = [watched = watched_](const Experiment&) { return std::vector{certain(watched)}; },
             .fillsForms = true,
             .standsAlone = true});
    });
    setBody(picture_, table_, 0.67);
}

void SolutionPage::showNothing(const QString& reason) {
    shown_.reset();
    picture_->setContent({.emptyReason = reason});
    table_->setTable({});
    setNote({});
}

void SolutionPage::showResults(const Results& results) {
    const bool isSolved = !results.trials.empty() && results.focus().experiment.algorithm == u"auto" &&
                          results.focus().snapshot->isOver();
    watched_ = isSolved ? gaToWatch(results.about().instance) : std::nullopt;
    watch_->setVisible(watched_.has_value());
    if (results.trials.empty()) {
        showNothing(results.emptyReason);
        return;
    }
    const Snapshot& snapshot = *results.focus().snapshot;
    const Protocol& about = snapshot.about();
    const Frame& frame = snapshot.frameAt(results.cursor.value_or(unlimited));
    const RunResult* best = summarise(snapshot).best;
    const bool atEnd = !results.cursor && snapshot.isOver() && best != nullptr && best->solution;
    const std::shared_ptr<const Solution> solution = atEnd ? best->solution : frame.bestSolution;
    if (!solution) {
        showNothing(whyNoSolutionAt(frame));
        return;
    }
    if (solution != shown_ || results.focus().title() != shownName_) {
        shown_ = solution;
        shownName_ = results.focus().title();
        try {
            verdict_ =
                verdictOnFound(*about.instance.instance, *solution, atEnd ? best->objective : frame.best);
        } catch (const InputError& error) {
            showNothing(error.message()); // a saved solution that does not fit the instance as it is read now
            return;
        }
        Figure figure = solutionFigure(about.instance, *solution);
        figure.title = Tr::tr("%1: %2 %3")
                           .arg(instanceTitle(about.instance.name), about.scale.objectiveName,
                                displayNumber(verdict_.objective, 10));
        figure.subject = about.instance.name;
        picture_->setContent(std::move(figure),
                             {.writeCsv = [instance = about.instance.instance, solution](QIODevice& device) {
                                 writeSolutionCsv(device, *instance, *solution);
                             }});
        table_->setTable(about.instance.instance->describeWithNames(*solution));
    }
    const QString when = atEnd ? Tr::tr("The best solution found by %1.").arg(shownName_)
                               : Tr::tr("The best solution that %1 had found by iteration %2.")
                                     .arg(shownName_, displayNumber(static_cast<double>(frame.iteration)));
    QString check =
        *solution == Solution() ? verdict_.violation : Tr::tr("It is infeasible. %1").arg(verdict_.violation);
    if (atEnd && best->violation > 0 && best->violation < Outcome::largest) {
        check = Tr::tr("Nothing feasible was found. This is the closest, at a distance of %1.")
                    .arg(displayNumber(best->violation));
    }
    if (verdict_.feasible()) {
        const double bound = about.scale.tighter(snapshot.bound(), about.bestPossible.value_or(noValue));
        const bool optimal = !std::isnan(bound) &&
                             about.scale.fitnessOf(verdict_.objective) >= about.scale.fitnessToReach(bound);
        const bool ofScript = about.instance.instance->usersCode().isThere();
        const QString proved = ofScript ? Tr::tr("%1 %2, and no genotype is better.")
                                        : Tr::tr("%1 %2, checked against the instance and proved optimal.");
        const QString found = ofScript ? Tr::tr("%1 %2, as the script gave it.")
                                       : Tr::tr("%1 %2, checked against the instance.");
        check =
            (optimal ? proved : found).arg(about.scale.objectiveName, displayNumber(verdict_.objective, 10));
    }
    setNotes({when, check, atEnd ? worseThanGreedyNote(snapshot) : QString()});
}

} // namespace evoscope
