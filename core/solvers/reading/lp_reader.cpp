#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/solvers/model_files.h"
#include "core/solvers/reading/model_draft.h"
#include "core/solvers/reading/model_tokens.h"

namespace evoscope {
namespace {

class LpReader {
public:
    LpReader(const TextFile& file, const std::stop_token& stop) : file_(file), tokens_(file, '\\', stop) {}

    NamedModel read() {
        readObjective();
        std::optional<Heading> heading;
        while (tokens_.peek().kind != Kind::End) {
            if (const std::optional<Heading> next = headingAhead()) {
                heading = next;
                if (next->section == Section::Scenarios) {
                    noteScenarios(file_, tokens_.peek().line);
                    break;
                }
                skipHeading(*next);
            } else if (heading) {
                readEntry(*heading);
            } else {
                tokens_.reject(Tr::tr("a term, or a keyword such as Subject To"));
            }
        }
        if (!heading || heading->section < Section::Scenarios) {
            file_.notes.add(
                [] { return Tr::tr("The keyword End is missing. Check that the file is not cut off."); });
        }
        for (const int binary : binaries_) {
            draft_[binary].lower = std::max(draft_[binary].lower, 0.0);
            draft_[binary].upper = std::min(draft_[binary].upper, 1.0);
        }
        return draft_.finish(file_.notes);
    }

private:
    using Kind = ModelTokens::Kind;
    enum class Section : std::uint8_t { Rows, Bounds, Integers, Binaries, Refused, Scenarios, End };

    struct Heading {
        Section section = Section::End;
        /// The tokens that it takes.
        int words = 1;
        std::string_view name;
    };

    struct Sum {
        std::vector<std::pair<int, double>> terms;
        double constant = 0;
    };

    /// A keyword begins its line. One that is indented, or that programs have not always had, must also not
    /// be the name of a variable.
    std::optional<Heading> headingAhead() const {
        const ModelTokens::Token& first = tokens_.peek();
        if (first.kind != Kind::Name || !first.beginsLine) {
            return std::nullopt;
        }
        if (isWord(first.text, "scenario") && beginsScenario()) {
            return Heading{Section::Scenarios, 1, first.text};
        }
        static const std::vector<std::pair<std::vector<std::string_view>, Section>> keywords{
            {{"subject", "to"}, Section::Rows},
            {{"such", "that"}, Section::Rows},
            {{"st"}, Section::Rows},
            {{"s.t."}, Section::Rows},
            {{"st."}, Section::Rows},
            {{"lazy", "constraints"}, Section::Rows},
            {{"user", "cuts"}, Section::Rows},
            {{"bounds"}, Section::Bounds},
            {{"bound"}, Section::Bounds},
            {{"general", "constraints"}, Section::Refused},
            {{"general"}, Section::Integers},
            {{"generals"}, Section::Integers},
            {{"gen"}, Section::Integers},
            {{"integer"}, Section::Integers},
            {{"integers"}, Section::Integers},
            {{"int"}, Section::Integers},
            {{"binary"}, Section::Binaries},
            {{"binaries"}, Section::Binaries},
            {{"bin"}, Section::Binaries},
            {{"semi", "-", "continuous"}, Section::Refused},
            {{"semi"}, Section::Refused},
            {{"semis"}, Section::Refused},
            {{"sos"}, Section::Refused},
            {{"pwlobj"}, Section::Refused},
            {{"pwl"}, Section::Refused},
            {{"end"}, Section::End}};
        for (const auto& [words, section] : keywords) {
            if (!isWord(first.text, words.front())) {
                continue;
            }
            ModelTokens ahead = tokens_;
            if (!std::ranges::all_of(words, [&](std::string_view word) {
                    return ahead.peek().line == first.line && isWord(ahead.take().text, word);
                })) {
                continue;
            }
            const bool isAlone = ahead.peek().beginsLine && draft_.find(first.text) < 0;
            if (ahead.peek().text != ":" &&
                (isAlone || words.size() > 1 || (first.isUnindented && section != Section::Refused))) {
                return Heading{section, static_cast<int>(words.size()), first.text};
            }
        }
        return std::nullopt;
    }

    /// The word and perhaps a name, where a variable of that name cannot be meant.
    bool beginsScenario() const {
        const ModelTokens::Token name = tokens_.second();
        return tokens_.peek().isUnindented && draft_.find(tokens_.peek().text) < 0 &&
               (name.kind == Kind::Name || name.kind == Kind::Number) && file_.notes.corrects(2);
    }

    void skipHeading(const Heading& heading) {
        std::ranges::for_each(firstNumbers(heading.words), [this](int) { tokens_.take(); });
        // Gurobi adds how lazy the rows are.
        if (isWord(heading.name, "lazy") && !tokens_.peek().beginsLine &&
            tokens_.peek().kind == Kind::Number && tokens_.second().beginsLine && file_.notes.corrects(2)) {
            tokens_.take();
        }
    }

    /// Empty if there is none.
    std::string_view readLabel() {
        const Kind kind = tokens_.peek().kind;
        if ((kind != Kind::Name && kind != Kind::Number) || tokens_.second().text != ":") {
            return {};
        }
        const std::string_view label = tokens_.take().text;
        tokens_.take();
        return label;
    }

    bool isVariableAhead() const {
        const ModelTokens::Token& next = tokens_.peek();
        return next.kind == Kind::Name &&
               (!next.beginsLine || (!headingAhead() && tokens_.second().text != ":"));
    }

    void refuseWhatIsNotLinear() const {
        const ModelTokens::Token& next = tokens_.peek();
        if (next.text == "[" || next.text == "*" || next.text == "^") {
            refuseQuadratic(file_, next.line, inQuotes(QString::fromUtf8(next.text)));
        }
        if (next.text == "->" || (next.text == "<" && tokens_.second().text == "->")) {
            refuseIndicator(file_, next.line);
        }
    }

    /// It may be empty. With `endsAtNumber`, a number at the end of a line is all of it.
    Sum readSum(bool endsAtNumber = false) {
        Sum sum;
        for (bool isFirst = true; isFirst || tokens_.peek().kind == Kind::Sign; isFirst = false) {
            const bool hasSign = tokens_.peek().kind == Kind::Sign;
            const double sign = tokens_.takeSigns();
            const std::optional<double> number =
                tokens_.peek().kind == Kind::Number ? std::optional(tokens_.take().value) : std::nullopt;
            if (number && isFirst && endsAtNumber && tokens_.peek().beginsLine) {
                return {.constant = sign * *number};
            }
            // A star between a number and a variable is a plain product.
            if (number && tokens_.peek().text == "*") {
                tokens_.take();
            }
            if (isVariableAhead()) {
                sum.terms.emplace_back(draft_.variable(tokens_.take().text), sign * number.value_or(1));
            } else if (number) {
                sum.constant += sign * *number;
            } else if (hasSign) {
                refuseWhatIsNotLinear();
                tokens_.reject(Tr::tr("a number or a variable"));
            }
            refuseWhatIsNotLinear();
        }
        return sum;
    }

    bool isInfinityAhead() const {
        return isWord(tokens_.peek().text, "inf") || isWord(tokens_.peek().text, "infinity");
    }

    double readLimit() {
        const double sign = tokens_.takeSigns();
        if (tokens_.peek().kind != Kind::Number && !isInfinityAhead()) {
            tokens_.reject(Tr::tr("a number"));
        }
        const ModelTokens::Token limit = tokens_.take();
        return sign * (limit.kind == Kind::Number && limit.value < 1e30 ? limit.value : infinity);
    }

    double readRelation() {
        if (tokens_.peek().kind != Kind::Relation) {
            tokens_.reject(Tr::tr("+, −, <=, >= or ="));
        }
        return tokens_.take().value;
    }

    static void applyLimit(double& lower, double& upper, double relation, double limit) {
        lower = relation >= 0 ? limit : lower;
        upper = relation <= 0 ? limit : upper;
    }

    void readObjective() {
        const std::string_view sense = tokens_.peek().text.substr(0, 3);
        if (!isWord(sense, "min") && !isWord(sense, "max")) {
            tokens_.reject(Tr::tr("Minimize or Maximize"));
        }
        draft_.setMaximising(isWord(tokens_.take().text.substr(0, 3), "max"));
        if (isWord(tokens_.peek().text, "multi") && tokens_.second().text == "-") {
            tokens_.fail(Tr::tr("the model has several objectives, and a binary program has one."));
        }
        tokens_.accept(":");
        readLabel();
        const Sum sum = readSum();
        std::ranges::for_each(sum.terms,
                              [this](const auto& term) { draft_[term.first].cost += term.second; });
        draft_.addConstant(sum.constant);
    }

    /// `sum <= limit`, `limit <= sum` or `limit <= sum <= limit`.
    void readRow() {
        const qint64 line = tokens_.peek().line;
        const std::string_view label = readLabel();
        const int row =
            draft_.addRow(label.empty() ? QStringLiteral("r.%1").arg(line) : QString::fromUtf8(label));
        BinaryModel::Row& limits = draft_.row(row);
        ModelTokens ahead = tokens_;
        ahead.takeSigns();
        const bool isUnlimited = isWord(ahead.peek().text, "inf") || isWord(ahead.peek().text, "infinity");
        Sum sum = isUnlimited && draft_.find(ahead.peek().text) < 0 && ahead.second().kind == Kind::Relation
                      ? Sum{.constant = readLimit()}
                      : readSum();
        if (sum.terms.empty()) {
            applyLimit(limits.lower, limits.upper, -readRelation(), sum.constant);
            sum = readSum(true);
        }
        if (tokens_.peek().kind == Kind::Relation ||
            (limits.lower == -infinity && limits.upper == infinity && !isUnlimited)) {
            const double relation = readRelation();
            applyLimit(limits.lower, limits.upper, relation, readLimit());
        }
        refuseWhatIsNotLinear();
        if (!tokens_.peek().beginsLine) {
            tokens_.reject(Tr::tr("the end of the line"));
        }
        limits.lower -= sum.constant;
        limits.upper -= sum.constant;
        std::ranges::for_each(
            sum.terms, [&](const auto& term) { draft_[term.first].terms.push_back({row, term.second}); });
    }

    int readVariable() {
        if (tokens_.peek().kind != Kind::Name) {
            tokens_.reject(Tr::tr("a variable"));
        }
        return draft_.variable(tokens_.take().text);
    }

    void readBound() {
        const bool beginsWithLimit =
            tokens_.peek().kind != Kind::Name || (isInfinityAhead() && draft_.find(tokens_.peek().text) < 0);
        const double first = beginsWithLimit ? readLimit() : 0;
        const double firstRelation = beginsWithLimit ? readRelation() : 0;
        ModelDraft::Variable& variable = draft_[readVariable()];
        if (beginsWithLimit) {
            applyLimit(variable.lower, variable.upper, -firstRelation, first);
        }
        if (!beginsWithLimit && isWord(tokens_.peek().text, "free")) {
            tokens_.take();
            variable.lower = -infinity;
            variable.upper = infinity;
        } else if (!beginsWithLimit || tokens_.peek().kind == Kind::Relation) {
            const double relation = readRelation();
            applyLimit(variable.lower, variable.upper, relation, readLimit());
        }
    }

    void readEntry(const Heading& heading) {
        switch (heading.section) {
        case Section::Rows:
            readRow();
            break;
        case Section::Bounds:
            readBound();
            break;
        case Section::Integers:
        case Section::Binaries: {
            const int variable = readVariable();
            draft_[variable].isInteger = true;
            if (heading.section == Section::Binaries) {
                binaries_.push_back(variable);
            }
            break;
        }
        case Section::Refused:
            refuseSection(file_, tokens_.peek().line,
                          heading.words == 2 ? QStringLiteral("General Constraints")
                                             : QString::fromUtf8(heading.name));
        case Section::Scenarios:
        case Section::End:
            tokens_.reject(Tr::tr("the end of the file after %1").arg("End"));
        }
    }

    const TextFile& file_;
    ModelTokens tokens_;
    ModelDraft draft_;
    Items binaries_;
};

} // namespace

NamedModel readCplexLp(const TextFile& file, const std::stop_token& stop) {
    return LpReader(file, stop).read();
}

} // namespace evoscope
