#include "core/search/bits/bit_level_models.h"

#include "core/base/tr.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/bits/block_levels.h"
#include "core/search/evolution/own_operators.h"
#include "core/theory/block_mutation.h"
#include "core/theory/enumerated_levels.h"
#include "core/theory/leading_ones_levels.h"
#include "core/theory/matrix_file.h"

#include <QFileInfo>

namespace evoscope {
namespace {

Parameter blockChance(const QString& key, const QString& label, const QString& help, const QString& initial) {
    return {.key = key,
            .label = label,
            .help = help,
            .type = Parameter::Type::Rate,
            .initial = initial,
            .when = {"bounds", {"blocks"}},
            .advanced = true};
}

void requireLevelCount(const QString& key, int wanted, const LevelRequest& levels) {
    if (std::ssize(levels.thresholds) != wanted) {
        throw ParameterError(
            key, Tr::tr("%1: this describes %2 levels, but the experiment records %3. List %2 thresholds in "
                        "the setting levels.")
                     .arg(key, QString::number(wanted), QString::number(levels.thresholds.size())));
    }
}

LevelTheory theoryOf(LevelModel model) {
    return {.model = std::make_shared<const LevelModel>(std::move(model))};
}

} // namespace

Parameters boundsParameters() {
    return {
        {.key = "bounds",
         .label = Tr::tr("Bounds from"),
         .help = Tr::tr("Where the matrices behind the level bounds come from. Automatic takes a closed form "
                        "if there "
                        "is one, and otherwise enumerates all genotypes of up to %1 bits.")
                     .arg(mostEnumeratedBits),
         .type = Parameter::Type::Choice,
         .initial = "auto",
         .choices = {{"auto", Tr::tr("Automatic")},
                     {"enumerate", Tr::tr("Enumeration")},
                     {"file", Tr::tr("A CSV file")},
                     {"blocks", Tr::tr("Block chances")},
                     {"none", Tr::tr("No bounds")}},
         .advanced = true},
        {.key = "matrices",
         .label = Tr::tr("Matrices"),
         .help = Tr::tr("A CSV file with a row of A for each parent level from 0, and then those of B if it "
                        "is known. Theory exports this form."),
         .type = Parameter::Type::File,
         .when = {"bounds", {"file"}},
         .advanced = true},
        {.key = "blocks",
         .label = Tr::tr("Blocks (d)"),
         .help = Tr::tr("The number of blocks. Level j is taken to mean j good blocks, so this is the number "
                        "of levels."),
         .minimum = 1,
         .maximum = mostClosedFormLevels,
         .when = {"bounds", {"blocks"}},
         .advanced = true},
        blockChance("block-keep", Tr::tr("Stays good (r)"),
                    Tr::tr("The chance that mutation leaves a good block good."), "0.9"),
        blockChance("block-gain", Tr::tr("Turns good (r̃)"),
                    Tr::tr("The chance that mutation makes a bad block good."), "0.1")};
}

LevelModelSource::LevelModelSource(PlanRequest request)
    : request_(std::move(request)),
      landscape_(landscapeOf(request_)),
      source_(request_.settings.text("bounds")) {
    if (source_ == u"enumerate" && landscape_->length() > mostEnumeratedBits) {
        throw ParameterError("bounds",
                             Tr::tr("bounds: enumeration takes at most %1 bits, and this instance has %2.")
                                 .arg(mostEnumeratedBits)
                                 .arg(landscape_->length()));
    }
    if (source_ == u"file") {
        if (!request_.settings.has("matrices")) {
            throw ParameterError("matrices", Tr::tr("matrices: expected the path of a CSV file."));
        }
        fromFile_ = readMatrices(readTextFile(request_.settings.text("matrices"), request_.stop));
    }
    if (source_ != u"file" && source_ != u"blocks" && source_ != u"none" &&
        !(request_.own && request_.own->changesGenes)) {
        classes_ = std::make_shared<const BitClasses>(
            landscape_, mutationOf(request_), startsAtRandom(request_.settings), source_ == u"enumerate");
    }
}

bool LevelModelSource::enumerates() const {
    const bool automatic = source_.isEmpty() || source_ == u"auto";
    return source_ == u"enumerate" ||
           (automatic && !landscape_->blockStructure() && landscape_->length() <= mostEnumeratedBits);
}

LevelTheory LevelModelSource::find(const LevelRequest& levels) const {
    if (source_ == u"none") {
        return {.note = Tr::phrase("No bounds were asked for.")};
    }
    if (levels.thresholds.empty()) {
        return {.note = noLevelsNote()};
    }
    if (!classes_ && source_ != u"file" && source_ != u"blocks") {
        return {.note = Tr::phrase("No bounds: nothing can be proved of a function mutate or repair. A "
                                   "function flips in its place gets all of them.")};
    }
    if (!classes_) {
        return theoryOf(usersModel(levels));
    }
    const MutationKernel mutation = mutationOf(request_);
    if (std::optional<LevelModel> model =
            source_ == u"enumerate" ? std::nullopt : closedForm(levels, mutation)) {
        model->origin = Tr::phrase("The matrices come from a closed form.");
        return theoryOf(*std::move(model));
    }
    return landscape_->length() <= mostEnumeratedBits ? enumerated(levels, mutation)
                                                      : LevelTheory{.note = whyNoClosedForm(mutation)};
}

std::optional<LevelModel> LevelModelSource::closedForm(const LevelRequest& levels,
                                                       const MutationKernel& mutation) const {
    const std::stop_token& stop = levels.task.stop;
    const int length = landscape_->length();
    const bool randomStart = startsAtRandom(request_.settings);
    if (const std::optional<BlockStructure> blocks = landscape_->blockStructure();
        blocks && hasBlockLevelModel(*blocks, mutation)) {
        return blockLevelModel(*blocks, mutation, randomStart, stop);
    }
    // A small landscape has the levels that are recorded, and a large one a level for each value.
    const bool isSmall = length <= mostEnumeratedBits;
    if (landscape_->countsLeadingOnes() && length <= BitClasses::mostBits) {
        LevelModel model = leadingOnesLevels(length, mutation, randomStart, stop);
        return !isSmall || model.thresholds == levels.thresholds ? std::optional(std::move(model))
                                                                 : std::nullopt;
    }
    const ClassSource counts = landscape_->countStructure() ? classes_->counts(stop) : ClassSource();
    if (!counts) {
        return std::nullopt;
    }
    const std::vector<double>& values = counts(stop)->fitness().values;
    return counts(stop)->levels(isSmall || values.size() == 1 ? levels.thresholds
                                                              : std::vector(values.begin() + 1, values.end()),
                                stop);
}

QString LevelModelSource::whyNoClosedForm(const MutationKernel& mutation) const {
    const std::optional<BlockStructure> blocks = landscape_->blockStructure();
    if (blocks && mutation.flips) {
        return Tr::phrase(
            "No bounds: at this size they take too long for a mutation that can flip so many bits.");
    }
    if (blocks && mutation.mixture.empty()) {
        return withArguments(Tr::phrase("No bounds: they are computed for at most %1 levels."),
                             {numberPhrase(mostClosedFormLevels)});
    }
    int most = blocks ? mostBitsOfMixture : mostEnumeratedBits;
    if (landscape_->countsLeadingOnes() || landscape_->countStructure()) {
        most = landscape_->countsLeadingOnes() ? BitClasses::mostBits : classes_->mostCountedBits();
    }
    return withArguments(
        Tr::phrase("No bounds: this instance has %1 bits, and exact ones can be computed for at most %2."),
        {numberPhrase(landscape_->length()), numberPhrase(most)});
}

LevelTheory LevelModelSource::enumerated(const LevelRequest& levels, const MutationKernel& mutation) const {
    const std::stop_token& stop = levels.task.stop;
    const auto table = source_ == u"enumerate" ? landscape_->tableAtAnyCost(stop) : landscape_->table(stop);
    if (!table) {
        return {.note = landscape_->whyNotEnumerated(stop)};
    }
    // A function of the number of ones gets the same matrices far sooner from its counts.
    const ClassSource counts = source_ == u"enumerate" ? ClassSource() : classes_->counts(stop);
    LevelModel model = counts ? counts(stop)->levels(levels.thresholds, stop)
                              : enumerateLevels(*table, levels.thresholds, mutation,
                                                startsAtRandom(request_.settings), levels.task);
    model.origin = withArguments(Tr::phrase("The matrices are exact, from all %1 genotypes."),
                                 {numberPhrase(std::ldexp(1.0, landscape_->length()))});
    return theoryOf(std::move(model));
}

LevelModel LevelModelSource::usersModel(const LevelRequest& levels) const {
    const Settings& settings = request_.settings;
    LevelModel model;
    if (fromFile_) {
        requireLevelCount("matrices", fromFile_->lower->top(), levels);
        model = *fromFile_;
        model.origin = withArguments(
            Tr::phrase("The matrices come from %1, and the bounds are only as true as they are."),
            {QFileInfo(settings.text("matrices")).fileName()});
    } else {
        const auto blocks = static_cast<int>(
            settings.number("blocks").value_or(static_cast<double>(levels.thresholds.size())));
        requireLevelCount("blocks", blocks, levels);
        model.lower = model.upper = std::make_shared<const TransitionMatrix>(
            independentBlockMutation(blocks, settings.rate("block-keep", landscape_->length()),
                                     settings.rate("block-gain", landscape_->length()), levels.task.stop));
        model.origin = Tr::phrase(
            "The matrices come from your block chances, and the bounds are only as true as those are.");
    }
    model.thresholds = levels.thresholds;
    model.lowestFitness = -infinity;
    model.complete = false;
    model.start = knownStart(levels);
    return model;
}

std::optional<std::vector<double>> LevelModelSource::knownStart(const LevelRequest& levels) const {
    std::vector<double> shares;
    if (!startsAtRandom(request_.settings)) {
        const double fitness = landscape_->fitness(BitString(landscape_->length()));
        std::ranges::transform(levels.thresholds, std::back_inserter(shares),
                               [fitness](double least) { return fitness >= least ? 1.0 : 0.0; });
        return shares;
    }
    if (const auto table = landscape_->table(levels.task.stop)) {
        return startShares(*table, levels.thresholds, true);
    }
    const std::optional<BlockStructure> structure = landscape_->blockStructure();
    if (!structure || levels.thresholds.back() > structure->fitness.back()) {
        return std::nullopt;
    }
    const std::vector<double> ownShares = startShares(*structure, true);
    for (const double least : levels.thresholds) {
        const auto level = std::ranges::lower_bound(structure->fitness, least) - structure->fitness.begin();
        shares.push_back(level == 0 ? 1 : ownShares[level - 1]);
    }
    return shares;
}

} // namespace evoscope
