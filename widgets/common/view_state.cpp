#include "widgets/common/view_state.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QTabWidget>

namespace evoscope {
namespace {

constexpr const char* ownState = "viewState";

QList<QWidget*> namedWidgetsOf(QWidget& root) {
    QList<QWidget*> widgets = QList<QWidget*>{&root} + root.findChildren<QWidget*>();
    widgets.removeIf([](const QWidget* widget) {
        return widget->objectName().isEmpty() || widget->objectName().startsWith(u"qt_");
    });
    return widgets;
}

/// Undefined if it has none.
QJsonValue stateOfWidget(const QWidget& widget) {
    if (const QVariant own = widget.property(ownState); own.isValid()) {
        return own.toJsonObject();
    }
    if (const auto* list = qobject_cast<const QComboBox*>(&widget)) {
        if (const QVariant wanted = list->property(wantedItem); wanted.isValid()) {
            return wanted.toString();
        }
        return list->currentData().isValid() ? QJsonValue(list->currentData().toString())
                                             : list->currentIndex();
    }
    if (const auto* box = qobject_cast<const QCheckBox*>(&widget)) {
        return box->isChecked();
    }
    if (const auto* tabs = qobject_cast<const QTabWidget*>(&widget)) {
        return tabs->currentIndex();
    }
    const auto* field = qobject_cast<const QLineEdit*>(&widget);
    return field != nullptr ? QJsonValue(field->text()) : QJsonValue::Undefined;
}

void restoreList(QComboBox& list, const QJsonValue& state) {
    int index = state.toInt(-1);
    for (int item = 0; state.isString() && item < list.count(); ++item) {
        index = state == list.itemData(item).toString() ? item : index;
    }
    if (index >= 0 && index < list.count()) {
        list.setCurrentIndex(index);
    }
    list.setProperty(wantedItem, index < 0 && state.isString() ? state.toVariant() : QVariant());
}

void restoreWidget(QWidget& widget, const QJsonValue& state) {
    if (widget.property(ownState).isValid()) {
        widget.setProperty(ownState, state.toObject());
    } else if (auto* list = qobject_cast<QComboBox*>(&widget)) {
        restoreList(*list, state);
    } else if (auto* box = qobject_cast<QCheckBox*>(&widget)) {
        box->setChecked(state.toBool());
    } else if (auto* tabs = qobject_cast<QTabWidget*>(&widget)) {
        tabs->setCurrentIndex(state.toInt());
    } else if (auto* field = qobject_cast<QLineEdit*>(&widget)) {
        field->setText(state.toString());
    }
}

} // namespace

QJsonObject viewStateOf(QWidget& root) {
    QJsonObject state;
    for (const QWidget* widget : namedWidgetsOf(root)) {
        if (const QJsonValue own = stateOfWidget(*widget); !own.isUndefined()) {
            state[widget->objectName()] = own;
        }
    }
    return state;
}

void restoreViewState(QWidget& root, const QJsonObject& state) {
    // Fields come first, as a change in one may reset a plot.
    QList<QWidget*> widgets = namedWidgetsOf(root);
    std::ranges::stable_partition(
        widgets, [](const QWidget* widget) { return !widget->property(ownState).isValid(); });
    for (QWidget* widget : widgets) {
        if (state.contains(widget->objectName())) {
            restoreWidget(*widget, state[widget->objectName()]);
        }
    }
}

QString viewKeyOf(const LoadedInstance& instance) {
    const InstanceSource& source = instance.source;
    return QStringList{source.problem, source.format, source.text, instance.checksum.left(16)}
        .join(u' ')
        .trimmed();
}

} // namespace evoscope
