#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/solvers/model_files.h"
#include "core/solvers/reading/model_draft.h"
#include "core/solvers/reading/model_tokens.h"

#include <QRegularExpression>

namespace evoscope {
namespace {

/// Reads terms such as `+3 x1` and `-2 ~x2`, where ~x is 1 − x, up to the end of line `last`. Returns their
/// constant.
double readLiterals(const TextFile& file, ModelTokens& tokens, ModelDraft& draft, qint64 last,
                    const std::function<void(ModelDraft::Variable&, double)>& add) {
    using Kind = ModelTokens::Kind;
    double constant = 0;
    while (tokens.peek().line <= last &&
           (tokens.peek().kind == Kind::Sign || tokens.peek().kind == Kind::Number ||
            tokens.peek().kind == Kind::Name)) {
        double coefficient = tokens.takeSigns();
        coefficient *= tokens.peek().kind == Kind::Number ? tokens.take().value : 1;
        tokens.accept("*");
        if (tokens.peek().kind != Kind::Name) {
            tokens.reject(Tr::tr("a variable"));
        }
        const std::string_view literal = tokens.take().text;
        if (tokens.peek().line <= last && (tokens.peek().kind == Kind::Name || tokens.peek().text == "*")) {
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

void readStatementEnd(ModelTokens& tokens, bool hasSemicolons) {
    if (hasSemicolons ? !tokens.accept(";") : !tokens.peek().beginsLine) {
        tokens.reject(hasSemicolons ? Tr::tr("a semicolon") : Tr::tr("the end of the line"));
    }
}

/// lp_solve's files look much the same, but their variables are continuous unless they are declared.
void tellFromLpSolve(const TextFile& file) {
    static const QRegularExpression header(R"((?i)^\s*\*\s*#variable=)");
    static const QRegularExpression ofLpSolve(
        R"((?im)^\s*(/\*|//|(int|bin|sec|free)\s+[a-z]|m(ax|in)imi[sz]e\s*:|(?!m(ax|in)|soft)\w+\s*:))"
        R"(|(^|:)\s*(\d[\d.]*[ *]*)?[a-z]\w*\s*[-+]( |[a-z]))");
    static const QRegularExpression beyondOpb(R"((?im)^\s*max\s*:|<=)");
    const QString start = QString::fromStdString(file.text.substr(0, 100'000));
    if (start.contains(header)) {
        return;
    }
    static const QRegularExpression comment(R"((?m)^\s*\*.*)");
    const QString statements = QString(start).remove(comment);
    if (const qsizetype at = statements.indexOf(ofLpSolve); at >= 0 && file.notes.corrects(2)) {
        throw FileError(file.name, 1 + statements.left(at).count(u'\n'),
                        Tr::tr("this looks like the format of lp_solve, which is not read. Have lp_solve "
                               "write it as MPS, with "
                               "-wfmps. If it is OPB, begin it with the line \"* #variable=\"."));
    }
    if (statements.contains(beyondOpb)) {
        file.notes.add([] {
            return Tr::tr("The file is taken as OPB, so every variable is 0 or 1. In the format of lp_solve "
                          "they would be continuous.");
        });
    }
}

} // namespace

NamedModel readOpb(const TextFile& file, const std::stop_token& stop) {
    using Kind = ModelTokens::Kind;
    tellFromLpSolve(file);
    ModelTokens tokens(file, '*', stop);
    // Without any semicolons, each statement has its line.
    const bool hasSemicolons = file.text.find(';') != std::string::npos;
    const auto lastLine = [&] { return hasSemicolons ? INT64_MAX : tokens.peek().line; };
    ModelDraft draft;
    if (tokens.second().text == ":") {
        const std::string_view sense = tokens.peek().text;
        if (!isWord(sense, "min") && !isWord(sense, "max")) {
            tokens.fail(Tr::tr("expected min: or max:. Soft constraints are not read."));
        }
        draft.setMaximising(isWord(sense, "max"));
        const qint64 last = lastLine();
        draft.addConstant(readLiterals(file, tokens.skip().skip(), draft, last,
                                       [](ModelDraft::Variable& own, double cost) { own.cost += cost; }));
        readStatementEnd(tokens, hasSemicolons);
    } else {
        file.notes.add([] { return Tr::tr("There is no objective, so any feasible solution is optimal."); });
    }
    while (tokens.peek().kind != Kind::End) {
        const int row = draft.addRow(QStringLiteral("r.%1").arg(tokens.peek().line));
        const double constant =
            readLiterals(file, tokens, draft, lastLine(), [row](ModelDraft::Variable& own, double factor) {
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
        readStatementEnd(tokens, hasSemicolons);
    }
    return draft.finish(file.notes);
}

} // namespace evoscope
