#include "core/problems/script/gene_moves.h"

#include "core/base/tr.h"
#include "core/search/local/item_walk.h"

#include <bit>

namespace evoscope {

GeneMoves::GeneMoves(const Genes& genes, const Settings& settings) : genes_(genes) {
    way_ = static_cast<Way>(std::max<qsizetype>(
        QStringList{"swap", "insert", "reverse", "mixed"}.indexOf(settings.text("move")), 0));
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
    return genes_.values() <= fewValues
               ? genes_.values() - 1
               : 2 * static_cast<int>(std::bit_width(static_cast<unsigned>(genes_.values()) / 2));
}

void GeneMoves::apply(Items& digits, int place, int option) const {
    if (genes_.kind != Genes::Kind::Permutation) {
        const std::int64_t values = genes_.values();
        const std::int64_t step =
            values <= fewValues ? option + 1 : (option % 2 == 0 ? 1 : -1) * (std::int64_t{1} << (option / 2));
        digits[place] = static_cast<int>((digits[place] + step + values) % values);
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
    if (options() > 0) {
        apply(digits, place, random.below(options()));
    }
}

Items GeneMoves::touched(const Items& before, const Items& after) const {
    Items places = differingPlaces(before, after);
    return genes_.kind == Genes::Kind::Permutation && !places.empty()
               ? Items{before[places.front()], before[places.back()]}
               : places;
}

} // namespace evoscope
