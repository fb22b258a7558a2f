#include "core/experiment/lessons/lesson_sheet.h"

#include "core/base/tr.h"
#include "core/experiment/lessons/own_lesson.h"

namespace evoscope {

std::optional<LessonSheet> LessonSheet::in(const Workbench& work) {
    LessonSheet sheet;
    const std::optional<OwnLesson> own = OwnLesson::in(work.view);
    try {
        sheet.lesson = findLesson(work.view["course"]["lesson"].toString());
    } catch (const InputError&) {
        if (!own) {
            return std::nullopt;
        }
        sheet = {own->lesson(), {own->files, work.trials}};
    }
    sheet.answers = work.view["answers"][sheet.key()].toObject();
    return sheet;
}

LessonSheet LessonSheet::load(const QString& path) {
    const std::optional<LessonSheet> sheet =
        in(namesLessonText(path) ? workbenchOfLesson(path) : loadWorkbench(path));
    if (!sheet) {
        throw InputError(Tr::tr("%1 is a workbench without a lesson. --text and --out add one.").arg(path));
    }
    return *sheet;
}

Workbench workbenchOfLesson(const QString& path) {
    Workbench work;
    OwnLesson::fromMarkdown(readTextFile(path)).putIn(work.view);
    return work;
}

} // namespace evoscope
