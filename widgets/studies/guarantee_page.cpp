#include "widgets/studies/guarantee_page.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/experiment/studies/sweep.h"
#include "widgets/forms/parameter_form.h"

#include <QPushButton>

namespace evoscope {
namespace {

constexpr Ink promiseInk{.dash = Ink::dotted, .width = 1.5};

/// The end of the axis: at the mark, unless that would squeeze the runs into a sliver.
double axisEnd(const GuaranteeOutcome& outcome, double mark) {
    const double data = (outcome.generations.empty() ? mark : outcome.generations.back()) + 1;
    return mark > 15 * data ? 3 * data : std::max(mark, data);
}

QString markName(const QString& name, double mark, double end) {
    return mark > end ? Tr::tr("%1, off the plot").arg(name) : name;
}

Figure emptyGuaranteeFigure(const Results& results, double last, const QString& yTitle) {
    Figure figure = results.focused().newFigure();
    figure.x = {.title = Tr::tr("Generations to a local optimum"),
                .range = Interval{-0.5, 1.05 * last},
                .wholeNumbers = true};
    figure.y = {.title = yTitle};
    figure.panels.resize(1);
    return figure;
}

} // namespace

Figure generationsFigure(const Results& results, const GuaranteeOutcome& outcome) {
    const double longest = outcome.generations.empty() ? 0 : outcome.generations.back();
    const double bound = outcome.guarantee.meanGenerations();
    const double last = axisEnd(outcome, bound);
    Figure figure = emptyGuaranteeFigure(results, last, Tr::tr("Share of the runs"));
    const double width = std::ceil(last / 100);
    const auto bins = static_cast<std::size_t>(longest / width) + 1;
    const Ink ink{.colour = results.focus().style, .width = 0, .fill = 0.7};
    Band bars{{{}, ink, {"runs"}, {}}, std::vector(bins + 1, 0.0), std::vector(bins + 1, 0.0), true};
    for (std::size_t bin = 0; bin <= bins; ++bin) {
        bars.x.push_back((static_cast<double>(bin) * width) - 0.5);
    }
    for (const double generations : outcome.generations) {
        bars.high[static_cast<std::size_t>(generations / width)] += 1.0 / outcome.endedRuns;
    }
    figure.panels.front().bands.push_back(bars);
    figure.legend.push_back({"runs", Tr::tr("Runs"), ink});
    if (const double mean = outcome.meanGenerations(); !std::isnan(mean)) {
        addRule(figure, {Tr::tr("Mean"), {.colour = ink.colour + 1, .width = 1.5}, {"mean"}, mean, true});
    }
    addRule(figure,
            {markName(Tr::tr("Guaranteed mean, e·h"), bound, last), promiseInk, {"bound"}, bound, true});
    return figure;
}

Figure successFigure(const Results& results, const GuaranteeOutcome& outcome) {
    const double steps = outcome.guarantee.steps;
    const double last = axisEnd(outcome, steps);
    Figure figure = emptyGuaranteeFigure(results, last, Tr::tr("Share of runs at a local optimum"));
    figure.y.range = Interval{0, 1};
    Curve curve{{Tr::tr("Runs"), {.colour = results.focus().style}, {"runs"}, {-0.5}}, {0}, true};
    for (const std::vector<double>& row : outcome.distribution().rows) {
        curve.x.push_back(row.front());
        curve.y.push_back(row.back());
    }
    curve.x.push_back(1.05 * last);
    curve.y.push_back(curve.y.back());
    figure.panels.front().curves.push_back(curve);
    figure.legend.push_back({"runs", curve.name, curve.ink});
    addRule(figure,
            {markName(Tr::tr("Longest climb, h"), steps, last), {.dash = 1, .width = 1}, {"h"}, steps, true});
    addRule(figure,
            {Tr::tr("Guaranteed share, 1/e"), promiseInk, {"bound"}, LocalSearchGuarantee::successRate()});
    return figure;
}

GuaranteePage::GuaranteePage(QWidget* parent)
    : StudyPage("guaranteePage", Tr::tr("GA as local search"), guaranteeParameters(),
                Tr::tr("&Apply and Run"), parent),
      generations_(new PlotView("generations", this)),
      success_(new PlotView("success", this)) {
    setPlots({generations_, success_});
    connect(&form(), &ParameterForm::edited, this, &GuaranteePage::propose);
    connect(&button(), &QPushButton::clicked, this, [this] {
        const auto design = [given = form().values()](const Experiment& draft) {
            return std::vector{withEnoughRuns(guaranteedExperiment(draft, proposeGuarantee(draft, given)))};
        };
        emit studyRequested({.design = design, .fillsForms = true});
    });
}

void GuaranteePage::showDraft(const Experiment& draft) {
    draft_ = draft;
    propose();
}

void GuaranteePage::propose() {
    button().setEnabled(false);
    compute([this, draft = draft_, given = form().values()](const std::stop_token& stop,
                                                            const BackgroundJob::Deliver& deliver) {
        deliver([this, proposal = proposeGuarantee(draft, given, stop)] { showProposal(proposal); });
    });
}

void GuaranteePage::showProposal(const GuaranteeProposal& proposal) {
    const LocalSearchGuarantee& guarantee = proposal.guarantee;
    for (const auto& [key, value] : {std::pair{"h", guarantee.steps},
                                     {"L", guarantee.neighbourChance},
                                     {"epsilon", guarantee.keepChance}}) {
        form().setPlaceholder(key, std::isnan(value) ? Tr::tr("unknown")
                                                     : QString::number(value, 'g', value < 1 ? 4 : 12));
    }
    button().setEnabled(proposal.obstacle.isEmpty());
    setFindings(
        !proposal.obstacle.isEmpty()
            ? proposal.obstacle
            : Tr::tr("Population N = %1\nTournament s = %2\n\nWith these, the GA reaches a local optimum "
                     "within h = %3 generations with a chance of at least 1/e, about 37%. Restarted every h "
                     "generations, it needs at most e·h = %4 generations on average.")
                      .arg(displayNumber(guarantee.population()), displayNumber(guarantee.tournament()),
                           displayNumber(guarantee.steps), displayNumber(guarantee.meanGenerations(), 3)) +
                  u' ' + proposal.caveat);
}

void GuaranteePage::showResults(const Results& results) {
    const std::optional<GuaranteeOutcome> outcome =
        results.trials.empty() ? std::nullopt : GuaranteeOutcome::of(*results.focus().snapshot);
    if (!outcome) {
        generations_->setContent(
            {.emptyReason =
                 Tr::tr("Press Apply and Run to see how long the GA takes to reach a local optimum.")});
        success_->setContent(
            {.emptyReason = Tr::tr("How often it gets there without a restart will appear here.")});
        setNote(Tr::tr("The guarantee needs the population %1 and the tournament size %2.")
                    .arg(u"N = 2 ⌈(1 + ln h) / (L ε (1 − exp(−2r)))⌉", u"s = ⌈r N⌉"));
        return;
    }
    const PlotData table{
        .writeCsv = [rows = outcome->distribution()](QIODevice& device) { writeCsv(device, rows); }};
    generations_->setContent(generationsFigure(results, *outcome), table);
    success_->setContent(successFigure(results, *outcome), table);
    const Settings& used = results.about().settings;
    const QString figures =
        Tr::tr("The runs have N = %1 and s = %2.").arg(used.text("population"), used.text("tournament")) +
        u' ' +
        Tr::tr("Mean generations: %1, against e·h = %2, the most that the guarantee allows. Runs at a local "
               "optimum within h generations: %3, against a guaranteed %4.")
            .arg(displayNumber(outcome->meanGenerations(), 3),
                 displayNumber(outcome->guarantee.meanGenerations(), 3),
                 displayPercent(outcome->successRate()), displayPercent(LocalSearchGuarantee::successRate()));
    const bool allEnded = results.focus().snapshot->phase == Snapshot::Phase::Finished;
    setNote(allEnded ? figures
                     : figures + u' ' + Tr::tr("Until all runs have ended, these favour the quick ones."));
}

} // namespace evoscope
