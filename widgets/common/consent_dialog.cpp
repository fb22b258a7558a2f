#include "widgets/common/consent_dialog.h"

#include "core/base/tr.h"

#include <QMessageBox>
#include <QPushButton>

namespace evoscope {

void askToAllow(QWidget* parent, const CommandNotAllowed& refusal, const std::function<void()>& next) {
    const ScriptCommand& command = refusal.command();
    auto* box = new QMessageBox(
        QMessageBox::Warning, Tr::tr("Run a Program?"),
        Tr::tr(
            "%1 wants to run this program:\n\n%2\n\nin the folder %3.\n\nThe program can do anything that "
            "you can do on this computer. Allow it only if you trust the script and the files that it runs.")
            .arg(refusal.script(), command.text(), command.folder),
        QMessageBox::Cancel, parent);
    box->setObjectName("consent");
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    QPushButton* allow = box->addButton(Tr::tr("&Allow until I Quit"), QMessageBox::AcceptRole);
    allow->setObjectName("allowCommand");
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(allow, &QPushButton::clicked, parent, [command, next] {
        allowCommand(command);
        next();
    });
    box->open();
}

} // namespace evoscope
