#include "core/experiment/lessons/lesson.h"

#include "core/base/language.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/experiment/lessons/lesson_reader.h"
#include "core/experiment/setup/catalog.h"

#include <QFileInfo>

#include <algorithm>

namespace evoscope {

namespace {

/// The headings, each with the ids of its lessons.
std::vector<std::pair<QString, QStringList>> chapters() {
    return {
        {Tr::tr("First steps"), {"one-generation", "takeover", "mutation-strength", "crossover", "shares"}},
        {Tr::tr("A first course"),
         {"untangling", "representation", "elitism", "landscapes", "annealing", "own-function"}},
        {Tr::tr("For specialists: levels and their bounds"),
         {"tournament", "population", "infinite-population", "running-time", "own-mutation", "balas"}},
        {Tr::tr("For specialists: what a GA can promise"), {"local-search", "strategy", "local-optima"}},
        {Tr::tr("For specialists: exact methods in a GA"),
         {"minimum-cut", "lp-crossover", "dp", "supply", "transfer-line"}}};
}

/// A translation has the same steps, with only their words.
Lesson builtInLesson(const QString& id) {
    Lesson lesson = readLesson(readTextFile(QStringLiteral(":/lessons/%1.md").arg(id)));
    lesson.id = id;
    if (const QString path = QStringLiteral(":/lessons/%1/%2.md").arg(languageInUse(), id);
        QFileInfo::exists(path)) {
        const Lesson words = readLesson(readTextFile(path));
        std::tie(lesson.title, lesson.question) = std::tie(words.title, words.question);
        for (std::size_t index = 0; index < lesson.steps.size(); ++index) {
            LessonStep& step = lesson.steps[index];
            const LessonStep& own = words.steps.at(index);
            std::tie(step.title, step.text, step.question, step.outcome) =
                std::tie(own.title, own.text, own.question, own.outcome);
        }
    }
    lesson.outline();
    return lesson;
}

/// The lessons that begin at a step of another.
const std::vector<Lesson>& lessonParts() {
    static const std::vector<Lesson> all = [] {
        std::vector<Lesson> parts;
        for (const Lesson& lesson : lessons()) {
            for (auto step = lesson.steps.begin(); step != lesson.steps.end(); ++step) {
                if (!step->id.isEmpty()) {
                    parts.push_back({.id = step->id,
                                     .title = lesson.title,
                                     .question = lesson.question,
                                     .steps = {step, lesson.steps.end()}});
                    parts.back().outline();
                }
            }
        }
        return parts;
    }();
    return all;
}

QString pageOfStep(const LessonStep& step) {
    static const std::map<QString, QString> others{
        {"birth", "population"},         {"ancestry", "population"},      {"diversity", "population"},
        {"landscape", "population"},     {"running-time", "runningTime"}, {"generations", "guarantee"},
        {"reached", "versus"},           {"local-optima", "census"},      {"stage-progress", "stages"},
        {"states-kept", "approximation"}};
    const QString figure = step.figures.value(0);
    return (others.contains(figure) ? others.at(figure) : figure) + "Page";
}

} // namespace

std::size_t Lesson::firstStep(bool changed) const {
    auto found = std::ranges::find_if(steps, [](const LessonStep& step) { return !step.work.runsNothing(); });
    if (changed && found != steps.end()) {
        found = std::find_if(found, steps.end(),
                             [&first = found->work](const LessonStep& step) { return step.work != first; });
    }
    return std::min<std::size_t>(found - steps.begin(), steps.size() - 1);
}

void Lesson::outline() {
    const auto wordsOf = [](const LessonStep& step) {
        return plainTextOf(step.text + u' ' + step.question + u' ' + step.outcome).simplified();
    };
    const LessonStep& first = steps[firstStep(false)];
    const LessonStep& changed = steps[firstStep(true)];
    idea = wordsOf(steps.front());
    watch = wordsOf(steps[std::max<std::size_t>(firstStep(true), 1) - 1]);
    for (const LessonStep& step : steps) {
        formula = formula.isEmpty()
                      ? QString(step.text + step.outcome).section(QStringLiteral("$$"), 1, 1).trimmed()
                      : formula;
    }
    page = pageOfStep(first);
    view = first.view;
    const bool keepsAlgorithms =
        changed.work.algorithms == first.work.algorithms || changed.work.algorithms.empty();
    change = {.text = wordsOf(changed),
              .instance =
                  changed.work.instance == first.work.instance ? QString() : changed.work.instance.text,
              .algorithm = keepsAlgorithms ? QString() : changed.work.algorithms.front().algorithm,
              .settings = changed.work.changes,
              .page = pageOfStep(changed),
              .view = changed.view};
}

const std::vector<Lesson>& lessons() {
    static const std::vector<Lesson> all = [] {
        std::vector<Lesson> course;
        for (const auto& [heading, ids] : chapters()) {
            std::ranges::transform(ids, std::back_inserter(course), builtInLesson);
            (course.end() - ids.size())->opensChapter = heading;
        }
        return course;
    }();
    return all;
}

const Lesson& findLesson(const QString& id) {
    for (const std::vector<Lesson>* list : {&lessons(), &lessonParts()}) {
        if (const auto found = std::ranges::find(*list, id, &Lesson::id); found != list->end()) {
            return *found;
        }
    }
    throw InputError(
        Tr::tr("There is no lesson %1. The lessons are: %2.").arg(inQuotes(id), idsOf(lessons())));
}

const Lesson& wholeLessonOf(const Lesson& lesson) {
    const auto whole = std::ranges::find_if(lessons(), [&id = lesson.id](const Lesson& own) {
        return own.id == id || std::ranges::count(own.steps, id, &LessonStep::id) > 0;
    });
    return whole != lessons().end() ? *whole : lesson;
}

} // namespace evoscope
