#pragma once

#include <QMenu>

namespace evoscope {

/// The menu of files opened lately, remembered between starts.
class RecentFiles final : public QMenu {
    Q_OBJECT

public:
    explicit RecentFiles(QWidget* parent);

    void add(const QString& path);
    /// Those that are still there, the latest first.
    static QStringList paths();

signals:
    void chosen(const QString& path);
    void listChanged();

private:
    void store(const QStringList& paths);
    void rebuild();
};

} // namespace evoscope
