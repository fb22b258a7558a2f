#pragma once

#include <QByteArray>

#include <map>

namespace evoscope::test {

/// The names go in as the bytes that they are.
QByteArray zipOf(const std::map<QByteArray, QByteArray>& files);

/// A knapsack of capacity 5 whose last item has this cell as its value, and these parts besides.
QByteArray workbookWith(const QByteArray& cell, const std::map<QByteArray, QByteArray>& more = {});

} // namespace evoscope::test
