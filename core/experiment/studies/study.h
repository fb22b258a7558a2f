#pragma once // internal

#include "core/base/quantity.h"
#include "core/base/table.h"
#include "core/base/task.h"
#include "core/experiment/results/trial.h"

#include <QJsonObject>

#include <any>

// A study answers one question of theory about an experiment. The command line and the window both go through
// the same steps: analyse, conclude, run the experiments that the findings ask for, and conclude again.

class QIODevice;

namespace evoscope {

/// What a study has found, in no one's form.
struct Findings {
    /// An experiment that puts the theory to the test.
    struct Test {
        /// For data files.
        QString name;
        Experiment experiment;
        /// The least that the conclusion needs of its runs.
        TheoryScope theory = TheoryScope::None;
    };

    /// A table for people, with its headings first. A plot may stand in for it.
    QString heading;
    std::vector<QStringList> rows;
    Quantities figures;
    QStringList sentences;
    /// How to read the plots.
    QString explanation;
    /// What the user should know of the values that they gave.
    QString caveat;
    /// The values that stand in for parameters left empty.
    SettingTexts assumed;

    std::vector<Test> tests;
    /// Why there are none; empty if that needs no reason.
    QString obstacle;
    /// False while the analysis goes on.
    bool isComplete = true;

    /// All of it for programs. Unset if that is just the figures.
    std::function<QJsonObject()> report;
    struct File {
        std::function<void(QIODevice&)> write;
        QString remark;
    };
    /// By their flags on the command line.
    std::map<QString, File> files;
    /// The study's own plain data, from which plots are drawn.
    std::any detail;
};

struct StudyRequest {
    Experiment base;
    /// Values of the study's parameters.
    SettingTexts given;
    /// Those that have run on the instance, all with frames, and the place of the one that matters most.
    std::vector<Trial> trials;
    std::size_t focus = 0;
    /// 0 for all cores.
    int threads = 0;
    Task task;
    /// Gets a long analysis as it grows. May be unset.
    std::function<void(const Findings&)> onProgress;

    /// Empty if it is not given.
    QString text(const QString& key) const { return given.contains(key) ? given.at(key) : QString(); }
    /// The level nearest to the parameter `threshold`, or else `usual`. The caveat tells if it is not exact.
    int level(const Levels& levels, int usual, Findings& findings) const;
};

/// The functions that work throw InputError and Cancelled.
struct StudyInfo {
    /// Its command.
    QString id;
    QString question;
    /// What the button that runs its tests says, or that starts it; empty for none.
    QString action;
    /// Why the question has no answer for an experiment, or nothing. It is quick.
    std::function<QString(const Experiment&)> obstacle;
    std::function<Parameters(const Experiment&)> parameters;
    /// The work that needs no run.
    std::function<Findings(const StudyRequest&)> analyse;
    /// What that depends on. While it stays the same, concluding again is enough.
    std::function<QString(const StudyRequest&)> subject;
    /// Brings an analysis, or an earlier conclusion, up to date with the request's values and trials.
    std::function<void(const StudyRequest&, Findings&)> conclude;
    /// Set if the analysis is dear, so that it waits to be asked for, and saved work holds it.
    std::function<QJsonObject(const Findings&)> store;
    std::function<std::optional<Findings>(const QJsonObject&)> restore;
};

const std::vector<StudyInfo>& studies();
/// There is such a study.
const StudyInfo& findStudy(const QString& id);

// For those who write one.

/// Why the theory of levels says nothing about an experiment, or nothing.
QString whyNoLevelTheory(const Experiment& experiment);
QString whyNoBitStrings(const Experiment& experiment);
/// A subject: the experiment without its runs, seed and the setting `free`, and the values of these keys.
QString subjectOf(const StudyRequest& request, const QStringList& keys, const QString& free = {});
Findings::File csvFile(Table table);
/// For people, with the headings first.
std::vector<QStringList> displayedRows(const Table& table);

StudyInfo predictionStudy();
StudyInfo matricesStudy();
StudyInfo guaranteeStudy();
StudyInfo versusStudy();
StudyInfo censusStudy();
StudyInfo approximationStudy();

} // namespace evoscope
