#include "core/experiment/studies/study.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/experiment/studies/sweep.h"
#include "core/experiment/studies/versus_strategy.h"

#include <algorithm>

namespace evoscope {

int StudyRequest::level(const Levels& levels, int usual, Findings& findings) const {
    if (levels.count() == 0) {
        throw InputError(noLevelsNote());
    }
    const std::optional<double> wanted = parseNumber(text("threshold"));
    const int nearest = wanted ? levels.nearest(*wanted) : usual;
    findings.assumed["threshold"] = plainNumber(levels.threshold(usual));
    findings.caveat.clear();
    if (wanted && std::abs(levels.threshold(nearest) - *wanted) > 1e-9 * std::abs(*wanted)) {
        findings.caveat =
            Tr::tr("No level has the threshold %1. The nearest, %2, is shown; the setting Levels "
                   "gives others.")
                .arg(plainNumber(*wanted), plainNumber(levels.threshold(nearest)));
    }
    return nearest;
}

const std::vector<StudyInfo>& studies() {
    static const std::vector<StudyInfo> all{predictionStudy(), matricesStudy(), guaranteeStudy(),
                                            versusStudy(),     censusStudy(),   approximationStudy()};
    return all;
}

const StudyInfo& findStudy(const QString& id) {
    return studies().at(std::ranges::find(studies(), id, &StudyInfo::id) - studies().begin());
}

QString whyNoBitStrings(const Experiment& experiment) {
    return usesBitStrings(experiment) ? QString() : Tr::tr("Needs solutions that are bit strings.");
}

QString whyNoLevelTheory(const Experiment& experiment) {
    if (isComparableWithStrategy(experiment)) {
        return {};
    }
    return usesBitStrings(experiment) ? Tr::tr("Needs a GA or an evolution strategy.")
                                      : whyNoBitStrings(experiment);
}

QString subjectOf(const StudyRequest& request, const QStringList& keys, const QString& free) {
    const LoadedInstance& instance = request.base.instance;
    QStringList parts{instance.source.text, instance.source.problem, instance.source.format,
                      instance.checksum, request.base.algorithm};
    for (const QString& key : keys) {
        parts << request.text(key);
    }
    for (const auto& [key, value] : request.base.settings) {
        parts << (key == free || key == u"runs" || key == u"seed" ? key : key + u'=' + value);
    }
    return parts.join(u'\n');
}

std::vector<QStringList> displayedRows(const Table& table) {
    std::vector<QStringList> lines(1);
    std::ranges::transform(table.columns, std::back_inserter(lines.front()), &Table::Column::label);
    for (const std::vector<double>& row : table.rows) {
        std::ranges::transform(table.columns, row, std::back_inserter(lines.emplace_back()),
                               &Table::Column::display);
    }
    return lines;
}

Findings::File csvFile(Table table) {
    return {.write = [own = std::move(table)](QIODevice& device) { writeCsv(device, own); }};
}

} // namespace evoscope
