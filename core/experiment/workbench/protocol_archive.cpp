#include "core/experiment/workbench/protocol_archive.h"

namespace evoscope {
namespace {

using SharedMatrix = std::shared_ptr<const TransitionMatrix>;

/// Saved work may hold these phrases, which nothing makes any more. Listing them keeps their translations.
[[maybe_unused]] constexpr std::array retiredPhrases{
    QT_TRANSLATE_NOOP("Tr", "No bounds: they hold for tournament selection, not proportional selection."),
    QT_TRANSLATE_NOOP("Tr", "No bounds: for heavy-tailed mutation they are computed for at most %1 bits."),
    QT_TRANSLATE_NOOP("Tr",
                      "The level of the (1+1)-ES is a Markov chain here, so its curve is known exactly.")};

void transferMatrix(Archive& archive, TransitionMatrix& matrix) {
    std::vector<TransitionMatrix::Row> rows;
    for (int from = 0; from <= matrix.top(); ++from) {
        rows.push_back(matrix.row(from));
    }
    archive.size(rows);
    archive.columns(rows, &TransitionMatrix::Row::first);
    archive.ragged(rows, &TransitionMatrix::Row::band,
                   [&](auto& all) { archive.columns(all, std::identity()); });
    archive.require(rows.size() > 1 && std::ranges::all_of(rows, [&rows](const TransitionMatrix::Row& row) {
                        return row.first >= 1 && row.first + row.band.size() <= rows.size();
                    }));
    matrix = TransitionMatrix(std::move(rows));
}

void transferMatrices(Archive& archive, const std::vector<SharedMatrix*>& places) {
    archive.shared(places, [&archive](std::vector<TransitionMatrix>& all) {
        std::ranges::for_each(all, std::bind_front(transferMatrix, std::ref(archive)));
    });
}

void transferModel(Archive& archive, LevelModel& model) {
    archive(model.thresholds, model.lowestFitness, model.complete, model.leastValues, model.start,
            model.origin);
    transferMatrices(archive, {&model.lower, &model.upper});
    const auto top = std::ssize(model.thresholds);
    archive.require(model.lower && model.lower->top() == top && (!model.upper || model.upper->top() == top) &&
                    (model.leastValues.empty() || std::ssize(model.leastValues) == top) &&
                    (!model.start || std::ssize(*model.start) == top));
}

void transferCoverage(Archive& archive, TheoryCoverage& theory) {
    archive(theory.lower, theory.upper, theory.bandLower, theory.bandUpper, theory.exact, theory.runningTimes,
            theory.exactName, theory.note);
    archive.pointee(theory.model, [&archive](LevelModel& model) { transferModel(archive, model); });
    archive.optional(theory.population, [&archive](PopulationModel& own) {
        archive(own.size, own.kept, own.children, own.tournament, own.drawn);
    });
    archive.pointee(theory.chain, [&](ElitistChain& chain) {
        archive(chain.start);
        transferMatrices(archive, {&chain.matrix});
        archive.require(theory.model && chain.matrix && chain.matrix->top() == theory.model->lower->top() &&
                        std::ssize(chain.start) == chain.matrix->top());
    });
    if (archive.version() == 1 && theory.chain) {
        theory.precision = BandPrecision::Exact;
    }
    archive.since(2, theory.precision);
    archive.require(theory.population || !(theory.bandLower || theory.runningTimes));
}

/// What is stored must be what the line of the file says. Settings that a later version adds are not stored.
void transferIdentity(Archive& archive, const Protocol& about) {
    QString source = about.instance.source.text;
    QString algorithm = about.algorithm->id;
    std::vector<std::pair<QString, QString>> settings(about.settings.texts().begin(),
                                                      about.settings.texts().end());
    archive(source, algorithm);
    archive.require(source == about.instance.source.text && algorithm == about.algorithm->id);
    archive.size(settings);
    for (auto& [key, text] : settings) {
        archive(key, text);
        archive.require(about.settings.text(key) == text);
    }
}

} // namespace

void transferProtocol(Archive& archive, Protocol& about) {
    transferIdentity(archive, about);
    RunLimits& limits = about.limits;
    archive(limits.runs, limits.seed, limits.iterations, limits.evaluations, limits.seconds, limits.target,
            limits.stagnation, limits.restartPeriod, limits.restartStagnation);
    archive.require(limits.runs == about.settings.integer("runs"));
    archive.optional(about.bound, [&archive](ObjectiveBound& bound) {
        archive(bound.value, bound.name, bound.loose, bound.attained);
    });
    archive(about.bestPossible, about.bestKnown, about.method, about.evaluation, about.revision);
    about.levels.transfer(archive, about.scale);
    archive.size(about.measures);
    for (Quantity& measure : about.measures) {
        archive(measure.key, measure.label, measure.isShare);
        archive.size(measure.words);
        std::ranges::for_each(measure.words, [&archive](Choice& word) { archive(word.id, word.label); });
    }
    transferCoverage(archive, about.coverage);
}

} // namespace evoscope
