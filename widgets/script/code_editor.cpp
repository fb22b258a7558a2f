#include "widgets/script/code_editor.h"

#include "widgets/common/labels.h"
#include "widgets/script/lua_highlighter.h"

#include <QFontDatabase>
#include <QPainter>
#include <QRegularExpression>
#include <QTextBlock>

namespace evoscope {

CodeEditor::CodeEditor(QWidget* parent)
    : QPlainTextEdit(parent), gutter_(new QWidget(this)), highlighter_(new LuaHighlighter(document())) {
    setLineWrapMode(NoWrap);
    setAcceptDrops(false); // a dropped file is the window's to open
    gutter_->installEventFilter(this);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEditor::placeGutter);
    connect(this, &QPlainTextEdit::updateRequest, gutter_, [this] { gutter_->update(); });
    // Only the family is its own, so that its size follows the window's.
    QFont fixed;
    fixed.setFamilies({"DejaVu Sans Mono", QFontDatabase::systemFont(QFontDatabase::FixedFont).family()});
    setFont(fixed);
    highlighter_->setBackground(palette().color(QPalette::Base));
    placeGutter();
}

void CodeEditor::markLine(int line) {
    markedLine_ = std::min(line, blockCount());
    QTextEdit::ExtraSelection mark{.cursor = QTextCursor(document()->findBlockByNumber(markedLine_ - 1))};
    QColor tint = errorColour(palette());
    tint.setAlphaF(0.18F);
    mark.format.setBackground(tint);
    mark.format.setProperty(QTextFormat::FullWidthSelection, true);
    setExtraSelections(markedLine_ > 0 ? QList{mark} : QList<QTextEdit::ExtraSelection>());
    gutter_->update();
}

void CodeEditor::goToLine(int line) {
    setTextCursor(QTextCursor(document()->findBlockByNumber(std::clamp(line, 1, blockCount()) - 1)));
}

void CodeEditor::shiftLines(bool deeper) {
    QTextCursor cursor = textCursor();
    const QTextBlock last =
        document()->findBlock(std::max(cursor.selectionStart(), cursor.selectionEnd() - 1));
    cursor.beginEditBlock();
    for (QTextBlock block = document()->findBlock(cursor.selectionStart());
         block.isValid() && !(last < block); block = block.next()) {
        QTextCursor start(block);
        if (deeper) {
            start.insertText("  ");
        }
        for (int removed = 0; !deeper && removed < 2 && block.text().startsWith(u' '); ++removed) {
            start.deleteChar();
        }
    }
    cursor.endEditBlock();
}

void CodeEditor::breakLine() {
    static const QRegularExpression leadingSpace(QStringLiteral(R"(^\s*)"));
    static const QRegularExpression opensBlock(
        QStringLiteral(R"((\b(do|then|else|repeat)|\bfunction\b[^()]*\([^()]*\)|\{)\s*$)"));
    static const QRegularExpression closesBlock(QStringLiteral(R"(^\s*(end|else|elseif|until)\b)"));
    const auto indentAfter = [](const QString& line) {
        return leadingSpace.match(line).captured() +
               (line.section("--", 0, 0).contains(opensBlock) ? "  " : "");
    };
    // A word that closes a block goes back out, if it still stands where the line above has put it.
    if (const QTextBlock line = textCursor().block();
        !textCursor().hasSelection() && line.text().contains(closesBlock) &&
        leadingSpace.match(line.text()).captured() == indentAfter(line.previous().text())) {
        shiftLines(false);
    }
    insertPlainText(u'\n' + indentAfter(textCursor().block().text().left(textCursor().positionInBlock())));
    ensureCursorVisible();
}

void CodeEditor::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        // NOLINTNEXTLINE(bugprone-parent-virtual-call): Tab is taken, so Esc leads on.
        QWidget::focusNextPrevChild(true);
    } else if (event->key() == Qt::Key_Backtab ||
               (event->key() == Qt::Key_Tab && textCursor().hasSelection())) {
        shiftLines(event->key() == Qt::Key_Tab);
    } else if (event->key() == Qt::Key_Tab) {
        insertPlainText("  ");
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        breakLine();
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

void CodeEditor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
}

void CodeEditor::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        highlighter_->setBackground(palette().color(QPalette::Base));
    } else if (event->type() == QEvent::FontChange) {
        placeGutter();
    }
}

void CodeEditor::placeGutter() {
    const int digit = fontMetrics().horizontalAdvance(u'0');
    const int width = digit * (std::max(2, static_cast<int>(QString::number(blockCount()).size())) + 2);
    setViewportMargins(width, 0, 0, 0);
    setTabStopDistance(4 * digit);
    gutter_->setGeometry(contentsRect().left(), contentsRect().top(), width, contentsRect().height());
}

bool CodeEditor::eventFilter(QObject* watched, QEvent* event) {
    if (watched == gutter_ && event->type() == QEvent::Paint) {
        paintGutter();
        return true;
    }
    return QPlainTextEdit::eventFilter(watched, event);
}

void CodeEditor::paintGutter() {
    QPainter painter(gutter_);
    painter.fillRect(gutter_->rect(), palette().window());
    painter.setFont(font());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF line = blockBoundingGeometry(block).translated(contentOffset());
        if (line.top() > height()) {
            break;
        }
        const int number = block.blockNumber() + 1;
        painter.setPen(number == markedLine_ ? errorColour(palette())
                                             : palette().color(QPalette::PlaceholderText));
        painter.drawText(QRectF(0, line.top(), gutter_->width() - fontMetrics().horizontalAdvance(u'0'),
                                fontMetrics().height()),
                         Qt::AlignRight, QString::number(number));
    }
}

} // namespace evoscope
