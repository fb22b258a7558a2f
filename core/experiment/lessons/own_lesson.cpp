#include "core/experiment/lessons/own_lesson.h"

#include "core/experiment/lessons/lesson_reader.h"

#include <QDir>
#include <QFileInfo>

namespace evoscope {

OwnLesson OwnLesson::fromMarkdown(const TextFile& file, const KeptFiles& known) {
    const Lesson lesson = readLesson(file);
    OwnLesson own{lesson.title, QString::fromStdString(file.text), true};
    for (const LessonStep& step : lesson.steps) {
        const QString& path = step.work.instance.text;
        try {
            if (known.contains(path)) {
                own.files[path] = known.at(path);
            } else if (!path.isEmpty() && !namesGenerator(path) && !own.files.contains(path)) {
                own.files[path] = std::make_shared<const TextFile>(
                    readFileOrMember(QFileInfo(file.name).dir().filePath(path)));
            }
            if (step.work.saved.empty() && !step.work.isEmpty()) {
                step.work.experiments({.files = own.files});
            }
        } catch (const InputError& error) {
            throw FileError(file.name, step.line, error.message());
        }
    }
    return own;
}

std::optional<OwnLesson> OwnLesson::in(const QJsonObject& view) {
    const QJsonValue lesson = view["lesson"];
    if (!lesson.isObject()) {
        return std::nullopt;
    }
    OwnLesson own{lesson["title"].toString(), lesson["text"].toString(), lesson["markdown"].toInt() > 0};
    const QJsonObject kept = lesson["files"].toObject();
    for (const QString& path : kept.keys()) {
        own.files[path] =
            std::make_shared<const TextFile>(TextFile{.name = path,
                                                      .text = kept[path]["text"].toString().toStdString(),
                                                      .member = kept[path]["member"].toString(),
                                                      .isSheet = kept[path]["sheet"].toBool()});
    }
    return own;
}

void OwnLesson::putIn(QJsonObject& view) const {
    QJsonObject own{{"title", title}, {"text", text}};
    if (isMarkdown) {
        QJsonObject kept;
        for (const auto& [path, file] : files) {
            kept[path] = QJsonObject{{"text", QString::fromStdString(file->text)},
                                     {"member", file->member},
                                     {"sheet", file->isSheet}};
        }
        own["markdown"] = lessonVersion;
        own["files"] = kept;
        own["assignment"] = lesson().isAssignment;
    }
    view["lesson"] = own;
    view.remove("course");
}

QString OwnLesson::markdown() const {
    return isMarkdown ? text : "# " + title.simplified() + "\n\n" + markdownOf(text) + u'\n';
}

Lesson OwnLesson::lesson() const {
    if (!isMarkdown) {
        return {.title = title, .steps = {LessonStep{.text = markdownOf(text)}}};
    }
    return readLesson({.name = title, .text = text.toStdString()});
}

bool namesLessonText(const QString& path) {
    return path.endsWith(u".md", Qt::CaseInsensitive) || path.endsWith(u".markdown", Qt::CaseInsensitive);
}

} // namespace evoscope
