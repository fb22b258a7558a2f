#pragma once // internal

#include "widgets/plot/figure.h"

namespace evoscope {

/// What a user may put in other words: the titles, the legend's labels and the names of rows.
QStringList namesIn(const Figure& figure);

Figure renamed(Figure figure, const std::map<QString, QString>& names);

} // namespace evoscope
