#include "core/search/genes.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace evoscope {

Items Genes::digitsOf(Items values) const {
    if (std::ssize(values) != length) {
        throw InputError(Tr::tr("Expected %1 genes, found %2.").arg(length).arg(values.size()));
    }
    if (kind == Kind::Permutation) {
        chosenItems({.items = values}, length); // throws unless each is there once
    }
    for (int place = 0; int& value : values) {
        if (const auto [least, most] = digitsAt(place++); value < low + least || value > low + most) {
            throw InputError(Tr::tr("Expected genes from %1 to %2, found %3.")
                                 .arg(low + least)
                                 .arg(low + most)
                                 .arg(value));
        }
        value -= low;
    }
    if (ones && std::ranges::count(values, 1) != *ones) {
        throw InputError(
            Tr::tr("Expected exactly %1 ones, found %2.").arg(*ones).arg(std::ranges::count(values, 1)));
    }
    return values;
}

double Genes::count() const {
    double all = 1;
    for (int place = 0; place < ones.value_or(length); ++place) {
        const auto [least, most] = digitsAt(place);
        const double choices = kind == Kind::Permutation ? place + 1 : most - least + 1;
        all *= ones ? (length - place) / (place + 1.0) : choices;
    }
    return all;
}

void Genes::forEach(const std::function<void(const Items&)>& visit) const {
    Items digits = firstNumbers(length);
    if (kind != Kind::Permutation) {
        std::ranges::for_each(digits, [this](int& own) {
            own = ones ? static_cast<int>(own >= length - *ones) : digitsAt(own).first;
        });
    }
    const auto countOn = [&] {
        for (int place = 0; place < length; ++place) {
            if (digits[place]++ < digitsAt(place).second) {
                return true;
            }
            digits[place] = digitsAt(place).first;
        }
        return false;
    };
    do {
        visit(digits);
    } while (kind == Kind::Permutation || ones ? std::ranges::next_permutation(digits).found : countOn());
}

Items Genes::random(Random& random) const {
    Items digits = firstNumbers(length);
    if (kind == Kind::Permutation || ones) {
        random.shuffle(digits);
    }
    for (int place = 0; place < length && kind != Kind::Permutation; ++place) {
        const auto [least, most] = digitsAt(place);
        digits[place] =
            ones ? static_cast<int>(digits[place] < *ones) : least + random.below(most - least + 1);
    }
    return digits;
}

Solution Genes::decode(Items digits) const {
    if (kind == Kind::Bits) {
        Solution chosen;
        for (int bit = 0; bit < length; ++bit) {
            chosen.items.insert(chosen.items.end(), digits[bit], bit + 1);
        }
        return chosen;
    }
    std::ranges::for_each(digits, [this](int& digit) { digit += low; });
    return {.items = std::move(digits)};
}

Items Genes::encode(const Solution& solution) const {
    if (kind != Kind::Bits) {
        return digitsOf(solution.items);
    }
    const std::vector<bool> chosen = chosenItems(solution, length);
    return digitsOf({chosen.begin(), chosen.end()});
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
    return digitsOf(std::move(values));
}

QString Genes::mention(std::span<const int> digits) const {
    constexpr std::size_t mostShown = 200;
    QString shown = text(digits.first(std::min(digits.size(), mostShown)));
    return Tr::tr("The genes were: %1")
        .arg((kind == Kind::Bits ? shown.remove(u' ') : shown) + (digits.size() > mostShown ? "…" : ""));
}

} // namespace evoscope
