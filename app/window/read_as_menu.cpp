#include "app/window/read_as_menu.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/file_guide.h"
#include "core/problems/script/script_data.h"

namespace evoscope {

QMenu* readAsMenu(QWidget* parent, const std::function<const LoadedInstance&()>& current,
                  InstanceChooser& chooser) {
    auto* menu = new QMenu(Tr::tr("Read &As"), parent);
    menu->setObjectName("readAsMenu");
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, current, &chooser] {
        menu->clear();
        const LoadedInstance& shown = current();
        if (shown.format == nullptr || !shown.files.contains(shown.source.text)) {
            menu->addAction(Tr::tr("The instance is not from a file"))->setEnabled(false);
            return;
        }
        // The columns stay as they were named. The values belong to one problem.
        FileGuide guide = guideIn(shown.source.format, *shown.format);
        std::erase_if(guide.values, [](const auto& value) { return value.first != u"skip"; });
        const auto offer = [&](const QString& name, const QString& problem, const FormatInfo& format) {
            const bool asks = !format.values.empty();
            menu->addAction(asks ? Tr::tr("%1…").arg(name) : name, menu,
                            [&chooser, problem, asks, guided = formatText(format, guide)] {
                                asks ? chooser.askHowToRead(problem, guided)
                                     : chooser.readAs(problem, guided);
                            })
                ->setObjectName("readAs " + problem);
        };
        for (const ProblemInfo& problem : catalog()) {
            for (const FormatInfo& format : problem.formats) {
                if (problem.id != shown.problem->id && format.id == shown.format->id) {
                    offer(problem.name, problem.id, format);
                } else if (problem.id == shown.problem->id &&
                           (format.variantOf == shown.format->id || format.id == shown.format->variantOf)) {
                    offer(format.name, problem.id, format);
                }
            }
        }
        if (templateForData(*shown.files.at(shown.source.text)) == u"colouring") {
            menu->addAction(Tr::tr("Graph colouring"), menu,
                            [&chooser, path = shown.source.text] { chooser.open({path, "script"}); })
                ->setObjectName("readAs script");
        }
        menu->addSeparator();
        menu->addAction(
                Tr::tr("Something Else…"), menu,
                [&chooser, source = shown.source] { chooser.askHowToRead(source.problem, source.format); })
            ->setObjectName("readAsOther");
    });
    return menu;
}

} // namespace evoscope
