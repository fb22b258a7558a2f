#include "core/experiment/setup/file_guide.h"

#include "core/base/delimited_text.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"

#include <QMap>

#include <set>

namespace evoscope {
namespace {

bool isAllNumbers(const DelimitedText::Row& row) {
    return std::ranges::all_of(row.fields,
                               [](const QString& field) { return DelimitedText::number(field).has_value(); });
}

bool holdsAmount(const QString& field) {
    return DelimitedText::number(DelimitedText::withoutCurrency(field).first).has_value();
}

/// The header is the last of the early rows that has no number, and comes before one that has.
std::size_t rowsAboveData(const std::vector<DelimitedText::Row>& rows) {
    const auto hasAmount = [&rows](std::size_t row) {
        return std::ranges::any_of(rows[row].fields, holdsAmount);
    };
    std::size_t above = 0;
    for (std::size_t row = 1; row < std::min<std::size_t>(rows.size(), 10); ++row) {
        above = hasAmount(row) && !hasAmount(row - 1) ? row : above;
    }
    return above;
}

QString shapeOfFile(const TextFile& file) {
    const DelimitedText start = DelimitedText::startOf(file);
    const std::vector<DelimitedText::Row>& rows = start.rows();
    if (rows.empty()) {
        return {};
    }
    const QString first =
        inQuotes(rows.front().fields.join(start.separator() == u'\t' ? u' ' : start.separator()));
    const std::span body = std::span(rows).subspan(rows.size() > 1 ? 1 : 0);
    std::set<qsizetype> widths;
    std::ranges::for_each(body,
                          [&widths](const DelimitedText::Row& row) { widths.insert(row.fields.size()); });
    if (widths.size() == 1 && *widths.begin() > 1 && looksTabular(file)) {
        return (std::ranges::all_of(body, isAllNumbers)
                    ? Tr::tr("It looks like rows of %1 numbers, after the first line %2.")
                    : Tr::tr("It looks like a table of %1 columns, after the first line %2."))
            .arg(QString::number(*widths.begin()), first);
    }
    return (2 * std::ranges::count_if(body, isAllNumbers) > std::ssize(body)
                ? Tr::tr("It looks like lists of numbers, after the first line %1.")
                : Tr::tr("It looks like text, with the first line %1."))
        .arg(first);
}

} // namespace

Parameters guideParameters(const FormatInfo& format, bool namesColumns) {
    const Parameter skip{.key = "skip",
                         .label = Tr::tr("Rows above the data"),
                         .help = Tr::tr("The rows of the title and the header."),
                         .minimum = 0,
                         .maximum = 1e6};
    return (namesColumns ? Parameters{skip} : Parameters()) + format.values;
}

FileGuide guideIn(const QString& text, const FormatInfo& format) {
    FileGuide guide;
    const QStringList columns = format.requiredColumns + format.otherColumns;
    for (const QString& part : text.section(u':', 1).split(u',', Qt::SkipEmptyParts)) {
        const QString key = part.trimmed();
        if (key.contains(u'=')) {
            guide.values.insert(splitAssignment(key));
        } else if ((key == u"-" && !columns.isEmpty()) ||
                   (columns.contains(key) && !guide.columns.contains(key))) {
            guide.columns << (key == u"-" ? QString() : key);
        } else {
            throw InputError(columns.isEmpty()
                                 ? Tr::tr("The format %1 has no columns to name.").arg(format.id)
                                 : Tr::tr("the column %1 is unknown or repeated. The columns are: %2.")
                                       .arg(inQuotes(key), columns.join(", ")));
        }
    }
    for (const QString& key : guide.columns.isEmpty() ? QStringList() : format.requiredColumns) {
        if (!guide.columns.contains(key)) {
            throw InputError(Tr::tr("Say which column is %1.").arg(inQuotes(key)));
        }
    }
    guide.values = Settings(guideParameters(format, !guide.columns.isEmpty()), guide.values).texts();
    std::erase_if(guide.values, [](const auto& value) { return value.second.isEmpty(); });
    return guide;
}

QString formatText(const FormatInfo& format, const FileGuide& guide) {
    QStringList parts = guide.columns;
    std::ranges::replace(parts, QString(), QStringLiteral("-"));
    for (const auto& [key, value] : guide.values) {
        parts << key + u'=' + value;
    }
    return parts.isEmpty() ? format.id : format.id + u':' + parts.join(u',');
}

FileGuide proposeGuide(const DelimitedText& start, const FormatInfo& format) {
    const std::vector<DelimitedText::Row>& rows = start.rows();
    if (rows.empty() || !format.keyOfHeading) {
        return {};
    }
    const std::size_t above = rowsAboveData(rows);
    FileGuide guide{.values = {{"skip", QString::number(above)}}};
    for (const DelimitedText::Row& row : rows) {
        guide.columns.resize(std::max(guide.columns.size(), row.fields.size()));
    }
    for (qsizetype column = 0; above > 0 && column < rows[above - 1].fields.size(); ++column) {
        const QString key = format.keyOfHeading(rows[above - 1].fields[column]);
        guide.columns[column] = guide.columns.contains(key) ? QString() : key;
    }
    const auto give = [&](const QString& key, bool toNumbers) {
        for (qsizetype column = 0; column < guide.columns.size() && !guide.columns.contains(key); ++column) {
            if (guide.columns[column].isEmpty() &&
                holdsAmount(rows[above].fields.value(column)) == toNumbers) {
                guide.columns[column] = key;
            }
        }
    };
    for (const QString& key : format.requiredColumns) {
        const bool mayBeText = QStringList{"from", "to", "supplier", "consumer", "elements"}.contains(key);
        give(key, !mayBeText);
        give(key, mayBeText);
    }
    if (format.otherColumns.contains(u"name")) {
        give("name", false);
    }
    return guide;
}

QString columnLabel(const QString& key) {
    const QMap<QString, QString> labels{{"name", Tr::tr("Name")},
                                        {"note", Tr::tr("Note")},
                                        {"profit", Tr::tr("Profit")},
                                        {"weight", Tr::tr("Weight")},
                                        {"capacity", Tr::tr("Capacity")},
                                        {"latitude", Tr::tr("Latitude")},
                                        {"longitude", Tr::tr("Longitude")},
                                        {"from", Tr::tr("From")},
                                        {"to", Tr::tr("To")},
                                        {"distance", Tr::tr("Distance")},
                                        {"size", Tr::tr("Size")},
                                        {"count", Tr::tr("Count")},
                                        {"elements", Tr::tr("Elements")},
                                        {"cost", Tr::tr("Cost")},
                                        {"time", Tr::tr("Time")},
                                        {"job", Tr::tr("Job")},
                                        {"supplier", Tr::tr("Supplier")},
                                        {"consumer", Tr::tr("Consumer")},
                                        {"stock", Tr::tr("Stock")},
                                        {"demand", Tr::tr("Demand")},
                                        {"fixed", Tr::tr("Fixed cost")},
                                        {"unit", Tr::tr("Unit cost")},
                                        {"lot", Tr::tr("Minimum lot")},
                                        {"exponent", Tr::tr("Exponent")}};
    return labels.value(key, key);
}

bool looksTabular(const TextFile& file) {
    const DelimitedText start = DelimitedText::startOf(file);
    return std::ranges::count_if(start.rows(), [](const DelimitedText::Row& row) {
               return row.fields.size() > 1 && std::ranges::any_of(row.fields, holdsAmount);
           }) >= (start.separator() == u' ' ? 2 : 1);
}

QString describeUnknownFile(const TextFile& file, const ProblemInfo* problem) {
    QStringList sentences{Tr::tr("%1 is in no known format.").arg(file.name), shapeOfFile(file)};
    if (problem != nullptr) {
        sentences.front() = Tr::tr("%1 is in none of the formats of %2, which are: %3.")
                                .arg(file.name, problem->id, idsOf(problem->formats));
    } else {
        sentences << Tr::tr("Name its problem with --problem, to see the formats for that.");
    }
    if (looksTabular(file)) {
        const auto table =
            problem != nullptr
                ? std::ranges::find_if(problem->formats,
                                       [](const FormatInfo& own) { return !own.requiredColumns.isEmpty(); })
                : std::vector<FormatInfo>::const_iterator();
        if (problem == nullptr || table != problem->formats.end()) {
            sentences << Tr::tr("A table needs a header that names its columns, or their names in order, as "
                                "in --format %1.")
                             .arg(problem == nullptr
                                      ? "cities-csv:name,x,y"
                                      : formatText(*table, {.columns = table->requiredColumns}));
        }
    }
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

} // namespace evoscope
