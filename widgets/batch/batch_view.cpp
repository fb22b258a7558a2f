#include "widgets/batch/batch_view.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/comparisons.h"
#include "core/experiment/batch/fair_comparison.h"
#include "widgets/batch/batch_figures.h"
#include "widgets/common/labels.h"
#include "widgets/common/view_state.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace evoscope {
namespace {

enum BatchTab : std::uint8_t { SummaryTab, PlotsTab, TestsTab };

/// What could make a difference look like one between the algorithms.
QString noteOnTests(const BatchResults& results, const QString& measure) {
    if (measure != u"objective") {
        return measure == u"evaluations" ? fairnessNote(results, ProgressAxis::Evaluations) : QString();
    }
    const bool bySeconds = fairAxis(results) == ProgressAxis::Seconds;
    // On the instance where they differ most.
    double least = 1;
    double most = 1;
    for (int instance = 0; instance < std::ssize(results.instances); ++instance) {
        std::pair range{infinity, 0.0};
        for (int variant = 0; variant < std::ssize(results.variants); ++variant) {
            double longest = noValue;
            for (const RunRecord* run : results.runsOf(instance, variant)) {
                longest = std::fmax(longest, bySeconds ? run->seconds : run->evaluations);
            }
            range = {std::fmin(range.first, longest), std::fmax(range.second, longest)};
        }
        if (range.second * least > most * range.first) {
            std::tie(least, most) = range;
        }
    }
    return most > 1.25 * least
               ? (bySeconds ? Tr::tr("The runs spent different budgets, from %1 to %2 seconds.")
                            : Tr::tr("The runs spent different budgets, from %1 to %2 evaluations."))
                     .arg(displayNumber(least, 2), displayNumber(most, 2))
               : QString();
}

} // namespace

BatchView::BatchView(QWidget* parent)
    : QTabWidget(parent),
      summary_(new NumberTable(this)),
      plot_(new PlotView("batch-plot", this)),
      tests_(new NumberTable(this)),
      compare_(new QComboBox(this)),
      curve_(new QLineEdit(this)),
      summaryNote_(plainLabel(this, "summaryNote")),
      plotNote_(plainLabel(this, "plotNote")),
      testsNote_(plainLabel(this, "testsNote")),
      emptyReason_(Tr::tr("Add instances and algorithms, and press Run. Or open a result file.")) {
    setObjectName("batchTabs");
    summary_->setObjectName("batchSummary");
    tests_->setObjectName("tests");
    for (const QString key : {"figure", "instance", "axis", "measure", "against", "shade", "across", "up",
                              "ranking", "size", "effort"}) {
        QComboBox* box = choices_[key] = new QComboBox(this);
        box->setObjectName(key);
        box->setMaximumWidth(36 * fontMetrics().averageCharWidth());
        plot_->addControl(box);
        connect(box, &QComboBox::currentIndexChanged, this, &BatchView::refresh);
    }
    curve_->setObjectName("curve");
    curve_->setAccessibleName(Tr::tr("Reference curve"));
    curve_->setPlaceholderText(Tr::tr("A curve, such as e*n*ln(n)"));
    curve_->setToolTip(plainToolTip(Tr::tr("A formula in the parameters of the instance, to draw beside the "
                                           "points. Put semicolons between several.")));
    plot_->addControl(curve_, 4);
    connect(curve_, &QLineEdit::textChanged, this, &BatchView::refresh);
    compare_->setObjectName("compare");
    compare_->setToolTip(comparisonParameter().help);
    for (const Choice& choice : comparisonParameter().choices) {
        compare_->addItem(choice.label, choice.id);
    }
    auto* testsBody = new QWidget(this);
    auto* testsLayout = new QVBoxLayout(testsBody);
    testsLayout->setContentsMargins(0, 0, 0, 0);
    testsLayout->addWidget(compare_, 0, Qt::AlignLeft);
    testsLayout->addWidget(tests_);

    addPage(Tr::tr("Summary"), summary_, summaryNote_);
    addPage(Tr::tr("Plots"), plot_, plotNote_);
    addPage(Tr::tr("Tests"), testsBody, testsNote_);
    connect(compare_, &QComboBox::currentIndexChanged, this, &BatchView::refresh);
    connect(this, &QTabWidget::currentChanged, this, &BatchView::refresh);
    showResults(nullptr);
}

void BatchView::addPage(const QString& title, QWidget* body, QLabel* note) {
    auto* page = new QWidget(this);
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(6, 4, 6, 4);
    layout->addWidget(body, 1);
    layout->addWidget(note);
    addTab(page, title);
}

QString BatchView::comparedMeasure() const {
    return compare_->currentData().toString();
}

void BatchView::beginAtPlots(const QString& name) {
    plot_->setObjectName(name);
    compare_->setCurrentIndex(compare_->findData("evaluations"));
    setCurrentIndex(PlotsTab);
}

void BatchView::offerRuns() {
    auto* open = new QPushButton(Tr::tr("&Watch These Runs"), this);
    open->setObjectName("openRuns");
    open->setToolTip(plainToolTip(
        Tr::tr("Repeats the runs of the selected row from their seeds, with their levels, solutions "
               "and settings. A double-click on a row does the same.")));
    open->setEnabled(false);
    qobject_cast<QVBoxLayout*>(widget(SummaryTab)->layout())->insertWidget(1, open, 0, Qt::AlignLeft);
    const auto request = [this] {
        if (!summary_->currentIndex().isValid()) {
            summary_->selectRow(0);
        }
        if (const std::vector<double> row = summary_->currentRow(); !row.empty()) {
            emit runsRequested(static_cast<int>(row[0]), static_cast<int>(row[1]));
        }
    };
    const auto follow = [this, open] { open->setEnabled(summary_->model()->rowCount() > 0); };
    connect(open, &QPushButton::clicked, this, request);
    connect(summary_, &QTableView::doubleClicked, this, request);

    connect(summary_->model(), &QAbstractItemModel::modelReset, this, follow);
}

void BatchView::showResults(std::shared_ptr<const BatchResults> results, Items styles) {
    styles_ = std::move(styles);
    results_ = std::move(results);
    offerChoices();
    refresh();
}

void BatchView::offerChoices() {
    const Parameters earlier =
        std::exchange(parameters_, results_ ? batchFigureParameters(*results_) : Parameters());
    if (const QString clearest = results_ ? clearestFigure(*results_) : QString(); !clearest.isEmpty()) {
        parameters_.front().initial = clearest;
    }
    for (const Parameter& parameter : parameters_) {
        if (!choices_.contains(parameter.key)) {
            continue;
        }
        const auto before = std::ranges::find(earlier, parameter.key, &Parameter::key);
        if (before != earlier.end() && before->initial == parameter.initial &&
            !choices_.at(parameter.key)->property(wantedItem).isValid() &&
            std::ranges::equal(before->choices, parameter.choices, {}, &Choice::label, &Choice::label)) {
            continue;
        }
        QComboBox& box = *choices_.at(parameter.key);
        const QSignalBlocker quiet(box);
        const QVariant wanted = box.property(wantedItem).isValid() || parameter.key == u"axis" ||
                                        (before != earlier.end() && box.currentData() == before->initial &&
                                         parameter.key == u"figure")
                                    ? box.property(wantedItem)
                                    : box.currentData();
        box.setProperty(wantedItem, {});
        box.clear();
        box.setAccessibleName(parameter.label);
        for (const Choice& choice : parameter.choices) {
            box.addItem(choice.label, choice.id);
        }
        box.setCurrentIndex(box.findData(box.findData(wanted) >= 0 ? wanted : parameter.initial));
    }
}

/// Shows the lists that apply, and returns their values.
SettingTexts BatchView::visibleChoices() {
    SettingTexts chosen;
    for (const Parameter& parameter : parameters_) {
        if (parameter.appliesTo(chosen)) {
            chosen[parameter.key] = choices_.contains(parameter.key)
                                        ? choices_.at(parameter.key)->currentData().toString()
                                        : curve_->text();
        }
    }
    for (const auto& [key, box] : choices_) {
        box->setVisible(chosen.contains(key));
    }
    curve_->setVisible(chosen.contains("curve"));
    return chosen;
}

void BatchView::refresh() {
    const SettingTexts chosen = visibleChoices();
    testsNote_->setText(
        Tr::tr("Mann–Whitney tests on each instance and Wilcoxon tests across them, at the 5% level with "
               "Holm's correction. They need two algorithms or values, and across instances at least six. "
               "More than ten are each tested against the best.") +
        (results_ && currentIndex() == TestsTab ? u' ' + noteOnTests(*results_, comparedMeasure())
                                                : QString()));
    if (!results_) {
        job_.cancel();
        summary_->setTable({});
        tests_->setTable({});
        plot_->setContent({.emptyReason = emptyReason_});
        summaryNote_->setText(emptyReason_);
        plotNote_->clear();
        return;
    }
    summaryNote_->setText(
        Tr::tr("Click a heading to sort, and hover over it for its meaning. Success is reaching the goal: "
               "the reference value, the known optimum, or else the best of all runs."));
    job_.start(
        [this, results = results_, styles = styles_, tab = currentIndex(), chosen,
         measure = comparedMeasure()](const std::stop_token&, const BackgroundJob::Deliver& deliver) {
            if (tab == PlotsTab) {
                deliver([this, drawn = batchFigure(*results, chosen, styles)] {
                    plot_->setContent(drawn.figure, {.writeCsv = [table = drawn.table](QIODevice& device) {
                                          writeCsv(device, table);
                                      }});
                    QPalette colours;
                    if (!drawn.fault.isEmpty()) {
                        colours.setColor(QPalette::WindowText, errorColour(palette()));
                    }
                    plotNote_->setPalette(colours);
                    plotNote_->setText(drawn.fault.isEmpty() ? drawn.note : drawn.fault);
                });
            } else {
                deliver([this, tab,
                         table = tab == SummaryTab ? summaryTable(*results)
                                                   : testsForReading(*results, measure)] {
                    (tab == SummaryTab ? summary_ : tests_)->setTable(table);
                });
            }
        },
        [this](const std::exception& exception) { summaryNote_->setText(messageOf(exception)); });
}

} // namespace evoscope
