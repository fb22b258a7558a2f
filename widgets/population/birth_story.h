#pragma once

#include "widgets/population/population_scene.h"

namespace evoscope {

/// One stage in the making of a child: a sentence, and rows of genes that show it.
struct BirthStage {
    struct Row {
        QString name;
        Genome genes;
        /// For each gene, the theme's colour of where it comes from.
        Items origins;
        QString value;
        QString remark;
        /// The genes that have just changed, and those that a cut lies before.
        Items changed;
        Items cuts;
        /// Set a little apart from the row above.
        bool beginsGroup = false;
    };

    QString title;
    QString sentence;
    std::vector<Row> rows;
};

/// The colour of a parent, counted from 0, and of genes that no parent gave.
constexpr int colourOfParent(int index) {
    return index < 2 ? index : index + 1;
}
inline constexpr int newGeneColour = 2;

/// Selection, each operation on the genes, and replacement.
std::vector<BirthStage> storyOf(const Birth& birth, const PopulationScene& scene);

} // namespace evoscope
