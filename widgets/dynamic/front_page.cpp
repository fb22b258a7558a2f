#include "widgets/dynamic/front_page.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"

namespace evoscope {
namespace {

Curve frontCurve(const TwoCriteria& criteria, const std::vector<CriteriaPoint>& points, const Layer& layer) {
    Curve curve{layer, {}, true};
    for (const CriteriaPoint& point : points) {
        curve.x.push_back(criteria.inUnits(point).x());
        curve.y.push_back(criteria.inUnits(point).y());
    }
    return curve;
}

Figure frontFigure(const Results& results, const FrontComparison& own) {
    const TwoCriteria& criteria = *own.found->criteria;
    Figure figure = results.newFigure();
    figure.x = {.title = criteria.names()[0].label, .allowsLog = true};
    figure.y = {.title = criteria.names()[1].label, .allowsLog = true};
    Subplot& panel = figure.panels.emplace_back();
    for (const Trial& trial : results.trials) {
        if (const auto found =
                FrontComparison::at(trial.snapshot->frameAt(results.cursor.value_or(unlimited))).found) {
            panel.curves.push_back(frontCurve(
                criteria, found->points,
                {results.compares() ? trial.shortName : Tr::tr("Population"), trial.ink(), {trial.tag()}}));
        }
    }
    if (own.exact) {
        panel.curves.push_back(
            frontCurve(criteria, *own.exact, {Tr::tr("Exact front"), {.width = 1}, {"exact"}}));
    }
    for (const Curve& curve : panel.curves) {
        figure.legend.push_back({curve.tags.front(), curve.name, curve.ink});
    }
    return figure;
}

} // namespace

FrontPage::FrontPage(QWidget* parent)
    : ResultPage("frontPage", Tr::tr("Pareto front"), parent), plot_(new PlotView("front", this)) {
    setBody(plot_);
}

bool FrontPage::appliesTo(const Experiment& draft) const {
    return findAlgorithm(*draft.instance.problem, draft.algorithm).shows.front != nullptr;
}

void FrontPage::showResults(const Results& results) {
    results_ = results;
    redraw();
}

void FrontPage::redraw() {
    FrontComparison fronts =
        results_.trials.empty()
            ? FrontComparison()
            : FrontComparison::at(results_.focus().snapshot->frameAt(results_.cursor.value_or(unlimited)));
    if (!fronts.found) {
        plot_->setContent(
            {.emptyReason = Tr::tr("Press Run to see the population approach the Pareto front.")});
        setNote({});
        return;
    }
    if (instance_ != results_.about().instance.instance) {
        seekExactFront(fronts);
    }
    fronts.exact = exact_;
    plot_->setContent(frontFigure(results_, fronts),
                      {.writeCsv = [fronts](QIODevice& device) { writeCsv(device, fronts.table()); }});
    setNote(Tr::tr("Each corner is a solution.") + u' ' +
            (job_.isBusy() ? Tr::tr("Computing the exact front…") : fronts.verdict()));
}

void FrontPage::seekExactFront(const FrontComparison& fronts) {
    instance_ = results_.about().instance.instance;
    exact_.reset();
    job_.start(
        [this, fronts](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            FrontComparison completed = fronts;
            completed.computeExact({.stop = stop});
            deliver([this, exact = completed.exact] {
                exact_ = exact;
                redraw();
            });
        },
        [this](const std::exception& exception) { setNote(messageOf(exception)); });
}

} // namespace evoscope
