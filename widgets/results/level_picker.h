#pragma once

#include "core/experiment/setup/protocol.h"
#include "widgets/plot/plot_view.h"

#include <QLineEdit>

namespace evoscope {

/// The field in which the user names the levels to plot, by threshold or gap. It keeps what was typed for
/// each instance.
class LevelPicker final : public QLineEdit {
    Q_OBJECT
    Q_PROPERTY(QJsonObject viewState READ viewState WRITE setViewState)

public:
    /// It puts itself, with a label, among the plot's controls.
    explicit LevelPicker(PlotView& plot);

    /// `about` is null for no instance. `suggested` are thresholds that stand in while the field is empty.
    void offer(const std::shared_ptr<const Protocol>& about, std::vector<double> suggested);
    /// The text is for whatever instance comes next.
    void reset(const QString& text);
    /// Those typed, or else the suggested ones. An instance has been offered.
    Levels levels() const;
    bool hasGaps() const { return text().contains(u'%'); }
    /// Why the levels are not all that was typed, or empty.
    QString remark() const;
    void toggle(double threshold);

    QJsonObject viewState() const { return typed_; }
    void setViewState(const QJsonObject& state);

signals:
    void levelsEdited();

private:
    std::shared_ptr<const Protocol> about_;
    std::vector<double> suggested_;
    /// By viewKeyOf().
    QJsonObject typed_;
    QString key_;
};

} // namespace evoscope
