#pragma once

#include "core/experiment/lessons/lesson.h"
#include "widgets/results/result_page.h"

namespace evoscope {

/// The Start workspace: ways to begin, recent files, the lessons and the problems.
class WelcomePage final : public ResultPage {
    Q_OBJECT

public:
    explicit WelcomePage(QWidget* parent = nullptr);

    Workspace workspace() const override { return Workspace::Start; }
    void showResults(const Results& /*results*/) override {}
    /// The latest first.
    void showRecentFiles(const QStringList& paths);

signals:
    void runRequested();
    void openRequested();
    void scriptRequested();
    void fileRequested(const QString& path);
    void generatorRequested(const evoscope::GeneratorInfo& generator);
    void lessonRequested(const evoscope::Lesson& lesson, bool changed);

private:
    QWidget* lessonGallery();

    QLabel* recent_;
    QStringList paths_;
};

} // namespace evoscope
