#include "core/problems/line/line_generator.h"

#include "core/base/tr.h"
#include "core/problems/line/transfer_line.h"
#include "core/problems/problem_support.h"

#include <bitset>
#include <set>

namespace evoscope {
namespace {

constexpr int mostGenerated = 500;
constexpr int hiddenWidth = 3;

/// Adds random arcs along `order` until the share of the pairs that they put in order reaches `strength`.
void addPrecedence(LineData& data, const Items& order, double strength, Random& random) {
    const int size = data.size();
    std::vector<std::bitset<mostGenerated>> later(size);
    for (double ordered = 0; ordered < strength * size * (size - 1) / 2;) {
        const auto [first, second] = std::minmax({random.below(size), random.below(size)});
        if (first == second || later[first][second]) {
            continue;
        }
        data.precedence.emplace_back(order[first], order[second]);
        for (int place = 0; place <= first; ++place) {
            if (place == first || later[place][first]) {
                ordered -= static_cast<double>(later[place].count());
                later[place] |= later[second];
                ordered += static_cast<double>(later[place].set(second).count());
            }
        }
    }
    std::ranges::sort(data.precedence);
}

/// Up to `count` distinct pairs that `suits` accepts.
std::vector<Items> randomPairs(int size, double count, Random& random,
                               const std::function<bool(int, int)>& suits) {
    std::set<Items> pairs;
    for (int attempt = 0; attempt < 200 * count && static_cast<double>(pairs.size()) < count; ++attempt) {
        if (const Items pair = sorted({random.below(size), random.below(size)});
            pair[0] != pair[1] && suits(pair[0], pair[1])) {
            pairs.insert(pair);
        }
    }
    return {pairs.begin(), pairs.end()};
}

std::shared_ptr<const Instance> randomLine(const Settings& settings, const std::stop_token& /*stop*/) {
    Random random(settings.integer("seed"));
    const int size = settings.integer("n");
    const bool feeds = settings.text("times") == u"feeds";
    LineData data{.stationTime = feeds ? 0.4 : 0,
                  .blockTime = feeds ? 0.2 : 0,
                  .stationCost = feeds ? 1.0 : 10.0,
                  .blockCost = feeds ? 0.5 : 2.0,
                  .mostStations = settings.integer("stations"),
                  .mostBlocks = 4};
    for (int operation = 0; operation < size; ++operation) {
        const double feed = feeds ? 8 + random.below(5) : 1;
        data.operations.push_back({.stroke = feed * (10 + random.below(11)), .feed = feed});
    }

    // The hidden plan cuts a random order into blocks, three to a station.
    Items order = firstNumbers(size);
    random.shuffle(order);
    const int stations = std::min((size + 6) / 7, data.mostStations);
    Items blockOf(size);
    std::vector<Items> blocks(std::size_t{1} * stations * hiddenWidth);
    for (int place = 0; place < size; ++place) {
        blockOf[order[place]] = place * stations * hiddenWidth / size;
        blocks[blockOf[order[place]]].push_back(order[place]);
    }
    for (auto block = blocks.begin(); block != blocks.end(); block += hiddenWidth) {
        data.cycleTime =
            std::max(data.cycleTime, std::ceil(data.stationTime + data.timeOfBlock(block[0]) +
                                               data.timeOfBlock(block[1]) + data.timeOfBlock(block[2])));
    }

    addPrecedence(data, order, settings.real("order-strength"), random);
    const auto shareStation = [&blockOf](int first, int second) {
        return blockOf[first] / hiddenWidth == blockOf[second] / hiddenWidth;
    };
    const double pairs = size * (size - 1) / 2.0;
    data.notInOneBlock =
        randomPairs(size, std::floor(settings.real("exclusion") * pairs), random,
                    [&blockOf](int first, int second) { return blockOf[first] != blockOf[second]; });
    data.notInOneStation = randomPairs(size, std::floor(size / 5.0), random, std::not_fn(shareStation));
    std::vector<bool> included(size);
    data.sameStation = randomPairs(size, std::floor(size / 10.0), random, [&](int first, int second) {
        const bool suits = shareStation(first, second) && !included[first] && !included[second];
        included[first] = included[first] || suits;
        included[second] = included[second] || suits;
        return suits;
    });
    return std::make_shared<TransferLine>(std::move(data));
}

} // namespace

GeneratorInfo transferLineGenerator() {
    return {
        .id = "transfer-line",
        .name = Tr::tr("Transfer line"),
        .help = Tr::tr("Put operations into blocks and stations at least cost. A hidden plan makes sure that "
                       "there is a solution."),
        .parameters =
            {countParameter("n", Tr::tr("Operations"), Tr::tr("The number of operations."), 25, 1,
                            mostGenerated),
             countParameter("stations", Tr::tr("Most stations"),
                            Tr::tr("The most stations that a plan may have, each of at most four blocks."),
                            15, 1, mostGenerated),
             {.key = "order-strength",
              .label = Tr::tr("Order strength"),
              .help = Tr::tr("The share of the pairs of operations that precedence puts in order."),
              .type = Parameter::Type::Real,
              .initial = "0.5",
              .minimum = 0,
              .maximum = 1},
             instanceSeedParameter(),
             {.key = "exclusion",
              .label = Tr::tr("Block exclusion"),
              .help = Tr::tr("The share of the pairs of operations that may not be in one block."),
              .type = Parameter::Type::Real,
              .initial = "0.1",
              .minimum = 0,
              .maximum = 1,
              .advanced = true},
             {.key = "times",
              .label = Tr::tr("Block time"),
              .help = Tr::tr("A block takes as long as its longest operation, or its longest stroke divided "
                             "by its slowest feed."),
              .type = Parameter::Type::Choice,
              .initial = "longest",
              .choices = {{"longest", Tr::tr("Longest operation")}, {"feeds", Tr::tr("Stroke over feed")}},
              .advanced = true}},
        .generate = randomLine};
}

} // namespace evoscope
