#include "core/experiment/setup/instance_source.h"

#include "core/base/token_reader.h"
#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/problems/script/script.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QRegularExpression>
#include <QScopeGuard>

#include <algorithm>

namespace evoscope {
namespace {

bool allows(const QString& wanted, const QString& id) {
    return wanted.isEmpty() || wanted == id;
}

QString checksumOf(const TextFile& file) {
    return QCryptographicHash::hash(QByteArrayView(file.text), QCryptographicHash::Sha256).toHex();
}

/// Adds the files that the settings name, unless they are kept already. Returns those settings' keys.
QStringList readNamedFiles(const Parameters& parameters, Settings& settings, KeptFiles& files,
                           const std::stop_token& stop) {
    QStringList keys;
    for (const Parameter& parameter : parameters) {
        if (parameter.type == Parameter::Type::File && settings.has(parameter.key)) {
            if (const QString path = settings.text(parameter.key); !files.contains(path)) {
                files.emplace(path, std::make_shared<const TextFile>(readTextFile(path, stop)));
            }
            keys << parameter.key;
        }
    }
    settings.useFiles(files);
    return keys;
}

LoadedInstance generate(const ProblemInfo& problem, const GeneratorInfo& generator, const QString& text,
                        KeptFiles files, const std::stop_token& stop) {
    const SettingTexts given = generatorSettings(text);
    Settings settings(parametersOf(generator, given, files, stop), given);
    SettingTexts shown = settings.texts();
    LoadedInstance loaded{
        .source = InstanceSource{.text = generatorText(generator, settings.texts()), .problem = problem.id},
        .generator = &generator};
    for (const QString& key : readNamedFiles(generator.parameters, settings, files, stop)) {
        const QString path = settings.text(key);
        loaded.checksum += checksumOf(*(loaded.files[path] = files.at(path)));
        shown[key] = QFileInfo(path).fileName();
    }
    loaded.name = generatorText(generator, shown);
    loaded.instance = generator.generate(settings, stop);
    loaded.problem = &problem.kindOf(*loaded.instance);
    if (const Script* script = scriptOf(*loaded.instance)) {
        for (const auto& [path, table] : script->source().tables) {
            loaded.checksum += checksumOf(*(loaded.files[path] = table));
        }
    }
    return loaded;
}

/// Nothing unless the file is one that a generator opens.
std::optional<LoadedInstance> tryOpeningAsGenerator(const std::shared_ptr<const TextFile>& file,
                                                    const InstanceSource& source,
                                                    const std::stop_token& stop) {
    for (const ProblemInfo& problem : catalog()) {
        for (const GeneratorInfo& generator : problem.generators) {
            if (generator.opens && source.format.isEmpty() && file->member.isEmpty() &&
                (source.problem.isEmpty() ? generator.opens(*file) : source.problem == problem.id)) {
                return generate(problem, generator, generator.id + ":file=" + source.text,
                                {{source.text, file}}, stop);
            }
        }
    }
    return std::nullopt;
}

/// Nothing if the text is a path: a file of that name exists, or it does not look like a generator.
std::optional<LoadedInstance> tryGenerator(const InstanceSource& source, const std::stop_token& stop) {
    if (QFileInfo(source.text).isFile()) {
        return std::nullopt;
    }
    const QString id = source.text.section(u':', 0, 0);
    QStringList known;
    bool ofAnotherProblem = false;
    for (const ProblemInfo& problem : catalog()) {
        for (const GeneratorInfo& generator : problem.generators) {
            if (!allows(source.problem, problem.id)) {
                ofAnotherProblem = ofAnotherProblem || generator.id == id;
            } else if (generator.id == id) {
                return generate(problem, generator, source.text, {}, stop);
            } else {
                known << generator.id;
            }
        }
    }
    if (ofAnotherProblem ||
        source.text.contains(QRegularExpression(QStringLiteral("^[\\w-]{2,}:[^/\\\\]*$")))) {
        known.removeDuplicates();
        const QString list = known.join(QStringLiteral(", "));
        throw InputError(
            source.problem.isEmpty()
                ? Tr::tr("There is no generator %1. The generators are: %2.").arg(inQuotes(id), list)
                : Tr::tr("There is no generator %1 for %2. Its generators are: %3.")
                      .arg(inQuotes(id), source.problem, list));
    }
    return std::nullopt;
}

/// Each way the source lets a file be read, still without its instance.
std::vector<LoadedInstance> allowedReadings(const InstanceSource& source) {
    std::vector<LoadedInstance> readings;
    QStringList formats;
    for (const ProblemInfo& problem : catalog()) {
        if (!allows(source.problem, problem.id)) {
            continue;
        }
        for (const FormatInfo& format : problem.formats) {
            formats << format.id;
            if (allows(source.format, format.id) && !(format.onRequest && source.problem.isEmpty()) &&
                (format.variantOf.isEmpty() || !source.format.isEmpty())) {
                readings.push_back(
                    {.source = {.text = source.text, .problem = problem.id, .format = format.id},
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
                             .arg(inQuotes(source.format), formats.join(QStringLiteral(", "))));
    }
    return readings;
}

/// For a collection of which no member was named.
[[noreturn]] void askForMember(const TextFile& file, const LoadedInstance& collection,
                               const std::stop_token& stop) {
    const QStringList names = collection.format->members(file);
    std::vector<LoadedInstance> readings;
    for (const QString& name : names.mid(0, 1000)) {
        LoadedInstance& reading = readings.emplace_back(collection);
        reading.source.text += u'#' + name;
        reading.name += u'#' + name;
        reading.instance = reading.format->read({.name = file.name, .text = file.text, .member = name}, stop);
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

TextFile readFileOrMember(const QString& text, const std::stop_token& stop) {
    const QString path = text.section(u'#', 0, -2);
    if (QFileInfo::exists(text) || !QFileInfo(path).isFile()) {
        return readTextFile(text, stop);
    }
    TextFile file = readTextFile(path, stop);
    file.member = text.section(u'#', -1);
    return file;
}

[[noreturn]] void rejectAsAmbiguous(const TextFile& file, std::vector<LoadedInstance> readings) {
    QStringList options;
    for (const LoadedInstance& reading : readings) {
        options
            << QStringLiteral("--problem %1 --format %2").arg(reading.source.problem, reading.source.format);
    }
    throw AmbiguousFile(
        Tr::tr("%1 can be read in several ways. Choose one: %2.").arg(file.name, options.join(u"; ")),
        std::move(readings));
}

/// The failure that got furthest into a file.
class BestFailure {
public:
    void offer(qint64 line, const QString& message) {
        if (line > line_) {
            line_ = line;
            message_ = message;
        }
    }
    const QString& message() const { return message_; }

private:
    qint64 line_ = 0;
    QString message_;
};

bool tryReading(LoadedInstance& reading, const TextFile& file, BestFailure& failure,
                const std::stop_token& stop) {
    const std::size_t ofDecoding = file.notes.count();
    const QScopeGuard takeNotes([&] { reading.readerNotes = file.notes.takeBackTo(ofDecoding); });
    try {
        reading.instance = reading.format->read(file, stop);
        reading.checksum = checksumOf(file);
        return true;
    } catch (const FileError& error) {
        failure.offer(error.line(), Tr::tr("%1 (Read as: %2.)").arg(error.message(), reading.format->name));
    } catch (const InputError& error) {
        failure.offer(unlimited, Tr::tr("%1: %2").arg(file.name, error.message()));
    }
    return false;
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

LoadedInstance readAndKeep(const std::shared_ptr<const TextFile>& file, const InstanceSource& source,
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
    }
}

} // namespace

LoadedInstance readInstance(const TextFile& file, const InstanceSource& source, const std::stop_token& stop) {
    const std::vector<LoadedInstance> candidates = allowedReadings(source);
    // The formats that the file looks like come first. If none of them reads it, one of the others
    // still may; but it is their complaint that the user needs to hear.
    QString complaint;
    for (const Resemblance wanted : {Resemblance::Certain, Resemblance::Likely, Resemblance::Possible}) {
        std::vector<LoadedInstance> readings;
        BestFailure failure;
        for (LoadedInstance reading : candidates) {
            const Resemblance found =
                source.format.isEmpty() ? reading.format->resemblance(file) : Resemblance::Likely;
            if (found == wanted && tryReading(reading, file, failure, stop)) {
                readings.push_back(std::move(reading));
            }
        }
        if (readings.size() == 1) {
            noteOtherReadings(readings.front(), source, !complaint.isEmpty());
            return soleReading(file, readings.front(), stop);
        }
        if (!readings.empty()) {
            rejectAsAmbiguous(file, std::move(readings));
        }
        complaint = complaint.isEmpty() ? failure.message() : complaint;
        if (wanted == Resemblance::Certain && !complaint.isEmpty()) {
            break;
        }
    }
    if (!complaint.isEmpty()) {
        throw InputError(complaint);
    }
    TokenReader reader(file);
    if (reader.atEnd()) {
        throw InputError(Tr::tr("%1 is empty.").arg(file.name));
    }
    const std::string_view first = reader.word();
    if (file.text.substr(0, 4000).find_first_of(",;") != std::string::npos) {
        reader.fail(Tr::tr("this is in no known format. A table needs a header: profit and weight for items, "
                           "x and y or latitude and longitude for cities, from and to for edges."));
    }
    reader.reject(first, Tr::tr("the start of an instance in a known format"));
}

LoadedInstance loadInstance(const InstanceSource& source, const std::stop_token& stop) {
    if (!source.problem.isEmpty()) {
        findProblem(source.problem);
    }
    if (std::optional<LoadedInstance> generated = tryGenerator(source, stop)) {
        return *std::move(generated);
    }
    const auto file = std::make_shared<const TextFile>(readFileOrMember(source.text, stop));
    if (std::optional<LoadedInstance> generated = tryOpeningAsGenerator(file, source, stop)) {
        return *std::move(generated);
    }
    return readAndKeep(file, source, stop);
}

LoadedInstance reloadInstance(const InstanceSource& source, const KeptFiles& files,
                              const std::stop_token& stop) {
    const ProblemInfo& problem = findProblem(source.problem);
    if (const auto file = files.find(source.text); file != files.end()) {
        return readAndKeep(file->second, source, stop);
    }
    const QString id = source.text.section(u':', 0, 0);
    const auto generator = std::ranges::find(problem.generators, id, &GeneratorInfo::id);
    if (generator == problem.generators.end()) {
        throw InputError(Tr::tr("There is no generator %1 for %2. Its generators are: %3.")
                             .arg(inQuotes(id), problem.id, idsOf(problem.generators)));
    }
    return generate(problem, *generator, source.text, files, stop);
}

bool onSameInstance(const LoadedInstance& first, const LoadedInstance& second) {
    // A file may have changed between two readings.
    return first.instance == second.instance ||
           (first.source == second.source && first.checksum == second.checksum);
}

QString generatorText(const GeneratorInfo& generator, const SettingTexts& settings) {
    QStringList assignments;
    for (const Parameter& parameter : generator.parameters) {
        const auto found = settings.find(parameter.key);
        if (found != settings.end() && !found->second.isEmpty() &&
            !(parameter.advanced && found->second == parameter.initial)) {
            assignments << parameter.key + u'=' + found->second;
        }
    }
    for (const auto& [key, value] : settings) {
        if (generator.moreParameters && !value.isEmpty() &&
            std::ranges::count(generator.parameters, key, &Parameter::key) == 0) {
            assignments << key + u'=' + value;
        }
    }
    assignments.removeDuplicates();
    return generator.id + u':' + assignments.join(u',');
}

SettingTexts generatorSettings(const QString& text) {
    SettingTexts settings;
    QString last;
    for (const QString& assignment : text.section(u':', 1).split(u',', Qt::SkipEmptyParts)) {
        if (last == u"file" && !assignment.contains(u'=')) {
            settings[last] += u',' + assignment; // a comma in a path
            continue;
        }
        const auto [key, value] = splitAssignment(assignment);
        settings[last = key] = value;
    }
    return settings;
}

Parameters parametersOf(const GeneratorInfo& generator, SettingTexts settings, KeptFiles& files,
                        const std::stop_token& stop) {
    if (!generator.moreParameters) {
        return generator.parameters;
    }
    std::erase_if(settings, [&generator](const auto& setting) {
        return std::ranges::count(generator.parameters, setting.first, &Parameter::key) == 0;
    });
    Settings own(generator.parameters, settings);
    readNamedFiles(generator.parameters, own, files, stop);
    return generator.parameters + generator.moreParameters(own);
}

void requireFilesOnDisk(const LoadedInstance& loaded) {
    for (const auto& [path, file] : loaded.files) {
        if (scriptOf(*loaded.instance) != nullptr &&
            (!QFileInfo(path).isFile() || readTextFile(path).text != file->text)) {
            throw InputError(Tr::tr("This needs the script and its tables as files, and %1 is not on the "
                                    "disk as it is here. Save the script first.")
                                 .arg(file->name));
        }
        if (!QFileInfo::exists(file->name)) {
            throw InputError(Tr::tr("A batch reads its instances from their files, and %1 is gone. File > "
                                    "Save Instance As writes it again.")
                                 .arg(file->name));
        }
    }
}

} // namespace evoscope
