#include "core/solvers/reading/model_draft.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"

namespace evoscope {
namespace {

double boundedCoefficient(double value, const QString& variable) {
    constexpr double largest = 1e12;
    if (std::isnan(value) || std::abs(value) > largest) {
        throw InputError(Tr::tr("The variable %1 has the coefficient %2; the limit is %3.")
                             .arg(inQuotes(variable), plainNumber(value), plainNumber(largest)));
    }
    return value;
}

} // namespace

int ModelDraft::variable(std::string_view name) {
    const auto [place, isNew] = places_.try_emplace(name, static_cast<int>(variables_.size()));
    if (isNew) {
        variables_.push_back({.name = name});
    }
    return place->second;
}

int ModelDraft::find(std::string_view name) const {
    const auto place = places_.find(name);
    return place == places_.end() ? -1 : place->second;
}

int ModelDraft::addRow(QString name) {
    named_.rowNames << std::move(name);
    return named_.model.addRow(-infinity, infinity);
}

std::vector<std::pair<double, double>> ModelDraft::tidyVariables() {
    std::vector<int> lengths(named_.model.rows.size());
    for (Variable& own : variables_) {
        // The last row comes first. Seeded runs depend on this order.
        std::ranges::stable_sort(own.terms, std::greater(), &BinaryModel::Term::row);
        for (std::size_t index = 1; index < own.terms.size(); ++index) {
            if (own.terms[index].row == own.terms[index - 1].row) {
                own.terms[index].coefficient += std::exchange(own.terms[index - 1].coefficient, 0);
            }
        }
        std::erase_if(own.terms, [](const BinaryModel::Term& term) { return term.coefficient == 0; });
        std::ranges::for_each(own.terms, [&lengths](const BinaryModel::Term& term) { ++lengths[term.row]; });
    }
    std::vector<std::pair<double, double>> implied;
    for (const Variable& own : variables_) {
        auto& [lower, upper] = implied.emplace_back(own.lower, own.upper);
        for (const auto& [index, coefficient] : own.terms) {
            if (lengths[index] == 1) {
                const auto [least, most] =
                    std::minmax({row(index).lower / coefficient, row(index).upper / coefficient});
                lower = std::max(lower, least);
                upper = std::min(upper, most);
            }
        }
    }
    limitIntegersByRows(implied);
    return implied;
}

/// With all other variables where they leave the most room, a row may still keep an integer below 2.
void ModelDraft::limitIntegersByRows(std::vector<std::pair<double, double>>& implied) {
    std::vector<double> least(named_.model.rows.size());
    std::vector<double> most(least.size());
    for (const Variable& own : variables_) {
        for (const auto& [index, coefficient] : own.terms) {
            least[index] += coefficient * (coefficient > 0 ? own.lower : own.upper);
            most[index] += coefficient * (coefficient > 0 ? own.upper : own.lower);
        }
    }
    for (std::size_t place = 0; place < variables_.size(); ++place) {
        const Variable& own = variables_[place];
        for (const auto& [index, coefficient] : own.terms) {
            const double room =
                coefficient > 0 ? row(index).upper - least[index] : row(index).lower - most[index];
            if (own.isInteger && implied[place].second > 1 && own.lower + (room / coefficient) < 2 - 1e-6) {
                implied[place].second = 1;
            }
        }
    }
}

/// Programs write a row with two limits as an equation with such a variable.
bool ModelDraft::absorbAsSlack(const Variable& own) {
    if (own.isInteger || own.cost != 0 || own.terms.size() > 1 || own.lower >= own.upper) {
        return false;
    }
    for (const auto& [index, coefficient] : own.terms) {
        const auto [least, most] = std::minmax({coefficient * own.lower, coefficient * own.upper});
        row(index).lower -= most;
        row(index).upper -= least;
    }
    return true;
}

bool ModelDraft::addBinary(const Variable& own, std::pair<double, double> implied) {
    const QString name = QString::fromUtf8(own.name);
    const auto whole = [&own](std::pair<double, double> bounds) {
        return own.isInteger ? std::pair(std::ceil(bounds.first - 1e-9), std::floor(bounds.second + 1e-9))
                             : bounds;
    };
    // The rows stay in the model, so they are asked only about a variable that its own bounds do not make
    // binary.
    const auto isBinary = [&own](std::pair<double, double> bounds) {
        return own.isInteger && bounds.first >= 0 && bounds.second <= 1;
    };
    const std::pair given = whole({own.lower, own.upper});
    const auto [lower, upper] = isBinary(given) || given.first == given.second ? given : whole(implied);
    if (lower > upper) {
        throw InputError(
            Tr::tr("The variable %1 has no value within its bounds, so there is no feasible solution.")
                .arg(inQuotes(name)));
    }
    if (lower != upper && !isBinary({lower, upper})) {
        throw InputError((own.isInteger
                              ? Tr::tr("The variable %1 is a general integer; every variable must be binary.")
                              : Tr::tr("The variable %1 is continuous; every variable must be binary."))
                             .arg(inQuotes(name)));
    }
    const double factor = lower == upper && lower != 0 ? lower : 1;
    BinaryModel& model = named_.model;
    named_.columnNames << name;
    const int column =
        model.addColumn((named_.maximise ? -1 : 1) * boundedCoefficient(factor * own.cost, name));
    for (const auto& [index, coefficient] : own.terms) {
        model.set(index, column, boundedCoefficient(factor * coefficient, name));
    }
    if (lower == upper) {
        model.set(model.addRow(lower / factor, lower / factor), column, 1);
        named_.rowNames << name;
    }
    return factor != 1;
}

NamedModel ModelDraft::finish(const Notes& notes) {
    const std::vector<std::pair<double, double>> implied = tidyVariables();
    QStringList slacks;
    QStringList constants;
    for (std::size_t index = 0; index < variables_.size(); ++index) {
        const Variable& own = variables_[index];
        if (absorbAsSlack(own)) {
            slacks << QString::fromUtf8(own.name);
        } else if (addBinary(own, implied[index])) {
            constants << named_.columnNames.back();
        }
    }
    if (!slacks.isEmpty()) {
        notes.add([slacks] {
            return Tr::tr("These continuous variables only take up the slack of a row, and are left out: %1.")
                .arg(someOf(slacks));
        });
    }
    if (!constants.isEmpty()) {
        notes.add([constants] {
            return Tr::tr("These variables are fixed, and a solution has them as 1 whatever their value: %1.")
                .arg(someOf(constants));
        });
    }
    if (std::ranges::any_of(named_.model.rows, [](const BinaryModel::Row& own) {
            return std::isnan(own.lower) || std::isnan(own.upper) || own.lower > own.upper ||
                   own.lower == infinity || own.upper == -infinity;
        })) {
        throw InputError(Tr::tr("A row has limits that nothing can meet, so there is no feasible solution."));
    }
    if (!std::isfinite(named_.constant)) {
        throw InputError(Tr::tr("The objective's constant is not a finite number."));
    }
    return std::move(named_);
}

} // namespace evoscope
