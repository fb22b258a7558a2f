#pragma once // internal

#include "core/experiment/studies/study.h"
#include "widgets/results/trial.h"

namespace evoscope {

/// How the window draws a study.
struct StudyView {
    /// What is drawn from.
    struct Scene {
        const Findings& findings;
        const StudyRequest& request;
        const Results& results;
    };
    struct Plot {
        Figure figure;
        /// Which of the findings' files has its numbers.
        QString file = "csv";
        std::optional<double> marker;
    };
    struct Drawing {
        /// None while there is nothing to draw.
        std::vector<Plot> plots;
        /// In place of the findings' explanation, if it is not empty.
        QString note;
    };

    QString study;
    /// The object name of its page.
    QString page;
    /// Where the manual explains it.
    QString manual;
    /// The name of each plot, and what it says while it is empty.
    std::vector<std::pair<QString, QString>> plots;
    std::function<Drawing(const Scene&)> draw;
    /// Whether the settings of its test go into the forms.
    bool fillsForms = false;
    /// The experiment that a click at a value of x runs. May be unset.
    std::function<Experiment(const Scene&, double x, bool logarithmic)> experimentAt;
};

/// In the order of the Theory workspace.
std::vector<StudyView> studyViews();

} // namespace evoscope
