#pragma once

#include "widgets/results/result_page.h"

namespace evoscope {

/// A kind of page, and what is known of it before one is made.
struct PageEntry {
    /// Its object name.
    QString name;
    /// What the command line calls its figures.
    QStringList figures;
    /// Where the manual explains it.
    QString manual;
    std::function<ResultPage*()> make;
};

/// In the order of each workspace.
std::vector<PageEntry> pageList();
/// One of each.
std::vector<ResultPage*> newResultPages();
QString manualPageOf(const QString& page);

} // namespace evoscope
