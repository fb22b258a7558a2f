#include "widgets/batch/generator_dialog.h"

#include "core/base/tr.h"
#include "core/experiment/batch/batch_design.h"
#include "widgets/batch/value_list_form.h"
#include "widgets/common/labels.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace evoscope {
namespace {

QString textOfLists(const GeneratorInfo& generator, const ValueLists& lists) {
    QStringList parts;
    for (const auto& [key, values] : lists) {
        parts << key + u'=' + values.join(u';');
    }
    return generator.id + u':' + parts.join(u',');
}

/// Throws InputError for a wrong value.
std::size_t countInstances(const GeneratorInfo& generator, const ValueLists& lists) {
    const std::vector<SettingTexts> all = combinationsOf(lists);
    for (SettingTexts settings : all) {
        // Only a script itself knows its own parameters.
        std::erase_if(settings, [&generator](const auto& own) {
            return std::ranges::count(generator.parameters, own.first, &Parameter::key) == 0;
        });
        Settings(generator.parameters, settings).texts();
    }
    return all.size();
}

} // namespace

void askForGeneratorValues(QWidget* parent, const GeneratorInfo& generator, const SettingTexts& given,
                           const std::function<void(const QString&)>& use) {
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("generatorDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(generator.name);
    dialog->setMinimumWidth(64 * dialog->fontMetrics().averageCharWidth());
    ValueLists lists;
    for (const auto& [key, text] : given) {
        lists[key] = text.split(u';');
    }
    auto* form = new ValueListForm(dialog);
    form->setParameters(generator.parameters, lists);
    QLabel* help = plainLabel(dialog);
    help->setText(generator.help + "\n\n" +
                  Tr::tr("A list such as 20; 50, or a range such as 1..5, gives several instances."));
    QLabel* count = plainLabel(dialog, "instanceCount");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, dialog);
    auto* layout = new QVBoxLayout(dialog);
    for (QWidget* part : std::initializer_list<QWidget*>{help, form, count, buttons}) {
        layout->addWidget(part);
    }
    const auto check = [=, &generator] {
        QPushButton* ok = buttons->button(QDialogButtonBox::Ok);
        try {
            count->setText(Tr::tr("Instances: %1").arg(countInstances(generator, form->values())));
            ok->setEnabled(true);
        } catch (const InputError& error) {
            count->setText(error.message());
            ok->setEnabled(false);
        }
    };
    check();
    QObject::connect(form, &ValueListForm::edited, dialog, check);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [=, &generator] { use(textOfLists(generator, form->values())); });
    dialog->open();
}

} // namespace evoscope
