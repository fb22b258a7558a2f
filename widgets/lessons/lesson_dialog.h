#pragma once

#include "core/experiment/lessons/own_lesson.h"

#include <functional>

class QWidget;

namespace evoscope {

/// Lets a lecturer write the title and text of a lesson, and returns at once.
void askForLesson(QWidget* parent, const OwnLesson& draft,
                  const std::function<void(const OwnLesson&)>& written);

} // namespace evoscope
