#include "core/solvers/mps_text.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <map>
#include <set>

namespace evoscope {
namespace {

/// The section's lines become comments.
bool takeObjectiveSense(std::string& text) {
    const QString head =
        QString::fromLatin1(text.data(), static_cast<qsizetype>(std::min(text.find("\nROWS"), text.size())));
    const QRegularExpressionMatch match =
        QRegularExpression(QStringLiteral("(?im)^(?:OBJSENSE\\s+|\\*SENSE:)(MAX|MIN)")).match(head);
    for (auto at = match.capturedStart(); match.hasMatch() && at < match.capturedEnd(); ++at) {
        text[at] = text[at] == '\n' ? '\n' : '*';
    }
    return match.captured(1).toUpper() == u"MAX";
}

/// GLPK wants keywords in capitals, no blank lines, and each bound once.
class MpsLines {
public:
    explicit MpsLines(const TextFile& file)
        : file_(file), lines_(QByteArray::fromStdString(file.text).split('\n')) {
        for (; line_ < lines_.size(); ++line_) {
            readLine(lines_[line_]);
        }
        if (objectives_.size() > 1) {
            file.notes.add([first = objectives_.front(), others = objectives_.mid(1)] {
                return Tr::tr("The objective is the row %1. These other rows of type N are ignored: %2.")
                    .arg(inQuotes(first), someOf(others));
            });
        }
        if (!unbounded_.empty()) {
            file.notes.add([count = unbounded_.size(), name = QString::fromUtf8(*unbounded_.begin())] {
                return Tr::tr("Integer variables without an upper bound are taken as 0 or 1 (count: %1), "
                              "such as %2.")
                    .arg(QString::number(count), inQuotes(name));
            });
        }
    }

    std::string text() const { return lines_.join('\n').toStdString() + '\n'; }

private:
    /// The lines that have set a variable's bounds.
    struct Bounds {
        qsizetype binary = -1;
        qsizetype lower = -1;
        qsizetype upper = -1;
    };

    [[noreturn]] void fail(const QString& problem) const { throw FileError(file_.name, line_ + 1, problem); }

    void readLine(QByteArray& line) {
        const QByteArrayList words = line.simplified().split(' ');
        const QByteArray& word = words.front();
        if (word.isEmpty() || word.startsWith('*') || line.startsWith('#')) {
            line = '*' + (line.startsWith('*') ? line.mid(1) : "");
            return;
        }
        const bool isHeading = line.startsWith(word);
        if (section_ == "ENDATA" && !std::exchange(goesOn_, true)) {
            file_.notes.add([number = line_ + 1] {
                return Tr::tr("All from line %1 on follows ENDATA, and is ignored.").arg(number);
            });
        }
        section_ = isHeading ? word.toUpper() : section_;
        if (isHeading && QByteArrayList{"QSECTION", "QUADOBJ", "QMATRIX", "QCMATRIX"}.contains(section_)) {
            fail(Tr::tr("%1 gives quadratic terms, and a binary program must be linear.")
                     .arg(QString::fromUtf8(section_)));
        }
        if (isHeading || section_ == "ROWS" || section_ == "BOUNDS") {
            line.replace(line.indexOf(word), word.size(), word.toUpper());
        }
        line.replace("'marker'", "'MARKER'").replace("'intorg'", "'INTORG'").replace("'intend'", "'INTEND'");
        if (!isHeading && !goesOn_) {
            readRecord(line, words);
        }
    }

    void readRecord(QByteArray& line, const QByteArrayList& words) {
        if (section_ == "ROWS" && words.front().toUpper() == "N") {
            objectives_ << QString::fromUtf8(words.value(1));
        } else if (section_ == "COLUMNS" && line.contains("'MARKER'")) {
            inIntegers_ = line.contains("'INTORG'");
        } else if (section_ == "COLUMNS" && inIntegers_) {
            unbounded_.insert(words.front());
        } else if (section_ == "BOUNDS" && words.size() >= 2) {
            readBound(line, words);
        }
    }

    void readBound(QByteArray& line, const QByteArrayList& words) {
        const QByteArray kind = words.front().toUpper();
        const bool hasValue = !QByteArrayList{"BV", "FR", "MI", "PL"}.contains(kind);
        // The name of the set of bounds may be left out. With more words, names have spaces.
        const qsizetype place = std::clamp<qsizetype>(words.size() - (hasValue ? 2 : 1), 1, 2);
        if (kind != "LO" && kind != "LI") {
            unbounded_.erase(words[place]);
        }
        if (words.size() <= 4) {
            setBound(line, kind, words[place],
                     hasValue ? parseNumber(QString::fromUtf8(words.back())) : std::nullopt);
        }
    }

    void setBound(QByteArray& line, const QByteArray& kind, const QByteArray& variable,
                  std::optional<double> value) {
        Bounds& bounds = bounds_[variable];
        const bool setsLower = kind != "UP" && kind != "UI" && kind != "PL";
        const bool setsUpper = kind != "LO" && kind != "LI" && kind != "MI";
        if (bounds.binary >= 0 &&
            (kind == "BV" || (setsLower != setsUpper && value == (setsUpper ? 1 : 0)))) {
            line = "*"; // it says the same again
        } else if (bounds.binary >= 0 && (value == 0 || value == 1)) {
            lines_[std::exchange(bounds.binary, -1)] = "*";
            line.replace(line.indexOf(kind), 2, "FX");
            bounds.lower = bounds.upper = line_;
        } else if (const qsizetype earlier =
                       std::max(setsLower ? bounds.lower : -1, setsUpper ? bounds.upper : -1);
                   earlier >= 0) {
            fail(Tr::tr("line %1 has given %2 this bound already.")
                     .arg(QString::number(earlier + 1), inQuotes(QString::fromUtf8(variable))));
        } else {
            bounds = {.binary = kind == "BV" ? line_ : -1,
                      .lower = setsLower ? line_ : bounds.lower,
                      .upper = setsUpper ? line_ : bounds.upper};
        }
    }

    const TextFile& file_;
    QByteArrayList lines_;
    qsizetype line_ = 0;
    QByteArray section_;
    bool goesOn_ = false;
    bool inIntegers_ = false;
    QStringList objectives_;
    std::set<QByteArray> unbounded_;
    std::map<QByteArray, Bounds> bounds_;
};

} // namespace

PlainMps PlainMps::of(const TextFile& file) {
    PlainMps plain{.text = MpsLines(file).text()};
    plain.maximise = takeObjectiveSense(plain.text);
    return plain;
}

} // namespace evoscope
