#pragma once

#include "core/base/parameter.h"

namespace evoscope {

/// For each setting, its values as the user wrote them. A text may hold several, with semicolons between
/// them, or a range: `10..50:10` adds 10, and `1..64*2` doubles. `1/n..4/n:0.5/n` has formulas that differ in
/// a factor.
using ValueLists = std::map<QString, QStringList>;

/// Throws InputError for a range that is wrong or too long.
QStringList expandRanges(const QStringList& values);

/// Every sweep and batch is made of these. The last key varies fastest. Throws InputError if they are too
/// many.
std::vector<SettingTexts> combinationsOf(const ValueLists& lists);

} // namespace evoscope
