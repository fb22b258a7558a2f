#include "core/base/delimited_text.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace evoscope {
namespace {

/// By the last row, which unlike the first is never a title.
QChar separatorOf(QString lastRow) {
    static const QRegularExpression quoted(R"("[^"]*")");
    lastRow.remove(quoted);
    for (const QChar candidate : {u';', u'\t', u','}) {
        if (lastRow.contains(candidate)) {
            return candidate;
        }
    }
    return u' ';
}

/// That of the last row with a number, unless that is a remark under a table with another one.
QChar separatorOfTable(const QStringList& lines, const Notes& notes) {
    static const QRegularExpression withDigit(R"(\D*+\d.*)");
    static const QRegularExpression word(R"(\p{L}{2})");
    static const QRegularExpression spacedNumbers(R"(\d +-?\d)");
    const qsizetype last = lines.lastIndexOf(withDigit);
    const QChar own = separatorOf(last >= 0 ? lines[last] : lines.join(QString()));
    if (last < 0 || !lines[last].contains(word)) {
        return own;
    }
    const QStringList before =
        lines.mid(std::max<qsizetype>(last - 200, 0), std::min<qsizetype>(last, 200)).filter(withDigit);
    const auto isInMost = [&before](QChar separator, int times) {
        return 2 * std::ranges::count_if(before,
                                         [=](const QString& line) {
                                             return separatorOf(line) == separator &&
                                                    line.count(separator) >= times &&
                                                    (times == 0 || !line.contains(spacedNumbers));
                                         }) >
               std::max<qsizetype>(before.size(), 3);
    };
    for (const QChar other : {u';', u'\t', u','}) {
        if (other != own && isInMost(other, 2) && notes.corrects(2)) {
            return other;
        }
    }
    return own;
}

/// In a table with tabs, a header may begin with the cell #.
bool isHeaderWithHash(const QStringList& lines, qsizetype index) {
    return lines[index].startsWith(u"#\t") &&
           lines[index].trimmed().count(u'\t') == lines.value(index + 1).trimmed().count(u'\t');
}

void dropComments(QStringList& lines, bool hashIsData, const TextFile& file) {
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const QString content = lines[index].simplified() + u' ';
        const bool isComment = content.startsWith(hashIsData ? u"# " : u"#") || content.startsWith(u"sep=");
        const bool isRow =
            isComment && (file.isSheet ? lines[index].trimmed().contains(u'\t')
                                       : isHeaderWithHash(lines, index) && file.notes.corrects(2));
        if (isComment && !isRow) {
            lines[index].clear();
        }
    }
}

QStringList typedNumbersIn(const QString& lineOfSheet) {
    QStringList numbers = lineOfSheet.contains(u'.') ? lineOfSheet.split(u'\t') : QStringList();
    numbers.removeIf([](const QString& field) { return !mayGroupThousands(field.toStdString()); });
    return numbers;
}

QStringList splitFields(const QString& line, QChar separator) {
    QStringList fields{QString()};
    bool quoted = false;
    for (qsizetype at = 0; at < line.size(); ++at) {
        if (line[at] == u'"' && quoted && QStringView(line).sliced(at + 1).startsWith(u'"')) {
            fields.back() += line[++at];
        } else if (line[at] == u'"') {
            quoted = !quoted;
        } else if (line[at] == separator && !quoted) {
            fields << QString();
        } else {
            fields.back() += line[at];
        }
    }
    for (QString& field : fields) {
        field = field.trimmed();
    }
    return fields;
}

/// A cell in quotes may have line breaks. They become spaces, and the lines after the first become empty.
void joinQuotedLines(QStringList& lines) {
    static const QRegularExpression unclosed(R"re((?:^|[,;\t])"(?:[^"]|"")*+$)re");
    for (qsizetype first = 0; first < lines.size(); ++first) {
        if (lines[first].count(u'"') % 2 == 0 || !lines[first].contains(unclosed)) {
            continue;
        }
        qsizetype last = first + 1;
        while (last < std::min(lines.size(), first + 20) && lines[last].count(u'"') % 2 == 0) {
            ++last;
        }
        for (qsizetype next = first + 1; next <= last && last < std::min(lines.size(), first + 20); ++next) {
            lines[first] += u' ' + std::exchange(lines[next], {});
        }
    }
}

} // namespace

DelimitedText::DelimitedText(const TextFile& file, bool hashIsData) : name_(file.name), notes_(file.notes) {
    QStringList lines =
        QString::fromStdString(file.text).normalized(QString::NormalizationForm_C).split(u'\n');
    dropComments(lines, hashIsData, file);
    joinQuotedLines(lines);
    separator_ = file.isSheet ? u'\t' : separatorOfTable(lines, notes_);
    for (qsizetype index = 0; index < lines.size(); ++index) {
        QStringList fields =
            splitFields(separator_ == u' ' ? lines[index].simplified() : lines[index], separator_);
        const qsizetype cells = fields.size();
        while (!fields.isEmpty() && fields.back().isEmpty()) {
            fields.removeLast();
        }
        if (!fields.isEmpty()) {
            rows_.push_back({.line = index + 1,
                             .fields = fields,
                             .typedNumbers = file.isSheet ? typedNumbersIn(lines[index]) : QStringList(),
                             .emptyAtEnd = cells - fields.size()});
        }
    }
    while (!rows_.empty() &&
           std::ranges::all_of(rows_, [](const Row& row) { return row.fields.front().isEmpty(); })) {
        for (Row& row : rows_) {
            row.fields.removeFirst();
        }
    }
    point_ = useOf(u'.');
    comma_ = useOf(u',');
}

DelimitedText::MarkUse DelimitedText::useOf(QChar mark) const {
    MarkUse use;
    for (const Row& row : rows_) {
        for (const QString& field : row.fields) {
            if (!use.isDecimal && field.contains(mark) && number(field)) {
                use = {.isUsed = true, .isDecimal = !mayGroupThousands(field.toStdString())};
            }
        }
    }
    return use;
}

void DelimitedText::requireOneMeaning(const Row& row, const QString& field) const {
    // Spreadsheets put semicolons between the fields where the comma is decimal.
    const bool isClear = field.contains(u',') ? !point_.isUsed && separator_ != u',' &&
                                                    (separator_ == u';' || comma_.isDecimal)
                                              : !comma_.isUsed && (separator_ != u';' || point_.isDecimal);
    if (!isClear && mayGroupThousands(field.toStdString()) && !row.typedNumbers.contains(field)) {
        fail(row, Tr::tr("%1 could have a thousands separator or a decimal mark. Save the numbers without "
                         "thousands separators, and with one kind of decimal mark.")
                      .arg(inQuotes(field)));
    }
}

std::optional<double> DelimitedText::number(const QString& field) {
    const QString text = QString(field).replace(u',', u'.').replace(u'−', u'-');
    if (text.endsWith(u'%')) {
        const std::optional<double> percent = parseNumber(text.chopped(1));
        return percent ? std::optional(*percent / 100) : std::nullopt;
    }
    return parseNumber(text);
}

std::pair<QString, QString> DelimitedText::withoutCurrency(const QString& field) {
    if (number(field)) {
        return {field, {}};
    }
    static const QRegularExpression money(QStringLiteral(
        R"(^([-−]?)(?|(\p{Sc})\s*([-−]?[\d.,][\d., ]*)()|()([\d.,][\d., ]*?)\s*(\p{Sc}|руб\.?|р\.))$)"));
    static const QRegularExpression groupedByCommas(QStringLiteral(R"(^[-−]?\d{1,3}(,\d{3})+(\.\d+)?$)"));
    static const QRegularExpression groupedOtherwise(
        QStringLiteral(R"(^[-−]?\d{1,3}(( \d{3})+(,\d+)?|(\.\d{3})+,\d+)$)"));
    const QRegularExpressionMatch match = money.match(QString(field).replace(QChar(0x202f), u' '));
    if (!match.hasMatch()) {
        return {field, {}};
    }
    const QString sign = match.captured(2) + match.captured(4);
    QString amount = match.captured(1) + match.captured(3);
    // Where dollars and pounds stand first, the comma is never decimal.
    if (amount.contains(groupedByCommas) &&
        (amount.contains(u'.') || match.captured(2) == u"$" || match.captured(2) == u"£")) {
        amount.remove(u',');
    } else if (amount.contains(groupedOtherwise)) {
        amount.remove(u' ').remove(u'.');
    }
    return {amount, sign};
}

double DelimitedText::amountIn(const Row& row, const QString& field, double minimum, double maximum) const {
    const QString amount = withoutCurrency(field).first;
    const double value = number(amount).value_or(noValue);
    if (std::isnan(value) || value < minimum || value > maximum) {
        fail(row, Tr::tr("expected a number from %1 to %2, found %3.")
                      .arg(plainNumber(minimum), plainNumber(maximum), inQuotes(field)));
    }
    requireOneMeaning(row, amount);
    return value;
}

DelimitedText DelimitedText::startOf(const TextFile& file) {
    constexpr std::size_t bytes = 4000;
    const std::size_t lineEnd = file.text.rfind('\n', bytes);
    return DelimitedText(
        {.text = file.text.substr(0, file.text.size() > bytes && lineEnd != std::string::npos ? lineEnd + 1
                                                                                              : bytes),
         .isSheet = file.isSheet},
        true);
}

void DelimitedText::fail(const Row& row, const QString& problem) const {
    static const QRegularExpression date(R"(^\d{4}-\d\d-\d\d)");
    const bool blamesDate = std::ranges::any_of(row.fields.filter(date), [&problem](const QString& field) {
        return problem.contains(inQuotes(field));
    });
    throw FileError(name_, row.line,
                    blamesDate ? problem + u' ' +
                                     Tr::tr("That is a date. A spreadsheet makes one of an entry such as "
                                            "1.5: format the cell as a number, and type it again.")
                               : problem);
}

} // namespace evoscope
