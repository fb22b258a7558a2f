#include "core/experiment/publishing/batch_csv.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace evoscope {
namespace {

class TidyWriter {
public:
    TidyWriter(QIODevice& device, const BatchResults& results, const QStringList& columns, CsvStyle style)
        : results_(results),
          varied_(results.variedKeys()),
          csv_(device,
               QStringList{"instance", "algorithm"} +
                   QStringList(varied_).replaceInStrings(QRegularExpression("^"), "set_") +
                   QStringList{"run"} + columns,
               style) {}

    CsvWriter& beginRow(int job) {
        const Variant& variant = results_.variants[results_.variantOf(job)];
        csv_.text(results_.instances[results_.instanceOf(job)].name).text(variant.family);
        for (const QString& key : varied_) {
            const QString value = variant.settings.contains(key) ? variant.settings.at(key) : QString();
            if (parseNumber(value)) {
                csv_.number(parseNumber(value).value_or(noValue));
            } else {
                csv_.text(value);
            }
        }
        return csv_.number((job % results_.design.runs) + 1);
    }

private:
    const BatchResults& results_;
    QStringList varied_;
    CsvWriter csv_;
};

QJsonObject figuresOf(const RunRecord& record) {
    QJsonObject figures = QJsonDocument::fromJson(record.line).object();
    for (const char* key : {"instance", "variant", "run", "curve", "solution", "method", "evaluation"}) {
        figures.remove(QString(key));
    }
    return figures;
}

} // namespace

void writeRunsCsv(QIODevice& device, const BatchResults& results, CsvStyle style) {
    QStringList keys{"seed",       "objective",   "feasible", "proved_optimal",
                     "iterations", "evaluations", "seconds"};
    for (const auto& record : results.records) {
        keys << (record ? figuresOf(*record).keys() : QStringList());
        keys.removeDuplicates();
    }
    TidyWriter writer(device, results, keys, style);
    for (const auto& record : results.records) {
        if (!record) {
            continue;
        }
        const QJsonObject figures = figuresOf(*record);
        CsvWriter& csv = writer.beginRow(record->job);
        for (const QString& key : keys) {
            if (const QJsonValue value = figures[key]; value.isString() || key == u"seed") {
                csv.text(value.toVariant().toString());
            } else {
                csv.number(value.isBool() ? static_cast<double>(value.toBool()) : value.toDouble(noValue));
            }
        }
        csv.endRow();
    }
}

void writeCurvesCsv(QIODevice& device, const BatchResults& results, CsvStyle style) {
    TidyWriter writer(device, results, {"evaluations", "seconds", "objective"}, style);
    for (const auto& record : results.records) {
        for (const CurvePoint& point : record ? std::span(record->curve) : std::span<const CurvePoint>()) {
            writer.beginRow(record->job)
                .number(point.evaluations)
                .number(point.seconds)
                .number(point.objective)
                .endRow();
        }
    }
}

} // namespace evoscope
