#include "app/window/layout_memory.h"

#include <QMainWindow>
#include <QScreen>
#include <QSettings>
#include <QSplitter>

namespace evoscope {

QJsonObject layoutOf(const QMainWindow& window) {
    // A presentation ends with the program.
    if (window.isFullScreen()) {
        return {};
    }
    QJsonObject layout{{"geometry", QString(window.saveGeometry().toBase64())}};
    for (const QSplitter* splitter : window.findChildren<QSplitter*>()) {
        if (!splitter->objectName().isEmpty() && splitter->window() == &window) {
            layout[splitter->objectName()] = QString(splitter->saveState().toBase64());
        }
    }
    return layout;
}

void restoreLayout(QMainWindow& window, const QJsonObject& layout) {
    const auto stateOf = [&layout](const QString& name) {
        return QByteArray::fromBase64(layout[name].toString().toLatin1());
    };
    window.restoreGeometry(stateOf("geometry"));
    for (QSplitter* splitter : window.findChildren<QSplitter*>()) {
        splitter->restoreState(stateOf(splitter->objectName()));
    }
}

void saveLayout(const QMainWindow& window) {
    const QJsonObject layout = layoutOf(window);
    for (const QString& name : layout.keys()) {
        QSettings().setValue("layout/" + name, QByteArray::fromBase64(layout[name].toString().toLatin1()));
    }
}

void restoreLayout(QMainWindow& window) {
    constexpr QSize titleBar(0, 30);
    window.resize(QSize(1360, 800).boundedTo(window.screen()->availableSize() - titleBar));
    QSettings settings;
    settings.beginGroup("layout");
    QJsonObject layout;
    for (const QString& name : settings.childKeys()) {
        layout[name] = QString(settings.value(name).toByteArray().toBase64());
    }
    restoreLayout(window, layout);
}

} // namespace evoscope
