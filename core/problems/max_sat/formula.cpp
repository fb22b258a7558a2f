#include "core/problems/max_sat/formula.h"

#include "core/base/tr.h"
#include "core/problems/max_sat/assignment_space.h"

#include <algorithm>
#include <numeric>

namespace evoscope {
namespace {

/// The falsified soft weight and hard clauses.
struct Falsified {
    std::int64_t soft = 0;
    std::int64_t hard = 0;

    void add(std::int64_t weight, int times) {
        soft += times * std::max<std::int64_t>(weight, 0);
        hard += weight == Formula::hard ? times : 0;
    }
};

class FormulaFlips final : public FlipState {
public:
    FormulaFlips(const Formula& formula, BitString start) : FlipState(std::move(start)), formula_(formula) {
        for (int clause = 0; clause < formula.clauses(); ++clause) {
            trueLiterals_.push_back(static_cast<int>(std::ranges::count_if(
                formula.literalsOf(clause), [this](int literal) { return isTrue(literal, bits()); })));
            falsified_.add(formula.weight(clause), trueLiterals_.back() == 0 ? 1 : 0);
        }
        setFitness(formula.fitnessOf(falsified_.soft, falsified_.hard));
    }

    double fitnessIfFlipped(int bit) const override {
        const Falsified after = afterLosing(trueLiteral(bit, bits()));
        return formula_.fitnessOf(after.soft, after.hard);
    }

private:
    Falsified afterLosing(int literal) const {
        Falsified after = falsified_;
        for (const int clause : formula_.clausesWith(literal)) {
            after.add(formula_.weight(clause), static_cast<int>(trueLiterals_[clause] == 1));
        }
        for (const int clause : formula_.clausesWith(literal ^ 1)) {
            after.add(formula_.weight(clause), -static_cast<int>(trueLiterals_[clause] == 0));
        }
        return after;
    }

    double update(int bit) override {
        const int gained = trueLiteral(bit, bits());
        falsified_ = afterLosing(gained ^ 1);
        for (const int clause : formula_.clausesWith(gained)) {
            ++trueLiterals_[clause];
        }
        for (const int clause : formula_.clausesWith(gained ^ 1)) {
            --trueLiterals_[clause];
        }
        return formula_.fitnessOf(falsified_.soft, falsified_.hard);
    }

    const Formula& formula_;
    std::vector<int> trueLiterals_;
    Falsified falsified_;
};

} // namespace

Formula::Formula(int variables, const IndexLists& clauses, std::vector<std::int64_t> weights)
    : weights_(std::move(weights)) {
    IndexLists falsifiable;
    std::vector<int> literals;
    for (int clause = 0; clause < clauses.size(); ++clause) {
        literals.assign(clauses[clause].begin(), clauses[clause].end());
        std::ranges::sort(literals);
        literals.erase(std::ranges::unique(literals).begin(), literals.end());
        clauses_.append(literals);
        falsifiable.append(std::span(literals).first(isTautology(clause) ? 0 : literals.size()));
        hardClauses_ += weight(clause) == hard ? 1 : 0;
        softTotal_ += std::max<std::int64_t>(weight(clause), 0);
        if (static_cast<double>(softTotal_) > mostSoftWeight) {
            throw InputError(
                Tr::tr("The soft clauses weigh more than %1 in all.").arg(plainNumber(mostSoftWeight)));
        }
    }
    occurrences_ = falsifiable.transposed(2 * variables);
}

bool Formula::isTautology(int clause) const {
    return std::ranges::adjacent_find(literalsOf(clause), {}, variableOf) != literalsOf(clause).end();
}

bool Formula::isPlain() const {
    return std::ranges::count(weights_, 1) == clauses();
}

double Formula::fitness(const BitString& bits) const {
    Falsified falsified;
    for (int clause = 0; clause < clauses(); ++clause) {
        int satisfied = 0;
        for (const int literal : literalsOf(clause)) {
            satisfied |= static_cast<int>(isTrue(literal, bits));
        }
        falsified.add(weight(clause), 1 - satisfied);
    }
    return fitnessOf(falsified.soft, falsified.hard);
}

std::unique_ptr<FlipState> Formula::flipState(BitString bits) const {
    return std::make_unique<FormulaFlips>(*this, std::move(bits));
}

std::optional<double> Formula::mostFitnessValues() const {
    std::int64_t divisor = 0;
    for (const std::int64_t own : weights_) {
        divisor = std::gcd(divisor, std::max<std::int64_t>(own, 0));
    }
    return (hardClauses_ + 1.0) *
           (1 + (static_cast<double>(softTotal_) / std::max(static_cast<double>(divisor), 1.0)));
}

const SolutionSpace* Formula::space() const {
    return space_.get({}, [this] { return assignmentSpace(*this); }).get();
}

Quantities Formula::facts() const {
    return {{"variables", Tr::tr("Variables"), static_cast<double>(length())},
            {"hard_clauses", Tr::tr("Hard clauses"), static_cast<double>(hardClauses_)},
            {"soft_clauses", Tr::tr("Soft clauses"), static_cast<double>(clauses() - hardClauses_)},
            {"soft_weight", Tr::tr("Soft weight"), static_cast<double>(softTotal_)}};
}

FitnessScale Formula::scale() const {
    return {.objectiveName = isPlain() ? Tr::phrase("Falsified clauses") : Tr::phrase("Falsified weight"),
            .minimise = true,
            .feasibleFrom = -static_cast<double>(softTotal_),
            .selectionMargin = 1};
}

Verdict Formula::check(const Solution& solution) const {
    const std::vector<bool> chosen = chosenItems(solution, length());
    Verdict verdict{.objective = 0};
    for (int clause = clauses() - 1; clause >= 0; --clause) {
        if (std::ranges::any_of(literalsOf(clause), [&chosen](int literal) {
                return chosen[literal / 2] != (literal % 2 == 1);
            })) {
            continue;
        }
        if (weight(clause) == hard) {
            verdict.violation = Tr::tr("Clause %1 is hard, and is falsified.").arg(clause + 1);
        } else {
            verdict.objective += static_cast<double>(weight(clause));
        }
    }
    return verdict;
}

void Formula::write(QIODevice& device) const {
    const bool plain = isPlain();
    const std::string top = std::to_string(softTotal_ + 1);
    std::string text = (plain ? "p cnf " : "p wcnf ") + std::to_string(length()) + ' ' +
                       std::to_string(clauses()) + (plain ? std::string() : ' ' + top) + '\n';
    for (int clause = 0; clause < clauses(); ++clause) {
        if (!plain) {
            text += (weight(clause) == hard ? top : std::to_string(weight(clause))) + ' ';
        }
        for (const int literal : literalsOf(clause)) {
            text += std::to_string((literal % 2 == 1 ? -1 : 1) * (variableOf(literal) + 1)) + ' ';
        }
        text += "0\n";
    }
    device.write(text.data(), std::ssize(text));
}

std::optional<ObjectiveBound> Formula::simpleBound() const {
    return ObjectiveBound{.value = 0, .name = Tr::phrase("Lower bound")};
}

Table::Column Formula::itemHeading() const {
    return {"variable", Tr::tr("True variable")};
}

} // namespace evoscope
