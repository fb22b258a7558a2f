#include "widgets/manual/manual_window.h"

#include "core/base/tr.h"
#include "widgets/manual/manual_browser.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScreen>
#include <QShortcut>
#include <QStyle>
#include <QToolButton>

namespace evoscope {
namespace {

class ManualWindow final : public QWidget {
public:
    explicit ManualWindow(QWidget& owner) : QWidget(&owner, Qt::Window), browser_(new ManualBrowser(this)) {
        setObjectName("manualWindow");
        setWindowTitle(Tr::tr("Evoscope Manual"));
        setAttribute(Qt::WA_DeleteOnClose);
        browser_->setObjectName("manualText");
        auto* tools = new QHBoxLayout;
        tools->addWidget(historyButton(Tr::tr("Back"), QStyle::SP_ArrowBack, QKeySequence::Back,
                                       &QTextBrowser::backward, &QTextBrowser::backwardAvailable));
        tools->addWidget(historyButton(Tr::tr("Forward"), QStyle::SP_ArrowForward, QKeySequence::Forward,
                                       &QTextBrowser::forward, &QTextBrowser::forwardAvailable));
        addSearch(*tools);
        auto* layout = new QGridLayout(this);
        layout->addWidget(contents(), 0, 0, 2, 1);
        layout->addLayout(tools, 0, 1);
        layout->addWidget(browser_, 1, 1);
        layout->setColumnStretch(1, 1);
        new QShortcut(QKeySequence::Cancel, this, this, &QWidget::close);
        new QShortcut(QKeySequence::Close, this, this, &QWidget::close);
        resize(QSize(62 * fontMetrics().height(), 44 * fontMetrics().height())
                   .boundedTo(0.92 * screen()->availableSize()));
        browser_->setFocus();
    }

    ManualBrowser& browser() { return *browser_; }

private:
    QToolButton* historyButton(const QString& name, QStyle::StandardPixmap icon,
                               QKeySequence::StandardKey key, void (QTextBrowser::*go)(),
                               void (QTextBrowser::*available)(bool)) {
        auto* button = new QToolButton(this);
        button->setIcon(style()->standardIcon(icon));
        button->setToolTip(name);
        button->setAccessibleName(name);
        button->setShortcut(key);
        button->setEnabled(false);
        connect(button, &QToolButton::clicked, browser_, go);
        connect(browser_, available, button, &QWidget::setEnabled);
        return button;
    }

    void addSearch(QHBoxLayout& tools) {
        auto* words = new QLineEdit(this);
        words->setObjectName("manualSearch");
        words->setPlaceholderText(Tr::tr("Search all pages. Enter goes to the next place"));
        auto* verdict = new QLabel(this);
        tools.addWidget(words, 1);
        tools.addWidget(verdict);
        connect(words, &QLineEdit::returnPressed, this, [this, words, verdict] {
            verdict->setText(browser_->findOnward(words->text().trimmed()) ? QString() : Tr::tr("Not found"));
        });
        connect(words, &QLineEdit::textChanged, verdict, &QLabel::clear);
        new QShortcut(QKeySequence::Find, this, words, [words] {
            words->setFocus();
            words->selectAll();
        });
    }

    QListWidget* contents() {
        auto* list = new QListWidget(this);
        list->setSpacing(2);
        const std::vector<ManualBrowser::Page> pages = ManualBrowser::pages();
        std::ranges::for_each(pages, [list](const ManualBrowser::Page& page) { list->addItem(page.title); });
        list->setFixedWidth(list->sizeHintForColumn(0) + 30);
        connect(list, &QListWidget::currentRowChanged, this, [this, pages](int row) {
            if (row >= 0) {
                browser_->turnTo(pages[row].file);
            }
        });
        connect(browser_, &QTextBrowser::sourceChanged, list, [list, pages](const QUrl& source) {
            const QSignalBlocker quiet(list);
            list->setCurrentRow(static_cast<int>(
                std::ranges::find(pages, source.fileName(), &ManualBrowser::Page::file) - pages.begin()));
        });
        return list;
    }

    ManualBrowser* browser_;
};

} // namespace

void showManual(QWidget& owner, const QString& place) {
    auto* window =
        dynamic_cast<ManualWindow*>(owner.findChild<QWidget*>("manualWindow", Qt::FindDirectChildrenOnly));
    window = window != nullptr && window->isVisible() ? window : new ManualWindow(owner);
    window->show();
    window->raise();
    window->activateWindow();
    window->browser().turnTo(place);
}

} // namespace evoscope
