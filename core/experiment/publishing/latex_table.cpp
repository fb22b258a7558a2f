#include "core/experiment/publishing/latex_table.h"

#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/comparisons.h"
#include "core/experiment/batch/fair_comparison.h"

#include <set>
#include <span>

namespace evoscope {
namespace {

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

using SummaryRows = std::span<const std::vector<double>>;

SummaryRows rowsOn(const Table& summary, int instance) {
    return std::ranges::equal_range(summary.rows, 1.0 * instance, {},
                                    [](const std::vector<double>& row) { return row.front(); });
}

/// By instance: enough for `digits` of its largest value, and no more than some value has. All get the most
/// that any needs, unless that is far more than they need.
std::map<double, int> decimalsOf(const Table& summary, SummaryColumn column, int digits) {
    std::map<double, double> largest;
    for (const std::vector<double>& row : summary.rows) {
        largest[row.front()] = std::fmax(largest[row.front()], std::abs(valueIn(row, column)));
    }
    constexpr int mostAdded = 2;
    std::map<double, int> needed;
    int most = 0;
    for (const std::vector<double>& row : summary.rows) {
        const double size = largest[row.front()];
        int decimals = size > 0 && std::isfinite(size)
                           ? std::clamp(digits - 1 - static_cast<int>(std::floor(std::log10(size))), 0, 12)
                           : 0;
        for (const QString text = QString::number(valueIn(row, column), 'f', decimals);
             decimals > 0 && text[text.indexOf(u'.') + decimals] == u'0';) {
            --decimals;
        }
        needed[row.front()] =
            std::max(needed[row.front()], std::isfinite(valueIn(row, column)) ? decimals : 0);
        most = std::max(most, needed[row.front()]);
    }
    for (auto& [instance, decimals] : needed) {
        decimals = most - decimals <= mostAdded ? most : decimals;
    }
    return needed;
}

QString latexNumber(double value, int decimals) {
    if (!std::isfinite(value)) {
        return "--";
    }
    const QString digits = QString::number(std::abs(value), 'f', decimals);
    return (value < 0 && digits.toDouble() != 0 ? "$-$" : "") + digits;
}

/// Sets the rows of the summary.
class LatexRows {
public:
    LatexRows(const BatchResults& results, const QString& measure)
        : results_(results),
          measure_(measure),
          summary_(summaryTable(results)),
          time_(measure == u"seconds" ||
                        (measure == u"objective" && fairAxis(results) == ProgressAxis::Seconds)
                    ? SummaryColumn::ExpectedSeconds
                    : SummaryColumn::ExpectedEvaluations) {
        using enum SummaryColumn;
        for (const auto& [column, digits] :
             {std::pair(Best, 6), {Mean, 5}, {Deviation, 3}, {Gap, 3}, {time_, 3}}) {
            decimals_[column] = decimalsOf(summary_, column, digits);
        }

        for (const std::vector<double>& test : testsTable(results, measure).rows) {
            noteLoser(test, TestColumn::Holm, TestColumn::Effect, measure == u"objective" ? Mean : time_);
            noteLoser(test, TestColumn::TimeHolm, TestColumn::TimeEffect, time_);
        }
    }

    const Table& summary() const { return summary_; }
    bool countsSeconds() const { return time_ == SummaryColumn::ExpectedSeconds; }

    QStringList on(int instance) const {
        using enum SummaryColumn;
        const SummaryRows rows = rowsOn(summary_, instance);
        const int byValue = measure_ == u"objective" ? bestVariant(results_, instance, measure_) : -1;
        const int byTime = bestVariant(results_, instance, countsSeconds() ? "seconds" : "evaluations");
        QStringList lines;
        for (const std::vector<double>& row : rows) {
            const QString feasible = valueIn(row, Feasible) < valueIn(row, Runs)
                                         ? " [" + plainNumber(valueIn(row, Feasible)) + u']'
                                         : QString();
            lines << QStringList{latexText(summary_.columns[1].display(row[1])),
                                 cell(row, Best),
                                 comparedCell(rows, row, Mean, byValue) + feasible,
                                 cell(row, Deviation),
                                 cell(row, Gap),
                                 QStringLiteral("%1 (%2--%3)")
                                     .arg(cell(row, Success), cell(row, SuccessLow), cell(row, SuccessHigh)),
                                 comparedCell(rows, row, time_, byTime)}
                             .join(" & ") +
                         R"( \\)";
        }
        return lines;
    }

private:
    void noteLoser(const std::vector<double>& test, TestColumn p, TestColumn effect, SummaryColumn column) {
        if (test[static_cast<std::size_t>(p)] <= 0.05) {
            const bool firstWins = test[static_cast<std::size_t>(effect)] > 0.5;
            defeats_.emplace(test[0], test[firstWins ? 1 : 2], test[firstWins ? 2 : 1], column);
        }
    }

    QString cell(const std::vector<double>& row, SummaryColumn column) const {
        constexpr int ofShares = 2;
        const auto own = decimals_.find(column);
        return latexNumber(valueIn(row, column),
                           own != decimals_.end() ? own->second.at(row.front()) : ofShares);
    }

    /// Nothing is bold where all are equal. The mark takes no room, so that the digits stay in line.
    QString comparedCell(SummaryRows rows, const std::vector<double>& row, SummaryColumn column,
                         int best) const {
        const auto leader =
            std::ranges::find(rows, 1.0 * best, [](const std::vector<double>& own) { return own[1]; });
        if (leader == rows.end() || !std::isfinite(valueIn(*leader, column))) {
            return cell(row, column);
        }
        const auto ties = [&](const std::vector<double>& own) {
            return cell(own, column) == cell(*leader, column) &&
                   valueIn(own, SummaryColumn::Feasible) * valueIn(*leader, SummaryColumn::Runs) ==
                       valueIn(*leader, SummaryColumn::Feasible) * valueIn(own, SummaryColumn::Runs);
        };
        if (defeats_.contains({row[0], best, row[1], column})) {
            return cell(row, column) + R"(\rlap{$^\dagger$})";
        }
        return ties(row) && !std::ranges::all_of(rows, ties) ? "\\textbf{" + cell(row, column) + u'}'
                                                             : cell(row, column);
    }

    const BatchResults& results_;
    QString measure_;
    Table summary_;
    SummaryColumn time_;
    std::map<SummaryColumn, std::map<double, int>> decimals_;
    /// The instance, the winner, the loser, and what the test was about.
    std::set<std::tuple<double, double, double, SummaryColumn>> defeats_;
};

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

void writeLatexTable(QIODevice& device, const BatchResults& results, const QString& measure) {
    const DataLanguage english;
    const LatexRows rows(results, measure);
    const Table& table = rows.summary();
    QStringList lines{
        R"(% Needs \usepackage{booktabs}, and LuaLaTeX or a font encoding for names in other alphabets.)",
        "% Bold marks the best of what was compared: the mean, among the rows that are most often feasible,",
        "% and the ERT. Success is the share of the runs that reached the goal,",
        "% with its 95% interval, and ERT the expected running time until then.",
        R"({\noindent\footnotesize\setlength{\tabcolsep}{3.5pt}\setbox0=\hbox{%)",
        R"(\begin{tabular}{lrrrrrr})",
        R"(\toprule)",
        QStringLiteral(R"(Algorithm & Best & Mean & SD & Gap, \% & Success & %1 \\)")
            .arg(rows.countsSeconds() ? "ERT, s" : "ERT")};
    const auto across = [](const QString& text) {
        return R"(\multicolumn{7}{l}{\textit)" + latexText(text) + R"(} \\)";
    };
    for (int instance = 0; instance < std::ssize(results.instances); ++instance) {
        if (const SummaryRows own = rowsOn(table, instance); !own.empty()) {
            lines << R"(\midrule)"
                  << across(QStringLiteral("%1, goal %2")
                                .arg(results.instances[instance].name,
                                     displayNumber(valueIn(own.front(), SummaryColumn::Goal), 7)))
                  << rows.on(instance);
        }
    }
    const bool hasMarks = lines.join(u' ').contains(R"(\rlap)");
    lines << R"(\bottomrule)";
    if (hasMarks) {
        lines
            << R"(\multicolumn{7}{l}{$^\dagger$\textit{Worse than bold: Mann--Whitney with Holm's correction, $p \le 0.05$.}} \\)";
    }
    if (std::ranges::any_of(table.rows, [](const auto& row) {
            return valueIn(row, SummaryColumn::Feasible) < valueIn(row, SummaryColumn::Runs);
        })) {
        lines << across("In brackets: the number of feasible runs, if not all are.");
    }
    lines
        << across(noteOnRuns(results, table)) << R"(\end{tabular}}%)"
        << "% With graphicx, a table that is wider than the column is made smaller."
        << R"(\ifdim\wd0>\linewidth\ifdefined\resizebox\setbox0=\hbox{\resizebox{\linewidth}{!}{\box0}}\fi\fi\box0})";
    device.write((lines.join(u'\n') + u'\n').toUtf8());
}

} // namespace evoscope
