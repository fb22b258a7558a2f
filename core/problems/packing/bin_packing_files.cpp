#include "core/problems/packing/bin_packing_files.h"

#include "core/base/token_reader.h"
#include "core/base/tr.h"
#include "core/problems/line_shapes.h"
#include "core/problems/packing/bin_packing.h"
#include "core/problems/packing/item_tables.h"
#include "core/problems/problem_support.h"
#include "core/problems/spreadsheets.h"

namespace evoscope {
namespace {

std::shared_ptr<Instance> binsOf(std::vector<double> sizes, double capacity, const Notes& notes) {
    roundSafely(sizes, capacity, notes);
    return std::make_shared<BinPacking>(std::move(sizes), capacity);
}

double readBinCapacity(TokenReader& reader) {
    return reader.real(1e-9, largestValue, [] { return Tr::tr("the capacity"); });
}

std::vector<double> readItemSizes(TokenReader& reader, int count) {
    std::vector<double> sizes;
    for (int item = 1; item <= count; ++item) {
        sizes.push_back(
            reader.real(1e-9, largestValue, [item] { return Tr::tr("the size of item %1").arg(item); }));
    }
    return sizes;
}

std::shared_ptr<const Instance> readBinPacking(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const int count = readSize(reader, mostPackedItems, Tr::tr("the number of items"));
    const double capacity = readBinCapacity(reader);
    std::vector<double> sizes = readItemSizes(reader, count);
    reader.expectEnd(Tr::tr("item %1, the last").arg(count));
    return binsOf(std::move(sizes), capacity, file.notes);
}

struct NamedPacking {
    QString name;
    double capacity = 0;
    std::vector<double> sizes;
};

std::vector<NamedPacking> readPackings(const TextFile& file) {
    TokenReader reader(file);
    const int count = readSize(reader, 100'000, Tr::tr("the number of instances"));
    std::vector<NamedPacking> packings;
    while (std::ssize(packings) < count) {
        NamedPacking& packing = packings.emplace_back();
        packing.name = QString::fromStdString(std::string(reader.word()));
        packing.capacity = readBinCapacity(reader);
        const int items = readSize(reader, mostPackedItems, Tr::tr("the number of items"));
        reader.integer(0, items, [] { return Tr::tr("the best known number of bins"); });
        packing.sizes = readItemSizes(reader, items);
    }
    reader.expectEnd(Tr::tr("instance %1, the last").arg(count));
    return packings;
}

QStringList packingNames(const TextFile& file) {
    QStringList names;
    for (const NamedPacking& packing : readPackings(file)) {
        names << packing.name;
    }
    return names;
}

std::shared_ptr<const Instance> readNamedPacking(const TextFile& file, const std::stop_token& /*stop*/) {
    for (NamedPacking& packing : readPackings(file)) {
        if (file.member.isEmpty() || packing.name == file.member) {
            return binsOf(std::move(packing.sizes), packing.capacity, file.notes);
        }
    }
    throw InputError(Tr::tr("There is no instance %1. The first is %2.")
                         .arg(inQuotes(file.member), inQuotes(packingNames(file).front())));
}

/// Both formats start with two lines of one word. In a collection the second is a name.
Resemblance resemblanceToBins(bool collection, const TextFile& file) {
    TokenReader reader(file);
    const auto first = reader.wordsOfLine(2);
    const auto second = reader.wordsOfLine(2);
    const bool fits = first.size() == 1 && parseNumber(first.front()) && second.size() == 1 &&
                      (reader.wordsOfLine(4).size() == 3) == collection;
    return fits ? Resemblance::Likely : Resemblance::None;
}

/// The number of sizes, the capacity, and then `size count` for each.
std::shared_ptr<const Instance> readCuttingStock(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const int kinds = readSize(reader, mostPackedItems, Tr::tr("the number of items"));
    const double capacity = readBinCapacity(reader);
    std::vector<double> sizes;
    for (int kind = 1; kind <= kinds; ++kind) {
        const double size =
            reader.real(1e-9, capacity, [kind] { return Tr::tr("the size of item %1").arg(kind); });
        sizes.insert(sizes.end(),
                     reader.integer(1, mostPackedItems - static_cast<int>(sizes.size()),
                                    [kind] { return Tr::tr("the count of item %1").arg(kind); }),
                     size);
    }
    reader.expectEnd(Tr::tr("item %1, the last").arg(kinds));
    return binsOf(std::move(sizes), capacity, file.notes);
}

Resemblance resemblanceToCuttingStock(const TextFile& file) {
    const std::vector<Words> lines = firstLines(file, 3);
    const bool fits = lines.size() == 3 && lines[0].size() == 1 && isNumberWord(lines[0].front()) &&
                      lines[1].size() == 1 && lines[2].size() == 2;
    return fits ? Resemblance::Shaped : Resemblance::None;
}

std::shared_ptr<Instance> readSizeTable(const HeadedTable& table, const std::stop_token& stop) {
    const auto [capacity, rows] = itemRowsOf(table, "size", mostPackedItems, stop);
    const QStringList rowNames = namesIn(table, rows);
    std::vector<double> sizes;
    QStringList names;
    for (qsizetype index = 0; index < std::ssize(rows); ++index) {
        const HeadedTable::Row& row = rows[index];
        const double count =
            table.has("count")
                ? table.requiredIn(row, "count", 0, mostPackedItems - static_cast<double>(sizes.size()))
                : 1;
        if (count != std::trunc(count)) {
            table.fail(row, Tr::tr("expected a whole number from %1 to %2, found %3.")
                                .arg("0", QString::number(mostPackedItems), plainNumber(count)));
        }
        sizes.insert(sizes.end(), static_cast<std::size_t>(count),
                     table.requiredIn(row, "size", 1e-9, largestValue));
        names << QStringList(rowNames.isEmpty() ? 0 : static_cast<qsizetype>(count), rowNames.value(index));
    }
    if (sizes.empty() || capacity > largestValue) {
        table.fail(table.rows().back(), Tr::tr("expected at least one item, and a capacity of at most %1.")
                                            .arg(plainNumber(largestValue)));
    }
    const std::shared_ptr<Instance> bins = binsOf(std::move(sizes), capacity, table.notes());
    bins->setNames(names);
    return bins;
}

FormatInfo sizeTableFormat() {
    const HeadedTable::Layout layout{
        .required = {"size|weight|length|width|volume|sizes|размер|вес|длина|объем"},
        .allowed = {"count|quantity|qty|demand|copies|количество", capacityHeadings(), nameHeadings()}};
    FormatInfo format = tableFormat("sizes-csv", Tr::tr("Table of sizes"), layout, readSizeTable);
    format.values = {capacityParameter()};
    // Many other tables have a weight or a length.
    format.resemblance = [layout](const TextFile& file) {
        return HeadedTable::begins(file, layout) && hasAtMostLines(file, mostPackedItems)
                   ? Resemblance::Shaped
                   : Resemblance::None;
    };
    return format;
}

} // namespace

std::vector<FormatInfo> binPackingFormats() {
    return {{.id = "bpp",
             .name = Tr::tr("Bin packing items"),
             .resemblance = std::bind_front(resemblanceToBins, false),
             .read = readBinPacking},
            {.id = "bpp-collection",
             .name = Tr::tr("OR-Library bin packing collection"),
             .resemblance = std::bind_front(resemblanceToBins, true),
             .read = readNamedPacking,
             .members = packingNames},
            {.id = "cutting-stock",
             .name = Tr::tr("Cutting stock, with counts"),
             .resemblance = resemblanceToCuttingStock,
             .read = readCuttingStock,
             .suffixes = {"csp"}},
            sizeTableFormat()};
}

} // namespace evoscope
