#pragma once // internal

#include "widgets/forms/slider_scale.h"

#include <QSlider>

class QLineEdit;

namespace evoscope {

/// A slider that works a field. The text is the value, and the slider follows what is typed.
class NumberSlider final : public QSlider {
public:
    NumberSlider(const SliderScale& scale, QLineEdit& line, QWidget* parent);

    void setScale(const SliderScale& scale);
    /// To the field's text or, if that is empty, to the one in grey.
    void follow();

protected:
    /// A click anywhere takes the handle there, and drags it.
    void mousePressEvent(QMouseEvent* event) override;
    /// An arrow key goes to the next value that differs.
    void keyPressEvent(QKeyEvent* event) override;
    /// The wheel scrolls the form.
    void wheelEvent(QWheelEvent* event) override;

private:
    SliderScale scale_;
    QLineEdit& line_;
    bool isWriting_ = false;
};

} // namespace evoscope
