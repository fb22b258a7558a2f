#include "core/experiment/workbench/workbench.h"

#include "core/base/archive.h"
#include "core/base/json_input.h"
#include "core/base/language.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/base/worker_pool.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/workbench/snapshot_archive.h"

#include <QFile>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QThread>

namespace evoscope {
namespace {

constexpr int largestWorkbenchGibibytes = 16;

/// In the header.
constexpr const char* assignmentMark = R"(,"assignment":true)";

bool holdsBlankAssignment(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           file.readLine(400).contains(assignmentMark);
}

/// `packed` is in base 64, and too long to go through a JSON value quickly.
void writePackedLine(QIODevice& device, const QJsonObject& object, const QByteArray& packed) {
    device.write(jsonLine(object).chopped(1) + R"(,"packed":")");
    device.write(packed);
    device.write("\"}\n");
}

QByteArray packedIn(const QJsonObject& object) {
    return QByteArray::fromBase64(object["packed"].toString().toLatin1());
}

void forEachInParallel(std::size_t count, const std::function<void(int)>& work) {
    WorkerPool(QThread::idealThreadCount()).forEach(static_cast<int>(count), [&work](int index, int) {
        work(index);
    });
}

QStringList notesInEnglish(const Notes& notes) {
    const DataLanguage english;
    return notes.texts();
}

QString inEnglish(const Notes::Note& note) {
    const DataLanguage english;
    return note();
}

QByteArray packFiles(const KeptFiles& files) {
    Archive archive(workbenchVersion);
    for (const auto& [path, file] : files) {
        QString text = QString::fromStdString(file->text);
        archive(text);
    }
    return archive.packed();
}

QJsonObject instanceLine(const LoadedInstance& loaded) {
    QJsonArray files;
    for (const auto& [path, file] : loaded.files) {
        // One reading of a collection keeps the whole file, and names its member in the source.
        const bool isMember = loaded.format != nullptr && path != file->name;
        files << QJsonObject{{"path", path},
                             {"name", file->name},
                             {"member", isMember ? path.section(u'#', -1) : QString()},
                             {"sheet", file->isSheet},
                             {"edition", file->notes.edition()}};
    }
    return {{"kind", "instance"},
            {"source", loaded.source.text},
            {"problem", loaded.source.problem},
            {"format", loaded.source.format},
            {"name", loaded.name},
            {"renamed", !loaded.usualName.isEmpty()},
            {"checksum", loaded.checksum},
            {"notes", QJsonArray::fromStringList(notesInEnglish(loaded.readerNotes))},
            {"files", files}};
}

LoadedInstance instanceOfLine(const QJsonObject& line, int version, const std::stop_token& stop) {
    Archive archive(packedIn(line), version);
    KeptFiles files;
    for (const auto& entry : line["files"].toArray()) {
        const QJsonObject file = entry.toObject();
        QString text;
        archive(text);
        files[file["path"].toString()] =
            std::make_shared<const TextFile>(TextFile{.name = file["name"].toString(),
                                                      .text = text.toStdString(),
                                                      .member = file["member"].toString(),
                                                      .notes = Notes(file["edition"].toInt(1)),
                                                      .isSheet = file["sheet"].toBool()});
    }
    LoadedInstance loaded = reloadInstance({.text = line["source"].toString(),
                                            .problem = line["problem"].toString(),
                                            .format = line["format"].toString()},
                                           files, stop);
    archive.require(line["checksum"] == loaded.checksum);
    loaded.rename(line["renamed"].toBool() ? line["name"].toString() : QString());
    // Some notes are about how the file was first decoded and recognised.
    const QStringList english = notesInEnglish(loaded.readerNotes);
    const QStringList shown = loaded.readerNotes.texts();
    const bool isOutdated = loaded.readerNotes.isOutdated();
    loaded.readerNotes = {};
    for (const QString& note : line["notes"].toVariant().toStringList()) {
        loaded.readerNotes.add([note, own = shown.value(english.indexOf(note), phraseOf(note))] {
            return DataLanguage::isInForce() ? note : own;
        });
    }
    const auto warning = [] {
        return Tr::tr("An earlier version of Evoscope may have misread this file. It is kept as it was read "
                      "then, to match "
                      "its results. Open the file itself to read it anew.");
    };
    if (isOutdated && !notesInEnglish(loaded.readerNotes).contains(inEnglish(warning))) {
        loaded.readerNotes.add(warning);
    }
    return loaded;
}

QJsonObject experimentObject(const Experiment& experiment, const std::vector<LoadedInstance>& instances) {
    QJsonObject settings;
    for (const auto& [key, text] : experiment.settings) {
        settings[key] = text;
    }
    const auto instance =
        std::ranges::find_if(instances, std::bind_front(onSameInstance, std::cref(experiment.instance)));
    return {{"instance", static_cast<int>(instance - instances.begin()) + 1},
            {"algorithm", experiment.algorithm},
            {"settings", settings}};
}

Experiment experimentOfObject(const QJsonObject& object, const std::vector<LoadedInstance>& instances) {
    const int instance = object["instance"].toInt();
    if (instance < 1 || instance > std::ssize(instances)) {
        throw InputError(Tr::tr("expected %1 to be a number from %2 to %3.")
                             .arg(inQuotes("instance"), "1", QString::number(instances.size())));
    }
    Experiment experiment{.instance = instances[instance - 1], .algorithm = object["algorithm"].toString()};
    findAlgorithm(*experiment.instance.problem, experiment.algorithm);
    const QJsonObject settings = object["settings"].toObject();
    for (const QString& key : settings.keys()) {
        experiment.settings[key] = settings[key].toString();
    }
    return experiment;
}

QJsonObject trialLine(const Trial& trial, const std::vector<LoadedInstance>& instances) {
    Experiment experiment = trial.experiment;
    // What files have given goes in their place.
    for (const QString key : {scriptTextKey, QLatin1StringView("start-from")}) {
        if (const Settings& used = trial.snapshot->about().settings; used.has(key)) {
            experiment.settings[key] = used.text(key);
        }
    }
    QJsonObject line = experimentObject(experiment, instances);
    line["kind"] = "experiment";
    line["id"] = trial.id;
    line["name"] = trial.renamed ? trial.name : QString();
    line["style"] = trial.style;
    line["visible"] = trial.visible;
    line["of_lesson"] = trial.ofLesson;
    return line;
}

Trial trialOfLine(const QJsonObject& line, const std::vector<LoadedInstance>& instances, int version,
                  const std::stop_token& stop) {
    const Experiment experiment = experimentOfObject(line, instances);
    const std::shared_ptr<const Snapshot> snapshot =
        unpackSnapshot(packedIn(line), experiment, stop, version);
    const QString name = line["name"].toString();
    return {.id = line["id"].toInt(),
            .name = name,
            .renamed = !name.isEmpty(),
            .style = std::clamp(line["style"].toInt(), 0, 1'000'000),
            .visible = line["visible"].toBool(true),
            .experiment = experiment,
            .snapshot = snapshot,
            .ofLesson = line["of_lesson"].toBool()};
}

/// The lines of a file after its header, which must all be there.
class WorkbenchLines {
public:
    WorkbenchLines(const QString& path, std::string_view text) : path_(path) {
        for (std::string_view rest = text; rest.find_first_not_of(" \t\n") != std::string_view::npos;) {
            lines_.push_back(rest.substr(0, rest.find('\n')));
            rest.remove_prefix(std::min(lines_.back().size() + 1, rest.size()));
        }
        const auto isWhole = [](std::string_view line) {
            return QByteArrayView(line).trimmed().endsWith('}');
        };
        const QString cutOff =
            Tr::tr("%1 is cut off in line %2, so it cannot be opened. Use an earlier copy.")
                .arg(path, QString::number(std::max<std::size_t>(lines_.size(), 1)));
        if (lines_.empty() || (lines_.size() == 1 && !isWhole(lines_.front()))) {
            throw InputError(cutOff);
        }
        const QJsonObject header = parseJsonObject(path, lines_.front());
        requireFormat(path, header, "evoscope-workbench", workbenchVersion);
        version = header["version"].toInt();
        instances = std::clamp(header["instances"].toInt(), 0, 1 << 24);
        trials = std::clamp(header["experiments"].toInt(), 0, 1 << 24);
        const int expected = instances + trials + 2;
        if (std::ssize(lines_) > expected) {
            throw FileError(path, expected + 1, Tr::tr("expected the end of the file."));
        }
        if (std::ssize(lines_) < expected || !isWhole(lines_.back())) {
            throw InputError(cutOff);
        }
    }

    /// The first after the header has the index 0.
    void read(int index, const QString& kind, const std::function<void(const QJsonObject&)>& use) const {
        const QJsonObject line = parseJsonObject(path_, lines_[index + 1], index + 2);
        try {
            if (line["kind"] != kind) {
                throw InputError(Tr::tr("expected %1 to be %2.").arg(inQuotes("kind"), inQuotes(kind)));
            }
            use(line);
        } catch (const InputError& error) {
            throw FileError(path_, index + 2, error.message());
        }
    }

    int version = 0;
    int instances = 0;
    int trials = 0;

private:
    QString path_;
    std::vector<std::string_view> lines_;
};

} // namespace

bool isBlankAssignment(const Workbench& workbench) {
    return workbench.view["lesson"]["assignment"].toBool() &&
           !workbench.view["answers"].toObject().contains("own");
}

void WorkbenchWriter::allowReplacing(const QString& path) {
    replaceable_ << QFileInfo(path).absoluteFilePath();
}

void WorkbenchWriter::save(const Workbench& workbench, const QString& path) {
    const bool isBlank = isBlankAssignment(workbench);
    if (!replacesAll_ && holdsBlankAssignment(path) &&
        (!isBlank || !replaceable_.contains(QFileInfo(path).absoluteFilePath()))) {
        throw InputError(
            Tr::tr("%1 is an assignment, and stays as it was handed out. Save under another name.")
                .arg(path));
    }
    if (isBlank) {
        allowReplacing(path);
    }
    std::vector<Trial> trials;
    std::ranges::copy_if(workbench.trials, std::back_inserter(trials),
                         [](const Trial& trial) { return !trial.snapshot->runs.empty(); });
    std::vector<LoadedInstance> instances;
    const auto include = [&instances](const LoadedInstance& loaded) {
        if (loaded.format != nullptr && loaded.files.empty()) {
            throw Error(Tr::tr("The text of %1 was not kept, so it cannot be saved.").arg(loaded.name));
        }
        if (std::ranges::none_of(instances, std::bind_front(onSameInstance, std::cref(loaded)))) {
            instances.push_back(loaded);
        }
    };
    std::ranges::for_each(trials, [&include](const Trial& trial) { include(trial.experiment.instance); });
    QJsonObject window{{"kind", "window"}, {"focus", workbench.focusId}, {"view", workbench.view}};
    if (workbench.draft) {
        include(workbench.draft->instance);
        window["forms"] = experimentObject(*workbench.draft, instances);
    }

    std::erase_if(packed_, [](const auto& entry) { return entry.first.expired(); });
    std::vector<QByteArray*> packed;
    std::ranges::for_each(instances,
                          [&](const LoadedInstance& loaded) { packed.push_back(&packed_[loaded.instance]); });
    std::ranges::for_each(trials, [&](const Trial& trial) { packed.push_back(&packed_[trial.snapshot]); });
    forEachInParallel(packed.size(), [&](std::size_t index) {
        const bool isFirst =
            std::ranges::find(packed, packed[index]) == packed.begin() + static_cast<std::ptrdiff_t>(index);
        if (isFirst && packed[index]->isEmpty()) {
            *packed[index] =
                (index < instances.size() ? packFiles(instances[index].files)
                                          : packSnapshot(*trials[index - instances.size()].snapshot))
                    .toBase64();
        }
    });

    saveFile(path, [&](QIODevice& device) {
        // The format comes first, so that the start of the file tells it.
        device.write(
            QStringLiteral(
                R"({"format":"evoscope-workbench","version":%1,"program":"%2","instances":%3,"experiments":%4%5})")
                .arg(workbenchVersion)
                .arg(EVOSCOPE_VERSION)
                .arg(instances.size())
                .arg(trials.size())
                .arg(isBlank ? assignmentMark : "")
                .toUtf8() +
            '\n');
        auto next = packed.begin();
        for (const LoadedInstance& loaded : instances) {
            writePackedLine(device, instanceLine(loaded), **next++);
        }
        for (const Trial& trial : trials) {
            writePackedLine(device, trialLine(trial, instances), **next++);
        }
        device.write(jsonLine(window) + '\n');
    });
}

Workbench loadWorkbench(const QString& path, const std::stop_token& stop) {
    const std::string text = readTextFile(path, stop, largestWorkbenchGibibytes).text;
    const WorkbenchLines lines(path, text);
    std::vector<LoadedInstance> instances;
    for (int index = 0; index < lines.instances; ++index) {
        lines.read(index, "instance", [&](const QJsonObject& line) {
            instances.push_back(instanceOfLine(line, lines.version, stop));
        });
    }
    Workbench workbench{.trials = std::vector<Trial>(lines.trials)};
    forEachInParallel(lines.trials, [&](int index) {
        throwIfStopped(stop);
        lines.read(lines.instances + index, "experiment", [&](const QJsonObject& line) {
            workbench.trials[index] = trialOfLine(line, instances, lines.version, stop);
        });
    });
    int lastId = 0;
    for (Trial& trial : workbench.trials) {
        lastId = trial.id = std::max(std::min(trial.id, 1 << 30), lastId + 1);
    }
    nameTrials(workbench.trials);
    lines.read(lines.instances + lines.trials, "window", [&](const QJsonObject& line) {
        workbench.focusId = line["focus"].toInt();
        workbench.view = line["view"].toObject();
        if (line.contains("forms")) {
            workbench.draft = experimentOfObject(line["forms"].toObject(), instances);
        }
    });
    return workbench;
}

} // namespace evoscope
