#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/solvers/model_files.h"
#include "core/solvers/reading/model_draft.h"
#include "core/solvers/reading/model_tokens.h"

namespace evoscope {
namespace {

using Fields = std::vector<std::string_view>;

std::string_view trimmedField(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t");
    return first == std::string_view::npos ? std::string_view()
                                           : text.substr(first, text.find_last_not_of(" \t") + 1 - first);
}

void splitAtSpaces(std::string_view line, Fields& fields) {
    fields.clear();
    for (line = trimmedField(line); !line.empty(); line = trimmedField(line.substr(fields.back().size()))) {
        fields.push_back(line.substr(0, line.find_first_of(" \t")));
    }
}

/// In the fixed form, fields have their columns, and names may have spaces.
void splitAtColumns(std::string_view line, Fields& fields) {
    fields.clear();
    for (const auto& [from, size] :
         {std::pair<std::size_t, std::size_t>{1, 2}, {4, 8}, {14, 8}, {24, 12}, {39, 8}, {49, 12}}) {
        if (const std::string_view field = trimmedField(line.substr(std::min(from, line.size()), size));
            !field.empty()) {
            fields.push_back(field);
        }
    }
}

class MpsReader {
public:
    MpsReader(const TextFile& file, bool isFixed) : file_(file), isFixed_(isFixed) {}

    NamedModel read(const std::stop_token& stop) {
        for (std::string_view rest = file_.text; !rest.empty();) {
            const std::string_view line = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(std::min(line.size() + 1, rest.size()));
            if (++line_ % 4096 == 0) {
                throwIfStopped(stop);
            }
            readLine(line);
        }
        if (section_ != u"ENDATA") {
            fail(Tr::tr("the file ends too early: expected %1.").arg("ENDATA"));
        }
        settleRows();
        settleBounds();
        return draft_.finish(file_.notes);
    }

private:
    struct NamedRow {
        /// N, L, G or E.
        char kind = 'N';
        /// In the draft, or -1 for a row of type N.
        int index = -1;
        double limit = 0;
        std::optional<double> range;
    };

    /// The lines that have set a variable's bounds, or 0.
    struct BoundLines {
        qint64 binary = 0;
        qint64 lower = 0;
        qint64 upper = 0;
    };

    [[noreturn]] void fail(const QString& problem) const {
        throw FileError(file_.name, std::max<qint64>(line_, 1), problem);
    }

    [[noreturn]] void reject(const QString& expected, std::string_view found) const {
        fail(Tr::tr("expected %1, found %2.")
                 .arg(expected, inQuotes(QString::fromUtf8(found.substr(0, 200)))));
    }

    void readLine(std::string_view line) {
        splitAtSpaces(line, fields_);
        if (fields_.empty() || fields_.front().starts_with('*') || line.starts_with('#')) {
            // PuLP's way of saying so.
            if (rows_.empty() && isWord(line.substr(0, 10), "*sense:max")) {
                draft_.setMaximising(true);
            }
            return;
        }
        if (!goesOn_ && fields_.size() <= 2 && line.front() != ' ' && isWord(fields_.front(), "scenarios")) {
            section_ = "ENDATA";
            goesOn_ = true;
            noteScenarios(file_, line_);
        }
        if (section_ == u"ENDATA" && !std::exchange(goesOn_, true)) {
            file_.notes.add([number = line_] {
                return Tr::tr("All from line %1 on follows ENDATA, and is ignored.").arg(number);
            });
        }
        if (!readHeading(line) && !goesOn_) {
            if (isFixed_ && section_ != u"OBJSENSE") {
                splitAtColumns(line, fields_);
            }
            readRecord(trimmedField(line));
        }
    }

    /// A keyword that is indented must stand alone, and a record that is not must have more than a keyword
    /// does.
    bool readHeading(std::string_view line) {
        static const QStringList quadratic{"QSECTION", "QUADOBJ", "QMATRIX", "QCMATRIX"};
        static const QStringList known =
            quadratic + QStringList{"NAME",     "OBJSENSE",   "OBJSENCE", "OBJNAME", "ROWS",   "LAZYCONS",
                                    "USERCUTS", "COLUMNS",    "RHS",      "RANGES",  "BOUNDS", "SOS",
                                    "SETS",     "INDICATORS", "GENCONS",  "PWLOBJ",  "ENDATA"};
        const bool isIndented = line.front() == ' ' || line.front() == '\t';
        if (fields_.size() > (isIndented && !section_.isEmpty() ? 1 : 2) && !section_.isEmpty()) {
            return false;
        }
        const QString word = QString::fromUtf8(fields_.front().substr(0, 20)).toUpper();
        if (!known.contains(word) || (isIndented && section_ == u"OBJNAME" && objective_.empty())) {
            return false;
        }
        if (quadratic.contains(word)) {
            refuseQuadratic(file_, line_, word);
        }
        section_ = goesOn_ ? section_ : QString(word).replace("SENCE", "SENSE");
        if (section_.startsWith(u"OBJ") && fields_.size() == 2) {
            fields_.erase(fields_.begin());
            readRecord(fields_.front());
        }
        return true;
    }

    void readRecord(std::string_view whole) {
        if (fields_.empty()) {
            reject(Tr::tr("a record"), whole);
        }
        if (section_ == u"COLUMNS") {
            readColumn(whole);
        } else if (section_ == u"ROWS" || section_ == u"LAZYCONS" || section_ == u"USERCUTS") {
            readRow(whole);
        } else if (section_ == u"RHS" || section_ == u"RANGES") {
            readLimits(whole);
        } else if (section_ == u"BOUNDS") {
            readBound(whole);
        } else if (section_ == u"OBJSENSE" &&
                   (isWord(whole.substr(0, 3), "max") || isWord(whole.substr(0, 3), "min"))) {
            draft_.setMaximising(isWord(whole.substr(0, 3), "max"));
        } else if (section_ == u"OBJNAME") {
            objective_ = whole;
        } else if (section_ == u"INDICATORS") {
            refuseIndicator(file_, line_);
        } else if (section_.isEmpty() || section_ == u"NAME" || section_ == u"OBJSENSE") {
            reject(Tr::tr("a keyword such as ROWS"), whole);
        } else {
            refuseSection(file_, line_, section_);
        }
    }

    double numberIn(std::string_view field) const {
        std::string text(field);
        std::ranges::replace_if(text, [](char byte) { return byte == 'D' || byte == 'd'; }, 'e');
        const std::string_view magnitude =
            field.substr(field.starts_with('-') || field.starts_with('+') ? 1 : 0);
        const double value = parseNumber(std::string_view(text)).value_or(noValue);
        if (std::abs(value) >= 1e30 || isWord(magnitude, "inf") || isWord(magnitude, "infinity")) {
            return field.starts_with('-') ? -infinity : infinity;
        }
        if (std::isnan(value)) {
            reject(Tr::tr("a number"), field);
        }
        return value;
    }

    void readRow(std::string_view whole) {
        const auto kind =
            static_cast<char>(std::toupper(static_cast<unsigned char>(fields_.front().front())));
        dropRemark(2);
        // Some programs put a lazy row's level, or an objective's priorities, after the name.
        const bool mayGoOn = fields_.size() > 2 && section_ != u"ROWS" && parseNumber(fields_[2]);
        if ((fields_.size() != 2 && !mayGoOn) || fields_.front().size() != 1 ||
            std::string_view("NLGE").find(kind) == std::string_view::npos) {
            reject(Tr::tr("N, L, G or E, and the name of a row"), whole);
        }
        if (rows_.contains(fields_[1])) {
            fail(Tr::tr("the row %1 is listed twice.").arg(inQuotes(QString::fromUtf8(fields_[1]))));
        }
        rows_[fields_[1]] = {.kind = kind,
                             .index = kind == 'N' ? -1 : draft_.addRow(QString::fromUtf8(fields_[1]))};
        objective_ = kind == 'N' && objective_.empty() ? fields_[1] : objective_;
        if (kind == 'N' && fields_[1] != objective_) {
            ignored_ << QString::fromUtf8(fields_[1]);
        }
    }

    /// A dollar sign in place of a row's name begins a remark.
    void dropRemark(std::size_t from) {
        for (std::size_t place = from; place < fields_.size(); ++place) {
            if (fields_[place].starts_with('$') && !rows_.contains(fields_[place])) {
                fields_.resize(place);
            }
        }
    }

    /// Goes through the pairs of a row and a number. They come after a name, which may be left out.
    template <class Use>
    void forEachPair(std::string_view whole, const Use& use) {
        if (fields_.size() < 2 || fields_.size() > 5) {
            reject(Tr::tr("a name, and one or two rows with their numbers"), whole);
        }
        for (std::size_t place = fields_.size() % 2; place < fields_.size(); place += 2) {
            const auto row = rows_.find(fields_[place]);
            if (row == rows_.end()) {
                reject(Tr::tr("the name of a row"), fields_[place]);
            }
            use(row->second, row->first == objective_, numberIn(fields_[place + 1]));
        }
    }

    void readColumn(std::string_view whole) {
        if (fields_.size() >= 2 && isWord(fields_[fields_.size() - 2], "'marker'")) {
            if (!isWord(fields_.back(), "'intorg'") && !isWord(fields_.back(), "'intend'")) {
                refuseSection(file_, line_, QStringLiteral("SOS"));
            }
            inIntegers_ = isWord(fields_.back(), "'intorg'");
            return;
        }
        dropRemark(1);
        if (fields_.size() % 2 == 1) {
            column_ = draft_.variable(fields_.front());
            draft_[column_].isInteger = inIntegers_;
        } else if (column_ < 0) {
            reject(Tr::tr("a name, and one or two rows with their numbers"), whole);
        }
        if (fields_.size() > 1) {
            forEachPair(whole, [this](const NamedRow& row, bool isObjective, double value) {
                draft_[column_].cost += isObjective ? value : 0;
                if (row.index >= 0) {
                    draft_[column_].terms.push_back({row.index, value});
                }
            });
        }
    }

    void readLimits(std::string_view whole) {
        dropRemark(2);
        const bool isRange = section_ == u"RANGES";
        if (std::string_view& set = isRange ? rangeSet_ : limitSet_; fields_.size() % 2 == 1) {
            if (!set.empty() && set != fields_.front()) {
                fail(Tr::tr("%1 has a second set of values, and only one can be read.").arg(section_));
            }
            set = fields_.front();
        }
        forEachPair(whole, [isRange](NamedRow& row, bool /*isObjective*/, double value) {
            if (isRange) {
                row.range = value;
            } else {
                row.limit = value;
            }
        });
    }

    void readBound(std::string_view whole) {
        const QString kind = QString::fromUtf8(fields_.front().substr(0, 3)).toUpper();
        if (kind == u"SC") {
            refuseSection(file_, line_, kind);
        }
        static const QStringList withValue{"UP", "UI", "LO", "LI", "FX"};
        static const QStringList without{"BV", "FR", "MI", "PL"};
        const bool hasValue = withValue.contains(kind);
        if ((!hasValue && !without.contains(kind)) || fields_.size() < (hasValue ? 3U : 2U) ||
            fields_.size() > 4) {
            reject(Tr::tr("a kind of bound, a variable and its value"), whole);
        }
        // The name of the set of bounds may be left out, and a value may stand where none is needed.
        const bool hasSet =
            fields_.size() == 4 || (!hasValue && fields_.size() == 3 && draft_.find(fields_[2]) >= 0);
        const std::string_view name = fields_[hasSet ? 2 : 1];
        if (draft_.find(name) < 0) {
            reject(Tr::tr("a variable that the section COLUMNS has"), name);
        }
        setBound(kind, draft_.find(name), hasValue ? numberIn(fields_.back()) : noValue);
    }

    void setBound(const QString& kind, int column, double value) {
        ModelDraft::Variable& variable = draft_[column];
        BoundLines& lines = bounds_[column];
        variable.isInteger = variable.isInteger || kind == u"BV" || kind == u"UI" || kind == u"LI";
        if (kind == u"BV") {
            lines.binary = line_;
            return;
        }
        const auto set = [&](double& bound, qint64& earlier, double otherwise) {
            const double wanted = std::isnan(value) ? otherwise : value;
            if (earlier > 0 && bound != wanted) {
                fail(Tr::tr("line %1 has given %2 this bound already.")
                         .arg(QString::number(earlier), inQuotes(QString::fromUtf8(variable.name))));
            }
            bound = wanted;
            earlier = line_;
        };
        if (kind != u"UP" && kind != u"UI" && kind != u"PL") {
            set(variable.lower, lines.lower, -infinity);
        }
        if (kind != u"LO" && kind != u"LI" && kind != u"MI") {
            set(variable.upper, lines.upper, infinity);
        }
    }

    void settleRows() {
        if (!objective_.empty() && (!rows_.contains(objective_) || rows_[objective_].kind != 'N')) {
            reject(Tr::tr("OBJNAME to name a row of type N"), objective_);
        }
        for (const auto& [name, row] : rows_) {
            if (row.index < 0) {
                continue;
            }
            // A range reaches away from the limit or, for an equation, in the direction of its sign.
            const double reach = std::abs(row.range.value_or(row.kind == 'E' ? 0 : infinity));
            const bool reachesDown = row.kind == 'L' || (row.kind == 'E' && row.range < 0);
            const double far = std::isinf(reach) ? infinity * (reachesDown ? -1 : 1)
                                                 : row.limit + (reachesDown ? -reach : reach);
            draft_.row(row.index) = {.lower = reachesDown ? far : row.limit,
                                     .upper = reachesDown ? row.limit : far};
        }
        if (!ignored_.isEmpty()) {
            file_.notes.add([first = QString::fromUtf8(objective_), others = ignored_] {
                return Tr::tr("The objective is the row %1. These other rows of type N are ignored: %2.")
                    .arg(inQuotes(first), someOf(others));
            });
        }
        if (const double constant = objective_.empty() ? 0 : -rows_[objective_].limit; constant != 0) {
            draft_.addConstant(constant);
            file_.notes.add([constant] {
                return Tr::tr("The objective's right-hand side is taken as minus its constant, which is then "
                              "%1. Some programs take the other sign.")
                    .arg(plainNumber(constant));
            });
        }
    }

    void settleBounds() {
        QStringList unbounded;
        QStringList negative;
        for (int column = 0; ModelDraft::Variable & variable : draft_.variables()) {
            const BoundLines lines = bounds_.contains(column) ? bounds_[column] : BoundLines();
            if (lines.binary > 0) {
                variable.lower = std::max(variable.lower, 0.0);
                variable.upper = std::min(variable.upper, 1.0);
            } else if (lines.lower == 0 && variable.upper < 0) {
                variable.lower = -infinity;
                negative << QString::fromUtf8(variable.name);
            } else if (variable.isInteger && lines.upper == 0 && variable.lower <= 1 &&
                       (lines.lower == 0 || !file_.notes.corrects(2))) {
                // The format's old default for integers ends as soon as any bound is given.
                variable.upper = 1;
                unbounded << QString::fromUtf8(variable.name);
            }
            ++column;
        }
        if (!negative.isEmpty()) {
            file_.notes.add([negative] {
                return Tr::tr("These variables have a negative upper bound, so their lower bound is taken as "
                              "−∞ and not 0: %1.")
                    .arg(someOf(negative));
            });
        }
        if (!unbounded.isEmpty()) {
            file_.notes.add([count = unbounded.size(), name = unbounded.front()] {
                return Tr::tr("Integer variables without an upper bound are taken as 0 or 1 (count: %1), "
                              "such as %2.")
                    .arg(QString::number(count), inQuotes(name));
            });
        }
    }

    const TextFile& file_;
    bool isFixed_;
    qint64 line_ = 0;
    Fields fields_;
    QString section_;
    bool goesOn_ = false;
    bool inIntegers_ = false;
    int column_ = -1;
    std::string_view objective_;
    std::string_view limitSet_;
    std::string_view rangeSet_;
    QStringList ignored_;
    std::unordered_map<std::string_view, NamedRow> rows_;
    std::unordered_map<int, BoundLines> bounds_;
    ModelDraft draft_;
};

} // namespace

NamedModel readMps(const TextFile& file, const std::stop_token& stop) {
    const std::size_t notes = file.notes.count();
    try {
        return MpsReader(file, false).read(stop);
    } catch (const FileError& asFree) {
        file.notes.takeBackTo(notes);
        try {
            return MpsReader(file, true).read(stop);
        } catch (const FileError& asFixed) {
            throw FileError(asFixed.line() > asFree.line() ? asFixed : asFree);
        }
    }
}

} // namespace evoscope
