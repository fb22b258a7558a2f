#pragma once

#include "core/experiment/lessons/lesson.h"

namespace evoscope {

// The parts that lessons() is made of.

/// For those who have not met a genetic algorithm.
std::vector<Lesson> firstLessons();
/// The theory of levels, and the methods.
std::vector<Lesson> laterLessons();
Lesson ownFunctionLesson();
Lesson ownMutationLesson();

} // namespace evoscope
