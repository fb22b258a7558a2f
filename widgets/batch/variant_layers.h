#pragma once // internal

#include "widgets/batch/batch_figures.h"

#include <functional>

namespace evoscope {

// For figures of a table whose first column is a variant.

inline constexpr std::size_t mostSeries = 24;

/// One column of a variant's rows.
std::vector<double> columnOfVariant(const Table& table, int variant, std::size_t column);

/// Calls `draw` with the layer of each variant that has rows, and puts it in the legend.
void drawVariants(BatchFigure& plot, const Items& styles,
                  const std::function<void(Subplot&, const Layer&, int variant)>& draw);

/// An axis with a name at each whole number from 0, and `margin` beyond the first and the last.
Axis categoryAxis(const QString& title, const QStringList& names, double margin);

/// Many names such as "population 10, elite 2" become "10, 2", and the figure gives their words once.
void nameByValues(Figure& figure, const QStringList& names);

} // namespace evoscope
