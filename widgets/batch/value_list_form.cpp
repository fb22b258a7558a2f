#include "widgets/batch/value_list_form.h"

#include "core/base/formula.h"
#include "core/base/tr.h"
#include "core/experiment/setup/titles.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QRegularExpression>
#include <QToolButton>

namespace evoscope {
namespace {

/// As a field shows them. Ids may be typed too.
QString shownValues(const Parameter& parameter, QStringList values) {
    for (QString& value : values) {
        value = labelOfValue(parameter, value, value);
    }
    return values.join("; ");
}

/// With the choices of all that share its key, and so its field.
Parameter withAllChoices(Parameter parameter, const Parameters& all) {
    for (const Parameter& other : all) {
        for (const Choice& choice : other.key == parameter.key ? other.choices : std::vector<Choice>()) {
            if (std::ranges::count(parameter.choices, choice.id, &Choice::id) == 0) {
                parameter.choices.push_back(choice);
            }
        }
    }
    return parameter;
}

QStringList listedValues(const Parameter& parameter, const QLineEdit& line) {
    // A text may have commas of its own, 0,1 is more likely a decimal than a list, and 1,500 one number.
    static const QRegularExpression grouped(R"((^|[;\s])\d{1,3},\d{3}($|[;\s])|,000)");
    const bool takesCommas = parameter.type == Parameter::Type::Choice ||
                             (parameter.type == Parameter::Type::Integer && !line.text().contains(grouped));
    const bool isDecimal = parameter.type == Parameter::Type::Real || parameter.type == Parameter::Type::Rate;
    // A label may have a comma of its own, so labels are looked for before the list is split at commas too.
    const auto withIds = [&parameter](QStringList parts) {
        for (QString& part : parts) {
            const auto choice = std::ranges::find(parameter.choices, part.trimmed().toLower(),
                                                  [](const Choice& own) { return own.label.toLower(); });
            part = choice == parameter.choices.end() ? part : choice->id;
        }
        return parts;
    };
    const QString list = withIds(line.text().split(u';')).join(u';').trimmed();
    QStringList values;
    for (const QString& part : list.split(u';', Qt::SkipEmptyParts)) {
        for (const QString& value : takesCommas ? splitAtCommas(part) : QStringList{part}) {
            values << (isDecimal ? withDecimalPoints(value) : value).trimmed();
        }
    }
    values.removeAll(QString());
    return withIds(values);
}

/// A menu at the end of the field, in which each choice is ticked on or off.
void offerChoiceMenu(const Parameter& parameter, QLineEdit* line) {
    const QAction* arrow = line->addAction(themedIcon("list"), QLineEdit::TrailingPosition);
    QObject::connect(arrow, &QAction::triggered, line, [parameter, line] {
        auto* menu = new QMenu(line);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        const QStringList listed = listedValues(parameter, *line);
        for (const Choice& choice : parameter.choices) {
            QAction* action = menu->addAction(choice.label, line, [parameter, line, listed, id = choice.id] {
                QStringList changed = listed;
                if (changed.removeAll(id) == 0) {
                    changed << id;
                }
                line->setText(shownValues(parameter, changed));
            });
            action->setCheckable(true);
            action->setChecked(listed.contains(choice.id));
        }
        menu->popup(line->mapToGlobal(line->rect().bottomLeft()));
    });
}

} // namespace

ValueListForm::ValueListForm(QWidget* parent)
    : QWidget(parent), layout_(new QFormLayout), more_(moreButton(this)) {
    layout_->setVerticalSpacing(3);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins(0, 0, 0, 0);
    whole->setSpacing(2);
    whole->addLayout(layout_);
    whole->addWidget(more_);
    connect(more_, &QToolButton::toggled, this, &ValueListForm::showFields);
}

void ValueListForm::setParameters(Parameters parameters, const ValueLists& values) {
    fields_.clear();
    while (layout_->rowCount() > 0) {
        layout_->removeRow(0);
    }
    for (const auto& [key, list] : values) {
        if (std::ranges::count(parameters, key, &Parameter::key) == 0) {
            parameters.push_back({.key = key, .label = key, .type = Parameter::Type::Text});
        }
    }
    parameters_ = parameters;
    for (const Parameter& parameter : parameters) {
        if (fields_.contains(parameter.key)) {
            continue;
        }
        auto* line =
            new QLineEdit(values.contains(parameter.key)
                              ? shownValues(withAllChoices(parameter, parameters), values.at(parameter.key))
                              : QString(),
                          this);
        line->setObjectName(parameter.key);
        if (parameter.type == Parameter::Type::Choice ||
            (parameter.type == Parameter::Type::File && !parameter.choices.empty())) {
            offerChoiceMenu(withAllChoices(parameter, parameters), line);
        }
        QLabel* label = plainLabel(this);
        label->setFixedWidth(23 * fontMetrics().averageCharWidth());
        layout_->addRow(label, line);
        connect(line, &QLineEdit::textChanged, this, &ValueListForm::showFields);
        connect(line, &QLineEdit::textChanged, this, &ValueListForm::edited);
        fields_[parameter.key] = line;
    }
    showFields();
}

/// A field shows if it is filled in, or applies with any of the values above it.
void ValueListForm::showFields() {
    const ValueLists given = values();
    ValueLists applying;
    bool hasAdvanced = false;
    for (const Parameter& parameter : parameters_) {
        if (applying.contains(parameter.key)) {
            continue;
        }
        const auto earlier = applying.find(parameter.when.key);
        const bool applies =
            parameter.when.key.isEmpty() ||
            (earlier != applying.end() &&
             std::ranges::find_first_of(earlier->second, parameter.when.values) != earlier->second.end());
        if (applies) {
            applying[parameter.key] =
                given.contains(parameter.key) ? given.at(parameter.key) : QStringList{parameter.initial};
            hasAdvanced = hasAdvanced || parameter.advanced;
        }
        QLineEdit* line = fields_.at(parameter.key);
        line->setPlaceholderText(parameter.initial.isEmpty() ? Tr::tr("none")
                                                             : shownValues(parameter, {parameter.initial}));
        line->setToolTip(plainToolTip(Tr::tr("%1 Each value of %2 is %3.")
                                          .arg(parameter.help, parameter.key, parameter.expectation())));
        qobject_cast<QLabel*>(layout_->labelForField(line))->setText(parameter.label);
        layout_->setRowVisible(
            line, given.contains(parameter.key) || line->hasFocus() ||
                      (applies && !parameter.hidden && (!parameter.advanced || more_->isChecked())));
    }
    more_->setVisible(hasAdvanced);
}

ValueLists ValueListForm::values() const {
    ValueLists lists;
    for (const Parameter& parameter : parameters_) {
        if (const QStringList values =
                listedValues(withAllChoices(parameter, parameters_), *fields_.at(parameter.key));
            !values.isEmpty()) {
            lists[parameter.key] = values;
        }
    }
    return lists;
}

} // namespace evoscope
