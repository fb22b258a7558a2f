#pragma once

#include "core/base/error.h"
#include "core/problems/problem_info.h"

namespace evoscope {

/// Where an instance comes from.
struct InstanceSource {
    /// A path, `path#name` for a member of a collection, or a generator as `name:key=value,...`.
    QString text;
    /// The ids of the problem and of the file's format. Either may be empty if the content settles it. After
    /// the format's id may come a guide, as in `items-csv:name,-,weight,profit,capacity=50`.
    QString problem;
    QString format;
    /// For loading only: a short name in place of the usual one.
    QString name;

    QString formatId() const { return format.section(u':', 0, 0); }
    bool operator==(const InstanceSource&) const = default;
};

struct LoadedInstance {
    /// With the problem filled in, and the format or all of the generator's settings.
    InstanceSource source;
    /// The file's name or the generator's text.
    QString name;
    /// The SHA-256 of a file's decoded text, in hexadecimal; empty for a generator that reads none.
    QString checksum;
    const ProblemInfo* problem = nullptr;
    /// Exactly one of these two is set.
    const GeneratorInfo* generator = nullptr;
    const FormatInfo* format = nullptr;
    std::shared_ptr<const Instance> instance;
    Notes readerNotes;
    /// What it was read or generated from, so that saved work opens without the files.
    KeptFiles files;
    /// Empty unless the user has given it another.
    QString usualName;

    /// An empty one brings back the usual name.
    void rename(const QString& given);
    /// What was dropped or assumed, or could be read another way, in the present language.
    QStringList notes() const { return readerNotes.texts() + instance->notes(); }
};

/// A file can be read in several ways, and only the user knows which is meant.
class AmbiguousFile : public InputError {
public:
    AmbiguousFile(const QString& message, std::vector<LoadedInstance> readings)
        : InputError(message), readings_(std::move(readings)) {}
    const std::vector<LoadedInstance>& readings() const { return readings_; }

private:
    std::vector<LoadedInstance> readings_;
};

/// No format reads a file.
class UnreadFile : public InputError {
public:
    UnreadFile(const QString& message, bool needsGuide, std::shared_ptr<const TextFile> file = nullptr)
        : InputError(message), needsGuide_(needsGuide), file_(std::move(file)) {}

    /// Whether it may be sound, and the user could say what it is.
    bool needsGuide() const { return needsGuide_; }
    /// Null unless it was to be kept.
    const std::shared_ptr<const TextFile>& file() const { return file_; }

private:
    bool needsGuide_;
    std::shared_ptr<const TextFile> file_;
};

/// Generates or reads an instance. Throws InputError, AmbiguousFile or Cancelled.
LoadedInstance loadInstance(const InstanceSource& source, const std::stop_token& stop = {});

/// The same from the files that the instance had when it was first loaded. `source` is as it was then.
LoadedInstance reloadInstance(const InstanceSource& source, const KeptFiles& files,
                              const std::stop_token& stop = {});

/// Whether two results' plots can be laid over each other.
bool onSameInstance(const LoadedInstance& first, const LoadedInstance& second);

/// Reads a file's text in the format that fits it. Throws UnreadFile and AmbiguousFile.
LoadedInstance readInstance(const TextFile& file, const InstanceSource& source,
                            const std::stop_token& stop = {});

/// The same, with the file among those that the instance keeps.
LoadedInstance readKeptInstance(const std::shared_ptr<const TextFile>& file, const InstanceSource& source,
                                const std::stop_token& stop = {});

QString checksumOf(const TextFile& file);

/// `name:key=value,...`, in the generator's order of parameters. Advanced ones at their default are left out.
QString generatorText(const GeneratorInfo& generator, const SettingTexts& settings);

/// The settings in a generator's text.
SettingTexts generatorSettings(const QString& text);

/// All of a generator's parameters, with those that depend on its settings. A file that it has to read for
/// that is added to `files`. Throws InputError.
Parameters parametersOf(const GeneratorInfo& generator, SettingTexts settings, KeptFiles& files,
                        const std::stop_token& stop = {});

/// Throws InputError unless the instance's source alone would load it again.
void requireFilesOnDisk(const LoadedInstance& loaded);

/// Whether it was made by hand or pasted, or its file is gone.
bool isInNoFile(const LoadedInstance& loaded);

} // namespace evoscope
