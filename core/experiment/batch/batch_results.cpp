#include "core/experiment/batch/batch_results.h"

#include "core/base/language.h"
#include "core/base/notes.h"
#include "core/base/tr.h"
#include "core/experiment/setup/own_settings.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace evoscope {
namespace {

/// A script is its text, wherever its file lies.
std::pair<QString, SettingTexts> recipeOf(const Variant& variant) {
    SettingTexts settings = variant.settings;
    if (settings.contains(scriptTextKey)) {
        settings.erase("operators");
        settings.erase("file");
    }
    return {variant.algorithm, settings};
}

/// A file may be renamed, but not a member of a collection.
QStringList identityOf(const InstanceRecord& instance) {
    return {instance.problem, instance.format, instance.checksum,
            instance.format.isEmpty() ? instance.fullName() : instance.fullName().section(u'#', 1)};
}

/// For each of `some` a different place in `all` with the same key, or -1.
template <class Entry, class Key>
Items placesAmong(const std::vector<Entry>& some, const std::vector<Entry>& all, Key (*keyOf)(const Entry&)) {
    std::map<Key, Items> unused;
    for (auto place = static_cast<int>(all.size()) - 1; place >= 0; --place) {
        unused[keyOf(all[place])].push_back(place);
    }
    Items places;
    for (const Entry& entry : some) {
        Items& own = unused[keyOf(entry)];
        places.push_back(own.empty() ? -1 : own.back());
        own.resize(own.empty() ? 0 : own.size() - 1);
    }
    return places;
}

QString doubtAboutReference(const InstanceRecord& instance, const RunRecord& run) {
    const double reference = instance.loss(instance.reference);
    const double slack = 1e-6 * std::abs(reference);
    if (instance.loss(run.objective) < reference - slack) {
        return Tr::tr("A run on %1 beats its reference value, %2.")
            .arg(instance.name, displayNumber(instance.reference, 10));
    }
    const bool impossible = !std::isnan(run.bound) && reference + slack < instance.loss(run.bound);
    return impossible ? Tr::tr("The reference value of %1 cannot be reached: no solution is better than %2.")
                            .arg(instance.name, displayNumber(run.bound, 10))
                      : QString();
}

QString noteOnMissingReferences(const BatchResults& results) {
    QStringList names;
    for (const InstanceRecord& instance : results.instances) {
        if (std::isnan(instance.reference)) {
            names << instance.name;
        }
    }
    if (results.design.references.isEmpty() || names.isEmpty()) {
        return {};
    }
    return Tr::tr("No name in %1 matches these instances: %2. Unless their optimum is known, their successes "
                  "are counted "
                  "against the best run.")
        .arg(QFileInfo(results.design.references).fileName(), someOf(names));
}

QString noteOnGreedy(const BatchResults& results) {
    QStringList cases;
    for (int instance = 0; instance < std::ssize(results.instances); ++instance) {
        const InstanceRecord& about = results.instances[instance];
        const auto isWorse = [&about](const RunRecord* run) {
            return about.loss(run->objective) > about.loss(about.greedy) + (1e-9 * std::abs(about.greedy));
        };
        for (int variant = 0; variant < std::ssize(results.variants); ++variant) {
            if (const BatchResults::Runs runs = results.runsOf(instance, variant);
                !runs.empty() && std::ranges::all_of(runs, isWorse)) {
                cases << Tr::tr("%1 on %2").arg(results.variants[variant].label, about.name);
            }
        }
    }
    return cases.isEmpty()
               ? QString()
               : Tr::tr("These are worse than a plain greedy rule in every run, and make weak baselines: %1.")
                     .arg(someOf(cases));
}

} // namespace

InstanceRecord InstanceRecord::of(const LoadedInstance& loaded) {
    const FitnessScale scale = loaded.instance->scale();
    const Quantities facts = loaded.instance->facts();
    InstanceRecord record{.name = loaded.name,
                          .checksum = loaded.checksum,
                          .problem = loaded.problem->id,
                          .format = loaded.source.format,
                          .objectiveName = scale.objectiveName,
                          .minimise = scale.minimise,
                          .size = facts.empty() ? 0 : facts.front().value,
                          .notes = loaded.notes(),
                          .usualName = loaded.usualName,
                          .greedy = loaded.instance->greedyObjective()};
    const DataLanguage english;
    record.storedNotes = loaded.notes();
    return record;
}

Shard Shard::parse(const QString& text) {
    const Shard shard{.index = text.section(u'/', 0, 0).toInt(), .count = text.section(u'/', 1).toInt()};
    if (shard.index < 1 || shard.index > shard.count || shard.count > 100'000) {
        throw InputError(Tr::tr("Expected a shard as I/N, with I from 1 to N and N up to 100000; found %1.")
                             .arg(inQuotes(text)));
    }
    return shard;
}

QStringList BatchResults::variedKeys() const {
    QStringList keys;
    for (const Variant& variant : variants) {
        std::ranges::transform(variant.varied, std::back_inserter(keys), &SettingTexts::value_type::first);
    }
    keys.removeDuplicates();
    return keys;
}

BatchResults::Runs BatchResults::runsOf(int instance, int variant) const {
    Runs runs;
    for (const auto& record : std::span(records).subspan(jobOf(instance, variant, 0), design.runs)) {
        if (record && record->error.isEmpty()) {
            runs.push_back(record.get());
        }
    }
    return runs;
}

BatchResults::Runs BatchResults::runsOf(int instance, int variant, double CurvePoint::* cost) const {
    Runs runs = runsOf(instance, variant);
    std::erase_if(runs, [cost](const RunRecord* run) { return !run->tells(cost); });
    return runs;
}

bool BatchResults::allTell(double CurvePoint::* cost) const {
    return std::ranges::all_of(records,
                               [cost](const auto& record) { return !record || record->tells(cost); });
}

void BatchResults::requireRunnable() const {
    if (imported) {
        throw InputError(Tr::tr("These runs were imported, so they cannot be run again or continued."));
    }
}

Items BatchResults::missingJobs() const {
    Items jobs = firstNumbers(static_cast<int>(records.size()));
    std::erase_if(
        jobs, [this](int job) { return !shard.has(job) || (records[job] && records[job]->error.isEmpty()); });
    return jobs;
}

QString BatchResults::shortcomings() const {
    QStringList sentences{damage};
    if (shard.count > 1) {
        sentences << Tr::tr("This is shard %1 of the batch.").arg(shard.text());
    }
    Items failed = missingJobs();
    if (const auto absent = std::erase_if(failed, [this](int job) { return !records[job]; });
        absent > 0 && !imported) {
        sentences << Tr::tr("Runs still to do: %1. Running it again does only those.").arg(absent);
    }
    if (!failed.empty()) {
        const int job = failed.front();
        sentences << Tr::tr("Runs that failed: %1. The first, %2 on %3: %4")
                         .arg(QString::number(failed.size()), variants[variantOf(job)].label,
                              instances[instanceOf(job)].name, records[job]->error);
    }
    for (const auto& record : records) {
        const InstanceRecord* instance = record ? &instances[instanceOf(record->job)] : nullptr;
        if (const QString doubt = instance == nullptr || std::isnan(instance->reference)
                                      ? QString()
                                      : doubtAboutReference(*instance, *record);
            !doubt.isEmpty()) {
            sentences << doubt;
            break;
        }
    }
    return sentences.join(u' ').trimmed();
}

QString BatchResults::differenceFrom(const BatchResults& other) const {
    if (!std::ranges::equal(variants, other.variants, {}, recipeOf, recipeOf)) {
        const bool hasScript = std::ranges::any_of(
            variants, [](const Variant& variant) { return variant.settings.contains(scriptTextKey); });
        return hasScript
                   ? Tr::tr("the text of a script has changed, or the algorithms or their settings differ")
                   : Tr::tr("the algorithms or their settings differ");
    }
    if (design.seed != other.design.seed) {
        return Tr::tr("the seeds differ");
    }
    if (design.runs != other.design.runs || instances.size() != other.instances.size()) {
        return design.runs != other.design.runs ? Tr::tr("the number of runs differs")
                                                : Tr::tr("the number of instances differs");
    }
    if (const auto changed =
            std::ranges::mismatch(instances, other.instances, {}, identityOf, identityOf).in1;
        changed != instances.end()) {
        return Tr::tr("the instance %1 has changed").arg(changed->name);
    }
    for (std::size_t index = 0; index < instances.size(); ++index) {
        for (const Variant& variant : variants) {
            if (instances[index].revisionOf(variant.algorithm) !=
                other.instances[index].revisionOf(variant.algorithm)) {
                return Tr::
                    tr("%1 behaves differently on %2 in the versions of Evoscope that made them, %3 and %4")
                        .arg(variant.algorithm, instances[index].name, program, other.program);
            }
        }
    }
    return {};
}

QStringList BatchResults::remarks() const {
    QStringList all;
    for (const InstanceRecord& instance : instances) {
        for (const QString& note : instance.notes) {
            all << Tr::tr("%1: %2").arg(instance.name, note);
        }
    }
    all << shortcomings() << noteOnMissingReferences(*this) << noteOnGreedy(*this);
    all.removeAll(QString());
    return all;
}

QString BatchResults::takeOver(const BatchResults& earlier) {
    // The part of this batch that the earlier one covers must be the same as that.
    const Items instancePlaces = placesAmong(earlier.instances, instances, identityOf);
    const Items variantPlaces = placesAmong(earlier.variants, variants, recipeOf);
    BatchResults part{.design = {.runs = std::min(design.runs, earlier.design.runs), .seed = design.seed},
                      .program = program};
    std::ranges::transform(instancePlaces, std::back_inserter(part.instances),
                           [this](int place) { return place < 0 ? InstanceRecord() : instances[place]; });
    std::ranges::transform(variantPlaces, std::back_inserter(part.variants),
                           [this](int place) { return place < 0 ? Variant() : variants[place]; });
    if (QString difference = earlier.differenceFrom(shard.count > 1 ? *this : part); !difference.isEmpty()) {
        return difference;
    }
    for (const auto& record : earlier.records) {
        if (!record || !record->error.isEmpty()) {
            continue;
        }
        const int instance = instancePlaces[earlier.instanceOf(record->job)];
        const int variant = variantPlaces[earlier.variantOf(record->job)];
        RunRecord moved = *record;
        moved.job = jobOf(instance, variant, record->job % earlier.design.runs);
        if (instance != earlier.instanceOf(record->job) || variant != earlier.variantOf(record->job)) {
            QJsonObject run = QJsonDocument::fromJson(moved.line).object();
            run["instance"] = instance + 1;
            run["variant"] = variant + 1;
            moved.line = QJsonDocument(run).toJson(QJsonDocument::Compact);
        }
        records[moved.job] = std::make_shared<const RunRecord>(moved);
    }
    return {};
}

} // namespace evoscope
