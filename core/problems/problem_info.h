#pragma once

#include "core/base/text_file.h"
#include "core/search/genes.h"
#include "core/search/plan.h"

#include <cstdint>

namespace evoscope {

/// Makes instances from parameters: `id:key=value,...`.
struct GeneratorInfo {
    QString id;
    QString name;
    QString help;
    Parameters parameters;
    std::function<std::shared_ptr<const Instance>(const Settings&, const std::stop_token&)> generate;
    /// If set, the parameters that it has besides, given the settings of those above.
    std::function<Parameters(const Settings&)> moreParameters;
    /// If set, a file that it accepts opens as this generator with the setting `file`.
    std::function<bool(const TextFile&)> opens;
};

/// How much the start of a file looks like a format.
enum class Resemblance : std::uint8_t {
    None,
    Shaped, ///< it has the shape, and nothing else says so: any other format that reads the file goes first
    Possible,
    Likely,
    Certain, ///< no other format is tried, even if this one fails
};

/// A file format that holds instances of a problem.
struct FormatInfo {
    QString id;
    QString name;
    /// A quick look that never throws.
    std::function<Resemblance(const TextFile&)> resemblance;
    /// Throws FileError for a fault of form, and another InputError for an instance that makes no sense.
    std::function<std::shared_ptr<const Instance>(const TextFile&, const std::stop_token&)> read;
    /// For a format that holds several instances: their names. `read` takes the one in TextFile::member.
    std::function<QStringList(const TextFile&)> members;
    /// Files in this format are taken for another problem's unless the user names this one.
    bool onRequest = false;
    /// The id of a format whose files this one reads in another way, and only if the user names it.
    QString variantOf;
    /// With `onRequest`: files for this problem are common, so one that is taken for the other gets a note.
    bool isCommon = false;
    /// Endings of file names that speak for the format, and for its problem. They rank a file's readings.
    QStringList suffixes;
    QStringList problemSuffixes;
    /// What a FileGuide may give: for a table the keys of its columns, and any further values.
    QStringList requiredColumns;
    QStringList otherColumns;
    Parameters values;
    /// For a table: the key that a heading stands for, or nothing.
    std::function<QString(const QString&)> keyOfHeading;
};

/// A problem's entry in the catalog.
struct ProblemInfo {
    QString id;
    QString name;
    QString help;
    std::vector<GeneratorInfo> generators;
    std::vector<FormatInfo> formats;
    /// `auto` comes first.
    std::vector<AlgorithmInfo> algorithms;

    /// Where instances differ in their genotype, an entry with the same id and other algorithms for each
    /// further kind. A loaded instance belongs to the one that `takes` it.
    std::vector<std::shared_ptr<const ProblemInfo>> otherKinds;
    QString kindName;
    std::function<bool(const Instance&)> takes;
    /// What its genotypes are to a user's operators and algorithms.
    Genes::Kind genes = Genes::Kind::Bits;

    const ProblemInfo& kindOf(const Instance& instance) const;
};

/// `seed`, for a generator of random instances.
Parameter instanceSeedParameter();

} // namespace evoscope
