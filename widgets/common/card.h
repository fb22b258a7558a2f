#pragma once // internal

#include <QPushButton>

#include <functional>

namespace evoscope {

/// A button with a title and a sentence that wrap, and perhaps a picture at their left.
class Card final : public QPushButton {
public:
    using Picture = std::function<void(QPainter&, const QRectF&, const QPalette&)>;

    Card(const QString& name, const QString& title, const QString& sentence, QWidget* parent = nullptr);

    void setSentence(const QString& sentence);
    /// Its room is kept even while it draws nothing.
    void setPicture(Picture picture);
    /// For a choice that is there, but of no use now.
    void setMuted(bool muted);
    /// Whether each word is in its texts or its name.
    bool matches(const QStringList& words) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {}; }
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    bool hitButton(const QPoint& point) const override { return rect().contains(point); }

private:
    QSize pictureSize() const;
    QFont titleFont() const;
    /// Where the title and the sentence stand at a width.
    std::pair<QRect, QRect> textBoxes(int width) const;

    QString title_;
    QString sentence_;
    Picture picture_;
    bool muted_ = false;
};

} // namespace evoscope
