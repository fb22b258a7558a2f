#include "widgets/lessons/welcome_page.h"

#include "core/base/tr.h"
#include "widgets/common/labels.h"

#include <QGridLayout>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QSvgRenderer>

namespace evoscope {
namespace {

/// A lesson's drawing, as high as three lines of text.
class LessonPicture final : public QWidget {
public:
    explicit LessonPicture(const QString& path) : drawing_(path) {
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    }

    QSize sizeHint() const override {
        return drawing_.defaultSize().scaled(1000, 3 * fontMetrics().height(), Qt::KeepAspectRatio);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        drawing_.render(&painter, rect());
    }

private:
    QSvgRenderer drawing_;
};

/// A button with a picture, and two texts that wrap.
class LessonCard final : public QPushButton {
public:
    LessonCard(const Lesson& lesson, int number) {
        const QString title = QStringLiteral("%1. %2").arg(QString::number(number), lesson.title);
        setObjectName("lesson-" + lesson.id);
        setAccessibleName(title);
        setAccessibleDescription(lesson.question);
        setCursor(Qt::PointingHandCursor);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto* parts = new QHBoxLayout(this);
        parts->setContentsMargins(8, 6, 8, 6);
        parts->setSpacing(10);
        parts->addWidget(new LessonPicture(lesson.picture()));
        auto* lines = new QVBoxLayout;
        parts->addLayout(lines, 1);
        lines->setSpacing(2);
        for (QLabel* label : {headingLabel(title), new QLabel(lesson.question)}) {
            label->setWordWrap(true);
            lines->addWidget(label);
        }
        lines->addStretch();
        for (QWidget* part : findChildren<QWidget*>()) {
            part->setAttribute(Qt::WA_TransparentForMouseEvents);
        }
    }

    QSize sizeHint() const override { return layout()->sizeHint(); }
};

} // namespace

WelcomePage::WelcomePage(QWidget* parent) : ResultPage("welcomePage", Tr::tr("Welcome"), parent) {
    constexpr int columns = 3;
    auto* content = new QWidget;
    auto* grid = new QGridLayout(content);
    grid->setSpacing(6);
    QLabel* intro = plainLabel(content);
    intro->setText(Tr::tr("New to genetic algorithms? Begin with lesson 1. Or press Run (F5) to watch one "
                          "between its theoretical bounds, or open a file of your own."));
    grid->addWidget(intro, 0, 0, 1, columns - 1);
    auto* own = new QPushButton(Tr::tr("Write Your Own Function"), content);
    own->setObjectName("welcomeScript");
    connect(own, &QPushButton::clicked, this, &WelcomePage::scriptRequested);
    grid->addWidget(own, 0, columns - 1);
    int number = 0;
    int column = 0;
    for (const Lesson& lesson : lessons()) {
        if (!lesson.opensChapter.isEmpty()) {
            QLabel* heading = headingLabel(lesson.opensChapter);
            heading->setContentsMargins(2, 6, 0, 0);
            grid->addWidget(heading, grid->rowCount(), 0, 1, columns);
            column = 0;
        }
        auto* card = new LessonCard(lesson, ++number);
        connect(card, &QPushButton::clicked, this, [this, &lesson] { emit lessonRequested(lesson, false); });
        grid->addWidget(card, grid->rowCount() - (column == 0 ? 0 : 1), column);
        grid->setColumnStretch(column, 1);
        column = (column + 1) % columns;
    }
    grid->setRowStretch(grid->rowCount(), 1);
    auto* scroll = new QScrollArea(this);
    scroll->setWidget(content);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->viewport()->setAutoFillBackground(false);
    content->setAutoFillBackground(false);
    setBody(scroll);
    setNote(
        Tr::tr("A lesson takes a few seconds. F11 is for presenting it to a room, and F1 opens the manual."));
}

} // namespace evoscope
