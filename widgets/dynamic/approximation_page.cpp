#include "widgets/dynamic/approximation_page.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "widgets/common/view_state.h"
#include "widgets/forms/parameter_form.h"

#include <QPushButton>

namespace evoscope {
namespace {

struct StudyCurve {
    ApproximationStudy::Column column;
    QString name;
    Ink ink;
};

Figure againstEpsilon(const QString& instance, const Table& table, const Axis& axis,
                      const std::vector<StudyCurve>& curves) {
    Figure figure{.title = Tr::tr("Approximation schemes on %1").arg(instance),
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

QString approximationFindings(const ApproximationStudy& study) {
    MeanOfKnown within;
    MeanOfKnown settled;
    double worst = 1;
    for (const std::vector<double>& row : study.table.rows) {
        within.add(row[ApproximationStudy::FprasWithin]);
        settled.add(row[ApproximationStudy::FprasSettled]);
        worst = std::max(worst, row[ApproximationStudy::FptasRatio]);
    }
    return QStringList{Tr::tr("Worst FPTAS ratio: %1").arg(displayNumber(worst, 7)),
                       Tr::tr("FPRAS runs within 1 + ε: %1").arg(displayPercent(within.value())),
                       Tr::tr("FPRAS runs that settled: %1").arg(displayPercent(settled.value())),
                       {},
                       study.referenceNote()}
        .join(u'\n');
}

QJsonObject jsonOfStudy(const ApproximationStudy& study) {
    QJsonArray keys;
    std::ranges::transform(study.table.columns, std::back_inserter(keys), &Table::Column::key);
    return {{"columns", keys},
            {"rows", tableJson(study.table)},
            {"reference", jsonNumber(study.reference)},
            {"is_optimum", study.referenceIsOptimum}};
}

/// Without rows if the object is none.
ApproximationStudy studyOfJson(const QJsonObject& object) {
    ApproximationStudy study{.reference = object["reference"].toDouble(noValue),
                             .referenceIsOptimum = object["is_optimum"].toBool()};
    const QStringList keys = object["columns"].toVariant().toStringList();
    std::ranges::for_each(keys,
                          [&study](const QString& key) { study.table.columns.push_back({.key = key}); });
    for (const auto& entry :
         keys.size() > ApproximationStudy::FprasSettled ? object["rows"].toArray() : QJsonArray()) {
        std::ranges::transform(
            keys, std::back_inserter(study.table.rows.emplace_back()),
            [row = entry.toObject()](const QString& key) { return row[key].toDouble(noValue); });
    }
    return study;
}

} // namespace

ApproximationPage::ApproximationPage(QWidget* parent)
    : StudyPage("approximationPage", Tr::tr("Approximation"), ApproximationStudy::parameters(),
                Tr::tr("C&ompare"), parent),
      states_(new PlotView("states-kept", this)),
      ratios_(new PlotView("ratios", this)) {
    setPlots({states_, ratios_});
    connect(&form(), &ParameterForm::edited, this, [this] { button().setEnabled(form().isValid()); });
    connect(&button(), &QPushButton::clicked, this, &ApproximationPage::compare);
}

void ApproximationPage::showDraft(const Experiment& draft) {
    if (std::exchange(draft_, draft).instance.instance != draft.instance.instance) {
        showKeptStudy();
    }
}

void ApproximationPage::setViewState(const QJsonObject& state) {
    studies_ = state;
    showKeptStudy();
}

void ApproximationPage::showKeptStudy() {
    cancelComputing();
    if (const ApproximationStudy study = studyOfJson(studies_.value(viewKeyOf(draft_.instance)).toObject());
        !study.table.rows.empty()) {
        showStudy(study, true);
        return;
    }
    states_->setContent(
        {.emptyReason = Tr::tr("Press Compare to run two approximation schemes at each ε: trimmed dynamic "
                               "programming (FPTAS) and its evolutionary form (FPRAS).")});
    ratios_->setContent({});
    setFindings({});
    setNote({});
}

void ApproximationPage::compare() {
    setFindings(Tr::tr("Computing…"));
    compute([this, draft = draft_, given = form().values()](const std::stop_token& stop,
                                                            const BackgroundJob::Deliver& deliver) {
        const auto show = [&](const ApproximationStudy& study, bool isComplete) {
            deliver([this, study, isComplete] { showStudy(study, isComplete); });
        };
        show(ApproximationStudy::make(draft, given, {.stop = stop},
                                      [&show](const ApproximationStudy& study) { show(study, false); }),
             true);
    });
}

void ApproximationPage::showStudy(const ApproximationStudy& study, bool isComplete) {
    if (isComplete) {
        studies_[viewKeyOf(draft_.instance)] = jsonOfStudy(study);
    }
    const PlotData csv{.writeCsv = [table = study.table](QIODevice& device) { writeCsv(device, table); }};
    const QString& name = draft_.instance.name;
    states_->setContent(
        againstEpsilon(name, study.table,
                       {.title = Tr::tr("States kept"), .wholeNumbers = true, .allowsLog = true},
                       {{ApproximationStudy::FptasStates, "FPTAS", inkOfSeries(0)},
                        {ApproximationStudy::FprasStates, "FPRAS", inkOfSeries(1)}}),
        csv);
    ratios_->setContent(againstEpsilon(name, study.table, {.title = Tr::tr("Ratio to the optimum")},
                                       {{ApproximationStudy::FptasRatio, "FPTAS", inkOfSeries(0)},
                                        {ApproximationStudy::FprasRatio, "FPRAS", inkOfSeries(1)},
                                        {ApproximationStudy::Guarantee,
                                         Tr::tr("Guarantee, 1 + ε"),
                                         {.dash = Ink::dotted, .width = 1.5}}}),
                        csv);
    setFindings(isComplete ? approximationFindings(study) : Tr::tr("Computing…"));
    setNote(Tr::tr("The guarantee allows for the worst loss at every stage, so results are far better as a "
                   "rule. Switch it off in the legend to see them."));
}

} // namespace evoscope
