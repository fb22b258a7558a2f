#pragma once

#include <QAbstractItemView>
#include <QComboBox>
#include <QWheelEvent>

namespace evoscope {

/// A combo box for a panel that scrolls: the wheel moves the panel and does not change the choice.
class QuietComboBox : public QComboBox {
public:
    explicit QuietComboBox(QWidget* parent) : QComboBox(parent) {
        setFocusPolicy(Qt::StrongFocus);
        setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
        setMinimumContentsLength(6);
    }

    /// The list is as wide as its longest choice, even where the box is not.
    void showPopup() override {
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 30);
        QComboBox::showPopup();
    }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace evoscope
