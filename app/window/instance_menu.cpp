#include "app/window/instance_menu.h"

#include "core/base/tr.h"
#include "core/experiment/output/model_export.h"

namespace evoscope {

void addSaveInstanceActions(QMenu& menu, Exporter& exporter, const WithInstance& withInstance) {
    using Write = std::function<void(QIODevice&, const Instance&)>;
    const auto add = [&](QMenu& parent, const QString& name, const QString& text, const QString& fileName,
                         const QString& kind, const Write& write) {
        parent
            .addAction(text, &exporter,
                       [=, &exporter] {
                           withInstance([=, &exporter](const std::shared_ptr<const Instance>& instance) {
                               exporter.save(fileName, kind, [write, instance](QIODevice& device) {
                                   write(device, *instance);
                               });
                           });
                       })
            ->setObjectName(name);
    };
    add(menu, "saveInstance", Tr::tr("Save &Instance As…"), "instance.txt", Tr::tr("Text file"),
        [](QIODevice& device, const Instance& instance) { instance.write(device); });
    QMenu& models = *menu.addMenu(Tr::tr("Save &Model As"));
    add(models, "saveMps", Tr::tr("&MPS…"), "model.mps", Tr::tr("MPS model"),
        [](QIODevice& device, const Instance& instance) { writeModel(device, instance, ModelFormat::Mps); });
    add(models, "saveLp", Tr::tr("CPLEX &LP…"), "model.lp", Tr::tr("CPLEX LP model"),
        [](QIODevice& device, const Instance& instance) { writeModel(device, instance, ModelFormat::Lp); });
}

} // namespace evoscope
