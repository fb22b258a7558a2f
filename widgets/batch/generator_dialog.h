#pragma once // internal

#include "core/problems/problem_info.h"

class QWidget;

namespace evoscope {

/// Asks for the parameters of a generator, each a value or a list, and gives `use` the text of those
/// instances.
void askForGeneratorValues(QWidget* parent, const GeneratorInfo& generator, const SettingTexts& given,
                           const std::function<void(const QString&)>& use);

} // namespace evoscope
