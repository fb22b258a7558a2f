#include "widgets/studies/versus_page.h"

#include "core/base/tr.h"
#include "core/experiment/studies/sweep.h"
#include "core/experiment/studies/versus_strategy.h"
#include "widgets/forms/parameter_form.h"
#include "widgets/studies/versus_figures.h"

#include <QPushButton>

namespace evoscope {
namespace {

Parameters versusParameters() {
    return {
        {.key = "es-mutation",
         .label = Tr::tr("ES mutation"),
         .help = Tr::tr("The algorithm's own mutation, or the derived one: the best of a genotype and the "
                        "children of two copies of it."),
         .type = Parameter::Type::Choice,
         .initial = "same",
         .choices = {{"same", Tr::tr("The same")}, {"derived", Tr::tr("Derived")}}},
        {.key = "threshold",
         .label = Tr::tr("Threshold (φ)"),
         .help = Tr::tr("The level whose probability is plotted; the nearest recorded one is taken."),
         .type = Parameter::Type::Real},
        {.key = "count",
         .label = Tr::tr("Count"),
         .help = Tr::tr("The theorem counts applications of the reproduction operator: a mutation, or a "
                        "crossover with the mutation of its children."),
         .type = Parameter::Type::Choice,
         .initial = "reproductions",
         .choices = {{"reproductions", Tr::tr("Reproductions")}, {"evaluations", Tr::tr("Evaluations")}}}};
}

} // namespace

VersusPage::VersusPage(QWidget* parent)
    : StudyPage("versusPage", Tr::tr("Against (1+1)-ES"), versusParameters(), Tr::tr("Run &Both"), parent),
      reached_(new PlotView("reached", this)),
      expected_(new PlotView("expected-best", this)) {
    setPlots({reached_, expected_});
    connect(&form(), &ParameterForm::edited, this, &VersusPage::checkDraft);
    connect(&form(), &ParameterForm::edited, this, &VersusPage::redraw);
    connect(&button(), &QPushButton::clicked, this, [this] {
        emit studyRequested({.design = [derived = isDerived()](const Experiment& draft) {
            const Experiment rival = withEnoughRuns(draft);
            return std::vector{rival, matchingStrategy(rival, derived)};
        }});
    });
}

bool VersusPage::appliesTo(const Experiment& draft) const {
    return isComparableWithStrategy(draft);
}

bool VersusPage::isDerived() const {
    return form().values().at("es-mutation") == u"derived";
}

void VersusPage::showDraft(const Experiment& draft) {
    draft_ = draft;
    checkDraft();
}

void VersusPage::checkDraft() {
    setFindings(Tr::tr("Checking dominance…"));
    compute([this, draft = draft_, derived = isDerived()](const std::stop_token& stop,
                                                          const BackgroundJob::Deliver& deliver) {
        deliver([this, text = checkDominance(draft, derived, {stop}).text] { setFindings(text); });
    });
}

void VersusPage::showResults(const Results& results) {
    results_ = results;
    redraw();
}

void VersusPage::redraw() {
    if (results_.trials.empty() || !isComparableWithStrategy(results_.focus().experiment) ||
        results_.about().levels.count() == 0) {
        reached_->setContent({.emptyReason = Tr::tr(
                                  "Press Run Both to compare the algorithm on the left with the (1+1)-ES.")});
        expected_->setContent({.emptyReason = Tr::tr("The expected best value will appear here.")});
        form().setPlaceholder("threshold", Tr::tr("automatic"));
        setNote(Tr::tr("The (1+1)-ES keeps one solution, and replaces it by a mutant that is no worse. No "
                       "algorithm beats it if its mutation dominates theirs: from a parent that is no worse, "
                       "it is at least as likely to reach any threshold."));
        return;
    }
    const Levels& levels = results_.about().levels;
    const std::optional<double> threshold = parseNumber(form().values().at("threshold"));
    const int level = threshold ? levels.nearest(*threshold) : suggestGoal(results_);
    const bool byEvaluations = form().values().at("count") == u"evaluations";
    form().setPlaceholder("threshold", QString::number(levels.threshold(level)));
    const PlotData table = results_.historyData(writeReachedCsv);
    reached_->setContent(reachedFigure(results_, level, byEvaluations), table);
    expected_->setContent(expectedBestFigure(results_, byEvaluations),
                          results_.historyData(writeConvergenceCsv));
    setNote(hittingTimesNote(results_, level));
    const Frame& frame = results_.focus().snapshot->frameAt(results_.cursor.value_or(0));
    const auto marker = results_.cursor
                            ? std::optional(byEvaluations ? frame.evaluations : frame.reproductions)
                            : std::nullopt;
    reached_->canvas().setMarker(marker);
    expected_->canvas().setMarker(marker);
}

} // namespace evoscope
