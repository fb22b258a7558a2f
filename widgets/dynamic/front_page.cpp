#include "widgets/dynamic/front_page.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"

namespace evoscope {
namespace {

/// The front of a built-in problem has thousands of points, and rises in its first criterion.
bool isStaircase(const FrontDetail& front) {
    return front.solutions.empty() && !front.points.empty();
}

void addFront(Figure& figure, const Criteria& criteria, std::vector<Losses> points, Layer layer,
              bool asSteps) {
    std::ranges::stable_sort(points, {}, [&criteria](const Losses& own) { return criteria.inUnits(own)[0]; });
    std::vector<double> y;
    for (const Losses& point : points) {
        layer.x.push_back(criteria.inUnits(point)[0]);
        y.push_back(criteria.inUnits(point)[1]);
    }
    layer.ink.dot = !asSteps;
    figure.legend.push_back({layer.tags.front(), layer.name, layer.ink});
    if (asSteps) {
        figure.panels.front().curves.push_back({layer, y, true});
    } else {
        figure.panels.front().points.push_back({layer, y, std::vector(y.size(), noValue)});
    }
}

/// A colour for each of a few ranges of the third criterion.
void addFrontByThird(Figure& figure, const Criteria& criteria, std::vector<Losses> points) {
    constexpr std::ptrdiff_t mostRanges = 5;
    const auto third = [&criteria](const Losses& point) { return criteria.inUnits(point)[2]; };
    std::ranges::sort(points, {}, third);
    const std::ptrdiff_t share = (std::ssize(points) + mostRanges - 1) / mostRanges;
    int colour = 0;
    for (auto first = points.begin(); first != points.end(); ++colour) {
        const double most = third(first[std::min(share, points.end() - first) - 1]);
        const auto end = std::ranges::upper_bound(points, most, {}, third);
        const QString range = third(*first) == most
                                  ? displayNumber(most, 4)
                                  : displayNumber(third(*first), 4) + u'–' + displayNumber(most, 4);
        addFront(figure, criteria, {first, end},
                 {Tr::tr("%1: %2").arg(criteria.names[2].label, range),
                  {.colour = colour},
                  {"third " + QString::number(colour)}},
                 false);
        first = end;
    }
}

Figure frontFigure(const Results& results, const Fronts& own) {
    const Criteria& criteria = *own.found->criteria;
    Figure figure = results.newFigure();
    figure.x = {.title = criteria.names[0].label, .allowsLog = true};
    figure.y = {.title = criteria.names[1].label, .allowsLog = true};
    figure.panels.emplace_back();
    const bool asSteps = isStaircase(*own.found);
    if (own.exact && !asSteps) {
        addFront(figure, criteria, *own.exact,
                 {Tr::tr("Exact front"), {.width = 3.5, .hollow = true}, {"exact"}}, false);
    }
    for (const Trial& trial : results.trials) {
        const auto found = Fronts::at(trial.snapshot->frameAt(results.cursor.value_or(unlimited))).found;
        if (found && criteria.names.size() == 3 && !results.compares()) {
            addFrontByThird(figure, criteria, found->points);
        } else if (found) {
            addFront(
                figure, *found->criteria, found->points,
                {results.compares() ? trial.shortName : Tr::tr("Population"), trial.ink(), {trial.tag()}},
                isStaircase(*found));
        }
    }
    if (own.exact && asSteps) {
        addFront(figure, criteria, *own.exact, {Tr::tr("Exact front"), {.width = 1}, {"exact"}}, true);
    }
    return figure;
}

} // namespace

FrontPage::FrontPage(QWidget* parent)
    : ResultPage("frontPage", Tr::tr("Pareto front"), parent), plot_(new PlotView("front", this)) {
    setBody(plot_);
}

bool FrontPage::appliesTo(const Experiment& draft) const {
    return findAlgorithm(*draft.instance.problem, draft.algorithm).shows.hasFront();
}

void FrontPage::showResults(const Results& results) {
    results_ = results;
    redraw();
}

void FrontPage::redraw() {
    Fronts fronts = results_.trials.empty()
                        ? Fronts()
                        : Fronts::at(results_.focus().snapshot->frameAt(results_.cursor.value_or(unlimited)));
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
    setNote((isStaircase(*fronts.found) ? Tr::tr("Each corner is a solution.")
                                        : Tr::tr("Each dot is a solution.")) +
            u' ' + (job_.isBusy() ? Tr::tr("Computing the exact front…") : fronts.verdict()));
}

void FrontPage::seekExactFront(const Fronts& fronts) {
    instance_ = results_.about().instance.instance;
    exact_.reset();
    job_.start(
        [this, fronts](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            Fronts completed = fronts;
            completed.computeExact({.stop = stop});
            deliver([this, exact = completed.exact] {
                exact_ = exact;
                redraw();
            });
        },
        [this](const std::exception& exception) { setNote(messageOf(exception)); });
}

} // namespace evoscope
