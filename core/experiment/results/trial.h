#pragma once

#include "core/experiment/results/ink.h"
#include "core/experiment/running/snapshot.h"

namespace evoscope {

/// An experiment that the user has started, with its results, as it is shown and saved.
struct Trial {
    /// Counts from 1, and is never used twice.
    int id = 0;
    QString name;
    /// Enough of the name to tell it from the other visible trials on its instance.
    QString shortName;
    /// Whether the name is the user's rather than made from the settings.
    bool renamed = false;
    /// Its colour and dash pattern.
    int style = 0;
    bool visible = true;
    Experiment experiment;
    std::shared_ptr<const Snapshot> snapshot = std::make_shared<const Snapshot>();
    /// The name for data files, which is the same in every language.
    QString dataName;
    /// Whether a lesson started it.
    bool ofLesson = false;
    /// Whether the next change of a setting replaces it.
    bool isPreview = false;

    /// Its whole name for people.
    const QString& title() const { return renamed && !shortName.isEmpty() ? shortName : name; }
    Ink ink() const { return inkOfSeries(style); }
    QString tag() const { return QStringLiteral("trial %1").arg(id); }
    bool hasFrames() const { return !snapshot->frames.empty(); }
};

/// The trials under their names for data files.
std::vector<NamedSnapshot> namedForData(const std::vector<Trial>& trials);

/// Names each trial that the user has not named: by its algorithm, by the settings in which it differs from
/// other trials of that algorithm on its instance, and by its start if any trial there has another.
void nameTrials(std::vector<Trial>& trials);

/// The settings in such a name.
SettingTexts tellingSettings(const Trial& trial, const std::vector<Trial>& all);

/// A setting of an algorithm as in the form or, under a DataLanguage, as on the command line.
QString settingName(const AlgorithmInfo& algorithm, const SettingTexts& settings, const QString& key);

/// All that a trial ran with, defaults included; until it is prepared, those that were given.
const SettingTexts& settingsUsed(const Trial& trial);

} // namespace evoscope
