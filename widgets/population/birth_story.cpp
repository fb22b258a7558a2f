#include "widgets/population/birth_story.h"

#include "widgets/population/gene_rows.h"

namespace evoscope {
namespace {

using Kind = Birth::Step::Kind;
using StageRow = BirthStage::Row;

QString parentName(int index, const Birth& birth) {
    return birth.parents.size() == 1 ? Tr::tr("parent") : Tr::tr("parent %1").arg(index + 1);
}

/// For each gene, whether the other has it too. Of a tour, that is the edge to the next city.
std::vector<bool> sharedGenes(const GeneLayout& layout, const Genome& genes, const Genome& other) {
    if (layout.form == GeneLayout::Form::Tour) {
        return layout.sharedEdges(genes, other);
    }
    std::vector<bool> shared(genes.size(), true);
    std::ranges::for_each(genes.differences(other), [&shared](int place) { shared[place] = false; });
    return shared;
}

class Narrator {
public:
    Narrator(const Birth& birth, const PopulationScene& scene)
        : birth_(birth),
          scene_(scene),
          layout_(scene.view.layout),
          child_{.genes = birth.parents.empty() ? birth.child.genes : birth.parents.front().genes,
                 .origins = Items(birth.child.genes.size(), 0)} {}

    BirthStage selection() const {
        BirthStage stage{.title = Tr::tr("Selection"), .sentence = selectionRule()};
        for (int index = 0; index < std::ssize(birth_.parents); ++index) {
            const Birth::Parent& parent = birth_.parents[index];
            const std::size_t first = stage.rows.size();
            bool hasWon = false;
            int losers = 0;
            for (const Individual& entrant :
                 parent.entrants.empty() ? std::vector<Individual>{parent} : parent.entrants) {
                if (entrant.id == parent.id && !std::exchange(hasWon, true)) {
                    stage.rows.push_back(parentRow(index));
                } else if (++losers <= mostLosers) {
                    stage.rows.push_back(rowOf(entrant, Ink::neutral, lossOf(entrant, parent)));
                }
            }
            stage.rows[first].beginsGroup = index > 0;
        }
        return stage;
    }

    BirthStage step(const Birth::Step& step) {
        const Genome before = std::exchange(child_.genes, step.result);
        child_.changed.clear();
        child_.cuts.clear();
        child_.remark = Tr::tr("child");
        child_.value = std::isnan(step.fitness) ? QString() : scene_.valueOf(step.fitness);
        switch (step.kind) {
        case Kind::NoCrossover:
            return {Tr::tr("Crossover"),
                    Tr::tr("By chance this pair is not crossed. The child is a copy of parent 1."),
                    {child_}};
        case Kind::Cuts:
        case Kind::Mask:
            return crossoverByPlaces(step);
        case Kind::Blend:
            return blend();
        case Kind::BackCross:
            noteChanges(birth_.parents.front().genes, true);
            return {Tr::tr("Crossover"),
                    Tr::tr("The mutant is crossed with the parent, and the best of those children is taken. "
                           "Changes that it keeps: %1.")
                        .arg(displayNumber(changes())),
                    {child_}};
        case Kind::Sampling:
            return {Tr::tr("Sampling"), samplingSentence(*step.frequencies), {child_}};
        case Kind::Improvement:
            noteChanges(before, false);
            return {Tr::tr("Repair or improvement"),
                    Tr::tr("The child is mended or improved before it is evaluated.") + u' ' +
                        changeSentence(),
                    {child_}};
        case Kind::Repair:
            noteChanges(before, false);
            return {Tr::tr("Repair"),
                    Tr::tr("The child drops the columns that it does not need.") + u' ' + changeSentence(),
                    {child_}};
        case Kind::Duplicate:
            noteChanges(before, false);
            return {
                Tr::tr("Duplicate"),
                Tr::tr("The population has this cover already. To keep out copies, the child joins as it was "
                       "before its repair. That costs more, so it will soon be replaced."),
                {child_}};
        case Kind::Substitute:
            noteChanges(before, false);
            return {Tr::tr("Mutation"),
                    Tr::tr("Crossover gave nothing new, so the parent is mutated and repaired instead.") +
                        u' ' + changeSentence(),
                    {child_}};
        case Kind::Script:
            noteChanges(before, false);
            return {Tr::tr("Variation"),
                    Tr::tr("The script works on its copy.") + u' ' + changeSentence(),
                    {child_}};
        case Kind::Mutation:
            break;
        }
        noteChanges(before, false);
        return {Tr::tr("Mutation"), changeSentence(), {child_}};
    }

    BirthStage fate() const {
        StageRow child = rowOf(birth_.child, 0, birth_.kept ? Tr::tr("joins") : Tr::tr("rejected"));
        child.origins = child_.origins;
        BirthStage stage{Tr::tr("Replacement"), Tr::tr("The child joins the population."), {child}};
        if (!birth_.kept) {
            stage.sentence = Tr::tr("The child does not get a place in the population.");
        } else if (birth_.ofNewGeneration) {
            stage.sentence = Tr::tr("The child joins the new generation, which replaces the old one.");
        } else if (birth_.replaced) {
            stage.sentence =
                Tr::tr("The child takes the place of %1.").arg(individualName(birth_.replaced->id));
            stage.rows.push_back(rowOf(*birth_.replaced, Ink::neutral, Tr::tr("leaves")));
        }
        if (birth_.isFounder()) {
            const bool isAtStart = birth_.kept && !birth_.replaced;
            stage.title = Tr::tr("Start");
            stage.sentence = Tr::tr("This individual has no parents. The algorithm built it afresh.") +
                             (isAtStart ? QString() : u' ' + stage.sentence);
            stage.rows.front().remark = isAtStart ? QString() : stage.rows.front().remark;
        }
        return stage;
    }

private:
    static constexpr int mostLosers = 2;

    static QString lossOf(const Individual& entrant, const Individual& winner) {
        if (entrant.id == winner.id) {
            return Tr::tr("drawn again");
        }
        return entrant.fitness == winner.fitness ? Tr::tr("loses a tie") : Tr::tr("loses");
    }

    double changes() const { return static_cast<double>(child_.changed.size()); }

    StageRow rowOf(const Individual& own, int colour, const QString& remark) const {
        return {individualName(own.id), own.genes, Items(own.genes.size(), colour),
                scene_.valueOf(own.fitness), remark};
    }

    StageRow parentRow(int index) const {
        return rowOf(birth_.parents[index], colourOfParent(index), parentName(index, birth_));
    }

    QString selectionRule() const {
        const Birth::Parent& first = birth_.parents.front();
        QStringList chances;
        std::ranges::transform(birth_.parents, std::back_inserter(chances),
                               [](const Birth::Parent& parent) { return displayPercent(parent.chance, 2); });
        const auto size = static_cast<double>(first.entrants.size());
        switch (first.rule) {
        case ParentDraw::Rule::NoChoice:
            return Tr::tr("There is no choice: the child starts from this individual.");
        case ParentDraw::Rule::Tournament:
            return Tr::tr("In a tournament, the fittest of %1 drawn at random becomes a parent.")
                       .arg(displayNumber(size)) +
                   (size > mostLosers + 1 ? u' ' + Tr::tr("Only some losers are shown.") : QString());
        case ParentDraw::Rule::TournamentOdds:
            return first.story + u' ' + Tr::tr("The chance here: %1.").arg(chances.join(u"; "));
        case ParentDraw::Rule::Proportional:
            return Tr::tr("The fitter an individual, the greater its chance to be a parent: %1.")
                .arg(chances.join(u"; "));
        case ParentDraw::Rule::ByFront:
            return Tr::tr("Of two individuals drawn at random, the one on the better front becomes a parent. "
                          "On the same front, the less crowded one does.");
        case ParentDraw::Rule::ByScript:
            return Tr::tr("The script has chosen the parent.");
        case ParentDraw::Rule::AtRandom:
            break;
        }
        return Tr::tr("A parent is drawn at random, whatever its fitness.");
    }

    BirthStage crossoverByPlaces(const Birth::Step& step) {
        QStringList cuts;
        for (int place = 0; place < step.fromSecond.size(); ++place) {
            child_.origins[place] = colourOfParent(static_cast<int>(step.fromSecond[place]));
            if (step.kind == Kind::Cuts && place > 0 &&
                step.fromSecond[place] != step.fromSecond[place - 1]) {
                child_.cuts.push_back(place);
                cuts << (cuts.size() < 6 ? QString::number(place) : QStringLiteral("…"));
            }
        }
        cuts.removeDuplicates();
        BirthStage stage{Tr::tr("Crossover"),
                         Tr::tr("For each gene, a coin decides which parent gives it."),
                         {parentRow(0), parentRow(1), child_}};
        if (step.kind == Kind::Cuts) {
            stage.sentence =
                (cuts.size() == 1
                     ? Tr::tr("Both are cut after gene %1. The child gets the head of one and the tail of "
                              "the other.")
                     : Tr::tr("Both are cut after the genes %1. The child gets their pieces in turn."))
                    .arg(cuts.join(u", "));
            stage.rows[0].cuts = stage.rows[1].cuts = child_.cuts;
        }
        stage.rows.back().beginsGroup = true;
        return stage;
    }

    BirthStage blend() {
        std::ranges::fill(child_.origins, newGeneColour);
        BirthStage stage{Tr::tr("Crossover"),
                         scene_.map
                             ? Tr::tr("The child is pieced together from its parents' tours.")
                             : Tr::tr("Grey marks what the parents share, and green marks what is new. The "
                                      "rest has the colour of the parent that it came from.")};
        for (int index = 0; index < std::ssize(birth_.parents); ++index) {
            const std::vector<bool> shared = sharedGenes(layout_, child_.genes, birth_.parents[index].genes);
            for (std::size_t place = 0; place < shared.size(); ++place) {
                int& origin = child_.origins[place];
                if (shared[place]) {
                    origin = origin == newGeneColour ? colourOfParent(index) : Ink::neutral;
                }
            }
            stage.rows.push_back(parentRow(index));
        }
        stage.rows.push_back(child_);
        stage.rows.back().beginsGroup = true;
        return stage;
    }

    /// A tour's genes move, so its colours start afresh.
    void noteChanges(const Genome& before, bool afresh) {
        const std::vector<bool> shared = sharedGenes(layout_, child_.genes, before);
        if (afresh || (layout_.form == GeneLayout::Form::Tour && child_.genes != before)) {
            std::ranges::fill(child_.origins, birth_.parents.size() == 1 ? colourOfParent(0) : Ink::neutral);
        }
        for (int place = 0; place < std::ssize(shared); ++place) {
            if (!shared[place]) {
                child_.changed.push_back(place);
                child_.origins[place] = newGeneColour;
            }
        }
    }

    QString changeSentence() const {
        if (child_.changed.empty()) {
            return Tr::tr("This time nothing changes.");
        }
        if (layout_.form == GeneLayout::Form::Tour) {
            return Tr::tr("New edges: %1.").arg(displayNumber(changes()));
        }
        if (child_.changed.size() > 6) {
            return Tr::tr("Genes that change: %1 of %2.")
                .arg(displayNumber(changes()), displayNumber(layout_.length));
        }
        QStringList places;
        std::ranges::transform(child_.changed, std::back_inserter(places),
                               [](int place) { return QString::number(place + 1); });
        return (places.size() == 1 ? Tr::tr("Gene %1 changes.") : Tr::tr("The genes %1 change."))
            .arg(places.join(u", "));
    }

    static QString samplingSentence(std::span<const double> frequencies) {
        constexpr std::size_t mostListed = 12;
        QStringList chances;
        std::ranges::transform(frequencies.first(std::min(frequencies.size(), mostListed)),
                               std::back_inserter(chances),
                               [](double chance) { return displayNumber(chance, 2); });
        return Tr::tr("There are no parents. Each bit is 1 with its frequency among the fittest of the last "
                      "generation: %1")
            .arg(chances.join(u"; ") + (frequencies.size() > mostListed ? "; …" : "."));
    }

    const Birth& birth_;
    const PopulationScene& scene_;
    const GeneLayout& layout_;
    /// As the steps so far have left it.
    StageRow child_;
};

} // namespace

std::vector<BirthStage> storyOf(const Birth& birth, const PopulationScene& scene) {
    Narrator narrator(birth, scene);
    std::vector<BirthStage> stages;
    if (!birth.parents.empty()) {
        stages.push_back(narrator.selection());
    }
    for (const Birth::Step& step : birth.steps) {
        stages.push_back(narrator.step(step));
    }
    stages.push_back(narrator.fate());
    return stages;
}

} // namespace evoscope
