#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/problems/packing/bin_packing.h"
#include "core/problems/problem_support.h"
#include "core/search/combinatorial/combinatorial_algorithms.h"

namespace evoscope {
namespace {

constexpr int mostPackedItems = 100'000;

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
    return std::make_shared<BinPacking>(std::move(sizes), capacity);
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
            return std::make_shared<BinPacking>(std::move(packing.sizes), packing.capacity);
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

std::shared_ptr<const Instance> randomBinPacking(const Settings& settings, const std::stop_token& /*stop*/) {
    Random random(settings.integer("seed"));
    const int capacity = settings.integer("capacity");
    const int smallest = std::max(1, 2 * capacity / 15);
    std::vector<double> sizes(settings.integer("n"));
    for (double& size : sizes) {
        size = smallest + random.below((2 * capacity / 3) - smallest + 1);
    }
    return std::make_shared<BinPacking>(std::move(sizes), capacity);
}

} // namespace

ProblemInfo binPackingProblem() {
    const GeneratorInfo generator{
        .id = "bin-packing",
        .name = Tr::tr("Bin packing"),
        .help =
            Tr::tr("Pack items into the fewest bins. Sizes are uniform from 2/15 to 2/3 of the capacity."),
        .parameters = {countParameter("n", Tr::tr("Items"), Tr::tr("The number of items."), 40, 1,
                                      mostPackedItems),
                       countParameter("capacity", Tr::tr("Capacity"), Tr::tr("The size of a bin."), 150, 3,
                                      1e9),
                       instanceSeedParameter()},
        .generate = randomBinPacking};
    Parameters crossover = uniformOrOptimal(false);
    crossover.back().initial = "50";
    return {.id = "bin-packing",
            .name = Tr::tr("Bin packing"),
            .help = Tr::tr("Pack all items into the fewest bins of one capacity."),
            .generators = {generator},
            .formats = {{.id = "bpp",
                         .name = Tr::tr("Bin packing items"),
                         .resemblance = std::bind_front(resemblanceToBins, false),
                         .read = readBinPacking},
                        {.id = "bpp-collection",
                         .name = Tr::tr("OR-Library bin packing collection"),
                         .resemblance = std::bind_front(resemblanceToBins, true),
                         .read = readNamedPacking,
                         .members = packingNames}},
            .algorithms = combinatorialAlgorithms(
                {.method = Tr::phrase("repacking a few bins at a time"), .crossover = crossover})};
}

} // namespace evoscope
