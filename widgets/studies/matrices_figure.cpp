#include "widgets/studies/matrices_figure.h"

#include "core/base/tr.h"
#include "core/experiment/setup/titles.h"
#include "core/experiment/studies/versus_strategy.h"
#include "core/theory/matrix_file.h"

namespace evoscope {
namespace {

Subplot matrixPanel(const std::shared_ptr<const Protocol>& about, const QString& title,
                    const std::function<double(int, int)>& entry,
                    const std::vector<TransitionMatrix::Entry>& violations) {
    const int top = about->coverage.model->lower->top();
    const auto columnAt = [top](double x) { return std::clamp(qRound(x), 1, top); };
    const auto levelText = [about](int level) {
        const double threshold =
            level == 0 ? noValue : about->levels.inShownUnits(about->coverage.model->thresholds[level - 1]);
        return level == 0
                   ? QStringLiteral("0")
                   : QStringLiteral("%1 (%2 %3)")
                         .arg(QString::number(level), about->levels.quantity(), displayNumber(threshold));
    };
    const Raster raster{.rows = top + 1,
                        .firstY = 0,
                        .extent = {0.5, top + 0.5},
                        .column =
                            [=](double x, std::span<double> values) {
                                for (int from = 0; from <= top; ++from) {
                                    values[from] = entry(from, columnAt(x));
                                }
                            },
                        .scaleTitle = Tr::tr("Probability"),
                        .describe =
                            [=](double x, int from) {
                                return Tr::tr("From level %1\nto level %2 or higher: %3")
                                    .arg(levelText(from), levelText(columnAt(x)),
                                         displayNumber(entry(from, columnAt(x))));
                            }};
    Marks marks{.tags = {"violations"}};
    for (const TransitionMatrix::Entry& violation : violations) {
        marks.points.emplace_back(violation.to, violation.from);
    }
    return {.title = title, .raster = raster, .marks = marks};
}

} // namespace

Figure matricesFigure(const std::shared_ptr<const Protocol>& about, const MatrixReport& report) {
    const std::shared_ptr<const LevelModel> model = about->coverage.model;
    const double top = model->lower->top();
    const auto lower = [model](int from, int to) { return (*model->lower)(from, to); };
    const auto upper = [model](int from, int to) { return (*model->upper)(from, to); };
    Figure figure{.title = Tr::tr("Mutation on %1").arg(instanceTitle(about->instance.name)),
                  .subject = about->instance.name,
                  .x = {.title = Tr::tr("Level that the mutant reaches or passes"),
                        .range = Interval{0.5, top + 0.5},
                        .wholeNumbers = true},
                  .y = {.title = Tr::tr("Level of the parent"),
                        .range = Interval{-0.5, top + 0.5},
                        .wholeNumbers = true}};
    figure.panels.push_back(matrixPanel(about,
                                        model->isStep() ? QStringLiteral("A = B") : Tr::tr("A: at least"),
                                        lower, report.lowerViolations));
    if (model->upper && !model->isStep()) {
        figure.panels.push_back(matrixPanel(about, Tr::tr("B: at most"), upper, report.upperViolations));
        figure.panels.push_back(
            matrixPanel(about, Tr::tr("B − A: the difference"),
                        [=](int from, int to) { return upper(from, to) - lower(from, to); }, {}));
    }
    if (!report.lowerViolations.empty() || !report.upperViolations.empty()) {
        figure.legend.push_back(
            {"violations", Tr::tr("Not monotone: smaller than the entry below it"), {.cross = true}});
    }
    return figure;
}

} // namespace evoscope
