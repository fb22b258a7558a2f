#pragma once

#include <QPlainTextEdit>

namespace evoscope {

class LuaHighlighter;

/// Edits Lua, with line numbers, indentation and a marked line.
class CodeEditor final : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit CodeEditor(QWidget* parent = nullptr);

    /// Counted from 1; 0 for none.
    void markLine(int line);
    int markedLine() const { return markedLine_; }
    void goToLine(int line);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void placeGutter();
    void paintGutter();
    void shiftLines(bool deeper);
    void breakLine();

    QWidget* gutter_;
    LuaHighlighter* highlighter_;
    int markedLine_ = 0;
};

} // namespace evoscope
