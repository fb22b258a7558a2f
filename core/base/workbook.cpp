#include "core/base/workbook.h"

#include "core/base/containers.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <QXmlStreamReader>

#include <map>

namespace evoscope {
namespace {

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
        throw InputError(
            Tr::tr("%1 is damaged in its part %2. Save the sheet as CSV.").arg(book.name, inQuotes(path)));
    }
}

/// Of a cell or a shared string, up to its end: its value, or its pieces of text without their phonetic
/// guides.
QString contentOfElement(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            depth -= xml.isEndElement() ? 1 : 0;
        } else if (xml.name() == u"t" || xml.name() == u"v") {
            text += xml.readElementText();
        } else if (xml.name() == u"rPh") {
            xml.skipCurrentElement();
        } else {
            ++depth;
        }
    }
    return text;
}

struct SheetEntry {
    QString name;
    QString path;
    bool hidden = false;
};

std::vector<SheetEntry> sheetsOf(const Workbook& book) {
    std::map<QString, QString> paths;
    forEachElement(book, "xl/_rels/workbook.xml.rels", [&paths](QXmlStreamReader& xml) {
        const QString target = xml.attributes().value("Target").toString();
        paths[xml.attributes().value("Id").toString()] =
            target.startsWith(u'/') ? target.mid(1) : "xl/" + target;
    });
    std::vector<SheetEntry> sheets;
    forEachElement(book, "xl/workbook.xml", [&](QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        const auto id = std::ranges::find(attributes, u"id", &QXmlStreamAttribute::name);
        if (xml.name() == u"sheet" && id != attributes.end()) {
            sheets.push_back({attributes.value("name").toString(), paths[id->value().toString()],
                              attributes.value("state").contains(u"idden")});
        }
    });
    return sheets;
}

/// From 0. `place` is such as AB12.
int columnOfCell(QStringView place) {
    int column = 0;
    for (qsizetype at = 0; at < std::min<qsizetype>(place.size(), 3) && place[at].isUpper(); ++at) {
        column = (26 * column) + (place[at].toLatin1() - 'A' + 1);
    }
    return column - 1;
}

/// A number has the 15 digits that a spreadsheet shows.
std::string fieldOf(QString content, bool isNumber) {
    if (const std::optional<double> number = isNumber ? parseNumber(content) : std::nullopt) {
        return plainNumber(*number).toStdString();
    }
    content = content.simplified();
    const bool needsQuotes =
        std::ranges::any_of(content, [](QChar own) { return QStringView(u"\",; ").contains(own); });
    return (needsQuotes ? u'"' + content.replace(u'"', "\"\"") + u'"' : content).toStdString();
}

std::string textOfSheet(const Workbook& book, const QString& path, const QStringList& strings) {
    constexpr int mostRows = 1 << 20;
    std::string text;
    int line = 1;
    int tabs = 0;
    int column = -1;
    forEachElement(book, path, [&](QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        if (xml.name() == u"row") {
            // Lines have the numbers of the rows, so messages name the right one.
            const int row =
                std::max(std::min(attributes.value("r").toInt(), mostRows), line + (column >= 0 ? 1 : 0));
            text.append(row - line, '\n');
            line = row;
            tabs = 0;
            column = -1;
        } else if (xml.name() == u"c") {
            column = std::max(column + 1, columnOfCell(attributes.value("r")));
            const QStringView type = attributes.value("t");
            const QString content = contentOfElement(xml);
            const std::string field = type == u"s" ? fieldOf(strings.value(content.toInt()), false)
                                                   : fieldOf(content, type.isEmpty() || type == u"n");
            if (!field.empty()) {
                text.append(column - tabs, '\t').append(field);
                tabs = column;
            }
        }
        if (text.size() > book.mostBytes) {
            refuseAsTooLarge(book.name, book.mostBytes);
        }
    });
    return text.find_first_not_of('\n') == std::string::npos ? std::string() : text + '\n';
}

} // namespace

std::string sheetOfWorkbook(const Workbook& book, const QString& sheet) {
    QStringList strings;
    forEachElement(book, "xl/sharedStrings.xml", [&strings](QXmlStreamReader& xml) {
        if (xml.name() == u"si") {
            strings << contentOfElement(xml);
        }
    });
    const std::vector<SheetEntry> sheets = sheetsOf(book);
    QStringList names;
    std::ranges::transform(sheets, std::back_inserter(names), &SheetEntry::name);
    for (const SheetEntry& own : sheets) {
        if (sheet.isEmpty() ? own.hidden : own.name != sheet) {
            continue;
        }
        if (std::string text = textOfSheet(book, own.path, strings); !text.empty() || !sheet.isEmpty()) {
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
