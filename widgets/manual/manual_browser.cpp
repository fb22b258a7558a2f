#include "widgets/manual/manual_browser.h"

#include "core/base/language.h"

#include <QFile>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

namespace evoscope {
namespace {

QString resourceText(const QString& path) {
    QFile file(":/manual/" + path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// A translation is shown in the place of its original, so its links lead from there.
QString manualText(const QString& path) {
    const QString translated = QString(path).replace("docs/", "docs/" + languageInUse() + u'/');
    return QFile::exists(":/manual/" + translated) ? resourceText(translated).replace("](../", "](")
                                                   : resourceText(path);
}

} // namespace

ManualBrowser::ManualBrowser(QWidget* parent) : QTextBrowser(parent) {
    document()->setDocumentMargin(16);
    connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& source) {
        finishPage();
        scrollToAnchor(source.fragment());
    });
}

std::vector<ManualBrowser::Page> ManualBrowser::pages() {
    static const QRegularExpression row(QStringLiteral(R"(\n\| \[([^\]]+)\]\(docs/([^)#]+)\))"));
    std::vector<Page> all;
    for (const QRegularExpressionMatch& match : row.globalMatch(manualText("README.md"))) {
        all.push_back({match.captured(2), match.captured(1)});
    }
    return all;
}

QString ManualBrowser::anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(QStringLiteral(R"([^\w\- ])"),
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

void ManualBrowser::turnTo(const QString& place) {
    setSource(QUrl("qrc:/manual/docs/" + place));
}

bool ManualBrowser::findOnward(const QString& words) {
    if (words.isEmpty() || find(words)) {
        return true;
    }
    std::vector<Page> all = pages();
    if (const auto here = std::ranges::find(all, source().fileName(), &Page::file); here != all.end()) {
        std::ranges::rotate(all, here + 1);
    }
    const auto next = std::ranges::find_if(all, [&words](const Page& page) {
        QTextDocument text;
        text.setMarkdown(manualText("docs/" + page.file));
        return !text.find(words).isNull();
    });
    if (next == all.end()) {
        return false;
    }
    turnTo(next->file);
    moveCursor(QTextCursor::Start);
    return find(words);
}

QVariant ManualBrowser::loadResource(int type, const QUrl& name) {
    if (name.path().endsWith(u".md") && name.path().contains(u"/manual/docs/")) {
        return manualText("docs/" + name.fileName());
    }
    QVariant resource = QTextBrowser::loadResource(type, name);
    if (name.path().endsWith(u".py")) {
        return "<pre>" + QString::fromUtf8(resource.toByteArray()).toHtmlEscaped() + "</pre>";
    }
    if (type != QTextDocument::ImageResource) {
        return resource;
    }
    QImage image = QImage::fromData(resource.toByteArray());
    const int room = std::max(viewport()->width() - 60, 300);
    image = image.scaledToWidth(qRound(std::min(image.width(), room) * devicePixelRatioF()),
                                Qt::SmoothTransformation);
    image.setDevicePixelRatio(devicePixelRatioF());
    return image;
}

void ManualBrowser::finishPage() {
    const double line = fontMetrics().height();
    // Links lead to a translated heading by the name of its original.
    QTextDocument original;
    original.setMarkdown(resourceText("docs/" + source().fileName()));
    QStringList originals;
    for (QTextBlock block = original.begin(); block.isValid(); block = block.next()) {
        originals << (block.blockFormat().headingLevel() > 0 ? QStringList{anchorOf(block.text())}
                                                             : QStringList());
    }
    qsizetype headings = 0;
    QTextCursor editing(document());
    editing.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(line);
            format.setBottomMargin(line / 3);
            QTextCharFormat anchor;
            anchor.setAnchor(true);
            anchor.setAnchorNames({originals.value(headings++), anchorOf(block.text())});
            cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(anchor);
        } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setBackground(palette().window());
            format.setNonBreakableLines(false);
        }
        cursor.setBlockFormat(format);
        // Qt's reader of Markdown makes links blue, whatever the palette.
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            if (!range.format.anchorHref().isEmpty()) {
                QTextCharFormat link;
                link.setForeground(palette().link());
                cursor.setPosition(block.position() + range.start);
                cursor.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
                cursor.mergeCharFormat(link);
            }
        }
    }
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(palette().mid());
            format.setCellPadding(line / 4);
            format.setTopMargin(line / 3);
            format.setBottomMargin(line / 3);
            table->setFormat(format);
        }
    }
    editing.endEditBlock();
}

} // namespace evoscope
