#include "core/base/workbook.h"

#include "core/base/cell_formats.h"
#include "core/base/containers.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <QDir>
#include <QUrl>
#include <QXmlStreamReader>

#include <map>
#include <set>

namespace evoscope {
namespace {

[[noreturn]] void refuseAsDamaged(const Workbook& book, const QString& part) {
    throw InputError(
        Tr::tr("%1 is damaged in its part %2. Save the sheet as CSV.").arg(book.name, inQuotes(part)));
}

/// Calls `use` at the start of each element of a part.
void forEachElement(const Workbook& book, const QString& path,
                    const std::function<void(QXmlStreamReader&)>& use) {
    const std::string text = book.part(path);
    QXmlStreamReader xml(QByteArray::fromRawData(text.data(), std::ssize(text)));
    while (!text.empty() && !xml.atEnd()) {
        throwIfStopped(book.stop);
        if (const QXmlStreamReader::TokenType token = xml.readNext();
            token == QXmlStreamReader::StartElement) {
            use(xml);
        } else if (token == QXmlStreamReader::DTD) {
            xml.raiseError(); // no workbook has one, and its entities could unpack without limit
        }
    }
    if (xml.hasError()) {
        refuseAsDamaged(book, path);
    }
}

bool isTrue(QStringView value) {
    return value == u"1" || value == u"true";
}

/// The parts that a part refers to, by the id of each relationship and by the last word of its type.
std::map<QString, QString> partsRelatedTo(const Workbook& book, const QString& path) {
    const QString folder = path.left(path.lastIndexOf(u'/') + 1);
    std::map<QString, QString> parts;
    forEachElement(book, folder + "_rels/" + path.mid(folder.size()) + ".rels", [&](QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        const QString target =
            QUrl::fromPercentEncoding(attributes.value("Target").toUtf8()).replace(u'\\', u'/');
        const QString part = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target);
        parts[attributes.value("Id").toString()] = part;
        parts[attributes.value("Type").toString().section(u'/', -1)] = part;
    });
    return parts;
}

/// Of a cell or a shared string.
struct CellContent {
    /// Its value, or its pieces of text without their phonetic guides. Unset if it has neither.
    std::optional<QString> text;
    bool hasFormula = false;
};

/// Reads up to the end of the element.
CellContent contentOfElement(QXmlStreamReader& xml) {
    CellContent content;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            depth -= xml.isEndElement() ? 1 : 0;
        } else if (xml.name() == u"t" || xml.name() == u"v") {
            content.text = content.text.value_or(QString()) + unescapedCellText(xml.readElementText());
        } else if (xml.name() == u"rPh") {
            xml.skipCurrentElement();
        } else {
            content.hasFormula = content.hasFormula || xml.name() == u"f";
            ++depth;
        }
    }
    return content;
}

struct SheetEntry {
    QString name;
    QString path;
    bool hidden = false;
};

/// What the sheets share.
struct BookParts {
    std::vector<SheetEntry> sheets;
    QStringList strings;
    /// By the number of a cell's style.
    QList<CellKind> kinds;
    bool from1904 = false;
    /// Programs that write formulas without computing them ask for this.
    bool isToBeComputed = false;
};

QList<CellKind> kindsOfStyles(const Workbook& book, const QString& path) {
    std::map<int, QString> codes;
    QList<CellKind> kinds;
    forEachElement(book, path, [&](QXmlStreamReader& xml) {
        const auto formatId = [&xml] { return xml.attributes().value("numFmtId").toInt(); };
        if (xml.name() == u"numFmt") {
            codes.try_emplace(formatId(), xml.attributes().value("formatCode").toString());
        } else if (xml.name() == u"cellXfs") {
            for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
                kinds << kindOfCellFormat(formatId(), codes[formatId()]);
            }
        }
    });
    return kinds;
}

BookParts partsOf(const Workbook& book) {
    const QString main = mainPartOf(book);
    std::map<QString, QString> related = partsRelatedTo(book, main);
    related.insert({{"sharedStrings", "xl/sharedStrings.xml"}, {"styles", "xl/styles.xml"}});
    BookParts parts{.kinds = kindsOfStyles(book, related["styles"])};
    forEachElement(book, related["sharedStrings"], [&parts](QXmlStreamReader& xml) {
        if (xml.name() == u"si") {
            parts.strings << contentOfElement(xml).text.value_or(QString());
        }
    });
    forEachElement(book, main, [&](QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        const auto id = std::ranges::find(attributes, u"id", &QXmlStreamAttribute::name);
        if (xml.name() == u"sheet" && id != attributes.end()) {
            parts.sheets.push_back({unescapedCellText(attributes.value("name").toString()),
                                    related[id->value().toString()],
                                    attributes.value("state").contains(u"idden")});
        }
        parts.from1904 = parts.from1904 || isTrue(attributes.value("date1904"));
        parts.isToBeComputed = parts.isToBeComputed || isTrue(attributes.value("fullCalcOnLoad"));
    });
    return parts;
}

/// From 0. `place` is such as AB12.
int columnOfCell(QStringView place) {
    int column = 0;
    for (qsizetype at = 0; at < std::min<qsizetype>(place.size(), 3) && place[at].isUpper(); ++at) {
        column = (26 * column) + (place[at].toLatin1() - 'A' + 1);
    }
    return column - 1;
}

QString lettersOfColumn(int column) {
    QString letters;
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
        letters.prepend(QChar(u'A' + ((rest - 1) % 26)));
    }
    return letters;
}

/// Text such as 1.200 gets quotes, which tell it from a number.
std::string fieldOfText(QString text) {
    text = text.simplified();
    const bool needsQuotes =
        std::ranges::any_of(text, [](QChar own) { return QStringView(u"\",; ").contains(own); }) ||
        mayGroupThousands(text.toStdString());
    return (needsQuotes ? u'"' + text.replace(u'"', "\"\"") + u'"' : text).toStdString();
}

/// Writes a sheet as text. Its lines have the numbers of the rows, so that messages name the right one.
class SheetReader {
public:
    SheetReader(const Workbook& book, const BookParts& parts, QString path)
        : book_(book), parts_(parts), path_(std::move(path)) {}

    /// Empty if no cell is filled.
    std::string read() {
        forEachElement(book_, path_, [this](QXmlStreamReader& xml) {
            if (xml.name() == u"col") {
                readColumns(xml.attributes());
            } else if (xml.name() == u"row") {
                beginRow(xml.attributes());
            } else if (xml.name() == u"c") {
                readCell(xml);
            }
            if (text_.size() > book_.mostBytes) {
                refuseAsTooLarge(book_.name, book_.mostBytes);
            }
        });
        if (parts_.isToBeComputed && !firstFormula_.isEmpty() && areFormulasZero_) {
            refuseFormula(firstFormula_);
        }
        addNotes();
        return text_.find_first_not_of('\n') == std::string::npos ? std::string() : text_ + '\n';
    }

private:
    void readColumns(const QXmlStreamAttributes& attributes) {
        constexpr int mostColumns = 1 << 14;
        const int last =
            isTrue(attributes.value("hidden")) ? std::min(attributes.value("max").toInt(), mostColumns) : 0;
        for (int column = std::max(attributes.value("min").toInt(), 1); column <= last; ++column) {
            isColumnHidden_.resize(mostColumns);
            isColumnHidden_[column - 1] = true;
        }
    }

    void beginRow(const QXmlStreamAttributes& attributes) {
        constexpr int mostRows = 1 << 20;
        const int row =
            std::max(std::min(attributes.value("r").toInt(), mostRows), line_ + (column_ >= 0 ? 1 : 0));
        text_.append(row - line_, '\n');
        line_ = row;
        tabs_ = 0;
        column_ = -1;
        isRowHidden_ = isTrue(attributes.value("hidden"));
    }

    void readCell(QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        column_ = std::max(column_ + 1, columnOfCell(attributes.value("r")));
        const QStringView type = attributes.value("t");
        const CellContent content = contentOfElement(xml);
        const QString value = content.text.value_or(QString());
        if (content.hasFormula) {
            if (!content.text || (value.isEmpty() && type != u"str")) {
                refuseFormula(place());
            }
            firstFormula_ = firstFormula_.isEmpty() ? place() : firstFormula_;
            areFormulasZero_ = areFormulasZero_ && value == u"0";
        }
        const std::string field =
            value.isEmpty() ? std::string()
                            : fieldOf(value, type, parts_.kinds.value(attributes.value("s").toInt()));
        if (field.empty()) {
            return;
        }
        text_.append(column_ - tabs_, '\t').append(field);
        tabs_ = column_;
        if (isRowHidden_) {
            hiddenRows_.insert(line_);
        }
        if (column_ < std::ssize(isColumnHidden_) && isColumnHidden_[column_]) {
            hiddenColumns_.insert(column_);
        }
    }

    /// A number has the 15 digits that a spreadsheet shows.
    std::string fieldOf(const QString& value, QStringView type, CellKind kind) {
        if (type == u"s") {
            bool isIndex = false;
            const int index = value.toInt(&isIndex);
            if (!isIndex || index < 0 || index >= parts_.strings.size()) {
                refuseAsDamaged(book_, path_);
            }
            return fieldOfText(parts_.strings[index]);
        }
        const std::optional<double> number =
            type.isEmpty() || type == u"n" ? parseNumber(value) : std::nullopt;
        if (!number) {
            return fieldOfText(value);
        }
        if (kind == CellKind::Time && firstTime_.isEmpty()) {
            firstTime_ = place();
        }
        return (kind == CellKind::Date ? dateOfSerial(*number, parts_.from1904) : plainNumber(*number))
            .toStdString();
    }

    QString place() const { return lettersOfColumn(column_) + QString::number(line_); }

    [[noreturn]] void refuseFormula(const QString& cell) const {
        throw InputError(
            Tr::tr("%1: the formula in cell %2 has no stored value. Open the workbook in a spreadsheet "
                   "program and save it again.")
                .arg(book_.name, cell));
    }

    void addNotes() const {
        QStringList rows;
        QStringList columns;
        std::ranges::for_each(hiddenRows_, [&rows](int row) { rows << QString::number(row); });
        std::ranges::transform(hiddenColumns_, std::back_inserter(columns), lettersOfColumn);
        if (!rows.isEmpty()) {
            book_.notes.add([rows = someOf(rows)] {
                return Tr::tr("These rows are hidden or filtered out, and are read all the same: %1.")
                    .arg(rows);
            });
        }
        if (!columns.isEmpty()) {
            book_.notes.add([columns = someOf(columns)] {
                return Tr::tr("These columns are hidden, and are read all the same: %1.").arg(columns);
            });
        }
        if (!firstTime_.isEmpty()) {
            book_.notes.add([cell = firstTime_] {
                return Tr::tr("Times, as in cell %1, are read in days: 6:00 is 0.25.").arg(cell);
            });
        }
    }

    const Workbook& book_;
    const BookParts& parts_;
    QString path_;
    std::string text_;
    int line_ = 1;
    int tabs_ = 0;
    int column_ = -1;
    bool isRowHidden_ = false;
    std::vector<bool> isColumnHidden_;
    /// Those that have a filled cell.
    std::set<int> hiddenRows_;
    std::set<int> hiddenColumns_;
    QString firstTime_;
    QString firstFormula_;
    bool areFormulasZero_ = true;
};

} // namespace

QString mainPartOf(const Workbook& book) {
    std::map<QString, QString> related = partsRelatedTo(book, {});
    return related.try_emplace("officeDocument", "xl/workbook.xml").first->second;
}

std::string sheetOfWorkbook(const Workbook& book, const QString& sheet) {
    const BookParts parts = partsOf(book);
    QStringList names;
    std::ranges::transform(parts.sheets, std::back_inserter(names), &SheetEntry::name);
    for (const SheetEntry& own : parts.sheets) {
        if (sheet.isEmpty() ? own.hidden : own.name != sheet) {
            continue;
        }
        if (std::string text = SheetReader(book, parts, own.path).read(); !text.empty() || !sheet.isEmpty()) {
            if (sheet.isEmpty() && names.size() > 1) {
                book.notes.add([read = own.name, names] {
                    return Tr::tr("The sheet %1 is read. The sheets are: %2. For another, add # and its name "
                                  "to the file's.")
                        .arg(inQuotes(read), someOf(names));
                });
            }
            return text;
        }
    }
    throw InputError(sheet.isEmpty() ? Tr::tr("%1 is empty.").arg(book.name)
                                     : Tr::tr("%1 has no sheet %2. The sheets are: %3.")
                                           .arg(book.name, inQuotes(sheet), someOf(names)));
}

} // namespace evoscope
