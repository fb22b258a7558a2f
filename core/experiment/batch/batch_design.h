#pragma once

#include "core/experiment/setup/experiment.h"
#include "core/experiment/setup/value_lists.h"

namespace evoscope {

/// An algorithm with one value for each setting.
struct Variant {
    /// Unique in its batch.
    QString label;
    QString algorithm;
    SettingTexts settings;
    /// Those that have several values.
    SettingTexts varied;
    /// The label without them.
    QString family;
    /// The label that the user gave its algorithm, or empty.
    QString given;
    /// The settings that tell it from the other variants: the varied ones, and those in its family's label.
    SettingTexts telling;

    QString labelWithout(const QString& key) const;
};

/// Instances × algorithms × values × seeds.
struct BatchDesign {
    static constexpr double mostRuns = 2e6;

    struct Entry {
        QString algorithm;
        /// May be empty.
        QString label;
        ValueLists settings;
        bool operator==(const Entry&) const = default;
    };

    QString name;
    /// A generator's settings may be ranges, or lists with semicolons.
    std::vector<InstanceSource> instances;
    std::vector<Entry> algorithms;
    /// For every algorithm that does not have its own.
    ValueLists settings;
    int runs = 1;
    std::uint64_t seed = 1;
    /// The path of a table of reference values, or empty.
    QString references;

    bool operator==(const BatchDesign&) const = default;

    /// The batch of this one experiment. Throws InputError if its settings are wrong.
    static BatchDesign of(const Experiment& experiment);
    /// The batch of experiments that differ in their instance, or in the setting `key` and the defaults that
    /// follow from it.
    static BatchDesign ofSweep(const std::vector<Experiment>& experiments, const QString& key);

    /// The batch of any experiments on one instance, each under its label if that is not empty. It has the
    /// seed of the first, the most runs of any, and only the settings that are not defaults. Throws
    /// InputError.
    static BatchDesign ofAll(const std::vector<Experiment>& experiments, const QStringList& labels);

    // These throw InputError for wrong ranges, and for a batch that is too large.
    std::vector<InstanceSource> sources() const;
    std::vector<Variant> variants() const;
    int totalRuns() const;
};

/// Whether an instance's text names a generator, and not a file.
bool namesGenerator(const QString& text);

} // namespace evoscope
