#include "core/experiment/output/solution_file.h"

#include "core/base/csv_writer.h"
#include "core/base/language.h"

namespace evoscope {

void writeSolutionCsv(QIODevice& device, const Instance& instance, const Solution& solution) {
    const DataLanguage english;
    writeCsv(device, instance.describeWithNames(solution));
}

} // namespace evoscope
