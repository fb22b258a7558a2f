#pragma once // internal

#include "core/problems/script/evaluator.h"
#include "core/problems/script/own/own_text.h"
#include "core/search/gene_space.h"

namespace evoscope {

inline constexpr int mostReports = 20;
/// What the key of a measure begins with, if a script reports it.
inline constexpr QLatin1StringView reportedPrefix("reported_");

/// A user's script of operators or of an algorithm, made ready for one instance. All runs share it. Internal.
struct OwnCode {
    ScriptSource source;
    /// The names of those that it declares.
    QStringList parameters;
    /// Whether it declares genes, and so takes the values, seed and tables of the instance's script.
    bool isAlsoProblem = false;
    std::shared_ptr<const Instance> instance;
    GeneSpace space;
    /// The names in its calls of `report`.
    std::vector<std::string> reports;
    /// For one run.
    std::size_t mostBytes = 0;

    /// The settings name a script.
    static OwnCode of(const PlanRequest& request);
    Quantities measures() const;
};

/// Whether the settings hold a script that calls `report`.
bool makesReports(const SettingTexts& settings);

/// While one lives, it keeps what a user's operators or algorithm printed in the last run to end on its
/// thread.
class PrintListener {
public:
    PrintListener();
    ~PrintListener();
    PrintListener(const PrintListener&) = delete;
    PrintListener& operator=(const PrintListener&) = delete;
    PrintListener(PrintListener&&) = delete;
    PrintListener& operator=(PrintListener&&) = delete;

    static void hear(const QString& printed);
    const QString& heard() const { return heard_; }

private:
    QString heard_;
};

} // namespace evoscope
