#include "widgets/forms/problem_panel.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/problems/script/script_text.h"
#include "widgets/common/labels.h"
#include "widgets/forms/parameter_form.h"
#include "widgets/forms/quiet_combo_box.h"
#include "widgets/instances/problem_gallery.h"

#include <QVBoxLayout>

namespace evoscope {
namespace {

/// Lines break between facts, never within one.
QString factText(const QString& label, const QString& value) {
    return QString(label + u' ' + value).replace(u' ', QChar::Nbsp).replace(u'-', QChar(u'‑'));
}

/// A script is chosen in its own tab, so the form has only its parameters.
Parameters parametersInForm(const GeneratorInfo& generator, const SettingTexts& settings, KeptFiles& files) {
    Parameters parameters = generator.parameters;
    try {
        parameters = parametersOf(generator, settings, files);
    } catch (const InputError&) { // NOLINT(bugprone-empty-catch): loading says what is wrong
    }
    for (Parameter& parameter : parameters) {
        parameter.hidden = generator.opens && (parameter.key == u"file" || parameter.key == u"template");
    }
    return parameters;
}

/// Its list is the gallery of problems.
class GeneratorBox final : public QuietComboBox {
public:
    using QuietComboBox::QuietComboBox;

    void showPopup() override {
        pickGenerator(*this,
                      [this](const GeneratorInfo& generator) { setCurrentIndex(findData(generator.id)); });
    }
};

} // namespace

ProblemPanel::ProblemPanel(QWidget* parent)
    : QWidget(parent),
      choice_(new GeneratorBox(this)),
      form_(new ParameterForm(this)),
      summary_(plainLabel(this, "summary")),
      notes_(plainLabel(this, "instanceNotes")) {
    choice_->setObjectName("problem");
    choice_->setAccessibleName(Tr::tr("Problem"));

    for (const ProblemInfo& problem : catalog()) {
        for (const GeneratorInfo& generator : problem.generators) {
            // The user's own function heads the list.
            const int place = generator.opens ? 0 : choice_->count();
            entries_.insert(entries_.begin() + place, {.problem = &problem, .generator = &generator});
            choice_->insertItem(place, generator.name, generator.id);
            choice_->setItemData(place, plainToolTip(generator.help), Qt::ToolTipRole);
        }
    }
    summary_->setContentsMargins(0, 2, 0, 2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(3);
    layout->addWidget(choice_);
    layout->addWidget(form_);
    layout->addWidget(summary_);
    layout->addWidget(notes_);
    notes_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A tint that suits light and dark colours.
    QPalette tinted;
    tinted.setColor(QPalette::Window, QColor(230, 159, 0, 55));
    notes_->setPalette(tinted);
    notes_->setAutoFillBackground(true);
    notes_->setMargin(5);
    notes_->hide();

    connect(choice_, &QComboBox::currentIndexChanged, this, [this] {
        showEntry();
        emit sourceEdited();
        if (showsScript()) {
            emit scriptChosen();
        }
    });
    connect(form_, &ParameterForm::edited, this, [this] {
        currentEntry().settings = form_->values();
        emit sourceEdited();
    });
    connect(form_, &ParameterForm::helpWanted, this, &ProblemPanel::helpWanted);
    showEntry();
}

void ProblemPanel::choose(const GeneratorInfo& generator) {
    choice_->setCurrentIndex(choice_->findData(generator.id));
}

ProblemPanel::Entry& ProblemPanel::currentEntry() {
    return entries_[choice_->currentIndex()];
}

int ProblemPanel::currentIndex() const {
    return choice_->currentIndex();
}

int ProblemPanel::scriptIndex() const {
    return choice_->findData("script");
}

void ProblemPanel::showEntry() {
    Entry& entry = currentEntry();
    form_->setParameters(entry.generator != nullptr
                             ? parametersInForm(*entry.generator, entry.settings, entry.files)
                             : Parameters(),
                         entry.settings);
    emit helpWanted(entry.generator != nullptr ? entry.generator->help : entry.problem->help);
    emit entryShown();
}

bool ProblemPanel::describes(const LoadedInstance& loaded) const {
    const auto isHeld = [this](const auto& file) {
        return files().contains(file.first) && files().at(file.first) == file.second;
    };
    return source() == loaded.source && (!showsScript() || std::ranges::all_of(loaded.files, isHeld));
}

ProblemPanel::ScriptChoice ProblemPanel::script() const {
    return {entries_[scriptIndex()].settings, entries_[scriptIndex()].files};
}

TextFile ProblemPanel::templateWithId(const QString& id) const {
    return templateFile(id.isEmpty() ? scriptTemplates().front().id : id);
}

bool ProblemPanel::showsScript() const {
    return currentIndex() == scriptIndex();
}

void ProblemPanel::setScript(const ScriptChoice& script, bool choose) {
    entries_[scriptIndex()].settings = script.settings;
    entries_[scriptIndex()].files = script.files;
    if (showsScript()) {
        showEntry();
        emit sourceEdited();
    } else if (choose) {
        choice_->setCurrentIndex(scriptIndex());
    }
}

InstanceSource ProblemPanel::source() const {
    const Entry& entry = entries_[choice_->currentIndex()];
    if (entry.generator == nullptr) {
        return file_;
    }
    return {.text = generatorText(*entry.generator, form_->values()), .problem = entry.problem->id};
}

void ProblemPanel::showInstance(const LoadedInstance& loaded) {
    if (!describes(loaded)) {
        const QSignalBlocker quiet(choice_);
        auto entry = std::ranges::find(entries_, loaded.generator, &Entry::generator);
        if (entry == entries_.end()) {
            entry = entries_.insert(entry, Entry{});
            choice_->addItem({});
        }
        entry->problem = loaded.problem;
        choice_->setCurrentIndex(static_cast<int>(entry - entries_.begin()));
        if (loaded.generator != nullptr) {
            entry->settings = generatorSettings(loaded.source.text);
            entry->files = showsScript() ? loaded.files : KeptFiles();
        } else {
            file_ = loaded.source;
            choice_->setItemText(choice_->currentIndex(),
                                 Tr::tr("%1: %2").arg(loaded.problem->name, loaded.name));
            choice_->setItemData(choice_->currentIndex(), plainToolTip(loaded.source.text), Qt::ToolTipRole);
        }
        showEntry();
    }
    facts_.clear();
    for (const Quantity& fact : loaded.instance->facts()) {
        facts_ << factText(fact.label, fact.display());
    }
    showBound(std::nullopt);
    showNotes(loaded);
}

void ProblemPanel::showNotes(const LoadedInstance& loaded) {
    if (!describes(loaded)) {
        return;
    }
    notes_->setText(loaded.notes().join(u"\n\n"));
    notes_->setVisible(!notes_->text().isEmpty());
}

void ProblemPanel::showBound(const std::optional<ObjectiveBound>& bound) {
    QStringList parts = facts_;
    if (bound && !bound->loose) {
        // A script's claim is no news once it is proved.
        parts.removeAll(factText(Tr::tr("Named optimum"), displayNumber(bound->value)));
        parts << factText(bound->name, displayNumber(bound->value));
    }
    summary_->setText(parts.join(QStringLiteral(",  ")));
}

void ProblemPanel::showNoInstance() {
    summary_->clear();
    notes_->hide();
}

void ProblemPanel::showLoading() {
    summary_->setText(Tr::tr("Loading…"));
    notes_->hide();
}

} // namespace evoscope
