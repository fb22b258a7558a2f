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
};

/// What a script says of one genotype.
struct Outcome {
    /// Leaves room below all values for the fitness of infeasible genotypes.
    static constexpr double largest = 1e100;

    double value = 0;
    /// How far the genotype is from feasible; 0 if it is.
    double violation = 0;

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
};

} // namespace evoscope
