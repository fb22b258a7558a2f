#include "widgets/population/history_figures.h"

#include "core/base/csv_writer.h"

#include <set>

namespace evoscope {
namespace {

/// The last at or before an iteration, or else the first.
std::size_t sampleAt(const PopulationSamples& history, double iteration) {
    const auto after =
        std::ranges::upper_bound(history, std::llround(iteration), {}, &PopulationSample::iteration);
    return std::max<std::ptrdiff_t>(after - history.begin() - 1, 0);
}

Interval extentOf(const PopulationSamples& history) {
    return {0, static_cast<double>(history.back()->iteration) + 0.5};
}

QString samplingRemark(const PopulationSamples& history) {
    return history.back()->iteration < std::ssize(history)
               ? QString()
               : Tr::tr("One iteration in %1 is shown.")
                     .arg(displayNumber(static_cast<double>(history[1]->iteration)));
}

/// No more than a plot has room for. Of a set's items, those that were chosen most.
Items genesToPlot(const PopulationScene& scene) {
    constexpr int most = 1000;
    const GeneLayout& layout = scene.view.layout;
    Items genes = firstNumbers(layout.traitCount());
    if (layout.isSubset() && genes.size() > 100) {
        std::vector<float> use(genes.size());
        for (const auto& sample : scene.view.history) {
            std::ranges::transform(use, sample->frequencies, use.begin(), std::plus());
        }
        const auto used = std::ranges::count_if(use, [](float own) { return own > 0; });
        const auto end = genes.begin() + std::clamp<std::ptrdiff_t>(used, 1, 300);
        std::ranges::nth_element(genes, end, std::greater(), [&use](int gene) { return use[gene]; });
        return sorted({genes.begin(), end});
    }
    std::erase_if(genes,
                  [step = 1 + ((layout.traitCount() - 1) / most)](int gene) { return gene % step != 0; });
    return genes;
}

/// Any but the text's colour, which the best individual's line has.
constexpr int textColour = 7;

/// The families that have had most members get a colour each. The others share them.
class FamilyColours {
public:
    explicit FamilyColours(const PopulationSamples& history) {
        std::map<std::int64_t, int> members;
        for (std::size_t index = 0; index < history.size(); index += 1 + (history.size() / 32)) {
            std::ranges::for_each(history[index]->individuals,
                                  [&members](const auto& own) { ++members[own.family]; });
        }
        std::vector<std::pair<std::int64_t, int>> largest(members.begin(), members.end());
        std::ranges::stable_sort(largest, std::greater(), &std::pair<std::int64_t, int>::second);
        largest.resize(std::min<std::size_t>(largest.size(), count));
        std::array<bool, count> taken{};
        for (const auto& [family, size] : largest) {
            auto colour = static_cast<int>(family % count);
            while (std::exchange(taken.at(colour), true)) {
                colour = (colour + 1) % count;
            }
            own_[family] = colour;
        }
    }

    int operator()(const PopulationSample::Descendant& individual) const {
        const auto found = own_.find(individual.family);
        const int colour = found != own_.end() ? found->second : static_cast<int>(individual.family % count);
        return colour < textColour ? colour : colour + 1;
    }

private:
    static constexpr int count = 12;
    std::map<std::int64_t, int> own_;
};

QLineF linkOf(const PopulationSamples& history, std::size_t index, int place, int parent) {
    return {static_cast<double>(history[index - 1]->iteration), parent + 1.0,
            static_cast<double>(history[index]->iteration), place + 1.0};
}

/// A dot for each individual, with a line to its parent.
void addIndividuals(Subplot& panel, const PopulationSamples& history) {
    const FamilyColours colourOf(history);
    std::map<int, std::pair<Points, Links>> byColour;
    for (std::size_t index = 0; index < history.size(); ++index) {
        for (int place = 0; const PopulationSample::Descendant& own : history[index]->individuals) {
            auto& [dots, links] = byColour[colourOf(own)];
            dots.add(static_cast<double>(history[index]->iteration), place + 1, noValue);
            if (own.ancestor >= 0) {
                links.lines << linkOf(history, index, place, own.ancestor);
            }
            ++place;
        }
    }
    for (auto& [colour, layers] : byColour) {
        layers.first.ink = {.colour = colour, .width = 1.4, .dot = true};
        layers.second.ink = {.colour = colour, .width = 0.9};
        panel.points.push_back(std::move(layers.first));
        panel.links.push_back(std::move(layers.second));
    }
}

Raster familyBands(const PopulationSamples& history, int individuals) {
    return {.rows = individuals,
            .extent = extentOf(history),
            .column = [history, colourOf = FamilyColours(history)](double x, std::span<double> colours) {
                const auto& all = history[sampleAt(history, x)]->individuals;
                std::fill(std::ranges::transform(all, colours.begin(), std::cref(colourOf)).out,
                          colours.end(), noValue);
            }};
}

void addAncestors(Figure& figure, const PopulationSamples& history, std::size_t last, bool withOthers) {
    Links line{.ink = {.colour = textColour, .width = 2.5}, .tags = {"line"}};
    Links others{.ink = {.colour = textColour, .dash = 3, .width = 0.8}, .tags = {"+ancestors"}};
    int own = history[last]->individuals.empty() ? -1 : history[last]->best;
    std::set<int> ancestors{own};
    for (std::size_t index = last; index > 0 && own >= 0; --index) {
        const auto& individuals = history[index]->individuals;
        for (const int place : std::exchange(ancestors, {})) {
            for (const int parent :
                 {individuals[place].ancestor, withOthers ? individuals[place].otherParent : -1}) {
                if (parent >= 0) {
                    (place == own && parent == individuals[own].ancestor ? line : others).lines
                        << linkOf(history, index, place, parent);
                    ancestors.insert(parent);
                }
            }
        }
        own = individuals[own].ancestor;
    }
    figure.legend.push_back({"line",
                             Tr::tr("Descent of the best at %1")
                                 .arg(displayNumber(static_cast<double>(history[last]->iteration))),
                             line.ink});
    if (!others.lines.isEmpty()) {
        figure.legend.push_back({"+ancestors", Tr::tr("Its other ancestors"), others.ink});
    }
    figure.panels.front().links.push_back(std::move(others));
    figure.panels.front().links.push_back(std::move(line));
}

void writeFamilies(const PopulationSamples& history, QIODevice& device) {
    CsvWriter csv(device, {"iteration", "founder", "individuals", "has_best"});
    for (const auto& sample : history) {
        std::map<std::int64_t, int> sizes;
        std::ranges::for_each(sample->individuals, [&sizes](const auto& own) { ++sizes[own.founder]; });
        for (const auto& [founder, size] : sizes) {
            csv.number(static_cast<double>(sample->iteration))
                .number(static_cast<double>(founder))
                .number(size)
                .number(founder == sample->individuals[sample->best].founder ? 1 : 0)
                .endRow();
        }
    }
}

} // namespace

PopulationFigure frequenciesFigure(const PopulationScene& scene) {
    const PopulationSamples& history = scene.view.history;
    const GeneLayout& layout = scene.view.layout;
    const Items genes = genesToPlot(scene);
    QString row = layout.isSubset() ? Tr::tr("Item") : Tr::tr("Gene");
    QString share = layout.isSubset() ? Tr::tr("Share that has chosen it") : Tr::tr("Share that has a 1");
    QString note =
        Tr::tr("At 0 and at 1 all individuals agree, and only mutation can bring the other value back.");
    if (!layout.hasBinaryTraits()) {
        const bool isTour = layout.form == GeneLayout::Form::Tour;
        row = isTour ? Tr::tr("City") : row;
        share =
            isTour ? Tr::tr("Share with the commonest neighbours") : Tr::tr("Share with the commonest value");
        note = Tr::tr("At 1 all individuals agree.");
    }
    const auto rows = static_cast<int>(genes.size());
    PopulationFigure drawn{.figure = scene.blank, .data = PlotData{.remark = samplingRemark(history)}};
    drawn.figure.x = scene.iterations;
    drawn.figure.y = {.title = row,
                      .range = Interval{0.5, rows + 0.5},
                      .wholeNumbers = true,
                      .tickLabel = [genes, rows](double place) {
                          return displayNumber(genes[std::clamp(qRound(place), 1, rows) - 1] + 1);
                      }};
    Raster raster{.rows = rows, .extent = extentOf(history), .scaleTitle = share};
    raster.column = [history, genes](double x, std::span<double> values) {
        std::ranges::transform(
            genes, values.begin(),
            [&own = history[sampleAt(history, x)]->frequencies](int gene) { return own[gene]; });
    };
    raster.describe = [=](double x, int place) {
        const PopulationSample& sample = *history[sampleAt(history, x)];
        return QStringLiteral("%1\n%2 %3: %4")
            .arg(scene.nameOf(sample.iteration), row, displayNumber(genes[place] + 1),
                 displayNumber(sample.frequencies[genes[place]], 3));
    };
    drawn.figure.panels = {Subplot{.raster = raster}};
    drawn.data.writeCsv = [history, genes](QIODevice& device) {
        CsvWriter csv(device, {"iteration", "gene", "share"});
        for (const auto& sample : history) {
            for (const int gene : genes) {
                // The count is whole, which a float's share is not.
                const auto size = static_cast<double>(sample->individuals.size());
                csv.number(static_cast<double>(sample->iteration))
                    .number(gene + 1)
                    .number(std::round(size * sample->frequencies[gene]) / size)
                    .endRow();
            }
        }
    };
    const QString part =
        Tr::tr("The rows are %1 of %2.").arg(displayNumber(rows), displayNumber(layout.traitCount()));
    drawn.note = QStringList{note, rows < layout.traitCount() ? part : QString(), drawn.data.remark}
                     .join(u' ')
                     .simplified();
    return drawn;
}

PopulationFigure diversityFigure(const PopulationScene& scene) {
    const PopulationSamples& history = scene.view.history;
    PopulationFigure drawn{.figure = scene.blank, .data = PlotData{.remark = samplingRemark(history)}};
    drawn.figure.x = scene.iterations;
    drawn.figure.y = {.title = Tr::tr("Share"), .range = Interval{0, 1}};
    Table table{.columns = {{.key = "iteration"}}};
    std::ranges::for_each(history, [&table](const auto& sample) {
        table.rows.push_back({static_cast<double>(sample->iteration)});
    });
    Subplot& panel = drawn.figure.panels.emplace_back();
    const auto add = [&](const QString& key, const QString& name, double PopulationSample::* field) {
        Curve curve{{.name = name, .ink = inkOfSeries(static_cast<int>(panel.curves.size())), .tags = {key}}};
        for (std::size_t index = 0; index < history.size(); ++index) {
            curve.x.push_back(table.rows[index].front());
            table.rows[index].push_back(curve.y.emplace_back((*history[index]).*field));
        }
        table.columns.push_back({.key = key});
        drawn.figure.legend.push_back({key, name, curve.ink});
        panel.curves.push_back(std::move(curve));
    };
    add("difference", Tr::tr("Difference between two individuals"), &PopulationSample::diversity);
    add("distinct", Tr::tr("Distinct genotypes"), &PopulationSample::distinct);
    if (scene.view.hasAncestry) {
        add("families", Tr::tr("Families alive"), &PopulationSample::families);
    }
    drawn.data.writeCsv = [table](QIODevice& device) { writeCsv(device, table); };
    drawn.note = Tr::tr("The difference is the average share of genes in which two individuals differ. The "
                        "other curves are counts, divided by the population size.") +
                 u' ' + drawn.data.remark;
    return drawn;
}

PopulationFigure ancestryFigure(const PopulationScene& scene, std::int64_t iteration) {
    if (!scene.view.hasAncestry) {
        return {.figure = Figure{.emptyReason = Tr::tr("This algorithm's individuals have no parents.")}};
    }
    const PopulationSamples& history = scene.view.history;
    const auto individuals = static_cast<int>(std::ranges::max(history, {}, [](const auto& own) {
                                                  return own->individuals.size();
                                              })->individuals.size());
    const bool drawsEach = individuals <= 50 && scene.iterations.range.value_or(Interval()).to <= 60;
    PopulationFigure drawn{.figure = scene.blank,
                           .data = PlotData{.writeCsv = std::bind_front(writeFamilies, history),
                                            .remark = samplingRemark(history)}};
    drawn.figure.x = scene.iterations;
    drawn.figure.y = {.title = Tr::tr("Individuals, by family"),
                      .range = Interval{0.5, std::max(individuals, 1) + 0.5},
                      .wholeNumbers = true};
    Subplot& panel = drawn.figure.panels.emplace_back();
    if (drawsEach) {
        addIndividuals(panel, history);
    } else {
        panel.raster = familyBands(history, individuals);
    }
    panel.describe = [scene](QPointF point) {
        const PopulationSample& sample = *scene.view.history[sampleAt(scene.view.history, point.x())];
        const int place = qRound(point.y()) - 1;
        if (place < 0 || place >= std::ssize(sample.individuals)) {
            return scene.nameOf(sample.iteration);
        }
        const std::int64_t founder = sample.individuals[place].founder;
        const auto size =
            std::ranges::count(sample.individuals, founder, &PopulationSample::Descendant::founder);
        return scene.nameOf(sample.iteration) + u'\n' +
               Tr::tr("The family of %1: %2 of %3")
                   .arg(individualName(founder), displayNumber(static_cast<double>(size)),
                        displayNumber(static_cast<double>(sample.individuals.size())));
    };
    addAncestors(drawn.figure, history,
                 sampleAt(history, static_cast<double>(std::min(iteration, history.back()->iteration))),
                 drawsEach);
    drawn.note = Tr::tr("Each colour is the family of one founder, and the fittest founder is at the bottom. "
                        "A child belongs to the parent that it is most like.") +
                 u' ' + drawn.data.remark;
    return drawn;
}

} // namespace evoscope
