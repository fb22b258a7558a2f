#pragma once // internal

#include <QFont>
#include <QPointF>
#include <QString>

#include <vector>

class QPainter;

namespace evoscope {

/// A line of plain text that may end in a formula, whose powers, n^2 or n^(k + 1), are set as superscripts.
class FormulaText {
public:
    FormulaText(const QString& text, const QString& formula, const QFont& font);

    double width() const;
    /// From the middle of its left edge, in the painter's pen.
    void paint(QPainter& painter, QPointF start) const;

private:
    struct Piece {
        QString text;
        bool isRaised = false;
    };

    QFont fontOf(const Piece& piece) const;

    QFont font_;
    std::vector<Piece> pieces_;
};

} // namespace evoscope
