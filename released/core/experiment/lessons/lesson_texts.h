#pragma once

#include "core/experiment/lessons/lesson.h"

namespace evoscope {

inline std::vector<Lesson> firstLessons() {
    return {lessons().begin(), lessons().begin() + 5};
}

inline Lesson ownFunctionLesson() {
    return findLesson("own-function");
}

inline std::vector<Lesson> laterLessons() {
    std::vector<Lesson> later(lessons().begin() + 5, lessons().end());
    std::erase_if(later, [](const Lesson& lesson) { return lesson.id == u"own-function"; });
    return later;
}

} // namespace evoscope
