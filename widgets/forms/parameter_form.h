#pragma once

#include "core/base/parameter.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QToolButton;

namespace evoscope {

class NumberSlider;

/// A form generated from parameters. It shows only the fields that apply, folds the advanced ones away,
/// and says under a field what is wrong with it.
class ParameterForm final : public QWidget {
    Q_OBJECT

public:
    explicit ParameterForm(QWidget* parent = nullptr);

    /// Fields that `values` does not mention start from their defaults.
    void setParameters(const Parameters& parameters, const SettingTexts& values = {});
    /// Of the fields that apply, as typed.
    SettingTexts values() const;
    /// Changes some fields and leaves the others.
    void setValues(const SettingTexts& values);
    /// Grey text for a field that is empty.
    void setPlaceholder(const QString& key, const QString& text);

    /// The n in a rate such as 1/n, for its slider.
    void setGenes(int genes);
    /// Whether the user holds a slider.
    bool isSliding() const;
    bool isValid() const;
    /// Shows a fault that the form could not see itself, until the next edit. Returns whether the
    /// form has that field.
    bool showFault(const QString& key, const QString& message, bool takeFocus = true);

signals:
    void edited();
    /// The focus or the pointer entered a field.
    void helpWanted(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Field {
        Parameter parameter;
        QLabel* label = nullptr;
        QWidget* editor = nullptr;
        QLabel* fault = nullptr;
        NumberSlider* slider = nullptr;
        bool applies = true;

        QString text() const;
        void setText(const QString& text) const;
        void showFault(const QString& message) const;
    };

    void addField(Field& field);
    void onEdited();
    void refresh();
    /// The n of formulas, if it is known.
    std::optional<double> formulaSize() const;

    QGridLayout* grid_;
    QToolButton* more_;
    std::vector<Field> fields_;
    int rows_ = 0;
    int genes_ = 100;
    bool isSized_ = false;
    bool isEditing_ = false;
};

} // namespace evoscope
