#include "widgets/forms/parameter_form.h"

#include "core/base/error.h"
#include "core/base/formula.h"
#include "core/base/tr.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/forms/number_slider.h"
#include "widgets/forms/quiet_combo_box.h"

#include <QApplication>
#include <QGridLayout>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QStyle>
#include <QToolButton>

#include <algorithm>

namespace evoscope {

namespace {

void addBrowseButton(QLineEdit& line, const QString& title) {
    QAction* browse =
        line.addAction(line.style()->standardIcon(QStyle::SP_DirOpenIcon), QLineEdit::TrailingPosition);
    browse->setToolTip(Tr::tr("Choose a file"));
    QObject::connect(browse, &QAction::triggered, &line, [&line, title] {
        askFileToOpen(&line, title, [&line](const QString& path) { line.setText(path); });
    });
}

} // namespace

QString ParameterForm::Field::text() const {
    const auto* box = qobject_cast<QComboBox*>(editor);
    if (box != nullptr) {
        return box->currentData().toString();
    }
    const QString typed = qobject_cast<QLineEdit*>(editor)->text().trimmed();
    const bool isDecimal = parameter.type == Parameter::Type::Real || parameter.type == Parameter::Type::Rate;
    return isDecimal ? withDecimalPoints(typed) : typed;
}

void ParameterForm::Field::setText(const QString& text) const {
    if (auto* box = qobject_cast<QComboBox*>(editor)) {
        const int index = box->findData(text);
        const QSignalBlocker quiet(box);
        box->setCurrentIndex(index >= 0 ? index : std::max(box->findData(parameter.initial), 0));
    } else {
        const QSignalBlocker quiet(editor);
        qobject_cast<QLineEdit*>(editor)->setText(text);
    }
    if (slider != nullptr) {
        slider->follow();
    }
}

void ParameterForm::Field::showFault(const QString& message) const {
    QPalette red;
    red.setColor(QPalette::WindowText, errorColour(QApplication::palette()));
    fault->setPalette(red);
    fault->setText(message);
    fault->setVisible(!message.isEmpty());
}

ParameterForm::ParameterForm(QWidget* parent)
    : QWidget(parent), grid_(new QGridLayout(this)), more_(moreButton(this)) {
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setVerticalSpacing(3);
    grid_->setHorizontalSpacing(5);
    grid_->setColumnStretch(0, 42);
    grid_->setColumnStretch(1, 37);
    grid_->setColumnStretch(2, 21);
    connect(more_, &QToolButton::toggled, this, &ParameterForm::refresh);
}

void ParameterForm::setParameters(const Parameters& parameters, const SettingTexts& values) {
    QString focused;
    for (const Field& field : std::exchange(fields_, {})) {
        delete field.label;
        for (QWidget* part : {static_cast<QWidget*>(field.slider), field.editor}) {
            // One of them may be sending the signal that has led here.
            if (part != nullptr && isEditing_) {
                focused = field.editor->hasFocus() ? field.parameter.key : focused;
                grid_->removeWidget(part);
                part->setObjectName(QString());
                part->hide();
                part->deleteLater();
            } else {
                delete part;
            }
        }
        delete field.fault;
    }
    grid_->removeWidget(more_);
    rows_ = 0;
    for (const Parameter& parameter : parameters) {
        fields_.push_back({.parameter = parameter});
    }
    QWidget* previous = this;
    for (const bool advanced : {false, true}) {
        if (advanced) {
            grid_->addWidget(more_, rows_++, 0, 1, 3, Qt::AlignLeft);
            setTabOrder(std::exchange(previous, more_), more_);
        }
        for (Field& field : fields_) {
            if (field.parameter.advanced == advanced) {
                addField(field);
                setTabOrder(std::exchange(previous, field.editor), field.editor);
            }
        }
    }
    setValues(values);
    if (auto* successor = focused.isEmpty() ? nullptr : findChild<QWidget*>(focused)) {
        successor->setFocus();
    }
}

void ParameterForm::addField(Field& field) {
    const Parameter& parameter = field.parameter;
    // A file that has choices is one of those, and the first of them may be none.
    const bool offersFiles = parameter.type == Parameter::Type::File && !parameter.choices.empty();
    if (parameter.type == Parameter::Type::Choice || offersFiles) {
        auto* box = new QuietComboBox(this);
        for (const Choice& choice : parameter.choices) {
            box->addItem(choice.label, offersFiles && choice.id == u"none" ? QStringLiteral("") : choice.id);
        }
        connect(box, &QComboBox::currentIndexChanged, this, &ParameterForm::onEdited);
        field.editor = box;
    } else {
        auto* line = new QLineEdit(this);
        line->setPlaceholderText(parameter.initial.isEmpty() ? Tr::tr("none") : QString());
        line->setAcceptDrops(false);
        line->setMaxLength(std::numeric_limits<int>::max());
        connect(line, &QLineEdit::textChanged, this, &ParameterForm::onEdited);
        if (parameter.type == Parameter::Type::File) {
            addBrowseButton(*line, parameter.label);
        }
        field.editor = line;
    }
    field.setText(parameter.initial);
    field.editor->setObjectName(parameter.key);
    field.label = plainLabel(this);
    field.label->setText(parameter.label);
    field.label->setBuddy(field.editor);
    field.fault = plainLabel(this, parameter.key + "-fault");
    for (QWidget* widget : {static_cast<QWidget*>(field.label), field.editor}) {
        QSizePolicy policy = widget->sizePolicy();
        policy.setHorizontalPolicy(QSizePolicy::Ignored);
        widget->setSizePolicy(policy);
        widget->setToolTip(plainToolTip(
            Tr::tr("%1\nKey: %2; takes %3.").arg(parameter.help, parameter.key, parameter.expectation())));
        widget->installEventFilter(this);
    }
    grid_->addWidget(field.label, rows_, 0);
    if (const std::optional<SliderScale> scale = SliderScale::of(parameter, genes_)) {
        field.slider = new NumberSlider(*scale, *qobject_cast<QLineEdit*>(field.editor), this);
        field.slider->setAccessibleName(parameter.label);
        field.slider->installEventFilter(this);
        grid_->addWidget(field.slider, rows_, 1);
        grid_->addWidget(field.editor, rows_++, 2);
    } else {
        grid_->addWidget(field.editor, rows_++, 1, 1, 2);
    }
    grid_->addWidget(field.fault, rows_++, 0, 1, 3);
}

SettingTexts ParameterForm::values() const {
    SettingTexts texts;
    for (const Field& field : fields_) {
        if (field.applies) {
            texts[field.parameter.key] = field.text();
        }
    }
    return texts;
}

void ParameterForm::setValues(const SettingTexts& values) {
    // Of two fields that share a key, the value goes to the one that applies.
    SettingTexts earlier;
    for (const Field& field : fields_) {
        if (!field.parameter.appliesTo(earlier)) {
            continue;
        }
        if (const auto found = values.find(field.parameter.key); found != values.end()) {
            field.setText(found->second);
        }
        earlier[field.parameter.key] = field.text();
    }
    refresh();
}

void ParameterForm::setPlaceholder(const QString& key, const QString& text) {
    if (auto* line = findChild<QLineEdit*>(key)) {
        line->setPlaceholderText(text);
    }
    for (const Field& field : fields_) {
        if (field.slider != nullptr && field.parameter.key == key) {
            field.slider->follow();
        }
    }
}

void ParameterForm::setGenes(int genes) {
    genes_ = genes;
    isSized_ = true;
    for (const Field& field : fields_) {
        if (field.slider != nullptr) {
            field.slider->setScale(certain(SliderScale::of(field.parameter, genes)));
        }
    }
    refresh();
}

std::optional<double> ParameterForm::formulaSize() const {
    const auto own =
        std::ranges::find_if(fields_, [](const Field& field) { return field.parameter.key == u"n"; });
    if (own != fields_.end()) {
        return parseNumber(own->text());
    }
    return isSized_ ? std::optional<double>(genes_) : std::nullopt;
}

bool ParameterForm::isSliding() const {
    return std::ranges::any_of(
        fields_, [](const Field& field) { return field.slider != nullptr && field.slider->isSliderDown(); });
}

bool ParameterForm::isValid() const {
    return std::ranges::all_of(fields_, [n = formulaSize()](const Field& field) {
        return !field.applies || field.parameter.faultIn(field.text(), n).isEmpty();
    });
}

bool ParameterForm::showFault(const QString& key, const QString& message, bool takeFocus) {
    const auto field = std::ranges::find_if(fields_, [&key](const Field& it) {
        return it.applies && !it.parameter.hidden && it.parameter.key == key;
    });
    if (field == fields_.end()) {
        return false;
    }
    more_->setChecked(more_->isChecked() || field->parameter.advanced);
    if (field->fault->isHidden()) {
        QString text = message.startsWith(key + ": ") ? message.mid(key.size() + 2) : message;
        field->showFault(text.replace(0, 1, text.left(1).toUpper()));
    }
    if (takeFocus) {
        field->editor->setFocus();
    }
    return true;
}

void ParameterForm::onEdited() {
    refresh();
    const QScopedValueRollback editing(isEditing_, true);
    emit edited();
}

void ParameterForm::refresh() {
    SettingTexts earlier;
    int advanced = 0;
    int advancedInUse = 0;
    for (Field& field : fields_) {
        field.applies = field.parameter.appliesTo(earlier);
        const bool shown =
            field.applies && !field.parameter.hidden && (!field.parameter.advanced || more_->isChecked());
        const QString expected = field.parameter.faultIn(field.text(), formulaSize());
        field.label->setVisible(shown);
        field.editor->setVisible(shown);
        if (field.slider != nullptr) {
            field.slider->setVisible(shown);
        }
        field.showFault(shown && !expected.isEmpty() ? Tr::tr("Expected %1.").arg(expected) : QString());
        if (field.applies) {
            earlier[field.parameter.key] = field.text();
            const bool isFolded = field.parameter.advanced && !field.parameter.hidden;
            advanced += isFolded ? 1 : 0;
            advancedInUse += isFolded && field.text() != field.parameter.initial ? 1 : 0;
        }
    }
    more_->setVisible(advanced > 0);
    more_->setText(advancedInUse > 0 ? Tr::tr("More (%1 set)").arg(advancedInUse) : Tr::tr("More"));
}

bool ParameterForm::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::Enter) {
        for (const Field& field : fields_) {
            if (watched == field.editor || watched == field.slider || watched == field.label) {
                emit helpWanted(field.parameter.help);
            }
        }
    }
    return false;
}

} // namespace evoscope
