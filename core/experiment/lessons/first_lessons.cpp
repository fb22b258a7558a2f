#include "core/base/tr.h"
#include "core/experiment/lessons/lesson_texts.h"

namespace evoscope {

std::vector<Lesson> firstLessons() {
    return {
        {.id = "one-generation",
         .title = Tr::tr("One generation of a GA"),
         .question = Tr::tr("How does a genetic algorithm work?"),
         .idea = Tr::tr("It keeps a population of candidate solutions. Here each individual is 12 bits, its "
                        "genes, and its fitness is the number of ones. Each child is made in four stages:"),
         .formula = Tr::tr("select, cross, mutate, replace"),
         .watch = Tr::tr("Press Play, or Step (F7) again and again, to see children made. Then drag the "
                         "cursor: by generation 20 the mean has risen above 9 ones."),
         .page = "populationPage",
         .view = {{"rewind", "yes"}, {"stages", "yes"}, {"levels", "-"}},
         .change =
             Lesson::Change{.text = Tr::tr("Make the tournament size 1, so that anybody becomes a parent. "
                                           "The population no longer climbs, and wanders around 6 ones."),
                            .settings = {{"tournament", "1"}}},
         .opensChapter = Tr::tr("First steps")},
        {.id = "takeover",
         .title = Tr::tr("Selection and takeover"),
         .question = Tr::tr("What does selection do alone?"),
         .idea = Tr::tr("Without mutation and crossover, children are copies. In tournaments of 2, the share "
                        "z of the fittest nearly doubles while it is small."),
         .formula = Tr::tr("next z = 1 − (1 − z)²"),
         .watch = Tr::tr("Each dot is an individual, and each colour a family. The fittest usually take over "
                         "within 8 generations, and nothing better ever appears. Run no. shows other runs."),
         .page = "populationPage",
         .view = {{"figure", "ancestry"}},
         .change = Lesson::Change{.text = Tr::tr(
                                      "Make the tournament size 1. One family still takes over, by chance "
                                      "alone, in about 36 generations on average. This is called drift."),
                                  .settings = {{"tournament", "1"}, {"iterations", "60"}}}},
        {.id = "mutation-strength",
         .title = Tr::tr("Too little mutation, and too much"),
         .question = Tr::tr("How many bits should mutation flip?"),
         .idea = Tr::tr("Mutation flips each of the n bits with a chance p, its rate. It brings new genes, "
                        "but it spoils good ones too."),
         .formula = Tr::tr("mean flips = n · p"),
         .watch = Tr::tr("The goal is 50 ones, and a curve is the mean of the runs' best values. The rate "
                         "0.0005 creeps, and 0.2 stalls below 40, as children lose what their parents had. "
                         "The rate 0.01 gets above 48."),
         .page = "convergencePage",
         .change = Lesson::Change{.text = Tr::tr("Run for 3000 generations. The weak mutation reaches 50 in "
                                                 "the end, and the strong one does not come near."),
                                  .settings = {{"iterations", "3000"}}}},
        {.id = "crossover",
         .title = Tr::tr("What crossover adds"),
         .question = Tr::tr("Why have two parents?"),
         .idea = Tr::tr("Crossover joins good genes that arose in different individuals. One-point crossover "
                        "cuts the parents once; uniform crossover tosses a coin for each gene."),
         .formula = "111000 × 000111 → 111111",
         .watch = Tr::tr("The goal is 60 ones. In 40 generations uniform crossover gets there, one-point "
                         "comes close, and with mutation alone the mean stays below 53."),
         .page = "convergencePage",
         .change =
             Lesson::Change{
                 .text = Tr::tr("Switch mutation off. Selection alone now gains nothing, while uniform "
                                "crossover still gets above 58 with the genes of the first population."),
                 .settings = {{"mutation-rate", "0"}}}},
        {.id = "shares",
         .title = Tr::tr("From individuals to level shares"),
         .question = Tr::tr("How can a whole population be plotted?"),
         .idea = Tr::tr("A level is all that is at least as fit as a threshold. Its share is the part of the "
                        "population that is in it."),
         .formula = Tr::tr("share = rows above the line / all rows"),
         .watch = Tr::tr("Drag the cursor, and count the 10 individuals as they climb over the lines at 4, 7 "
                         "and 10 ones. The Levels view plots these shares."),
         .page = "populationPage",
         .view = {{"rewind", "yes"}, {"levels", "4, 7, 10"}},
         .change =
             Lesson::Change{.text = Tr::tr("One run jumps about, so take the mean of 200. Up to sampling "
                                           "error, it lies between bounds that theory gives before any run."),
                            .settings = {{"runs", "200"}},
                            .page = "levelsPage",
                            .view = {{"levels", "4, 7, 10"}}}}};
}

Lesson ownFunctionLesson() {
    return {.id = "own-function",
            .title = Tr::tr("Your own function"),
            .question = Tr::tr("What does a GA need to know of a problem?"),
            .idea = Tr::tr(
                "Only what the genes are, and how good a given solution is. A few lines of Lua say both."),
            .formula = "function maximize(x) … end",
            .watch = Tr::tr("This script counts ones, and all 30 runs reach its optimum, 24. Change the "
                            "function, see its trial value below, and press Run (F5)."),
            .page = "scriptPage",
            .change = Lesson::Change{
                .text = Tr::tr("Take the template of a trap, where small steps lead away from the optimum. "
                               "Most runs now miss it. The Script view has its text."),
                .instance = "script:template=trap,n=24",
                .page = "convergencePage"}};
}

Lesson ownMutationLesson() {
    return {
        .id = "own-mutation",
        .title = Tr::tr("Your own mutation"),
        .question = Tr::tr("Can you beat the standard mutation?"),
        .idea = Tr::tr("Theory needs only one thing of a mutation: the chance that it flips exactly r bits. "
                       "The standard one flips none in over a third of its tries, which are wasted."),
        .formula = "function flips(r) … end",
        .watch = Tr::tr(
            "This one always flips a bit, and seldom more. Its curves lie ahead of the standard ones, and "
            "each is on its exact line. Change the function, and the theory follows."),
        .page = "algorithmPage",
        .change = Lesson::Change{
            .text = Tr::tr("Run both at four sizes. Both take about n ln n evaluations, but this one about "
                           "half as many. For a text of your own, choose Sweep > Problem Sizes."),
            .instance = "onemax:n=25..200*2",
            .settings = {{"iterations", "100000"}, {"target", "optimum"}},
            .page = "scalingPage"}};
}

} // namespace evoscope
