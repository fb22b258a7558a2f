#pragma once

#include "widgets/population/individuals_figure.h"
#include "widgets/population/population_feed.h"
#include "widgets/results/result_page.h"

#include <QJsonObject>

class QComboBox;
class QSpinBox;

namespace evoscope {

class LevelPicker;

/// The individuals of one run at the cursor, how each was made, and what becomes of them over time.
class PopulationPage final : public ResultPage {
    Q_OBJECT
    Q_PROPERTY(QJsonObject viewState READ viewState WRITE setViewState)

public:
    explicit PopulationPage(QWidget* parent = nullptr);

    void showResults(const Results& results) override;
    bool countsLevels() const override { return true; }
    bool appliesTo(const Experiment& draft) const override;
    void demonstrate(const SettingTexts& view) override;
    /// Through each child of an iteration, and then to the next iteration.
    void walk(int direction) override;
    QStringList figureNames() const override;
    QString figureOnShow() const override;
    PlotView* plotNamed(const QString& name) override;

    /// The run, the individual that is chosen, and how much of its making is shown.
    QJsonObject viewState() const;
    void setViewState(const QJsonObject& state);

protected:
    /// The arrow keys choose a row.
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addControls();
    void redraw();
    void showNothing(const QString& reason);
    PopulationScene scene();
    QString showIndividuals(const PopulationScene& scene);
    void choose(std::int64_t id, int stages);
    /// Null if the generation on show knows nobody of that id.
    std::shared_ptr<const Birth> chosen() const;
    void leaveIteration(int direction);
    /// Turns to the first stage of the first child, or to the last of the last. False if there are no
    /// children.
    bool enterIteration(int direction);

    PlotView* plot_;
    PlotView* birth_;
    QComboBox* view_;
    QSpinBox* run_;
    LevelPicker* picker_ = nullptr;

    Results results_;
    PopulationFeed feed_;
    /// The places of its cities, which take long to find where the file has none.
    std::shared_ptr<const Instance> mapped_;
    std::shared_ptr<const std::vector<QPointF>> map_;
    /// 0 until the user chooses.
    std::int64_t chosenId_ = 0;
    /// 0 for all of them, as after a click.
    int stages_ = 0;
    /// The iteration that a finer step has left, and in which direction.
    std::optional<std::pair<std::int64_t, int>> leaving_;
    int trialId_ = 0;
};

} // namespace evoscope
