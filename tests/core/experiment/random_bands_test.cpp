#include "core/base/output_file.h"
#include "core/experiment/results/level_track.h"
#include "core/experiment/setup/catalog.h"
#include "core/theory/matrix_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QTemporaryDir>

namespace evoscope::test {
namespace {

constexpr int runsOfDraw = 300;

/// Draws experiments that the theory covers, from what the catalog says of their settings.
class ExperimentDraw {
public:
    ExperimentDraw(std::uint64_t seed, QString matrixFile)
        : random_(seed), matrixFile_(std::move(matrixFile)) {}

    Experiment next() {
        const QString text = any({"onemax:n=1",
                                  "onemax:n=3",
                                  "onemax:n=7",
                                  "onemax:n=10",
                                  "onemax:n=5,rescale=square",
                                  "onemax:n=6,target=random",
                                  "triangles:k=3",
                                  "balas:n=6",
                                  "leading-ones:n=4",
                                  "jump:n=6,k=2",
                                  "twomax:n=5",
                                  "cliff:n=6,k=2",
                                  "plateau:n=6",
                                  "needle:n=3",
                                  "trap:n=4",
                                  "nk:n=5",
                                  "labs:n=5",
                                  "max-sat:n=6",
                                  "max-cut:n=6,density=0.6",
                                  "qubo:n=5,density=0.7",
                                  "knapsack:n=6",
                                  "vertex-cover:n=6,density=0.5",
                                  "script:n=5"});
        Experiment experiment{.instance = loadInstance({.text = text})};
        std::vector<const AlgorithmInfo*> covered;
        for (const AlgorithmInfo& algorithm : experiment.instance.problem->algorithms) {
            if (std::ranges::count(algorithm.parameters, "bounds", &Parameter::key) > 0) {
                covered.push_back(&algorithm);
            }
        }
        const AlgorithmInfo& algorithm = *covered[random_.below(static_cast<int>(covered.size()))];
        experiment.algorithm = algorithm.id;
        experiment.settings = settingsFor(algorithm);
        addLimits(experiment);
        addLevels(experiment);
        addSource(experiment, text.startsWith(u"onemax") && !text.contains(u','));
        return experiment;
    }

private:
    QString any(const QStringList& choices) {
        return choices[random_.below(static_cast<int>(choices.size()))];
    }

    SettingTexts settingsFor(const AlgorithmInfo& algorithm) {
        const std::map<QString, QStringList> pools{
            {"encoding", {"binary"}},
            {"population", {"2", "3", "4", "6"}},
            {"tournament", {"1", "1", "2", "5"}},
            {"selection", {"tournament", "tournament", "distinct-tournament", "ranking", "truncation"}},
            {"pressure", {"1", "1.3", "2"}},
            {"selected-share", {"1e-6", "0.5", "1"}},
            {"elitism", {"0", "0", "1"}},
            {"offspring", {"6", "7"}},
            {"start-sample", {"1", "9"}},
            {"mutation-rate", {"0", "1e-9", "0.02", "1/n", "0.4", "0.9", "1"}}};
        SettingTexts settings;
        for (const Parameter& parameter : algorithm.parameters) {
            if (parameter.hidden) {
                continue;
            }
            if (pools.contains(parameter.key)) {
                settings[parameter.key] = any(pools.at(parameter.key));
            } else if (QStringList{"mutation", "init", "survival"}.contains(parameter.key)) {
                settings[parameter.key] = any(idsOf(parameter.choices).split(", "));
            }
        }
        if (settings.contains("mutation") && settings["mutation"] == u"heavy-tailed") {
            settings.erase("mutation-rate");
        }
        if (algorithm.id != u"steady-ga" && settings.contains("population") && random_.chance(0.2)) {
            settings["population"] = "1";
            settings.erase("elitism");
        }
        return settings;
    }

    void addLimits(Experiment& experiment) {
        SettingTexts& settings = experiment.settings;
        settings["runs"] = QString::number(runsOfDraw);
        settings["seed"] = QString::number(random_.below(1'000'000));
        settings["iterations"] = any({"3", "12", "40"});
        if (random_.chance(0.5)) {
            settings["evaluations"] = QString::number(10 + random_.below(8));
        } else if (random_.chance(0.2)) {
            settings["stagnation"] = "5";
        } else if (experiment.algorithm == u"ga" && experiment.instance.name == u"onemax:n=1") {
            // A large population that drifts, and whose share and presence stand still at first.
            settings = {{"runs", settings["runs"]},
                        {"population", "60"},
                        {"tournament", "1"},
                        {"mutation-rate", "1e-9"},
                        {"iterations", "150"}};
        }
        if (random_.chance(0.25) && settings["population"] != u"60") {
            settings["restart"] = any({"periodic", "stagnation"});
            settings["restart-after"] = any({"1", "2", "6"});
        }
        std::erase_if(settings, [](const auto& setting) { return setting.second.isEmpty(); });
    }

    void addLevels(Experiment& experiment) {
        SettingTexts& settings = experiment.settings;
        const auto plain = prepare(experiment, TheoryScope::None);
        if (const Levels& own = plain->levels; random_.chance(0.5) && own.count() > 0) {
            const double towardsWorse = own.fall() ? 0.5 : -0.5;
            const double shift = random_.chance(0.5) ? towardsWorse : 0;
            const double share = random_.chance(0.5) ? 1 : 0.4;
            QStringList typed;
            for (int level = 1; level <= own.count(); ++level) {
                if (level == own.count() || random_.chance(share)) {
                    typed << plainNumber(own.threshold(level) + shift);
                }
            }
            settings["levels"] = typed.join(u',');
        }
        if (random_.chance(0.15) && plain->levels.count() > 1) {
            settings["target"] =
                plainNumber(plain->scale.objectiveOf(plain->levels.fitness(plain->levels.count() - 1)));
            std::erase_if(settings, [](const auto& setting) {
                return setting.first == u"target" && !parseNumber(setting.second);
            });
        }
    }

    void addSource(Experiment& experiment, bool countsOnes) {
        SettingTexts& settings = experiment.settings;
        settings["bounds"] = any({"auto", "enumerate", "enumerate", "file", "blocks"});
        if (settings["bounds"] == u"file") {
            settings["bounds"] = "enumerate";
            const auto exact = prepare(experiment, TheoryScope::Band);
            saveFile(matrixFile_,
                     [&exact](QIODevice& device) { writeMatrices(device, *exact->theory.model); });
            settings["bounds"] = "file";
            settings["matrices"] = matrixFile_;
        } else if (settings["bounds"] == u"blocks") {
            settings["bounds"] = "auto";
            const auto plain = prepare(experiment, TheoryScope::None);
            const bool fits =
                countsOnes && !settings.contains("levels") && plain->settings.text("mutation") == u"bitwise";
            const double rate = fits ? plain->settings.rate("mutation-rate", plain->levels.count()) : 0;
            settings["bounds"] = fits ? "blocks" : "auto";
            if (fits) {
                settings["block-keep"] = plainNumber(1 - rate);
                settings["block-gain"] = plainNumber(rate);
            }
        }
    }

    Random random_;
    QString matrixFile_;
};

/// The last iteration that every run has certainly made whole, without a restart.
std::int64_t lastOrdinaryIteration(const Snapshot& outcome) {
    const RunLimits& limits = outcome.about().limits;
    std::int64_t last = std::min(limits.restartPeriod, limits.restartStagnation);
    for (const RunResult& run : outcome.runs) {
        last = std::min(last, run.iterations);
    }
    return last;
}

bool liesBetween(double lower, double value, double upper) {
    return !(value < lower - samplingError(lower, runsOfDraw)) &&
           !(value > upper + samplingError(upper, runsOfDraw));
}

/// Empty if all is well at this threshold. What was measured is taken from the populations themselves.
QString faultAtThreshold(const Snapshot& outcome, double threshold, bool isRecorded) {
    const LevelTrack track(outcome, threshold);
    for (const auto& frame : outcome.frames) {
        const LevelSums sums = frame->spread->sumsAt(outcome.about().levels.fitnessAt(threshold));
        const double share = sums.share(frame->spread->individuals);
        const LevelBounds bounds = track.boundsAt(*frame);
        const bool isDue = isRecorded && frame->iteration <= lastOrdinaryIteration(outcome);
        const bool isMissing =
            isDue &&
            (std::isnan(bounds.lower + bounds.presentLower) ||
             (outcome.about().coverage.model->upper && std::isnan(bounds.upper + bounds.presentUpper)));
        if (isMissing || track.measuredAt(*frame).mean != share ||
            !liesBetween(bounds.lower, share, bounds.upper) ||
            !liesBetween(bounds.presentLower, 1.0 * sums.present / runsOfDraw, bounds.presentUpper)) {
            return QStringLiteral("threshold %1, iteration %2: share %3 in %4 to %5, presence %6 in %7 to %8")
                .arg(threshold)
                .arg(frame->iteration)
                .arg(share)
                .arg(bounds.lower)
                .arg(bounds.upper)
                .arg(1.0 * sums.present / runsOfDraw)
                .arg(bounds.presentLower)
                .arg(bounds.presentUpper);
        }
    }
    return {};
}

} // namespace

class RandomBandsTest : public QObject {
    Q_OBJECT

private slots:
    /// The tolerance is samplingError's: 4.5 deviations at the most that a share can vary.
    void noMeanLeavesItsBand() {
        const QTemporaryDir folder;
        ExperimentDraw draw(25, folder.filePath("matrices.csv"));
        std::map<QString, int> sources;
        QStringList faults;
        for (int trial = 0; trial < 1500; ++trial) {
            const Experiment experiment = draw.next();
            const auto outcome =
                runToEnd(experiment, {.threads = 1,
                                      .theory = TheoryScope::Band + TheoryScope::Bounds + TheoryScope::Brief,
                                      .recording = {.full = true}});
            QString name = experiment.instance.name + u' ' + experiment.algorithm;
            for (const auto& [key, text] : experiment.settings) {
                name += u' ' + key + u'=' + text;
            }
            QVERIFY2(outcome->about().coverage.bandLower, qPrintable(name));
            ++sources[experiment.settings.at("bounds")];
            QStringList own;
            for (const double threshold : outcome->about().levels.thresholds()) {
                own << faultAtThreshold(*outcome, threshold, true)
                    << faultAtThreshold(*outcome, threshold + 0.5, false);
            }
            own.removeAll(QString());
            faults << (own.isEmpty() ? QStringList() : QStringList{name + ": " + own.front()});
        }
        std::ranges::for_each(faults, [](const QString& fault) { qWarning("%s", qPrintable(fault)); });
        QVERIFY(faults.isEmpty());
        QVERIFY(sources.size() == 4 && sources["blocks"] >= 5);
    }
};

const bool randomBandsTestAdded = addSuite<RandomBandsTest>();

} // namespace evoscope::test

#include "random_bands_test.moc"
