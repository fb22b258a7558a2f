#include "widgets/forms/setup_panel.h"

#include "core/base/tr.h"
#include "core/search/bits/bit_landscape.h"
#include "widgets/common/labels.h"
#include "widgets/common/view_state.h"
#include "widgets/forms/algorithm_panel.h"
#include "widgets/forms/parameter_form.h"
#include "widgets/forms/problem_panel.h"

#include <QScopeGuard>
#include <QScrollArea>
#include <QVBoxLayout>

namespace evoscope {
namespace {

void addSection(QVBoxLayout& layout, const QString& title, std::initializer_list<QWidget*> widgets) {
    layout.addWidget(headingLabel(title));
    for (QWidget* widget : widgets) {
        layout.addWidget(widget);
    }
    layout.addSpacing(6);
}

} // namespace

SetupPanel::SetupPanel(QWidget* parent)
    : QWidget(parent),
      scroll_(new QScrollArea(this)),
      problem_(new ProblemPanel(this)),
      algorithm_(new AlgorithmPanel(this)),
      runForm_(new ParameterForm(this)),
      help_(plainLabel(this, "help")) {
    runForm_->setObjectName("runForm");
    runForm_->setParameters(runParameters());

    auto* content = new QWidget;
    auto* sections = new QVBoxLayout(content);
    sections->setContentsMargins(8, 6, 6, 0);
    sections->setSpacing(3);
    addSection(*sections, Tr::tr("Problem"), {problem_});
    addSection(*sections, Tr::tr("Algorithm"), {algorithm_});
    addSection(*sections, Tr::tr("Budget and runs"), {runForm_});
    sections->addStretch();
    scroll_->setWidget(content);
    scroll_->setWidgetResizable(true);
    scroll_->setFrameShape(QFrame::NoFrame);
    scroll_->setFocusPolicy(Qt::NoFocus);
    scroll_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    help_->setAlignment(Qt::AlignTop);
    help_->setMargin(4);
    help_->setFrameShape(QFrame::StyledPanel);
    help_->setFixedHeight((4 * fontMetrics().lineSpacing()) + 12);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(scroll_, 1);
    layout->addWidget(help_);
    setMinimumWidth(46 * fontMetrics().averageCharWidth());

    connect(problem_, &ProblemPanel::helpWanted, help_, &QLabel::setText);
    connect(algorithm_, &AlgorithmPanel::helpWanted, help_, &QLabel::setText);
    connect(runForm_, &ParameterForm::helpWanted, help_, &QLabel::setText);
    connect(algorithm_, &AlgorithmPanel::edited, this, &SetupPanel::showDefaultBudget);
    connect(runForm_, &ParameterForm::edited, this, &SetupPanel::showDefaultBudget);
    connect(algorithm_, &AlgorithmPanel::edited, this, &SetupPanel::edited);
    connect(runForm_, &ParameterForm::edited, this, &SetupPanel::edited);
    connect(algorithm_, &AlgorithmPanel::touched, this, &SetupPanel::touched);
    connect(runForm_, &ParameterForm::edited, this, &SetupPanel::touched);
}

void SetupPanel::setInstance(const LoadedInstance& loaded) {
    const bool sameProblem = instance_.problem == loaded.problem;
    const SettingTexts usual{{"target", ""}, {"best-known", ""}, {"levels", "all"}, {"start-from", ""}};
    const bool sameInstance = instance_.source == loaded.source;
    if (!sameInstance) {
        SettingTexts& own = ofInstances_[viewKeyOf(instance_)] = runForm_->values();
        std::erase_if(own, [&usual](const auto& setting) { return !usual.contains(setting.first); });
        runForm_->setValues(usual);
    }
    const QScopeGuard bringBack(
        [&] { runForm_->setValues(sameInstance ? SettingTexts() : ofInstances_[viewKeyOf(loaded)]); });
    if (!sameProblem && instance_.problem != nullptr) {
        earlier_.insert(earlier_.begin(),
                        {AlgorithmPanel::signatureOf(algorithm_->algorithm()), runForm_->values()});
    }
    algorithm_->form().setGenes(loaded.instance->formulaSize());
    runForm_->setGenes(loaded.instance->formulaSize());
    instance_ = loaded;
    problem_->showInstance(loaded);
    if (sameProblem) {
        emit edited();
        return;
    }
    // A generator takes over the latest choices that fit its problem. A file starts with the defaults.
    const std::vector<AlgorithmInfo>& algorithms = loaded.problem->algorithms;
    const auto indexOf = [&algorithms](const Choices& choices) {
        return static_cast<int>(
            std::ranges::find(algorithms, choices.algorithmSignature, AlgorithmPanel::signatureOf) -
            algorithms.begin());
    };
    const auto fitting = std::ranges::find_if(earlier_, [&](const Choices& choices) {
        return loaded.generator != nullptr && indexOf(choices) < std::ssize(algorithms);
    });
    runForm_->setParameters(runParameters(),
                            fitting != earlier_.end() ? fitting->runSettings : SettingTexts());
    algorithm_->setProblem(*loaded.problem, fitting != earlier_.end() ? indexOf(*fitting) : 0);
}

void SetupPanel::setAlgorithm(const QString& id, const SettingTexts& settings) {
    runForm_->setParameters(runParameters(), settings);
    algorithm_->setAlgorithm(id, settings);
}

void SetupPanel::setHelpVisible(bool visible) {
    help_->setVisible(visible);
}

/// An empty Iterations field shows the number that a run will take, if that is the default.
void SetupPanel::showDefaultBudget() {
    if (instance_.problem == nullptr || !runForm_->isValid()) {
        return;
    }
    const std::int64_t iterations =
        RunLimits::from(Settings(runParameters(), runForm_->values(), instance_.instance->formulaSize()),
                        algorithm_->algorithm())
            .iterations;
    runForm_->setPlaceholder("iterations",
                             iterations == unlimited ? Tr::tr("none") : QString::number(iterations));
}

Experiment SetupPanel::experiment() const {
    SettingTexts settings = algorithm_->settings();
    settings.merge(runForm_->values());
    return {.instance = instance_, .algorithm = algorithm_->algorithm().id, .settings = settings};
}

bool SetupPanel::isValid() const {
    return algorithm_->form().isValid() && runForm_->isValid();
}

bool SetupPanel::showFault(const QString& key, const QString& message, bool takeFocus) {
    const bool shown =
        algorithm_->form().showFault(key, message, takeFocus) || runForm_->showFault(key, message, takeFocus);
    if (shown && takeFocus && focusWidget() != nullptr) {
        scroll_->widget()->adjustSize();
        scroll_->ensureWidgetVisible(focusWidget());
    }
    return shown;
}

} // namespace evoscope
