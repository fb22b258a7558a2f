#include "app/window/sweep_dialog.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/studies/sweep.h"
#include "widgets/common/labels.h"
#include "widgets/forms/parameter_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace evoscope {
namespace {

constexpr int suggestionRole = Qt::UserRole + 1;
const QString instancePrefix = QStringLiteral("instance.");

Parameters sweepBudgetParameters(const Experiment& draft) {
    const int runs = draft.settings.contains("runs") ? draft.settings.at("runs").toInt() : 1;
    Parameters parameters = RunLimits::parameters();
    std::erase_if(parameters, [](const Parameter& parameter) {
        return parameter.key != u"runs" && parameter.key != u"evaluations";
    });
    for (Parameter& parameter : parameters) {
        const bool isRuns = parameter.key == u"runs";
        parameter.label = isRuns ? Tr::tr("Runs at each value") : Tr::tr("Evaluations at most");
        parameter.initial = isRuns ? QString::number(std::clamp(runs, 20, 100)) : QStringLiteral("100000");
        parameter.advanced = false;
    }
    return parameters;
}

/// Sizes that double, from half the present one.
QString suggestedSizes(const Parameter& parameter, const QString& present) {
    const double size = parseNumber(present).value_or(0);
    if (parameter.type == Parameter::Type::Choice || parameter.key != u"n" || size < 2 ||
        size != std::trunc(size)) {
        return parameter.type == Parameter::Type::Choice ? idsOf(parameter.choices) : present;
    }
    QStringList sizes;
    for (int power = 0; power < 5; ++power) {
        if (const double own = std::floor(std::ldexp(size, power - 1));
            own >= parameter.minimum && own <= parameter.maximum) {
            sizes << plainNumber(own);
        }
    }
    return sizes.join(u", ");
}

void requireOptima(const std::vector<Experiment>& experiments, const std::stop_token& stop) {
    for (const Experiment& experiment : experiments) {
        const Instance& instance = *experiment.instance.instance;
        if (!instance.usersCode().namedOptimum && !instance.bound(stop).value_or(ObjectiveBound()).attained) {
            throw InputError(Tr::tr("The optimum of %1 is not known. A script can name it as optimum. "
                                    "Otherwise untick the box, and the budget in the forms is used.")
                                 .arg(experiment.instance.name));
        }
    }
}

} // namespace

SweepDialog::SweepDialog(Experiment draft, std::vector<Experiment> shown, SettingTexts& typed,
                         QWidget* parent)
    : QDialog(parent),
      draft_(std::move(draft)),
      shown_(std::move(shown)),
      typed_(typed),
      key_(new QComboBox(this)),
      values_(new QLineEdit(this)),
      ofInstance_(new QWidget(this)),
      allShown_(new QCheckBox(
          Tr::tr("For &all %1 experiments on show, not only the one in the forms").arg(shown_.size()), this)),
      toOptimum_(new QCheckBox(Tr::tr("Run &until the optimum is found"), this)),
      budget_(new ParameterForm(this)),
      fault_(plainLabel(this, "sweepFault")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("Sweep"));
    key_->setObjectName("sweepKey");
    key_->setMaxVisibleItems(25);
    values_->setObjectName("sweepValues");
    values_->setMinimumWidth(40 * fontMetrics().averageCharWidth());
    values_->setToolTip(plainToolTip(Tr::tr("A range works too: 10..50:10 adds 10, and 8..128*2 doubles.")));
    allShown_->setObjectName("sweepAllShown");
    allShown_->setChecked(shown_.size() > 1);
    allShown_->setVisible(shown_.size() > 1);
    toOptimum_->setObjectName("sweepToOptimum");

    toOptimum_->setChecked(draft_.instance.instance->landscape() != nullptr ||
                           draft_.instance.instance->usersCode().namedOptimum);
    budget_->setEnabled(toOptimum_->isChecked());
    budget_->setParameters(sweepBudgetParameters(draft_));
    auto* options = new QVBoxLayout(ofInstance_);
    options->setContentsMargins(0, 0, 0, 0);
    options->addWidget(allShown_);
    options->addWidget(toOptimum_);
    options->addWidget(budget_);
    options->addStretch();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    buttons->addButton(Tr::tr("Run"), QDialogButtonBox::AcceptRole)->setObjectName("runSweep");
    auto* layout = new QFormLayout(this);
    layout->addRow(Tr::tr("&Setting"), key_);
    layout->addRow(Tr::tr("&Values, with commas between"), values_);
    layout->addRow(ofInstance_);
    layout->addRow(fault_);
    layout->addRow(buttons);
    layout->setSizeConstraint(QLayout::SetFixedSize);

    addKeys();
    showKey();
    connect(key_, &QComboBox::currentIndexChanged, this, &SweepDialog::showKey);
    connect(toOptimum_, &QCheckBox::toggled, budget_, &QWidget::setEnabled);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &SweepDialog::run);
}

void SweepDialog::addKeys() {
    const auto add = [this](const QString& label, const QString& key, const QString& suggestion) {
        key_->addItem(label, key);
        key_->setItemData(key_->count() - 1, suggestion, suggestionRole);
    };
    for (const Parameter& parameter : algorithmParameters(draft_) + runParameters()) {
        if (parameter.appliesTo(draft_.settings) && !parameter.hidden && parameter.key != u"levels" &&
            parameter.type != Parameter::Type::File) {
            add(parameter.label, parameter.key,
                parameter.type == Parameter::Type::Choice ? idsOf(parameter.choices)
                                                          : draft_.settings.at(parameter.key));
        }
    }
    for (const Parameter& parameter : sweepableParameters(draft_.instance)) {
        SettingTexts given = generatorSettings(draft_.instance.source.text);
        add(Tr::tr("Problem: %1").arg(parameter.label), instancePrefix + parameter.key,
            suggestedSizes(parameter, given.emplace(parameter.key, parameter.initial).first->second));
    }
}

void SweepDialog::chooseSize() {
    const Parameters parameters = sweepableParameters(draft_.instance);
    if (const auto first = std::ranges::min_element(
            parameters, {}, [](const Parameter& own) { return std::pair(own.key != u"n", own.advanced); });
        first != parameters.end()) {
        choose(instancePrefix + first->key);
    }
}

void SweepDialog::choose(const QString& key) {
    key_->setCurrentIndex(std::max(key_->findData(key), 0));
}

QString SweepDialog::key() const {
    return key_->currentData().toString();
}

void SweepDialog::showKey() {
    values_->setText(typed_.contains(key()) ? typed_.at(key())
                                            : key_->currentData(suggestionRole).toString());
    ofInstance_->setVisible(key().startsWith(instancePrefix));
    fault_->hide();
}

std::vector<Experiment> SweepDialog::experimentsToRepeat() const {
    std::vector<Experiment> experiments = allShown_->isChecked() ? shown_ : std::vector{draft_};
    if (!toOptimum_->isChecked()) {
        return experiments;
    }
    const SettingTexts budget = Settings(sweepBudgetParameters(draft_), budget_->values()).texts();
    std::vector<Experiment> distinct;
    for (Experiment& experiment : experiments) {
        for (const char* limit : {"iterations", "time-limit", "stagnation"}) {
            experiment.settings.erase(limit);
        }
        std::ranges::for_each(budget, [&experiment](const auto& setting) {
            experiment.settings[setting.first] = setting.second;
        });
        experiment.settings["target"] = "optimum";
        // Some may have differed only in their budgets.
        if (std::ranges::none_of(distinct, [&experiment](const Experiment& other) {
                return other.algorithm == experiment.algorithm &&
                       settingsOf(other).texts() == settingsOf(experiment).texts();
            })) {
            distinct.push_back(experiment);
        }
    }
    return distinct;
}

void SweepDialog::run() {
    const QString text = typed_[key()] = values_->text();
    const QStringList values =
        text.split(text.contains(u';') ? u';' : u',', Qt::SkipEmptyParts).replaceInStrings(",", ".");
    const auto say = [this](const QString& message, bool isFault) {
        QPalette colours;
        colours.setColor(QPalette::WindowText,
                         isFault ? errorColour(palette()) : palette().color(QPalette::WindowText));
        fault_->setPalette(colours);
        fault_->setText(message);
        fault_->show();
    };
    const auto finish = [this, swept = key()](const Study& study) {
        accept();
        emit studyChosen(study, swept);
    };
    try {
        if (!key().startsWith(instancePrefix)) {
            const Study study{.design = [swept = key(), values](const Experiment& base) {
                return sweep(base, swept, values);
            }};
            study.design(draft_);
            finish(study);
            return;
        }
        say(Tr::tr("Loading the instances…"), false);
        loading_.start(
            [finish, values, swept = key(), bases = experimentsToRepeat(),
             toOptimum = toOptimum_->isChecked()](const std::stop_token& stop,
                                                  const BackgroundJob::Deliver& deliver) {
                std::vector<Experiment> experiments = sweepInstance(bases, swept, values, stop);
                requireOptima(toOptimum ? experiments : std::vector<Experiment>(), stop);
                deliver([finish, experiments = std::move(experiments)] {
                    finish({.design = [experiments](const Experiment&) { return std::vector(experiments); },
                            .sweepsInstance = true});
                });
            },
            [say](const std::exception& exception) { say(messageOf(exception), true); });
    } catch (const InputError& error) {
        say(error.message(), true);
    }
}

} // namespace evoscope
