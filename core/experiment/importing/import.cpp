#include "core/experiment/importing/import.h"

#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/batch/trial_batches.h"
#include "core/experiment/importing/ioh_reader.h"
#include "core/experiment/importing/run_table.h"
#include "core/experiment/workbench/workbench.h"

#include <QDirIterator>
#include <QFile>
#include <QJsonDocument>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>

namespace evoscope {

namespace {

QStringList filesBelow(const QString& folder, const QStringList& patterns) {
    QStringList paths;
    for (QDirIterator files(folder, patterns, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        paths << files.next();
    }
    // Our export numbers its folders and functions, so 10 comes after 9.
    static const QRegularExpression number(QStringLiteral(R"(\d+)"));
    std::map<QString, QString> ordered;
    for (const QString& path : paths) {
        QString key;
        qsizetype done = 0;
        for (const QRegularExpressionMatch& match : number.globalMatch(path)) {
            key += path.mid(done, match.capturedStart() - done) + match.captured().rightJustified(12, u'0');
            done = match.capturedEnd();
        }
        ordered[key + path.mid(done) + path] = path;
    }
    std::ranges::transform(ordered, paths.begin(), &std::pair<const QString, QString>::second);
    return paths;
}

RunGroups readRunFile(const QString& path, const std::stop_token& stop) {
    const SavedKind kind = savedKindOf(path);
    if (kind == SavedKind::Results || kind == SavedKind::Workbench) {
        return groupsOf(kind == SavedKind::Results ? loadResults(path, stop)
                                                   : tabulate(loadWorkbench(path, stop).trials));
    }
    const TextFile file = readTextFile(path, stop);
    if (kind == SavedKind::Design || path.endsWith(u".json")) {
        return readIohLog(file, [&](const QString& data) {
            return readTextFile(QFileInfo(path).dir().filePath(data), stop);
        });
    }
    return readRunTable(file);
}

void addImportNote(InstanceRecord& instance, const QString& note) {
    if (!instance.notes.contains(note)) {
        instance.notes << note;
        instance.storedNotes << note;
    }
}

/// Finds the instance of each group, and adds those that are new.
class InstanceMatcher {
public:
    explicit InstanceMatcher(std::vector<InstanceRecord>& instances) : instances_(instances) {}

    int placeOf(const RunGroup& group) {
        const InstanceRecord& own = group.instance;
        if (own.name.isEmpty() && !instances_.empty()) {
            return instances_.size() == 1
                       ? 0
                       : throw InputError(
                             Tr::tr("The table of %1 needs a column %2, as there are several instances.")
                                 .arg(group.name, inQuotes("instance")));
        }
        const int found = find(group);
        if (found < 0) {
            return add(own);
        }
        InstanceRecord& known = instances_[found];
        if (!own.checksum.isEmpty() && !known.checksum.isEmpty() &&
            (own.checksum != known.checksum || own.problem != known.problem)) {
            throw InputError(Tr::tr("Two different instances are both called %1.").arg(own.name));
        }
        if (own.name != known.name) {
            addImportNote(known, Tr::tr("The runs on %1 are taken to be on this instance.").arg(own.name));
        }
        known.reference = std::isnan(known.reference) ? own.reference : known.reference;
        return found;
    }

private:
    static QString lettersOf(const QString& name) {
        static const QRegularExpression others(QStringLiteral(R"([\W_])"));
        return name.toLower().remove(others);
    }

    /// Only our own instances, which have a problem, go by shorter names too.
    int find(const RunGroup& group) const {
        if (const auto same = byName_.find(group.instance.name); same != byName_.end()) {
            return same->second;
        }
        const QString shorter = group.function.isEmpty()
                                    ? QFileInfo(group.instance.name).fileName()
                                    : lettersOf(group.function) + "n" + plainNumber(group.instance.size);
        for (const QString& name : {shorter, QFileInfo(shorter).completeBaseName()}) {
            if (const auto alike = byShortName_.find(name);
                group.instance.problem.isEmpty() && alike != byShortName_.end()) {
                return alike->second;
            }
        }
        return -1;
    }

    int add(InstanceRecord own) {
        const auto place = static_cast<int>(instances_.size());
        own.name = own.name.isEmpty() ? QStringLiteral("instance") : own.name;
        own.objectiveName = own.objectiveName.isEmpty() ? Tr::phrase("Objective value") : own.objectiveName;
        byName_[own.name] = place;
        if (!own.problem.isEmpty()) {
            const QString name =
                own.format.isEmpty() ? lettersOf(own.name) : QFileInfo(own.name).completeBaseName();
            // A name that two instances share is no use.
            const auto [entry, isNew] = byShortName_.emplace(name, place);
            entry->second = isNew ? place : -1;
        }
        instances_.push_back(std::move(own));
        return place;
    }

    std::vector<InstanceRecord>& instances_;
    std::map<QString, int> byName_;
    std::map<QString, int> byShortName_;
};

/// Whether the values of its runs only fall, or only rise. Nothing if they do both or neither.
std::optional<bool> minimisesByCurves(const std::vector<const RunGroup*>& groups) {
    bool falls = false;
    bool rises = false;
    for (const RunGroup* group : groups) {
        for (const RunGroup::Run& run : group->runs) {
            falls = falls || std::ranges::adjacent_find(run.values, std::greater(), &CurvePoint::objective) !=
                                 run.values.end();
            rises = rises || std::ranges::adjacent_find(run.values, std::less(), &CurvePoint::objective) !=
                                 run.values.end();
        }
    }
    return falls != rises ? std::optional(falls) : std::nullopt;
}

void settleSense(InstanceRecord& instance, const std::vector<const RunGroup*>& groups, const QString& sense) {
    std::optional<bool> minimise;
    for (const RunGroup* group : groups) {
        if (group->knowsSense &&
            std::exchange(minimise, group->instance.minimise).value_or(group->instance.minimise) !=
                group->instance.minimise) {
            throw InputError(Tr::tr("Some files minimise %1, and others maximise it.").arg(instance.name));
        }
    }
    if (!minimise) {
        minimise = sense.isEmpty() ? minimisesByCurves(groups) : std::optional(sense == u"min");
    }
    if (!minimise) {
        throw ParameterError("sense", Tr::tr("Nothing tells whether less or more is better on %1. Give "
                                             "--sense min or max, or a column %2.")
                                          .arg(instance.name, inQuotes("sense")));
    }
    instance.minimise = *minimise;
}

/// A log of improvements alone does not tell how long its runs went on. That shows in their different
/// lengths.
bool endsAtImprovements(const RunGroup& group) {
    const auto endsSo = [](const RunGroup::Run& run) {
        return run.values.size() > 1 && run.values.back().objective != run.values.end()[-2].objective &&
               run.values.back().evaluations == run.fields["evaluations"].toDouble();
    };
    const auto differ = [](const RunGroup::Run& one, const RunGroup::Run& other) {
        return one.values.back().evaluations != other.values.back().evaluations &&
               one.values.back().objective != other.values.back().objective;
    };
    return group.algorithm.isEmpty() && std::ranges::all_of(group.runs, endsSo) &&
           std::ranges::adjacent_find(group.runs, differ) != group.runs.end();
}

/// An entry for each name, with all values of its settings. Returns each group's place among the variants.
Items addAlgorithms(BatchResults& results, const RunGroups& groups) {
    std::map<std::tuple<QString, QString, QStringList>, std::size_t> places;
    std::vector<std::size_t> entries;
    for (const RunGroup& group : groups) {
        QStringList keys;
        std::ranges::transform(group.settings, std::back_inserter(keys), &SettingTexts::value_type::first);
        const auto [place, isNew] =
            places.emplace(std::tuple(group.algorithm, group.name, keys), results.design.algorithms.size());
        if (isNew) {
            results.design.algorithms.push_back({group.algorithm.isEmpty() ? "imported" : group.algorithm,
                                                 group.name == group.algorithm ? QString() : group.name});
        }
        for (const auto& [key, value] : group.settings) {
            if (QStringList& values = results.design.algorithms[place->second].settings[key];
                !values.contains(value)) {
                values << value;
            }
        }
        entries.push_back(place->second);
    }
    results.variants = results.design.variants();
    std::map<std::pair<std::size_t, SettingTexts>, int> variants;
    int next = 0;
    for (std::size_t entry = 0; entry < results.design.algorithms.size(); ++entry) {
        for (const SettingTexts& settings : combinationsOf(results.design.algorithms[entry].settings)) {
            variants.emplace(std::pair(entry, settings), next++);
        }
    }
    Items found;
    for (std::size_t index = 0; index < groups.size(); ++index) {
        const auto variant = variants.find({entries[index], groups[index].settings});
        found.push_back(
            variant != variants.end()
                ? variant->second
                : throw InputError(Tr::tr("A setting of %1 has a list or a range in place of one value.")
                                       .arg(groups[index].name)));
    }
    return found;
}

std::shared_ptr<const RunRecord> importedRecord(const BatchResults& results, int job,
                                                const RunGroup::Run& run) {
    const InstanceRecord& instance = results.instances[results.instanceOf(job)];
    std::vector<CurvePoint> curve;
    for (const CurvePoint& point : run.values) {
        if (instance.loss(point.objective) <
            (curve.empty() ? infinity : instance.loss(curve.back().objective))) {
            curve.push_back(point);
        }
    }
    QJsonObject fields = run.fields;
    fields["objective"] = curve.empty() ? QJsonValue() : QJsonValue(curve.back().objective);
    fields["feasible"] = !curve.empty();
    if (fields.contains("seconds") && !fields.contains("seconds_to_best")) {
        fields["seconds_to_best"] = curve.empty() ? 0 : curve.back().seconds;
    }
    return recordOfJson(results, job, fields, curve);
}

} // namespace

bool holdsForeignRuns(const QString& path) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return QFileInfo(path).isDir();
    }
    const bool isJson = savedKindOf(path) == SavedKind::Design;
    const std::string start = file.read(isJson ? 1 << 24 : 4000).toStdString();
    try {
        return isJson ? looksLikeIohLog(start)
                      : looksLikeRunTable(decodeText(path, start.substr(0, start.find('\n'))));
    } catch (const InputError&) {
        return false;
    }
}

RunGroups readRuns(const QString& path, const std::stop_token& stop) {
    QStringList files{path};
    if (QFileInfo(path).isDir()) {
        files = filesBelow(path, {"IOHprofiler*.json"});
        files = files.isEmpty() ? filesBelow(path, {"*.csv"}) : files;
    }
    if (files.isEmpty()) {
        throw InputError(
            Tr::tr("%1 has no file IOHprofiler_*.json, and no CSV file. The older .info logs cannot be read.")
                .arg(path));
    }
    RunGroups groups;
    for (const QString& file : files) {
        std::ranges::move(readRunFile(file, stop), std::back_inserter(groups));
    }
    return groups;
}

RunGroups groupsOf(const BatchResults& results) {
    RunGroups groups;
    for (int instance = 0; instance < std::ssize(results.instances); ++instance) {
        for (int variant = 0; variant < std::ssize(results.variants); ++variant) {
            const Variant& own = results.variants[variant];
            RunGroup group{.instance = results.instances[instance],
                           .algorithm = own.algorithm == u"imported" ? QString() : own.algorithm,
                           .name = own.family,
                           .settings = own.varied};
            if (own.settings.contains("target")) {
                group.settings["target"] = own.settings.at("target");
            }
            // The trials of a workbench have names of their own, and need not make a grid.
            if (results.design.algorithms.empty()) {
                group.name = own.label;
                std::erase_if(group.settings, [](const auto& setting) { return setting.first != u"target"; });
            }
            for (const RunRecord* run : results.runsOf(instance, variant)) {
                group.runs.push_back({QJsonDocument::fromJson(run->line).object(), run->curve});
            }
            if (!group.runs.empty()) {
                groups.push_back(std::move(group));
            }
        }
    }
    return groups;
}

Parameter senseParameter() {
    return {.key = "sense",
            .help = Tr::tr("Whether less or more is better, for a table that does not tell."),
            .type = Parameter::Type::Choice,
            .choices = {{"min", Tr::tr("Less is better")}, {"max", Tr::tr("More is better")}}};
}

BatchResults gatherRuns(RunGroups groups, const QString& sense) {
    if (groups.empty()) {
        throw InputError(Tr::tr("There are no runs to import."));
    }
    // Our own instances come first, as they know most of themselves, and nameless ones last.
    std::ranges::stable_sort(groups, {}, [](const RunGroup& own) {
        return std::pair(own.instance.problem.isEmpty(), own.instance.name.isEmpty());
    });
    BatchResults results{.program = QStringLiteral(EVOSCOPE_VERSION), .planned = false, .imported = true};
    const Items variants = addAlgorithms(results, groups);
    InstanceMatcher matcher(results.instances);
    std::map<int, std::vector<const RunGroup*>> byInstance;
    std::map<std::pair<int, int>, std::vector<const RunGroup::Run*>> runs;
    for (std::size_t index = 0; index < groups.size(); ++index) {
        const int instance = matcher.placeOf(groups[index]);
        byInstance[instance].push_back(&groups[index]);
        std::vector<const RunGroup::Run*>& own = runs[{instance, variants[index]}];
        if (!own.empty()) {
            addImportNote(
                results.instances[instance],
                Tr::tr("Several files have runs of %1, and all of them count.").arg(groups[index].name));
        }
        if (endsAtImprovements(groups[index])) {
            addImportNote(results.instances[instance],
                          Tr::tr("The runs of %1 end at their last improvement. If they went on, their "
                                 "expected running time is too low: add a row for the end of each run.")
                              .arg(groups[index].name));
        }
        std::ranges::transform(groups[index].runs, std::back_inserter(own),
                               [](const RunGroup::Run& run) { return &run; });
        results.design.runs = std::max(results.design.runs, static_cast<int>(own.size()));
    }
    for (const auto& [instance, own] : byInstance) {
        settleSense(results.instances[instance], own, sense);
        results.design.instances.push_back({.text = QStringLiteral("imported-%1").arg(instance + 1),
                                            .name = results.instances[instance].name});
    }
    results.records.resize(results.design.totalRuns());
    for (const auto& [place, own] : runs) {
        for (int job = results.jobOf(place.first, place.second, 0); const RunGroup::Run* run : own) {
            results.records[job] = importedRecord(results, job, *run);
            ++job;
        }
    }
    return results;
}

} // namespace evoscope
