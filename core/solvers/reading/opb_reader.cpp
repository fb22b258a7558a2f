#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/solvers/model_files.h"
#include "core/solvers/reading/model_draft.h"
#include "core/solvers/reading/model_tokens.h"

namespace evoscope {
namespace {

/// Reads terms such as `+3 x1` and `-2 ~x2`, where ~x is 1 − x. Returns their constant.
double readLiterals(const TextFile& file, ModelTokens& tokens, ModelDraft& draft,
                    const std::function<void(ModelDraft::Variable&, double)>& add) {
    using Kind = ModelTokens::Kind;
    double constant = 0;
    while (tokens.peek().kind == Kind::Sign || tokens.peek().kind == Kind::Number ||
           tokens.peek().kind == Kind::Name) {
        double coefficient = tokens.takeSigns();
        coefficient *= tokens.peek().kind == Kind::Number ? tokens.take().value : 1;
        tokens.accept("*");
        if (tokens.peek().kind != Kind::Name) {
            tokens.reject(Tr::tr("a variable"));
        }
        const std::string_view literal = tokens.take().text;
        if (tokens.peek().kind == Kind::Name || tokens.peek().text == "*") {
            refuseQuadratic(file, tokens.peek().line, Tr::tr("a product of variables"));
        }
        const bool isNegated = literal.starts_with('~');
        ModelDraft::Variable& variable = draft[draft.variable(literal.substr(isNegated ? 1 : 0))];
        variable.isInteger = true;
        variable.upper = 1;
        add(variable, isNegated ? -coefficient : coefficient);
        constant += isNegated ? coefficient : 0;
    }
    return constant;
}

void readSemicolon(ModelTokens& tokens) {
    if (!tokens.accept(";")) {
        tokens.reject(Tr::tr("a semicolon"));
    }
}

} // namespace

NamedModel readOpb(const TextFile& file, const std::stop_token& stop) {
    using Kind = ModelTokens::Kind;
    ModelTokens tokens(file, '*', stop);
    ModelDraft draft;
    if (tokens.second().text == ":") {
        const std::string_view sense = tokens.peek().text;
        if (!isWord(sense, "min") && !isWord(sense, "max")) {
            tokens.fail(Tr::tr("expected min: or max:. Soft constraints are not read."));
        }
        draft.setMaximising(isWord(sense, "max"));
        draft.addConstant(readLiterals(file, tokens.skip().skip(), draft,
                                       [](ModelDraft::Variable& own, double cost) { own.cost += cost; }));
        readSemicolon(tokens);
    } else {
        file.notes.add([] { return Tr::tr("There is no objective, so any feasible solution is optimal."); });
    }
    while (tokens.peek().kind != Kind::End) {
        const int row = draft.addRow(QStringLiteral("r.%1").arg(tokens.peek().line));
        const double constant =
            readLiterals(file, tokens, draft, [row](ModelDraft::Variable& own, double factor) {
                own.terms.push_back({row, factor});
            });
        if (tokens.peek().kind != Kind::Relation || tokens.peek().text == "<" || tokens.peek().text == ">") {
            tokens.reject(Tr::tr("+, −, <=, >= or ="));
        }
        const double relation = tokens.take().value;
        const double sign = tokens.takeSigns();
        if (tokens.peek().kind != Kind::Number) {
            tokens.reject(Tr::tr("a number"));
        }
        const double limit = (sign * tokens.take().value) - constant;
        draft.row(row) = {.lower = relation >= 0 ? limit : -infinity,
                          .upper = relation <= 0 ? limit : infinity};
        readSemicolon(tokens);
    }
    return draft.finish(file.notes);
}

} // namespace evoscope
