#include "app/window/lesson_report.h"

#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/lessons/lesson_reader.h"
#include "widgets/lessons/lesson_text.h"
#include "widgets/plot/figure_export.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextCursor>

namespace evoscope {

namespace {

/// In the pixels of a screen, as a document counts them.
constexpr int reportWidth = 600;
/// Stands for a picture until the text is laid out.
constexpr QChar pictureMark{0xE000};

/// Two in a row.
QImage pictureOfFigures(const std::vector<ViewedFigure>& figures) {
    constexpr int sharpness = 3;
    const auto count = static_cast<int>(figures.size());
    const ExportStyle style{.size = {reportWidth / std::min(count, 2), 250}, .fontPixels = 10};
    QImage image(sharpness * QSize(reportWidth, style.size.height() * ((count + 1) / 2)),
                 QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    for (int index = 0; index < count; ++index) {
        const auto [row, column] = std::div(index, 2);
        painter.setTransform(QTransform::fromScale(sharpness, sharpness)
                                 .translate(column * style.size.width(), row * style.size.height()));
        paintExport(painter, figures[index], style);
    }
    return image;
}

/// Begins a page before each step that would not fit on the present one, so that its figures stay with it.
void keepStepsWhole(QTextDocument& document) {
    constexpr double pageHeight = 900; // A4 between its margins, less what print may add to the text's height
    document.setTextWidth(reportWidth + 20);
    std::vector<QTextBlock> headings;
    std::vector<double> tops;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() == 2) {
            headings.push_back(block);
            tops.push_back(document.documentLayout()->blockBoundingRect(block).top());
        }
    }
    tops.push_back(document.size().height());
    double pageTop = 0;
    for (std::size_t step = 1; step < headings.size(); ++step) {
        if (tops[step + 1] - pageTop > pageHeight) {
            pageTop = tops[step];
            QTextBlockFormat onNewPage;
            onNewPage.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(headings[step]).mergeBlockFormat(onNewPage);
        }
    }
}

} // namespace

LessonReport::LessonReport(LessonSheet sheet, QString path)
    : sheet_(std::move(sheet)), path_(std::move(path)), runs_(sheet_.material, [this] { goOn(); }) {
    requireWritable(path_);
    QMetaObject::invokeMethod(this, [this] { goOn(); }, Qt::QueuedConnection);
}

void LessonReport::goOn() {
    const std::vector<LessonStep>& steps = sheet_.lesson.steps;
    while (pictures_.size() < steps.size() && steps[pictures_.size()].work.isEmpty()) {
        pictures_.emplace_back();
    }
    emit progressed(static_cast<int>(pictures_.size()), static_cast<int>(steps.size()));
    try {
        if (pictures_.size() == steps.size()) {
            write();
            emit finished(Tr::tr("Saved %1.").arg(path_));
            return;
        }
        const LessonStep& step = steps[pictures_.size()];
        runs_.want({step.before.value_or(step.work), step.work});
        const StepRuns::Outcome* first = runs_.find(step.before.value_or(step.work));
        const StepRuns::Outcome* second = runs_.find(step.work);
        if (first == nullptr || second == nullptr) {
            return;
        }
        if (first->trials.empty() || second->trials.empty()) {
            throw Error(first->trials.empty() ? first->fault : second->fault);
        }
        before_ = step.before ? std::make_unique<StepViews>(step, first->trials) : nullptr;
        after_ = std::make_unique<StepViews>(step, second->trials);
        (before_ ? before_ : after_)->views().whenSettled([this] {
            after_->views().whenSettled([this] { takeFigures(); });
        });
    } catch (const Error& error) {
        emit failed(error.message());
    }
}

void LessonReport::takeFigures() {
    std::vector<ViewedFigure> figures;
    for (int index = 0; index < after_->views().count(); ++index) {
        if (before_) {
            figures.push_back(before_->viewed(index, after_.get()));
            figures.back().figure.title = before_->caption(after_.get(), true);
        }
        figures.push_back(after_->viewed(index, before_.get()));
        figures.back().figure.title = before_ ? after_->caption(before_.get(), false) : QString();
    }
    pictures_.push_back(pictureOfFigures(figures));
    QMetaObject::invokeMethod(this, [this] { goOn(); }, Qt::QueuedConnection);
}

void LessonReport::write() const {
    const Lesson& lesson = sheet_.lesson;
    QString text = "# " + markdownOf(lesson.title) + "\n\n" + markdownOf(sheet_.answers["name"].toString()) +
                   "\n\n" + lesson.question + "\n\n";
    for (std::size_t index = 0; index < lesson.steps.size(); ++index) {
        const LessonStep& step = lesson.steps[index];
        text += QStringLiteral("## %1\\. ").arg(index + 1) + markdownOf(step.title) + "\n\n" +
                markdownToAsk(step);
        if (const QString answer = sheet_.answerTo(index); !answer.isEmpty()) {
            text +=
                "**" + Tr::tr("Answer: %1").arg(QString()).trimmed() + "** " + markdownOf(answer) + "\n\n";
        }
        text += step.outcome + "\n\n" + pictureMark + QString::number(index) + "\n\n";
    }
    LessonText document;
    QFont font = document.defaultFont();
    font.setPointSize(10);
    document.setDefaultFont(font);
    document.setLessonMarkdown(text);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (const std::size_t index = block.text().mid(1).toUInt();
            block.text().startsWith(pictureMark) && index < pictures_.size()) {
            QTextCursor cursor(block);
            cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
            cursor.removeSelectedText();
            QTextImageFormat picture;
            picture.setName(QStringLiteral("step:%1").arg(index));
            picture.setWidth(reportWidth);
            document.addResource(QTextDocument::ImageResource, picture.name(), pictures_[index]);
            if (!pictures_[index].isNull()) {
                cursor.insertImage(picture);
            }
        }
    }
    keepStepsWhole(document);
    saveFile(path_, [&](QIODevice& device) {
        QPdfWriter pdf(&device);
        pdf.setTitle(lesson.title);
        pdf.setCreator(QStringLiteral("Evoscope"));
        pdf.setPageSize(QPageSize(QPageSize::A4));
        pdf.setPageMargins({0, 0, 0, 0});
        pdf.setResolution(300);
        document.print(&pdf);
    });
}

} // namespace evoscope
