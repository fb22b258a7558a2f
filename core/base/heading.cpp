#include "core/base/heading.h"

#include "core/base/headed_table.h"

#include <QMap>
#include <QRegularExpression>

#include <algorithm>

namespace evoscope {
namespace {

bool isAmongNames(const QString& word, const QString& names) {
    return !word.isEmpty() && names.contains(word) && (u'|' + names + u'|').contains(u'|' + word + u'|');
}

bool isUnitWord(const QString& word) {
    return isAmongNames(
        word, QStringLiteral("kg|g|t|lb|lbs|oz|km|m|cm|mm|mi|miles|l|ml|deg|degrees|h|hours|s|sec|minutes|"
                             "usd|eur|gbp|rub|кг|г|т|км|м|см|мм|л|руб"));
}

const QRegularExpression& fromUnitOn() {
    static const QRegularExpression unit(R"(\s*[(\[,].*)");
    return unit;
}

} // namespace

Heading::Heading(const QString& field) : field_(field) {
    const bool hasUnit =
        std::ranges::any_of(field, [](QChar own) { return QStringView(u"([,").contains(own); });
    name_ = (hasUnit ? field.toLower().remove(fromUnitOn()) : field.toLower()).replace(u'ё', u'е');
    bracketed_ = hasUnit ? HeadedTable::unitIn(field) : QString();
}

bool Heading::names(const QString& column) const {
    return isAmongNames(name_, column) || isAmongNames(bracketed_, column);
}

const QStringList& Heading::words() const {
    static const QRegularExpression gap(R"([\s_.-]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}))");
    static const QMap<QString, QString> usual{
        {"src", "source"}, {"dst", "target"},  {"dest", "destination"}, {"dist", "distance"},
        {"wt", "weight"},  {"mass", "weight"}, {"val", "value"},        {"qty", "count"},
        {"easting", "x"},  {"northing", "y"},  {"xcoord", "x"},         {"ycoord", "y"}};
    if (!words_) {
        const bool isWorded = !field_.isEmpty() && field_.front().isLetter() && field_.size() <= 40;
        words_ =
            isWorded ? QString(field_).remove(fromUnitOn()).split(gap, Qt::SkipEmptyParts) : QStringList();
        for (QString& word : *words_) {
            word = usual.value(word.toLower(), word.toLower());
        }
    }
    return *words_;
}

bool Heading::suggests(const QString& column) const {
    if (names(column) || isAmongNames(words().join(u' '), column)) {
        return true;
    }
    if (column.startsWith(u"name|")) {
        return !words().isEmpty() && isAmongNames(words().back(), "name|id|label|code");
    }
    const QString added =
        QStringLiteral("id|idx|index|name|node|vertex|city|point|item|edge|job|set|coord|coords|coordinate|"
                       "pos|position|in|of|координата|вершина|город");
    QStringList rest = words();
    rest.removeIf([&added](const QString& word) { return isAmongNames(word, added) || isUnitWord(word); });
    return isAmongNames(rest.join(u' '), column);
}

QString Heading::unit() const {
    return bracketed_.isEmpty() && words().size() > 1 && isUnitWord(words().back()) ? words().back()
                                                                                    : bracketed_;
}

} // namespace evoscope
