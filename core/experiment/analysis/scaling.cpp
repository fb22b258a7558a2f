#include "core/experiment/analysis/scaling.h"

#include "core/base/tr.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/batch/variant_names.h"
#include "core/experiment/setup/catalog.h"

#include <QJsonDocument>
#include <QLocale>

#include <set>

namespace evoscope {
namespace {

/// With those that its name leaves to their defaults, and the generator's id under the empty key. Empty for a
/// file.
SettingTexts parametersOfRecord(const InstanceRecord& instance) {
    const QString id = instance.fullName().section(u':', 0, 0);
    const auto problem = std::ranges::find(catalog(), instance.problem, &ProblemInfo::id);
    if (!instance.format.isEmpty() || problem == catalog().end()) {
        return {};
    }
    const auto generator = std::ranges::find(problem->generators, id, &GeneratorInfo::id);
    if (generator == problem->generators.end()) {
        return {};
    }
    SettingTexts settings = generatorSettings(instance.fullName());
    for (const Parameter& parameter : generator->parameters) {
        if (!parameter.initial.isEmpty() && parameter.appliesTo(settings)) {
            settings.emplace(parameter.key, parameter.initial);
        }
    }
    settings[{}] = id;
    return settings;
}

/// The runs of one point: their times, or else their final values.
struct PointRuns {
    ExpectedTime time;
    std::vector<std::pair<double, double>> parts;
    Scaling::Point point;
    int instances = 0;

    void add(const BatchResults& results, int instance, int variant, const Goal& goal,
             Scaling::Measure measure) {
        for (const RunRecord* run : results.runsOf(instance, variant)) {
            const CurvePoint reached = goal.reachedBy(*run);
            const bool finished = !std::isinf(reached.evaluations);
            ++point.runs;
            point.finished += finished ? 1 : 0;
            if (measure != Scaling::Measure::Objective) {
                const auto cost =
                    measure == Scaling::Measure::Seconds ? &CurvePoint::seconds : &CurvePoint::evaluations;
                if (run->tells(cost)) {
                    time.add(std::min(reached.*cost, CurvePoint{run->evaluations, run->seconds}.*cost),
                             finished);
                }
            } else if (!std::isnan(run->objective)) {
                parts.emplace_back(run->objective, 1);
            }
        }
        const auto bounds = results.evaluationBounds.find({instance, variant});
        const bool hasBounds =
            bounds != results.evaluationBounds.end() && measure == Scaling::Measure::Evaluations;
        const auto [lower, upper] = hasBounds ? bounds->second : std::pair(noValue, noValue);
        const double weight = 1.0 / ++instances;
        point.lowerBound = instances == 1 ? lower : std::lerp(point.lowerBound, lower, weight);
        point.upperBound = instances == 1 ? upper : std::lerp(point.upperBound, upper, weight);
    }

    Scaling::Point estimate(double size, Scaling::Measure measure) const {
        Scaling::Point whole = point;
        whole.size = size;
        if (measure != Scaling::Measure::Objective) {
            whole.value = time.value();
            std::tie(whole.low, whole.high) = time.interval();
            return whole;
        }
        MeanOfKnown mean;
        std::ranges::for_each(parts, [&mean](const auto& part) { mean.add(part.first); });
        whole.value = mean.value();
        whole.low = whole.value - ratioMargin(parts);
        whole.high = whole.value + ratioMargin(parts);
        return whole;
    }
};

void fitPowerLaw(Scaling::Series& series) {
    std::vector<Scaling::Point> points = series.points;
    std::erase_if(points, [](const Scaling::Point& point) {
        return point.finished < point.runs || point.size <= 0 || point.value <= 0 || std::isnan(point.value);
    });
    if (points.size() < 2) {
        return;
    }
    MeanOfKnown x;
    MeanOfKnown y;
    for (const Scaling::Point& point : points) {
        x.add(std::log(point.size));
        y.add(std::log(point.value));
    }
    double squares = 0;
    double products = 0;
    double squaredMargins = 0;
    for (const Scaling::Point& point : points) {
        const double offset = std::log(point.size) - x.value();
        squares += offset * offset;
        products += offset * (std::log(point.value) - y.value());
        // The upper end also allows for failures, of which these points have none.
        squaredMargins += std::pow(offset * std::log(point.value / point.low), 2);
    }
    series.exponent = products / squares;
    series.exponentMargin = std::sqrt(squaredMargins) / squares;
    series.factor = std::exp(y.value() - (series.exponent * x.value()));
}

std::map<QString, double> numbersAmong(const SettingTexts& settings) {
    std::map<QString, double> numbers;
    for (const auto& [name, text] : settings) {
        if (const std::optional<double> number = parseNumber(text)) {
            numbers[name] = *number;
        }
    }
    return numbers;
}

/// ", k=3" for each parameter in which some of the families differ.
QString familySuffix(const SettingTexts& family, const std::vector<SettingTexts>& all) {
    QString suffix;
    for (const auto& setting : family) {
        if (std::ranges::any_of(all, [&setting](const SettingTexts& other) {
                return other.contains(setting.first) && other.at(setting.first) != setting.second;
            })) {
            suffix +=
                ", " + (setting.first.isEmpty() ? setting.second : setting.first + u'=' + setting.second);
        }
    }
    return suffix;
}

} // namespace

QStringList sizeKeys(const BatchResults& results) {
    std::map<QString, std::set<double>> values;
    for (const InstanceRecord& instance : results.instances) {
        for (const auto& [key, number] : numbersAmong(parametersOfRecord(instance))) {
            values[key].insert(number);
        }
    }
    QStringList keys;
    for (const auto& [key, numbers] : values) {
        keys << (numbers.size() > 1 ? QStringList{key} : QStringList());
    }
    std::ranges::stable_sort(keys, {},
                             [](const QString& key) { return std::pair(key != u"n", key == u"seed"); });
    return keys;
}

Scaling Scaling::of(const BatchResults& results, const QString& key, Measure measure) {
    Scaling scaling{.key = key, .measure = measure};
    std::vector<SettingTexts> families;
    std::map<std::pair<int, std::ptrdiff_t>, std::map<double, PointRuns>> runs; // by variant, family and size
    for (int instance = 0; instance < std::ssize(results.instances); ++instance) {
        SettingTexts family = parametersOfRecord(results.instances[instance]);
        const std::optional<double> size = parseNumber(family[key]);
        if (!size) {
            continue;
        }
        family.erase(key);
        family.erase("seed");
        const std::ptrdiff_t place = std::ranges::find(families, family) - families.begin();
        families.resize(std::max<std::size_t>(families.size(), place + 1), family);
        const Goal goal(results, instance);
        for (int variant = 0; variant < std::ssize(results.variants); ++variant) {
            if (const BatchResults::Runs own = results.runsOf(instance, variant); !own.empty()) {
                const InstanceRecord& about = results.instances[instance];
                const double target = targetOfRun(results.variants[variant], *own.front());
                runs[{variant, place}][*size].add(results, instance, variant,
                                                  std::isnan(target) ? goal : Goal(about, target), measure);
                const double known = std::isnan(about.reference) ? own.front()->goal : about.reference;
                scaling.lacksOptima = scaling.lacksOptima || (std::isnan(target) && std::isnan(known));
                scaling.hasOtherGoals = scaling.hasOtherGoals || goal.value() != known ||
                                        (!std::isnan(target) && target != known);
            }
        }
    }
    const QStringList shown = variantNames(results);
    for (const auto& [whose, bySize] : runs) {
        const SettingTexts& family = families[whose.second];
        const QString suffix = familySuffix(family, families);
        Series series{.name = results.variants[whose.first].label + suffix,
                      .shownName = shown[whose.first] + suffix};
        series.parameters = numbersAmong(family);
        for (const auto& [size, own] : bySize) {
            series.points.push_back(own.estimate(size, measure));
        }
        if (measure != Measure::Objective) {
            fitPowerLaw(series);
        }
        scaling.series.push_back(std::move(series));
    }
    return scaling;
}

Table Scaling::table() const {
    static constexpr std::array measureKeys{"evaluations", "seconds", "mean"};
    const std::array labels{Tr::tr("Evaluations"), Tr::tr("Seconds"), Tr::tr("Mean")};
    const auto index = static_cast<std::size_t>(measure);
    Table whole{.columns = {{"algorithm", Tr::tr("Algorithm")},
                            {key, key},
                            {"runs", Tr::tr("Runs")},
                            {"finished", Tr::tr("Reached the goal")},
                            {measureKeys.at(index), labels.at(index)},
                            {"low", Tr::tr("95% from")},
                            {"high", Tr::tr("95% to")},
                            {"lower_bound", Tr::tr("Lower bound")},
                            {"upper_bound", Tr::tr("Upper bound")},
                            {"exponent", Tr::tr("Exponent")},
                            {"exponent_margin", QStringLiteral("±")}}};
    std::ranges::for_each(std::span(whole.columns).subspan(4),
                          [](Table::Column& column) { column.digits = 4; });
    for (const Series& own : series) {
        for (const Point& point : own.points) {
            whole.rows.push_back({static_cast<double>(whole.columns.front().texts.size()), point.size,
                                  1.0 * point.runs, 1.0 * point.finished, point.value, point.low, point.high,
                                  point.lowerBound, point.upperBound, own.exponent, own.exponentMargin});
        }
        whole.columns.front().texts << own.name;
        whole.columns.front().shownTexts << own.shownName;
    }
    return whole;
}

QString Scaling::growthText(const Series& own) const {
    if (std::isnan(own.exponent)) {
        return {};
    }
    const QString power = QLocale().toString(own.exponent, 'f', 2);
    return std::isnan(own.exponentMargin)
               ? QStringLiteral("%1^%2").arg(key, power)
               : QStringLiteral("%1^(%2 ± %3)")
                     .arg(key, power, QLocale().toString(std::max(own.exponentMargin, 0.01), 'f', 2));
}

QString Scaling::caveats() const {
    QStringList unfinished;
    for (const Series& own : series) {
        for (const Point& point : own.points) {
            if (point.finished < point.runs && measure != Measure::Objective) {
                unfinished << Tr::tr("%1 of %2 at %3=%4 (%5)")
                                  .arg(displayNumber(point.runs - point.finished), displayNumber(point.runs),
                                       key, displayNumber(point.size), own.shownName);
            }
        }
    }
    QStringList sentences;
    if (!unfinished.isEmpty()) {
        sentences << Tr::tr("Runs that missed the goal: %1. What they spent is added to the cost of those "
                            "that reached it, and the fitted line leaves such points out.")
                         .arg(unfinished.mid(0, 4).join(u"; ") + (unfinished.size() > 4 ? "; …" : ""));
    }
    if (lacksOptima && measure != Measure::Objective) {
        sentences << Tr::tr("Where the optimum is not known, the goal is the best value that any run found.");
    }
    if (hasOtherGoals && !lacksOptima && measure != Measure::Objective) {
        sentences << Tr::tr(
            "The goal is not always the optimum: the runs had a target, or some beat the best known value.");
    }
    return sentences.join(u' ');
}

} // namespace evoscope
