#include "widgets/results/level_figures.h"

#include "core/base/tr.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/results/level_track.h"

#include <bit>

namespace evoscope {
namespace {

constexpr Ink confidenceInk{.width = 0, .fill = 0.35};
constexpr Ink exactInk{.width = 1};
constexpr Ink anySizeInk{.dash = Ink::dotted, .width = 0.6, .fill = 0.06};
constexpr Ink frozenInk{.dash = Ink::dotted, .width = 1.5};

double measuredIn(const LevelTrack::Measured& measured, LevelMeasure measure) {
    return measure == LevelMeasure::Share ? measured.mean : measured.present;
}

/// How many of the levels have at least this share.
int levelsHolding(const Snapshot& snapshot, const Frame& frame, const Levels& levels, LevelMeasure measure,
                  double share) {
    const std::vector<double>& thresholds = levels.thresholds();
    return static_cast<int>(
        std::ranges::partition_point(thresholds,
                                     [&](double threshold) {
                                         return measuredIn(LevelTrack(snapshot, threshold).measuredAt(frame),
                                                           measure) >= share;
                                     }) -
        thresholds.begin());
}

Ink coloured(Ink ink, int colour) {
    ink.colour = colour;
    return ink;
}

/// The interval of a few runs would cover the plot, so it is off until the user asks for it.
QString confidenceTagOf(const Results& results) {
    constexpr int leastRuns = 8;
    const bool hasFew = std::ranges::any_of(results.trials, [](const Trial& trial) {
        const int runs = trial.snapshot->about().limits.runs;
        return runs > 1 && runs < leastRuns;
    });
    return hasFew ? "+confidence" : "confidence";
}

/// Draws one level of one trial.
class LevelPainter {
public:
    LevelPainter(Subplot& panel, const Snapshot& snapshot, double threshold, const Layer& style,
                 ProgressAxis axis)
        : panel_(panel),
          snapshot_(snapshot),
          track_(snapshot, threshold),
          style_(style),
          x_(series(snapshot.frames, [axis](const Frame& frame) { return progressOf(frame, axis); })) {}

    void addBand(LevelMeasure measure, double strength) {
        Band band{layer(Tr::tr("%1, bounds"), boundsInk, "bounds")};
        for (const auto& frame : snapshot_.frames) {
            const LevelBounds bounds = track_.boundsAt(*frame);
            band.low.push_back(measure == LevelMeasure::Share ? bounds.lower : bounds.presentLower);
            band.high.push_back(measure == LevelMeasure::Share ? bounds.upper : bounds.presentUpper);
        }
        // A band that says little is drawn faintly, so that it buries nothing.
        MeanOfKnown width;
        for (std::size_t index = 0; index < band.x.size(); ++index) {
            width.add(std::fmin(band.high[index], 1) - band.low[index]);
        }
        Ink look = boundsInk;
        look.fill *= strength * std::fmax(1 - (1.5 * width.value()), 0.3);
        addBounds(std::move(band), look);
    }

    void addBoundsForAnySize() {
        addBounds({layer(Tr::tr("%1, bounds for any population size"), anySizeInk, "any size"),
                   series(snapshot_.frames,
                          [this](const Frame& frame) { return track_.lowerAt(frame, &Frame::lower); }),
                   series(snapshot_.frames,
                          [this](const Frame& frame) { return track_.upperAt(frame, &Frame::upper); })},
                  anySizeInk);
    }

    void addExact() {
        if (snapshot_.frames.front()->exact && track_.recordedLevel() > 0) {
            Curve curve{layer({}, exactInk, "exact"), series(snapshot_.frames, [this](const Frame& frame) {
                            return track_.exactAt(frame);
                        })};
            curve.name = Tr::tr("%1: %2").arg(style_.name, snapshot_.about().coverage.exactName);
            panel_.curves.push_back(std::move(curve));
        }
    }

    void addMeasured(LevelMeasure measure, const QString& confidenceTag) {
        const int runs = snapshot_.about().limits.runs;
        const double factor = confidenceFactor(runs);
        Curve mean{{style_.name, style_.ink, style_.tags, x_}};
        Band confidence{layer({}, confidenceInk, confidenceTag)};
        for (const auto& frame : snapshot_.frames) {
            const LevelTrack::Measured measured = track_.measuredAt(*frame);
            const double value = mean.y.emplace_back(measuredIn(measured, measure));
            if (runs > 1) {
                const double margin = factor * (measure == LevelMeasure::Share ? measured.standardError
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
    LevelTrack track_;
    const Layer& style_;
    std::vector<double> x_;
};

/// `style` has the name, ink and tag of the mean.
void addLevel(Subplot& panel, const Snapshot& snapshot, double threshold, const Layer& style,
              const LevelCurveOptions& options, const QString& confidenceTag) {
    LevelPainter painter(panel, snapshot, threshold, style, options.axis);
    const TheoryCoverage& theory = snapshot.about().coverage;
    if (options.boundsForAnySize && theory.lower) {
        painter.addBoundsForAnySize();
    }
    if (theory.lower || theory.bandLower) {
        painter.addBand(options.measure, options.bandStrength);
    }
    if (options.measure == LevelMeasure::Share && theory.showsExactCurve()) {
        painter.addExact();
    }
    painter.addMeasured(options.measure, confidenceTag);
}

/// A run that stops at a target has only just got there, and holds the mean share down ever after.
void markFrozenRuns(Subplot& panel, const Snapshot& snapshot, int colour, const QStringList& tags,
                    const LevelCurveOptions& options) {
    if (const std::optional<std::int64_t> first = snapshot.firstEarlyEnd();
        first && options.measure == LevelMeasure::Share) {
        panel.rules.push_back({.ink = coloured(frozenInk, colour),
                               .tags = tags + QStringList{"frozen"},
                               .at = progressOf(snapshot.frameAt(*first), options.axis),
                               .upright = true});
    }
}

void addKeys(Figure& figure, const Results& results, const LevelCurveOptions& options) {
    const auto any = [&results](const auto& holds) {
        return std::ranges::any_of(results.trials,
                                   [&holds](const Trial& trial) { return holds(trial.snapshot->about()); });
    };
    const auto isDrawn = [&figure](const char* tag) {
        return std::ranges::any_of(figure.panels, [tag](const Subplot& panel) {
            return std::ranges::any_of(panel.curves,
                                       [tag](const Curve& curve) { return curve.tags.contains(tag); });
        });
    };
    if (any([](const Protocol& about) { return about.limits.runs > 1; })) {
        figure.legend.push_back({confidenceTagOf(results), Tr::tr("95% confidence"), confidenceInk});
    }
    if (any([](const Protocol& about) { return about.coverage.lower || about.coverage.bandLower; })) {
        const bool twoSided =
            any([](const Protocol& about) { return about.coverage.upper || about.coverage.bandUpper; });
        const bool isBand = any([](const Protocol& about) {
            return about.coverage.bandLower ? about.coverage.precision != BandPrecision::Exact
                                            : about.coverage.lower;
        });
        const QString band = twoSided ? Tr::tr("Between the bounds") : Tr::tr("Above the lower bound");
        Ink ink = boundsInk;
        ink.fill = isBand ? ink.fill : 0;
        figure.legend.push_back({"bounds", isBand ? band : Tr::tr("Exact"), ink});
    }
    if (!figure.panels.empty() && !figure.panels.front().rules.empty()) {
        figure.legend.push_back({"frozen", Tr::tr("From here, stopped runs stay in the mean"), frozenInk});
    }
    if (options.boundsForAnySize && results.about().coverage.lower) {
        figure.legend.push_back({"any size", Tr::tr("Bounds for any population size"), anySizeInk});
    }
    const auto exact = std::ranges::find_if(results.trials, [](const Trial& trial) {
        return trial.snapshot->about().coverage.showsExactCurve();
    });
    if (exact != results.trials.end() && isDrawn("exact")) {
        figure.legend.push_back({"exact", exact->snapshot->about().coverage.exactName, exactInk});
    }
}

} // namespace

std::vector<double> thresholdsOf(const Levels& levels, const std::vector<int>& numbers) {
    std::vector<double> thresholds;
    std::ranges::transform(numbers, std::back_inserter(thresholds),
                           [&levels](int level) { return levels.threshold(level); });
    return thresholds;
}

std::vector<int> suggestLevels(const Snapshot& snapshot, const Levels& among, LevelMeasure measure) {
    constexpr int wanted = 3;
    const int count = among.count();
    // While the run goes on the choice is revised only when history doubles, so the plot does not flicker.
    const std::size_t frames =
        snapshot.isOver() ? snapshot.frames.size() : std::bit_floor(snapshot.frames.size());
    int reached = 0;
    for (std::size_t index = 0; index < frames; index += 1 + (index / 64)) {
        reached = std::max(reached, levelsHolding(snapshot, *snapshot.frames[index], among, measure, 0.15));
    }
    reached = std::max(reached, levelsHolding(snapshot, *snapshot.frames[frames - 1], among, measure, 0.15));

    const int top = std::min(std::max(reached, wanted), count);
    const int base = std::max(
        std::min(levelsHolding(snapshot, *snapshot.frames.front(), among, measure, 0.5), top - wanted), 0);
    std::vector<int> levels;
    for (const double part : {0.45, 0.85, 1.0}) {
        const int room = wanted - 1 - static_cast<int>(levels.size());
        levels.push_back(std::min(base + static_cast<int>(std::ceil(part * (top - base))), top - room));
    }
    std::erase_if(levels, [](int level) { return level < 1; });
    return levels;
}

Figure levelCurvesFigure(const Results& results, const Levels& shown, const LevelCurveOptions& options) {
    Figure figure = results.newFigure();
    figure.x = results.progressAxis(options.axis);
    figure.y = {.title = options.measure == LevelMeasure::Share ? Tr::tr("Share of the population")
                                                                : Tr::tr("Chance that the level is present"),
                .range = Interval{0, 1},
                .allowsLog = true};
    for (int level = 1; level <= shown.count(); ++level) {
        const double threshold = shown.threshold(level);
        const QString label =
            options.showsGaps && !std::isnan(shown.gap(level))
                ? Tr::tr("%1 (gap %2)").arg(shown.condition(level), displayPercent(shown.gap(level), 2))
                : shown.condition(level);
        if (!options.panelPerLevel) {
            const Ink ink = inkOfSeries(static_cast<int>(figure.legend.size()));
            figure.legend.push_back({"level " + plainNumber(threshold), label, ink});
            figure.panels.resize(1);
            addLevel(figure.panels.front(), *results.focus().snapshot, threshold,
                     {label, ink, {figure.legend.back().tag}}, options, confidenceTagOf(results));
            continue;
        }
        Subplot& panel = figure.panels.emplace_back(Subplot{.title = label});
        for (const Trial& trial : results.trials) {
            // The bounds for any size are wide, and one pair of them is enough.
            LevelCurveOptions own = options;
            own.bandStrength = trial.id == results.focus().id ? 1 : 0.5;
            own.boundsForAnySize = options.boundsForAnySize && trial.id == results.focus().id;
            addLevel(panel, *trial.snapshot, threshold, {trial.shortName, trial.ink(), {trial.tag()}}, own,
                     confidenceTagOf(results));
            markFrozenRuns(panel, *trial.snapshot, trial.ink().colour, {trial.tag()}, options);
        }
    }
    if (!options.panelPerLevel && !figure.panels.empty()) {
        markFrozenRuns(figure.panels.front(), *results.focus().snapshot, frozenInk.colour, {}, options);
    }
    for (const Trial& trial : options.panelPerLevel ? results.trials : std::vector<Trial>()) {
        figure.legend.push_back({trial.tag(), trial.shortName, trial.ink()});
    }
    addKeys(figure, results, options);
    return figure;
}

PlotData levelData(const Results& results, const Levels& shown,
                   void (*write)(QIODevice&, const std::vector<NamedSnapshot>&)) {
    return {.writeCsv =
                [write, shown, all = results.named()](QIODevice& device) {
                    std::vector<NamedSnapshot> experiments = all;
                    for (auto& [name, snapshot] : experiments) {
                        std::vector<double> thresholds = snapshot->about().levels.thresholds();
                        std::ranges::copy(shown.thresholds(), std::back_inserter(thresholds));
                        snapshot = std::make_shared<const Snapshot>(
                            atLevels(*snapshot, snapshot->about().levels.at(thresholds)));
                    }
                    write(device, experiments);
                },
            .remark = thinningNote(results.named())};
}

QString whyNoLevels(const Results& results) {
    return results.trials.empty()
               ? results.emptyReason
               : Tr::tr("No feasible solution has been found, so no level has been reached.");
}

Figure levelHeatMapFigure(const Results& results, const Levels& rows, ProgressAxis axis) {
    const std::shared_ptr<const Snapshot> snapshot = results.focus().snapshot;
    const bool areRecorded = rows.thresholds() == snapshot->about().levels.thresholds();
    std::vector<LevelTrack> tracks;
    for (const double threshold : areRecorded ? std::vector<double>() : rows.thresholds()) {
        tracks.emplace_back(*snapshot, threshold);
    }
    const Axis along = results.progressAxis(axis);
    const auto column = [snapshot, tracks, axis](double x, std::span<double> values) {
        const Frame& frame = frameAtProgress(*snapshot, axis, x);
        if (tracks.empty()) {
            std::ranges::copy(frame.mean, values.begin());
        }
        std::ranges::transform(tracks, values.begin(),
                               [&frame](const LevelTrack& track) { return track.measuredAt(frame).mean; });
    };
    const auto describe = [snapshot, rows, axis, title = along.title](double x, int row) {
        const Frame& frame = frameAtProgress(*snapshot, axis, x);
        return QStringLiteral("%1 %2\n%3: %4")
            .arg(title, displayNumber(progressOf(frame, axis)), rows.condition(row + 1),
                 displayNumber(LevelTrack(*snapshot, rows.threshold(row + 1)).measuredAt(frame).mean, 4));
    };
    const double half = axis == ProgressAxis::Iterations ? 0.5 : 0;
    const Raster raster{.rows = rows.count(),
                        .extent = {progressOf(*snapshot->frames.front(), axis),
                                   progressOf(*snapshot->frames.back(), axis) + half},
                        .column = column,
                        .scaleTitle = Tr::tr("Share at this level or better"),
                        .describe = describe};
    return {
        .title = results.newFigure().title,
        .subject = snapshot->about().instance.name,
        .x = along,
        .y = {.title = rows.quantity(),
              .range = Interval{0.5, rows.count() + 0.5},
              .wholeNumbers = true,
              .tickLabel =
                  [rows, digits = areRecorded ? 4 : 10](double level) {
                      return displayNumber(rows.threshold(std::clamp(qRound(level), 1, rows.count())),
                                           digits);
                  },
              .ticksFromEnd = !areRecorded || !rows.areConsecutive()},
        .panels = {{.title = results.compares() ? results.focus().shortName : QString(), .raster = raster}}};
}

} // namespace evoscope
