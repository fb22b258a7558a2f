#pragma once

#include "widgets/results/result_page.h"

namespace evoscope {

/// Every tab of the main window, in order.
std::vector<ResultPage*> newResultPages();

/// Where the manual explains a page, by its object name.
QString manualPageOf(const QString& page);

} // namespace evoscope
