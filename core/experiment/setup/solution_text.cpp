#include "core/experiment/setup/solution_text.h"

#include "core/base/error.h"
#include "core/base/headed_table.h"
#include "core/base/json_input.h"
#include "core/base/numbers.h"
#include "core/base/token_reader.h"
#include "core/base/tr.h"

#include <QJsonArray>

#include <algorithm>

namespace evoscope {
namespace {

Solution solutionFromJson(const QJsonValue& list, const QString& fileName) {
    Solution solution;
    bool valid = list.isArray();
    for (const auto& item : list.toArray()) {
        if (const QJsonArray triple = item.toArray(); triple.size() == 3) {
            valid = valid && triple[0].isDouble() && triple[1].isDouble() && triple[2].isDouble();
            solution.triples.push_back({triple[0].toDouble(), triple[1].toDouble(), triple[2].toDouble()});
        } else {
            valid = valid && item.isDouble() && item.toInt() == item.toDouble();
            solution.items.push_back(item.toInt());
        }
    }
    if (!valid) {
        throw InputError(
            Tr::tr("%1: expected \"solution\" to be a list of whole numbers or of triples.").arg(fileName));
    }
    return solution;
}

std::vector<Solution> solutionsFromJson(const TextFile& file) {
    const QJsonObject report = parseJsonObject(file.name, file.text);
    if (report["version"].toDouble() > reportVersion) {
        throw InputError(Tr::tr("%1 was written by a newer version of Evoscope.").arg(file.name));
    }
    std::vector<Solution> solutions;
    for (const auto& run : report["runs"].toArray()) {
        solutions.push_back(solutionFromJson(run.toObject().value("solution"), file.name));
    }
    return solutions.empty() ? std::vector{solutionFromJson(report["solution"], file.name)} : solutions;
}

/// TSPLIB's form.
Solution solutionFromTour(const TextFile& file) {
    TokenReader reader(file);
    while (!reader.atEnd() && !reader.word().starts_with("TOUR_SECTION")) {
        reader.skipLine();
    }
    Solution solution;
    while (!reader.atEnd() && reader.peek() != "-1" && reader.peek() != "EOF") {
        solution.items.push_back(
            reader.integer(1, std::numeric_limits<int>::max(), [] { return Tr::tr("a city"); }));
    }
    return solution;
}

Solution solutionFromPlan(const TextFile& file, const QStringList& columns) {
    const HeadedTable table(file, {.required = columns, .skipsNumbers = true});
    Solution solution;
    for (const DelimitedText::Row& row : table.records()) {
        Triple& triple = solution.triples.emplace_back();
        for (int column = 0; column < 3; ++column) {
            triple.at(column) = table.numberIn(row, columns[column], 0, 1e15).value_or(noValue);
            if (std::isnan(triple.at(column))) {
                table.fail(row, Tr::tr("expected a number under %1.").arg(inQuotes(columns[column])));
            }
        }
    }
    return solution;
}

Solution solutionFromList(TextFile file) {
    std::ranges::replace_if(
        file.text, [](char byte) { return std::string_view(",;[]\"").find(byte) != std::string_view::npos; },
        ' ');
    const std::string_view first = TokenReader(file).word();
    const bool isTable = !first.empty() && std::isalpha(static_cast<unsigned char>(first.front())) != 0;
    TokenReader reader(file);
    const std::size_t width = isTable ? reader.wordsOfLine(1000).size() : 0;
    if (isTable && reader.atEnd()) {
        reader.reject(first, Tr::tr("a list of numbers"));
    }
    Solution solution;
    while (!reader.atEnd()) {
        solution.items.push_back(reader.integer(-std::numeric_limits<int>::max(),
                                                std::numeric_limits<int>::max(),
                                                [] { return Tr::tr("an item"); }));
        for (std::size_t column = 1; column < width && !reader.atLineEnd(); ++column) {
            reader.word();
        }
        if (isTable && !reader.atLineEnd()) {
            reader.reject(reader.word(), Tr::tr("no more fields than the header has"));
        }
    }
    return solution;
}

} // namespace

std::vector<Solution> readSolutions(const TextFile& file) {
    if (file.text.find("TOUR_SECTION") != std::string::npos) {
        return {solutionFromTour(file)};
    }
    for (const QStringList& columns :
         {QStringList{"supplier", "consumer", "amount"}, QStringList{"operation", "station", "block"}}) {
        if (!TokenReader(file).word().starts_with('{') && HeadedTable::mentions(file, columns.first(2))) {
            return {solutionFromPlan(file, columns)};
        }
    }
    return TokenReader(file).word().starts_with('{') ? solutionsFromJson(file)
                                                     : std::vector{solutionFromList(file)};
}

QString solutionText(const Solution& solution, QChar separator) {
    QStringList parts;
    std::ranges::transform(solution.items, std::back_inserter(parts),
                           [](int item) { return QString::number(item); });
    for (const auto& [first, second, third] : solution.triples) {
        parts
            << QStringLiteral("[%1,%2,%3]").arg(plainNumber(first), plainNumber(second), plainNumber(third));
    }
    return parts.join(separator);
}

} // namespace evoscope
