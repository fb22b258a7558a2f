#include "core/experiment/lessons/lesson_reader.h"

#include "core/base/tr.h"
#include "core/experiment/batch/fair_comparison.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace evoscope {

namespace {

class LessonReader {
public:
    explicit LessonReader(const TextFile& file)
        : name_(file.name), lines_(QString::fromStdString(file.text).split(u'\n')) {}

    Lesson read() {
        while (next_ < lines_.size() && lines_[next_].trimmed().isEmpty()) {
            ++next_;
        }
        const QString first = lines_.value(next_++).trimmed();
        if (!first.startsWith(u"# ")) {
            fail(Tr::tr("expected the title of the lesson, after a # and a space."));
        }
        lesson_.title = first.mid(2).trimmed();
        LessonStep opening = readStep({});
        while (next_ < lines_.size()) {
            const QString title = lines_[next_++].mid(2).trimmed();
            lesson_.steps.push_back(readStep(lesson_.steps.empty() ? opening : lesson_.steps.back()));
            lesson_.steps.back().title = title;
        }
        if (lesson_.steps.empty() || !opening.question.isEmpty()) {
            lesson_.steps.insert(lesson_.steps.begin(), std::move(opening));
        } else {
            lesson_.question = opening.text;
        }
        return lesson_;
    }

private:
    [[noreturn]] void fail(const QString& problem) const {
        throw FileError(name_, std::clamp<qsizetype>(next_, 1, lines_.size()), problem);
    }

    /// Up to the next heading of a step.
    LessonStep readStep(const LessonStep& last) {
        LessonStep step{.line = static_cast<int>(next_),
                        .work = last.work,
                        .figures = last.figures,
                        .view = last.view,
                        .switched = last.switched,
                        .axis = last.axis};
        given_.clear();
        beside_.reset();
        QString* part = &step.text;
        bool inCode = false;
        while (next_ < lines_.size() && (inCode || !lines_[next_].startsWith(u"## "))) {
            const QString line = lines_[next_++];
            if (!inCode && line.trimmed() == u"```evoscope") {
                readSettings(step);
                continue;
            }
            inCode = inCode != line.startsWith(u"```");
            // The first quotation is the question.
            if (!inCode && part != &step.outcome && line.startsWith(u'>')) {
                part = &step.question;
                *part += line.mid(line.startsWith(u"> ") ? 2 : 1) + u'\n';
                continue;
            }
            part = part == &step.question && line.trimmed().isEmpty() ? &step.outcome : part;
            *part += line + u'\n';
        }
        for (QString* text : {&step.text, &step.question, &step.outcome}) {
            *text = text->trimmed();
        }
        finish(step, last);
        return step;
    }

    void finish(LessonStep& step, const LessonStep& last) const {
        if (step.work.isEmpty() && (!step.work.algorithms.empty() || !step.work.changes.empty())) {
            throw FileError(name_, step.line,
                            Tr::tr("this step needs a line %1 or %2.")
                                .arg(inQuotes("instance"), inQuotes("experiments")));
        }
        if (step.figures.isEmpty() && !step.work.isEmpty()) {
            step.figures = QStringList{step.work.runsNothing() ? "instance" : "convergence"};
        }
        if (!last.work.runsNothing() && step.work != last.work &&
            beside_.value_or(!step.question.isEmpty())) {
            step.before = last.work;
        }
    }

    void readSettings(LessonStep& step) {
        for (;;) {
            if (next_ == lines_.size()) {
                fail(Tr::tr("expected three backquotes, to end the settings of the step."));
            }
            const QString line = lines_[next_++].trimmed();
            if (line == u"```") {
                return;
            }
            if (!line.isEmpty()) {
                const QString key = line.section(u':', 0, 0).trimmed();
                try {
                    take(step, key, line.section(u':', 1).trimmed());
                } catch (const InputError& error) {
                    fail(error.message());
                }
                given_ << key;
            }
        }
    }

    static SettingTexts assignmentsIn(const QStringList& words) {
        SettingTexts settings;
        for (const QString& word : words) {
            const auto [key, value] = splitAssignment(word);
            settings[key] = value;
        }
        return settings;
    }

    static Settings checked(const Parameter& parameter, const QString& value) {
        return {{parameter}, {{parameter.key, value.isEmpty() ? "?" : value}}};
    }

    static std::pair<double, double> rangeIn(const QStringList& words) {
        const std::pair range(parseNumber(words.value(0)).value_or(noValue),
                              parseNumber(words.value(1)).value_or(noValue));
        if (words.size() == 2 && range.first < range.second && std::isfinite(range.second - range.first)) {
            return range;
        }
        throw InputError(Tr::tr("expected two numbers, the lesser first."));
    }

    static bool isYes(const QString& key, const QString& value) {
        return checked({.key = key, .type = Parameter::Type::Choice, .choices = {{"yes", {}}, {"no", {}}}},
                       value)
                   .text(key) == u"yes";
    }

    /// New experiments do without the changes to the last ones. Returns whether the key is about the work.
    bool takeWork(StepWork& work, const QString& key, const QString& value, const QStringList& words) const {
        if (key == u"instance") {
            work.instance = {.text = value,
                             .problem = given_.contains("problem") ? work.instance.problem : QString()};
            work.saved.clear();
        } else if (key == u"problem") {
            work.instance.problem = value;
        } else if (key == u"algorithm") {
            work.algorithms.resize(given_.contains(key) ? work.algorithms.size() : 0);
            work.algorithms.push_back({.algorithm = words.value(0)});
            for (const auto& [name, values] : assignmentsIn(words.mid(1))) {
                work.algorithms.back().settings[name] = expandRanges({values});
            }
            work.saved.clear();
        } else if (key == u"experiments") {
            work = {.changes = work.changes};
            std::ranges::transform(words, std::back_inserter(work.saved), [&key](const QString& word) {
                return checked({.key = key, .minimum = 1, .maximum = 1e9}, word).integer(key);
            });
        } else {
            return false;
        }
        work.changes = given_.contains("set") ? work.changes : SettingTexts();
        return true;
    }

    void take(LessonStep& step, const QString& key, const QString& value) {
        const QStringList words = value.split(u' ', Qt::SkipEmptyParts);
        Parameter axis = progressAxisParameter();
        axis.key = key;
        const std::map<QString, std::function<void()>> others{
            {"set", [&] { step.work.changes = assignmentsIn(words); }},
            {"show",
             [&] {
                 step.figures = words.size() <= 4
                                    ? words
                                    : throw InputError(Tr::tr("a step shows at most four figures."));
                 step.view = given_.contains("view") ? step.view : SettingTexts();
                 step.switched = given_.contains("switch") ? step.switched : QStringList();
             }},
            {"view", [&] { step.view = assignmentsIn(words); }},
            {"switch", [&] { step.switched = words; }},
            {"zoom", [&] { step.zoom = rangeIn(words); }},
            {"axis", [&] { step.axis = checked(axis, value).text(key); }},
            {"at",
             [&] { step.iteration = checked({.key = key, .minimum = 0, .maximum = 1e15}, value).real(key); }},
            {"play",
             [&] {
                 step.seconds =
                     checked({.key = key, .type = Parameter::Type::Real, .minimum = 1, .maximum = 600}, value)
                         .real(key);
             }},
            {"control",
             [&] {
                 step.control =
                     words.size() == 1 ? value : throw InputError(Tr::tr("a step has one control at most."));
             }},
            {"beside", [&] { beside_ = isYes(key, value); }},
            {"id", [&] { step.id = value; }},
            {"assignment", [&] { lesson_.isAssignment = isYes(key, value); }},
            {"format", [&] { checked({.key = key, .minimum = 1, .maximum = lessonVersion}, value); }}};
        if (const auto found = others.find(key); found != others.end()) {
            found->second();
        } else if (!takeWork(step.work, key, value, words)) {
            QStringList keys{"instance", "problem", "algorithm", "experiments"};
            std::ranges::transform(others, std::back_inserter(keys),
                                   [](const auto& other) { return other.first; });
            throw InputError(
                Tr::tr("the key %1 is unknown. The keys are: %2.").arg(inQuotes(key), keys.join(u", ")));
        }
    }

    QString name_;
    QStringList lines_;
    /// The index of the next line, and so the number of the last one.
    qsizetype next_ = 0;
    Lesson lesson_;
    /// Of the step being read.
    QStringList given_;
    std::optional<bool> beside_;
};

} // namespace

Lesson readLesson(const TextFile& file) {
    return LessonReader(file).read();
}

QString plainTextOf(const QString& markdown) {
    static const QRegularExpression fences(QStringLiteral(R"(^```.*\n?| ?\$\$$)"),
                                           QRegularExpression::MultilineOption);
    static const QRegularExpression emphasis(QStringLiteral(R"((?<![\w\\])(\*{1,2})(\w[^*]*)\1)"),
                                             QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression escapes(QStringLiteral(R"(\\([[:punct:]\n]))"));
    return QString(markdown)
        .remove(fences)
        .replace("$$ ", "    ")
        .replace(emphasis, "\\2")
        .replace(escapes, "\\1");
}

QString markdownOf(const QString& plainText) {
    static const QRegularExpression marks(QStringLiteral(R"(([\\`*_#\[\]<>&$~|+=.)!-]))"));
    static const QRegularExpression lineBreak(QStringLiteral(R"((?<=\S) *\n(?=.))"));
    return QString(plainText).replace(marks, "\\\\1").replace(lineBreak, "\\\n");
}

} // namespace evoscope
