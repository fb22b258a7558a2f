#include "core/problems/script/script_data.h"

#include <QRegularExpression>

#include <span>

namespace evoscope {
namespace {

/// Those of the lines that have nothing else.
std::vector<double> numbersInLines(const QString& text) {
    static const QRegularExpression line(QStringLiteral(R"(^[-\d \t]+$)"),
                                         QRegularExpression::MultilineOption);
    std::vector<double> numbers;
    for (const QRegularExpressionMatch& match : line.globalMatch(text)) {
        for (const QString& word : match.captured().simplified().split(u' ', Qt::SkipEmptyParts)) {
            numbers.push_back(word.toDouble());
        }
    }
    return numbers;
}

/// The numbers of jobs and machines, and then a machine from 0 and a time for each operation.
bool listsOperations(std::span<const double> numbers) {
    if (numbers.size() < 10 || static_cast<double>(numbers.size()) != 2 + (2 * numbers[0] * numbers[1])) {
        return false;
    }
    for (std::size_t at = 2; at < numbers.size(); at += 2) {
        if (numbers[at] < 0 || numbers[at] >= numbers[1]) {
            return false;
        }
    }
    return true;
}

} // namespace

QString templateForData(const TextFile& file) {
    static const QRegularExpression graph(QStringLiteral(R"(^p\s+(edges?|col)\s+\d)"),
                                          QRegularExpression::MultilineOption);
    constexpr std::size_t largest = std::size_t{16} << 20U;
    const QString start = QString::fromStdString(file.text.substr(0, 100'000)).toLower();
    if (start.contains(graph) || file.text.size() > largest) {
        return file.text.size() > largest ? QString() : QStringLiteral("colouring");
    }
    if (start.left(300).contains(u"of jobs") && start.contains(u"times")) {
        return start.contains(u"processing times") ? QStringLiteral("flow-shop") : QStringLiteral("job-shop");
    }
    const std::vector<double> numbers = numbersInLines(QString::fromStdString(file.text));
    if (listsOperations(numbers)) {
        return QStringLiteral("job-shop");
    }
    // n, perhaps the optimum, and two square matrices.
    const double spare = numbers.empty() || numbers[0] < 3
                             ? 0
                             : static_cast<double>(numbers.size()) - (2 * numbers[0] * numbers[0]);
    return spare == 1 || spare == 2 ? QStringLiteral("assignment") : QString();
}

} // namespace evoscope
