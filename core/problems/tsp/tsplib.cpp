#include "core/problems/tsp/tsplib.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/problems/dimacs.h"
#include "core/problems/problem_support.h"

#include <QIODevice>
#include <QRegularExpression>

#include <algorithm>

namespace evoscope {
namespace {

const std::map<QString, Distances::Rule>& distanceRules() {
    using Rule = Distances::Rule;
    static const std::map<QString, Rule> rules{{"EXPLICIT", Rule::Matrix}, {"EUC_2D", Rule::Euclidean},
                                               {"CEIL_2D", Rule::Ceiling}, {"MAN_2D", Rule::Manhattan},
                                               {"MAX_2D", Rule::Maximum},  {"ATT", Rule::Att},
                                               {"GEO", Rule::Geographic}};
    return rules;
}

class TsplibReader {
public:
    TsplibReader(const TextFile& file, const std::stop_token& stop)
        : reader_(file, stop), notes_(file.notes) {}

    Distances read() {
        while (!reader_.atEnd() && readEntry()) {
        }
        if (!reader_.atEnd()) {
            notes_.add([line = reader_.line()] {
                return Tr::tr("What follows EOF in line %1 is ignored.").arg(line);
            });
        }
        if (!rule_) {
            reader_.fail(Tr::tr("expected %1 before the end.").arg("EDGE_WEIGHT_TYPE"));
        }
        const bool listed = rule_ == Distances::Rule::Matrix;
        if (listed ? matrix_.empty() : points_.empty()) {
            reader_.fail(Tr::tr("expected %1 before the end.")
                             .arg(listed ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION"));
        }
        if (listed) {
            Distances distances(cities_, std::move(matrix_),
                                points_.empty() ? std::move(display_) : std::move(points_));
            if (saysSymmetric_ && !distances.isSymmetric()) {
                notes_.add([] {
                    return Tr::tr(
                        "The type is TSP, but the matrix is not symmetric. It is solved as it stands.");
                });
            }
            return distances;
        }
        if (!matrix_.empty()) {
            notes_.add([] { return Tr::tr("The matrix is ignored, as EDGE_WEIGHT_TYPE is not EXPLICIT."); });
        }
        return {*rule_, std::move(points_), std::move(heights_)};
    }

private:
    /// Returns false at EOF.
    bool readEntry() {
        const std::string_view start = reader_.word();
        std::string line(start);
        while (!QString::fromStdString(line).endsWith(u"_SECTION", Qt::CaseInsensitive) &&
               line.size() < 200 && !reader_.atLineEnd()) {
            line.append(" ").append(reader_.word());
        }
        const QStringList words =
            QString::fromStdString(line).toUpper().replace(u':', u' ').split(u' ', Qt::SkipEmptyParts);
        const QString key = words.value(0);
        if (key.endsWith(u"_SECTION")) {
            readSection(key);
        } else if (!readKeyword(key, words.value(1))) {
            reader_.reject(start, Tr::tr("a TSPLIB keyword"));
        } else {
            reader_.skipLine();
        }
        return key != u"EOF";
    }

    void requireAmong(const QString& key, const QString& value, const QStringList& supported) const {
        if (!supported.contains(value)) {
            reader_.fail(Tr::tr("%1 %2 is not supported. Supported: %3.")
                             .arg(key, inQuotes(value), supported.join(u", ")));
        }
    }

    bool readKeyword(const QString& key, const QString& value) {
        if (key == u"TYPE") {
            requireAmong(key, value, {"TSP", "ATSP"});
            saysSymmetric_ = value == u"TSP";
        } else if (key == u"DIMENSION") {
            if (cities_ > 0 || value.toInt() < 3 || value.toInt() > Distances::mostCities) {
                reader_.fail(Tr::tr("expected one DIMENSION from 3 to %1, found %2.")
                                 .arg(QString::number(Distances::mostCities), inQuotes(value)));
            }
            cities_ = value.toInt();
        } else if (key == u"EDGE_WEIGHT_TYPE") {
            QStringList names;
            std::ranges::transform(distanceRules(), std::back_inserter(names),
                                   [](const auto& rule) { return rule.first; });
            requireAmong(key, value, names << "EUC_3D" << "MAN_3D" << "MAX_3D");
            isSpatial_ = value.endsWith(u"3D");
            rule_ = distanceRules().at(QString(value).replace("3D", "2D"));
        } else if (key == u"EDGE_WEIGHT_FORMAT") {
            layout_ = value;
        } else {
            return QStringList{"NAME", "COMMENT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE", "EOF"}.contains(
                key);
        }
        return true;
    }

    void readSection(const QString& key) {
        requireAmong(Tr::tr("the section"), key,
                     {"NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION"});
        if (cities_ == 0) {
            reader_.fail(Tr::tr("expected %1 before %2.").arg("DIMENSION", key));
        }
        if (reader_.peek() == ":") {
            reader_.word();
        }
        if (key == u"EDGE_WEIGHT_SECTION") {
            readMatrix();
        } else {
            const bool areNodes = key == u"NODE_COORD_SECTION";
            if (areNodes) {
                points_ = readPoints(areNodes && isSpatial_);
            } else {
                display_ = readPoints(areNodes && isSpatial_);
            }
        }
    }

    /// The cities count from 0 if the first is 0.
    std::vector<QPointF> readPoints(bool withHeights) {
        std::vector<QPointF> points(cities_);
        std::vector<bool> seen(cities_);
        const int first = reader_.peek() == "0" ? 0 : 1;
        if (first == 0 && !std::exchange(countsFromZero_, true)) {
            notes_.add(
                [] { return Tr::tr("The file counts its cities from 0, and solutions count them from 1."); });
        }
        heights_.resize(withHeights ? cities_ : heights_.size());
        for (int count = 0; count < cities_; ++count) {
            const int city = reader_.integer(first, cities_ - 1 + first, [] { return Tr::tr("a city"); });
            if (seen[city - first]) {
                reader_.fail(Tr::tr("city %1 is listed twice.").arg(city));
            }
            seen[city - first] = true;
            const auto coordinate = [&] {
                return reader_.real(-1e10, 1e10,
                                    [city] { return Tr::tr("a coordinate of city %1").arg(city); });
            };
            points[city - first] = {coordinate(), coordinate()};
            if (withHeights) {
                heights_[city - first] = coordinate();
            }
        }
        return points;
    }

    double readDistance(int row, int column) {
        const std::string_view next = reader_.peek();
        if (row == column && (isKeyword(next, "inf") || isKeyword(next, "infinity") || next == "-" ||
                              parseNumber(next) > largestValue)) {
            reader_.word();
            return 0;
        }
        return reader_.real(-largestValue, largestValue, [=] {
            return Tr::tr("the distance from %1 to %2").arg(row + 1).arg(column + 1);
        });
    }

    void readMatrix() {
        if (layout_.isEmpty()) {
            reader_.fail(Tr::tr("expected %1 before %2.").arg("EDGE_WEIGHT_FORMAT", "EDGE_WEIGHT_SECTION"));
        }
        requireAmong("EDGE_WEIGHT_FORMAT", layout_,
                     {"FULL_MATRIX", "UPPER_ROW", "LOWER_ROW", "UPPER_DIAG_ROW", "LOWER_DIAG_ROW",
                      "UPPER_COL", "LOWER_COL", "UPPER_DIAG_COL", "LOWER_DIAG_COL"});
        if (cities_ > Distances::mostInMatrix) {
            reader_.fail(Tr::tr("a matrix may have at most %1 cities.").arg(Distances::mostInMatrix));
        }
        const bool full = layout_ == u"FULL_MATRIX";
        const bool upper = layout_.startsWith(u"UPPER") == layout_.endsWith(u"ROW");
        const int diagonal = layout_.contains(u"DIAG") ? 1 : 0;
        const auto size = static_cast<std::size_t>(cities_);
        for (int row = 0; row < cities_; ++row) {
            matrix_.resize((row + 1) * size);
            for (int column = full || !upper ? 0 : row + 1 - diagonal;
                 column < (full || upper ? cities_ : row + diagonal); ++column) {
                matrix_[(row * size) + column] = readDistance(row, column);
            }
        }
        for (std::size_t row = 0; row < size && !full; ++row) {
            for (std::size_t column = 0; column < row; ++column) {
                matrix_[(row * size) + column] = matrix_[(column * size) + row] +=
                    matrix_[(row * size) + column];
            }
        }
    }

    TokenReader reader_;
    Notes notes_;
    bool saysSymmetric_ = false;
    bool isSpatial_ = false;
    bool countsFromZero_ = false;
    std::vector<double> heights_;
    int cities_ = 0;
    std::optional<Distances::Rule> rule_;
    QString layout_;
    std::vector<QPointF> points_;
    std::vector<QPointF> display_;
    std::vector<double> matrix_;
};

} // namespace

Resemblance resemblanceToTsplib(const TextFile& file) {
    static const QRegularExpression keyword(
        QStringLiteral("(?im)^\\s*(NAME\\s*:|TYPE\\s*:|DIMENSION\\b|EDGE_WEIGHT_TYPE\\b)"));
    return QString::fromStdString(file.text.substr(0, 4000)).contains(keyword) ? Resemblance::Certain
                                                                               : Resemblance::None;
}

Distances readTsplib(const TextFile& file, const std::stop_token& stop) {
    return TsplibReader(file, stop).read();
}

void writeTsplib(QIODevice& device, const Distances& distances) {
    const bool listed = distances.rule() == Distances::Rule::Matrix;
    const auto rule =
        std::ranges::find(distanceRules(), distances.rule(), [](const auto& entry) { return entry.second; });
    std::string text = QStringLiteral("NAME: evoscope\nTYPE: %1\nDIMENSION: %2\nEDGE_WEIGHT_TYPE: %3\n")
                           .arg(distances.isSymmetric() ? "TSP" : "ATSP", QString::number(distances.cities()),
                                QString(rule->first).replace("2D", distances.heights().empty() ? "2D" : "3D"))
                           .toStdString();
    text += listed ? "EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n" : "NODE_COORD_SECTION\n";
    std::vector<double> row(distances.cities());
    for (int from = 0; from < distances.cities(); ++from) {
        if (listed) {
            std::ranges::transform(firstNumbers(distances.cities()), row.begin(),
                                   [&](int to) { return distances(from, to); });
            appendLine(text, row);
        } else {
            const bool isFlat = distances.heights().empty();
            const std::array place{from + 1.0, distances.points()[from].x(), distances.points()[from].y(),
                                   isFlat ? 0 : distances.heights()[from]};
            appendLine(text, std::span(place).first(isFlat ? 3 : 4));
        }
    }
    text += "EOF\n";
    device.write(text.data(), std::ssize(text));
}

} // namespace evoscope
