#include "app/window/recent_files.h"

#include "core/base/text_file.h"
#include "core/base/tr.h"

#include <QFileInfo>
#include <QSettings>

namespace evoscope {
namespace {

QStringList recentPaths() {
    return QSettings().value("recentFiles").toStringList();
}

} // namespace

RecentFiles::RecentFiles(QWidget* parent) : QMenu(Tr::tr("Open &Recent"), parent) {
    rebuild();
}

QStringList RecentFiles::paths() {
    QStringList own = recentPaths();
    own.removeIf([](const QString& path) { return !QFileInfo::exists(pathWithoutMember(path)); });
    return own;
}

void RecentFiles::add(const QString& path) {
    constexpr int most = 10;
    QStringList paths = QStringList{QFileInfo(path).absoluteFilePath()} + recentPaths();
    paths.removeDuplicates();
    store(paths.mid(0, most));
}

void RecentFiles::store(const QStringList& paths) {
    QSettings().setValue("recentFiles", paths);
    // Later, as one of the menu's own actions may be the caller.
    QMetaObject::invokeMethod(this, &RecentFiles::rebuild, Qt::QueuedConnection);
}

void RecentFiles::rebuild() {
    clear();
    for (const QString& path : recentPaths()) {
        const QString shown =
            fontMetrics().elidedText(path, Qt::ElideLeft, 480).replace(u'&', QStringLiteral("&&"));
        addAction(shown, this, [this, path] { emit chosen(path); });
    }
    setEnabled(!isEmpty());
    addSeparator();
    addAction(Tr::tr("&Clear This List"), this, [this] { store({}); });
    emit listChanged();
}

} // namespace evoscope
