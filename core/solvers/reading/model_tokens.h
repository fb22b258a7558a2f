#pragma once

#include "core/base/text_file.h"

namespace evoscope {

/// The words of an LP or OPB file.
class ModelTokens {
public:
    enum class Kind : std::uint8_t { End, Name, Number, Sign, Relation, Other };

    struct Token {
        Kind kind = Kind::End;
        std::string_view text;
        /// Of a number; 1 or -1 for a sign; -1, 0 or 1 for <=, = and >=.
        double value = 0;
        qint64 line = 1;
        /// Whether it is the first of its line, and whether no space comes before it there.
        bool beginsLine = false;
        bool isUnindented = false;
    };

    /// `comment` begins a comment: anywhere if it is a backslash, and otherwise at the start of a line. The
    /// file outlives this.
    ModelTokens(const TextFile& file, char comment, std::stop_token stop);

    const Token& peek() const { return next_; }
    /// The one after that.
    Token second() const { return ModelTokens(*this).skip().peek(); }
    Token take();
    ModelTokens& skip() {
        take();
        return *this;
    }
    /// Takes the next if it has this text.
    bool accept(std::string_view text);

    /// The product of any signs.
    double takeSigns();

    /// Both throw FileError, at the next token.
    [[noreturn]] void fail(const QString& problem) const;
    [[noreturn]] void reject(const QString& expected) const;

private:
    void skipSpace();
    Token read();
    std::size_t endOfName() const;
    std::size_t endOfNumber() const;

    const TextFile* file_;
    std::string_view text_;
    char comment_;
    std::stop_token stop_;
    std::size_t at_ = 0;
    std::size_t lineStart_ = 0;
    qint64 line_ = 1;
    qint64 lastLine_ = 0;
    Token next_;
};

/// In either letter case. `word` is in lower case.
bool isWord(std::string_view text, std::string_view word);

/// Adds a note that the model is read without its scenarios, which begin at this line.
void noteScenarios(const TextFile& file, qint64 line);

/// Each throws FileError for a part that a linear model in 0-1 variables cannot have. `what` is as the file
/// has it.
[[noreturn]] void refuseQuadratic(const TextFile& file, qint64 line, const QString& what);
[[noreturn]] void refuseIndicator(const TextFile& file, qint64 line);
[[noreturn]] void refuseSection(const TextFile& file, qint64 line, const QString& section);

} // namespace evoscope
