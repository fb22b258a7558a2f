#include "core/search/operators/mutation.h"

#include "core/base/power_law.h"
#include "core/base/tr.h"

namespace evoscope {

Parameters MutationLaw::parameters() {
    return {
        {.key = "mutation",
         .label = Tr::tr("Mutation"),
         .help =
             Tr::tr("Bitwise mutation changes each gene independently. Point mutation changes one gene at "
                    "most. Heavy-tailed mutation draws a rate for each child, now and then a high one."),
         .type = Parameter::Type::Choice,
         .initial = "bitwise",
         .choices = {{"bitwise", Tr::tr("Bitwise")},
                     {"point", Tr::tr("Point")},
                     {"heavy-tailed", Tr::tr("Heavy-tailed")}}},
        {.key = "mutation-rate",
         .label = Tr::tr("Rate per gene"),
         .help = Tr::tr("The chance that a given gene changes. n is the number of genes."),
         .type = Parameter::Type::Rate,
         .initial = "1/n",
         .when = {"mutation", {"bitwise"}}},
        {.key = "mutation-rate",
         .label = Tr::tr("Rate per child"),
         .help = Tr::tr("The chance that a child has one random gene changed; otherwise it is a copy. n is "
                        "the number of genes."),
         .type = Parameter::Type::Rate,
         .initial = "n/(n+1)",
         .when = {"mutation", {"point"}}},
        {.key = "mutation-exponent",
         .label = Tr::tr("Exponent (β)"),
         .help = Tr::tr("Each child gets the rate k/n, where k from 1 to n/2 has a chance in proportion to k "
                        "to the power −β."),
         .type = Parameter::Type::Real,
         .initial = "1.5",
         .minimum = 0,
         .maximum = 20,
         .when = {"mutation", {"heavy-tailed"}}},
    };
}

MutationLaw MutationLaw::from(const Settings& settings, int length) {
    if (settings.has("mutation-exponent")) {
        return {.kind = Kind::HeavyTailed, .length = length, .exponent = settings.real("mutation-exponent")};
    }
    return {.kind = settings.text("mutation") == u"point" ? Kind::Point : Kind::Bitwise,
            .rate = settings.rate("mutation-rate", length),
            .length = length};
}

std::vector<double> MutationLaw::strengths() const {
    return powerLaw(std::max(length / 2, 1), exponent);
}

MutationSites::MutationSites(const MutationLaw& law)
    : MutationSites(law, law.flips ? *law.flips
                                   : binomial(law.kind == MutationLaw::Kind::Point ? 1 : law.length, law.rate,
                                              1e-17)) {}

MutationSites::MutationSites(const MutationLaw& law, const IntegerDistribution& count)
    : law_(law),
      fewest_(count.first),
      count_(count.probabilities),
      strength_(law.kind == MutationLaw::Kind::HeavyTailed
                    ? std::make_shared<const WeightedSampler>(law.strengths())
                    : nullptr),
      sites_(law.length) {}

int MutationSites::drawHeavyCount(Random& random) const {
    return drawBinomial(law_.length, law_.rateOfStrength(1 + strength_->draw(random)), random);
}

} // namespace evoscope
