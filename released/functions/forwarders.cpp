#include "core/base/language.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/comparisons.h"
#include "core/problems/graphs/edge_table.h"
#include "core/problems/graphs/graph_files.h"
#include "core/search/bits/bit_level_theory.h"
#include "core/search/evolution/algorithms.h"
#include "core/theory/elitist_chain.h"

#include <algorithm>

namespace evoscope {

Plan::TheoryFactory generationalGaTheory(const PlanRequest& request) {
    return bitLevelTheory(generationalSchemeOf(request), request);
}

Plan::TheoryFactory strategyTheory(const PlanRequest& request) {
    return bitLevelTheory(strategySchemeOf(request.settings), request);
}

FormatInfo edgeTableFormat(const GraphMaker& make) {
    return edgeTableFormat(fromListed(make));
}

bool isTranslating() {
    return Tr::tr("Language") != u"Language";
}

Table comparisonTable(const BatchResults& results, const QString& measure) {
    Table table = testsTable(results, measure);
    table.columns.resize(static_cast<std::size_t>(TestColumn::Conclusion) + 1);
    std::ranges::for_each(table.rows,
                          [&table](std::vector<double>& row) { row.resize(table.columns.size()); });
    return table;
}

FormatInfo gsetFormat(const InstanceOfGraph& make) {
    return formatOfGraphs(gsetGraphs(), make);
}

void ElitistCurve::step(std::vector<double>& next) {
    next = shares();
    for (int from = 0; from < matrix_->top(); ++from) {
        const double weight = (from == 0 ? 1 : shares()[from - 1]) - shares()[from];
        const int last = weight < negligibleProbability ? 0 : matrix_->lastReached(from);
        for (int to = from + 1; to <= last; ++to) {
            next[to - 1] += weight * (*matrix_)(from, to);
        }
    }
}

} // namespace evoscope
