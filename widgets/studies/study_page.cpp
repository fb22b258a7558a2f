#include "widgets/studies/study_page.h"

#include "core/base/tr.h"
#include "core/experiment/studies/sweep.h"
#include "widgets/common/labels.h"
#include "widgets/common/view_state.h"
#include "widgets/forms/parameter_form.h"

#include <QHideEvent>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QVBoxLayout>

namespace evoscope {
namespace {

QScrollArea* scrolling(QWidget* content) {
    auto* scroll = new QScrollArea;
    scroll->setWidget(content);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return scroll;
}

/// The sentences, and then the figures in two columns.
QString findingsHtml(const Findings& findings) {
    QStringList sentences =
        QStringList{findings.obstacle} + findings.sentences + QStringList{findings.caveat};
    sentences.removeAll(QString());
    QString html;
    for (const QString& sentence : sentences) {
        html += "<p style='margin: 0 0 4px'>" + sentence.toHtmlEscaped().replace(u'\n', "<br>") + "</p>";
    }
    const std::size_t rows =
        findings.figures.size() > 4 ? (findings.figures.size() + 1) / 2 : findings.figures.size();
    html += "<table>";
    for (std::size_t row = 0; row < rows; ++row) {
        html += "<tr>";
        for (std::size_t index = row; index < findings.figures.size(); index += rows) {
            const Quantity& figure = findings.figures[index];
            html +=
                QStringLiteral("<td>%1</td><td style='padding: 0 18px 0 8px' align='right'><b>%2</b></td>")
                    .arg(figure.label.toHtmlEscaped(),
                         figure.isShare ? figure.display() : displayNumber(figure.value, 5));
        }
        html += "</tr>";
    }
    return html + "</table>";
}

} // namespace

StudyPage::StudyPage(StudyView view, QWidget* parent)
    : ResultPage(view.page, findStudy(view.study).question, parent),
      view_(std::move(view)),
      study_(findStudy(view_.study)),
      form_(new ParameterForm(this)),
      button_(new QPushButton(study_.action, this)),
      findings_(plainLabel(this, "findings")) {
    button_->setObjectName("study");
    findings_->setTextFormat(Qt::RichText);
    findings_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    findings_->setAlignment(Qt::AlignTop);
    setBody(buildBody());
    showNothing();
    connect(form_, &ParameterForm::edited, this, &StudyPage::onEdited);
    connect(button_, &QPushButton::clicked, this, &StudyPage::act);
    const FigureCanvas& canvas = plots_.front()->canvas();
    connect(&canvas, &FigureCanvas::clicked, this, [this, &canvas](QPointF place) {
        if (view_.experimentAt && shown_) {
            const bool logarithmic = canvas.viewpoint().logX && canvas.figure().x.allowsLog;
            emit studyRequested(
                {.design = [at = view_.experimentAt, own = *shown_, place, logarithmic](const Experiment&) {
                    return std::vector{at({own.findings, own.request, own.results}, place.x(), logarithmic)};
                }});
        }
    });
}

QWidget* StudyPage::buildBody() {
    auto* plots = new QSplitter;
    plots->setHandleWidth(12);
    for (const auto& plot : view_.plots) {
        plots->addWidget(plots_.emplace_back(new PlotView(plot.first)));
    }
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(0, 0, 8, 0);
    column->setSpacing(3);
    column->addWidget(button_);
    column->addWidget(form_);
    column->addStretch();
    auto* below = new QWidget;
    auto* row = new QHBoxLayout(below);
    row->setContentsMargins(0, 2, 0, 0);
    QScrollArea* controls = scrolling(side);
    row->addWidget(controls, 2);
    row->addWidget(scrolling(findings_), 3);
    controls->setMinimumWidth(40 * fontMetrics().averageCharWidth());

    auto* body = new QSplitter(Qt::Vertical, this);
    body->setObjectName(objectName() + "Rows");
    body->addWidget(plots);
    body->addWidget(below);
    body->setSizes({6600, 3400});
    below->setHidden(study_.action.isEmpty());
    return body;
}

StudyRequest StudyPage::request() const {
    return {
        .base = draft_, .given = form_->values(), .trials = results_.trials, .focus = results_.focusIndex};
}

void StudyPage::showDraft(const Experiment& draft) {
    draft_ = draft;
    const Parameters parameters = study_.parameters(draft);
    QStringList offered;
    for (const Parameter& parameter : parameters) {
        offered << parameter.key;
        std::ranges::transform(parameter.choices, std::back_inserter(offered), &Choice::label);
    }
    if (std::exchange(offered_, offered) != offered) {
        form_->setParameters(parameters, form_->values());
    }
    onEdited();
}

void StudyPage::showResults(const Results& results) {
    results_ = results;
    conclude();
}

void StudyPage::demonstrate(const SettingTexts& view) {
    form_->setParameters(study_.parameters(draft_), view);
    onEdited();
    if (study_.store) {
        analyse();
    }
}

void StudyPage::setViewState(const QJsonObject& state) {
    stored_ = state;
    if (study_.store && draft_.instance.instance) {
        subject_.clear();
        onEdited();
    }
}

void StudyPage::hideEvent(QHideEvent* event) {
    ResultPage::hideEvent(event);
    if (!event->spontaneous() && !study_.store && (!analysis_ || !analysis_->isComplete)) {
        analysing_.cancel();
        subject_.clear();
    }
}

void StudyPage::onEdited() {
    ++edition_;
    button_->setEnabled(study_.store && form_->isValid());
    if (const QString subject = study_.subject(request()); std::exchange(subject_, subject) == subject) {
        conclude();
    } else if (!study_.store) {
        analyse();
    } else if (const std::optional<Findings> kept =
                   study_.restore(stored_.value(viewKeyOf(draft_.instance)).toObject())) {
        analysing_.cancel();
        takeAnalysis(*kept);
    } else {
        analysing_.cancel();
        showNothing();
    }
}

void StudyPage::analyse() {
    analysis_.reset();
    concluding_.cancel();
    findings_->setText(Tr::tr("Computing…"));
    analysing_.start(
        [this, own = request()](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) mutable {
            own.task = {stop};
            own.onProgress = [&](const Findings& part) { deliver([this, part] { takeAnalysis(part); }); };
            own.onProgress(study_.analyse(own));
        },
        [this](const std::exception& exception) {
            subject_.clear();
            showNothing(messageOf(exception) + "\n\n" +
                        Tr::tr("The answer depends on the settings on the left. A smaller instance can often "
                               "be answered."));
        });
}

void StudyPage::takeAnalysis(const Findings& analysis) {
    if (study_.store && analysis.isComplete) {
        stored_[viewKeyOf(draft_.instance)] = study_.store(analysis);
    }
    ++edition_;
    analysis_ = analysis;
    conclude();
}

void StudyPage::conclude() {
    isStale_ = concluding_.isBusy();
    if (!analysis_ || isStale_) {
        return;
    }
    concluding_.start(
        [this, own = Conclusion{*analysis_, request(), results_},
         edition = edition_](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) mutable {
            own.request.base = withEnoughRuns(own.request.base);
            own.request.task = {stop};
            study_.conclude(own.request, own.findings);
            deliver([this, own, edition] {
                showConclusion(own);
                if (edition == edition_) {
                    analysis_ = own.findings;
                    button_->setEnabled(study_.store ? form_->isValid() : !own.findings.tests.empty());
                }
                if (isStale_) {
                    conclude();
                }
            });
        },
        [this](const std::exception& exception) {
            findings_->setText(plainToolTip(messageOf(exception)));
            if (isStale_) {
                conclude();
            }
        });
}

void StudyPage::showConclusion(const Conclusion& conclusion) {
    shown_ = conclusion;
    const Findings& findings = conclusion.findings;
    const StudyView::Drawing drawing = view_.draw({findings, conclusion.request, conclusion.results});
    for (std::size_t index = 0; index < plots_.size(); ++index) {
        const StudyView::Plot plot = drawing.plots.empty()
                                         ? StudyView::Plot{{.emptyReason = view_.plots[index].second}}
                                         : drawing.plots[index];
        const Findings::File file =
            findings.files.contains(plot.file) ? findings.files.at(plot.file) : Findings::File();
        plots_[index]->setContent(plot.figure, {file.write, file.remark});
        plots_[index]->canvas().setMarker(plot.marker);
    }
    for (const auto& [key, text] : findings.assumed) {
        form_->setPlaceholder(key, text);
    }
    findings_->setText(findingsHtml(findings));
    setNote(drawing.note.isEmpty() ? findings.explanation : drawing.note);
}

void StudyPage::showNothing(const QString& fault) {
    concluding_.cancel();
    analysis_.reset();
    shown_.reset();
    for (std::size_t index = 0; index < plots_.size(); ++index) {
        plots_[index]->setContent({.emptyReason = fault.isEmpty() ? view_.plots[index].second : fault});
    }
    findings_->clear();
    setNote({});
}

void StudyPage::act() {
    if (study_.store) {
        analyse();
        return;
    }
    const auto design = [study = &study_, own = certain(shown_)](const Experiment& draft) {
        Findings findings = own.findings;
        // An instance that was typed a moment ago is loaded only now.
        if (!onSameInstance(draft.instance, own.request.base.instance)) {
            const StudyRequest anew{withEnoughRuns(draft), own.request.given};
            findings = study->analyse(anew);
            study->conclude(anew, findings);
        }
        if (findings.tests.empty()) {
            throw InputError(findings.obstacle);
        }
        std::vector<Experiment> experiments;
        std::ranges::transform(findings.tests, std::back_inserter(experiments), &Findings::Test::experiment);
        return experiments;
    };
    emit studyRequested({.design = design, .fillsForms = view_.fillsForms});
}

} // namespace evoscope
