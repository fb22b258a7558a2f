#include "widgets/results/level_figures.h"

#include "core/base/tr.h"
#include "core/experiment/output/summary.h"

#include <bit>

namespace evoscope {
namespace {

constexpr Ink confidenceInk{.width = 0, .fill = 0.35};
constexpr Ink exactInk{.width = 1};
constexpr Ink anySizeInk{.dash = Ink::dotted, .width = 0.6, .fill = 0.06};

int levelsHolding(const Frame::Shares& shares, double share) {
    return static_cast<int>(
        std::ranges::partition_point(shares, [share](double value) { return value >= share; }) -
        shares.begin());
}

Ink coloured(Ink ink, int colour) {
    ink.colour = colour;
    return ink;
}

const Frame::Shares& measuredIn(const Frame& frame, LevelMeasure measure) {
    return measure == LevelMeasure::Share ? frame.mean : *frame.present;
}

/// Draws one level of one trial.
class LevelPainter {
public:
    LevelPainter(Subplot& panel, const Snapshot& snapshot, int level, const Layer& style)
        : panel_(panel),
          snapshot_(snapshot),
          level_(level),
          style_(style),
          x_(series(snapshot.frames, &Frame::iteration)) {}

    void addBand(LevelMeasure measure) {
        Band band{layer(Tr::tr("%1, bounds"), boundsInk, "bounds")};
        for (const auto& frame : snapshot_.frames) {
            const LevelBounds bounds = snapshot_.boundsAt(*frame, level_);
            band.low.push_back(measure == LevelMeasure::Share ? bounds.lower : bounds.presentLower);
            band.high.push_back(measure == LevelMeasure::Share ? bounds.upper : bounds.presentUpper);
        }
        addBounds(std::move(band), boundsInk);
    }

    void addBoundsForAnySize() {
        addBounds({layer(Tr::tr("%1, the thesis's bounds"), anySizeInk, "any size"), valuesOf(&Frame::lower),
                   valuesOf(&Frame::upper)},
                  anySizeInk);
    }

    void addExact() {
        if (snapshot_.frames.front()->exact) {
            Curve curve{layer({}, exactInk, "exact"), valuesOf(&Frame::exact)};
            curve.name = Tr::tr("%1: %2").arg(style_.name, snapshot_.setup->theory.exactName);
            panel_.curves.push_back(std::move(curve));
        }
    }

    void addMeasured(LevelMeasure measure) {
        const int runs = snapshot_.setup->limits.runs;
        const double factor = confidenceFactor(runs);
        Curve mean{{style_.name, style_.ink, style_.tags, x_}};
        Band confidence{layer({}, confidenceInk, "confidence")};
        for (const auto& frame : snapshot_.frames) {
            const double value = mean.y.emplace_back(measuredIn(*frame, measure)[level_ - 1]);
            if (runs > 1) {
                const double margin =
                    factor * (measure == LevelMeasure::Share ? frame->standardError[level_ - 1]
                                                             : shareError(value, runs));
                confidence.low.push_back(std::max(value - margin, 0.0));
                confidence.high.push_back(std::min(value + margin, 1.0));
            }
        }
        if (runs > 1) {
            panel_.bands.push_back(std::move(confidence));
        }
        panel_.curves.push_back(std::move(mean));
    }

private:
    /// `name` has a place for that of the mean.
    Layer layer(const QString& name, const Ink& ink, const QString& tag) const {
        return {name.isEmpty() ? name : name.arg(style_.name), coloured(ink, style_.ink.colour),
                style_.tags + QStringList{tag}, x_};
    }
    std::vector<double> valuesOf(std::shared_ptr<const Frame::Shares> Frame::* curve) const {
        return series(snapshot_.frames, [&](const Frame& frame) {
            return frame.*curve ? (*(frame.*curve))[level_ - 1] : noValue;
        });
    }
    /// Only as far as there are any.
    void addBounds(Band band, const Ink& look) {
        while (!band.x.empty() && std::isnan(band.low.back()) && std::isnan(band.high.back())) {
            for (std::vector<double>* values : {&band.x, &band.low, &band.high}) {
                values->pop_back();
            }
        }
        if (!band.x.empty()) {
            addBoundedBand(panel_, std::move(band), {0, 1}, look);
        }
    }

    Subplot& panel_;
    const Snapshot& snapshot_;
    int level_;
    const Layer& style_;
    std::vector<double> x_;
};

/// `style` has the name, ink and tag of the mean.
void addLevel(Subplot& panel, const Snapshot& snapshot, int level, const Layer& style,
              const LevelCurveOptions& options) {
    LevelPainter painter(panel, snapshot, level, style);
    const LevelTheory& theory = snapshot.setup->theory;
    if (options.boundsForAnySize && theory.lower) {
        painter.addBoundsForAnySize();
    }
    if (theory.lower || theory.bandLower) {
        painter.addBand(options.measure);
    }
    // The band of the (1+1)-ES is its exact curve.
    if (options.measure == LevelMeasure::Share && !(theory.hittingTime && theory.bandLower)) {
        painter.addExact();
    }
    painter.addMeasured(options.measure);
}

void addKeys(Figure& figure, const Results& results, const LevelCurveOptions& options) {
    const auto any = [&results](const auto& holds) {
        return std::ranges::any_of(results.trials,
                                   [&holds](const Trial& trial) { return holds(*trial.snapshot->setup); });
    };
    const auto isDrawn = [&figure](const char* tag) {
        return std::ranges::any_of(figure.panels, [tag](const Subplot& panel) {
            return std::ranges::any_of(panel.curves,
                                       [tag](const Curve& curve) { return curve.tags.contains(tag); });
        });
    };
    if (any([](const Setup& setup) { return setup.limits.runs > 1; })) {
        figure.legend.push_back({"confidence", Tr::tr("95% confidence"), confidenceInk});
    }
    if (any([](const Setup& setup) { return setup.theory.lower || setup.theory.bandLower; })) {
        const bool twoSided =
            any([](const Setup& setup) { return setup.theory.upper || setup.theory.bandUpper; });
        figure.legend.push_back(
            {"bounds", twoSided ? Tr::tr("Between the bounds") : Tr::tr("Above the lower bound"), boundsInk});
    }
    if (options.boundsForAnySize && results.setup().theory.lower) {
        figure.legend.push_back({"any size", Tr::tr("Thesis's bounds"), anySizeInk});
    }
    const auto exact = std::ranges::find_if(results.trials, [](const Trial& trial) {
        const LevelTheory& theory = trial.snapshot->setup->theory;
        return theory.exact && !(theory.hittingTime && theory.bandLower);
    });
    if (exact != results.trials.end() && isDrawn("exact")) {
        figure.legend.push_back({"exact", exact->snapshot->setup->theory.exactName, exactInk});
    }
}

} // namespace

std::vector<int> suggestLevels(const Snapshot& snapshot, LevelMeasure measure) {
    constexpr int wanted = 3;
    const int count = snapshot.setup->levels.count();
    // While the run goes on the choice is revised only when history doubles, so the plot does not flicker.
    const std::size_t frames =
        snapshot.isOver() ? snapshot.frames.size() : std::bit_floor(snapshot.frames.size());
    int reached = 0;
    for (std::size_t index = 0; index < frames; index += 1 + (index / 64)) {
        reached = std::max(reached, levelsHolding(measuredIn(*snapshot.frames[index], measure), 0.15));
    }

    const int top = std::min(std::max(reached, wanted), count);
    const int base = std::max(
        std::min(levelsHolding(measuredIn(*snapshot.frames.front(), measure), 0.5), top - wanted), 0);
    std::vector<int> levels;
    for (const double part : {0.45, 0.85, 1.0}) {
        const int room = wanted - 1 - static_cast<int>(levels.size());
        levels.push_back(std::min(base + static_cast<int>(std::ceil(part * (top - base))), top - room));
    }
    std::erase_if(levels, [](int level) { return level < 1; });
    return levels;
}

Figure levelCurvesFigure(const Results& results, const std::vector<int>& levels,
                         const LevelCurveOptions& options) {
    Figure figure = results.newFigure();
    figure.x = results.iterationAxis();
    figure.y = {.title = options.measure == LevelMeasure::Share ? Tr::tr("Share of the population")
                                                                : Tr::tr("Chance that the level is present"),
                .range = Interval{0, 1},
                .allowsLog = true};
    const Levels& recorded = results.setup().levels;
    for (const int level : levels) {
        const QString label = recorded.label(level);
        if (!options.panelPerLevel) {
            const Ink ink = inkOfSeries(static_cast<int>(figure.legend.size()));
            figure.legend.push_back({"level " + label, label, ink});
            figure.panels.resize(1);
            addLevel(figure.panels.front(), *results.focus().snapshot, level,
                     {label, ink, {figure.legend.back().tag}}, options);
            continue;
        }
        Subplot& panel = figure.panels.emplace_back(Subplot{.title = label});
        for (const Trial& trial : results.trials) {
            // The thesis's bounds are wide, and one pair of them is enough.
            LevelCurveOptions own = options;
            own.boundsForAnySize = options.boundsForAnySize && trial.id == results.focus().id;
            if (const int same = trial.snapshot->setup->levels.find(recorded.threshold(level))) {
                addLevel(panel, *trial.snapshot, same, {trial.shortName, trial.ink(), {trial.tag()}}, own);
            }
        }
    }
    for (const Trial& trial : options.panelPerLevel ? results.trials : std::vector<Trial>()) {
        figure.legend.push_back({trial.tag(), trial.shortName, trial.ink()});
    }
    addKeys(figure, results, options);
    return figure;
}

QString whyNoLevels(const Results& results) {
    return results.trials.empty()
               ? results.emptyReason
               : Tr::tr("This instance has no bound to measure gaps from. Give a best known value or a list "
                        "of levels under Budget and runs > More.");
}

Figure levelHeatMapFigure(const Results& results) {
    const std::shared_ptr<const Snapshot> snapshot = results.focus().snapshot;
    const Levels& levels = snapshot->setup->levels;
    const Axis iterations = results.iterationAxis();
    const Raster raster{.rows = levels.count(),
                        .extent = {0, static_cast<double>(snapshot->frames.back()->iteration) + 0.5},
                        .column =
                            [snapshot](double x, std::span<double> values) {
                                std::ranges::copy(snapshot->frameAt(std::llround(x)).mean, values.begin());
                            },
                        .scaleTitle = Tr::tr("Share at this level or better"),
                        .describe =
                            [snapshot, title = iterations.title](double x, int row) {
                                const Frame& frame = snapshot->frameAt(std::llround(x));
                                return QStringLiteral("%1 %2\n%3: %4")
                                    .arg(title, displayNumber(static_cast<double>(frame.iteration)),
                                         snapshot->setup->levels.label(row + 1),
                                         displayNumber(frame.mean[row], 4));
                            }};
    return {
        .title = results.newFigure().title,
        .subject = snapshot->setup->instance.name,
        .x = iterations,
        .y = {.title = levels.quantity(),
              .range = Interval{0.5, levels.count() + 0.5},
              .wholeNumbers = true,
              .tickLabel =
                  [snapshot](double level) {
                      const Levels& own = snapshot->setup->levels;
                      return displayNumber(own.threshold(std::clamp(qRound(level), 1, own.count())), 4);
                  }},
        .panels = {{.title = results.compares() ? results.focus().shortName : QString(), .raster = raster}}};
}

} // namespace evoscope
