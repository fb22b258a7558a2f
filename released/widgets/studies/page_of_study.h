#pragma once

#include "widgets/studies/study_page.h"

#include <algorithm>

namespace evoscope {

inline StudyView viewOfStudy(const QString& id) {
    const std::vector<StudyView> views = studyViews();
    return *std::ranges::find(views, id, &StudyView::study);
}

} // namespace evoscope
