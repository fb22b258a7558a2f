#include "widgets/lessons/welcome_page.h"

#include "core/base/tr.h"
#include "widgets/common/labels.h"

#include <QGridLayout>
#include <QPushButton>
#include <QScrollArea>

namespace evoscope {
namespace {

/// A button whose two texts wrap.
class LessonCard final : public QPushButton {
public:
    LessonCard(const QString& title, const QString& question) {
        setAccessibleName(title);
        setAccessibleDescription(question);
        setCursor(Qt::PointingHandCursor);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto* lines = new QVBoxLayout(this);
        lines->setContentsMargins(10, 6, 10, 6);
        lines->setSpacing(2);
        for (QLabel* label : {headingLabel(title), new QLabel(question)}) {
            label->setWordWrap(true);
            label->setAttribute(Qt::WA_TransparentForMouseEvents);
            lines->addWidget(label);
        }
        lines->addStretch();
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
    intro->setText(Tr::tr("Press Run (F5) to watch a genetic algorithm between its theoretical bounds, open "
                          "an instance of your own, or choose a lesson."));
    grid->addWidget(intro, 0, 0, 1, columns - 1);
    auto* own = new QPushButton(Tr::tr("Write Your Own Function"), content);
    own->setObjectName("welcomeScript");
    connect(own, &QPushButton::clicked, this, &WelcomePage::scriptRequested);
    grid->addWidget(own, 0, columns - 1);
    int place = 0;
    for (const Lesson& lesson : lessons()) {
        auto* card = new LessonCard(QStringLiteral("%1. %2").arg(QString::number(place + 1), lesson.title),
                                    lesson.question);
        card->setObjectName("lesson-" + lesson.id);
        connect(card, &QPushButton::clicked, this, [this, &lesson] { emit lessonRequested(lesson, false); });
        grid->addWidget(card, 1 + (place / columns), place % columns);
        grid->setRowStretch(1 + (place / columns), 1);
        grid->setColumnStretch(place++ % columns, 1);
    }
    auto* scroll = new QScrollArea(this);
    scroll->setWidget(content);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->viewport()->setAutoFillBackground(false);
    content->setAutoFillBackground(false);
    setBody(scroll);
    setNote(Tr::tr("A lesson takes a few seconds. F11 is for presenting it to a room."));
}

} // namespace evoscope
