#include "app/window/read_as_menu.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"

namespace evoscope {

QMenu* readAsMenu(QWidget* parent, const std::function<const LoadedInstance&()>& current,
                  InstanceChooser& chooser) {
    auto* menu = new QMenu(Tr::tr("Read &As"), parent);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, current, &chooser] {
        menu->clear();
        const LoadedInstance& shown = current();
        if (shown.format == nullptr || !shown.files.contains(shown.source.text)) {
            menu->addAction(Tr::tr("The instance is not from a file"))->setEnabled(false);
            return;
        }
        const auto offer = [&](const QString& name, const QString& problem, const QString& format) {
            const QString guided = format + shown.source.format.mid(shown.format->id.size());
            menu->addAction(name, menu, [&chooser, problem, guided] { chooser.readAs(problem, guided); });
        };
        for (const ProblemInfo& problem : catalog()) {
            for (const FormatInfo& format : problem.formats) {
                if (problem.id != shown.problem->id && format.id == shown.format->id) {
                    offer(problem.name, problem.id, format.id);
                } else if (problem.id == shown.problem->id &&
                           (format.variantOf == shown.format->id || format.id == shown.format->variantOf)) {
                    offer(format.name, problem.id, format.id);
                }
            }
        }
        menu->addSeparator();
        menu->addAction(Tr::tr("Something Else…"), &chooser, &InstanceChooser::askHowToRead)
            ->setObjectName("readAsOther");
    });
    return menu;
}

} // namespace evoscope
