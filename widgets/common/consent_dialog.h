#pragma once

#include "core/problems/script/command_consent.h"

#include <functional>

class QWidget;

namespace evoscope {

/// Shows the user a script's command, and calls `next` once they have allowed it.
void askToAllow(QWidget* parent, const CommandNotAllowed& refusal, const std::function<void()>& next);

} // namespace evoscope
