#include "core/experiment/importing/ioh_reader.h"

#include "core/base/json_input.h"
#include "core/base/token_reader.h"
#include "core/base/tr.h"

#include <QDir>
#include <QJsonArray>

#include <algorithm>
#include <cmath>

namespace evoscope {

namespace {

constexpr double mostLoggedEvaluations = 1e18;

/// Where a field is missing, or of another type.
[[noreturn]] void expectInLog(const TextFile& file, const QString& key, const QString& what) {
    const std::size_t place = file.text.find('"' + key.toStdString() + '"');
    const auto line =
        place == std::string::npos
            ? 0
            : std::count(file.text.begin(), file.text.begin() + static_cast<std::ptrdiff_t>(place), '\n');
    throw FileError(file.name, line + 1, Tr::tr("expected %1 to be %2.").arg(inQuotes(key), what));
}

double numberInLog(const TextFile& file, const QJsonValue& owner, const QString& key, double least,
                   double most) {
    const double value = owner[key].toDouble(noValue);
    if (std::isnan(value) || value < least || value > most) {
        expectInLog(
            file, key,
            Parameter{.type = Parameter::Type::Real, .minimum = least, .maximum = most}.expectation());
    }
    return value;
}

QString textInLog(const TextFile& file, const QJsonValue& owner, const QString& key) {
    if (owner[key].toString().trimmed().isEmpty()) {
        expectInLog(file, key, Tr::tr("text in quotes"));
    }
    return owner[key].toString().simplified();
}

struct LoggedRun {
    std::vector<CurvePoint> rows;
    qint64 lastLine = 0;
};

/// A header stands before each run. Values that are not finite are no solutions.
std::vector<LoggedRun> runsInData(const TextFile& file) {
    constexpr std::size_t mostColumns = 1'000'000;
    TokenReader reader(file);
    std::vector<LoggedRun> runs;
    std::size_t columns = 0;
    std::size_t ofValue = 0;
    while (!reader.atEnd()) {
        const std::vector<std::string_view> words = reader.wordsOfLine(mostColumns);
        if (words.front() == "evaluations") {
            columns = words.size();
            ofValue = std::ranges::find(words, "raw_y") - words.begin();
            runs.push_back({.lastLine = reader.line()});
            if (ofValue == columns) {
                reader.fail(Tr::tr("expected a column %1.").arg(inQuotes("raw_y")));
            }
            continue;
        }
        if (runs.empty()) {
            reader.reject(words.front(), Tr::tr("a header that starts with %1").arg(inQuotes("evaluations")));
        }
        if (words.size() != columns) {
            reader.fail(
                Tr::tr("expected %1 values, as in the header, but found %2.").arg(columns).arg(words.size()));
        }
        std::vector<CurvePoint>& rows = runs.back().rows;
        const double evaluations = parseNumber(words.front()).value_or(-1);
        if (evaluations < (rows.empty() ? 0 : rows.back().evaluations) ||
            evaluations > mostLoggedEvaluations) {
            reader.reject(words.front(), Tr::tr("a number of evaluations that does not fall"));
        }
        const std::optional<double> value = parseNumber(words[ofValue]);
        if (!value && !words[ofValue].ends_with("inf") && !words[ofValue].ends_with("nan")) {
            reader.reject(words[ofValue], Tr::tr("a number"));
        }
        rows.push_back({evaluations, 0, value.value_or(noValue)});
        runs.back().lastLine = reader.line();
    }
    return runs;
}

/// The JSON file has a run's best value to more digits than its rows, and a logger may have written no row
/// for it.
RunGroup::Run runOfLog(const TextFile& file, const QJsonValue& run, const TextFile& data,
                       const LoggedRun& logged, const InstanceRecord& instance) {
    const double evaluations = numberInLog(file, run, "evals", 0, mostLoggedEvaluations);
    const CurvePoint best{numberInLog(file, run["best"], "evals", 0, std::max(evaluations, 1.0)), 0,
                          numberInLog(file, run["best"], "y", -1e308, 1e308)};
    if (logged.rows.empty() || logged.rows.back().evaluations < best.evaluations ||
        logged.rows.back().evaluations > std::max(evaluations, 1.0)) {
        throw FileError(data.name, logged.lastLine,
                        Tr::tr("this run should go on to its best value, at evaluation %1, and end by %2. "
                               "The file may be cut off.")
                            .arg(plainNumber(best.evaluations), plainNumber(evaluations)));
    }
    const double rounding = 1e-5 * std::max(1.0, std::abs(best.objective));
    std::vector<CurvePoint> values;
    for (const CurvePoint& row : logged.rows) {
        const double lead = instance.loss(best.objective) - instance.loss(row.objective);
        if (lead > rounding || (row.evaluations == best.evaluations && lead < -rounding)) {
            throw FileError(
                data.name, logged.lastLine,
                Tr::tr(
                    "the run that ends here has the value %1 at evaluation %2, but %3 gives %4 as its best.")
                    .arg(plainNumber(row.objective), plainNumber(row.evaluations), file.name,
                         plainNumber(best.objective)));
        }
        if (row.evaluations < best.evaluations && lead < 0) {
            values.push_back(row);
        }
    }
    values.push_back(best);
    return {{{"evaluations", evaluations}}, values};
}

/// Our own export also has the seconds, the goals and the infeasible runs.
void addOwnFields(RunGroup& group, const QJsonValue& own) {
    const QJsonArray all = own["runs"].toArray();
    const auto isFeasible = [](const QJsonValue& run) { return run["feasible"].toBool(); };
    if (!own["name"].isString() ||
        std::count_if(all.begin(), all.end(), isFeasible) != std::ssize(group.runs)) {
        return;
    }
    group.function.clear();
    group.instance.name = own["name"].toString();
    group.instance.objectiveName = phraseOf(own["objective"].toString());
    group.instance.reference = own["reference"].toDouble(noValue);
    const std::vector<RunGroup::Run> feasible = std::exchange(group.runs, {});
    auto next = feasible.begin();
    for (const auto& entry : all) {
        QJsonObject fields = entry.toObject();
        const QJsonArray times = fields.take("times").toArray();
        std::vector<CurvePoint> values = isFeasible(entry) ? next++->values : std::vector<CurvePoint>();
        for (qsizetype index = 0; index < std::ssize(values); ++index) {
            values[index].seconds =
                times.isEmpty() ? 0
                                : times[index + 1 == std::ssize(values) ? times.size() - 1
                                                                        : std::min(index, times.size() - 1)]
                                      .toDouble();
        }
        group.runs.push_back({fields, values});
    }
}

} // namespace

bool looksLikeIohLog(std::string_view start) {
    return start.find("\"function_id\"") != std::string_view::npos &&
           start.find("\"evoscope-") == std::string_view::npos;
}

RunGroups readIohLog(const TextFile& file, const std::function<TextFile(const QString&)>& readBeside) {
    const QJsonValue top = parseJsonObject(file.name, file.text);
    if (!top["maximization"].isBool()) {
        expectInLog(file, "maximization", Tr::tr("true or false"));
    }
    if (top["scenarios"].toArray().isEmpty()) {
        expectInLog(file, "scenarios", Tr::tr("a list that is not empty"));
    }
    RunGroups groups;
    for (const auto& entry : top["scenarios"].toArray()) {
        const QJsonValue scenario = entry;
        RunGroup group{.function = textInLog(file, top, "function_name"),
                       .name = textInLog(file, top["algorithm"], "name")};
        const double dimension = numberInLog(file, scenario, "dimension", 1, 1e9);
        group.instance = {.name = QStringLiteral("%1 (%2D)").arg(group.function, plainNumber(dimension)),
                          .minimise = !top["maximization"].toBool(),
                          .size = dimension};
        const QString path = QDir::cleanPath(textInLog(file, scenario, "path").replace(u'\\', u'/'));
        if (path.startsWith(u"..") || QDir::isAbsolutePath(path)) {
            expectInLog(file, "path", Tr::tr("a path inside its folder"));
        }
        const TextFile data = readBeside(path);
        const std::vector<LoggedRun> logged = runsInData(data);
        const QJsonArray runs = scenario["runs"].toArray();
        if (std::ssize(logged) != runs.size() || runs.isEmpty()) {
            throw FileError(
                data.name, logged.empty() ? 1 : logged.back().lastLine,
                Tr::tr("the file ends here with %1 runs, but %2 lists %3.")
                    .arg(QString::number(logged.size()), file.name, QString::number(runs.size())));
        }
        for (qsizetype index = 0; index < runs.size(); ++index) {
            group.runs.push_back(runOfLog(file, runs[index], data, logged[index], group.instance));
        }
        addOwnFields(group, top["evoscope"]);
        groups.push_back(std::move(group));
    }
    return groups;
}

} // namespace evoscope
