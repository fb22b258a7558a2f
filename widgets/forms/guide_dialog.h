#pragma once

#include "core/base/delimited_text.h"
#include "core/experiment/setup/instance_source.h"
#include "widgets/common/background_job.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QTableWidget;

namespace evoscope {

class ParameterForm;

/// Shows the first rows of a file, and lets the user say what it is and which column is which.
class GuideDialog final : public QDialog {
    Q_OBJECT

public:
    /// It starts from the problem and format of `source`, or else from the likeliest.
    GuideDialog(QWidget* parent, std::shared_ptr<const TextFile> file, InstanceSource source);

signals:
    void chosen(const evoscope::LoadedInstance& instance);

private:
    struct Reading {
        const ProblemInfo* problem;
        const FormatInfo* format;
    };

    void listReadings();
    void fillPreview();
    void showReading();
    /// The file is read in the background, and may be opened once that succeeds.
    void tryReading();
    void showVerdict(const QString& text, bool isFault);

    std::shared_ptr<const TextFile> file_;
    InstanceSource source_;
    DelimitedText start_;
    std::vector<Reading> readings_;
    QComboBox* reading_;
    QTableWidget* preview_;
    QList<QComboBox*> columns_;
    ParameterForm* values_;
    QLabel* verdict_;
    QPushButton* open_ = nullptr;
    LoadedInstance read_;
    BackgroundJob job_;
};

} // namespace evoscope
