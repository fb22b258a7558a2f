#include "core/experiment/importing/run_table.h"

#include "core/base/delimited_text.h"
#include "core/base/tr.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>

namespace evoscope {

namespace {

enum class RunField : std::uint8_t {
    Instance,
    Algorithm,
    Run,
    Objective,
    Evaluations,
    Seconds,
    EvaluationsToBest,
    SecondsToBest,
    Goal,
    Feasible,
    Failure,
    Sense
};

/// Where each field stands in a header. Of the headings of a field, the earlier is preferred.
class RunColumns {
public:
    explicit RunColumns(const QStringList& header) {
        static const std::vector<QStringList> headings{
            {"instance", "problem", "function", "file", "пример", "задача"},
            {"algorithm", "solver", "method", "алгоритм"},
            {"run", "seed", "trial", "repetition", "запуск"},
            {"objective", "best", "best_so_far", "value", "fitness", "cost", "raw_y", "y", "критерий",
             "значение"},
            {"evaluations", "evals", "evaluation", "вычисления"},
            {"seconds", "time", "time_s", "секунды"},
            {"evaluations_to_best"},
            {"seconds_to_best"},
            {"goal"},
            {"feasible"},
            {"error"},
            {"sense"}};
        QStringList plain;
        for (const QString& heading : header) {
            plain << heading.trimmed().toLower().replace(u' ', u'_');
            if (heading.startsWith(u"set_")) {
                settings[heading.mid(4)] = plain.size() - 1;
            }
        }
        for (const QStringList& names : headings) {
            const auto found =
                std::ranges::find_if(names, [&plain](const QString& name) { return plain.contains(name); });
            places_.push_back(found == names.end() ? -1 : plain.indexOf(*found));
        }
    }

    bool has(RunField field) const { return places_[static_cast<std::size_t>(field)] >= 0; }

    /// Without the apostrophe that keeps a text from being a formula.
    QString text(const DelimitedText::Row& row, RunField field) const {
        static const QRegularExpression guard(QStringLiteral("^'(?=[-=+@])"));
        return row.fields.value(places_[static_cast<std::size_t>(field)]).simplified().remove(guard);
    }

    std::map<QString, qsizetype> settings;

private:
    std::vector<qsizetype> places_;
};

class RunTableReader {
public:
    explicit RunTableReader(const TextFile& file)
        : table_(file), columns_(table_.rows().empty() ? QStringList() : table_.rows().front().fields) {}

    RunGroups read() {
        const std::vector<DelimitedText::Row>& rows = table_.rows();
        if (!columns_.has(RunField::Objective) || rows.size() < 2) {
            throw FileError(table_.fileName(), rows.empty() ? 1 : rows.front().line,
                            Tr::tr("expected a header such as %1, and rows of runs under it.")
                                .arg(inQuotes("instance,algorithm,run,objective")));
        }
        for (const DelimitedText::Row& row : std::span(rows).subspan(1)) {
            if (const qsizetype missing = rows.front().fields.size() - row.fields.size();
                missing < 0 || missing > row.emptyAtEnd) {
                table_.fail(row, Tr::tr("expected %1 values, as in the header, but found %2.")
                                     .arg(rows.front().fields.size())
                                     .arg(row.fields.size()));
            }
            add(row);
        }
        return std::move(groups_);
    }

private:
    /// No value for an empty field.
    double numberIn(const DelimitedText::Row& row, RunField field, double least) const {
        const QString text = columns_.text(row, field);
        if (QStringList{"", "na", "nan", "none", "inf", "-inf"}.contains(text, Qt::CaseInsensitive)) {
            return noValue;
        }
        return table_.amountIn(row, text, least, least < 0 ? 1e308 : 1e18);
    }

    RunGroup& groupOf(const DelimitedText::Row& row) {
        for (const RunField field : {RunField::Instance, RunField::Algorithm}) {
            if (columns_.has(field) && columns_.text(row, field).isEmpty()) {
                table_.fail(row, Tr::tr("expected the names of the instance and of the algorithm."));
            }
        }
        RunGroup own{.instance = InstanceRecord{.name = columns_.text(row, RunField::Instance)},
                     .knowsSense = columns_.has(RunField::Sense),
                     .name = columns_.has(RunField::Algorithm) ? columns_.text(row, RunField::Algorithm)
                                                               : QFileInfo(table_.fileName()).baseName()};
        for (const auto& [key, place] : columns_.settings) {
            if (const QString value = row.fields.value(place).trimmed(); !value.isEmpty()) {
                own.settings[key] = DelimitedText::number(value)
                                        ? plainNumber(DelimitedText::number(value).value_or(0))
                                        : value;
            }
        }
        const QString sense = columns_.text(row, RunField::Sense).toLower().left(3);
        own.instance.minimise = sense != u"max";
        const auto [place, isNew] =
            groupPlaces_.emplace(std::tuple(own.instance.name, own.name, own.settings), groups_.size());
        if (own.knowsSense &&
            ((sense != u"min" && sense != u"max") ||
             (!isNew && groups_[place->second].instance.minimise != own.instance.minimise))) {
            table_.fail(
                row,
                Tr::tr("expected the sense to be min or max, and the same for all rows of an instance."));
        }
        return isNew ? groups_.emplace_back(std::move(own)) : groups_[place->second];
    }

    void add(const DelimitedText::Row& row) {
        RunGroup& group = groupOf(row);
        const QString id =
            columns_.has(RunField::Run) ? columns_.text(row, RunField::Run) : QString::number(row.line);
        if (id.isEmpty()) {
            table_.fail(row, Tr::tr("expected the number of the run."));
        }
        const auto [place, isNew] =
            runPlaces_.emplace(std::pair(&group - groups_.data(), id), group.runs.size());
        RunGroup::Run& run = isNew ? group.runs.emplace_back() : group.runs[place->second];
        if (const QString failure = columns_.text(row, RunField::Failure);
            !failure.isEmpty() && !DelimitedText::number(failure)) {
            run.fields["error"] = failure;
            return;
        }
        CurvePoint point{.objective = numberIn(row, RunField::Objective, -1e308)};
        const bool movesOn = takeCost(row, run, RunField::Evaluations, RunField::EvaluationsToBest,
                                      "evaluations", point.evaluations);
        if (!takeCost(row, run, RunField::Seconds, RunField::SecondsToBest, "seconds", point.seconds) &&
            !movesOn && !isNew) {
            table_.fail(row, Tr::tr("an earlier line has this run too. Give each run its own number, or its "
                                    "rows their evaluations."));
        }
        if (const double goal = numberIn(row, RunField::Goal, -1e308); !std::isnan(goal)) {
            run.fields["goal"] = goal;
        }
        if (!QStringList{"0", "false", "no"}.contains(columns_.text(row, RunField::Feasible),
                                                      Qt::CaseInsensitive)) {
            run.values.push_back(point);
        }
    }

    /// The run has spent the row's cost, and found its value at the cost `toBest` if there is one. Returns
    /// whether there is a cost.
    bool takeCost(const DelimitedText::Row& row, RunGroup::Run& run, RunField total, RunField toBest,
                  const QString& key, double& found) const {
        const double spent = numberIn(row, total, 0);
        if (std::isnan(spent) ? run.fields.contains(key) : spent < run.fields.value(key).toDouble()) {
            table_.fail(row,
                        Tr::tr("expected the rows of a run in order, each with its %1.").arg(inQuotes(key)));
        }
        if (std::isnan(spent)) {
            return false;
        }
        found = std::fmin(numberIn(row, toBest, 0), spent);
        run.fields[key] = spent;
        return true;
    }

    DelimitedText table_;
    RunColumns columns_;
    RunGroups groups_;
    std::map<std::tuple<QString, QString, SettingTexts>, std::size_t> groupPlaces_;
    std::map<std::pair<std::ptrdiff_t, QString>, std::size_t> runPlaces_;
};

} // namespace

bool looksLikeRunTable(const TextFile& file) {
    const DelimitedText start = DelimitedText::startOf(file);
    const RunColumns columns(start.rows().empty() ? QStringList() : start.rows().front().fields);
    return columns.has(RunField::Algorithm) && columns.has(RunField::Objective);
}

RunGroups readRunTable(const TextFile& file) {
    return RunTableReader(file).read();
}

} // namespace evoscope
