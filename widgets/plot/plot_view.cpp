#include "widgets/plot/plot_view.h"

#include "core/base/tr.h"
#include "widgets/plot/names_dialog.h"

#include <QComboBox>
#include <QContextMenuEvent>
#include <QGridLayout>
#include <QHBoxLayout>
#include <QJsonArray>
#include <QMenu>
#include <QToolButton>

namespace evoscope {
namespace {

QWidget* newToolRow(QWidget* parent) {
    auto* row = new QWidget(parent);
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(3);
    return row;
}

} // namespace

void addExportActions(QMenu& menu, const std::function<void(ExportFormat)>& request) {
    const auto add = [&](const char* name, const QString& text, ExportFormat format) {
        menu.addAction(text, &menu, [request, format] { request(format); })->setObjectName(name);
    };
    add("exportPng", Tr::tr("&PNG Image…"), ExportFormat::Png);
    add("exportSvg", Tr::tr("&SVG Drawing…"), ExportFormat::Svg);
    add("exportPdf", Tr::tr("P&DF Document…"), ExportFormat::Pdf);
    add("exportAnimation", Tr::tr("&Animation…"), ExportFormat::Animation);
    add("exportCsv", Tr::tr("Data as &CSV…"), ExportFormat::Csv);
    menu.addSeparator();
    add("copyImage", Tr::tr("Copy &Image"), ExportFormat::Clipboard);
}

PlotView::PlotView(const QString& name, QWidget* parent)
    : QWidget(parent),
      canvas_(new FigureCanvas(this)),
      grid_(new QGridLayout(this)),
      head_(new QHBoxLayout),
      controls_(newToolRow(this)),
      tools_(newToolRow(this)),
      resetZoom_(
          addTool("resetZoom", Tr::tr("Reset zoom"), Tr::tr("Show the whole plot (double-click, or 0)"))),
      logX_(addTool("logX", Tr::tr("Log x"), Tr::tr("Logarithmic horizontal axis"))),
      logY_(addTool("logY", Tr::tr("Log y"), Tr::tr("Logarithmic vertical axis"))),
      export_(addTool("export", Tr::tr("Export"), Tr::tr("Save or copy this plot, or save its data"))),
      exportMenu_(new QMenu(this)),
      exportBand_(new QAction(Tr::tr("Data with the &Band as CSV…"), this)) {
    setObjectName(name);
    qobject_cast<QHBoxLayout*>(controls_->layout())->addStretch(1);
    controls_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setSpacing(3);
    grid_->addLayout(head_, 0, 0);
    grid_->addWidget(controls_, 0, 1);
    grid_->addWidget(tools_, 0, 2);
    grid_->addWidget(canvas_, 2, 0, 1, 3);
    grid_->setColumnStretch(1, 1);
    grid_->setRowStretch(2, 1);
    canvas_->setMinimumSize(0, 0);
    setMinimumSize(180, 110);
    addExportActions(*exportMenu_, [this](ExportFormat format) { emit exportRequested(this, format); });
    exportBand_->setObjectName("exportBandCsv");
    connect(exportBand_, &QAction::triggered, this,
            [this] { emit exportRequested(this, ExportFormat::BandCsv); });
    exportMenu_->insertAction(exportMenu_->findChild<QAction*>("exportCsv"), exportBand_);
    exportMenu_->addAction(Tr::tr("Edit &Names…"), this, [this] { editNames(*canvas_); })
        ->setObjectName("editNames");
    export_->setMenu(exportMenu_);
    for (QAction* scale : {logX_, logY_}) {
        scale->setCheckable(true);
        connect(scale, &QAction::triggered, this, &PlotView::applyScales);
    }
    connect(resetZoom_, &QAction::triggered, canvas_, &FigureCanvas::resetZoom);
    connect(canvas_, &FigureCanvas::viewpointChanged, this, &PlotView::updateTools);
    orderTabs();
    updateTools();
}

QAction* PlotView::addTool(const QString& name, const QString& text, const QString& toolTip) {
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setToolTip(toolTip);
    auto* button = new QToolButton(this);
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setPopupMode(QToolButton::InstantPopup);
    connect(action, &QAction::visibleChanged, button,
            [button, action] { button->setVisible(action->isVisible()); });
    connect(action, &QAction::toggled, button, [button](bool checked) {
        QFont font;
        font.setBold(checked);
        button->setFont(font);
    });
    tools_->layout()->addWidget(button);
    return action;
}

void PlotView::addControl(QWidget* control, int stretch) {
    if (auto* box = qobject_cast<QComboBox*>(control)) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    }
    auto* row = qobject_cast<QHBoxLayout*>(controls_->layout());
    row->insertWidget(row->count() - 1, control, stretch);
    orderTabs();
}

void PlotView::setHead(QWidget* head) {
    head_->addWidget(head);
}

bool PlotView::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest ||
        event->type() == QEvent::Show) {
        fitTools();
    }
    return QWidget::event(event);
}

void PlotView::fitTools() {
    const int besideHead = width() - head_->sizeHint().width() - (2 * grid_->spacing());
    const int spare = besideHead - tools_->sizeHint().width();
    const int row = controls_->minimumSizeHint().width() <= std::max(spare, 0) ? 0 : 1;
    if (std::exchange(rowOfControls_, row) != row) {
        grid_->removeWidget(controls_);
        grid_->addWidget(controls_, row, 1 - row, 1, 1 + (2 * row));
    }
    constexpr int linesOfSmallPlot = 22;
    controls_->setVisible(row == 0 || height() > linesOfSmallPlot * fontMetrics().height());
    tools_->setVisible(spare >= 0);
}

void PlotView::orderTabs() {
    QWidget* previous = canvas_;
    for (const QWidget* row : {controls_, tools_}) {
        for (QWidget* tool : row->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            if (tool->focusPolicy() != Qt::NoFocus) {
                setTabOrder(std::exchange(previous, tool), tool);
            }
        }
    }
}

void PlotView::setContent(Figure figure, PlotData csv) {
    const Figure& old = canvas_->figure();
    // A zoom means nothing on other data.
    const bool otherData = figure.isEmpty() || figure.subject != old.subject ||
                           figure.x.title != old.x.title || figure.y.title != old.y.title;
    data_ = std::move(csv);
    canvas_->setFigure(std::move(figure));
    if (awaited_ && !canvas_->figure().isEmpty()) {
        canvas_->setViewpoint(*awaited_);
        awaited_.reset();
    } else if (otherData && resetZoom_->isVisible()) {
        canvas_->resetZoom();
    }
    if (const Figure& now = canvas_->figure(); !now.isEmpty()) {
        const bool turnsX = !scaleChosen_ && std::exchange(prefersLog_, now.x.prefersLog) != now.x.prefersLog;
        const bool turnsY = std::exchange(prefersLogY_, now.y.prefersLog) != now.y.prefersLog;
        if (turnsX || turnsY) {
            Viewpoint viewpoint = canvas_->viewpoint();
            viewpoint.logX = turnsX ? prefersLog_ : viewpoint.logX;
            viewpoint.logY = turnsY ? prefersLogY_ : viewpoint.logY;
            canvas_->setViewpoint(viewpoint);
        }
    }
    updateTools();
}

QJsonObject PlotView::viewState() const {
    const Viewpoint viewpoint = awaited_.value_or(canvas_->viewpoint());
    const auto zoom = [](const std::optional<Interval>& range) {
        return range ? QJsonArray{range->from, range->to} : QJsonArray();
    };
    QStringList hidden = viewpoint.hiddenTags.values();
    hidden.sort();
    QJsonObject names;
    for (const auto& [name, own] : viewpoint.names) {
        names[name] = own;
    }
    return {{"log_x", viewpoint.logX},
            {"log_y", viewpoint.logY},
            {"log_chosen", scaleChosen_},
            {"log_preferred", prefersLog_},
            {"log_y_preferred", prefersLogY_},
            {"x", zoom(viewpoint.x)},
            {"y", zoom(viewpoint.y)},
            {"hidden", QJsonArray::fromStringList(hidden)},
            {"names", names}};
}

void PlotView::setViewState(const QJsonObject& state) {
    const auto zoom = [&state](const char* axis) {
        const Interval range{state[axis][0].toDouble(), state[axis][1].toDouble()};
        return range.length() > 0 && std::isfinite(range.length()) ? std::optional(range) : std::nullopt;
    };
    const QStringList hidden = state["hidden"].toVariant().toStringList();
    Viewpoint viewpoint{state["log_x"].toBool(),
                        state["log_y"].toBool(),
                        zoom("x"),
                        zoom("y"),
                        {hidden.begin(), hidden.end()}};
    for (const QString& name : state["names"].toObject().keys()) {
        viewpoint.names[name] = state["names"][name].toString();
    }
    scaleChosen_ = state["log_chosen"].toBool();
    prefersLog_ = state["log_preferred"].toBool();
    prefersLogY_ = state["log_y_preferred"].toBool();
    canvas_->setViewpoint(viewpoint);
    awaited_ =
        canvas_->figure().isEmpty() && (viewpoint.x || viewpoint.y) ? std::optional(viewpoint) : std::nullopt;
}

void PlotView::applyScales() {
    scaleChosen_ = scaleChosen_ || logX_->isChecked() != canvas_->viewpoint().logX;
    canvas_->setViewpoint({.logX = logX_->isChecked(),
                           .logY = logY_->isChecked(),
                           .hiddenTags = canvas_->viewpoint().hiddenTags,
                           .names = canvas_->viewpoint().names});
}

void PlotView::updateTools() {
    const Figure& figure = canvas_->figure();
    const Viewpoint& viewpoint = canvas_->viewpoint();
    resetZoom_->setVisible(viewpoint.x || viewpoint.y);
    logX_->setVisible(figure.x.allowsLog);
    logY_->setVisible(figure.y.allowsLog);
    logX_->setChecked(viewpoint.logX);
    logY_->setChecked(viewpoint.logY);
    exportBand_->setVisible(static_cast<bool>(data_.writeBandCsv));
    export_->setEnabled(!figure.isEmpty());
    exportMenu_->findChild<QAction*>("exportCsv")->setEnabled(static_cast<bool>(data_.writeCsv));
}

void PlotView::contextMenuEvent(QContextMenuEvent* event) {
    if (canvas_->figure().isEmpty()) {
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const LegendEntry& entry : canvas_->figure().legend) {
        if (!entry.tag.isEmpty()) {
            QAction* toggle =
                menu->addAction(QString(entry.label).replace(u'&', QStringLiteral("&&")), canvas_,
                                [this, tag = entry.tag] { canvas_->toggleSeries(tag); });
            toggle->setCheckable(true);
            toggle->setChecked(canvas_->viewpoint().shows({entry.tag}));
        }
    }
    menu->addSeparator();
    menu->addActions({logX_, logY_, resetZoom_});
    menu->addSeparator();
    menu->addActions(exportMenu_->actions());
    menu->popup(event->globalPos());
}

} // namespace evoscope
