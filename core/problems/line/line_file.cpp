#include "core/problems/line/line_file.h"

#include "core/base/delimited_text.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/problems/problem_support.h"

#include <QRegularExpression>

#include <map>

namespace evoscope {
namespace {

using TextRow = DelimitedText::Row;

class Sections {
public:
    explicit Sections(const TextFile& file) : name_(file.name) {
        static const QStringList tags{"number of tasks",    "cycle time",           "order strength",
                                      "task times",         "precedence relations", "station time",
                                      "block time",         "station cost",         "block cost",
                                      "most stations",      "blocks per station",   "same station",
                                      "not in one station", "not in one block",     "end"};
        QString tag;
        for (const QString& whole : QString::fromStdString(file.text).split(u'\n')) {
            const TextRow row{.line = ++lines_, .fields = {whole.section(u'#', 0, 0).simplified()}};
            const QString& text = row.fields.front();
            if (text.startsWith(u'<')) {
                tag = text.toLower().mid(1, text.size() - 2);
                if (!tags.contains(tag) || !sections_.emplace(tag, std::vector{row}).second) {
                    fail(row, Tr::tr("the section %1 is unknown or repeated. The sections are: %2.")
                                  .arg(inQuotes(text), tags.join(", ")));
                }
            } else if (!text.isEmpty() && (tag.isEmpty() || tag == u"end")) {
                fail(row, Tr::tr("expected a tag such as <cycle time> before this, and <end> after it."));
            } else if (!text.isEmpty()) {
                sections_[tag].push_back(row);
            }
        }
        for (const QString required : {"number of tasks", "cycle time", "task times", "end"}) {
            if (!has(required)) {
                throw FileError(name_, lines_,
                                Tr::tr("the file ends without the section <%1>.").arg(required));
            }
        }
    }

    bool has(const QString& tag) const { return sections_.contains(tag); }
    const TextRow& tagRow(const QString& tag) const { return sections_.at(tag).front(); }
    std::span<const TextRow> rows(const QString& tag) const {
        return has(tag) ? std::span(sections_.at(tag)).subspan(1) : std::span<const TextRow>();
    }

    double number(const TextRow& row, const QString& word, double least, double most, bool whole) const {
        if (word.contains(u',') && mayGroupThousands(word.toStdString())) {
            fail(row, Tr::tr("%1 could have a thousands separator or a decimal comma. Write it without the "
                             "one, or with a decimal point.")
                          .arg(inQuotes(word)));
        }
        const double value = DelimitedText::number(word).value_or(noValue);
        if (std::isnan(value) || value < least || value > most || (whole && value != std::trunc(value))) {
            fail(row, (whole ? Tr::tr("expected a whole number from %1 to %2, found %3.")
                             : Tr::tr("expected a number from %1 to %2, found %3."))
                          .arg(plainNumber(least), plainNumber(most), inQuotes(word)));
        }
        return value;
    }

    double value(const QString& tag, double otherwise, double least = 0, double most = largestValue,
                 bool whole = false) const {
        if (has(tag) && rows(tag).size() != 1) {
            fail(tagRow(tag), Tr::tr("expected one number under <%1>.").arg(tag));
        }
        return has(tag) ? number(rows(tag).front(), rows(tag).front().fields.front(), least, most, whole)
                        : otherwise;
    }

    /// At least two, and distinct.
    Items operations(const TextRow& row, int count) const {
        static const QRegularExpression separators("[,; ]+");
        Items listed;
        for (const QString& word : row.fields.front().split(separators, Qt::SkipEmptyParts)) {
            listed.push_back(static_cast<int>(number(row, word, 1, count, true)) - 1);
        }
        if (const Items set = sorted(listed);
            set.size() < 2 || std::ranges::adjacent_find(set) != set.end()) {
            fail(row, Tr::tr("expected at least two operations, all different."));
        }
        return listed;
    }

    [[noreturn]] void fail(const TextRow& row, const QString& problem) const {
        throw FileError(name_, row.line, problem);
    }

private:
    QString name_;
    qint64 lines_ = 0;
    /// The first row of each is its tag's.
    std::map<QString, std::vector<TextRow>> sections_;
};

std::vector<LineData::Operation> readOperations(const Sections& sections) {
    const auto count =
        static_cast<int>(sections.value("number of tasks", 0, 1, LineData::mostOperations, true));
    std::vector operations(count, LineData::Operation{.stroke = noValue});
    const std::span<const TextRow> rows = sections.rows("task times");
    for (const TextRow& row : rows) {
        const QStringList words = row.fields.front().split(u' ');
        if (words.size() < 2 || words.size() > 3 ||
            row.fields.front().count(u' ') != rows.front().fields.front().count(u' ')) {
            sections.fail(row, Tr::tr("expected on every line an operation and its time, or on every line an "
                                      "operation, its stroke and its feed."));
        }
        LineData::Operation& operation =
            operations[static_cast<int>(sections.number(row, words[0], 1, count, true)) - 1];
        if (!std::isnan(operation.stroke)) {
            sections.fail(row, Tr::tr("an earlier line has this operation already."));
        }
        operation = {.stroke = sections.number(row, words[1], 0, largestValue, false),
                     .feed = sections.number(row, words.value(2, "1"), 1e-9, largestValue, false)};
    }
    if (std::ssize(rows) != count) {
        sections.fail(
            sections.tagRow("task times"),
            Tr::tr("expected %1 operations in this section, found %2.").arg(count).arg(rows.size()));
    }
    return operations;
}

} // namespace

bool looksLikeLine(const TextFile& file) {
    static const QRegularExpression tag(R"((?im)^\s*<(number\s+of\s+tasks|cycle\s+time|task\s+times)>)");
    return QString::fromStdString(file.text.substr(0, 4000)).contains(tag);
}

LineData readLine(const TextFile& file) {
    const Sections sections(file);
    LineData data{.operations = readOperations(sections),
                  .cycleTime = sections.value("cycle time", 0),
                  .stationTime = sections.value("station time", 0),
                  .blockTime = sections.value("block time", 0),
                  .stationCost = sections.value("station cost", 1),
                  .blockCost = sections.value("block cost", 0),
                  .mostBlocks = static_cast<int>(sections.value("blocks per station", 0, 1, 100, true))};
    data.mostStations = static_cast<int>(sections.value("most stations", data.size(), 1, 1e6, true));
    for (const TextRow& row : sections.rows("precedence relations")) {
        const Items pair = sections.operations(row, data.size());
        if (pair.size() != 2) {
            sections.fail(row, Tr::tr("expected two operations, found %1.").arg(pair.size()));
        }
        data.precedence.emplace_back(pair[0], pair[1]);
    }
    for (const auto& [tag, sets] : {std::pair{"same station", &data.sameStation},
                                    {"not in one station", &data.notInOneStation},
                                    {"not in one block", &data.notInOneBlock}}) {
        for (const TextRow& row : sections.rows(tag)) {
            sets->push_back(sorted(sections.operations(row, data.size())));
        }
    }
    if (data.isAssembly() && sections.has("not in one block")) {
        sections.fail(sections.tagRow("not in one block"),
                      Tr::tr("blocks of several operations need the section <blocks per station>."));
    }
    return data;
}

void writeLine(QIODevice& device, const LineData& data) {
    std::string text;
    for (const auto& [tag, value] : {std::pair<std::string, double>{"number of tasks", data.size()},
                                     {"cycle time", data.cycleTime},
                                     {"station time", data.stationTime},
                                     {"block time", data.blockTime},
                                     {"station cost", data.stationCost},
                                     {"block cost", data.blockCost},
                                     {"most stations", data.mostStations},
                                     {"blocks per station", data.mostBlocks}}) {
        if (tag != "blocks per station" || !data.isAssembly()) {
            text += '<' + tag + ">\n";
            appendLine(text, {value});
        }
    }
    text += "<task times>\n";
    const bool hasFeeds = std::ranges::any_of(
        data.operations, [](const LineData::Operation& operation) { return operation.feed != 1; });
    for (int operation = 0; operation < data.size(); ++operation) {
        const std::array numbers{operation + 1.0, data.operations[operation].stroke,
                                 data.operations[operation].feed};
        appendLine(text, std::span(numbers).first(hasFeeds ? 3 : 2));
    }
    std::vector<Items> pairs;
    std::ranges::transform(data.precedence, std::back_inserter(pairs),
                           [](const auto& pair) { return Items{pair.first, pair.second}; });
    for (const auto& [tag, sets] :
         {std::pair<std::string, const std::vector<Items>*>{"precedence relations", &pairs},
          {"same station", &data.sameStation},
          {"not in one station", &data.notInOneStation},
          {"not in one block", &data.notInOneBlock}}) {
        text += sets->empty() ? "" : '<' + tag + ">\n";
        for (const Items& set : *sets) {
            std::ranges::for_each(set,
                                  [&text](int operation) { text += std::to_string(operation + 1) + ','; });
            text.back() = '\n';
        }
    }
    text += "<end>\n";
    device.write(text.data(), std::ssize(text));
}

} // namespace evoscope
