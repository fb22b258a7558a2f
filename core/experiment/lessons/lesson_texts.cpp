#include "core/experiment/lessons/lesson_texts.h"

#include "core/base/tr.h"

namespace evoscope {

std::vector<Lesson> laterLessons() {
    return {
        {.id = "level-bounds",
         .title = Tr::tr("Level bounds"),
         .question = Tr::tr("How much of a population is good?"),
         .idea = Tr::tr(
             "A level is the set of genotypes at least as fit as a threshold. Each of the N children lands "
             "in "
             "level j with a chance pⱼ, which depends on how many individuals Cᵢ each level holds now. "
             "Following these counts bounds the expected share of every level, before any run."),
         .formula = Tr::tr("next Cⱼ = Binomial(N, pⱼ)"),
         .watch = Tr::tr(
             "Each curve is the mean of 100 runs on OneMax, and stays in the narrow band between its bounds, "
             "up to sampling error. Tick Any size to see what is known without the population size."),
         .page = "levelsPage",
         .view = {{"levels", "13, 23, 26"}},
         .change = Lesson::Change{.text = Tr::tr("Make the tournament size 1, which is no selection at all. "
                                                 "The two bounds meet, and the mean follows them."),
                                  .settings = {{"tournament", "1"}},
                                  .view = {{"levels", "13, 17"}}},
         .opensChapter = Tr::tr("Levels and their bounds")},
        {.id = "tournament",
         .title = Tr::tr("Tournament size"),
         .question = Tr::tr("Can stronger selection do harm?"),
         .idea = Tr::tr("A parent is the fittest of s random individuals. If a share u of the population is "
                        "in a level, this is the chance that the parent is in it too."),
         .formula = "g(u) = 1 − (1 − u)ˢ",
         .watch =
             Tr::tr("Here mutation is monotone: a fitter parent never has the worse chances. So in a large "
                    "population the curves lie in the order of s, and a larger tournament never harms."),
         .page = "levelsPage",
         .view = {{"levels", "14, 17"}},
         .change =
             Lesson::Change{
                 .text = Tr::tr("Raise the mutation rate to 0.9. Now a fit parent gives an unfit child, and "
                                "the order is reversed: the larger the tournament, the worse."),
                 .settings = {{"mutation-rate", "0.9"}},
                 .view = {{"levels", "10"}}}},
        {.id = "population",
         .title = Tr::tr("Population size"),
         .question = Tr::tr("What does a larger population buy?"),
         .idea = Tr::tr("In a population of size N the share z of a level varies by chance. The chance g(z) "
                        "of a parent from that level is concave, so selection gains less on average than it "
                        "would without the noise."),
         .formula = "E g(z) ≤ g(E z)",
         .watch = Tr::tr("The task is to cover ten triangles by vertices. Each size has its own band. They "
                         "rise from the lower bound for any size, which one individual has, towards the "
                         "upper one, which is drawn faintly."),
         .page = "levelsPage",
         .view = {{"levels", "8, 10"}, {"thesis", "yes"}},
         .change =
             Lesson::Change{.text = Tr::tr("Make the tournament size 1. Without selection the size of the "
                                           "population makes no difference, and all four means coincide."),
                            .settings = {{"tournament", "1"}}}},
        {.id = "infinite-population",
         .title = Tr::tr("The infinite population"),
         .question = Tr::tr("What does crossover gain on Jump?"),
         .idea = Tr::tr(
             "With crossover no bound is known. But an infinite population has no luck: selection, crossover "
             "and mutation turn its shares p into those of the next generation, by a formula."),
         .formula = Tr::tr("p′ = mutate(cross(select(p)))"),
         .watch = Tr::tr("The thin curve is that limit for the optimum of Jump, and the larger a population, "
                         "the closer it comes. Parents at the edge of the gap have their zeros in different "
                         "places, so a child can avoid them all."),
         .page = "levelsPage",
         .view = {{"levels", "34"}},
         .change =
             Lesson::Change{
                 .text =
                     Tr::tr("Take the crossover away. Only four lucky flips at once now cross the gap. An "
                            "infinite population still has them, but even 2,000 individuals hardly ever do."),
                 .settings = {{"crossover", "none"}}}},
        {.id = "running-time",
         .title = Tr::tr("Running time"),
         .question = Tr::tr("Can the best mutation rate be known before a run?"),
         .idea =
             Tr::tr("A (5+10)-ES never loses its best. So a level is present at iteration t exactly if the "
                    "time T to reach it is at most t, and bounds on its presence give bounds on the "
                    "expected time."),
         .formula = "E T = Σₜ P(T > t)",
         .watch =
             Tr::tr("The band is the predicted time to the optimum of OneMax, for each mutation rate. Then "
                    "three rates are run 200 times each, and their mean times land in it. Click the plot "
                    "to run any other."),
         .page = "predictionPage",
         .view = {{"measure", "iterations"}},
         .change = Lesson::Change{.text = Tr::tr("Run only the rate 1/n, and see the time to every level. To "
                                                 "the optimum it is 37 or 38 iterations, where the "
                                                 "classical bound says only: at most 153."),
                                  .settings = {{"mutation-rate", "1/n"}},
                                  .page = "runningTimePage",
                                  .view = {{"levels", "30"}}}},
        {.id = "balas",
         .title = Tr::tr("Balas covers"),
         .question = Tr::tr("Is a problem that defeats exact methods hard for a GA?"),
         .idea = Tr::tr(
             "In these set cover instances any n/2 columns make an optimal cover, and branch and bound on "
             "the linear relaxation, like L-class enumeration, takes exponential time to prove it. For a GA "
             "with point mutation, the lower bound on the share of covers tends to this limit."),
         .formula = "C(n, n/2) / (C(n, 0) + … + C(n, n/2))",
         .watch = Tr::tr("The top level, from fitness 10, holds the covers. For n = 20 the limit is 0.30, "
                         "and the GA is above it within fifteen generations."),
         .page = "levelsPage",
         .view = {{"levels", "10"}},
         .change =
             Lesson::Change{.text = Tr::tr("Give only 14 columns to L-class enumeration. It has an optimal "
                                           "cover at once, yet its bound meets that only after 792 linear "
                                           "programs. Each two more columns take nearly four times as many."),
                            .instance = "balas-cover:n=14",
                            .algorithm = "l-class",
                            .settings = {{"runs", "1"}},
                            .page = "convergencePage"}},
        {.id = "local-search",
         .title = Tr::tr("The GA as local search"),
         .question = Tr::tr("Can a GA be trusted to climb?"),
         .idea = Tr::tr("Let h count the fitness values below the best, L bound the chance of a mutation to "
                        "a given neighbour, and ε the chance that crossover does no harm. For any r > 0, "
                        "take a tournament of rN and this population."),
         .formula = "N = 2 ⌈(1 + ln h) / (L ε (1 − e⁻²ʳ))⌉",
         .watch =
             Tr::tr("The GA is then at a local optimum within h generations with probability at least 1/e. "
                    "The runs do far better, since the guarantee allows for the worst case at every step."),
         .page = "guaranteePage",
         .change = Lesson::Change{.text = Tr::tr(
                                      "Shrink the population to 10 and the tournament to 5. The guarantee is "
                                      "gone, and success within h generations falls below 1/e."),
                                  .settings = {{"population", "10"}, {"tournament", "5"}}},
         .opensChapter = Tr::tr("What a GA can promise")},
        {.id = "strategy",
         .title = Tr::tr("The (1+1)-ES"),
         .question = Tr::tr("When is one individual better than a population?"),
         .idea = Tr::tr(
             "The (1+1)-ES keeps one genotype, and replaces it by a mutant that is no worse. Suppose that a "
             "fitter parent never has the worse chance to reach any threshold φ. Then, from an equal start, "
             "no algorithm that uses only this mutation is likelier to have reached it after t steps."),
         .formula = Tr::tr("P(ES ≥ φ) ≥ P(GA ≥ φ)"),
         .watch = Tr::tr("On OneMax this condition holds, as the check on all genotypes shows. The curve of "
                         "the strategy is above that of the GA throughout, and follows its exact value."),
         .page = "versusPage",
         .change =
             Lesson::Change{
                 .text = Tr::tr(
                     "Give the GA a tournament of 10. It comes closer to the strategy, but cannot pass it."),
                 .settings = {{"tournament", "10"}}}},
        {.id = "local-optima",
         .title = Tr::tr("Counting local optima"),
         .question = Tr::tr("How many local optima are still unseen?"),
         .idea =
             Tr::tr("Local searches from random starts find some optima again and again. Repeats are rarest "
                    "when all ν optima are equally likely, and t trials then find this many on average."),
         .formula = "E K = ν (1 − (1 − 1/ν)ᵗ)",
         .watch = Tr::tr("So the number K of distinct optima gives a lower confidence bound on ν for any "
                         "landscape: the Schnabel census. After 200 trials the bound is well above the "
                         "number found, and below the exact count."),
         .page = "censusPage",
         .view = {{"trials", "200"}},
         .change = Lesson::Change{.text = Tr::tr("Make 5,000 trials. The bound rises, but it cannot see the "
                                                 "optima whose basins are tiny."),
                                  .settings = {{"iterations", "4999"}},
                                  .view = {{"trials", "5000"}}}},
        {.id = "minimum-cut",
         .title = Tr::tr("Recombination by minimum cut"),
         .question = Tr::tr("Can the best of all children be found quickly?"),
         .idea = Tr::tr("We seek a heavy independent set. Two such sets A and B have exponentially many "
                        "children. But the vertices in which they differ form a bipartite graph, whose "
                        "lightest vertex cover is a minimum cut."),
         .formula = Tr::tr("w(child) = w(A ∪ B) − w(cut)"),
         .watch = Tr::tr(
             "The picture shows that graph and the vertices that the child takes. Every child is proved the "
             "best possible, so it is never worse than its parents. Drag the cursor to see other pairs."),
         .page = "recombinationPage",
         .change = Lesson::Change{.text = Tr::tr("Switch to uniform crossover, which mixes the parents "
                                                 "blindly. In as many iterations it ends with lighter sets."),
                                  .settings = {{"crossover", "uniform"}},
                                  .page = "convergencePage"},
         .opensChapter = Tr::tr("The best child of two parents")},
        {.id = "tours",
         .title = Tr::tr("Recombination of tours"),
         .question = Tr::tr("What is the shortest tour that two tours contain?"),
         .idea = Tr::tr("The child keeps the edges that its parents share, and takes the rest from either. "
                        "That is NP-hard, but no city has more than four edges to choose from, and shared "
                        "paths shrink to one edge."),
         .formula = Tr::tr("A ∩ B ⊆ child ⊆ A ∪ B"),
         .watch = Tr::tr(
             "The picture shows both parents and their child. As the population converges the parents differ "
             "less, and the subproblem gets smaller. No child is longer than its shorter parent."),
         .page = "recombinationPage",
         .change =
             Lesson::Change{.text = Tr::tr("Switch to order crossover, which brings in edges that neither "
                                           "parent has. In as many iterations it ends with longer tours."),
                            .settings = {{"crossover", "order"}},
                            .page = "convergencePage"}},
        {.id = "lp-crossover",
         .title = Tr::tr("LP crossover"),
         .question = Tr::tr("Where does linear programming make a good crossover?"),
         .idea = Tr::tr("The child is the cheapest cover among its parents' columns, sought by a linear "
                        "program. If the solution is fractional, the child is only a copy of a parent."),
         .formula = "min c·x,  A x ≥ 1,  x ≥ 0",
         .watch =
             Tr::tr("With random costs most of these programs have whole solutions. In as many iterations LP "
                    "crossover ends well below uniform crossover, and that below mutation alone."),
         .page = "convergencePage",
         .change =
             Lesson::Change{
                 .text =
                     Tr::tr("Take a Steiner triple system, where all costs are equal. Nine programs in ten "
                            "are now fractional, and LP crossover gains nothing over mutation alone."),
                 .instance = "steiner:n=81"}},
        {.id = "dp",
         .title = Tr::tr("Dynamic programming as evolution"),
         .question = Tr::tr("Can mutation do the work of dynamic programming?"),
         .idea =
             Tr::tr("An individual is a state of the knapsack table, a mutation applies one transition, and "
                    "a child survives unless another state dominates it. With n stages, |F| transitions and "
                    "W states in all, the expected number of iterations is at most of this order."),
         .formula = "n · |F| · W · ln W",
         .watch = Tr::tr("Dynamic programming fills its table stage by stage, and evolution in random order. "
                         "Drag the cursor back to watch it. Every run ends with the same table and the "
                         "optimum. Choose Time to finish to see the runs against their bound."),
         .page = "stagesPage",
         .change =
             Lesson::Change{
                 .text = Tr::tr("Take 28 items in place of 14. The table has five times as many states, and "
                                "evolution takes some ten times as long: a polynomial price."),
                 .instance = "knapsack:n=28,range=30"},
         .opensChapter = Tr::tr("Dynamic programming and evolution")},
        {.id = "fpras",
         .title = Tr::tr("Evolution as an approximation scheme"),
         .question = Tr::tr("What if the exact table is too large?"),
         .idea = Tr::tr("Treat states whose values differ by less than a factor Δ as one, and keep only the "
                        "best of them. The losses of all n stages together stay within 1 + ε."),
         .formula = "Δ = 1 + ε / (2n)",
         .watch = Tr::tr("With weights up to a billion, nearly every subset of the items is a state of its "
                         "own. The deterministic FPTAS and the evolutionary FPRAS keep fewer states as ε "
                         "grows, and their results stay far inside the guarantee."),
         .page = "approximationPage",
         .change =
             Lesson::Change{.text = Tr::tr("Make the weights a thousand times larger. The number of states "
                                           "hardly moves, since it grows only with their logarithm."),
                            .instance = "knapsack:n=14,range=1000000000000"}},
        {.id = "supply",
         .title = Tr::tr("Supply management"),
         .question = Tr::tr("How does a GA share the work with a MIP solver?"),
         .idea =
             Tr::tr("Suppliers must meet all demands. A route in use (z = 1) costs a fixed charge f, and a "
                    "price d for each unit. Its shipment x lies between a minimum lot m and a maximum M."),
         .formula = "min Σ (f·z + d·x),  m·z ≤ x ≤ M·z",
         .watch = Tr::tr("Ten random plans come first. From iteration 10, GLPK finds the best plan among the "
                         "routes of two parents and a few random ones, and reaches the optimum, drawn here "
                         "as the best known value. The Solution view shows the shipments."),
         .page = "convergencePage",
         .change =
             Lesson::Change{
                 .text =
                     Tr::tr("Set the mutation rate to 0, so that no random routes are added. Recombination "
                            "runs out of routes to choose from, and stalls above the optimum."),
                 .settings = {{"mutation-rate", "0"}}},
         .opensChapter = Tr::tr("Problems from practice, and your own")},
        {.id = "transfer-line",
         .title = Tr::tr("Transfer line balancing"),
         .question = Tr::tr("How few stations can make a part in time?"),
         .idea = Tr::tr("Operations in a block run at once, and the blocks of a station one after another, "
                        "within the cycle time. Precedence and exclusions limit what may go together. "
                        "Stations and blocks each have a price."),
         .formula = Tr::tr("min C₁ · stations + C₂ · blocks"),
         .watch = Tr::tr(
             "Small MIPs build four random lines, and a further MIP recombines them. Drag the cursor back to "
             "see that they all had a block more. The GA cannot tell whether its last line is the cheapest."),
         .page = "solutionPage",
         .change =
             Lesson::Change{.text = Tr::tr("Switch to the automatic algorithm, which ends with a proof by "
                                           "GLPK. It finds the same cost, so the GA had the optimum."),
                            .algorithm = "auto"}},
    };
}

} // namespace evoscope
