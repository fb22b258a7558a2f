#pragma once

#include "core/base/headed_table.h"
#include "core/base/parameter.h"

namespace evoscope {

// What the files of knapsacks and of bin packing share.

/// Its key is `capacity`.
QString capacityHeadings();
Parameter capacityParameter();

struct ItemRows {
    double capacity = 0;
    std::vector<HeadedTable::Row> items;
};

/// The capacity may be in a row such as "capacity, 50", in a column, or in the guide. `weights` is the key of
/// the column that it is compared with. Throws FileError.
ItemRows itemRowsOf(const HeadedTable& table, const QString& weights, int mostItems,
                    const std::stop_token& stop);

/// Where the weights have too many digits to be summed exactly, rounds them up and the capacity down, with a
/// note. So whatever fits then does fit.
void roundSafely(std::vector<double>& weights, double& capacity, const Notes& notes);

} // namespace evoscope
