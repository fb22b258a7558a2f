#include "core/problems/set_cover/generators.h"

#include "core/base/error.h"
#include "core/base/samplers.h"
#include "core/base/tr.h"
#include "core/problems/problem_support.h"
#include "core/problems/set_cover/set_cover.h"

#include <algorithm>
#include <bit>

namespace evoscope {
namespace {

constexpr double mostGeneratedEntries = 1e8;
/// That makes about 650,000 rows, and each two more columns make four times as many.
constexpr int mostBalasColumns = 22;

/// Each column covers a row, each row has two columns, and further entries are uniform up to the density.
std::shared_ptr<const Instance> randomCover(const Settings& settings, const std::stop_token& stop) {
    const int rows = settings.integer("rows");
    const int columns = settings.integer("columns");
    const double entries = std::round(settings.real("density") * rows * columns);
    if (entries > mostGeneratedEntries) {
        throw ParameterError("density",
                             Tr::tr("density: this would give %1 non-zeros; the limit is %2.")
                                 .arg(displayNumber(entries), displayNumber(mostGeneratedEntries)));
    }
    Random random(settings.integer("seed"));
    std::vector<double> costs(columns);
    std::ranges::generate(costs, [&, top = settings.integer("max-cost")] { return 1 + random.below(top); });
    std::ranges::sort(costs);

    IndexLists firstRows;
    for (int column = 0; column < columns; ++column) {
        firstRows.append(std::array{random.below(rows)});
    }
    const IndexLists forced = firstRows.transposed(rows);
    std::vector<int> sizes(rows);
    std::int64_t placed = 0;
    for (int row = 0; row < rows; ++row) {
        sizes[row] = std::max(2, static_cast<int>(forced[row].size()));
        placed += sizes[row];
    }
    while (static_cast<double>(placed) < entries) {
        throwIfStopped(stop);
        int& size = sizes[random.below(rows)];
        placed += size < columns ? 1 : 0;
        size = std::min(size + 1, columns);
    }

    IndexLists columnsOfRows;
    SubsetSampler sampler(columns);
    std::vector<int> others;
    for (int row = 0; row < rows; ++row) {
        throwIfStopped(stop);
        others.clear();
        std::ranges::copy_if(sampler.draw(sizes[row], random), std::back_inserter(others),
                             [&](int column) { return firstRows[column].front() != row; });
        random.shuffle(others);
        others.resize(sizes[row] - forced[row].size());
        others.insert(others.end(), forced[row].begin(), forced[row].end());
        columnsOfRows.append(others);
    }
    return std::make_shared<SetCover>(rows, std::move(costs), columnsOfRows.transposed(columns));
}

/// The third point of the line through two points of the affine space over GF(3): -(a + b), digit by digit.
int thirdPoint(int a, int b, int points) {
    int third = 0;
    for (int place = 1; place < points; place *= 3) {
        third += place * ((6 - (a / place % 3) - (b / place % 3)) % 3);
    }
    return third;
}

std::shared_ptr<const Instance> steinerCover(const Settings& settings, const std::stop_token& stop) {
    const int points = settings.integer("n");
    IndexLists lines;
    for (int a = 0; a < points; ++a) {
        throwIfStopped(stop);
        for (int b = a + 1; b < points; ++b) {
            if (const int c = thirdPoint(a, b, points); c > b) {
                lines.append(std::array{a, b, c});
            }
        }
    }
    return std::make_shared<SetCover>(lines.size(), std::vector(points, 1.0), lines.transposed(points));
}

QString powerOfThreeRule(const QString& text) {
    auto value = static_cast<int>(parseNumber(text).value_or(0));
    while (value > 1 && value % 3 == 0) {
        value /= 3;
    }
    return value == 1 ? QString() : Tr::tr("a power of 3, such as 27, 81 or 243");
}

/// Rows are the two-colourings in which the last element has colour 0 and some other has colour 1.
/// A column is a subset of r elements, and covers the colourings that give it one colour.
std::shared_ptr<const Instance> erdosCover(const Settings& settings, const std::stop_token& stop) {
    const int elements = settings.integer("d");
    const int subsetSize = settings.integer("r");
    if (elements < (2 * subsetSize) - 1) {
        throw ParameterError("d", Tr::tr("d: with r = %1 a cover needs at least %2 elements, found %3.")
                                      .arg(subsetSize)
                                      .arg((2 * subsetSize) - 1)
                                      .arg(elements));
    }
    const unsigned colourings = 1U << (elements - 1);
    IndexLists rowsOfColumns;
    for (unsigned subset = 0; subset < 2 * colourings; ++subset) {
        if (std::popcount(subset) != subsetSize) {
            continue;
        }
        throwIfStopped(stop);
        for (unsigned colouring = 1; colouring < colourings; ++colouring) {
            if ((colouring & subset) == 0 || (colouring & subset) == subset) {
                rowsOfColumns.push(static_cast<int>(colouring) - 1);
            }
        }
        rowsOfColumns.endList();
    }
    return std::make_shared<SetCover>(colourings - 1, std::vector(rowsOfColumns.size(), 1.0), rowsOfColumns);
}

Parameters randomCoverParameters() {
    return {{.key = "rows",
             .label = Tr::tr("Rows"),
             .help = Tr::tr("The number of elements to cover."),
             .initial = "200",
             .minimum = 1,
             .maximum = 1e6},
            {.key = "columns",
             .label = Tr::tr("Columns"),
             .help = Tr::tr("The number of sets to choose from."),
             .initial = "1000",
             .minimum = 2,
             .maximum = 1e7},
            {.key = "density",
             .label = Tr::tr("Density"),
             .help = Tr::tr(
                 "The share of ones in the matrix. It is raised if it leaves a column without a row or a "
                 "row without two columns."),
             .type = Parameter::Type::Real,
             .initial = "0.02",
             .minimum = 0,
             .maximum = 1},
            {.key = "max-cost",
             .label = Tr::tr("Greatest cost"),
             .help = Tr::tr("Costs are whole numbers from 1 to this."),
             .initial = "100",
             .minimum = 1,
             .maximum = 1e9},
            instanceSeedParameter()};
}

} // namespace

std::shared_ptr<const Instance> balasCover(int columns) {
    if (columns > mostBalasColumns) {
        throw InputError(
            Tr::tr("A Balas cover of more than %1 columns has too many rows to list.").arg(mostBalasColumns));
    }
    IndexLists columnsOfRows;
    for (unsigned subset = 0; subset < 1U << columns; ++subset) {
        if (std::popcount(subset) == (columns / 2) + 1) {
            for (unsigned rest = subset; rest != 0; rest &= rest - 1) {
                columnsOfRows.push(std::countr_zero(rest));
            }
            columnsOfRows.endList();
        }
    }
    return std::make_shared<SetCover>(columnsOfRows.size(), std::vector(columns, 1.0),
                                      columnsOfRows.transposed(columns));
}

Parameter balasColumnsParameter(int initial, int maximum) {
    Parameter columns = countParameter("n", Tr::tr("Columns"),
                                       Tr::tr("The number of columns, which is even."), initial, 2, maximum);
    columns.rule = [](const QString& text) {
        return std::fmod(parseNumber(text).value_or(0), 2) == 0 ? QString() : Tr::tr("an even number");
    };
    return columns;
}

std::vector<GeneratorInfo> setCoverGenerators() {
    return {{.id = "random-cover",
             .name = Tr::tr("Random set cover"),
             .help = Tr::tr("A set cover with a random matrix and costs, in the style of OR-Library."),
             .parameters = randomCoverParameters(),
             .generate = randomCover},
            {.id = "steiner",
             .name = Tr::tr("Steiner triple cover"),
             .help = Tr::tr("Choose the fewest points that meet every triple of a Steiner system."),
             .parameters = {{.key = "n",
                             .label = Tr::tr("Points"),
                             .help = Tr::tr("The number of points, a power of 3."),
                             .initial = "27",
                             .minimum = 3,
                             .maximum = 2187,
                             .rule = powerOfThreeRule}},
             .generate = steinerCover},
            {.id = "erdos",
             .name = Tr::tr("Erdős colouring cover"),
             .help = Tr::tr(
                 "Choose the fewest r-element subsets of d elements so that every two-colouring leaves one "
                 "of them in a single colour."),
             .parameters = {{.key = "d",
                             .label = Tr::tr("Elements (d)"),
                             .help = Tr::tr("The number of elements to colour, at least 2r − 1."),
                             .initial = "10",
                             .minimum = 3,
                             .maximum = 16},
                            {.key = "r",
                             .label = Tr::tr("Subset size (r)"),
                             .help = Tr::tr("The number of elements in a subset."),
                             .initial = "4",
                             .minimum = 2,
                             .maximum = 8}},
             .generate = erdosCover},
            {.id = "balas-cover",
             .name = Tr::tr("Balas cover, with its rows"),
             .help = Tr::tr("Any half of the columns is an optimal cover, but an exact method needs "
                            "exponential time to prove it."),
             .parameters = {balasColumnsParameter(12, mostBalasColumns)},
             .generate = [](const Settings& settings, const std::stop_token&) {
                 return balasCover(settings.integer("n"));
             }}};
}

} // namespace evoscope
