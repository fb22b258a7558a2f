#pragma once

#include "core/base/parameter.h"
#include "core/base/text_file.h"
#include "core/search/genes.h"

namespace evoscope {

/// All that decides what a script does.
struct ScriptSource {
    /// Its name is the path, or the id of a template.
    TextFile file;
    bool isTemplate = false;
    /// What its global variables start as.
    SettingTexts values;
    std::uint64_t seed = 1;
    /// By their paths.
    KeptFiles tables;
    /// The values that the user gave, and that are not the script's own defaults. It may read such a file.
    QStringList given;
    /// For each constraint, the most that is only a residue of rounding.
    std::vector<double> residues;

    /// For messages.
    QString name() const;
    /// Where its tables lie, and its command runs.
    QString folder() const;
};

/// What a script has set once it has run to its end.
struct Declaration {
    /// Of processor time for Lua, and of waiting for a command.
    static constexpr double usualSeconds = 10;

    Genes genes;
    bool minimise = false;
    /// The program and its arguments, in place of a function.
    QStringList command;
    /// Where the function or the command is.
    int line = 1;
    std::optional<double> optimum;
    int optimumLine = 1;
    bool noisy = false;
    /// The longest that an evaluation may take.
    double timeout = usualSeconds;
    /// Empty if it is not named.
    QString objective;
    /// Whether the function takes the number of ones in place of the genes.
    bool byOnes = false;
    /// Whether what the function writes to the genes is kept.
    bool repairs = false;
    /// How many calls make one evaluation, which is their mean.
    int samples = 1;
    /// For several objectives: their names, and the far corner of the hypervolume. Either may be empty.
    QStringList objectives;
    std::vector<double> reference;
};

/// What a script says of one genotype.
struct Outcome {
    /// Leaves room below all values for the fitness of infeasible genotypes.
    static constexpr double largest = 1e100;

    double value = 0;
    /// How far the genotype is from feasible; 0 if it is.
    double violation = 0;
    /// How many objectives it has, and the values after the first.
    int objectives = 1;
    std::array<double, 2> others{};
    /// Whether a value was infinite or no number. It is then 0, and the genotype is infeasible.
    bool isUndefined = false;

    /// Takes a value, or a constraint. They return false for a finite number that is too large.
    bool setValue(int objective, double number);
    bool addConstraint(double excess, double residue);

    /// What was expected in place of a number, or nothing if it will do.
    static QString faultIn(double number);

    /// What is wrong with a whole number that no double holds.
    static QString inexact(const QString& whole);

    bool operator==(const Outcome&) const = default;
};

/// One worker's means to evaluate genotypes. After it has thrown, it is of no more use.
class Evaluator {
public:
    Evaluator() = default;
    virtual ~Evaluator() = default;
    Evaluator(const Evaluator&) = delete;
    Evaluator& operator=(const Evaluator&) = delete;
    Evaluator(Evaluator&&) = delete;
    Evaluator& operator=(Evaluator&&) = delete;

    /// Throws ScriptError, and what Supervision::poll() throws.
    virtual Outcome evaluate(std::span<const int> digits) = 0;

    // About the last evaluation.
    /// The genes as the function has left them, as it sees them. Nothing if they are as they were.
    virtual std::optional<Items> writtenGenes() { return std::nullopt; }
    virtual bool drewRandomNumbers() const { return false; }
    /// Throws ScriptError if there are more answers than there were genotypes.
    virtual void requireInStep() {}
};

} // namespace evoscope
