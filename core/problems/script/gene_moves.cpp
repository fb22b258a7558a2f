#include "core/problems/script/gene_moves.h"

#include "core/base/tr.h"
#include "core/search/local/item_walk.h"

#include <bit>

namespace evoscope {

GeneMoves::GeneMoves(const Genes& genes, const Settings& settings) : genes_(genes) {
    way_ = static_cast<Way>(std::max<qsizetype>(
        QStringList{"swap", "insert", "reverse", "mixed"}.indexOf(settings.text("move")), 0));
    for (int place = 0; genes.ranges && place < genes.length; ++place) {
        mostOptions_ = std::max(mostOptions_,
                                optionsAmong(genes.digitsAt(place).second - genes.digitsAt(place).first + 1));
    }
}

Parameter GeneMoves::parameter() {
    return {.key = "move",
            .label = Tr::tr("Move"),
            .help = Tr::tr("A move takes two places. It exchanges their numbers, carries one number to the "
                           "other place, or reverses all between them."),
            .type = Parameter::Type::Choice,
            .initial = "swap",
            .choices = {{"swap", Tr::tr("Swap")},
                        {"insert", Tr::tr("Insert")},
                        {"reverse", Tr::tr("Reverse")},
                        {"mixed", Tr::tr("Any of these")}}};
}

int GeneMoves::options() const {
    if (genes_.kind == Genes::Kind::Permutation) {
        return (genes_.length - 1) * (way_ == Mixed ? 3 : 1);
    }
    if (genes_.ranges) {
        return mostOptions_;
    }
    return genes_.ones ? std::max(certain(genes_.ones), genes_.length - certain(genes_.ones))
                       : optionsAmong(genes_.values());
}

int GeneMoves::optionsAmong(int values) {
    return values <= fewValues ? values - 1
                               : 2 * static_cast<int>(std::bit_width(static_cast<unsigned>(values) / 2));
}

void GeneMoves::exchange(Items& digits, int place, int option) const {
    const int partners = digits[place] == 1 ? genes_.length - certain(genes_.ones) : certain(genes_.ones);
    for (int other = 0, left = partners > 0 ? option % partners : -1; left >= 0; ++other) {
        if (digits[other] != digits[place] && left-- == 0) {
            std::swap(digits[place], digits[other]);
        }
    }
}

void GeneMoves::changeValue(Items& digits, int place, int option) const {
    const auto [least, most] = genes_.digitsAt(place);
    const std::int64_t values = most - least + 1;
    option %= std::max(optionsAmong(most - least + 1), 1);
    const std::int64_t step =
        values <= fewValues ? option + 1 : (option % 2 == 0 ? 1 : -1) * (std::int64_t{1} << (option / 2));
    digits[place] = least + static_cast<int>((digits[place] - least + step + values) % values);
}

void GeneMoves::apply(Items& digits, int place, int option) const {
    if (genes_.kind != Genes::Kind::Permutation) {
        if (genes_.ones) {
            exchange(digits, place, option);
        } else {
            changeValue(digits, place, option);
        }
        return;
    }
    const int others = genes_.length - 1;
    const auto from = digits.begin() + place;
    const auto to = digits.begin() + ((place + 1 + (option % others)) % genes_.length);
    switch (way_ == Mixed ? option / others : static_cast<int>(way_)) {
    case Swap:
        std::iter_swap(from, to);
        break;
    case Insert:
        from < to ? std::rotate(from, from + 1, to + 1) : std::rotate(to, from, from + 1);
        break;
    default:
        std::reverse(std::min(from, to), std::max(from, to) + 1);
    }
}

void GeneMoves::applyAtRandom(Items& digits, int place, Random& random) const {
    // A place that has fewer options than others takes them round and round, which would favour the first.
    int count = options();
    if (genes_.ranges) {
        count = optionsAmong(genes_.digitsAt(place).second - genes_.digitsAt(place).first + 1);
    } else if (genes_.ones) {
        count = digits[place] == 1 ? genes_.length - certain(genes_.ones) : certain(genes_.ones);
    }
    if (count > 0) {
        apply(digits, place, random.below(count));
    }
}

Items GeneMoves::touched(const Items& before, const Items& after) const {
    Items places = differingPlaces(before, after);
    return genes_.kind == Genes::Kind::Permutation && !places.empty()
               ? Items{before[places.front()], before[places.back()]}
               : places;
}

} // namespace evoscope
