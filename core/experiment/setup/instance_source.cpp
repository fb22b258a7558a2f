#include "core/experiment/setup/instance_source.h"

#include "core/base/formula.h"
#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/problems/script/script_data.h"
#include "core/problems/script/script_text.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QScopeGuard>

#include <algorithm>

namespace evoscope {
namespace {

bool allows(const QString& wanted, const QString& id) {
    return wanted.isEmpty() || wanted == id;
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
    const Parameters parameters = parametersOf(generator, given, files, stop);
    Settings settings(parameters, given);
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
    for (const auto& [path, table] : loaded.instance->usersCode().tables) {
        loaded.checksum += checksumOf(*(loaded.files[path] = table));
    }
    if (!settings.has("file") && loaded.files.contains(settings.text("data"))) {
        // A template with a file of data has no use for the sizes of its random data.
        std::erase_if(shown, [&parameters](const auto& setting) {
            return std::ranges::find(parameters, setting.first, &Parameter::key)->initial == setting.second;
        });
        shown["data"] = QFileInfo(settings.text("data")).fileName();
        loaded.name = generatorText(generator, shown);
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

/// With the template that reads such files.
LoadedInstance openAsData(const std::shared_ptr<const TextFile>& file, const QString& path,
                          const std::stop_token& stop) {
    const QString scriptId = "script";
    const ProblemInfo& scripts = findProblem(scriptId);
    const QString id = templateForData(*file);
    LoadedInstance loaded = generate(scripts, scripts.generators.front(),
                                     "script:template=" + id + ",data=" + path, {{path, file}}, stop);
    loaded.readerNotes.add([id] {
        return Tr::tr("The script template %1 reads this file. You can copy that script, and change it.")
            .arg(id);
    });
    return loaded;
}

LoadedInstance loadUnnamed(const InstanceSource& source, const std::stop_token& stop) {
    if (!source.problem.isEmpty()) {
        findProblem(source.problem);
    }
    if (std::optional<LoadedInstance> generated = tryGenerator(source, stop)) {
        return *std::move(generated);
    }
    const auto file = std::make_shared<const TextFile>(readFileOrMember(source.text, stop));
    if (source.problem == u"script" && !looksLikeScript(*file) && !templateForData(*file).isEmpty()) {
        return openAsData(file, source.text, stop);
    }
    if (std::optional<LoadedInstance> generated = tryOpeningAsGenerator(file, source, stop)) {
        return *std::move(generated);
    }
    try {
        return readKeptInstance(file, source, stop);
    } catch (const UnreadFile&) {
        return source.problem.isEmpty() && source.format.isEmpty() && !templateForData(*file).isEmpty()
                   ? openAsData(file, source.text, stop)
                   : throw;
    } catch (const AmbiguousFile& ambiguity) {
        throw templateForData(*file) != u"colouring"
            ? ambiguity
            : AmbiguousFile(ambiguity.message() + u' ' + Tr::tr("To colour the graph: --problem script."),
                            ambiguity.readings());
    }
}

} // namespace

void LoadedInstance::rename(const QString& given) {
    const QString usual = usualName.isEmpty() ? name : usualName;
    name = given.simplified().isEmpty() ? usual : given.simplified();
    usualName = name == usual ? QString() : usual;
}

LoadedInstance loadInstance(const InstanceSource& source, const std::stop_token& stop) {
    LoadedInstance loaded = loadUnnamed({source.text, source.problem, source.format}, stop);
    loaded.rename(source.name);
    return loaded;
}

LoadedInstance reloadInstance(const InstanceSource& source, const KeptFiles& files,
                              const std::stop_token& stop) {
    const ProblemInfo& problem = findProblem(source.problem);
    if (const auto file = files.find(source.text); file != files.end()) {
        return readKeptInstance(file->second, source, stop);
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
    for (const QString& assignment : splitAtCommas(text.section(u':', 1))) {
        if ((last == u"file" || last == u"data") && !assignment.contains(u'=')) {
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
        if (loaded.instance->usersCode().isThere() &&
            (!QFileInfo(pathWithoutMember(path)).isFile() || readFileOrMember(path).text != file->text)) {
            throw InputError(Tr::tr("This needs the script and its tables as files, and %1 is not on the "
                                    "disk as it is here. Save the script first.")
                                 .arg(file->name));
        }
        if (!QFileInfo::exists(pathWithoutMember(file->name))) {
            throw InputError(Tr::tr("A batch reads its instances from their files, and %1 is gone. File > "
                                    "Save Instance As writes it again.")
                                 .arg(file->name));
        }
    }
}

bool isInNoFile(const LoadedInstance& loaded) {
    return loaded.format != nullptr && !QFileInfo::exists(pathWithoutMember(loaded.source.text));
}

} // namespace evoscope
