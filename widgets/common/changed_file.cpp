#include "widgets/common/changed_file.h"

#include "core/base/output_file.h"
#include "core/base/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace evoscope {
namespace {

QString freeNameBeside(const QFileInfo& file) {
    for (int copy = 2;; ++copy) {
        const QString path = file.dir().filePath(
            QStringLiteral("%1 (%2).%3").arg(file.completeBaseName(), QString::number(copy), file.suffix()));
        if (!QFileInfo::exists(path)) {
            return path;
        }
    }
}

} // namespace

void saveUnlessChanged(QWidget* parent, const QString& path, const QString& stamp,
                       const std::function<void(const QString&)>& save) {
    const QFileInfo file(path);
    if (!file.exists() || stampOfFile(path) == stamp) {
        save(path);
        return;
    }
    auto* box =
        new QMessageBox(QMessageBox::Warning, Tr::tr("The File Has Changed"),
                        Tr::tr("%1 has changed on the disk since this window read it.").arg(file.fileName()),
                        QMessageBox::Cancel, parent);
    box->setInformativeText(Tr::tr(
        "Keep Both saves your work beside it, under a new name. Replace loses what was changed there."));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    QPushButton* both = box->addButton(Tr::tr("&Keep Both"), QMessageBox::AcceptRole);
    QPushButton* replace = box->addButton(Tr::tr("&Replace"), QMessageBox::DestructiveRole);
    both->setObjectName("keepBoth");
    replace->setObjectName("replaceFile");
    box->setDefaultButton(both);
    QObject::connect(box, &QDialog::finished, parent, [=] {
        if (box->clickedButton() == both) {
            save(freeNameBeside(file));
        } else if (box->clickedButton() == replace) {
            save(path);
        }
    });
    box->open();
}

} // namespace evoscope
