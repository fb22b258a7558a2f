#include "widgets/forms/algorithm_panel.h"

#include "core/base/tr.h"
#include "core/experiment/setup/own_settings.h"
#include "widgets/common/labels.h"
#include "widgets/forms/parameter_form.h"
#include "widgets/forms/quiet_combo_box.h"

#include <QBoxLayout>

namespace evoscope {
namespace {

/// The setting that a text belongs in, or nothing if it does not tell.
QString scriptKeyFor(const TextFile& script) {
    if (surelyDefines(script, "step")) {
        return QStringLiteral("file");
    }
    return std::ranges::any_of(operatorFunctions(), std::bind_front(surelyDefines, script))
               ? QStringLiteral("operators")
               : QString();
}

} // namespace

AlgorithmPanel::AlgorithmPanel(QWidget* parent)
    : QWidget(parent), choice_(new QuietComboBox(this)), form_(new ParameterForm(this)) {
    choice_->setObjectName("algorithm");
    choice_->setAccessibleName(Tr::tr("Algorithm"));
    form_->setObjectName("algorithmForm");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(3);
    layout->addWidget(choice_);
    layout->addWidget(form_);
    connect(form_, &ParameterForm::helpWanted, this, &AlgorithmPanel::helpWanted);
    connect(form_, &ParameterForm::edited, this, &AlgorithmPanel::onFormEdited);
    connect(choice_, &QComboBox::currentIndexChanged, this, [this] {
        takeAdvice();
        showAlgorithm();
        emit touched();
        if (showsScript()) {
            emit scriptChosen();
        }
    });
}

QString AlgorithmPanel::signatureOf(const AlgorithmInfo& algorithm) {
    QString signature = algorithm.id + algorithm.help + (algorithm.advised.empty() ? "" : " advised");
    for (const Parameter& parameter : algorithm.parameters) {
        signature +=
            u' ' + parameter.key +
            (parameter.key == algorithm.scriptKey ? QString::number(parameter.choices.size()) : QString());
    }
    return signature;
}

const AlgorithmInfo& AlgorithmPanel::algorithm() const {
    return problem_->algorithms[choice_->currentIndex()];
}

bool AlgorithmPanel::takesScripts() const {
    return choice_->findData(QString(ownAlgorithmId)) >= 0;
}

void AlgorithmPanel::setProblem(const ProblemInfo& problem, int chosen) {
    // A start that suits one problem, such as all zeros, is no choice for another.
    std::ranges::for_each(remembered_, [](auto& settings) { settings.second.erase("init"); });
    problem_ = &problem;
    const QSignalBlocker quiet(choice_);
    choice_->clear();
    for (const AlgorithmInfo& entry : problem.algorithms) {
        choice_->addItem(entry.name, entry.id);
        choice_->setItemData(choice_->count() - 1, plainToolTip(entry.help), Qt::ToolTipRole);
    }
    choice_->setCurrentIndex(chosen);
    takeAdvice();
    showAlgorithm();
}

void AlgorithmPanel::takeAdvice() {
    remembered_[signatureOf(algorithm())].insert(algorithm().advised.begin(), algorithm().advised.end());
}

void AlgorithmPanel::choose(const QString& id) {
    const QSignalBlocker quiet(choice_);
    choice_->setCurrentIndex(std::max(choice_->findData(id), 0));
}

void AlgorithmPanel::setAlgorithm(const QString& id, const SettingTexts& settings) {
    choose(id);
    if (const std::optional<TextFile> held = ownScriptIn(settings); held && !isOwnTemplate(held->name)) {
        texts_[held->name] = std::make_shared<const TextFile>(*held);
    }
    (remembered_[signatureOf(algorithm())] = settings).erase(scriptTextKey);
    showAlgorithm();
}

void AlgorithmPanel::showAlgorithm() {
    shape_.clear();
    fitForm(remembered_[signatureOf(algorithm())]);
    emit helpWanted(algorithm().help);
    emit edited();
}

void AlgorithmPanel::onFormEdited() {
    const SettingTexts& earlier = remembered_[signatureOf(algorithm())];
    SettingTexts values = form_->values();
    const bool isOther = ownScriptPath(values) != ownScriptPath(earlier);
    if (isOther) {
        for (const Parameter& parameter : parametersOfOwnScript(algorithm(), withText(earlier))) {
            values.erase(parameter.key);
        }
    }
    fitForm(values);
    emit edited();
    emit touched();
    if (isOther && showsScript()) {
        emit scriptChosen();
    }
}

void AlgorithmPanel::fitForm(const SettingTexts& values) {
    Parameters parameters = algorithmParameters(algorithm(), withText(values));
    std::erase_if(parameters, [](const Parameter& parameter) { return parameter.key == scriptTextKey; });
    QString shape = algorithm().id + ownScriptPath(values);
    for (Parameter& parameter : parameters) {
        for (const auto& [path, file] : parameter.key == algorithm().scriptKey ? texts_ : KeptFiles()) {
            if (path == ownScriptPath(values) || scriptKeyFor(*file) == parameter.key) {
                parameter.choices.push_back({path, ownScriptName(path)});
            }
        }
        shape += QStringList{parameter.key, parameter.initial, parameter.help, parameter.when.key,
                             QString::number(parameter.choices.size())}
                     .join(u'\n');
    }
    if (std::exchange(shape_, shape) != shape) {
        form_->setParameters(parameters, values);
    }
    remembered_[signatureOf(algorithm())] = form_->values();
}

SettingTexts AlgorithmPanel::withText(SettingTexts settings) const {
    if (const QString path = ownScriptPath(settings); texts_.contains(path) || isOwnTemplate(path)) {
        settings[scriptTextKey] =
            QString::fromStdString(texts_.contains(path) ? texts_.at(path)->text : readOwnScript(path).text);
    }
    return settings;
}

SettingTexts AlgorithmPanel::settings() const {
    return withText(form_->values());
}

bool AlgorithmPanel::showsScript() const {
    return !ownScriptPath(form_->values()).isEmpty();
}

ScriptHolder::ScriptChoice AlgorithmPanel::script() const {
    ScriptChoice choice;
    if (!showsScript()) {
        return choice;
    }
    const SettingTexts all = settings();
    const QString path = ownScriptPath(all);
    for (const Parameter& parameter : parametersOfOwnScript(algorithm(), all)) {
        if (all.contains(parameter.key) && all.at(parameter.key) != parameter.initial) {
            choice.settings[parameter.key] = all.at(parameter.key);
        }
    }
    choice.settings[isOwnTemplate(path) ? "template" : "file"] = path;
    if (texts_.contains(path)) {
        choice.files[path] = texts_.at(path);
    }
    return choice;
}

void AlgorithmPanel::setScript(const ScriptChoice& script, bool choose) {
    SettingTexts given = script.settings;
    const QString path = given[given.contains("template") ? "template" : "file"];
    given.erase("template");
    given.erase("file");
    if (path.isEmpty()) {
        texts_.clear();
        std::erase_if(remembered_, [](const auto& own) { return !ownScriptPath(own.second).isEmpty(); });
        return;
    }
    const SettingTexts before = problem_ != nullptr ? settings() : SettingTexts();
    std::ranges::for_each(script.files, [this](const auto& file) { texts_[file.first] = file.second; });
    if (!takesScripts() || (!choose && path != ownScriptPath(before)) ||
        !(texts_.contains(path) || isOwnTemplate(path))) {
        return;
    }
    const QString shown = algorithm().id;
    const QString key = path == ownScriptPath(before)
                            ? QString()
                            : scriptKeyFor(texts_.contains(path) ? *texts_.at(path) : readOwnScript(path));
    if (algorithm().scriptKey.isEmpty() || (!key.isEmpty() && key != algorithm().scriptKey)) {
        this->choose(key == u"operators" ? QStringLiteral("ga") : QString(ownAlgorithmId));
        shape_.clear();
    }
    SettingTexts values = remembered_[signatureOf(algorithm())];
    for (const Parameter& parameter :
         parametersOfOwnScript(algorithm(), shown == algorithm().id ? before : withText(values))) {
        values.erase(parameter.key);
    }
    given[algorithm().scriptKey] = path;
    given.merge(values);
    fitForm(given);
    emit edited();
    emit touched();
}

TextFile AlgorithmPanel::templateWithId(const QString& id) const {
    return readOwnScript(id.isEmpty() ? algorithmTemplates(problem_->genes).front().id : id);
}

QString AlgorithmPanel::untitledPath() const {
    return algorithm().scriptKey == u"operators" ? QStringLiteral("untitled-operators.lua")
                                                 : QStringLiteral("untitled-algorithm.lua");
}

} // namespace evoscope
