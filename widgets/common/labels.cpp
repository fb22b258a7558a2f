#include "widgets/common/labels.h"

#include "core/base/tr.h"

#include <QCoreApplication>
#include <QScrollArea>
#include <QTextDocument>
#include <QToolButton>

namespace evoscope {
namespace {

/// Brings the end of the button's form into view, as far as the button can stay there too.
void scrollToUnfolded(QToolButton& more) {
    for (QWidget* outer = more.parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
        if (auto* scroll = qobject_cast<QScrollArea*>(outer)) {
            const QWidget* form = more.parentWidget();
            scroll->ensureVisible(0, form->mapTo(scroll->widget(), form->rect().bottomLeft()).y(), 0, 0);
            scroll->ensureWidgetVisible(&more, 0, 0);
            return;
        }
        // Each widget lays itself out, and then asks the next one for room.
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
}

} // namespace

QLabel* plainLabel(QWidget* parent, const QString& name) {
    auto* label = new QLabel(parent);
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

QLabel* headingLabel(const QString& title) {
    auto* heading = new QLabel(title);
    QFont bold;
    bold.setBold(true);
    heading->setFont(bold);
    return heading;
}

QToolButton* moreButton(QWidget* parent) {
    auto* more = new QToolButton(parent);
    more->setObjectName("more");
    more->setText(Tr::tr("More"));
    more->setCheckable(true);
    more->setAutoRaise(true);
    more->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    more->setIconSize({9, 9});
    more->setArrowType(Qt::RightArrow);
    more->hide();
    QObject::connect(more, &QToolButton::toggled, more,
                     [more](bool open) { more->setArrowType(open ? Qt::DownArrow : Qt::RightArrow); });
    QObject::connect(more, &QToolButton::clicked, more, [more](bool open) {
        if (open) {
            scrollToUnfolded(*more);
        }
    });
    return more;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

QColor errorColour(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128 ? QColor(0xff8a80) : QColor(0xb3261e);
}

} // namespace evoscope
