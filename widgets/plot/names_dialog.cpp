#include "widgets/plot/names_dialog.h"

#include "core/base/tr.h"
#include "widgets/plot/figure_canvas.h"
#include "widgets/plot/figure_names.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QVBoxLayout>

namespace evoscope {
namespace {

void setName(FigureCanvas& canvas, const QString& name, const QString& text) {
    Viewpoint viewpoint = canvas.viewpoint();
    viewpoint.names.erase(name);
    if (!text.trimmed().isEmpty() && text != name) {
        viewpoint.names[name] = text;
    }
    canvas.setViewpoint(viewpoint);
}

QWidget* newNameFields(FigureCanvas& canvas) {
    auto* fields = new QWidget;
    auto* layout = new QVBoxLayout(fields);
    const std::map<QString, QString> chosen = canvas.viewpoint().names;
    for (const QString& name : namesIn(canvas.figure())) {
        auto* field = new QLineEdit(chosen.contains(name) ? chosen.at(name) : name, fields);
        field->setPlaceholderText(name);
        field->setAccessibleName(name);
        field->setCursorPosition(0);
        layout->addWidget(field);
        QObject::connect(field, &QLineEdit::textEdited, &canvas,
                         [&canvas, name](const QString& text) { setName(canvas, name, text); });
    }
    layout->addStretch();
    return fields;
}

} // namespace

void editNames(FigureCanvas& canvas) {
    auto* dialog = new QDialog(&canvas);
    dialog->setObjectName("namesDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Names in the Figure"));
    auto* list = new QScrollArea(dialog);
    list->setFrameShape(QFrame::NoFrame);
    list->setWidgetResizable(true);
    list->setWidget(newNameFields(canvas));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, dialog);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(
        new QLabel(Tr::tr("Type your own words. An empty field keeps the usual name."), dialog));
    layout->addWidget(list);
    layout->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::rejected, &canvas,
                     [&canvas, before = canvas.viewpoint()] { canvas.setViewpoint(before); });
    dialog->open();
}

} // namespace evoscope
