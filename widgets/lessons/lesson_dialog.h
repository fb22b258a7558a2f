#pragma once

#include "core/experiment/lessons/own_lesson.h"

#include <functional>

class QWidget;

namespace evoscope {

/// Lets a lecturer write a lesson, and returns at once. `presentStep` gives the settings of a step that shows
/// what the window does now. The window stays in use meanwhile.
void askForLesson(QWidget* parent, const OwnLesson& draft,
                  const std::function<void(const OwnLesson&)>& written,
                  const std::function<QString()>& presentStep = {});

/// Returns false if that dialog has unsaved text, about which it then asks.
bool closeLessonDialog(QWidget* parent);

} // namespace evoscope
