#pragma once

#include "core/experiment/batch/batch_results.h"
#include "widgets/common/background_job.h"
#include "widgets/common/number_table.h"
#include "widgets/plot/plot_view.h"

#include <QTabWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace evoscope {

/// The summary, the plots and the tests of a batch. Only the tab in view is worked out, in the background.
class BatchView final : public QTabWidget {
    Q_OBJECT

public:
    explicit BatchView(QWidget* parent = nullptr);

    /// Null for none. `styles` are those of the variants, if they have any already.
    void showResults(std::shared_ptr<const BatchResults> results, Items styles = {});
    /// What to say while there are none.
    void setEmptyReason(const QString& reason) { emptyReason_ = reason; }
    /// Lets the user ask for the runs of a row of the summary.
    void offerRuns();
    /// For results about running times: turns to the plots, which get this name, and has the tests compare
    /// evaluations.
    void beginAtPlots(const QString& name);
    bool isBusy() const { return job_.isBusy(); }
    PlotView& plot() const { return *plot_; }
    /// The value of `compare`.
    QString comparedMeasure() const;

signals:
    void runsRequested(int instance, int variant);

private:
    void addPage(const QString& title, QWidget* body, QLabel* note);
    void offerChoices();
    SettingTexts visibleChoices();
    void refresh();

    NumberTable* summary_;
    PlotView* plot_;
    NumberTable* tests_;
    QComboBox* compare_;
    QLineEdit* curve_;
    QLabel* summaryNote_;
    QLabel* plotNote_;
    QLabel* testsNote_;
    std::map<QString, QComboBox*> choices_;
    Parameters parameters_;
    std::shared_ptr<const BatchResults> results_;
    Items styles_;
    QString emptyReason_;
    BackgroundJob job_;
};

} // namespace evoscope
