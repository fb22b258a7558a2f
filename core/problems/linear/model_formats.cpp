#include "core/problems/linear/model_formats.h"

#include "core/base/token_reader.h"
#include "core/base/tr.h"
#include "core/problems/dimacs.h"
#include "core/problems/line_shapes.h"
#include "core/problems/linear/binary_program.h"
#include "core/problems/problem_support.h"
#include "core/solvers/model_files.h"

#include <QRegularExpression>

namespace evoscope {
namespace {

/// Leaves the reader at the first word after the comments.
TokenReader afterComments(const TextFile& file, char comment) {
    TokenReader reader(file);
    while (reader.peek().starts_with(comment)) {
        reader.wordsOfLine(1);
    }
    return reader;
}

/// Certain if the first word after the comments is one of the keywords.
Resemblance resemblanceToModel(char comment, const std::vector<std::string_view>& keywords,
                               const TextFile& file) {
    TokenReader reader = afterComments(file, comment);
    // TSPLIB files start with NAME too.
    if (std::ranges::none_of(keywords, std::bind_front(isKeyword, reader.word())) ||
        reader.peek().starts_with(':')) {
        return Resemblance::None;
    }
    // So may the header or the title of a table.
    static const QRegularExpression rows(R"((?im)^\s*ROWS\b)");
    static const QRegularExpression signs("[<>=:+]");
    const bool isModel =
        QString::fromStdString(file.text.substr(0, 100'000)).contains(comment == '*' ? rows : signs);
    return isModel ? Resemblance::Certain : Resemblance::Possible;
}

Resemblance resemblanceToOpb(const TextFile& file) {
    static const QRegularExpression header(R"((?i)^\s*\*\s*#variable=)");
    static const QRegularExpression statement(
        R"((?i)^((min|max|soft) ?: ?)?([-+] ?)?\d+[ *]+~?x\d|^(min|soft) ?: ?(\d* ?;|$))");
    QString first;
    for (const std::string_view word : afterComments(file, '*').wordsOfLine(6)) {
        first += QString::fromUtf8(word.substr(0, 100)) + u' ';
    }
    // The reader refuses these by name.
    static const QRegularExpression ofLpSolve(
        R"((?i)\A(\s|/\*[^*]*\*/|//.*)*+m(ax|in)(imi[sz]e)?\s*:[^;<>=]*;)");
    const QString start = QString::fromStdString(file.text.substr(0, 100'000));
    const bool fits = start.left(100).contains(header) || start.contains(ofLpSolve) ||
                      (first.trimmed().contains(statement) && file.text.find(';') != std::string::npos);
    return fits ? Resemblance::Certain : Resemblance::None;
}

std::shared_ptr<const Instance> programOf(NamedModel named) {
    if (named.model.columns.empty()) {
        throw InputError(Tr::tr("The model has no variables."));
    }
    return std::make_shared<BinaryProgram>(std::move(named));
}

FormatInfo modelFormat(const QString& id, const QString& name,
                       const std::function<Resemblance(const TextFile&)>& resemblance,
                       NamedModel (*read)(const TextFile&, const std::stop_token&)) {
    return {.id = id,
            .name = name,
            .resemblance = resemblance,
            .read = [read](const TextFile& file, const std::stop_token& stop) {
                return programOf(read(file, stop));
            }};
}

/// OR-Library's multidimensional knapsacks. The first line tells the layout by its numbers: with one it
/// counts the instances, and with three it is the `items rows optimum` of the only one. Each then has its
/// profits, its weights by rows, and its capacities. With two it is `rows items`, the capacities come before
/// the weights, and the optimum last.
class MultiKnapsackFile {
public:
    MultiKnapsackFile(const TextFile& file, const std::stop_token& stop)
        : reader_(file, stop),
          firstWords_(TokenReader(file).wordsOfLine(4).size()),
          count_(firstWords_ == 1 ? readSize(reader_, 1000, Tr::tr("the number of instances")) : 1) {}

    int count() const { return count_; }

    /// Reads the whole file. `wanted` counts from 1.
    NamedModel read(int wanted) {
        NamedModel kept;
        for (int number = 1; number <= count_; ++number) {
            NamedModel named = readOne();
            if (number == wanted) {
                kept = std::move(named);
            }
        }
        reader_.expectEnd(Tr::tr("instance %1, the last").arg(count_));
        return kept;
    }

private:
    NamedModel readOne() {
        const bool isOlder = firstWords_ == 2;
        const auto readRows = [this] { return readSize(reader_, 100'000, Tr::tr("the number of rows")); };
        const auto readOptimum = [this] { reader_.real(0, infinity, [] { return Tr::tr("the optimum"); }); };
        int rows = isOlder ? readRows() : 0;
        const int items = readSize(reader_, 1'000'000, Tr::tr("the number of items"));
        if (!isOlder) {
            rows = readRows();
            readOptimum();
        }
        NamedModel named{.maximise = true};
        for (int item = 1; item <= items; ++item) {
            named.model.addColumn(
                -reader_.real(0, largestValue, [item] { return Tr::tr("the profit of item %1").arg(item); }));
            named.columnNames << QStringLiteral("x%1").arg(item);
        }
        const auto readCapacities = [&] {
            for (int row = 1; row <= rows; ++row) {
                named.model.addRow(-infinity, reader_.real(0, largestValue, [row] {
                    return Tr::tr("the capacity of row %1").arg(row);
                }));
                named.rowNames << QStringLiteral("capacity_%1").arg(row);
            }
        };
        if (isOlder) {
            readCapacities();
        }
        for (std::int64_t cell = 0; cell < std::int64_t{rows} * items; ++cell) {
            const auto item = static_cast<int>(cell % items);
            if (const double weight = reader_.real(
                    0, largestValue, [item] { return Tr::tr("the weight of item %1").arg(item + 1); });
                weight != 0) {
                named.model.set(static_cast<int>(cell / items), item, weight);
            }
        }
        if (isOlder) {
            readOptimum();
        } else {
            readCapacities();
        }
        return named;
    }

    TokenReader reader_;
    std::size_t firstWords_;
    int count_;
};

FormatInfo multiKnapsackFormat() {
    return {.id = "mknap",
            .name = Tr::tr("OR-Library multidimensional knapsacks"),
            .resemblance =
                [](const TextFile& file) {
                    const Words first = TokenReader(file).wordsOfLine(4);
                    return !first.empty() && first.size() <= 3 && std::ranges::all_of(first, isNumberWord)
                               ? Resemblance::Shaped
                               : Resemblance::None;
                },
            .read =
                [](const TextFile& file, const std::stop_token& stop) {
                    MultiKnapsackFile all(file, stop);
                    const int wanted = file.member.isEmpty() ? 1 : file.member.toInt();
                    if (wanted < 1 || wanted > all.count()) {
                        throw InputError(Tr::tr("There is no instance %1. The first is %2.")
                                             .arg(inQuotes(file.member), inQuotes("1")));
                    }
                    return programOf(all.read(wanted));
                },
            .members =
                [](const TextFile& file) {
                    QStringList numbers;
                    std::ranges::for_each(firstNumbers(MultiKnapsackFile(file, {}).count()),
                                          [&numbers](int index) { numbers << QString::number(index + 1); });
                    return numbers;
                }};
}

} // namespace

std::vector<FormatInfo> modelFormats() {
    using Keywords = std::vector<std::string_view>;
    return {
        modelFormat("mps", Tr::tr("MPS model"),
                    std::bind_front(resemblanceToModel, '*', Keywords{"name", "objsense", "objname", "rows"}),
                    readMps),
        modelFormat("cplex-lp", Tr::tr("CPLEX LP model"),
                    std::bind_front(resemblanceToModel, '\\',
                                    Keywords{"minimize", "minimise", "minimum", "min", "maximize", "maximise",
                                             "maximum", "max"}),
                    readCplexLp),
        modelFormat("opb", Tr::tr("OPB model"), resemblanceToOpb, readOpb), multiKnapsackFormat()};
}

} // namespace evoscope
