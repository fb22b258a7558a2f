#include "widgets/studies/approximation_figures.h"

#include "core/base/tr.h"
#include "core/experiment/setup/titles.h"

namespace evoscope {
namespace {

struct StudyCurve {
    ApproximationStudy::Column column;
    QString name;
    Ink ink;
};

Figure againstEpsilon(const QString& instance, const Table& table, const Axis& axis,
                      const std::vector<StudyCurve>& curves) {
    Figure figure{.title = Tr::tr("Approximation schemes on %1").arg(instanceTitle(instance)),
                  .subject = instance,
                  .x = {.title = Tr::tr("Tolerance (ε)"), .allowsLog = true},
                  .y = axis};
    Subplot& panel = figure.panels.emplace_back();
    for (const auto& [column, name, ink] : curves) {
        Curve& curve = panel.curves.emplace_back(Curve{{name, ink, {name}}});
        for (const std::vector<double>& row : table.rows) {
            curve.x.push_back(row[ApproximationStudy::Epsilon]);
            curve.y.push_back(row[column]);
        }
        figure.legend.push_back({name, name, ink});
    }
    return figure;
}

} // namespace

Figure statesKeptFigure(const QString& instance, const ApproximationStudy& study) {
    return againstEpsilon(instance, study.table,
                          {.title = Tr::tr("States kept"), .wholeNumbers = true, .allowsLog = true},
                          {{ApproximationStudy::FptasStates, "FPTAS", inkOfSeries(0)},
                           {ApproximationStudy::FprasStates, "FPRAS", inkOfSeries(1)}});
}

Figure ratiosFigure(const QString& instance, const ApproximationStudy& study) {
    return againstEpsilon(
        instance, study.table, {.title = Tr::tr("Ratio to the optimum")},
        {{ApproximationStudy::FptasRatio, "FPTAS", inkOfSeries(0)},
         {ApproximationStudy::FprasRatio, "FPRAS", inkOfSeries(1)},
         {ApproximationStudy::Guarantee, Tr::tr("Guarantee, 1 + ε"), {.dash = Ink::dotted, .width = 1.5}}});
}

} // namespace evoscope
