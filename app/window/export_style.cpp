#include "app/window/export_style.h"

#include "core/base/tr.h"
#include "widgets/forms/parameter_form.h"
#include "widgets/plot/figure_preview.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QPushButton>
#include <QSettings>
#include <QVBoxLayout>

namespace evoscope {
namespace {

/// Leaves out what is no longer valid, such as a font that was removed.
SettingTexts rememberedStyleTexts() {
    SettingTexts texts{{"look", "vector"}};
    for (const Parameter& parameter : ExportStyle::parameters()) {
        if (const QString text = QSettings().value("figures/" + parameter.key).toString();
            !text.isEmpty() && parameter.faultIn(text).isEmpty()) {
            texts[parameter.key] = text;
        }
    }
    return texts;
}

/// It never blocks the window, and a second request brings the same dialog to the front.
void askForExportStyle(QWidget* window, const PlotView* plot) {
    if (auto* open = window->findChild<QDialog*>("exportStyleDialog", Qt::FindDirectChildrenOnly);
        open != nullptr && open->isVisible()) {
        open->findChild<FigurePreview*>()->setPlot(plot);
        open->raise();
        open->activateWindow();
        return;
    }
    auto* dialog = new QDialog(window);
    dialog->setObjectName("exportStyleDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Figure Size and Font"));
    auto* form = new ParameterForm(dialog);
    form->setParameters(ExportStyle::parameters(), rememberedStyleTexts());
    form->setPlaceholder("font", dialog->fontInfo().family());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, dialog);
    auto* preview = new FigurePreview(dialog);
    preview->setPlot(plot);
    auto* fields = new QVBoxLayout;
    form->setFixedWidth(40 * dialog->fontMetrics().averageCharWidth());
    fields->addWidget(form);
    const auto addSize = [&](const char* name, const QString& text, const SettingTexts& values) {
        auto* button = new QPushButton(text, dialog);
        button->setObjectName(name);
        button->setAutoDefault(false);
        QObject::connect(button, &QPushButton::clicked, form, [form, values] {
            form->setValues(values);
            emit form->edited();
        });
        fields->addWidget(button);
    };
    addSize("columnSize", Tr::tr("One &Column: 85 × 60 mm"),
            {{"width", "85"}, {"height", "60"}, {"font-size", "8"}, {"dpi", "600"}});
    addSize("slideSize", Tr::tr("&Slide: 238 × 143 mm"),
            {{"width", "238"}, {"height", "143"}, {"font-size", "11"}, {"dpi", "192"}});
    fields->addStretch();
    fields->addWidget(buttons);
    auto* layout = new QHBoxLayout(dialog);
    layout->addLayout(fields);
    layout->addWidget(preview, 1);
    const auto follow = [=] {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(form->isValid());
        if (form->isValid()) {
            preview->setExportStyle(ExportStyle::from(form->values()));
        }
    };
    follow();
    QObject::connect(form, &ParameterForm::edited, dialog, follow);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, form, [form] {
        QSettings settings;
        settings.remove("figures");
        for (const auto& [key, text] : form->values()) {
            settings.setValue("figures/" + key, text);
        }
    });
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

} // namespace

ExportStyle rememberedExportStyle() {
    return ExportStyle::from(rememberedStyleTexts());
}

void addExportStyleAction(QMenu& menu, QWidget* window, const std::function<const PlotView*()>& plot) {
    menu.addAction(Tr::tr("Figure Size and &Font…"), window,
                   [window, plot] { askForExportStyle(window, plot ? plot() : nullptr); })
        ->setObjectName("exportStyle");
}

} // namespace evoscope
