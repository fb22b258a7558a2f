#include "widgets/batch/design_editor.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"
#include "widgets/batch/instance_list.h"
#include "widgets/batch/value_list_form.h"
#include "widgets/common/labels.h"
#include "widgets/forms/parameter_form.h"

#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>

namespace evoscope {
namespace {

bool belongsToBatch(const Parameter& parameter) {
    return parameter.key == u"runs" || parameter.key == u"seed";
}

Parameters wholeBatchParameters() {
    Parameters parameters = runParameters();
    std::erase_if(parameters, std::not_fn(belongsToBatch));
    parameters.front().help =
        Tr::tr("The runs of each algorithm on each instance. The k-th run has the same seed everywhere.");
    parameters.push_back(
        {.key = "references",
         .label = Tr::tr("Reference values"),
         .help = Tr::tr("A table of optimal or best known values, with the columns file and value."),
         .type = Parameter::Type::File});
    return parameters;
}

Parameters sharedListParameters() {
    Parameters parameters = RunLimits::parameters();
    std::erase_if(parameters, belongsToBatch);
    return parameters;
}

/// Algorithms that share an id share a name. An id that none has stands for itself.
QString usualNameOf(const BatchDesign::Entry& entry) {
    if (entry.settings.contains("file") && entry.settings.at("file").size() == 1) {
        return ownScriptTitle(entry.settings.at("file").front());
    }
    for (const ProblemInfo& problem : catalog()) {
        if (const auto found = std::ranges::find(problem.algorithms, entry.algorithm, &AlgorithmInfo::id);
            found != problem.algorithms.end()) {
            return found->name;
        }
    }
    return entry.algorithm;
}

} // namespace

DesignEditor::DesignEditor(QWidget* parent)
    : QScrollArea(parent),
      instances_(new InstanceList(this)),
      entries_(new QListWidget(this)),
      own_(new ValueListForm(this)),
      shared_(new ValueListForm(this)),
      batch_(new ParameterForm(this)) {
    entries_->setObjectName("algorithms");
    entries_->setFixedHeight(4 * fontMetrics().height());
    auto* content = new QWidget(this);
    auto* layout = new QVBoxLayout(content);
    layout->setSpacing(4);
    const auto addSection = [&](const QString& title, const std::vector<QWidget*>& parts) {
        layout->addWidget(headingLabel(title));
        std::ranges::for_each(parts, [layout](QWidget* part) { layout->addWidget(part); });
    };
    QLabel* hint = plainLabel(content);
    hint->setText(Tr::tr("A field takes a list, 20; 50; 100, or a range: 10..50:10 goes in steps of 10, and "
                         "1..64*2 doubles."));
    addSection(Tr::tr("Instances"), {instances_});
    addSection(Tr::tr("Algorithms"), {entries_, makeAlgorithmButtons(), hint, own_});
    addSection(Tr::tr("For all of them"), {batch_, shared_});
    layout->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    connect(instances_, &InstanceList::failed, this, &DesignEditor::failed);
    connect(instances_, &InstanceList::edited, this, &DesignEditor::showEntry);
    connect(instances_, &InstanceList::identified, this, &DesignEditor::showEntry);
    connect(instances_, &InstanceList::edited, this, &DesignEditor::edited);
    connect(entries_, &QListWidget::currentRowChanged, this, &DesignEditor::showEntry);
    connect(entries_, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
        BatchDesign::Entry& entry = design_.algorithms.at(entries_->row(item));
        entry.label = item->text() == usualNameOf(entry) ? QString() : item->text().simplified();
        item->setText(entry.label.isEmpty() ? usualNameOf(entry) : entry.label);
        emit edited();
    });
    connect(shared_, &ValueListForm::edited, this, &DesignEditor::edited);
    connect(batch_, &ParameterForm::edited, this, &DesignEditor::edited);
    connect(own_, &ValueListForm::edited, this, [this] {
        design_.algorithms.at(entries_->currentRow()).settings = own_->values();
        emit edited();
    });
    setDesign({.runs = 10});
}

QWidget* DesignEditor::makeAlgorithmButtons() {
    auto* row = new QWidget(this);
    auto* add = new QPushButton(Tr::tr("Add"), row);
    auto* remove = new QPushButton(Tr::tr("Remove"), row);
    add->setObjectName("addAlgorithm");
    auto* menu = new QMenu(add);
    add->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const AlgorithmInfo* algorithm : offeredAlgorithms()) {
            menu->addAction(algorithm->name, this,
                            [this, algorithm] {
                                design_.algorithms.push_back({.algorithm = algorithm->id});
                                showEntries(static_cast<int>(design_.algorithms.size()) - 1);
                                emit edited();
                            })
                ->setObjectName("add-" + algorithm->id);
        }
        if (menu->isEmpty()) {
            menu->addAction(Tr::tr("Add an instance first"))->setEnabled(false);
        }
    });
    connect(remove, &QPushButton::clicked, this, [this] {
        if (const int current = entries_->currentRow(); current >= 0) {
            design_.algorithms.erase(design_.algorithms.begin() + current);
            showEntries(std::max(current - 1, 0));
            emit edited();
        }
    });
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(add);
    layout->addWidget(remove);
    return row;
}

void DesignEditor::setDesign(const BatchDesign& design) {
    const QSignalBlocker quiet(this);
    design_ = design;
    instances_->setSources(design.instances);
    shared_->setParameters(sharedListParameters(), design.settings);
    batch_->setParameters(wholeBatchParameters(), {{"runs", QString::number(design.runs)},
                                                   {"seed", QString::number(design.seed)},
                                                   {"references", design.references}});
    showEntries(0);
}

void DesignEditor::setReferences(const QString& path) {
    batch_->setValues({{"references", path}});
    emit edited();
}

BatchDesign DesignEditor::design() const {
    BatchDesign design = design_;
    design.instances = instances_->sources();
    design.settings = shared_->values();
    if (batch_->isValid()) {
        const Settings settings(wholeBatchParameters(), batch_->values());
        design.runs = settings.integer("runs");
        design.seed = static_cast<std::uint64_t>(settings.real("seed"));
        design.references = settings.has("references")
                                ? QDir::cleanPath(folder_.absoluteFilePath(settings.text("references")))
                                : QString();
    }
    return design;
}

QString DesignEditor::verdict() const {
    const BatchDesign whole = design();
    if (whole.instances.empty() || whole.algorithms.empty()) {
        throw InputError(whole.instances.empty() ? Tr::tr("Add an instance.") : Tr::tr("Add an algorithm."));
    }
    if (!batch_->isValid()) {
        throw InputError(Tr::tr("Correct the marked setting first."));
    }
    const int total = whole.totalRuns();
    const std::vector<Variant> variants = whole.variants();
    for (const ProblemInfo* problem : instances_->knownProblems()) {
        for (const Variant& variant :
             std::span(variants).first(std::min<std::size_t>(variants.size(), 500))) {
            settingsOf({.instance = LoadedInstance{.problem = problem},
                        .algorithm = variant.algorithm,
                        .settings = variant.settings});
        }
    }
    return Tr::tr("Instances %1 × variants %2 × seeds %3 = %4 runs")
        .arg(whole.sources().size())
        .arg(variants.size())
        .arg(displayNumber(whole.runs), displayNumber(total));
}

std::vector<const AlgorithmInfo*> DesignEditor::offeredAlgorithms() const {
    const std::vector<const ProblemInfo*> problems = instances_->knownProblems();
    std::vector<const AlgorithmInfo*> offered;
    for (const AlgorithmInfo& algorithm :
         problems.empty() ? std::span<const AlgorithmInfo>() : problems.front()->algorithms) {
        if (std::ranges::all_of(problems, [&algorithm](const ProblemInfo* problem) {
                return std::ranges::count(problem->algorithms, algorithm.id, &AlgorithmInfo::id) > 0;
            })) {
            offered.push_back(&algorithm);
        }
    }
    return offered;
}

void DesignEditor::showEntries(int current) {
    const QSignalBlocker quiet(entries_);
    entries_->clear();
    for (const BatchDesign::Entry& entry : design_.algorithms) {
        auto* item = new QListWidgetItem(entry.label.isEmpty() ? usualNameOf(entry) : entry.label, entries_);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setToolTip(
            Tr::tr("%1. Double-click to give it a name for tables and legends.").arg(usualNameOf(entry)));
    }
    entries_->setCurrentRow(current);
    showEntry();
}

void DesignEditor::showEntry() {
    if (entries_->currentRow() < 0) {
        own_->setParameters({}, {});
        return;
    }
    const BatchDesign::Entry& entry = design_.algorithms[entries_->currentRow()];
    const std::vector<const AlgorithmInfo*> offered = offeredAlgorithms();
    const auto algorithm = std::ranges::find(offered, entry.algorithm, &AlgorithmInfo::id);
    SettingTexts firstValues;
    for (const auto& [key, values] : entry.settings) {
        firstValues[key] = values.value(0);
    }
    Parameters parameters =
        algorithm == offered.end() ? Parameters() : algorithmParameters(**algorithm, firstValues);
    std::erase_if(parameters, [](const Parameter& parameter) { return parameter.key == scriptTextKey; });
    own_->setParameters(parameters, entry.settings);
}

} // namespace evoscope
