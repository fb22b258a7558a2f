#include "core/solvers/reading/model_tokens.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"

namespace evoscope {
namespace {

bool isDigit(char byte) {
    return byte >= '0' && byte <= '9';
}

bool isBlank(char byte) {
    return static_cast<unsigned char>(byte) <= ' ';
}

bool endsName(char byte) {
    return isBlank(byte) || std::string_view("+-*^<>=:[]\\").find(byte) != std::string_view::npos;
}

} // namespace

ModelTokens::ModelTokens(const TextFile& file, char comment, std::stop_token stop)
    : file_(&file), text_(file.text), comment_(comment), stop_(std::move(stop)), next_(read()) {}

void ModelTokens::skipSpace() {
    while (at_ < text_.size()) {
        const char byte = text_[at_];
        const bool isFirst = lastLine_ < line_;
        if ((byte == comment_ && (comment_ == '\\' || isFirst)) ||
            (isFirst && text_.substr(at_).starts_with("# "))) {
            at_ = std::min(text_.find('\n', at_), text_.size());
        } else if (isBlank(byte)) {
            ++at_;
            line_ += byte == '\n' ? 1 : 0;
            lineStart_ = byte == '\n' ? at_ : lineStart_;
        } else {
            return;
        }
    }
}

/// Brackets that follow a name at once belong to it, with whatever is between them.
std::size_t ModelTokens::endOfName() const {
    std::size_t end = at_;
    while (end < text_.size() && (comment_ == '\\' || text_[end] != ';')) {
        if (text_[end] == '[' && end > at_) {
            const std::size_t close = text_.find_first_of("]\n \t", end);
            if (close == std::string_view::npos || text_[close] != ']') {
                break;
            }
            end = close;
        } else if (endsName(text_[end])) {
            break;
        }
        ++end;
    }
    return end;
}

std::size_t ModelTokens::endOfNumber() const {
    const auto after = [this](std::string_view bytes, std::size_t from) {
        return std::min(text_.find_first_not_of(bytes, from), text_.size());
    };
    const std::size_t end = after("0123456789.", at_);
    const std::string_view rest = text_.substr(end, 3);
    const std::size_t digit = rest.size() > 1 && (rest[1] == '+' || rest[1] == '-') ? 2 : 1;
    const bool hasExponent =
        rest.size() > digit && (rest[0] == 'e' || rest[0] == 'E') && isDigit(rest[digit]);
    return hasExponent ? after("0123456789", end + digit) : end;
}

ModelTokens::Token ModelTokens::read() {
    skipSpace();
    if (at_ == text_.size()) {
        return {.line = std::max<qint64>(lastLine_, 1), .beginsLine = true};
    }
    Token token{.kind = Kind::Other,
                .line = line_,
                .beginsLine = std::exchange(lastLine_, line_) < line_,
                .isUnindented = at_ == lineStart_};
    const std::string_view pair = text_.substr(at_, 2);
    std::size_t end = at_ + 1;
    if (isDigit(pair[0]) || pair[0] == '.') {
        end = endOfNumber();
        const std::optional<double> value = parseNumber(text_.substr(at_, end - at_));
        token.kind = value ? Kind::Number : Kind::Other;
        token.value = value.value_or(0);
    } else if (pair == "->") {
        ++end;
    } else if (pair[0] == '+' || pair[0] == '-') {
        token.kind = Kind::Sign;
        token.value = pair[0] == '+' ? 1 : -1;
    } else if (pair[0] == '<' || pair[0] == '>' || pair[0] == '=') {
        const bool isPair = pair == "<=" || pair == ">=" || pair == "=<" || pair == "=>" || pair == "==";
        const std::string_view signs = pair.substr(0, isPair ? 2 : 1);
        end = at_ + signs.size();
        token.kind = Kind::Relation;
        token.value = static_cast<double>(std::ranges::count(signs, '>') - std::ranges::count(signs, '<'));
    } else if (endOfName() > at_) {
        token.kind = Kind::Name;
        end = endOfName();
    }
    token.text = text_.substr(at_, end - at_);
    at_ = end;
    return token;
}

ModelTokens::Token ModelTokens::take() {
    if (next_.beginsLine) {
        throwIfStopped(stop_);
    }
    return std::exchange(next_, read());
}

bool ModelTokens::accept(std::string_view text) {
    return next_.text == text && take().kind != Kind::End;
}

double ModelTokens::takeSigns() {
    double sign = 1;
    while (next_.kind == Kind::Sign) {
        sign *= take().value;
    }
    return sign;
}

void ModelTokens::fail(const QString& problem) const {
    throw FileError(file_->name, next_.line, problem);
}

void ModelTokens::reject(const QString& expected) const {
    fail(next_.kind == Kind::End
             ? Tr::tr("the file ends too early: expected %1.").arg(expected)
             : Tr::tr("expected %1, found %2.")
                   .arg(expected, inQuotes(QString::fromUtf8(next_.text.substr(0, 200)))));
}

bool isWord(std::string_view text, std::string_view word) {
    return QByteArrayView(text).compare(word, Qt::CaseInsensitive) == 0;
}

void noteScenarios(const TextFile& file, qint64 line) {
    file.notes.add([line] {
        return Tr::tr("The base model is read. The scenarios from line %1 on are ignored.").arg(line);
    });
}

void refuseQuadratic(const TextFile& file, qint64 line, const QString& what) {
    throw FileError(file.name, line,
                    Tr::tr("%1 gives quadratic terms, and a binary program must be linear.").arg(what));
}

void refuseIndicator(const TextFile& file, qint64 line) {
    throw FileError(file.name, line,
                    Tr::tr("this is an indicator constraint, and a binary program must be linear. Write it "
                           "as a row with a large coefficient."));
}

void refuseSection(const TextFile& file, qint64 line, const QString& section) {
    const QString upper = section.toUpper();
    QString part = Tr::tr("a part that is not linear");
    if (upper.startsWith(u"SOS") || upper == u"SETS") {
        part = Tr::tr("a special ordered set (SOS)");
    } else if (upper.startsWith(u"SEMI") || upper == u"SC") {
        part = Tr::tr("a semi-continuous variable");
    }
    throw FileError(file.name, line,
                    Tr::tr("%1 gives %2, which a binary program cannot have.").arg(section, part));
}

} // namespace evoscope
