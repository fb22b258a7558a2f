#pragma once // internal

#include "widgets/instances/instance_edits.h"
#include "widgets/plot/figure_canvas.h"

#include <QTransform>

namespace evoscope {

/// Lets the mouse change the cities or the graph on a canvas. The map keeps its scale meanwhile.
class MapEditor final : public QObject {
    Q_OBJECT

public:
    /// It watches the canvas for as long as it lives.
    MapEditor(InstanceEdits& edits, FigureCanvas& canvas);

    /// The map as it is now, under a solution if that fits it. `solution` may be null.
    Figure figure(const std::shared_ptr<const Solution>& solution) const;
    /// What the mouse does.
    QString help() const;

signals:
    void selectionChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool isGraph() const { return edits_.rows().form == EditableInstance::Form::Graph; }
    QTransform toPixels() const;
    /// The nearest that is close enough, or -1.
    int rowAt(QPointF pixel) const;
    int edgeAt(QPointF pixel) const;
    /// With no more digits than a pixel tells.
    QPointF placeAt(QPointF pixel) const;
    void press(QPointF pixel);
    void drag(QPointF pixel);
    void release();
    void removeAt(QPointF pixel);
    void select(int row);

    InstanceEdits& edits_;
    FigureCanvas& canvas_;
    /// In the instance's units.
    QRectF frame_;
    int selected_ = -1;
    /// The row under the button that is down, where that went down, and whether it has been added or moved
    /// since.
    int held_ = -1;
    QPointF pressedAt_;
    bool hasChanged_ = false;
};

} // namespace evoscope
