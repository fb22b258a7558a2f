#include "core/search/genes.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace evoscope {
namespace {

Items digitsOfValues(const Genes& genes, Items values) {
    if (std::ssize(values) != genes.length) {
        throw InputError(Tr::tr("Expected %1 genes, found %2.").arg(genes.length).arg(values.size()));
    }
    if (genes.kind == Genes::Kind::Permutation) {
        chosenItems({.items = values}, genes.length); // throws unless each is there once
    }
    for (int& value : values) {
        if (value < genes.low || value > genes.high) {
            throw InputError(
                Tr::tr("Expected genes from %1 to %2, found %3.").arg(genes.low).arg(genes.high).arg(value));
        }
        value -= genes.low;
    }
    return values;
}

} // namespace

Items Genes::random(Random& random) const {
    Items digits = firstNumbers(length);
    if (kind == Kind::Permutation) {
        random.shuffle(digits);
    } else {
        std::ranges::generate(digits, [&] { return random.below(values()); });
    }
    return digits;
}

Solution Genes::decode(Items digits) const {
    if (kind == Kind::Bits) {
        Solution ones;
        for (int bit = 0; bit < length; ++bit) {
            ones.items.insert(ones.items.end(), digits[bit], bit + 1);
        }
        return ones;
    }
    std::ranges::for_each(digits, [this](int& digit) { digit += low; });
    return {.items = std::move(digits)};
}

Items Genes::encode(const Solution& solution) const {
    if (kind != Kind::Bits) {
        return digitsOfValues(*this, solution.items);
    }
    const std::vector<bool> chosen = chosenItems(solution, length);
    return {chosen.begin(), chosen.end()};
}

QString Genes::text(std::span<const int> digits) const {
    std::string words;
    for (const int digit : digits) {
        words += std::to_string(digit + low) + ' ';
    }
    return QString::fromStdString(words).trimmed();
}

Items Genes::parse(const QString& text) const {
    static const QRegularExpression separators(QStringLiteral("[\\s,;]+"));
    const QStringList words = kind == Kind::Bits
                                  ? QString(text).remove(separators).split(QString(), Qt::SkipEmptyParts)
                                  : text.split(separators, Qt::SkipEmptyParts);
    Items values;
    for (const QString& word : words) {
        bool isWhole = false;
        values.push_back(word.toInt(&isWhole));
        if (!isWhole) {
            throw InputError(
                Tr::tr("Expected genes from %1 to %2, found %3.").arg(low).arg(high).arg(inQuotes(word)));
        }
    }
    return digitsOfValues(*this, std::move(values));
}

QString Genes::mention(std::span<const int> digits) const {
    constexpr std::size_t mostShown = 200;
    QString shown = text(digits.first(std::min(digits.size(), mostShown)));
    return Tr::tr("The genes were: %1")
        .arg((kind == Kind::Bits ? shown.remove(u' ') : shown) + (digits.size() > mostShown ? "…" : ""));
}

} // namespace evoscope
