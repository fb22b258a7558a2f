#pragma once

#include <QJsonObject>

#include <optional>

namespace evoscope {

/// What a lecturer has written about a saved workbench, which is then a lesson to hand out. Both are plain
/// text.
struct OwnLesson {
    QString title;
    QString text;

    /// From the `view` of a workbench.
    static std::optional<OwnLesson> in(const QJsonObject& view) {
        const QJsonValue lesson = view["lesson"];
        return lesson.isObject()
                   ? std::optional(OwnLesson{lesson["title"].toString(), lesson["text"].toString()})
                   : std::nullopt;
    }

    /// It takes the place of any lesson of the course that was open.
    void putIn(QJsonObject& view) const {
        view["lesson"] = QJsonObject{{"title", title}, {"text", text}};
        view.remove("course");
    }
};

} // namespace evoscope
