#include "core/experiment/publishing/latex_table.h"

#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/batch_summary.h"

namespace evoscope {
namespace {

double valueIn(const std::vector<double>& row, SummaryColumn column) {
    return row[static_cast<std::size_t>(column)];
}

/// The braces keep a [ or * at the start of a row from being taken as part of the line break before it.
QString latexText(const QString& text) {
    static const std::map<QChar, QString> named{{u'\\', "textbackslash"},  {u'~', "textasciitilde"},
                                                {u'^', "textasciicircum"}, {u'<', "textless"},
                                                {u'>', "textgreater"},     {u'|', "textbar"}};
    QString escaped;
    for (const QChar character : text.simplified()) {
        if (named.contains(character)) {
            escaped += u'\\' + named.at(character) + "{}";
        } else if (character == u'"') {
            escaped += R"(\texttt{\char34})";
        } else {
            escaped += QStringLiteral("&%$#_{}").contains(character) ? QStringLiteral("\\") + character
                                                                     : QString(character);
        }
    }
    return u'{' + escaped + u'}';
}

QString latexNumber(double value, int digits) {
    if (std::isnan(value)) {
        return "--";
    }
    const int decimals =
        value == std::trunc(value)
            ? 0
            : std::clamp(digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value)))), 0, 12);
    return QString::number(value + 0.0, 'f', decimals).replace(u'-', "$-$");
}

QString noteOnRuns(const BatchResults& results, const Table& summary) {
    const auto present = std::ranges::count_if(
        results.records, [](const auto& record) { return record && record->error.isEmpty(); });
    if (std::cmp_equal(present, summary.rows.size() * results.design.runs)) {
        return QStringLiteral("Runs in each row: %1.").arg(results.design.runs);
    }
    return results.planned
               ? QStringLiteral("Incomplete: %1 of %2 runs.").arg(present).arg(results.records.size())
               : QStringLiteral("The rows have different numbers of runs, up to %1.")
                     .arg(results.design.runs);
}

} // namespace

void writeLatexTable(QIODevice& device, const BatchResults& results) {
    using enum SummaryColumn;
    const DataLanguage english;
    const Table table = summaryTable(results);
    QStringList lines{
        R"(% Needs \usepackage{booktabs}, and LuaLaTeX or a font encoding for names in other alphabets.)",
        "% Bold marks the best mean among the rows that are most often feasible.",
        "% Success is the share of the runs that reached the goal,",
        "% with its 95% interval, and ERT the expected number of evaluations until then.",
        R"({\noindent\footnotesize\setlength{\tabcolsep}{3.5pt})",
        R"(\begin{tabular}{lrrrrrr})",
        R"(\toprule)",
        R"(Algorithm & Best & Mean & SD & Gap, \% & Success & ERT \\)"};
    bool hasInfeasible = false;
    const auto across = [](const QString& text) {
        return R"(\multicolumn{7}{l}{\textit)" + latexText(text) + R"(} \\)";
    };
    for (std::size_t instance = 0; instance < results.instances.size(); ++instance) {
        const InstanceRecord& about = results.instances[instance];
        const auto rows =
            std::ranges::equal_range(table.rows, static_cast<double>(instance), {},
                                     [](const std::vector<double>& row) { return row.front(); });
        const auto rankOf = [&about](const std::vector<double>& row) {
            const double feasible = valueIn(row, Feasible) / std::max(valueIn(row, Runs), 1.0);
            return std::pair(-feasible, about.loss(valueIn(row, Mean)));
        };
        const std::pair least = rankOf(std::ranges::min(rows, {}, rankOf));
        lines << R"(\midrule)"
              << across(QStringLiteral("%1, goal %2")
                            .arg(about.name, displayNumber(valueIn(rows.front(), Goal), 7)));
        for (const std::vector<double>& row : rows) {
            const auto cell = [&row](SummaryColumn column, int digits) {
                return latexNumber(valueIn(row, column), digits);
            };
            QString mean = rankOf(row) == least && std::isfinite(least.second)
                               ? "\\textbf{" + cell(Mean, 6) + u'}'
                               : cell(Mean, 6);
            if (valueIn(row, Feasible) < valueIn(row, Runs)) {
                mean += " [" + cell(Feasible, 1) + u']';
                hasInfeasible = true;
            }
            lines << QStringList{latexText(table.columns[1].display(row[1])),
                                 cell(Best, 6),
                                 mean,
                                 cell(Deviation, 3),
                                 cell(Gap, 2),
                                 QStringLiteral("%1 (%2--%3)")
                                     .arg(cell(Success, 2), cell(SuccessLow, 2), cell(SuccessHigh, 2)),
                                 cell(ExpectedEvaluations, 3)}
                             .join(" & ") +
                         R"( \\)";
        }
    }
    lines << R"(\bottomrule)";
    if (hasInfeasible) {
        lines << across("In brackets: the number of feasible runs, if not all are.");
    }
    lines << across(noteOnRuns(results, table)) << R"(\end{tabular}})";
    device.write((lines.join(u'\n') + u'\n').toUtf8());
}

} // namespace evoscope
