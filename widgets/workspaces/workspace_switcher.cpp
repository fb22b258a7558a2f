#include "widgets/workspaces/workspace_switcher.h"

#include "core/base/tr.h"
#include "widgets/workspaces/workspaces.h"

#include <QActionGroup>
#include <QHBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace evoscope {
namespace {

/// Its text alone, underlined while it is chosen.
class WorkspaceButton final : public QToolButton {
public:
    using QToolButton::QToolButton;

    QSize sizeHint() const override {
        const QFontMetrics metrics(type());
        return {metrics.horizontalAdvance(text()) + (2 * metrics.height()), metrics.height() + 10};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
        if (isChecked()) {
            painter.fillRect(0, height() - 3, width(), 3, accent);
        }
        if (isChecked() || underMouse() || hasFocus()) {
            accent.setAlpha(35);
            painter.fillRect(rect(), accent);
        }
        painter.setFont(type());
        painter.setPen(palette().color(QPalette::WindowText));
        painter.drawText(rect(), Qt::AlignCenter, text());
    }

private:
    QFont type() const {
        QFont own = font();
        own.setBold(true);
        return own;
    }
};

} // namespace

WorkspaceSwitcher::WorkspaceSwitcher(Workspaces& workspaces, QWidget* parent) : QWidget(parent) {
    const std::vector<std::pair<QString, QString>> names{
        {Tr::tr("St&art"), Tr::tr("Lessons, problems and recent files")},
        {Tr::tr("&Watch"), Tr::tr("Several views of a run, on one clock")},
        {Tr::tr("&Compare"), Tr::tr("Summaries, tests and batches")},
        {Tr::tr("&Theory"), Tr::tr("Questions that theory answers")}};
    auto* group = new QActionGroup(this);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    for (const auto& [text, help] : names) {
        const auto index = static_cast<int>(actions().size());
        QAction* action =
            addAction(text, QKeySequence(QStringLiteral("Ctrl+%1").arg(index + 1)), &workspaces,
                      [&workspaces, index] { workspaces.showWorkspace(static_cast<Workspace>(index)); });
        action->setObjectName(QStringLiteral("workspace%1").arg(index + 1));
        action->setToolTip(
            Tr::tr("%1 (%2)").arg(help, action->shortcut().toString(QKeySequence::NativeText)));
        action->setCheckable(true);
        group->addAction(action);
        auto* button = new WorkspaceButton(this);
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        layout->addWidget(button);
    }
    const auto follow = [this, &workspaces] {
        actions().at(static_cast<int>(workspaces.workspace()))->setChecked(true);
    };
    connect(&workspaces, &Workspaces::rearranged, this, follow);
    follow();
}

} // namespace evoscope
