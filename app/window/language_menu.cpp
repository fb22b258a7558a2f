#include "app/window/language_menu.h"

#include "core/base/language.h"
#include "core/base/tr.h"

#include <QActionGroup>
#include <QApplication>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QSettings>

namespace evoscope {
namespace {

void offerRestart(QWidget* window) {
    auto* box = new QMessageBox(QMessageBox::Information, Tr::tr("Language"),
                                Tr::tr("The language changes when Evoscope starts again."),
                                QMessageBox::NoButton, window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    const QPushButton* now = box->addButton(Tr::tr("Restart Now"), QMessageBox::AcceptRole);
    box->addButton(Tr::tr("Later"), QMessageBox::RejectRole);
    QObject::connect(now, &QPushButton::clicked, window, [window] {
        window->setProperty(restartProperty, true);
        const bool closed = window->close();
        window->setProperty(restartProperty, false);
        if (closed) {
            // Only once this window has let go of its work, so that the new one takes it up.
            static const QString program = QApplication::applicationFilePath();
            qAddPostRoutine([] { QProcess::startDetached(program, {}); });
            QSettings().sync();
        }
    });
    box->open();
}

} // namespace

void installChosenLanguage() {
    installLanguage(QSettings().value("language").toString());
}

QMenu* languageMenu(QWidget* window) {
    auto* menu = new QMenu(Tr::tr("Lan&guage"), window);
    auto* group = new QActionGroup(menu);
    std::vector<Choice> choices = languages();
    choices.insert(choices.begin(), {{}, Tr::tr("As the System")});
    for (const Choice& choice : choices) {
        QAction* action = menu->addAction(choice.label, window, [window, id = choice.id] {
            if (QSettings().value("language").toString() != id) {
                QSettings().setValue("language", id);
                offerRestart(window);
            }
        });
        action->setObjectName("language-" + choice.id);
        action->setCheckable(true);
        action->setChecked(QSettings().value("language").toString() == choice.id);
        group->addAction(action);
    }
    return menu;
}

} // namespace evoscope
