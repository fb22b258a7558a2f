#include "widgets/common/card.h"

#include <QPainter>

#include <algorithm>

namespace evoscope {
namespace {

constexpr int cardMargin = 8;

} // namespace

Card::Card(const QString& name, const QString& title, const QString& sentence, QWidget* parent)
    : QPushButton(parent), title_(title) {
    setObjectName(name);
    setAccessibleName(title);
    setSentence(sentence);
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::TabFocus);
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void Card::setSentence(const QString& sentence) {
    if (sentence != sentence_) {
        sentence_ = sentence;
        setAccessibleDescription(sentence);
        updateGeometry();
        update();
    }
}

void Card::setPicture(Picture picture) {
    picture_ = std::move(picture);
    update();
}

void Card::setMuted(bool muted) {
    muted_ = muted;
    update();
}

bool Card::matches(const QStringList& words) const {
    const QString all = QStringList{objectName().section(u'-', 1), title_, sentence_}.join(u' ');
    return std::ranges::all_of(
        words, [&all](const QString& word) { return all.contains(word, Qt::CaseInsensitive); });
}

QSize Card::pictureSize() const {
    const int line = fontMetrics().height();
    return picture_ ? QSize(9 * line / 2, 13 * line / 4) : QSize(0, 0);
}

QFont Card::titleFont() const {
    QFont own = font();
    own.setBold(!isCheckable());
    return own;
}

std::pair<QRect, QRect> Card::textBoxes(int width) const {
    const int left = cardMargin + (picture_ ? pictureSize().width() + cardMargin : 0);
    QRect title(left, cardMargin - 2, width - left - cardMargin, 0);
    title.setHeight(QFontMetrics(titleFont()).boundingRect(title, Qt::TextWordWrap, title_).height());
    QRect sentence(left, title.bottom() + 2, title.width(), 0);
    if (!sentence_.isEmpty()) {
        sentence.setHeight(fontMetrics().boundingRect(sentence, Qt::TextWordWrap, sentence_).height());
    }
    return {title, sentence};
}

QSize Card::sizeHint() const {
    return {width(), heightForWidth(width())};
}

int Card::heightForWidth(int width) const {
    return std::max(textBoxes(width).second.bottom() - 1, cardMargin + pictureSize().height()) + cardMargin;
}

void Card::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
    const auto faded = [](QColor colour, int alpha) {
        colour.setAlpha(alpha);
        return colour;
    };
    const QRectF frame = QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5);
    const bool showsFocus = hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange);
    painter.setPen(underMouse() || showsFocus || isChecked() ? accent
                                                             : faded(palette().color(QPalette::Text), 45));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(frame, 5, 5);
    if (isChecked() || isDown()) {
        painter.setBrush(faded(accent, 45));
        painter.drawRoundedRect(frame, 5, 5);
    }
    const auto [title, sentence] = textBoxes(width());
    painter.setFont(titleFont());
    painter.setPen(faded(palette().color(QPalette::Text), muted_ ? 150 : 255));
    painter.drawText(title, Qt::TextWordWrap, title_);
    painter.setFont(font());
    painter.setPen(faded(palette().color(QPalette::Text), muted_ ? 150 : 195));
    painter.drawText(sentence, Qt::TextWordWrap, sentence_);
    if (picture_) {
        picture_(painter, QRectF(QPointF(cardMargin, cardMargin), pictureSize()), palette());
    }
}

} // namespace evoscope
