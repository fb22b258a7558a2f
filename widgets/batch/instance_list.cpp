#include "widgets/batch/instance_list.h"

#include "core/base/tr.h"
#include "core/experiment/batch/batch_design.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/titles.h"
#include "widgets/batch/generator_dialog.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/forms/reading_dialog.h"
#include "widgets/instances/problem_gallery.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>

namespace evoscope {

namespace {

/// Null if only the file can tell.
const ProblemInfo* namedProblemOf(const InstanceSource& source) {
    const auto found = std::ranges::find_if(catalog(), [&source](const ProblemInfo& problem) {
        return source.problem.isEmpty()
                   ? std::ranges::count(problem.generators, source.text.section(u':', 0, 0),
                                        &GeneratorInfo::id) > 0
                   : source.problem == problem.id;
    });
    return found == catalog().end() ? nullptr : &*found;
}

} // namespace

InstanceList::InstanceList(QWidget* parent) : QWidget(parent), list_(new QListWidget(this)) {
    list_->setObjectName("instances");
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setFixedHeight(4 * fontMetrics().height());
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(list_, 0, 0, 1, 3);
    auto place = [&, column = 0](const QString& name, const QString& text, const auto& action) mutable {
        auto* button = new QPushButton(text, this);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, action);
        layout->addWidget(button, 1, column++);
    };
    place("addFiles", Tr::tr("Files…"), [this] {
        askFilesToOpen(this, Tr::tr("Add Instances"), [this](const QStringList& paths) { add(paths); });
    });
    place("addGenerator", Tr::tr("Problem…"), [this] {
        pickGenerator(*list_, [this](const GeneratorInfo& generator) {
            askForGeneratorValues(this, generator, {}, [this](const QString& text) { add({text}); });
        });
    });
    connect(list_, &QListWidget::itemDoubleClicked, this,
            [this](const QListWidgetItem* item) { editGenerator(list_->row(item)); });
    place("removeInstances", Tr::tr("Remove"), [this] {
        for (int row = list_->count() - 1; row >= 0; --row) {
            if (list_->item(row)->isSelected()) {
                sources_.erase(sources_.begin() + row);
            }
        }
        showSources();
        identify();
        emit edited();
    });
}

void InstanceList::setSources(std::vector<InstanceSource> sources) {
    loading_.cancel();
    waiting_.clear();
    sources_ = std::move(sources);
    showSources();
    identify();
}

/// A file may not name its problem, and a script's kind of genes is known only once it has run.
void InstanceList::identify() {
    const auto unknown = std::ranges::find_if(sources_, [](const InstanceSource& source) {
        const ProblemInfo* problem = namedProblemOf(source);
        return problem == nullptr || !problem->otherKinds.empty();
    });
    if (unknown != sources_.end() && *unknown != identified_.first) {
        // What is wrong with the file is said when the batch runs.
        identifying_.start(
            [this, source = *unknown](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
                deliver(
                    [this, source,
                     found =
                         loadInstance(BatchDesign{.instances = {source}}.sources().front(), stop).problem] {
                        identified_ = {source, found};
                        emit identified();
                    });
            },
            [](const std::exception&) {});
    }
}

std::vector<InstanceSource> InstanceList::identifiedSources() const {
    std::vector<InstanceSource> all = sources_;
    for (InstanceSource& source : all) {
        source.problem = source == identified_.first && identified_.second != nullptr ? identified_.second->id
                                                                                      : source.problem;
    }
    return all;
}

std::vector<const ProblemInfo*> InstanceList::knownProblems() const {
    std::vector<const ProblemInfo*> problems;
    for (const InstanceSource& source : sources_) {
        const bool isIdentified = source == identified_.first;
        const ProblemInfo* problem = isIdentified ? identified_.second : namedProblemOf(source);
        if (problem != nullptr && (isIdentified || problem->otherKinds.empty()) &&
            std::ranges::count(problems, problem) == 0) {
            problems.push_back(problem);
        }
    }
    return problems;
}

void InstanceList::add(const QStringList& texts) {
    waiting_ << texts;
    if (!loading_.isBusy()) {
        loadNext({});
    }
}

void InstanceList::loadNext(const InstanceSource& reading) {
    if (waiting_.isEmpty()) {
        return;
    }
    const auto take = [this](const InstanceSource& source, const InstanceSource& forOthers) {
        sources_.push_back(source);
        showSources();
        identify();
        emit edited();
        loadNext(forOthers);
    };
    const QString text = waiting_.takeFirst();
    loading_.start(
        [take, reading, text](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            const BatchDesign alone{.instances = {InstanceSource{.text = text, .problem = reading.problem}}};
            InstanceSource source = loadInstance(alone.sources().front(), stop).source;
            source.text = text;
            deliver([take, source, reading] { take(source, reading); });
        },
        [this, take, reading, text](const std::exception& exception) {
            // Cancelling a question drops the files that follow too.
            const QStringList rest = std::exchange(waiting_, {});
            const auto chosen = [this, take, rest](const LoadedInstance& instance) {
                waiting_ = rest + waiting_;
                take(instance.source, instance.source);
            };
            const auto retry = [this, reading, rest](const InstanceSource& member) {
                waiting_ = QStringList{member.text} + rest + waiting_;
                loadNext(reading);
            };
            if (!askAboutFile(this, {.text = text, .problem = reading.problem}, exception, chosen, retry)) {
                waiting_ = rest;
                emit failed(messageOf(exception));
                loadNext(reading);
            }
        });
}

void InstanceList::editGenerator(int row) {
    const InstanceSource source = sources_.at(row);
    const QString id = source.text.section(u':', 0, 0);
    const ProblemInfo* problem = namedProblemOf({.text = source.text});
    if (problem == nullptr || !namesGenerator(source.text)) {
        return;
    }
    askForGeneratorValues(this, *std::ranges::find(problem->generators, id, &GeneratorInfo::id),
                          generatorSettings(source.text), [this, row](const QString& text) {
                              sources_.at(row).text = text;
                              showSources();
                              identify();
                              emit edited();
                          });
}

void InstanceList::showSources() {
    list_->clear();
    for (const InstanceSource& source : sources_) {
        list_->addItem(namesGenerator(source.text) ? instanceTitle(source.text)
                                                   : QFileInfo(source.text).fileName());
        list_->item(list_->count() - 1)
            ->setToolTip(
                plainToolTip(namesGenerator(source.text)
                                 ? Tr::tr("%1. Double-click to change it.").arg(instanceTitle(source.text))
                                 : source.text));
    }
}

} // namespace evoscope
