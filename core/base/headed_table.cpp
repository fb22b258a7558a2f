#include "core/base/headed_table.h"

#include "core/base/error.h"
#include "core/base/heading.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace evoscope {
namespace {

/// The key of the column that a heading names, or nothing.
QString keyOfHeading(const QString& field, const QStringList& columns) {
    const auto found = std::ranges::find_if(columns, std::bind_front(&Heading::names, Heading(field)));
    return found == columns.end() ? QString() : found->section(u'|', 0, 0);
}

QString keysOfColumns(const QStringList& columns) {
    return HeadedTable::Layout::keysOf(columns).join(", ");
}

/// The first of the early rows that has most of the required columns, and how many it lacks.
std::pair<std::size_t, qsizetype> likeliestHeader(const DelimitedText& text,
                                                  const HeadedTable::Layout& layout) {
    std::pair<std::size_t, qsizetype> best(0, layout.required.size());
    for (const auto names : {&Heading::names, &Heading::suggests}) {
        for (std::size_t index = 0; index < std::min<std::size_t>(text.rows().size(), 100) && best.second > 0;
             ++index) {
            const QStringList& fields = text.rows()[index].fields;
            const std::vector<Heading> headings(fields.begin(), fields.end());
            const auto lacks = std::ranges::count_if(layout.required, [&](const QString& column) {
                return std::ranges::none_of(headings,
                                            [&](const Heading& own) { return (own.*names)(column); });
            });
            best = lacks < best.second ? std::pair(index, lacks) : best;
        }
    }
    return best;
}

/// Null unless the table begins with numbers, in one of the bare forms. A name may be a text.
const QStringList* bareColumns(const DelimitedText& text, const HeadedTable::Layout& layout) {
    const std::span first = std::span(text.rows()).first(std::min<std::size_t>(text.rows().size(), 3));
    const auto found = std::ranges::find_if(layout.bare, [first](const QStringList& keys) {
        const auto fits = [&keys](const DelimitedText::Row& row, bool hasText) {
            return std::ranges::equal(row.fields, keys, [hasText](const QString& field, const QString& key) {
                return DelimitedText::number(field).has_value() != (hasText && key == u"name");
            });
        };
        return !first.empty() &&
               (fits(first.front(), false) ||
                std::ranges::all_of(first, [&](const DelimitedText::Row& row) { return fits(row, true); }));
    });
    return found != layout.bare.end() ? &*found : nullptr;
}

/// A heading that only suggests a column gets it if no other names it. One of an optional column must also be
/// needed, as the column would else be refused or its names lost.
QStringList keysOfHeader(const QStringList& headings, const HeadedTable::Layout& layout,
                         const std::function<bool(qsizetype)>& hasNumbers) {
    const QStringList known = layout.required + layout.allowed;
    QStringList keys;
    std::ranges::transform(headings, std::back_inserter(keys),
                           [&known](const QString& own) { return keyOfHeading(own, known); });
    for (const QString& column : known) {
        const QString key = column.section(u'|', 0, 0);
        for (qsizetype place = 0; place < headings.size() && !keys.contains(key); ++place) {
            if (keys[place].isEmpty() && Heading(headings[place]).suggests(column) &&
                (layout.required.contains(column) || key == u"name" ||
                 (!layout.skipsNumbers && hasNumbers(place)))) {
                keys[place] = key;
            }
        }
    }
    return keys;
}

void noteNumbersAbove(std::span<const DelimitedText::Row> title, const Notes& notes) {
    const auto isData = [](const DelimitedText::Row& row) {
        return std::ranges::count_if(row.fields, [](const QString& field) {
                   return DelimitedText::number(field).has_value();
               }) >= 2;
    };
    if (const auto row = std::ranges::find_if(title, isData); row != title.end()) {
        notes.add([line = row->line] {
            return Tr::tr("Line %1 has numbers, but stands above the header and is taken as a title.")
                .arg(line);
        });
    }
}

} // namespace

QStringList HeadedTable::Layout::keysOf(QStringList columns) {
    std::ranges::for_each(columns, [](QString& names) { names = names.section(u'|', 0, 0); });
    return columns;
}

HeadedTable::HeadedTable(const TextFile& file, const Layout& layout)
    : DelimitedText(file, true), guide_(file.guide) {
    if (!guide_.columns.isEmpty()) {
        followGuide();
        return;
    }
    if (const auto [header, lacking] = likeliestHeader(*this, layout); lacking == 0) {
        first_ = header + 1;
        readHeader(rows()[header], layout);
        noteNumbersAbove(std::span(rows()).first(header), notes());
    } else if (const QStringList* bare = bareColumns(*this, layout)) {
        columns_ = *bare;
        notes().add([keys = columns_.join(u", ")] {
            return Tr::tr("There is no header, so the columns are taken as: %1.").arg(keys);
        });
    } else {
        throw FileError(
            file.name, rows().empty() ? 1 : rows()[header].line,
            Tr::tr("expected a header with these columns: %1.").arg(keysOfColumns(layout.required)));
    }
    for (const Row& row : records()) {
        if (row.fields.size() > columns_.size()) {
            fail(row, Tr::tr("expected at most %1 fields as in the header, found %2.")
                          .arg(columns_.size())
                          .arg(row.fields.size()));
        }
    }
}

QString HeadedTable::Layout::keyOf(const QString& heading) const {
    return keyOfHeading(heading, required + allowed);
}

/// Unless the user says how many, the rows above the data are the first ones that have no number.
void HeadedTable::followGuide() {
    columns_ = guide_.columns;
    const auto data = std::ranges::find_if(rows(), [](const Row& row) {
        return std::ranges::any_of(row.fields, [](const QString& field) {
            return number(withoutCurrency(field).first).has_value();
        });
    });
    const QString skip = guide_.value("skip");
    const std::size_t firstWithNumbers = data == rows().end() ? 0 : data - rows().begin();
    first_ = skip.isEmpty() ? firstWithNumbers : std::min<std::size_t>(skip.toUInt(), rows().size());
    if (rows().empty()) {
        throw InputError(Tr::tr("%1 is empty.").arg(fileName()));
    }
}

/// A first column without a known name only numbers the rows.
void HeadedTable::readHeader(const Row& header, const Layout& layout) {
    const QStringList known = layout.required + layout.allowed;
    QStringList skipped;
    const auto hasNumbers = [this](qsizetype place) {
        return std::ranges::any_of(
            records(), [place](const Row& row) { return number(row.fields.value(place)).has_value(); });
    };
    const QStringList keys = keysOfHeader(header.fields, layout, hasNumbers);
    for (const QString& heading : header.fields) {
        const qsizetype place = columns_.size();
        const QString& key = keys[place];
        const auto countsRows = [this, place](const Row& row) {
            return place == 0 && number(row.fields.front()).value_or(noValue) -
                                         number(records().front().fields.front()).value_or(noValue) ==
                                     static_cast<double>(&row - records().data());
        };
        if (key.isEmpty()
                ? !layout.skipsNumbers && hasNumbers(place) && !std::ranges::all_of(records(), countsRows)
                : has(key) && key != u"name") {
            fail(header, Tr::tr("the column %1 is unknown or repeated. The columns are: %2.")
                             .arg(inQuotes(heading), keysOfColumns(known)));
        }
        if (key.isEmpty() && !heading.isEmpty() && !std::ranges::all_of(records(), countsRows)) {
            skipped << inQuotes(heading);
        }
        // Of several columns of names, the last is the most telling.
        std::ranges::replace(columns_, key, QString());
        columns_ << key;
    }
    if (!skipped.isEmpty()) {
        notes().add([skipped] { return Tr::tr("These columns are ignored: %1.").arg(someOf(skipped)); });
    }
}

QString HeadedTable::unitIn(const QString& heading) {
    static const QRegularExpression unit(R"([(\[,]\s*([^\d)\]:]*[^\d)\]:\s.]))");
    return unit.match(heading.toLower()).captured(1);
}

QString HeadedTable::unitOf(const QString& column) const {
    return first_ > 0 ? Heading(textIn(rows()[first_ - 1], column)).unit() : QString();
}

bool HeadedTable::mentions(const TextFile& file, const QStringList& words) {
    static const QRegularExpression separators(R"([\s,;"]+)");
    return std::ranges::any_of(
        QString::fromStdString(file.text.substr(0, 4000)).split(u'\n'), [&words](const QString& line) {
            const QStringList found = line.section(u'#', 0, 0).toLower().split(separators);
            return !line.startsWith(u"c ") &&
                   std::ranges::all_of(words, [&found](const QString& word) { return found.contains(word); });
        });
}

bool HeadedTable::begins(const TextFile& file, const Layout& layout) {
    const DelimitedText start = startOf(file);
    const QStringList* bare = start.separator().isSpace() ? nullptr : bareColumns(start, layout);
    return likeliestHeader(start, layout).second == 0 ||
           (bare != nullptr && std::ranges::all_of(start.rows(), [bare](const Row& row) {
                return row.fields.size() == bare->size();
            }));
}

std::optional<double> HeadedTable::numberIn(const Row& row, const QString& column, double minimum,
                                            double maximum) const {
    return textIn(row, column).isEmpty() ? std::nullopt
                                         : std::optional(requiredIn(row, column, minimum, maximum));
}

double HeadedTable::requiredIn(const Row& row, const QString& column, double minimum, double maximum) const {
    return numberOf(row, textIn(row, column), column, minimum, maximum);
}

double HeadedTable::numberOf(const Row& row, const QString& field, const QString& name, double minimum,
                             double maximum) const {
    const auto [amount, currency] = withoutCurrency(field);
    if (!currency.isEmpty() && currencies_.value(name, currency) != currency) {
        fail(row, Tr::tr("the column %1 has both %2 and %3. Use one currency.")
                      .arg(inQuotes(name), currencies_[name], currency));
    }
    if (!currency.isEmpty()) {
        currencies_[name] = currency;
    }
    const double value = number(amount).value_or(noValue);
    if (std::isnan(value) || value < minimum || value > maximum) {
        fail(row, Tr::tr("expected a number from %1 to %2 under %3, found %4.")
                      .arg(plainNumber(minimum), plainNumber(maximum), inQuotes(name), inQuotes(field)));
    }
    requireOneMeaning(row, amount);
    return value;
}

} // namespace evoscope
