#include "widgets/studies/prediction_page.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/experiment/output/running_times.h"
#include "core/experiment/studies/versus_strategy.h"
#include "widgets/forms/parameter_form.h"

#include <QHideEvent>
#include <QLocale>
#include <QPushButton>
#include <QRegularExpression>

namespace evoscope {
namespace {

using PredictedMeasure = Prediction::Measure;

Parameters predictionParameters(const Parameters& settings) {
    Parameter along{.key = "along",
                    .label = Tr::tr("Vary"),
                    .help = Tr::tr("The setting to vary. The others stay as they are on the left."),
                    .type = Parameter::Type::Choice,
                    .initial = "mutation-rate"};
    for (const Parameter& setting : settings) {
        along.choices.push_back({setting.key, setting.label});
    }
    along.initial = settings.empty() ? along.initial : settings.front().key;
    return {along,
            {.key = "values",
             .label = Tr::tr("Values"),
             .help = Tr::tr("With spaces between. Leave it empty for a usual range."),
             .type = Parameter::Type::Text},
            {.key = "measure",
             .label = Tr::tr("Predict"),
             .help = Tr::tr("The level's share of the population or its chance to be present when the runs "
                            "end, or the expected time until it is reached."),
             .type = Parameter::Type::Choice,
             .initial = "share",
             .choices = {{"share", Tr::tr("Share")},
                         {"presence", Tr::tr("Presence")},
                         {"iterations", Tr::tr("Iterations")},
                         {"evaluations", Tr::tr("Evaluations")}}},
            {.key = "threshold",
             .label = Tr::tr("Level"),
             .help = Tr::tr("The level's threshold; the nearest recorded one is taken."),
             .type = Parameter::Type::Real}};
}

/// A comma separates values, unless it can only be a decimal one.
QStringList listedValues(QString text) {
    if (QLocale().decimalPoint() == u",") {
        text.replace(QRegularExpression(QStringLiteral("\\b0,(?=\\d)")), QStringLiteral("0."));
    }
    return text.split(QRegularExpression(QStringLiteral("[,;\\s]+")), Qt::SkipEmptyParts);
}

/// A time grows without limit for a bad value, which must not flatten the good ones.
Interval timeRange(const Band& band) {
    double least = infinity;
    double bestPromise = infinity;
    double greatest = 0;
    for (std::size_t index = 0; index < band.x.size(); ++index) {
        least = std::fmin(least, std::fmin(band.low[index], band.high[index]));
        bestPromise = std::fmin(bestPromise, band.high[index]);
        greatest = std::fmax(greatest, std::fmax(band.low[index], band.high[index]));
    }
    return least > 0 && least <= greatest ? Interval{least / 1.1, std::min(greatest, 20 * bestPromise)}
                                          : Interval{0, std::max(greatest, 1.0)};
}

Figure predictionFigure(const Prediction& prediction, PredictedMeasure measure, int level,
                        const Results& results) {
    const QString& instance = prediction.base.instance.name;
    Figure figure{.title = Tr::tr("Prediction for %1").arg(instance), .subject = instance};
    Band band{{Tr::tr("Bounds"), {.colour = 0}, {"bounds"}}};
    for (const Prediction::Point& point : prediction.points) {
        const auto [lower, upper] = point.range(measure, level);
        band.x.push_back(point.x);
        band.low.push_back(lower);
        band.high.push_back(std::isinf(upper) ? noValue : upper);
    }
    const Interval range = Prediction::isTime(measure) ? timeRange(band) : Interval{0, 1};
    figure.x = {.title = prediction.setting.label,
                .range = Interval{prediction.leastValue, prediction.greatestValue},
                .wholeNumbers = prediction.setting.type == Parameter::Type::Integer,
                .allowsLog = prediction.leastValue > 0,
                .prefersLog = true};
    figure.y = {.title = prediction.title(measure), .range = range, .allowsLog = true};
    Subplot& panel = figure.panels.emplace_back(Subplot{.title = prediction.levels.label(level)});
    addBoundedBand(panel, std::move(band), {0, Prediction::isTime(measure) ? 2 * range.to : 1});
    Ink key = boundsInk;
    key.colour = 0;
    figure.legend.push_back({"bounds", Tr::tr("Between the bounds"), key});

    std::vector<Prediction::Measurement> all;
    for (const Trial& trial : results.trials) {
        if (const auto measured = prediction.measuredIn(trial.experiment, *trial.snapshot, measure, level)) {
            all.push_back(*measured);
        }
    }
    std::ranges::sort(all, {}, &Prediction::Measurement::x);
    Points points{{Tr::tr("Measured mean"), {.colour = 1, .dot = true}, {"measured"}}};
    for (const auto& [x, mean, margin] : all) {
        points.add(x, mean, margin);
    }
    figure.legend.push_back({"measured", Tr::tr("Measured mean, with 95% confidence"), points.ink});
    panel.points.push_back(std::move(points));
    return figure;
}

} // namespace

PredictionPage::PredictionPage(QWidget* parent)
    : StudyPage("predictionPage", Tr::tr("Predict"), {}, Tr::tr("Run the &Best Value"), parent),
      plot_(new PlotView("prediction", this)) {
    setPlots({plot_});
    setNote(Tr::tr("These bounds follow from the settings alone, without a run. Click in the plot to run the "
                   "algorithm with the value under the pointer."));
    connect(&form(), &ParameterForm::edited, this, &PredictionPage::predictIfChanged);
    connect(&button(), &QPushButton::clicked, this, [this] {
        if (prediction_) {
            runPoint(prediction_->best(measure(), level()));
        }
    });
    connect(&plot_->canvas(), &FigureCanvas::clicked, this, [this](QPointF place) {
        const bool logarithmic = plot_->canvas().viewpoint().logX && plot_->canvas().figure().x.allowsLog;
        const auto distance = [&](const Prediction::Point& point) {
            return std::abs(logarithmic ? std::log(point.x / place.x()) : point.x - place.x());
        };
        if (prediction_) {
            runPoint(*std::ranges::min_element(prediction_->points, {}, distance));
        }
    });
}

bool PredictionPage::appliesTo(const Experiment& draft) const {
    return isComparableWithStrategy(draft) && !predictableSettings(draft).empty();
}

void PredictionPage::showDraft(const Experiment& draft) {
    draft_ = draft;
    const Parameters settings = predictableSettings(draft);
    QStringList labels;
    std::ranges::transform(settings, std::back_inserter(labels), &Parameter::label);
    if (std::exchange(settingLabels_, labels) != labels) {
        form().setParameters(predictionParameters(settings), form().values());
        form().setPlaceholder("values", Tr::tr("automatic"));
    }
    predictIfChanged();
}

void PredictionPage::demonstrate(const SettingTexts& view) {
    form().setParameters(predictionParameters(predictableSettings(draft_)), view);
    form().setPlaceholder("values", Tr::tr("automatic"));
    predictIfChanged();
}

void PredictionPage::showResults(const Results& results) {
    results_ = results;
    redraw();
}

void PredictionPage::hideEvent(QHideEvent* event) {
    StudyPage::hideEvent(event);
    if (!event->spontaneous() && (!prediction_ || !prediction_->isComplete())) {
        cancelComputing();
        subject_.clear();
    }
}

void PredictionPage::predictIfChanged() {
    const SettingTexts own = form().values();
    QStringList parts{draft_.instance.source.text,
                      draft_.instance.source.problem,
                      draft_.instance.checksum,
                      draft_.algorithm,
                      own.at("along"),
                      own.at("values")};
    for (const auto& [key, value] : draft_.settings) {
        parts << (key == own.at("along") || key == u"runs" || key == u"seed" ? key : key + u'=' + value);
    }
    if (const QString subject = parts.join(u'\n'); std::exchange(subject_, subject) != subject) {
        prediction_.reset();
        failure_.clear();
        compute(
            [this, draft = draft_, own](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
                try {
                    predict(draft, own.at("along"), listedValues(own.at("values")), 0, stop,
                            [&](const Prediction& part) {
                                deliver([this, part] {
                                    prediction_ = part;
                                    redraw();
                                });
                            });
                } catch (const InputError& error) {
                    deliver([this, message = error.message()] {
                        prediction_.reset();
                        failure_ = message;
                        redraw();
                    });
                }
            });
    }
    plot_->canvas().setViewpoint({.logX = true, .logY = Prediction::isTime(measure())});
    redraw();
}

PredictedMeasure PredictionPage::measure() const {
    const QStringList ids{"share", "presence", "iterations", "evaluations"};
    return static_cast<PredictedMeasure>(ids.indexOf(form().values().at("measure")));
}

int PredictionPage::level() const {
    const std::optional<double> threshold = parseNumber(form().values().at("threshold"));
    if (!prediction_) {
        return 0;
    }
    return threshold ? prediction_->levels.nearest(*threshold) : prediction_->suggestLevel(measure());
}

void PredictionPage::redraw() {
    const bool drawable = prediction_ && prediction_->has(measure());
    button().setEnabled(drawable && prediction_->isComplete());
    if (!drawable) {
        const QString waiting = failure_.isEmpty() ? Tr::tr("Computing the bounds…") : failure_;
        plot_->setContent({.emptyReason = prediction_ ? losesLevelsNote() : waiting});
        form().setPlaceholder("threshold", Tr::tr("automatic"));
        setFindings({});
        return;
    }
    const Prediction& prediction = *prediction_;
    form().setPlaceholder("threshold", plainNumber(prediction.levels.threshold(level())));
    plot_->setContent(
        predictionFigure(prediction, measure(), level(), results_),
        {.writeCsv = [prediction](QIODevice& device) { writeCsv(device, prediction.table()); }});
    setFindings(prediction.isComplete() ? prediction.findings(measure(), level()).join(u"\n\n")
                                        : Tr::tr("Computed %1 of %2 values…")
                                              .arg(prediction.points.size())
                                              .arg(prediction.expectedPoints));
}

void PredictionPage::runPoint(const Prediction::Point& point) {
    emit studyRequested({.design = [prediction = certain(prediction_), point, what = measure(),
                                    goal = level()](const Experiment& draft) {
        return std::vector{prediction.experimentAt(draft, point, what, goal)};
    }});
}

} // namespace evoscope
