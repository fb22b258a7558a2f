#include "core/problems/tsp/missing_roads.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/problems/tsp/disjoint_sets.h"

#include <algorithm>

namespace evoscope {
namespace {

class DistanceSquare {
public:
    DistanceSquare(std::vector<double>& matrix, qsizetype cities) : matrix_(matrix), cities_(cities) {}

    double& at(qsizetype from, qsizetype to) const { return matrix_[(from * cities_) + to]; }

    /// Calls `use` with the cell above the diagonal and the one below, for each pair.
    template <class Use>
    void forEachPair(const Use& use) const {
        for (qsizetype from = 0; from < cities_; ++from) {
            for (qsizetype to = from + 1; to < cities_; ++to) {
                use(at(from, to), at(to, from));
            }
        }
    }

    template <class Holds>
    qsizetype count(const Holds& holds) const {
        qsizetype found = 0;
        forEachPair(
            [&](double upper, double lower) { found += (holds(upper) ? 1 : 0) + (holds(lower) ? 1 : 0); });
        return found;
    }

    void replace(double old, double value) const {
        forEachPair([=](double& upper, double& lower) {
            upper = upper == old ? value : upper;
            lower = lower == old ? value : lower;
        });
    }

    /// Whether some two cities with a 0 between them differ by more than `slack` in another distance.
    bool hasZeroBetweenPlaces(double slack) const {
        for (qsizetype from = 0; from < cities_; ++from) {
            qsizetype to = from + 1;
            while (to < cities_ && at(from, to) != 0) {
                ++to;
            }
            for (qsizetype third = 0; to < cities_ && third < cities_; ++third) {
                if (third != from && third != to && std::abs(at(from, third) - at(to, third)) > slack) {
                    return true;
                }
            }
        }
        return false;
    }

private:
    std::vector<double>& matrix_;
    qsizetype cities_;
};

void emptyFilledTriangle(const DistanceSquare& square, bool keepsZeros, const Notes& notes) {
    for (const double filler : {0.0, -1.0, infinity}) {
        bool fillsUpper = true;
        bool fillsLower = true;
        square.forEachPair([&](double upper, double lower) {
            fillsUpper = fillsUpper && upper == filler;
            fillsLower = fillsLower && lower == filler;
        });
        if (fillsUpper != fillsLower && (filler != 0 || !keepsZeros) && notes.corrects(2)) {
            square.forEachPair(
                [fillsUpper](double& upper, double& lower) { (fillsUpper ? upper : lower) = noValue; });
            notes.add([] {
                return Tr::tr(
                    "One triangle has only zeros or marks, so the other gives the distances both ways.");
            });
        }
    }
}

void mirrorOneWayDistances(const DistanceSquare& square, const QStringList& names, const Notes& notes) {
    const qsizetype cities = names.size();
    qsizetype mirrored = 0;
    for (qsizetype cell = 0; cell < cities * cities; ++cell) {
        const qsizetype from = cell / cities;
        const qsizetype to = cell % cities;
        if (from == to || !std::isnan(square.at(from, to))) {
            continue;
        }
        if (std::isnan(square.at(to, from))) {
            throw InputError(
                Tr::tr("The distance between %1 and %2 is missing. Write Inf where there is no road.")
                    .arg(inQuotes(names[from]), inQuotes(names[to])));
        }
        square.at(from, to) = square.at(to, from);
        ++mirrored;
    }
    if (mirrored > 0 && 2 * mirrored < cities * (cities - 1)) {
        notes.add([mirrored] {
            return Tr::tr("Distances that are given one way only hold both ways (count: %1).").arg(mirrored);
        });
    }
}

/// A true 0 joins two cities at one place, or is as common as the other short distances, or leads one way.
void judgeZeros(const DistanceSquare& square, const Notes& notes) {
    double shortest = infinity;
    double longest = 0;
    bool areMutual = true;
    square.forEachPair([&](double upper, double lower) {
        for (const double distance : {upper, lower}) {
            shortest = distance != 0 ? std::fmin(shortest, distance) : shortest;
            longest = std::isfinite(distance) ? std::max(longest, distance) : longest;
        }
        areMutual = areMutual && (upper == 0) == (lower == 0);
    });
    const qsizetype zeros = square.count([](double distance) { return distance == 0; });
    if (zeros == 0 || shortest < 0 ||
        !square.hasZeroBetweenPlaces(std::max(longest / 20, shortest == 1 ? 1.0 : 0.0))) {
        return;
    }
    const qsizetype nextToZero = square.count(
        [=](double distance) { return distance > 0 && distance <= std::max(1.0, longest / 25); });
    if (areMutual && zeros > 3 * nextToZero &&
        square.count([](double distance) { return std::isinf(distance); }) == 0 && notes.corrects(2)) {
        square.replace(0, infinity);
        notes.add([] {
            return Tr::tr("A 0 between two cities is taken as no road. If it is a distance, read the file as "
                          "matrix-csv:zero=distance.");
        });
    } else {
        notes.add([] {
            return Tr::tr("A 0 between two cities is taken as a distance. If it means no road, read the file "
                          "as matrix-csv:zero=no-road.");
        });
    }
}

} // namespace

Parameter zeroDistanceParameter() {
    return {.key = "zero",
            .label = Tr::tr("A 0 means"),
            .help = Tr::tr("What a 0 between two cities stands for."),
            .type = Parameter::Type::Choice,
            .initial = "auto",
            .choices = {{"auto", Tr::tr("Automatic")},
                        {"distance", Tr::tr("A distance")},
                        {"no-road", Tr::tr("No road")}}};
}

void settleMissingRoads(std::vector<double>& matrix, const QStringList& names, const QString& zero,
                        const Notes& notes) {
    const DistanceSquare square(matrix, names.size());
    emptyFilledTriangle(square, zero == u"distance", notes);
    mirrorOneWayDistances(square, names, notes);
    const qsizetype negative = square.count([](double distance) { return distance < 0; });
    if (negative > 0 && negative == square.count([](double distance) { return distance == -1; }) &&
        square.count([](double distance) { return distance > 0; }) > 0 && notes.corrects(2)) {
        square.replace(-1, infinity);
        notes.add([] { return Tr::tr("A distance of −1 is taken as no road."); });
    }
    if (zero == u"no-road") {
        square.replace(0, infinity);
    } else if (zero != u"distance") {
        judgeZeros(square, notes);
    }
}

void requireEnoughRoads(const std::vector<double>& matrix, const QStringList& names, bool isPath) {
    const auto cities = static_cast<int>(names.size());
    const auto leads = [&](int from, int to) {
        return std::isfinite(matrix[(std::size_t{1} * from * cities) + to]);
    };
    DisjointSets parts(cities);
    for (int city = 0; city < cities; ++city) {
        int in = 0;
        int out = 0;
        int neighbours = 0;
        for (int other = 0; other < cities; ++other) {
            if (other != city && (leads(city, other) || leads(other, city))) {
                in += leads(other, city) ? 1 : 0;
                out += leads(city, other) ? 1 : 0;
                ++neighbours;
                parts.union_set(city, other);
            }
        }
        if (!isPath && (in == 0 || out == 0 || neighbours < 2)) {
            throw InputError(Tr::tr("No tour exists: it needs one road into %1, and another out of it.")
                                 .arg(inQuotes(names[city])));
        }
    }
    for (int city = 1; city < cities; ++city) {
        if (parts.find_set(city) != parts.find_set(0)) {
            throw InputError(Tr::tr("No roads lead from %1 to %2, so no route visits both.")
                                 .arg(inQuotes(names[0]), inQuotes(names[city])));
        }
    }
}

} // namespace evoscope
