#include "widgets/lessons/welcome_page.h"

#include "core/base/tr.h"
#include "widgets/common/labels.h"
#include "widgets/instances/problem_gallery.h"
#include "widgets/plot/fitted_text.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QSvgRenderer>

namespace evoscope {
namespace {

Card::Picture drawingAt(const QString& path) {
    return [drawing = std::make_shared<QSvgRenderer>(path)](QPainter& painter, const QRectF& area,
                                                            const QPalette&) {
        QRectF box({}, QSizeF(drawing->defaultSize()).scaled(area.size(), Qt::KeepAspectRatio));
        box.moveCenter(area.center());
        drawing->render(&painter, box);
    };
}

QLabel* columnHeading(const QString& title) {
    QLabel* heading = headingLabel(title);
    heading->setFont(scaledFont(heading->font(), 1.3));
    return heading;
}

} // namespace

WelcomePage::WelcomePage(QWidget* parent)
    : ResultPage("welcomePage", Tr::tr("Start"), parent), recent_(new QLabel(this)) {
    auto* ways = new QHBoxLayout;
    ways->setSpacing(8);
    const auto addWay = [&](Card* card, const QString& picture, void (WelcomePage::*request)()) {
        card->setPicture(drawingAt(":/pictures/" + picture + ".svg"));
        connect(card, &Card::clicked, this, request);
        ways->addWidget(card, 1);
    };
    addWay(new Card("welcomeRun", Tr::tr("Run and Watch"),
                    Tr::tr("See a population climb between its proved bounds, then drag a setting.")),
           "level-bounds", &WelcomePage::runRequested);
    addWay(new Card("welcomeOpen", Tr::tr("Open a File"),
                    Tr::tr("An instance, a spreadsheet or saved work. Or drop one here.")),
           "tours", &WelcomePage::openRequested);
    addWay(new Card("welcomeScript", Tr::tr("Write Your Own Function"),
                    Tr::tr("Five lines of Lua are enough for every algorithm here.")),
           "own-function", &WelcomePage::scriptRequested);

    recent_->setObjectName("recentFiles");
    recent_->setWordWrap(true);
    recent_->setTextFormat(Qt::RichText);
    recent_->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    recent_->hide();
    connect(recent_, &QLabel::linkActivated, this,
            [this](const QString& place) { emit fileRequested(QString(paths_.at(place.toInt()))); });

    auto* problems = new ProblemGallery(this);
    connect(problems, &ProblemGallery::chosen, this, &WelcomePage::generatorRequested);

    auto* body = new QWidget(this);
    auto* grid = new QGridLayout(body);
    grid->setContentsMargins(8, 4, 8, 0);
    grid->setHorizontalSpacing(20);
    grid->addLayout(ways, 0, 0, 1, 2);
    grid->addWidget(recent_, 1, 0, 1, 2);
    grid->addWidget(columnHeading(Tr::tr("Lessons")), 2, 0);
    grid->addWidget(columnHeading(Tr::tr("Problems")), 2, 1);
    grid->addWidget(lessonGallery(), 3, 0);
    grid->addWidget(problems, 3, 1);
    grid->setRowStretch(3, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    setBody(body);
    setNote(Tr::tr(
        "New to genetic algorithms? Begin with lesson 1. F11 presents to a room, and F1 opens the manual."));
}

QWidget* WelcomePage::lessonGallery() {
    auto* gallery = new Gallery(42, this);
    int number = 0;
    for (const Lesson& lesson : lessons()) {
        if (!lesson.opensChapter.isEmpty()) {
            gallery->addHeading(lesson.opensChapter);
        }
        auto* card =
            new Card("lesson-" + lesson.id,
                     QStringLiteral("%1. %2").arg(QString::number(++number), lesson.title), lesson.question);
        card->setPicture(drawingAt(lesson.picture()));
        connect(card, &Card::clicked, this, [this, &lesson] { emit lessonRequested(lesson, false); });
        gallery->addCard(card);
    }
    return gallery;
}

void WelcomePage::showRecentFiles(const QStringList& paths) {
    constexpr int mostShown = 6;
    paths_ = paths.mid(0, mostShown);
    QStringList links;
    for (const QString& path : paths_) {
        links << QStringLiteral("<a href='%1'>%2</a>")
                     .arg(QString::number(links.size()), QFileInfo(path).fileName().toHtmlEscaped());
    }
    recent_->setText(Tr::tr("Recent files: %1").arg(links.join(u" &nbsp;·&nbsp; ")));
    recent_->setVisible(!paths_.isEmpty());
}

} // namespace evoscope
