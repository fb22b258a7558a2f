#include "core/problems/set_cover/genetic/cover_encoding.h"

#include "core/base/tr.h"
#include "core/problems/set_cover/genetic/cover_repair.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/bits/bit_level_models.h"
#include "core/search/evolution/evolution_plan.h"
#include "core/search/recombination/recombining_plan.h"

namespace evoscope {
namespace {

Plan planCoverEvolution(const Scheme& scheme, const PlanRequest& request) {
    if (request.settings.text("encoding") == u"binary") {
        return bitEncoding().plan(scheme, request);
    }
    if (request.settings.text("crossover") == u"permuted-uniform") {
        throw ParameterError("crossover", Tr::tr("crossover: permuted-uniform needs encoding=binary."));
    }
    const auto core = CoverCore::from(*request.instanceAs<SetCover>(), request.settings);
    Operators<CoverGenotype> operators =
        coverOperators(core, MutationLaw::from(request.settings, core->rows()));
    operators.cross = stringCrossover<CoverGenotype>(request.settings, core->rows());
    if (const QString kind = request.settings.text("repair"); kind != u"none") {
        operators.evaluate = [core, collector = ColumnCollector(*core), repair = CoverRepair(core),
                              apply = kind == u"lmin" ? &CoverRepair::applyLmin : &CoverRepair::applyGreedy](
                                 CoverGenotype& genotype) mutable {
            collector.update(genotype);
            (repair.*apply)(genotype, genotype);
            return -core->cost(genotype.columns);
        };
    }
    return recombiningPlan<CoverGenotype>(
        scheme, request, [operators](const RunState&) { return operators; },
        [core](CoverGenotype& genotype, const Items& cover) {
            genotype.assignGenes(*core, core->placesOf(cover));
        });
}

} // namespace

Operators<CoverGenotype> coverOperators(const std::shared_ptr<const CoverCore>& core,
                                        const MutationLaw& mutation) {
    return {
        .create =
            [core, collector = ColumnCollector(*core), repair = CoverRepair(core)](Random& random) mutable {
                CoverGenotype genotype;
                for (int row = 0; row < core->rows(); ++row) {
                    genotype.genes.push_back(core->drawUniformly(row, random));
                }
                collector.update(genotype);
                repair.applyLmin(genotype, genotype);
                return genotype;
            },
        .mutate =
            [core, sites = MutationSites(mutation)](CoverGenotype& genotype, Random& random) mutable {
                for (const int row : sites.draw(random)) {
                    genotype.genes[row] = core->drawByCheapness(row, random);
                }
            },
        .evaluate =
            [core, collector = ColumnCollector(*core)](CoverGenotype& genotype) mutable {
                collector.update(genotype);
                return -core->cost(genotype.columns);
            },
        .decode = [core](const CoverGenotype& genotype) { return core->solutionOf(genotype.columns); },
        .genotypeBytes = 8.0 * core->rows(),
        .layout = {.form = GeneLayout::Form::Cover, .length = core->rows(), .columns = core->highestNumber()},
        .genome =
            [core](const CoverGenotype& genotype) {
                Items columns(genotype.genes.size());
                std::ranges::transform(genotype.genes, columns.begin(),
                                       std::bind_front(&CoverCore::numberOf, core.get()));
                return Genome(std::move(columns));
            },
        .assign =
            [core](CoverGenotype& genotype, const Solution& known) {
                // A row whose columns are outside the core keeps its gene.
                Items columns = sorted(known.items);
                std::ranges::for_each(columns, [](int& column) { --column; });
                for (const int column : core->placesOf(columns)) {
                    std::ranges::for_each(core->rowsOf(column),
                                          [&](int row) { genotype.genes[row] = column; });
                }
            }};
}

Encoding coverEncoding() {
    const Parameter repair{
        .key = "repair",
        .label = Tr::tr("Repair"),
        .help = Tr::tr("How a child loses its redundant columns: dearest first, or by the better of "
                       "two greedy heuristics."),
        .type = Parameter::Type::Choice,
        .initial = "lmin",
        .choices = {
            {"none", Tr::tr("None")}, {"lmin", Tr::tr("Dearest first")}, {"greedy", Tr::tr("Greedy")}}};
    const Parameter encoding{
        .key = "encoding",
        .label = Tr::tr("Encoding"),
        .help =
            Tr::tr("By rows, each gene names the column that covers its row. In binary, each bit chooses a "
                   "column, and every uncovered row costs more than all columns together."),
        .type = Parameter::Type::Choice,
        .initial = "rows",
        .choices = {{"rows", Tr::tr("By rows")}, {"binary", Tr::tr("Binary")}}};
    const Parameter::Condition binary{"encoding", {"binary"}};
    Encoding bits = bitEncoding();
    bits.crossoverParameters.front().initial = "uniform";
    return {.parameters = Parameters{encoding} + MutationLaw::parameters() +
                          onlyWhen({"encoding", {"rows"}}, {repair, CoverCore::parameter()}) +
                          onlyWhen(binary, Parameters{initParameter()} + boundsParameters()),
            .crossoverParameters = withOptimalCrossover(bits.crossoverParameters, true),
            .generationalParameters = onlyWhen(binary, bits.generationalParameters),
            .strategyParameters = onlyWhen(binary, bits.strategyParameters),
            .plan = planCoverEvolution};
}

} // namespace evoscope
