#pragma once // internal

#include "core/base/parameter.h"

// Names for people, in the words of the forms. Ids and keys belong to the command line and to data files.

namespace evoscope {

/// The label of the choice with this id, if the parameter has one.
QString labelOfValue(const Parameter& parameter, const QString& value, const QString& otherwise = {});

/// Such as "tournament size 4". A key that none of the parameters has stays as it is.
QString labelledSetting(const Parameters& parameters, const SettingTexts& settings, const QString& key);

/// From the name of an instance. A generator's is such as "Jump, length 20, gap 4": its first parameter, and
/// the others that are not at their defaults. Any other name stays as it is.
QString instanceTitle(const QString& name);

/// The parameters of the generator that a name begins with; none for any other name.
Parameters parametersOfGenerator(const QString& name);

/// A setting's number or formula with the decimal mark of the present locale. Any other text stays as it is.
QString localValue(const QString& value);

} // namespace evoscope
