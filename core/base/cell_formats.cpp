#include "core/base/cell_formats.h"

#include <QDateTime>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace evoscope {

CellKind kindOfCellFormat(int id, const QString& code) {
    const auto isBetween = [id](int first, int last) { return id >= first && id <= last; };
    if (code.isEmpty()) {
        if (isBetween(18, 21) || isBetween(45, 47)) {
            return CellKind::Time;
        }
        // Those from 27 on are the dates of East Asia.
        return isBetween(14, 22) || isBetween(27, 36) || isBetween(50, 58) ? CellKind::Date
                                                                           : CellKind::Number;
    }
    // Quoted text, escaped and padding characters, and colours or locales in brackets are no part of the
    // value.
    static const QRegularExpression literal(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am/pm|a/p)");
    const QString letters = code.toLower().remove(literal);
    if (letters.contains(u'd') || letters.contains(u'y')) {
        return CellKind::Date;
    }
    if (letters.contains(u'h') || letters.contains(u's')) {
        return CellKind::Time;
    }
    return letters.contains(u'm') ? CellKind::Date : CellKind::Number;
}

QString dateOfSerial(double days, bool from1904) {
    constexpr double lastDay = 2'958'465; // of the year 9999
    constexpr double secondsOfDay = 86'400;
    const qint64 seconds = std::llround(std::clamp(days, 0.0, lastDay) * secondsOfDay);
    // Spreadsheets count a 29th of February 1900, their day 60, which never was.
    const QDate origin = from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, days < 60 ? 31 : 30);
    const QString date = origin.addDays(seconds / 86'400).toString(Qt::ISODate);
    const auto rest = static_cast<int>(seconds % 86'400);
    return rest == 0 ? date : date + u'T' + QTime(0, 0).addSecs(rest).toString(Qt::ISODate);
}

QString unescapedCellText(QString text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x")) {
        return text;
    }
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        const QChar letter(match.captured(1).toUShort(nullptr, 16));
        plain += text.sliced(done, match.capturedStart() - done) + (letter < u' ' ? QChar(u' ') : letter);
        done = match.capturedEnd();
    }
    return plain + text.sliced(done);
}

} // namespace evoscope
