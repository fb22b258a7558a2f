#include "core/experiment/workbench/detail_archive.h"

#include "core/search/dynamic/table_picture.h"
#include "core/search/pareto/criteria.h"
#include "core/search/pareto/two_criteria.h"
#include "core/search/recombination/crossing.h"

namespace evoscope {
namespace {

void transferCrossings(Archive& archive, std::vector<Crossing>& all) {
    archive.columns(all, &Crossing::gain);
    for (Crossing& crossing : all) {
        archive(crossing.options.weakened, crossing.options.method, crossing.options.nodeLimit,
                crossing.options.workLimit);
    }
    for (const auto member : {&Crossing::first, &Crossing::second, &Crossing::extra}) {
        archive.ragged(all, member, [&archive](Items& items) { archive.columns(items, std::identity()); });
    }
}

void transferPictures(Archive& archive, std::vector<TablePicture>& all) {
    archive.shared(placesOf(all, &TablePicture::layout),
                   [&archive](std::vector<TablePicture::Layout>& layouts) {
                       for (TablePicture::Layout& own : layouts) {
                           archive(own.labels.cell, own.labels.value, own.labels.cellsPerUnit,
                                   own.labels.firstCell, own.stages, own.rows, own.cellsPerRow);
                           archive.require(!own.stages.empty() && own.rows > 0);
                       }
                   });
    for (TablePicture& own : all) {
        archive(own.shades, own.states, own.finalStates);
        archive.require(own.layout && own.states.size() == own.layout->stages.size() &&
                        own.states.size() == all.front().states.size() &&
                        own.shades.size() == own.states.size() * own.layout->rows &&
                        (own.finalStates.empty() || own.finalStates.size() == own.states.size()));
    }
}

void transferTables(Archive& archive, std::vector<TablePicture>& all) {
    transferPictures(archive, all);
    archive.shared(placesOf(all, &TablePicture::finished), [&](std::vector<FinishedTable>& tables) {
        for (FinishedTable& table : tables) {
            std::vector<TablePicture> one{table.picture};
            transferPictures(archive, one);
            table.picture = one.front();
            archive(table.work, table.largestValue);
            archive.require(!all.empty() && table.picture.states.size() == all.front().states.size() &&
                            table.work.size() == table.picture.states.size());
        }
    });
}

void transferFronts(Archive& archive, std::vector<FrontDetail>& all, const Protocol& about,
                    const std::stop_token& stop) {
    archive.ragged(all, &FrontDetail::points, [&archive](std::vector<Losses>& points) {
        for (std::size_t criterion = 0; criterion < std::tuple_size_v<Losses>; ++criterion) {
            archive.columns(points, [criterion](Losses& own) -> double& { return own[criterion]; });
        }
    });
    archive.ragged(all, &FrontDetail::solutions, [&archive](std::vector<Items>& solutions) {
        archive.ragged(solutions, std::identity(),
                       [&archive](Items& items) { archive.columns(items, std::identity()); });
    });
    if (archive.isReading() && !all.empty()) {
        archive.require(about.algorithm->shows.criteria != nullptr);
        const auto criteria =
            about.algorithm->shows.criteria({about.instance.instance, about.settings, stop});
        for (FrontDetail& own : all) {
            own.criteria = criteria;
            archive.require(own.solutions.size() == own.points.size());
        }
    }
}

/// The details of one kind. Returns how many frames have one.
template <class Detail, class Transfer>
std::size_t transferKind(Archive& archive, std::vector<Frame>& frames, const Transfer& transfer) {
    std::vector<std::shared_ptr<const Detail>> details;
    std::vector<std::shared_ptr<const Detail>*> places;
    std::ranges::for_each(frames, [&](const Frame& frame) {
        details.push_back(std::dynamic_pointer_cast<const Detail>(frame.detail));
    });
    std::ranges::for_each(details, [&places](auto& detail) { places.push_back(&detail); });
    archive.shared(places, transfer);
    for (std::size_t index = 0; index < frames.size(); ++index) {
        frames[index].detail = details[index] ? details[index] : frames[index].detail;
    }
    return details.size() - std::ranges::count(details, nullptr);
}

} // namespace

void transferDetails(Archive& archive, std::vector<Frame>& frames, const Protocol& about,
                     const std::stop_token& stop) {
    archive.shared(placesOf(frames, &Frame::crossing), [&](std::vector<Crossing>& all) {
        transferCrossings(archive, all);
        archive.require(all.empty() || about.instance.instance->space() != nullptr);
    });
    std::size_t fronts = transferKind<FrontPicture>(archive, frames, [&](std::vector<FrontPicture>& all) {
        archive.ragged(all, &FrontPicture::points, [&archive](std::vector<CriteriaPoint>& points) {
            archive.columns(points, &CriteriaPoint::first, &CriteriaPoint::second);
        });
        if (archive.isReading() && !all.empty()) {
            archive.require(about.algorithm->shows.front != nullptr);
            const auto criteria =
                about.algorithm->shows.front({about.instance.instance, about.settings, stop});
            std::ranges::for_each(all, [&criteria](FrontPicture& picture) { picture.criteria = criteria; });
        }
    });
    if (archive.version() >= 2) {
        fronts += transferKind<FrontDetail>(archive, frames, [&](std::vector<FrontDetail>& all) {
            transferFronts(archive, all, about, stop);
        });
    }
    const std::size_t tables = transferKind<TablePicture>(
        archive, frames, [&archive](std::vector<TablePicture>& all) { transferTables(archive, all); });
    archive.require(tables == 0 || (tables == frames.size() && fronts == 0));
}

} // namespace evoscope
