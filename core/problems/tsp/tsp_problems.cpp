#include "core/problems/tsp/tsp_problems.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/problems/problem_support.h"
#include "core/problems/tsp/city_table.h"
#include "core/problems/tsp/held_karp.h"
#include "core/problems/tsp/tour_solver.h"
#include "core/problems/tsp/tsp.h"
#include "core/problems/tsp/tsplib.h"
#include "core/search/combinatorial/combinatorial_algorithms.h"
#include "core/search/dynamic/dp_algorithms.h"
#include "core/search/operators/permutation.h"
#include "core/search/recombination/crosser.h"

namespace evoscope {
namespace {

Distances randomCities(const Settings& settings) {
    Random random(settings.integer("seed"));
    const int cities = settings.integer("n");
    std::vector<QPointF> points(cities);
    for (QPointF& point : points) {
        point = {1.0 * random.below(10'000), 1.0 * random.below(10'000)};
    }
    Distances plain(Distances::Rule::Euclidean, points);
    if (settings.text("distances") == u"symmetric") {
        return plain;
    }
    if (cities > Distances::mostInMatrix) {
        throw ParameterError(
            "n", Tr::tr("n: asymmetric distances allow at most %1 cities.").arg(Distances::mostInMatrix));
    }
    std::vector<double> matrix;
    for (int pair = 0; pair < cities * cities; ++pair) {
        matrix.push_back(std::round(plain(pair / cities, pair % cities) * (1 + (0.5 * random.uniform()))));
    }
    return {cities, std::move(matrix), std::move(points)};
}

std::vector<AlgorithmInfo> tourAlgorithms() {
    Parameters crossover = crossoverParameters("optimal", {{"order", Tr::tr("Order")},
                                                           {"pmx", Tr::tr("PMX")},
                                                           {"partition", Tr::tr("Partition")},
                                                           {"eax", Tr::tr("Edge assembly")}});
    crossover.front().help +=
        u' ' + Tr::tr("Edge assembly (EAX) gives the shorter parent the other's edges along one alternating "
                      "cycle, and joins the subtours that this leaves.");
    crossover.front().help += u' ' + Tr::tr("Partition takes each component of the parents' difference whole "
                                            "from the parent where it is shorter.");
    const auto other = [](const Settings& settings) -> Crossover<Items> {
        if (settings.text("crossover") != u"pmx") {
            return nullptr;
        }
        return [](Items& first, const Items& second, Random& random) {
            first = partiallyMappedCrossover(first, second, random);
            return 1;
        };
    };
    return combinatorialAlgorithms({.crossover = withOptimalCrossover(crossover, false),
                                    .otherCrossover = other,
                                    .isLinear = false,
                                    .automatic = automaticTourAlgorithm()}) +
           dpAlgorithms(
               [](const PlanRequest& request) { return heldKarpProgram(*request.instanceAs<Tsp>()); });
}

ProblemInfo tourProblem(bool isPath, const QString& id, const QString& name, const QString& help) {
    const Parameter kind{
        .key = "distances",
        .label = Tr::tr("Distances"),
        .help = Tr::tr("An asymmetric distance is up to 1.5 times the straight line."),
        .type = Parameter::Type::Choice,
        .initial = "symmetric",
        .choices = {{"symmetric", Tr::tr("Symmetric")}, {"asymmetric", Tr::tr("Asymmetric")}},
        .advanced = true};
    const GeneratorInfo generator{
        .id = id,
        .name = name,
        .help = help + u' ' + Tr::tr("The cities lie in a square of side 10,000."),
        .parameters = {countParameter("n", Tr::tr("Cities"), Tr::tr("The number of cities."), 60, 3,
                                      Distances::mostCities),
                       instanceSeedParameter(), kind},
        .generate = [isPath](const Settings& settings, const std::stop_token&) {
            return std::make_shared<Tsp>(randomCities(settings), isPath);
        }};
    const FormatInfo format{.id = "tsplib",
                            .name = Tr::tr("TSPLIB"),
                            .resemblance = resemblanceToTsplib,
                            .read = [isPath](const TextFile& file, const std::stop_token& stop) {
                                return std::make_shared<Tsp>(readTsplib(file, stop), isPath);
                            }};
    std::vector<FormatInfo> formats = cityTableFormats(isPath);
    formats.insert(formats.begin(), format);
    std::ranges::for_each(formats, [isPath](FormatInfo& each) { each.onRequest = isPath; });
    return {.id = id,
            .name = name,
            .help = help,
            .generators = {generator},
            .formats = formats,
            .algorithms = tourAlgorithms(),
            .genes = Genes::Kind::Permutation};
}

} // namespace

ProblemInfo tspProblem() {
    return tourProblem(false, "tsp", Tr::tr("Travelling salesman"),
                       Tr::tr("Find the shortest round trip through all cities."));
}

ProblemInfo hamiltonianPathProblem() {
    return tourProblem(true, "hamiltonian-path", Tr::tr("Hamiltonian path"),
                       Tr::tr("Find the shortest path through all cities, between any two ends."));
}

} // namespace evoscope
