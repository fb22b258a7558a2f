#include "core/problems/line_shapes.h"

#include "core/base/token_reader.h"

namespace evoscope {

Resemblance resemblanceByLines(const TextFile& file, const std::function<bool(const Words&)>& isRecord) {
    TokenReader reader(file);
    const Words header = reader.wordsOfLine(3);
    if (header.empty() || !parseNumber(header.front().substr(0, header.front().find_first_of(",;")))) {
        return Resemblance::None;
    }
    int lines = 0;
    int records = 0;
    for (; lines < 200 && !reader.atEnd(); ++lines) {
        records += isRecord(reader.wordsOfLine(100'000)) ? 1 : 0;
    }
    return header.size() == 2 && 3 * records > 2 * lines ? Resemblance::Likely : Resemblance::Possible;
}

std::vector<Words> firstLines(const TextFile& file, std::size_t most) {
    std::vector<Words> lines;
    for (TokenReader reader(file); lines.size() < most && !reader.atEnd();) {
        lines.push_back(reader.wordsOfLine(1000));
    }
    return lines;
}

bool isNumberWord(std::string_view word) {
    return parseLocalNumber(word).has_value();
}

bool hasAtMostLines(const TextFile& file, int most) {
    return std::ranges::count(file.text, '\n') <= (4 * most) + 1000;
}

} // namespace evoscope
