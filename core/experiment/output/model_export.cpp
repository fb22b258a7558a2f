#include "core/experiment/output/model_export.h"

#include "core/base/tr.h"
#include "core/search/recombination/solution_space.h"
#include "core/solvers/model_files.h"

namespace evoscope {

void writeModel(QIODevice& device, const Instance& instance, ModelFormat format) {
    LinearForm form =
        instance.space() != nullptr ? instance.space()->linearForm().value_or(LinearForm()) : LinearForm();
    if (form.names.isEmpty()) {
        throw InputError(Tr::tr("Only supply management and transfer lines have a model to export."));
    }
    (format == ModelFormat::Mps ? writeMps : writeCplexLp)(
        device, {.model = std::move(form.model), .rowNames = form.rowNames, .columnNames = form.names});
}

} // namespace evoscope
