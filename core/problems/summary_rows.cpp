#include "core/problems/summary_rows.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <numeric>

namespace evoscope {
namespace {

using SheetRows = std::span<const DelimitedText::Row>;

double amountAt(const DelimitedText::Row& row, qsizetype column) {
    return DelimitedText::number(DelimitedText::withoutCurrency(row.fields.value(column)).first)
        .value_or(noValue);
}

/// The numbers that a row may sum up in one column.
class ColumnFigures {
public:
    /// `suspects` are the places of the rows that may be summaries, `own` among them, in order.
    ColumnFigures(SheetRows rows, const std::vector<std::size_t>& suspects, std::size_t own,
                  qsizetype column) {
        for (std::size_t place = 0; place < rows.size(); ++place) {
            const double amount = amountAt(rows[place], column);
            if (std::ranges::binary_search(suspects, place)) {
                sumOfGroup_ = place < own ? 0 : sumOfGroup_;
            } else if (!std::isnan(amount)) {
                amounts_.push_back(amount);
                sumOfGroup_ += place < own ? amount : 0;
            }
        }
        std::ranges::sort(amounts_);
    }

    bool hasSum(double value) const {
        return amounts_.size() > 1 && (isNear(value, sum()) || isNear(value, sumOfGroup_));
    }

    bool hasOtherFigure(double value) const {
        if (amounts_.size() < 2) {
            return false;
        }
        const auto count = static_cast<double>(amounts_.size());
        const double mean = sum() / count;
        const double median =
            std::midpoint(amounts_[(amounts_.size() - 1) / 2], amounts_[amounts_.size() / 2]);
        const double squares =
            std::accumulate(amounts_.begin(), amounts_.end(), 0.0, [mean](double total, double own) {
                return total + ((own - mean) * (own - mean));
            });
        // A sheet that is saved as text has its means as it shows them.
        constexpr double rounded = 0.02;
        return isNear(value, amounts_.front()) || isNear(value, amounts_.back()) || isNear(value, count) ||
               isNear(value, median) || isNear(value, mean, rounded) ||
               isNear(value, std::sqrt(squares / count), rounded) ||
               isNear(value, std::sqrt(squares / (count - 1)), rounded);
    }

private:
    static bool isNear(double value, double figure, double share = 1e-6) {
        return std::abs(value - figure) <= share * std::abs(figure);
    }
    double sum() const { return std::accumulate(amounts_.begin(), amounts_.end(), 0.0); }

    std::vector<double> amounts_;
    /// Of the rows since the last summary.
    double sumOfGroup_ = 0;
};

/// How many of a row's numbers there are, and how many are figures of their columns.
struct SummaryEvidence {
    int numbers = 0;
    int sums = 0;
    int figures = 0;
};

SummaryEvidence evidenceOn(SheetRows rows, const std::vector<std::size_t>& suspects, std::size_t own) {
    constexpr int enoughColumns = 8;
    SummaryEvidence evidence;
    for (qsizetype column = 0; column < rows[own].fields.size() && evidence.numbers < enoughColumns;
         ++column) {
        if (const double value = amountAt(rows[own], column); !std::isnan(value)) {
            const ColumnFigures figures(rows, suspects, own, column);
            ++evidence.numbers;
            evidence.sums += figures.hasSum(value) ? 1 : 0;
            evidence.figures += figures.hasSum(value) || figures.hasOtherFigure(value) ? 1 : 0;
        }
    }
    return evidence;
}

bool isMaybeSum(SheetRows rows) {
    // Most tables are told apart by their last three rows, and need no pass over all.
    const auto exceedsEarlier = [rows](qsizetype column) {
        return amountAt(rows.back(), column) >=
               amountAt(rows[rows.size() - 2], column) + amountAt(rows[rows.size() - 3], column);
    };
    int columns = 0;
    for (qsizetype column = 0; rows.size() > 3 && column < rows.back().fields.size(); ++column) {
        columns += exceedsEarlier(column) ? 1 : 0;
    }
    return columns >= 2;
}

} // namespace

bool soundsLikeSummary(const QString& name) {
    static const QRegularExpression words(
        QStringLiteral(
            R"(\b((sub|grand)?-?total[es]?|sums?|summe|gesamt\w*|overall|all|average|avg|mean|median|)"
            R"(max(imum)?|min(imum)?|count|st(d|andard)?[. ]*dev\w*|std|sd|Σ|итог\w*|всего|сумма|средн\w+|медиана|)"
            R"(макс(имум)?|мин(имум)?|количество)\b)"),
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    return name.contains(words);
}

void refuseSummaryRows(const DelimitedText& text, SheetRows rows,
                       const std::function<QString(const DelimitedText::Row&)>& nameOf) {
    std::vector<std::size_t> suspects;
    for (std::size_t place = 0; place < rows.size(); ++place) {
        const QString name = nameOf(rows[place]);
        if (!name.isEmpty() && !name.front().isDigit() && soundsLikeSummary(name)) {
            suspects.push_back(place);
        }
    }
    // Each takes a pass over the table, and summaries stand at its ends or begin to recur soon.
    constexpr std::size_t atEachEnd = 5;
    for (std::size_t index = 0; index < suspects.size(); ++index) {
        if (index >= atEachEnd && index + atEachEnd < suspects.size()) {
            continue;
        }
        const SummaryEvidence evidence = evidenceOn(rows, suspects, suspects[index]);
        const bool isBorneOut = evidence.numbers > 0 && (evidence.figures == evidence.numbers ||
                                                         2 * evidence.sums >= evidence.numbers);
        if (isBorneOut && text.notes().corrects(2)) {
            text.fail(rows[suspects[index]], Tr::tr("%1 looks like a row of totals or another summary. "
                                                    "Remove it or, if it is data, rename it.")
                                                 .arg(inQuotes(nameOf(rows[suspects[index]]))));
        }
    }
    if (isMaybeSum(rows) && evidenceOn(rows, {rows.size() - 1}, rows.size() - 1).sums >= 2) {
        text.notes().add([line = rows.back().line] {
            return Tr::tr("Line %1 is taken as data, but its numbers are the totals of the lines above.")
                .arg(line);
        });
    }
}

void refuseSummaries(const DelimitedText& text, const LabelledGrid& grid) {
    if (const qsizetype column = grid.findColumn("total|totals|sum|итого|всего|сумма");
        column >= 0 && text.notes().corrects(2)) {
        text.fail(grid.header(),
                  Tr::tr("%1 looks like a column of totals. Remove it or, if it is data, rename it.")
                      .arg(inQuotes(grid.columns()[column])));
    }
    refuseSummaryRows(text, grid.rows(), [](const DelimitedText::Row& row) { return row.fields.front(); });
}

} // namespace evoscope
