#include "core/experiment/batch/batch_design.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"

namespace evoscope {
namespace {

QString withSettings(QString label, const SettingTexts& settings) {
    for (const auto& [key, value] : settings) {
        label += u' ' + key + u'=' + (key == u"operators" ? ownScriptName(value) : value);
    }
    return label;
}

InstanceSource namedSourceOf(const LoadedInstance& loaded) {
    InstanceSource source = loaded.source;
    source.name = loaded.usualName.isEmpty() ? QString() : loaded.name;
    return source;
}

QStringList identityOfEntry(const BatchDesign::Entry& entry) {
    return QStringList{entry.algorithm} +
           (entry.settings.contains("file") ? entry.settings.at("file") : QStringList());
}

/// If an entry of one experiment differs from an earlier one in a single setting, and so continues a sweep,
/// that gets its value too.
bool absorbs(BatchDesign::Entry& sweep, const BatchDesign::Entry& next, const Experiment& experiment) {
    if (sweep.algorithm != next.algorithm || sweep.label != next.label) {
        return false;
    }
    ValueLists both = sweep.settings;
    both.insert(next.settings.begin(), next.settings.end());
    std::erase_if(both, [&](const auto& setting) {
        const QString& key = setting.first;
        return sweep.settings.contains(key) && next.settings.contains(key) &&
               sweep.settings.at(key) == next.settings.at(key);
    });
    if (both.contains("operators") || both.contains("file")) {
        return false; // another script may have other parameters
    }
    if (both.size() != 1) {
        return both.empty();
    }
    const QString key = both.begin()->first;
    Experiment without = experiment;
    without.settings.erase(key);
    const QStringList usual{settingsOf(without).text(key)};
    QStringList values = sweep.settings.contains(key) ? sweep.settings.at(key) : usual;
    values << (next.settings.contains(key) ? next.settings.at(key) : usual);
    if (values.contains(QString())) {
        return false;
    }
    values.removeDuplicates();
    sweep.settings[key] = values;
    return true;
}

} // namespace

bool namesGenerator(const QString& text) {
    return std::ranges::any_of(catalog(), [id = text.section(u':', 0, 0)](const ProblemInfo& problem) {
        return std::ranges::count(problem.generators, id, &GeneratorInfo::id) > 0;
    });
}

QString Variant::labelWithout(const QString& key) const {
    SettingTexts others = varied;
    others.erase(key);
    return withSettings(family, others);
}

BatchDesign BatchDesign::of(const Experiment& experiment) {
    const Settings settings = settingsOf(experiment);
    requireScriptsOnDisk({.settings = settings.texts()});
    BatchDesign design{.instances = {namedSourceOf(experiment.instance)},
                       .algorithms = {Entry{.algorithm = experiment.algorithm}},
                       .runs = settings.integer("runs"),
                       .seed = static_cast<std::uint64_t>(settings.real("seed"))};
    const Parameters common = runParameters();
    for (const auto& [key, value] : settings.texts()) {
        if (const auto shared = std::ranges::find(common, key, &Parameter::key); shared == common.end()) {
            design.algorithms.front().settings[key] = {value};
        } else if (key != u"runs" && key != u"seed" && value != shared->initial) {
            design.settings[key] = {value};
        }
    }
    design.algorithms.front().settings.erase(scriptTextKey);
    return design;
}

BatchDesign BatchDesign::ofSweep(const std::vector<Experiment>& experiments, const QString& key) {
    BatchDesign design = of(experiments.front());
    if (!onSameInstance(experiments.front().instance, experiments.back().instance)) {
        design.instances.clear();
        std::ranges::for_each(experiments, [&design](const Experiment& each) {
            design.instances.push_back(each.instance.source);
        });
        return design;
    }
    if (key == u"operators" || key == u"file") {
        return ofAll(experiments, {});
    }
    ValueLists& own = design.algorithms.front().settings;
    QStringList swept;
    for (const Experiment& experiment : experiments) {
        const BatchDesign single = of(experiment);
        for (const auto& [other, value] : single.algorithms.front().settings) {
            own[other] << value;
            own[other].removeDuplicates();
        }
        swept << settingsOf(experiment).text(key);
    }
    std::erase_if(own, [](const auto& setting) { return setting.second.size() > 1; });
    design.settings.erase(key);
    own[key] = swept;
    design.totalRuns(); // throws if the batch could not run, as with a sweep of the seed
    return design;
}

BatchDesign BatchDesign::ofAll(const std::vector<Experiment>& experiments, const QStringList& labels) {
    BatchDesign design{.instances = {namedSourceOf(experiments.front().instance)},
                       .seed = of(experiments.front()).seed};
    for (const Experiment& experiment : experiments) {
        Entry entry{.algorithm = experiment.algorithm,
                    .label = labels.value(&experiment - experiments.data())};
        for (const auto& [key, value] : chosenSettings(experiment)) {
            entry.settings[key] = {QString(value).replace(u';', u' ')};
        }
        entry.settings.erase("runs");
        entry.settings.erase("seed");
        design.runs = std::max(design.runs, of(experiment).runs);
        if (design.algorithms.empty() || !absorbs(design.algorithms.back(), entry, experiment)) {
            design.algorithms.push_back(entry);
        }
    }
    // A limit that all have is the batch's.
    for (const Parameter& parameter : runParameters()) {
        const auto valuesOf = [&key = parameter.key](const Entry& entry) {
            return entry.settings.contains(key) ? entry.settings.at(key) : QStringList();
        };
        const QStringList values = valuesOf(design.algorithms.front());
        if (!values.isEmpty() &&
            std::ranges::count(design.algorithms, values, valuesOf) == std::ssize(design.algorithms)) {
            design.settings[parameter.key] = values;
            std::ranges::for_each(design.algorithms,
                                  [&parameter](Entry& entry) { entry.settings.erase(parameter.key); });
        }
    }
    return design;
}

std::vector<InstanceSource> BatchDesign::sources() const {
    std::vector<InstanceSource> all;
    for (const InstanceSource& source : instances) {
        if (!namesGenerator(source.text)) {
            all.push_back(source);
            continue;
        }
        ValueLists lists;
        for (const auto& [key, text] : generatorSettings(source.text)) {
            lists[key] = QStringList{text};
        }
        const std::vector<SettingTexts> combinations = combinationsOf(lists);
        for (const SettingTexts& own : combinations) {
            QStringList assignments;
            std::ranges::transform(own, std::back_inserter(assignments), [](const auto& setting) {
                return QString(setting.first + u'=' + setting.second);
            });
            all.emplace_back(source).text = source.text.section(u':', 0, 0) + u':' + assignments.join(u',');
            // Instances that share a name are told apart by their values.
            SettingTexts varied = own;
            std::erase_if(varied, [&](const auto& setting) {
                return combinations.front().at(setting.first) == combinations.back().at(setting.first);
            });
            all.back().name = source.name.isEmpty() ? QString() : withSettings(source.name, varied);
        }
    }
    return all;
}

std::vector<Variant> BatchDesign::variants() const {
    std::vector<Variant> all;
    std::map<QString, int> uses;
    for (const Entry& entry : algorithms) {
        ValueLists lists = entry.settings;
        lists.insert(settings.begin(), settings.end());
        if (lists.contains("runs") || lists.contains("seed")) {
            throw InputError(
                Tr::tr(R"("runs" and "seed" belong to the whole batch, not among its settings.)"));
        }
        const auto isVaried = [&lists](const auto& setting) {
            return lists.at(setting.first).size() > 1 ||
                   lists.at(setting.first).front().trimmed() != setting.second;
        };
        const bool hasTwin = entry.label.isEmpty() &&
                             std::ranges::count(algorithms, identityOfEntry(entry), identityOfEntry) > 1;
        for (const SettingTexts& own : combinationsOf(lists)) {
            SettingTexts varied = own;
            std::erase_if(varied, std::not_fn(isVaried));
            SettingTexts telling = own;
            std::erase_if(telling, [&](const auto& setting) {
                return !hasTwin || isVaried(setting) || !entry.settings.contains(setting.first);
            });
            // A user's algorithm goes by its file.
            const bool goesByFile = entry.label.isEmpty() && own.contains("file");
            if (goesByFile) {
                varied.erase("file");
                telling.erase("file");
            }
            const QString usual = goesByFile ? ownScriptName(own.at("file")) : entry.algorithm;
            const QString family = withSettings(entry.label.isEmpty() ? usual : entry.label, telling);
            const QString label = withSettings(family, varied);
            const int use = ++uses[label];
            telling.insert(varied.begin(), varied.end());
            const QString mark = use == 1 ? QString() : QStringLiteral(" (%1)").arg(use);
            all.push_back({.label = label + mark,
                           .algorithm = entry.algorithm,
                           .settings = own,
                           .varied = varied,
                           .family = family + mark,
                           .given = entry.label,
                           .telling = telling});
        }
    }
    return all;
}

int BatchDesign::totalRuns() const {
    const double total =
        static_cast<double>(sources().size()) * static_cast<double>(variants().size()) * runs;
    if (total > mostRuns) {
        throw InputError(Tr::tr("The batch would have more than %1 runs.").arg(displayNumber(mostRuns)));
    }
    return static_cast<int>(total);
}

} // namespace evoscope
