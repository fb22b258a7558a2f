#include "core/problems/max_sat/formats.h"

#include "core/base/tr.h"
#include "core/problems/dimacs.h"
#include "core/problems/max_sat/formula.h"

namespace evoscope {
namespace {

class ClauseReader {
public:
    ClauseReader(const TextFile& file, const std::stop_token& stop)
        : reader_(file, stop), notes_(file.notes) {}

    void readHeader(bool weighted) {
        readDimacsKind(reader_, {weighted ? "wcnf" : "cnf"});
        weighted_ = weighted;
        variables_ =
            reader_.integer(1, BitProblem::mostBits, [] { return Tr::tr("the number of variables"); });
        promised_ = reader_.integer(0, 1'000'000'000, [] { return Tr::tr("the number of clauses"); });
        if (weighted && !reader_.atLineEnd()) {
            top_ = reader_.real(1, 2e19, [] { return Tr::tr("the weight of hard clauses"); });
        }
    }

    std::shared_ptr<const Instance> readClauses() {
        // SATLIB's files end with a percent sign and a stray zero.
        while (skipDimacsComments(reader_) && reader_.peek() != "%") {
            if (clauses_.size() == promised_) {
                reader_.expectEnd(Tr::tr("clause %1, the last that the header promises").arg(promised_));
            }
            weights_.push_back(weighted_ ? readWeight() : 1);
            readLiterals();
        }
        if (clauses_.size() < promised_ || (variables_ == 0 && highestVariable_ == 0)) {
            reader_.reject({}, Tr::tr("clause %1").arg(clauses_.size() + 1));
        }
        if (reader_.word() == "%" && (reader_.wordsOfLine(2).size() > 1 || !reader_.atEnd())) {
            notes_.add(
                [] { return Tr::tr("The percent sign ends the formula, and what follows it is ignored."); });
        }
        return std::make_shared<Formula>(std::max(variables_, highestVariable_), clauses_,
                                         std::move(weights_));
    }

private:
    std::int64_t readWeight() {
        if (isKeyword(reader_.peek(), "h")) {
            reader_.word();
            return Formula::hard;
        }
        const std::string_view word = reader_.word();
        const double weight = parseNumber(word).value_or(-1);
        if (weight >= top_) {
            return Formula::hard;
        }
        if (weight < 0 || weight > Formula::mostSoftWeight || weight != std::trunc(weight)) {
            reader_.reject(
                word, Tr::tr("the weight of clause %1 (h, or a whole number from 0 to %2)")
                          .arg(QString::number(clauses_.size() + 1), plainNumber(Formula::mostSoftWeight)));
        }
        return static_cast<std::int64_t>(weight);
    }

    void readLiterals() {
        const int most = variables_ > 0 ? variables_ : BitProblem::mostBits;
        const int number = clauses_.size() + 1;
        const auto describe = [number] {
            return Tr::tr("a literal of clause %1, or the 0 that ends it").arg(number);
        };
        for (int literal = reader_.integer(-most, most, describe); literal != 0;
             literal = reader_.integer(-most, most, describe)) {
            clauses_.push((2 * (std::abs(literal) - 1)) + (literal < 0 ? 1 : 0));
            highestVariable_ = std::max(highestVariable_, std::abs(literal));
            skipDimacsComments(reader_);
        }
        clauses_.endList();
        if (clauses_[number - 1].empty() && weights_.back() == Formula::hard) {
            reader_.fail(Tr::tr("clause %1 is hard and empty, so no assignment is feasible.").arg(number));
        }
    }

    TokenReader reader_;
    Notes notes_;
    bool weighted_ = true;
    int variables_ = 0;
    int promised_ = -1;
    double top_ = infinity;
    int highestVariable_ = 0;
    IndexLists clauses_;
    std::vector<std::int64_t> weights_;
};

FormatInfo formatWithHeader(const QString& id, const QString& name, bool weighted) {
    return {.id = id,
            .name = name,
            .resemblance =
                [weighted](const TextFile& file) {
                    return resemblanceToDimacs(file, {weighted ? "wcnf" : "cnf"});
                },
            .read =
                [weighted](const TextFile& file, const std::stop_token& stop) {
                    ClauseReader reader(file, stop);
                    reader.readHeader(weighted);
                    return reader.readClauses();
                }};
}

/// Without a header there is only the shape of the lines to go by: a weight, literals and a 0.
Resemblance resemblanceToHeadlessWcnf(const TextFile& file) {
    TokenReader reader(file);
    int lines = 0;
    int clauses = 0;
    for (; lines < 200 && skipDimacsComments(reader); ++lines) {
        const std::vector<std::string_view> words = reader.wordsOfLine(100'000);
        const bool hard = isKeyword(words.front(), "h");
        const bool isClause =
            words.size() > 1 && (hard || (words.back() == "0" && parseNumber(words.front())));
        if (lines == 0 && !isClause) {
            return Resemblance::None;
        }
        clauses += isClause ? 1 : 0;
    }
    if (lines == 0) {
        return Resemblance::None;
    }
    return 3 * clauses > 2 * lines ? Resemblance::Likely : Resemblance::Possible;
}

} // namespace

std::vector<FormatInfo> formulaFormats() {
    return {formatWithHeader("cnf", Tr::tr("DIMACS CNF"), false),
            formatWithHeader("wcnf", Tr::tr("WCNF with a header"), true),
            {.id = "wcnf-2022",
             .name = Tr::tr("WCNF of 2022, without a header"),
             .resemblance = resemblanceToHeadlessWcnf,
             .read = [](const TextFile& file, const std::stop_token& stop) {
                 return ClauseReader(file, stop).readClauses();
             }}};
}

} // namespace evoscope
