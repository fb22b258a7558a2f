#include "core/problems/bits/onemax.h"

#include "core/base/tr.h"
#include "core/problems/bits/counting_problem.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/local/metaheuristics.h"

#include <QRegularExpression>

namespace evoscope {
namespace {

/// Strictly increasing in `count`.
double rescaled(const QString& kind, int length, int count) {
    if (kind == u"square") {
        return static_cast<double>(count) * count;
    }
    if (kind == u"root") {
        return std::sqrt(count);
    }
    return kind == u"exponential" ? std::exp2(std::min(length, 30) * static_cast<double>(count) / length)
                                  : count;
}

class OneMax final : public CountingProblem {
public:
    OneMax(const BitString& target, const QString& rescaling)
        : CountingProblem(target, std::bind_front(rescaled, rescaling, target.size())),
          rescaling_(rescaling) {}

    static BitString targetOf(const Settings& settings) {
        const int length = settings.integer("n");
        const QString text = settings.text("target");
        if (text == u"ones") {
            return allOnes(length);
        }
        Random random(static_cast<std::uint64_t>(settings.number("seed").value_or(0)));
        BitString bits = initialBits(length, text == u"random", random);
        if (text != u"random" && text.size() != length) {
            throw ParameterError("target",
                                 Tr::tr("target: expected %1 bits, found %2.").arg(length).arg(text.size()));
        }
        for (qsizetype bit = text.indexOf(u'1'); bit >= 0; bit = text.indexOf(u'1', bit + 1)) {
            bits.flip(static_cast<int>(bit));
        }
        return bits;
    }

    std::optional<BlockStructure> blockStructure() const override {
        return BlockStructure{.blocks = length(),
                              .fitness = values(),
                              .goodPatterns = {false, true},
                              .goodAtZero = length() - target().count()};
    }
    FitnessScale scale() const override {
        const QString counted =
            target().count() == length() ? Tr::phrase("Ones") : Tr::phrase("Matching bits");
        return {.objectiveName = rescaling_ == u"none" ? counted : Tr::phrase("Fitness"),
                .integral =
                    std::ranges::all_of(values(), [](double value) { return value == std::trunc(value); })};
    }
    LevelScale levelScale(std::optional<double> /*reference*/,
                          const std::stop_token& /*stop*/) const override {
        return {.fitness = {values().begin() + 1, values().end()}, .fitnessName = scale().objectiveName};
    }
    Verdict check(const Solution& solution) const override {
        return {.objective = rescaled(rescaling_, length(), agreement(solution))};
    }

private:
    QString rescaling_;
};

QString targetRule(const QString& text) {
    return text.contains(QRegularExpression(QStringLiteral("[^01]")))
               ? Tr::tr("ones, random, or a string of 0 and 1")
               : QString();
}

} // namespace

ProblemInfo oneMaxProblem() {
    Parameter seed = instanceSeedParameter();
    seed.when = {"target", {"random"}};
    seed.advanced = true;
    return bitProblemInfo(
        {.id = "onemax",
         .name = Tr::tr("OneMax"),
         .help = Tr::tr(
             "Maximise the number of ones in a bit string or, given a target, of bits that agree with it."),
         .parameters = {lengthParameter(30),
                        {.key = "target",
                         .label = Tr::tr("Target"),
                         .help = Tr::tr("The optimal string: ones, random, or its bits, such as 0110."),
                         .type = Parameter::Type::Text,
                         .initial = "ones",
                         .choices = {{"ones", Tr::tr("All ones")}, {"random", Tr::tr("Random")}},
                         .advanced = true,
                         .rule = targetRule},
                        seed,
                        {.key = "rescale",
                         .label = Tr::tr("Rescaling"),
                         .help = Tr::tr("An increasing function of the count. It changes proportional "
                                        "selection, but not tournaments."),
                         .type = Parameter::Type::Choice,
                         .initial = "none",
                         .choices = {{"none", Tr::tr("None")},
                                     {"square", Tr::tr("Square")},
                                     {"root", Tr::tr("Square root")},
                                     {"exponential", Tr::tr("Exponential")}},
                         .advanced = true}},
         .generate =
             [](const Settings& settings, const std::stop_token&) {
                 return std::make_shared<OneMax>(OneMax::targetOf(settings), settings.text("rescale"));
             }},
        automaticMemetic());
}

} // namespace evoscope
