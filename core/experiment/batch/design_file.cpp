#include "core/experiment/batch/design_file.h"

#include "core/base/gzip.h"
#include "core/base/json_input.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace evoscope {
namespace {

QJsonObject listsJson(const ValueLists& lists) {
    QJsonObject object;
    for (const auto& [key, values] : lists) {
        object[key] = values.size() == 1 ? QJsonValue(values.front()) : QJsonArray::fromStringList(values);
    }
    return object;
}

bool takesFile(const QString& key) {
    const auto hasIt = [&key](const auto& owner) {
        return std::ranges::any_of(owner.parameters, [&key](const Parameter& parameter) {
            return parameter.type == Parameter::Type::File && parameter.key == key;
        });
    };
    return std::ranges::any_of(catalog(), [&hasIt](const ProblemInfo& problem) {
        return std::ranges::any_of(problem.generators, hasIt) ||
               std::ranges::any_of(problem.algorithms, hasIt);
    });
}

/// A script's parameter is a path if there is such a file, before the change or after it.
bool namesFile(const QString& list, const std::function<QString(const QString&)>& change) {
    const QString first = list.section(u';', 0, 0).trimmed();
    return !parseNumber(first) && (QFileInfo(first).isFile() || QFileInfo(change(first)).isFile());
}

/// Changes the path of every file: instances, references, and the settings that name one.
BatchDesign withPaths(BatchDesign design, const std::function<QString(const QString&)>& change) {
    const auto changeList = [&change](const QString& list) {
        QStringList paths = list.split(u';', Qt::SkipEmptyParts);
        std::ranges::for_each(paths, [&change](QString& path) {
            path = path.trimmed();
            path = path == u"none" || isOwnTemplate(path) ? path : change(path);
        });
        return paths.join(u';');
    };
    const auto changeSettings = [&changeList](ValueLists& lists) {
        for (auto& [key, values] : lists) {
            if (key == u"start-from" ? !std::ranges::all_of(values, listsSolutions) : takesFile(key)) {
                std::ranges::transform(values, values.begin(), changeList);
            }
        }
    };
    for (InstanceSource& source : design.instances) {
        if (!namesGenerator(source.text)) {
            source.text = change(source.text);
            continue;
        }
        for (const QString& assignment : source.text.section(u':', 1).split(u',')) {
            if (const QString key = assignment.section(u'=', 0, 0); takesFile(key.trimmed())) {
                source.text.replace(assignment, key + u'=' + changeList(assignment.section(u'=', 1)));
            } else if (const QString value = assignment.section(u'=', 1);
                       source.text.startsWith(u"script:") && namesFile(value, change)) {
                source.text.replace(assignment, key + u'=' + changeList(value));
            }
        }
    }
    for (BatchDesign::Entry& entry : design.algorithms) {
        changeSettings(entry.settings);
    }
    changeSettings(design.settings);
    design.references = design.references.isEmpty() ? QString() : change(design.references);
    return design;
}

class DesignReader {
public:
    explicit DesignReader(QString path) : path_(std::move(path)) {}

    BatchDesign read(const QJsonObject& object) const {
        requireKeys(object, {"format", "version", "name", "instances", "algorithms", "settings", "runs",
                             "seed", "references"});
        BatchDesign design{.name = text(object, "name"),
                           .settings = lists(object),
                           .runs = static_cast<int>(whole(object, "runs", 1, BatchDesign::mostRuns)),
                           .seed = static_cast<std::uint64_t>(whole(object, "seed", 0, 9e15)),
                           .references = text(object, "references")};
        for (const QJsonObject& entry : entries(object, "instances", "source")) {
            requireKeys(entry, {"source", "problem", "format", "name"});
            design.instances.push_back({.text = text(entry, "source"),
                                        .problem = text(entry, "problem"),
                                        .format = text(entry, "format"),
                                        .name = text(entry, "name")});
        }
        for (const QJsonObject& entry : entries(object, "algorithms", "algorithm")) {
            requireKeys(entry, {"algorithm", "label", "settings"});
            design.algorithms.push_back({.algorithm = text(entry, "algorithm"),
                                         .label = text(entry, "label"),
                                         .settings = lists(entry)});
            if (BatchDesign::Entry& added = design.algorithms.back(); namesOwnAlgorithm(added.algorithm)) {
                added.settings["file"] = QStringList{std::exchange(added.algorithm, ownAlgorithmId)};
            }
        }
        return design;
    }

private:
    [[noreturn]] void expect(const QString& key, const QString& what) const {
        throw InputError(Tr::tr("%1: expected %2 to be %3.").arg(path_, inQuotes(key), what));
    }

    void requireKeys(const QJsonObject& object, const QStringList& known) const {
        for (const QString& key : object.keys()) {
            if (!known.contains(key)) {
                throw InputError(Tr::tr("%1: the key %2 is unknown here. The keys are: %3.")
                                     .arg(path_, inQuotes(key), known.join(", ")));
            }
        }
    }

    QString text(const QJsonObject& object, const QString& key) const {
        if (object.contains(key) && !object[key].isString()) {
            expect(key, Tr::tr("text in quotes"));
        }
        return object[key].toString();
    }

    double whole(const QJsonObject& object, const QString& key, double least, double most) const {
        const double value = object.contains(key) ? object[key].toDouble(-1) : 1;
        if (value < least || value > most || value != std::trunc(value)) {
            expect(key, Parameter{.minimum = least, .maximum = most}.expectation());
        }
        return value;
    }

    /// Plain text stands for an object with only the key `main`.
    std::vector<QJsonObject> entries(const QJsonObject& object, const QString& key,
                                     const QString& main) const {
        std::vector<QJsonObject> all;
        for (const auto& entry : object[key].toArray()) {
            all.push_back(entry.isString() ? QJsonObject{{main, entry.toString()}} : entry.toObject());
        }
        if (all.empty() || std::ranges::any_of(all, [&main](const QJsonObject& entry) {
                return entry[main].toString().isEmpty();
            })) {
            expect(key,
                   Tr::tr("a list of one or more texts, or of objects that have %1").arg(inQuotes(main)));
        }
        return all;
    }

    ValueLists lists(const QJsonObject& owner) const {
        if (owner.contains("settings") && !owner["settings"].isObject()) {
            expect("settings", Tr::tr("an object"));
        }
        const QJsonObject settings = owner["settings"].toObject();
        ValueLists all;
        for (const QString& key : settings.keys()) {
            const QJsonArray values = settings[key].isArray() && !settings[key].toArray().isEmpty()
                                          ? settings[key].toArray()
                                          : QJsonArray{settings[key]};
            for (const auto& value : values) {
                if (!value.isString() && !value.isDouble()) {
                    expect(key, Tr::tr("a number, a text, or a list of them"));
                }
                all[key] << (value.isString() ? value.toString() : plainNumber(value.toDouble()));
            }
        }
        return all;
    }

    QString path_;
};

} // namespace

SavedKind savedKindOf(const QString& path) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return SavedKind::Other;
    }
    // Without these bytes, a byte-order mark and UTF-16 look like plain text.
    QByteArray start = file.read(1 << 18);
    if (isGzip(start.toStdString())) {
        start = QByteArray::fromStdString(startOfGzip(start.toStdString()));
    }
    start.removeIf([](char byte) {
        return static_cast<unsigned char>(byte) <= ' ' || static_cast<unsigned char>(byte) > '~';
    });
    if (!start.startsWith('{')) {
        return SavedKind::Other;
    }
    if (start.contains(R"("format":"evoscope-w)")) {
        return SavedKind::Workbench;
    }
    return start.contains(R"("format":"evoscope-results")") ? SavedKind::Results : SavedKind::Design;
}

QJsonObject designJson(const BatchDesign& design, const QString& path) {
    const auto relative = [folder = QFileInfo(path).absoluteDir()](const QString& file) {
        const QString inside = folder.relativeFilePath(QFileInfo(file).absoluteFilePath());
        return namesGenerator(inside) ? "./" + inside : inside;
    };
    const BatchDesign saved = withPaths(design, relative);
    const auto withoutEmpty = [](QJsonObject object) {
        for (const QString& key : object.keys()) {
            const QJsonValue value = object.value(key);
            if ((value.isString() && value.toString().isEmpty()) ||
                (value.isObject() && value.toObject().isEmpty())) {
                object.remove(key);
            }
        }
        return object;
    };
    QJsonArray instances;
    for (const InstanceSource& source : saved.instances) {
        instances << withoutEmpty({{"source", source.text},
                                   {"problem", source.problem},
                                   {"format", source.format},
                                   {"name", source.name}});
    }
    QJsonArray algorithms;
    for (const BatchDesign::Entry& entry : saved.algorithms) {
        algorithms << withoutEmpty({{"algorithm", entry.algorithm},
                                    {"label", entry.label},
                                    {"settings", listsJson(entry.settings)}});
    }
    return withoutEmpty({{"format", "evoscope-experiment"},
                         {"version", designVersion},
                         {"name", saved.name},
                         {"instances", instances},
                         {"algorithms", algorithms},
                         {"settings", listsJson(saved.settings)},
                         {"runs", saved.runs},
                         {"seed", static_cast<qint64>(saved.seed)},
                         {"references", saved.references}});
}

BatchDesign designFromJson(const QJsonObject& object, const QString& path) {
    requireFormat(path, object, "evoscope-experiment", designVersion);
    return withPaths(DesignReader(path).read(object),
                     [folder = QFileInfo(path).absoluteDir()](const QString& file) {
                         return QDir::cleanPath(folder.absoluteFilePath(file));
                     });
}

void saveDesign(const BatchDesign& design, const QString& path) {
    saveFile(path,
             [&](QIODevice& device) { device.write(QJsonDocument(designJson(design, path)).toJson()); });
}

BatchDesign loadDesign(const QString& path) {
    return designFromJson(parseJsonObject(path, readTextFile(path).text), path);
}

} // namespace evoscope
