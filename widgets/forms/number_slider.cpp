#include "widgets/forms/number_slider.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QStyle>
#include <QStyleOptionSlider>

namespace evoscope {

NumberSlider::NumberSlider(const SliderScale& scale, QLineEdit& line, QWidget* parent)
    : QSlider(Qt::Horizontal, parent), scale_(scale), line_(line) {
    setObjectName(line.objectName() + "-slider");
    setRange(0, SliderScale::lastPlace);
    setPageStep(SliderScale::lastPlace / 10);
    setFocusPolicy(Qt::ClickFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(this, &QSlider::valueChanged, this, [this](int place) {
        const QScopedValueRollback writing(isWriting_, true);
        if (const QString text = scale_.textAt(place); text != line_.text()) {
            line_.setText(text);
        }
    });
    connect(&line, &QLineEdit::textChanged, this, &NumberSlider::follow);
    follow();
}

void NumberSlider::setScale(const SliderScale& scale) {
    scale_ = scale;
    follow();
}

void NumberSlider::follow() {
    if (!isWriting_ && !isSliderDown()) {
        const QSignalBlocker quiet(this);
        const QString text = line_.text().isEmpty() ? line_.placeholderText() : line_.text();
        setValue(scale_.placeOf(text.trimmed().replace(u',', u'.')).value_or(0));
    }
}

void NumberSlider::mousePressEvent(QMouseEvent* event) {
    QStyleOptionSlider option;
    initStyleOption(&option);
    const QRect handle = style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this);
    if (event->button() == Qt::LeftButton && !handle.contains(event->pos())) {
        setValue(QStyle::sliderValueFromPosition(0, maximum(), event->pos().x() - (handle.width() / 2),
                                                 width() - handle.width()));
    }
    QSlider::mousePressEvent(event);
}

void NumberSlider::keyPressEvent(QKeyEvent* event) {
    const QString before = line_.text();
    for (int last = -1; line_.text() == before && std::exchange(last, value()) != value();) {
        QSlider::keyPressEvent(event);
    }
}

void NumberSlider::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

} // namespace evoscope
