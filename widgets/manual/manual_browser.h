#pragma once

#include <QTextBrowser>

namespace evoscope {

/// Shows the pages of docs/, which are among the program's resources.
class ManualBrowser final : public QTextBrowser {
public:
    struct Page {
        /// "window.md"
        QString file;
        QString title;
    };

    explicit ManualBrowser(QWidget* parent = nullptr);

    /// In the order of the README's table.
    static std::vector<Page> pages();
    /// What a link to a heading has after its #.
    static QString anchorOf(const QString& heading);

    /// "window.md", or "window.md#tabs".
    void turnTo(const QString& place);
    /// Selects the next place with these words, on this page or a later one, and round to the first.
    bool findOnward(const QString& words);

    QVariant loadResource(int type, const QUrl& name) override;

private:
    /// Qt gives headings no anchors, and tables no room.
    void finishPage();
};

} // namespace evoscope
