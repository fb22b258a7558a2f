#include "app/window/appearance.h"

#include "core/base/parameter.h"
#include "core/base/tr.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>

namespace evoscope {
namespace {

/// Fusion, whose empty check boxes would vanish on a dark palette, with an outline around them.
class OwnStyle final : public QProxyStyle {
public:
    OwnStyle() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox) {
            painter->save();
            painter->setPen(option->palette.color(QPalette::PlaceholderText));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

QPalette ownPalette(bool dark) {
    const QColor window = dark ? 0x2d3034 : 0xf1f1f1;
    const QColor text = dark ? 0xe8e8e8 : 0x1c1c1c;
    QPalette palette(dark ? QColor(0x3c4045) : window, window);
    palette.setColor(QPalette::Base, dark ? 0x1d1f22 : 0xffffff);
    palette.setColor(QPalette::AlternateBase, dark ? 0x26282c : 0xf6f6f6);
    palette.setColor(QPalette::Highlight, dark ? 0x2f6ea5 : 0x2a76b5);
    palette.setColor(QPalette::Link, dark ? 0x8ab8f0 : 0x1a5fa8);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, dark ? 0xa0a4a8 : 0x686868);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, dark ? 0x787c80 : 0xa8a8a8);
    }
    return palette;
}

void applyTheme(const QString& id) {
    static const QString systemStyle = QApplication::style()->name();
    const bool own = id == u"light" || id == u"dark";
    // Only Fusion follows a palette throughout.
    QApplication::setStyle(own ? new OwnStyle : new QProxyStyle(systemStyle));
    QApplication::setPalette(own ? ownPalette(id == u"dark") : QPalette());
}

} // namespace

void addThemeActions(QMenu& menu) {
    const QString remembered = QSettings().value("theme", "system").toString();
    auto* group = new QActionGroup(&menu);
    for (const Choice& theme : {Choice{"system", Tr::tr("&System Colours")},
                                Choice{"light", Tr::tr("&Light")}, Choice{"dark", Tr::tr("&Dark")}}) {
        QAction* action = menu.addAction(theme.label, &menu, [id = theme.id] {
            QSettings().setValue("theme", id);
            applyTheme(id);
        });
        action->setObjectName(theme.id + "Theme");
        action->setCheckable(true);
        action->setChecked(theme.id == remembered);
        group->addAction(action);
    }
    applyTheme(remembered);
}

} // namespace evoscope
