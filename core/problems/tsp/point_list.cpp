#include "core/problems/tsp/point_list.h"

#include "core/base/token_reader.h"
#include "core/base/tr.h"
#include "core/problems/dimacs.h"
#include "core/problems/line_shapes.h"
#include "core/problems/tsp/tsp.h"

namespace evoscope {
namespace {

/// Where the numbers stand in a line: after any words of a name.
std::span<const std::string_view> numbersOfLine(const Words& words) {
    const auto last = std::ranges::find_if(words.rbegin(), words.rend(), isNumberWord);
    return {std::find_if_not(last, words.rend(), isNumberWord).base(), last.base()};
}

Resemblance resemblanceToPoints(const TextFile& file) {
    std::vector<Words> lines = firstLines(file, 20);
    if (!lines.empty() && lines.front().size() == 1) {
        lines.erase(lines.begin());
    }
    const std::size_t numbers = lines.empty() ? 0 : numbersOfLine(lines.front()).size();
    const bool fits = lines.size() >= 3 && numbers >= 2 && numbers <= 4 &&
                      std::ranges::all_of(lines, [numbers](const Words& words) {
                          return numbersOfLine(words).size() == numbers;
                      });
    return fits && hasAtMostLines(file, Distances::mostCities) ? Resemblance::Shaped : Resemblance::None;
}

struct ListedPoint {
    QString name;
    std::vector<double> numbers;
};

std::vector<ListedPoint> readPointLines(TokenReader& reader) {
    std::vector<ListedPoint> points;
    while (!reader.atEnd()) {
        const Words words = TokenReader(reader).wordsOfLine(20);
        if (words.size() == 1 && isKeyword(words.front(), "eof")) {
            break;
        }
        const std::span numbers = numbersOfLine(words);
        ListedPoint& point = points.emplace_back();
        for (const std::string_view& word : words) {
            if (&word >= numbers.data() && &word < numbers.data() + numbers.size()) {
                point.numbers.push_back(reader.real(
                    -1e9, 1e9, [&points] { return Tr::tr("a coordinate of city %1").arg(points.size()); }));
            } else {
                point.name += (point.name.isEmpty() ? "" : " ") + QString::fromUtf8(reader.word());
            }
        }
        if (numbers.size() < 2 || numbers.size() > 4 || numbers.size() != points.front().numbers.size() ||
            !reader.atLineEnd()) {
            reader.fail(Tr::tr("expected the same two or three coordinates on every line, perhaps with a "
                               "number or a name."));
        }
    }
    return points;
}

/// Whether the first numbers count the lines, from 0 or 1.
bool areNumbered(const std::vector<ListedPoint>& points) {
    const double first = points.front().numbers.front();
    return points.front().numbers.size() > 2 && (first == 0 || first == 1) &&
           std::ranges::all_of(points, [&](const ListedPoint& point) {
               return point.numbers.front() == first + static_cast<double>(&point - points.data());
           });
}

std::shared_ptr<const Instance> readPointList(bool isPath, const TextFile& file,
                                              const std::stop_token& stop) {
    TokenReader reader(file, stop);
    std::optional<int> promised;
    if (const Words first = TokenReader(reader).wordsOfLine(2);
        first.size() == 1 && isNumberWord(first.front())) {
        promised = reader.integer(3, Distances::mostCities, [] { return Tr::tr("the number of cities"); });
    } else if (first.size() == 1) {
        reader.word(); // a title
    }
    const std::vector<ListedPoint> listed = readPointLines(reader);
    if (const auto count = std::ssize(listed);
        count < 3 || count > Distances::mostCities || count != promised.value_or(count)) {
        reader.fail(
            promised
                ? Tr::tr("the first line promises %1 cities, but the file has %2.").arg(*promised).arg(count)
                : Tr::tr("expected from 3 to %1 cities, found %2.").arg(Distances::mostCities).arg(count));
    }
    const std::size_t skipped = areNumbered(listed) ? 1 : 0;
    const std::size_t dimensions = listed.front().numbers.size() - skipped;
    if (dimensions > 3) {
        reader.fail(Tr::tr("expected a header, or a first column that numbers the cities."));
    }
    std::vector<QPointF> points;
    std::vector<double> heights;
    QStringList names;
    for (const ListedPoint& point : listed) {
        points.emplace_back(point.numbers[skipped], point.numbers[skipped + 1]);
        if (dimensions == 3) {
            heights.push_back(point.numbers.back());
        }
        names << (point.name.isEmpty() && skipped > 0 && listed.front().numbers.front() == 0
                      ? plainNumber(point.numbers.front())
                      : point.name);
    }
    file.notes.add([keys = QStringList{"name", "x", "y", "z"}
                               .mid(1 - static_cast<int>(skipped), static_cast<int>(skipped + dimensions))
                               .join(u", ")] {
        return Tr::tr("There is no header, so the columns are taken as: %1.").arg(keys);
    });
    auto tsp = std::make_shared<Tsp>(Distances(Distances::Rule::Plane, std::move(points), std::move(heights)),
                                     isPath);
    tsp->setNames(names.join(QString()).isEmpty() ? QStringList() : names);
    return tsp;
}

} // namespace

FormatInfo pointListFormat(bool isPath) {
    return {.id = "points",
            .name = Tr::tr("List of points"),
            .resemblance = resemblanceToPoints,
            .read = std::bind_front(readPointList, isPath),
            .suffixes = {"xy", "xyz", "pts", "tsp"}};
}

} // namespace evoscope
