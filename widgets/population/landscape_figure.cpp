#include "widgets/population/landscape_figure.h"

#include "core/base/csv_writer.h"
#include "core/search/bits/bit_space.h"

#include <bit>

namespace evoscope {
namespace {

/// A genotype's number has gene i in bit i.
struct Terrain {
    struct Place {
        QPointF point;
        double fitness = 0;
        bool isLocalOptimum = false;
        int individuals = 0;
    };

    int bits = 0;
    std::vector<Place> places;

    static std::size_t numberOf(const Individual& own) { return own.genes.bits()->words().front(); }

    QString genesOf(std::size_t number) const {
        QString text;
        for (int bit = 0; bit < bits; ++bit) {
            text += ((number >> bit) & 1U) != 0 ? u'1' : u'0';
        }
        return text;
    }
};

/// Genotypes that are equally close to the optimum stand side by side. An infeasible one has no height in the
/// objective's units, so with any of those all heights are fitness.
Terrain terrainOf(const PopulationScene& scene, bool inFitness) {
    const FitnessTable& table = *scene.view.landscape;
    const auto optimum = static_cast<std::size_t>(std::ranges::max_element(table.rank) - table.rank.begin());
    const auto closeness = [&](std::size_t number) { return table.bits - std::popcount(number ^ optimum); };
    Terrain terrain{.bits = table.bits};
    Items alike(table.bits + 1);
    for (std::size_t number = 0; number < table.rank.size(); ++number) {
        ++alike[closeness(number)];
    }
    Items placed(table.bits + 1);
    for (std::size_t number = 0; number < table.rank.size(); ++number) {
        const int close = closeness(number);
        const double fitness = table.values[table.rank[number]];
        terrain.places.push_back(
            {.point = {close + (0.8 * (((placed[close]++ + 0.5) / alike[close]) - 0.5)),
                       inFitness ? fitness : scene.levels.inShownUnits(fitness)},
             .fitness = fitness,
             .isLocalOptimum = std::ranges::none_of(firstNumbers(table.bits), [&](int bit) {
                 return table.rank[number ^ (std::size_t{1} << bit)] > table.rank[number];
             })});
    }
    for (const std::shared_ptr<const Birth>& member : scene.view.generation->members) {
        ++terrain.places[Terrain::numberOf(member->child)].individuals;
    }
    return terrain;
}

void addPlaces(Figure& figure, const Terrain& terrain, double population) {
    Subplot& panel = figure.panels.front();
    Points all{{.ink = {.width = terrain.bits > 8 ? 0.6 : 1.1, .dot = true}, .tags = {"genotypes"}}};
    Points optima{{.ink = {.colour = 1, .width = 3, .dot = true, .shape = 2}, .tags = {"optima"}}};
    std::vector<Points> individuals;
    for (const Terrain::Place& place : terrain.places) {
        (place.isLocalOptimum ? optima : all).add(place.point.x(), place.point.y(), noValue);
        if (place.individuals > 0) {
            const Ink ink{
                .colour = 0, .width = 1.5 + (4 * std::sqrt(place.individuals / population)), .dot = true};
            individuals.push_back({{.ink = ink, .tags = {"population"}}});
            individuals.back().add(place.point.x(), place.point.y(), noValue);
        }
    }
    figure.legend = {{"genotypes", Tr::tr("Every genotype"), all.ink},
                     {"optima",
                      Tr::tr("Local optima: %1").arg(displayNumber(static_cast<double>(optima.x.size()))),
                      optima.ink}};
    panel.points = {all, optima};
    std::ranges::move(individuals, std::back_inserter(panel.points));
}

QString describeNearest(const PopulationScene& scene, const Terrain& terrain, double height, QPointF point) {
    const auto nearest = std::ranges::min_element(terrain.places, {}, [&](const Terrain::Place& place) {
        const double distance =
            std::hypot((place.point.x() - point.x()) / terrain.bits, (place.point.y() - point.y()) / height);
        return distance - (place.individuals > 0 || place.isLocalOptimum ? 0.01 : 0);
    });
    return QStringLiteral("%1\n%2: %3\n")
               .arg(terrain.genesOf(nearest - terrain.places.begin()), scene.levels.quantity(),
                    scene.valueOf(nearest->fitness)) +
           Tr::tr("Individuals here: %1").arg(displayNumber(nearest->individuals));
}

} // namespace

PopulationFigure landscapeFigure(const PopulationScene& scene) {
    if (!scene.view.landscape) {
        return {.figure = Figure{.emptyReason = Tr::tr("The landscape is drawn for up to %1 bits, if each "
                                                       "genotype has one value that is quick to compute.")
                                                    .arg(mostLandscapeBits)}};
    }
    const Generation& generation = *scene.view.generation;
    const std::vector<double>& values = scene.view.landscape->values;
    const bool inFitness = values.front() < scene.levels.leastFitness();
    const auto terrain = std::make_shared<const Terrain>(terrainOf(scene, inFitness));

    PopulationFigure drawn{.figure = scene.blank};
    Figure& figure = drawn.figure;
    figure.x = {.title = Tr::tr("Bits in common with the optimum"),
                .range = Interval{-0.5, terrain->bits + 0.5},
                .wholeNumbers = true,
                .ticksAll = true};
    figure.y = {.title = inFitness ? Tr::tr("Fitness") : scene.levels.quantity()};
    Subplot& panel = figure.panels.emplace_back();
    addPlaces(figure, *terrain, static_cast<double>(generation.members.size()));
    figure.legend.push_back(
        {"population", scene.nameOf(generation.iteration), {.colour = 0, .width = 3, .dot = true}});
    Links moves{.ink = {.colour = 0, .width = 0.8}, .tags = {"moves"}};
    for (const std::shared_ptr<const Birth>& child : generation.children) {
        if (child->kept && !child->parents.empty()) {
            moves.lines << QLineF(terrain->places[Terrain::numberOf(child->parents.front())].point,
                                  terrain->places[Terrain::numberOf(child->child)].point);
        }
    }
    figure.legend.push_back({"moves", Tr::tr("From parent to child"), moves.ink});
    panel.links = {moves};
    panel.describe = [scene, terrain, height = std::max(values.back() - values.front(), 1e-300)](
                         QPointF point) { return describeNearest(scene, *terrain, height, point); };
    drawn.data.writeCsv = [terrain, scale = scene.scale](QIODevice& device) {
        CsvWriter csv(device, {"genes", "objective", "local_optimum", "individuals"});
        for (std::size_t number = 0; const Terrain::Place& place : terrain->places) {
            csv.text(terrain->genesOf(number++))
                .number(scale.objectiveOf(place.fitness))
                .number(place.isLocalOptimum ? 1 : 0)
                .number(place.individuals)
                .endRow();
        }
    };
    drawn.note = Tr::tr("Flipping one bit moves a genotype one column to the side. At a local optimum no "
                        "single flip is an improvement. A larger dot is more individuals.");
    return drawn;
}

} // namespace evoscope
