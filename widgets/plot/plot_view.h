#pragma once

#include "widgets/plot/figure_canvas.h"

#include <QIODevice>

#include <cstdint>

class QGridLayout;
class QHBoxLayout;
class QMenu;

#include <QJsonObject>

namespace evoscope {

/// The numbers behind a figure.
struct PlotData {
    std::function<void(QIODevice&)> writeCsv;
    /// What to tell the user who exports them, such as that the rows are thinned.
    QString remark;
    /// For a plot of levels: the table that has its band too.
    std::function<void(QIODevice&)> writeBandCsv;
};

enum class ExportFormat : std::uint8_t { Png, Svg, Pdf, Csv, Clipboard, BandCsv, Animation };

/// The actions that export a plot, added to a menu. Each calls `request`.
void addExportActions(QMenu& menu, const std::function<void(ExportFormat)>& request);

/// A figure with its tools: logarithmic scales, zoom reset and an export menu.
class PlotView final : public QWidget {
    Q_OBJECT
    Q_PROPERTY(QJsonObject viewState READ viewState WRITE setViewState)

public:
    /// `name` is the object's name and the default name of exported files.
    explicit PlotView(const QString& name, QWidget* parent = nullptr);

    void setContent(Figure figure, PlotData csv = {});
    FigureCanvas& canvas() const { return *canvas_; }
    const PlotData& plotData() const { return data_; }
    /// Begins the tool row with a widget, which it takes over.
    void setHead(QWidget* head);
    /// Puts a control in the tool row. Where that is too narrow, the controls get a row of their own or, in a
    /// small plot, wait for more room.
    void addControl(QWidget* control, int stretch = 0);

    /// The viewpoint. One that is set while there is no figure waits for the next.
    QJsonObject viewState() const;
    void setViewState(const QJsonObject& state);

signals:
    void exportRequested(evoscope::PlotView* plot, evoscope::ExportFormat format);

protected:
    bool event(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    QAction* addTool(const QString& name, const QString& text, const QString& toolTip);
    void fitTools();
    void orderTabs();
    void applyScales();
    void updateTools();

    FigureCanvas* canvas_;
    QGridLayout* grid_;
    QHBoxLayout* head_;
    QWidget* controls_;
    QWidget* tools_;
    int rowOfControls_ = 0;
    QAction* resetZoom_;
    QAction* logX_;
    QAction* logY_;
    QAction* export_;
    QMenu* exportMenu_;
    QAction* exportBand_;
    PlotData data_;
    std::optional<Viewpoint> awaited_;
    /// Whether the user has switched the horizontal scale, and what the last figure preferred.
    bool scaleChosen_ = false;
    bool prefersLog_ = false;
    bool prefersLogY_ = false;
};

} // namespace evoscope
