#include "core/base/token_reader.h"
#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/file_guide.h"
#include "core/experiment/setup/instance_source.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QScopeGuard>

#include <ranges>

namespace evoscope {
namespace {

bool isWanted(const QString& wanted, const QString& id) {
    return wanted.isEmpty() || wanted == id;
}

/// Each way the source lets a file be read, still without its instance.
std::vector<LoadedInstance> allowedReadings(const InstanceSource& source) {
    std::vector<LoadedInstance> readings;
    QStringList formats;
    for (const ProblemInfo& problem : catalog()) {
        if (!isWanted(source.problem, problem.id)) {
            continue;
        }
        for (const FormatInfo& format : problem.formats) {
            formats << format.id;
            if (isWanted(source.formatId(), format.id) && !(format.onRequest && source.problem.isEmpty()) &&
                (format.variantOf.isEmpty() || !source.format.isEmpty())) {
                readings.push_back({.source = {.text = source.text,
                                               .problem = problem.id,
                                               .format = source.format.isEmpty() ? format.id : source.format},
                                    .name = QFileInfo(source.text).fileName(),
                                    .problem = &problem,
                                    .format = &format});
            }
        }
    }
    if (formats.isEmpty()) {
        throw InputError(Tr::tr("%1 has no file format. Give one of its generators: %2.")
                             .arg(source.problem, idsOf(findProblem(source.problem).generators)));
    }
    if (readings.empty()) {
        formats.removeDuplicates();
        throw InputError(Tr::tr("There is no format %1. The formats are: %2.")
                             .arg(inQuotes(source.formatId()), formats.join(QStringLiteral(", "))));
    }
    return readings;
}

/// For a collection of which no member was named.
[[noreturn]] void askForMember(const TextFile& file, const LoadedInstance& collection,
                               const std::stop_token& stop) {
    const QStringList names = collection.format->members(file);
    std::vector<LoadedInstance> readings;
    TextFile one{.name = file.name, .text = file.text};
    for (const QString& name : names.mid(0, 1000)) {
        LoadedInstance& reading = readings.emplace_back(collection);
        reading.source.text += u'#' + name;
        reading.name += u'#' + name;
        one.member = name;
        reading.instance = reading.format->read(one, stop);
    }
    throw AmbiguousFile(Tr::tr("%1 holds %2 instances. Name one, as in %1#%3.")
                            .arg(file.name, QString::number(names.size()), names.front()),
                        std::move(readings));
}

LoadedInstance soleReading(const TextFile& file, const LoadedInstance& reading, const std::stop_token& stop) {
    if (!reading.format->members && !file.member.isEmpty()) {
        throw InputError(
            Tr::tr("%1 holds one instance, so leave out %2.").arg(file.name, inQuotes(u'#' + file.member)));
    }
    if (reading.format->members && file.member.isEmpty() && reading.format->members(file).size() > 1) {
        askForMember(file, reading, stop);
    }
    return reading;
}

/// `isSecondChoice`: the file looked more like a format that then failed.
void noteOtherReadings(const LoadedInstance& reading, const InstanceSource& source, bool isSecondChoice) {
    if (isSecondChoice) {
        reading.readerNotes.add([id = reading.format->id] {
            return Tr::
                tr("The file looks more like another format, but reads only as %1. Check that this is meant.")
                    .arg(id);
        });
    }
    QStringList others;
    for (const ProblemInfo& problem : catalog()) {
        if (source.problem.isEmpty() &&
            std::ranges::any_of(problem.formats, [&reading](const FormatInfo& format) {
                return format.isCommon && format.id == reading.format->id;
            })) {
            others << problem.id;
        }
    }
    if (!others.isEmpty()) {
        reading.readerNotes.add([id = reading.problem->id, others] {
            return Tr::tr("The file is taken as %1. The same layout serves %2: choose with --problem, or "
                          "File > Read As.")
                .arg(id, others.join(u", "));
        });
    }
}

/// The failure that got furthest into a file.
struct Failure {
    qint64 line = 0;
    QString message;
    const FormatInfo* format = nullptr;
};

/// Tries the formats that a source allows, those that the file looks most like first.
class Recognition {
public:
    Recognition(const TextFile& file, const InstanceSource& source, std::stop_token stop)
        : file_(file), source_(source), stop_(std::move(stop)), candidates_(allowedReadings(source)) {
        // Problems that share a format share the look.
        std::map<QString, Resemblance> looks;
        for (const LoadedInstance& candidate : candidates_) {
            const FormatInfo& format = *candidate.format;
            if (!looks.contains(format.id)) {
                looks[format.id] = source.format.isEmpty() ? format.resemblance(file) : Resemblance::Certain;
            }
            resemblances_.push_back(looks[format.id]);
        }
    }

    LoadedInstance read() {
        for (const Resemblance wanted :
             {Resemblance::Certain, Resemblance::Likely, Resemblance::Possible, Resemblance::Shaped}) {
            std::vector<LoadedInstance> readings = readingsAt(wanted);
            if (wanted == Resemblance::Shaped) {
                keepFormatOfName(readings);
            }
            if (readings.size() == 1) {
                const bool isSecondChoice = wanted == Resemblance::Possible
                                                ? failures_.contains(Resemblance::Likely)
                                                : wanted == Resemblance::Shaped && nearlyReads();
                noteOtherReadings(readings.front(), source_,
                                  isSecondChoice && !hasEnding(readings.front().format->suffixes));
                return soleReading(file_, readings.front(), stop_);
            }
            if (!readings.empty()) {
                askWhich(std::move(readings), wanted == Resemblance::Shaped && nearlyReads());
            }
            if (wanted == Resemblance::Certain && failures_.contains(wanted)) {
                break;
            }
        }
        refuse();
    }

private:
    std::vector<LoadedInstance> readingsAt(Resemblance wanted) {
        std::vector<LoadedInstance> readings;
        for (std::size_t index = 0; index < candidates_.size(); ++index) {
            // A table with a fault is not read as a lesser table.
            const bool isLesser = wanted == Resemblance::Shaped && candidates_[index].format->keyOfHeading &&
                                  failures_.contains(Resemblance::Likely) &&
                                  failures_.at(Resemblance::Likely).format->keyOfHeading;
            if (LoadedInstance reading = candidates_[index];
                resemblances_[index] == wanted && !isLesser && tryReading(reading, wanted)) {
                readings.push_back(std::move(reading));
            }
        }
        return readings;
    }

    bool tryReading(LoadedInstance& reading, Resemblance resemblance) {
        const std::size_t ofDecoding = file_.notes.count();
        const QScopeGuard takeNotes([&] { reading.readerNotes = file_.notes.takeBackTo(ofDecoding); });
        const FileGuide guide = guideIn(source_.format, *reading.format);
        Failure failure{.format = reading.format};
        try {
            reading.instance = guide.isEmpty() ? reading.format->read(file_, stop_)
                                               : reading.format->read({file_.name, file_.text, file_.member,
                                                                       file_.notes, guide, file_.isSheet},
                                                                      stop_);
            reading.checksum = checksum_ = checksum_.isEmpty() ? checksumOf(file_) : checksum_;
            // It is another instance than the one that earlier editions made of the same text.
            if (const int edition = file_.notes.correctedIn(); edition > 0) {
                reading.checksum += u'-' + QString::number(edition);
            }
            return true;
        } catch (const FileError& error) {
            failure.line = error.line();
            failure.message = Tr::tr("%1 (Read as: %2.)").arg(error.message(), reading.format->name);
        } catch (const InputError& error) {
            failure.line = unlimited;
            failure.message = Tr::tr("%1: %2").arg(file_.name, error.message());
        }
        if (Failure& furthest = failures_[resemblance]; failure.line > furthest.line) {
            furthest = failure;
        }
        return false;
    }

    bool hasEnding(const QStringList& suffixes) const {
        const QStringList endings = QFileInfo(file_.name).fileName().toLower().split(u'.').mid(1);
        return std::ranges::find_first_of(endings, suffixes) != endings.end();
    }

    /// Where only the shape tells, a name such as x.graph settles the format, though not the problem.
    void keepFormatOfName(std::vector<LoadedInstance>& readings) const {
        QStringList named;
        for (const LoadedInstance& reading : readings) {
            named << (hasEnding(reading.format->suffixes) ? QStringList{reading.format->id} : QStringList());
        }
        std::erase_if(readings, [&named](const LoadedInstance& own) {
            return !named.isEmpty() && !named.contains(own.format->id);
        });
    }

    /// Whether the file looked like a format, and failed only at its very end.
    bool nearlyReads() const {
        const auto likely = failures_.find(Resemblance::Likely);
        const std::string_view text =
            std::string_view(file_.text).substr(0, file_.text.find_last_not_of(" \t\n"));
        return likely != failures_.end() && likely->second.line >= std::ranges::count(text, '\n');
    }

    [[noreturn]] void askWhich(std::vector<LoadedInstance> readings, bool mayBeDamaged) const {
        std::ranges::stable_partition(
            readings, [this](const LoadedInstance& own) { return hasEnding(own.format->problemSuffixes); });
        QStringList options;
        for (const LoadedInstance& reading : readings) {
            options << QStringLiteral("--problem %1 --format %2")
                           .arg(reading.source.problem, reading.source.format);
        }
        QString message =
            Tr::tr("%1 can be read in several ways. Choose one: %2.").arg(file_.name, options.join(u"; "));
        if (mayBeDamaged) {
            message += u' ' + Tr::tr("It may also be a file with a fault: %1")
                                  .arg(failures_.at(Resemblance::Likely).message);
        }
        throw AmbiguousFile(message, std::move(readings));
    }

    /// A format is blamed only if the file clearly is one.
    [[noreturn]] void refuse() const {
        if (TokenReader(file_).atEnd()) {
            throw InputError(Tr::tr("%1 is empty.").arg(file_.name));
        }
        const auto surest = failures_.rbegin();
        if (surest != failures_.rend() && surest->first >= Resemblance::Likely) {
            const FormatInfo& format = *surest->second.format;
            throw UnreadFile(surest->second.message,
                             !format.requiredColumns.isEmpty() || !format.values.empty());
        }
        QString message =
            describeUnknownFile(file_, source_.problem.isEmpty() ? nullptr : &findProblem(source_.problem));
        if (!source_.problem.isEmpty() && !failures_.empty()) {
            const Failure nearest =
                std::ranges::max(failures_ | std::views::reverse | std::views::values, {}, &Failure::line);
            if (nearest.line == unlimited && !nearest.format->values.empty()) {
                throw UnreadFile(nearest.message,
                                 true); // it was read to its end, and only a value may be amiss
            }
            message += u' ' + Tr::tr("The nearest reading fails: %1").arg(nearest.message);
        }
        throw UnreadFile(message, looksTabular(file_));
    }

    const TextFile& file_;
    const InstanceSource& source_;
    std::stop_token stop_;
    std::vector<LoadedInstance> candidates_;
    std::vector<Resemblance> resemblances_;
    std::map<Resemblance, Failure> failures_;
    QString checksum_;
};

} // namespace

QString checksumOf(const TextFile& file) {
    return QCryptographicHash::hash(QByteArrayView(file.text), QCryptographicHash::Sha256).toHex();
}

LoadedInstance readInstance(const TextFile& file, const InstanceSource& source, const std::stop_token& stop) {
    return Recognition(file, source, stop).read();
}

LoadedInstance readKeptInstance(const std::shared_ptr<const TextFile>& file, const InstanceSource& source,
                                const std::stop_token& stop) {
    try {
        LoadedInstance loaded = readInstance(*file, source, stop);
        loaded.files[loaded.source.text] = file;
        return loaded;
    } catch (const AmbiguousFile& ambiguity) {
        std::vector<LoadedInstance> readings = ambiguity.readings();
        for (LoadedInstance& reading : readings) {
            reading.files[reading.source.text] = file;
        }
        throw AmbiguousFile(ambiguity.message(), std::move(readings));
    } catch (const UnreadFile& unread) {
        throw UnreadFile(unread.message(), unread.needsGuide(), file);
    }
}

} // namespace evoscope
