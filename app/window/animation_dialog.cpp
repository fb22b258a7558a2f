#include "app/window/animation_dialog.h"

#include "app/window/animation.h"
#include "app/window/export_style.h"
#include "core/base/tr.h"
#include "widgets/forms/parameter_form.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace evoscope {

namespace {

const ResultPage* pageOfPlot(const PlotView& plot) {
    const QWidget* holder = &plot;
    while (holder != nullptr && qobject_cast<const ResultPage*>(holder) == nullptr) {
        holder = holder->parentWidget();
    }
    return qobject_cast<const ResultPage*>(holder);
}

Parameters animationChoices(const QString& view, const QString& title) {
    return {
        {.key = "view",
         .label = Tr::tr("View"),
         .help = Tr::tr("One plot, or the panes of Watch as they stand."),
         .type = Parameter::Type::Choice,
         .initial = view,
         .choices = {{view, title}, {Animation::wholeWatch, Tr::tr("The whole of Watch")}}},
        {.key = "kind",
         .label = Tr::tr("Save as"),
         .help = Tr::tr("A GIF plays on a slide or a web page. Numbered images can be made into a video."),
         .type = Parameter::Type::Choice,
         .initial = "gif",
         .choices = {{"gif", Tr::tr("A GIF that loops")}, {"png", Tr::tr("Numbered PNG images")}}}};
}

} // namespace

void askForAnimation(QWidget* window, const Workbench& work, const PlotView& plot, Exporter& exporter) {
    const ResultPage* page = pageOfPlot(plot);
    const auto focused = std::ranges::find(work.trials, work.focusId, &Trial::id);
    if (page == nullptr || page->workspace() == Workspace::Compare || focused == work.trials.end() ||
        !focused->hasFrames()) {
        emit exporter.failed(Tr::tr("An animation needs a view over time, of an experiment that has run."));
        return;
    }
    auto* dialog = new QDialog(window);
    dialog->setObjectName("animationDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Export an Animation"));
    auto* form = new ParameterForm(dialog);
    Parameters parameters = Animation::parameters();
    for (Parameter& parameter : parameters) {
        if (parameter.key == u"from" || parameter.key == u"to") {
            parameter.maximum =
                std::max(1.0, static_cast<double>(focused->snapshot->frames.back()->iteration));
        }
    }
    form->setParameters(
        animationChoices(page->firstPlot() == &plot ? page->figureOnShow() : plot.objectName(),
                         page->title()) +
            parameters,
        {{"to", QString::number(focused->snapshot->frames.back()->iteration)}});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel, dialog);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(form);
    layout->addWidget(buttons);
    dialog->setMinimumWidth(60 * dialog->fontMetrics().averageCharWidth());
    QObject::connect(form, &ParameterForm::edited, dialog,
                     [=] { buttons->button(QDialogButtonBox::Save)->setEnabled(form->isValid()); });
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(
        dialog, &QDialog::accepted, &exporter, [form, work, &exporter, name = plot.objectName()] {
            SettingTexts given = form->values();
            const QString view = given.extract("view").mapped();
            const QString kind = given.extract("kind").mapped();
            exporter.saveInTime((view == Animation::wholeWatch ? view : name) + u'.' + kind,
                                kind == u"gif" ? Tr::tr("GIF animation") : Tr::tr("PNG image"),
                                [=](const QString& path) {
                                    const ExportStyle chosen = rememberedExportStyle();
                                    return new Animation(work, view, given, {.font = chosen.font}, path);
                                });
        });
    dialog->open();
}

} // namespace evoscope
