#include "core/problems/packing/knapsack_files.h"

#include "core/base/tr.h"
#include "core/problems/dimacs.h"
#include "core/problems/line_shapes.h"
#include "core/problems/packing/item_tables.h"
#include "core/problems/packing/knapsack.h"
#include "core/problems/problem_support.h"
#include "core/problems/spreadsheets.h"

#include <QRegularExpression>

namespace evoscope {
namespace {

constexpr int mostKnapsackItems = 10'000'000;

int readItemCount(TokenReader& reader) {
    return readSize(reader, mostKnapsackItems, Tr::tr("the number of items"));
}

double readCapacity(TokenReader& reader) {
    return reader.real(0, 9e15, [] { return Tr::tr("the capacity"); });
}

struct ListedItems {
    double capacity = 0;
    std::vector<double> profits;
    std::vector<double> weights;

    void read(TokenReader& reader, int item) {
        profits.push_back(reader.real(-2 * largestValue, 2 * largestValue,
                                      [item] { return Tr::tr("the profit of item %1").arg(item); }));
        weights.push_back(reader.real(0, 9e15, [item] { return Tr::tr("the weight of item %1").arg(item); }));
    }

    /// It uses them up.
    std::shared_ptr<Instance> knapsack(const Notes& notes) {
        roundSafely(weights, capacity, notes);
        return std::make_shared<Knapsack>(std::move(profits), std::move(weights), capacity);
    }
};

std::shared_ptr<const Instance> readKnapsack(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const int count = readItemCount(reader);
    ListedItems items{.capacity = readCapacity(reader)};
    for (int item = 1; item <= count; ++item) {
        items.read(reader, item);
    }
    if (const auto isVertex =
            [count](double number) { return number >= 0 && number <= count && number == std::trunc(number); };
        items.capacity == count && std::ranges::all_of(items.profits, isVertex) &&
        std::ranges::all_of(items.weights, isVertex)) {
        file.notes.add([] {
            return Tr::tr("The file is taken as a knapsack, but could be a graph's list of edges. For that, "
                          "choose with --problem, or File > Read As.");
        });
    }
    // Some files end with a solution.
    if (reader.peek() == "0" || reader.peek() == "1") {
        file.notes.add(
            [] { return Tr::tr("The closing zeros and ones are taken for a solution, and ignored."); });
        for (int item = 1; item <= count; ++item) {
            reader.integer(0, 1, [item] { return Tr::tr("item %1 of the closing solution").arg(item); });
        }
    }
    reader.expectEnd(Tr::tr("item %1, the last").arg(count));
    return items.knapsack(file.notes);
}

Resemblance resemblanceToKnapsack(const TextFile& file) {
    TokenReader reader(file);
    const Words header = reader.wordsOfLine(3);
    return header.size() == 2 && parseNumber(header.front()) && reader.wordsOfLine(3).size() == 2
               ? Resemblance::Likely
               : Resemblance::None;
}

/// Lines that each have so many numbers, as the first of the file.
bool beginsWithWidths(const TextFile& file, const std::vector<std::size_t>& widths) {
    return std::ranges::equal(firstLines(file, widths.size()), widths,
                              [](const Words& words, std::size_t width) {
                                  return words.size() == width && std::ranges::all_of(words, isNumberWord);
                              });
}

/// The count, then `id profit weight` for each item, and last the capacity.
std::shared_ptr<const Instance> readJooken(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const int count = readItemCount(reader);
    ListedItems items;
    for (int item = 1; item <= count; ++item) {
        reader.integer(item - 1, item, [item] { return Tr::tr("the number of item %1").arg(item); });
        items.read(reader, item);
    }
    items.capacity = readCapacity(reader);
    reader.expectEnd(Tr::tr("the capacity"));
    return items.knapsack(file.notes);
}

/// Pisinger's instances each have a name, lines `n`, `c`, `z` and `time`, and then
/// `number,profit,weight,chosen`.
Resemblance resemblanceToPisinger(const TextFile& file) {
    const std::vector<Words> lines = firstLines(file, 3);
    const bool fits = lines.size() == 3 && lines[1].size() == 2 && isKeyword(lines[1].front(), "n") &&
                      isKeyword(lines[2].front(), "c");
    return fits ? Resemblance::Certain : Resemblance::None;
}

/// Leaves the reader after the name of the first instance that `wanted` accepts, or returns false.
bool seekPisinger(TokenReader& reader, const std::function<bool(const QString&)>& wanted) {
    while (!reader.atEnd()) {
        const std::string_view name = reader.word();
        reader.skipLine();
        if (isKeyword(reader.peek(), "n") && wanted(QString::fromUtf8(name))) {
            return true;
        }
    }
    return false;
}

QStringList pisingerNames(const TextFile& file) {
    QStringList names;
    TokenReader reader(file);
    seekPisinger(reader, [&names](const QString& name) { return (names << name).isEmpty(); });
    return names;
}

std::shared_ptr<const Instance> readPisinger(const TextFile& file, const std::stop_token& stop) {
    TextFile spaced{.name = file.name, .text = file.text};
    std::ranges::replace_if(spaced.text, [](char byte) { return byte == ',' || byte == ';'; }, ' ');
    TokenReader reader(spaced, stop);
    if (!seekPisinger(
            reader, [&file](const QString& name) { return file.member.isEmpty() || name == file.member; })) {
        throw InputError(Tr::tr("There is no instance %1. The first is %2.")
                             .arg(inQuotes(file.member), inQuotes(pisingerNames(file).value(0))));
    }
    reader.word();
    const int count = readItemCount(reader);
    reader.word();
    ListedItems items{.capacity = readCapacity(reader)};
    while (isKeyword(reader.peek(), "z") || isKeyword(reader.peek(), "time")) {
        reader.wordsOfLine(1);
    }
    for (int item = 1; item <= count; ++item) {
        reader.integer(item, item, [item] { return Tr::tr("the number of item %1").arg(item); });
        items.read(reader, item);
        reader.skipLine();
    }
    if (!reader.atEnd() && !reader.peek().starts_with("--")) {
        reader.expectEnd(Tr::tr("item %1, the last").arg(count));
    }
    return items.knapsack(file.notes);
}

std::shared_ptr<Instance> readItemTable(const HeadedTable& table, const std::stop_token& stop) {
    const auto [capacity, rows] = itemRowsOf(table, "weight", mostKnapsackItems, stop);
    const QStringList names = namesIn(table, rows);
    ListedItems items{.capacity = capacity};
    for (const HeadedTable::Row& row : rows) {
        items.profits.push_back(table.requiredIn(row, "profit", -2 * largestValue, 2 * largestValue));
        items.weights.push_back(table.requiredIn(row, "weight", 0, 9e15));
    }
    const std::shared_ptr<Instance> knapsack = items.knapsack(table.notes());
    knapsack->setNames(names);
    return knapsack;
}

} // namespace

std::vector<FormatInfo> knapsackFormats() {
    const HeadedTable::Layout layout{.required = {"profit|value|price|profits|values|benefit|utility|return|"
                                                  "revenue|npv|ценность|стоимость|прибыль|цена|выгода",
                                                  "weight|size|weights|cost|mass|вес|масса|объем|затраты"},
                                     .allowed = {capacityHeadings(), nameHeadings()},
                                     .bare = {{"profit", "weight"}}};
    FormatInfo table = tableFormat("items-csv", Tr::tr("Table of items"), layout, readItemTable);
    table.values = {capacityParameter()};
    const auto shapedBy = [](const std::vector<std::size_t>& widths) {
        return [widths](const TextFile& file) {
            return beginsWithWidths(file, widths) ? Resemblance::Shaped : Resemblance::None;
        };
    };
    return {{.id = "knapsack",
             .name = Tr::tr("Knapsack items"),
             .resemblance = resemblanceToKnapsack,
             .read = readKnapsack},
            table,
            {.id = "kplib",
             .name = Tr::tr("kplib knapsack"),
             .resemblance = shapedBy({1, 1, 2}),
             .read = readKnapsack,
             .suffixes = {"kp"}},
            {.id = "jooken",
             .name = Tr::tr("Jooken's knapsack"),
             .resemblance = shapedBy({1, 3}),
             .read = readJooken},
            {.id = "pisinger",
             .name = Tr::tr("Pisinger's knapsacks"),
             .resemblance = resemblanceToPisinger,
             .read = readPisinger,
             .members = pisingerNames}};
}

} // namespace evoscope
