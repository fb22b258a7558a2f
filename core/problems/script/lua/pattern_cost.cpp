#include "core/problems/script/lua/pattern_cost.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace evoscope {
namespace {

struct PatternItem {
    /// Empty for a balance or a back-reference, which may take any stretch of the text.
    std::string_view set;
    /// One of * + - ?, or 0.
    char repeat = 0;
};

/// The length of the class at the start of a pattern.
std::size_t classLength(std::string_view pattern) {
    if (!pattern.starts_with('[')) {
        return std::min<std::size_t>(pattern.starts_with('%') ? 2 : 1, pattern.size());
    }
    std::size_t at = pattern.starts_with("[^") ? 2 : 1;
    for (const std::size_t first = at; at < pattern.size() && (at == first || pattern[at] != ']');) {
        at += pattern[at] == '%' ? 2 : 1;
    }
    return std::min(at + 1, pattern.size());
}

/// Captures, frontiers and the closing anchor take no text, and are left out.
std::vector<PatternItem> itemsOfPattern(std::string_view rest) {
    std::vector<PatternItem> items;
    const auto take = [&rest](std::size_t length) {
        const std::string_view taken = rest.substr(0, length);
        rest.remove_prefix(taken.size());
        return taken;
    };
    while (!rest.empty()) {
        if (rest.starts_with('(') || rest.starts_with(')') || rest == "$") {
            take(1);
        } else if (rest.starts_with("%f")) {
            take(2 + classLength(rest.substr(2)));
        } else if (rest.size() > 1 && rest[0] == '%' &&
                   (rest[1] == 'b' || (rest[1] >= '0' && rest[1] <= '9'))) {
            take(rest[1] == 'b' ? 4 : 2);
            items.push_back({.repeat = '*'});
        } else {
            items.push_back({.set = take(classLength(rest))});
            if (!rest.empty() && std::string_view("*+-?").find(rest.front()) != std::string_view::npos) {
                items.back().repeat = take(1).front();
            }
        }
    }
    return items;
}

double roughSteps(double places, const std::vector<PatternItem>& items) {
    double steps = places * static_cast<double>(items.size() + 1);
    for (const PatternItem& item : items) {
        const double ways = item.repeat == '?' ? 2 : places;
        steps *= item.repeat != 0 ? ways : 1;
    }
    return steps;
}

/// `ways[i]` counts the partial matches that end before byte i. They take one more item.
void extendWays(std::vector<double>& ways, std::string_view text, const ByteClass& takes, char repeat) {
    const bool maySkip = repeat != 0 && repeat != '+';
    const bool repeats = repeat != 0 && repeat != '?';
    double having = 0; // those that have just taken a byte
    for (std::size_t at = 0; at < ways.size(); ++at) {
        const double before = ways[at];
        ways[at] = having + (maySkip ? before : 0);
        having = at < text.size() && takes[static_cast<unsigned char>(text[at])]
                     ? before + (repeats ? having : 0)
                     : 0;
    }
}

} // namespace

double patternSteps(std::string_view text, std::string_view pattern, double enough,
                    const std::function<ByteClass(std::string_view)>& classOf) {
    const auto places = static_cast<double>(text.size() + 1);
    const auto width = static_cast<double>(pattern.size() + 1);
    if (8 * places * width > enough) {
        return 8 * places * width; // counting would itself take too long
    }
    const std::vector<PatternItem> items = itemsOfPattern(pattern);
    if (const double rough = roughSteps(places, items); rough * width <= enough) {
        return rough;
    }
    std::vector<double> ways(text.size() + 1, 1.0);
    double steps = 0;
    ByteClass any{};
    any.fill(true);
    const bool isOpenEnded = !pattern.ends_with('$') && pattern.find("%f") == std::string_view::npos;
    for (auto item = items.begin(); item != items.end() && steps <= enough; ++item) {
        ByteClass takes = item->set.empty() ? any : classOf(item->set);
        // Where nothing can fail after the last item, a match ends the search, and the next begins behind it.
        // So a last repetition is tried once, and a lazy one before the last item goes no further than that's
        // first byte.
        const bool isLast = item + 1 == items.end();
        if (isOpenEnded && item->repeat == '-' && item + 2 == items.end() && items.back().repeat == 0 &&
            !item->set.empty()) {
            std::ranges::transform(takes, classOf(items.back().set), takes.begin(),
                                   [](bool own, bool last) { return own && !last; });
        }
        extendWays(ways, text, takes, isOpenEnded && isLast && !item->set.empty() ? '?' : item->repeat);
        steps += std::accumulate(ways.begin(), ways.end(), 0.0) *
                 (1 + (static_cast<double>(item->set.size()) / 8));
    }
    return steps;
}

} // namespace evoscope
