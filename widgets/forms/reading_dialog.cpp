#include "widgets/forms/reading_dialog.h"

#include "core/base/containers.h"
#include "core/base/tr.h"
#include "core/problems/script/script_data.h"
#include "widgets/forms/guide_dialog.h"

#include <QFileInfo>
#include <QInputDialog>

namespace evoscope {
namespace {

void askToPick(QWidget* parent, const QString& title, const QString& question, const QStringList& names,
               const std::function<void(qsizetype)>& picked) {
    auto* dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(question);
    dialog->setOption(QInputDialog::UseListViewForComboBoxItems);
    dialog->setComboBoxItems(names);
    dialog->setTextValue(names.front());
    QObject::connect(dialog, &QInputDialog::textValueSelected, parent, [picked, names](const QString& name) {
        picked(std::max<qsizetype>(names.indexOf(name), 0));
    });
    dialog->open();
}

void askWhichReading(QWidget* parent, const std::vector<LoadedInstance>& readings, const UseInstance& chosen,
                     const std::function<void(const InstanceSource&)>& retry) {
    const LoadedInstance& first = readings.front();
    QStringList names;
    for (const LoadedInstance& reading : readings) {
        names << (reading.format->members
                      ? reading.name
                      : Tr::tr("%1: %2").arg(reading.problem->name, reading.format->name));
    }
    const bool canColour =
        !first.files.empty() && templateForData(*first.files.begin()->second) == u"colouring";
    if (canColour) {
        names << Tr::tr("Graph colouring");
    }
    if (!first.format->members && !first.files.empty()) {
        names << Tr::tr("Something Else…");
    }
    askToPick(parent, first.name, Tr::tr("This file can be read in several ways. Which is meant?"), names,
              [=](qsizetype index) {
                  if (canColour && index == std::ssize(readings)) {
                      retry({first.source.text, "script"});
                      return;
                  }
                  index < std::ssize(readings)
                      ? chosen(readings[index])
                      : askForGuide(parent, first.files.begin()->second, {.text = first.source.text}, chosen);
              });
}

} // namespace

bool askAboutFile(QWidget* parent, const InstanceSource& source, const std::exception& failure,
                  const UseInstance& chosen, const std::function<void(const InstanceSource&)>& retry) {
    if (const auto* file = dynamic_cast<const AmbiguousFile*>(&failure)) {
        askWhichReading(parent, file->readings(), chosen, retry);
        return true;
    }
    if (const auto* archive = dynamic_cast<const SeveralMembers*>(&failure)) {
        askToPick(parent, QFileInfo(source.text).fileName(),
                  Tr::tr("This archive holds several files. Which is meant?"), archive->members(),
                  [retry, source, members = archive->members()](qsizetype index) {
                      retry({source.text + u'#' + members[index], source.problem, source.format});
                  });
        return true;
    }
    const auto* unread = dynamic_cast<const UnreadFile*>(&failure);
    if (unread == nullptr || !unread->needsGuide() || !unread->file()) {
        return false;
    }
    askForGuide(parent, unread->file(), source, chosen);
    return true;
}

void askForGuide(QWidget* parent, const std::shared_ptr<const TextFile>& file, const InstanceSource& source,
                 const UseInstance& chosen) {
    auto* dialog = new GuideDialog(parent, file, source);
    QObject::connect(dialog, &GuideDialog::chosen, parent, chosen);
    dialog->open();
}

} // namespace evoscope
