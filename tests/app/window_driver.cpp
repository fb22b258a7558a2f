#include "tests/app/window_driver.h"

#include "app/window/lesson_stage.h"
#include "core/base/tr.h"
#include "tests/support/fixtures.h"
#include "widgets/common/notice_bar.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/results/result_page.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QMenuBar>
#include <QPushButton>
#include <QTest>
#include <QTextBrowser>
#include <QTextDocumentFragment>
#include <QToolButton>

namespace evoscope::test {

double colouredShareOf(const QImage& image) {
    double coloured = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            coloured += image.pixelColor(x, y).saturation() > 60 ? 1 : 0;
        }
    }
    return coloured / std::max(1, image.width() * image.height());
}

void waitUntil(const std::function<bool()>& condition) {
    if (!QTest::qWaitFor(condition, 60000)) {
        throw Error("Waited in vain");
    }
}

WindowDriver::WindowDriver(bool atWelcome) {
    window_.resize(1366, 738);
    window_.show();
    waitUntil([this] { return window_.isActiveWindow(); });
    window_.findChild<QComboBox*>("pace")->setCurrentText(Tr::tr("Full speed"));
    auto* live = window_.findChild<QAction*>("live");
    live->setChecked(true);
    live->trigger();
    if (!atWelcome) {
        showTab("levelsPage");
    }
}

QString WindowDriver::label(const QString& name) {
    const auto& own = widget<QLabel>(name);
    return own.textFormat() == Qt::RichText
               ? QTextDocumentFragment::fromHtml(own.text()).toPlainText().simplified()
               : own.text();
}

QString WindowDriver::notice() const {
    return window_.findChild<NoticeBar*>()->message();
}

bool WindowDriver::isEnabled(const QString& action) const {
    return window_.findChild<QAction*>(action)->isEnabled();
}

void WindowDriver::press(const QString& action) {
    for (QToolButton* button : window_.findChildren<QToolButton*>()) {
        if (button->isVisible() && button->defaultAction() != nullptr &&
            button->defaultAction()->objectName() == action) {
            QTest::mouseClick(button, Qt::LeftButton);
            return;
        }
    }
    auto* inMenu = window_.menuBar()->findChild<QAction*>(action);
    inMenu = inMenu != nullptr ? inMenu : window_.findChild<QAction*>(action);
    if (inMenu == nullptr) {
        throw Error("There is no action " + action);
    }
    inMenu->trigger();
}

void WindowDriver::clickButton(const QString& name) {
    QTest::mouseClick(&widget<QAbstractButton>(name), Qt::LeftButton);
}

void WindowDriver::set(const QString& field, const QString& value) {
    if (auto* box = qobject_cast<QComboBox*>(&widget<QWidget>(field))) {
        const int index = std::max(box->findData(value), box->findText(value));
        if (index < 0) {
            throw Error(field + " has no choice " + value);
        }
        box->setCurrentIndex(index);
    } else {
        auto& line = widget<QLineEdit>(field);
        line.selectAll();
        QTest::keyClick(&line, Qt::Key_Backspace);
        QTest::keyClicks(&line, value);
    }
    QCoreApplication::processEvents();
}

void WindowDriver::showTab(const QString& page) {
    const auto* wanted = window_.findChild<ResultPage*>(page);
    press(QStringLiteral("workspace%1").arg(static_cast<int>(wanted->workspace()) + 1));
    if (wanted->workspace() == Workspace::Watch) {
        // One view at a time has all its parts on show.
        if (!widget<QWidget>("pane1").isAncestorOf(wanted) ||
            widget<QWidget>("pane1").findChild<QWidget*>("fill")->isHidden()) {
            chooseInPane(1, "show-" + page);
        }
        if (window_.findChild<QWidget*>("pane2")->isVisible()) {
            QTest::mouseClick(widget<QWidget>("pane1").findChild<QWidget*>("fill"), Qt::LeftButton);
        }
    } else if (wanted->workspace() != Workspace::Start) {
        clickButton("choose-" + page);
    }
    QCoreApplication::processEvents();
    if (wanted->workspace() == Workspace::Theory) {
        settle();
    }
    if (!wanted->isVisible()) {
        throw Error("The view did not open: " + page);
    }
}

void WindowDriver::chooseInPane(int pane, const QString& action) {
    const auto& own = widget<QWidget>(QStringLiteral("pane%1").arg(pane));
    QTest::mouseClick(own.findChild<QToolButton*>("view"), Qt::LeftButton);
    auto* menu = own.findChild<QMenu*>("views");
    menu->setActiveAction(menu->findChild<QAction*>(action));
    QTest::keyClick(menu, Qt::Key_Return);
    menu->close();
    window_.activateWindow();
    waitUntil([this] { return window_.isActiveWindow(); });
}

QStringList WindowDriver::offeredViews() {
    const Experiment draft = window_.findChild<SetupPanel*>()->experiment();
    QStringList names;
    for (const ResultPage* page : window_.findChildren<ResultPage*>()) {
        if (page->isWanted(draft, session().results()) && page->workspace() != Workspace::Start &&
            page->objectName() != u"batchPage") {
            names << page->objectName();
        }
    }
    names.sort();
    return names;
}

QStringList WindowDriver::viewsOnShow() const {
    QStringList names;
    for (const QString pane : {"pane1", "pane2", "pane3", "pane4"}) {
        if (const auto* page = window_.findChild<QWidget*>(pane)->findChild<ResultPage*>();
            page != nullptr && page->isVisible()) {
            names << page->objectName();
        }
    }
    return names;
}

void WindowDriver::pressAndChoose(const QString& action, const QString& path) {
    press(action);
    choose(path);
}

void WindowDriver::choose(const QString& path) {
    auto& dialog = widget<QFileDialog>({});
    dialog.findChild<QListView*>("listView")->clearSelection();
    dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
    static_cast<QDialog&>(dialog).accept();
}

void WindowDriver::open(const QString& path) {
    pressAndChoose("open", path);
    waitUntil([this] { return label("summary") != "Loading…"; });
}

QByteArray WindowDriver::exported(const QString& action, const QString& path) {
    pressAndChoose(action, path);
    waitUntil([&path] { return QFileInfo::exists(path); });
    return contentOf(path);
}

void WindowDriver::runStudy() {
    auto& button = widget<QPushButton>("study");
    waitUntil([&button] { return button.isEnabled(); });
    QTest::mouseClick(&button, Qt::LeftButton);
    waitUntil([this] { return !session().trials().empty() || !notice().isEmpty(); });
    settle();
}

void WindowDriver::turnLesson(Qt::Key key) {
    QTest::keyClick(&window_, key);
    waitUntil([this] { return window_.findChild<LessonStage*>()->isReady(); });
}

QString WindowDriver::lessonText() {
    return widget<QTextBrowser>("lessonText").toPlainText();
}

void WindowDriver::settle() {
    QCoreApplication::processEvents();
    waitUntil([this] {
        return !window_.livePreview().isBusy() && session().active() == nullptr &&
               !BackgroundJob::anyAtWork();
    });
}

void WindowDriver::run() {
    const std::size_t before = session().trials().size();
    const bool resumes = session().active() != nullptr;
    press("run");
    waitUntil([&] {
        return session().active() == nullptr &&
               (resumes || session().trials().size() > before || !notice().isEmpty());
    });
}

} // namespace evoscope::test
