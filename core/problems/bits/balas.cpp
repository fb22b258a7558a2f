#include "core/problems/bits/balas.h"

#include "core/base/tr.h"
#include "core/problems/bits/counting_problem.h"
#include "core/problems/set_cover/generators.h"
#include "core/search/local/metaheuristics.h"

namespace evoscope {
namespace {

/// A choice of k columns leaves C(n-k, n/2+1) rows uncovered, so it is a cover exactly if k >= n/2,
/// and the rows need not be stored. Fitness is k up to n/2-1, which falls with the uncovered rows, and
/// n/2 + (n-k) for a cover. The top level, fitness n/2 or more, is the set of all covers.
class Balas final : public CountingProblem {
public:
    explicit Balas(int columns)
        : CountingProblem(allOnes(columns),
                          [columns](int chosen) {
                              return chosen < columns / 2 ? chosen : (columns / 2) + columns - chosen;
                          }),
          columns_(columns),
          half_(columns / 2) {}

    std::optional<BlockStructure> blockStructure() const override {
        BlockStructure structure{.blocks = columns_,
                                 .fitness = {values().begin(), values().begin() + half_},
                                 .goodPatterns = {false, true}};
        structure.fitness.push_back(half_);
        return structure;
    }

    Quantities facts() const override {
        double rows = 1;
        for (int k = 1; k < half_; ++k) {
            rows = rows * (columns_ - k + 1) / k;
        }
        return {{"rows", Tr::tr("Rows"), std::round(rows)},
                {"columns", Tr::tr("Columns"), static_cast<double>(columns_)}};
    }
    FitnessScale scale() const override {
        return {.objectiveName = Tr::phrase("Cover size"),
                .minimise = true,
                .offset = static_cast<double>(half_ + columns_),
                .feasibleFrom = static_cast<double>(half_)};
    }
    LevelScale levelScale(std::optional<double> /*reference*/,
                          const std::stop_token& /*stop*/) const override {
        LevelScale levels{.fitness = {values().begin() + 1, values().begin() + half_},
                          .fitnessName = Tr::phrase("Fitness")};
        levels.fitness.push_back(half_);
        return levels;
    }
    Verdict check(const Solution& solution) const override {
        const int leftOut = columns_ - agreement(solution);
        Verdict verdict{.objective = static_cast<double>(columns_ - leftOut)};
        if (leftOut > half_) {
            verdict.violation = Tr::tr("Any %1 of the %2 columns left out form an uncovered row.")
                                    .arg(half_ + 1)
                                    .arg(leftOut);
        }
        return verdict;
    }
    void write(QIODevice& device) const override { balasCover(columns_)->write(device); }

protected:
    Table::Column itemHeading() const override { return {"column", Tr::tr("Column")}; }

private:
    int columns_;
    int half_;
};

} // namespace

ProblemInfo balasProblem() {
    const QString name = Tr::tr("Balas cover");
    const QString help =
        Tr::tr("A set cover that is hard for branch and bound: any half of the columns is optimal. "
               "Fitness counts the chosen columns up to that half, so the top level is all covers.");
    const GeneratorInfo generator{.id = "balas",
                                  .name = name,
                                  .help = help,
                                  .parameters = {balasColumnsParameter(20, 1000)},
                                  .generate = [](const Settings& settings, const std::stop_token&) {
                                      return std::make_shared<Balas>(settings.integer("n"));
                                  }};
    return bitProblemInfo(generator, automaticMemetic());
}

} // namespace evoscope
