#include "core/experiment/setup/levels.h"

#include "core/base/archive.h"
#include "core/base/error.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace evoscope {
namespace {

struct ListedLevel {
    double value = 0;
    bool isGap = false;
};

QStringList itemsOfList(const QString& text) {
    static const QRegularExpression separators(QStringLiteral("[,;\\s]+"));
    return text.split(separators, Qt::SkipEmptyParts);
}

std::optional<ListedLevel> parseLevel(const QString& item) {
    const bool isGap = item.endsWith(u'%');
    const std::optional<double> value = parseNumber(isGap ? item.chopped(1) : item);
    return value ? std::optional(ListedLevel{.value = *value, .isGap = isGap}) : std::nullopt;
}

/// Nothing if the text is not a list of numbers and percentages.
std::optional<std::vector<ListedLevel>> parseLevelList(const QString& text) {
    std::vector<ListedLevel> levels;
    for (const QString& item : itemsOfList(text)) {
        const std::optional<ListedLevel> level = parseLevel(item);
        if (!level) {
            return std::nullopt;
        }
        levels.push_back(*level);
    }
    return levels;
}

QString levelListRule(const QString& text) {
    const auto levels = parseLevelList(text);
    const bool valid = levels && !levels->empty() && levels->size() <= Levels::most;
    return valid ? QString()
                 : Tr::tr("\"all\", or up to %1 thresholds such as 10,20,25 or 1%,5%").arg(Levels::most);
}

/// At most Levels::most of the ascending values, the last among them.
std::vector<double> evenlyThinned(const std::vector<double>& values) {
    const std::size_t step = (values.size() + Levels::most - 1) / Levels::most;
    std::vector<double> kept;
    for (std::size_t index = values.empty() ? 0 : (values.size() - 1) % step; index < values.size();
         index += step) {
        kept.push_back(values[index]);
    }
    return kept;
}

} // namespace

Parameters Levels::parameters() {
    return {
        {.key = "best-known",
         .label = Tr::tr("Best known"),
         .help = Tr::tr(
             "An objective value to measure gaps from, in place of the bound. It never steers the search."),
         .type = Parameter::Type::Real,
         .advanced = true},
        {.key = "levels",
         .label = Tr::tr("Levels"),
         .help = Tr::tr(
             "The levels to record: \"all\" for the problem's own, or a list of thresholds. A percentage is "
             "a gap to the best known value or bound."),
         .type = Parameter::Type::Text,
         .initial = "all",
         .choices = {{"all", Tr::tr("All")}},
         .advanced = true,
         .rule = levelListRule}};
}

Levels::Levels(const QString& text, const LevelScale& levelScale, const Instance& instance,
               std::optional<double> reference, const std::stop_token& stop)
    : scale_(instance.scale()), reference_(reference) {
    inObjectiveUnits_ = levelScale.fitnessName.isEmpty();
    showsGaps_ = levelScale.showsGaps || text.contains(u'%');
    quantity_ = inObjectiveUnits_ ? scale_.objectiveName : levelScale.fitnessName;

    std::vector<double> exact = text == u"all" ? levelScale.fitness : listedFitness(text);
    std::ranges::sort(exact);
    exact.erase(std::ranges::unique(exact).begin(), exact.end());
    exact = evenlyThinned(exact);
    const double highest = scale_.fitnessOf(instance.bestPossible(stop).value_or(noValue));
    if (!inObjectiveUnits_ && !exact.empty() && exact.back() > highest) {
        throw ParameterError("levels",
                             Tr::tr("levels: thresholds count \"%1\" here, which is at most %2; found %3.")
                                 .arg(quantity_, plainNumber(highest), plainNumber(exact.back())));
    }
    std::ranges::transform(exact, exact.begin(), [this](double fitness) { return inShownUnits(fitness); });
    setThresholds(std::move(exact));
}

void Levels::setThresholds(std::vector<double> thresholds) {
    thresholds_ = std::move(thresholds);
    fitness_.resize(thresholds_.size());
    std::ranges::transform(thresholds_, fitness_.begin(), [this](double own) { return fitnessAt(own); });
    consecutive_ = !fitness_.empty() && std::ranges::adjacent_find(fitness_, [](double a, double b) {
                                            return b != a + 1;
                                        }) == fitness_.end();
}

Levels Levels::at(std::vector<double> thresholds) const {
    std::ranges::sort(thresholds, {}, [this](double own) { return fall() ? -own : own; });
    thresholds.erase(std::ranges::unique(thresholds).begin(), thresholds.end());
    Levels others = *this;
    others.setThresholds(std::move(thresholds));
    return others;
}

std::vector<double> Levels::thresholdsIn(const QString& text) const {
    std::vector<double> thresholds;
    for (const QString& item : itemsOfList(text)) {
        const std::optional<ListedLevel> level = parseLevel(item);
        if (level && !level->isGap) {
            thresholds.push_back(level->value);
        } else if (level && reference_) {
            thresholds.push_back(inShownUnits(fitnessAtGap(scale_, *reference_, level->value)));
        }
    }
    return thresholds;
}

void Levels::transfer(Archive& archive, const FitnessScale& scale) {
    scale_ = scale;
    archive(inObjectiveUnits_, showsGaps_, reference_, quantity_, thresholds_);
    setThresholds(thresholds_);
    archive.require(std::ranges::is_sorted(fitness_) &&
                    std::ranges::none_of(fitness_, [](double own) { return std::isnan(own); }));
}

std::vector<double> Levels::listedFitness(const QString& text) const {
    std::vector<double> fitness;
    for (const ListedLevel& level : parseLevelList(text).value_or(std::vector<ListedLevel>())) {
        if (level.isGap && reference_) {
            fitness.push_back(fitnessAtGap(scale_, *reference_, level.value));
        } else if (level.isGap) {
            throw ParameterError(
                "levels", Tr::tr("levels: a gap needs best-known, as this instance has no close bound."));
        } else {
            fitness.push_back(inObjectiveUnits_ ? scale_.fitnessOf(level.value) : level.value);
        }
    }
    return fitness;
}

double Levels::inShownUnits(double fitness) const {
    return inObjectiveUnits_ ? scale_.offset + (scale_.minimise ? -fitness : fitness) : fitness;
}

int Levels::nearest(double wanted) const {
    return static_cast<int>(std::ranges::min_element(
                                thresholds_, {}, [wanted](double own) { return std::abs(own - wanted); }) -
                            thresholds_.begin()) +
           1;
}

QString Levels::label(int level) const {
    return showsGaps_ && reference_ != 0.0 && !std::isnan(gap(level))
               ? Tr::tr("%1 (gap %2)").arg(condition(level), displayPercent(gap(level), 2))
               : condition(level);
}

QString Levels::condition(int level) const {
    // Enough digits to tell a threshold that somebody has typed from its neighbours.
    const double own = threshold(level);
    const bool isShort = QString::number(own, 'g', 10).toDouble() == own;
    return (fall() ? QStringLiteral("%1 ≤ %2") : QStringLiteral("%1 ≥ %2"))
        .arg(quantity_, displayNumber(own, isShort ? 10 : 5));
}

double Levels::gap(int level) const {
    return inObjectiveUnits_ ? scale_.gap(threshold(level), reference_.value_or(noValue)) : noValue;
}

} // namespace evoscope
