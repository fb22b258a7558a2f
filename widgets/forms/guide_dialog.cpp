#include "widgets/forms/guide_dialog.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/file_guide.h"
#include "widgets/common/labels.h"
#include "widgets/forms/parameter_form.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

#include <ranges>

namespace evoscope {
namespace {

constexpr int mostPreviewRows = 50;
constexpr int mostPreviewColumns = 200;

QString summaryOf(const LoadedInstance& loaded) {
    QStringList facts;
    for (const Quantity& fact : loaded.instance->facts()) {
        facts << Tr::tr("%1: %2").arg(fact.label, displayNumber(fact.value, 10));
    }
    return (QStringList{facts.join(u". ") + u'.'} + loaded.notes()).join(u' ');
}

} // namespace

GuideDialog::GuideDialog(QWidget* parent, std::shared_ptr<const TextFile> file, InstanceSource source)
    : QDialog(parent),
      file_(std::move(file)),
      source_(std::move(source)),
      start_(DelimitedText::startOf(*file_)),
      reading_(new QComboBox(this)),
      preview_(new QTableWidget(this)),
      values_(new ParameterForm(this)),
      verdict_(plainLabel(this, "guideVerdict")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(QFileInfo(file_->name).fileName());
    reading_->setObjectName("guideReading");
    reading_->setMaxVisibleItems(24);
    reading_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* label = new QLabel(Tr::tr("&This is"), this);
    label->setBuddy(reading_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel, this);
    open_ = buttons->button(QDialogButtonBox::Open);
    open_->setObjectName("guideOpen");
    verdict_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    verdict_->setAlignment(Qt::AlignTop);

    auto* top = new QHBoxLayout;
    top->addWidget(label);
    top->addWidget(reading_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(preview_, 1);
    layout->addWidget(values_);
    layout->addWidget(verdict_);
    layout->addWidget(buttons);
    resize(100 * fontMetrics().averageCharWidth(), 30 * fontMetrics().height());

    fillPreview();
    listReadings();
    showReading();
    connect(reading_, &QComboBox::currentIndexChanged, this, &GuideDialog::showReading);
    connect(values_, &ParameterForm::edited, this, &GuideDialog::tryReading);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this] { emit chosen(read_); });
}

/// First the formats that the file looks like, then the tables by how many of their headings it has.
void GuideDialog::listReadings() {
    std::multimap<std::pair<int, qsizetype>, Reading, std::greater<>> ranked;
    for (const ProblemInfo& problem : catalog()) {
        for (const FormatInfo& format : problem.formats) {
            qsizetype headings = format.keyOfHeading ? 1 : 0;
            for (const DelimitedText::Row& row :
                 start_.rows() | std::views::take(format.keyOfHeading ? 10 : 0)) {
                headings += std::ranges::count_if(row.fields, [&format](const QString& field) {
                    return format.requiredColumns.contains(format.keyOfHeading(field));
                });
            }
            const Resemblance look = format.resemblance(*file_);
            ranked.insert(
                {{look >= Resemblance::Likely ? static_cast<int>(look) : 0, headings}, {&problem, &format}});
        }
    }
    for (const Reading& reading : ranked | std::views::values) {
        readings_.push_back(reading);
        reading_->addItem(Tr::tr("%1: %2").arg(reading.problem->name, reading.format->name),
                          reading.problem->id + u' ' + reading.format->id);
    }
    const QString wanted = source_.problem + u' ' + source_.formatId();
    reading_->setCurrentIndex(
        std::max(0, reading_->findData(wanted, Qt::UserRole,
                                       source_.format.isEmpty() ? Qt::MatchStartsWith : Qt::MatchExactly)));
}

/// The first row holds a choice for each column.
void GuideDialog::fillPreview() {
    preview_->setObjectName("guidePreview");
    preview_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    preview_->setSelectionMode(QAbstractItemView::NoSelection);
    preview_->setTabKeyNavigation(false);
    preview_->horizontalHeader()->hide();
    preview_->horizontalHeader()->setDefaultSectionSize(20 * fontMetrics().averageCharWidth());
    QStringList numbers{QString()};
    preview_->setRowCount(1);
    for (const DelimitedText::Row& row : start_.rows() | std::views::take(mostPreviewRows)) {
        const int line = preview_->rowCount();
        const int width = std::min(static_cast<int>(row.fields.size()), mostPreviewColumns);
        preview_->setRowCount(line + 1);
        preview_->setColumnCount(std::max(preview_->columnCount(), width));
        numbers << QString::number(line);
        for (int column = 0; column < width; ++column) {
            preview_->setItem(line, column, new QTableWidgetItem(row.fields[column]));
        }
    }
    preview_->setVerticalHeaderLabels(numbers);
    for (int column = 0; column < preview_->columnCount(); ++column) {
        auto* choice = new QComboBox(preview_);
        choice->setObjectName(QStringLiteral("guideColumn%1").arg(column + 1));
        choice->setAccessibleName(Tr::tr("Column %1").arg(column + 1));
        preview_->setCellWidget(0, column, columns_.emplace_back(choice));
        connect(choice, &QComboBox::currentIndexChanged, this, [this, choice] {
            for (QComboBox* other : columns_) {
                if (other != choice && other->currentIndex() == choice->currentIndex()) {
                    const QSignalBlocker quiet(other);
                    other->setCurrentIndex(0);
                }
            }
            tryReading();
        });
    }
}

void GuideDialog::showReading() {
    const FormatInfo& format = *readings_[reading_->currentIndex()].format;
    FileGuide guide = proposeGuide(start_, format);
    if (source_.formatId() == format.id) {
        const FileGuide given = guideIn(source_.format, format);
        guide.columns = given.columns.isEmpty() ? guide.columns : given.columns;
        for (const auto& [key, value] : given.values) {
            guide.values[key] = value;
        }
    }
    for (qsizetype column = 0; column < columns_.size(); ++column) {
        QComboBox& choice = *columns_[column];
        const QSignalBlocker quiet(choice);
        choice.clear();
        choice.addItem(Tr::tr("Skip"), QString());
        for (const QString& key : format.requiredColumns + format.otherColumns) {
            choice.addItem(columnLabel(key), key);
        }
        choice.setCurrentIndex(std::max(choice.findData(guide.columns.value(column)), 0));
    }
    preview_->setRowHidden(0, format.requiredColumns.isEmpty());
    {
        const QSignalBlocker quiet(values_);
        values_->setParameters(guideParameters(format, !format.requiredColumns.isEmpty()), guide.values);
    }
    tryReading();
}

void GuideDialog::tryReading() {
    const auto [problem, format] = readings_[reading_->currentIndex()];
    FileGuide guide{.values = values_->values()};
    std::erase_if(guide.values, [](const auto& value) { return value.second.isEmpty(); });
    for (const QComboBox* choice : format->requiredColumns.isEmpty() ? QList<QComboBox*>() : columns_) {
        guide.columns << choice->currentData().toString();
    }
    for (int row = 1; row < preview_->rowCount(); ++row) {
        for (int column = 0; column < preview_->columnCount(); ++column) {
            if (QTableWidgetItem* cell = preview_->item(row, column)) {
                const bool isUsed = guide.columns.isEmpty() ||
                                    (row > guide.value("skip").toInt() && !guide.columns[column].isEmpty());
                cell->setForeground(isUsed ? palette().text()
                                           : palette().brush(QPalette::Disabled, QPalette::Text));
            }
        }
    }
    open_->setEnabled(false);
    job_.cancel();
    if (!values_->isValid()) {
        showVerdict({}, false);
        return;
    }
    for (const QString& key : format->requiredColumns) {
        if (!guide.columns.contains(key)) {
            showVerdict(Tr::tr("Say which column is %1.").arg(inQuotes(columnLabel(key))), true);
            return;
        }
    }
    const InstanceSource source{source_.text, problem->id, formatText(*format, guide)};
    showVerdict(Tr::tr("Reading…"), false);
    job_.start(
        [this, source, file = file_](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            deliver([this, read = readKeptInstance(file, source, stop)] {
                read_ = read;
                showVerdict(summaryOf(read), false);
                open_->setEnabled(true);
            });
        },
        [this](const std::exception& exception) { showVerdict(messageOf(exception), true); });
}

void GuideDialog::showVerdict(const QString& text, bool isFault) {
    QPalette colours;
    if (isFault) {
        colours.setColor(QPalette::WindowText, errorColour(palette()));
    }
    verdict_->setPalette(colours);
    verdict_->setText(QString(text).replace(file_->name, QFileInfo(file_->name).fileName()));
}

} // namespace evoscope
