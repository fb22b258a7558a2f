#include "widgets/common/file_dialogs.h"

#include <QFileDialog>
#include <QSettings>

namespace evoscope {
namespace {

QFileDialog* newFileDialog(QWidget* parent, const QString& title, const QString& folderKey,
                           const std::function<void(const QStringList&)>& chosen) {
    auto* dialog = new QFileDialog(parent, title, QSettings().value(folderKey).toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::filesSelected, parent,
                     [folderKey, chosen](const QStringList& paths) {
                         QSettings().setValue(folderKey, QFileInfo(paths.front()).absolutePath());
                         chosen(paths);
                     });
    return dialog;
}

} // namespace

void askFileToOpen(QWidget* parent, const QString& title, const std::function<void(const QString&)>& chosen) {
    QFileDialog* dialog = newFileDialog(parent, title, "openFolder",
                                        [chosen](const QStringList& paths) { chosen(paths.front()); });
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void askFilesToOpen(QWidget* parent, const QString& title,
                    const std::function<void(const QStringList&)>& chosen) {
    QFileDialog* dialog = newFileDialog(parent, title, "openFolder", chosen);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->open();
}

void askFolderToOpen(QWidget* parent, const QString& title,
                     const std::function<void(const QString&)>& chosen) {
    QFileDialog* dialog = newFileDialog(parent, title, "openFolder",
                                        [chosen](const QStringList& paths) { chosen(paths.front()); });
    dialog->setFileMode(QFileDialog::Directory);
    dialog->open();
}

void askFileToSave(QWidget* parent, const QString& title, const QString& fileName, const QString& kind,
                   const std::function<void(const QString&)>& chosen, ExistingFile existing) {
    QFileDialog* dialog = newFileDialog(parent, title, "saveFolder",
                                        [chosen](const QStringList& paths) { chosen(paths.front()); });
    const QString suffix = QFileInfo(fileName).suffix();
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setOption(QFileDialog::DontConfirmOverwrite, existing == ExistingFile::Continued);
    dialog->setNameFilter(QStringLiteral("%1 (%2)").arg(kind, suffix.isEmpty() ? "*" : "*." + suffix));
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(fileName);
    dialog->open();
}

} // namespace evoscope
