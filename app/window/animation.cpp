#include "app/window/animation.h"

#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "widgets/workspaces/pane_layouts.h"

#include <QPainter>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace evoscope {

namespace {

/// Invalid unless the text is such as 960x540.
QSize pixelsIn(const QString& text) {
    const QRegularExpressionMatch match =
        QRegularExpression(QStringLiteral(R"(^(\d{3,4}) ?[xX×х] ?(\d{3,4})$)")).match(text);
    const QSize size(match.captured(1).toInt(), match.captured(2).toInt());
    return std::min(size.width(), size.height()) >= 160 && std::max(size.width(), size.height()) <= 4096
               ? size
               : QSize();
}

QStringList animatedViews(const Workbench& work, const QString& view) {
    const auto focused = std::ranges::find(work.trials, work.focusId, &Trial::id);
    if (focused == work.trials.end() || focused->snapshot->frames.size() < 2) {
        throw InputError(Tr::tr("An animation needs an experiment that has run for some iterations."));
    }
    if (view != Animation::wholeWatch) {
        return {view};
    }
    QStringList panes = work.view["panes"]["shown"].toVariant().toStringList();
    const std::vector<PageEntry> entries = pageList();
    panes.removeIf([&entries](const QString& name) {
        const auto entry = std::ranges::find(entries, name, &PageEntry::name);
        return entry == entries.end() || entry->figures.isEmpty();
    });
    const Experiment ran{focused->experiment.instance, focused->experiment.algorithm, settingsUsed(*focused)};
    return panes.isEmpty() ? paneLayoutFor(ran, focused->snapshot->frames.size(), {}).views : panes;
}

/// Of those that were recorded. Most happens at the start, so the steps between them grow evenly.
std::vector<std::int64_t> iterationsToShow(const Frames& frames, const Settings& settings) {
    std::vector<std::int64_t> recorded;
    for (const auto& frame : frames) {
        if (const auto at = static_cast<double>(frame->iteration);
            at >= settings.real("from") && at <= settings.number("to").value_or(infinity)) {
            recorded.push_back(frame->iteration);
        }
    }
    if (recorded.size() < 2) {
        throw ParameterError(
            "from",
            Tr::tr("from, to: this range has fewer than two recorded iterations. The experiment ends at %1.")
                .arg(displayNumber(static_cast<double>(frames.back()->iteration))));
    }
    const std::size_t count = std::min<std::size_t>(recorded.size(), settings.integer("frames"));
    std::vector<std::int64_t> chosen;
    for (std::size_t index = 0; index < count; ++index) {
        chosen.push_back(
            recorded[index + ((recorded.size() - count) * index * index / ((count - 1) * (count - 1)))]);
    }
    return chosen;
}

/// The last frame rests for a while, so that the end is seen before the loop begins again.
std::vector<int> centisecondsOf(int frames, double seconds) {
    constexpr int shortest = 2; // browsers slow down anything shorter
    const double rest = std::min(1.5, 0.15 * seconds);
    const auto startOf = [&](int frame) { return qRound(100 * (seconds - rest) * frame / frames); };
    std::vector<int> delays;
    for (int frame = 0; frame < frames; ++frame) {
        delays.push_back(std::max(shortest, startOf(frame + 1) - startOf(frame)));
    }
    delays.back() += qRound(100 * rest);
    return delays;
}

/// As in Watch: the first pane is large, two more stand on the right, and a fourth under the first.
QRect placeOfPane(int index, int count, QSize room) {
    const int split = count > 1 ? room.width() * 56 / 100 : room.width();
    const bool isRight = index == 1 || index == 2;
    const int height = room.height() / (count > (isRight ? 2 : 3) ? 2 : 1);
    return {isRight ? split : 0, index >= 2 ? height : 0, isRight ? room.width() - split : split, height};
}

} // namespace

Parameters Animation::parameters() {
    return {{.key = "from",
             .label = Tr::tr("From iteration"),
             .help = Tr::tr("Where an animation begins."),
             .initial = "0",
             .minimum = 0,
             .maximum = 1e15},
            {.key = "to",
             .label = Tr::tr("To iteration"),
             .help = Tr::tr("Where an animation ends; at the last iteration if left out."),
             .minimum = 1,
             .maximum = 1e15},
            {.key = "frames",
             .label = Tr::tr("Frames, at most"),
             .help = Tr::tr(
                 "The most images that an animation has. With a PNG file, it asks for numbered images."),
             .initial = "100",
             .minimum = 2,
             .maximum = 5000},
            {.key = "seconds",
             .label = Tr::tr("Length, s"),
             .help = Tr::tr("How long one loop of a GIF takes."),
             .type = Parameter::Type::Real,
             .initial = "8",
             .minimum = 0.5,
             .maximum = 600},
            {.key = "pixels",
             .label = Tr::tr("Size, pixels"),
             .help = Tr::tr("The width and height of an animation."),
             .type = Parameter::Type::Text,
             .initial = "960x540",
             .rule = [](const QString& text) {
                 return pixelsIn(text).isValid()
                            ? QString()
                            : Tr::tr("a width and a height from 160 to 4096, such as 960x540");
             }}};
}

Animation::Animation(const Workbench& work, const QString& view, const SettingTexts& given, ExportStyle style,
                     const QString& path)
    : views_(work, animatedViews(work, view)), style_(std::move(style)) {
    const Settings settings(parameters(), given);
    const Results results = views_.results();
    if (results.trials.empty()) {
        throw InputError(results.emptyReason);
    }
    requireWritable(path);
    style_.size = pixelsIn(settings.text("pixels"));
    iterations_ = iterationsToShow(results.focus().snapshot->frames, settings);
    sink_ = std::make_unique<FrameSink>(
        path, centisecondsOf(static_cast<int>(iterations_.size()), settings.real("seconds")));
    writing_.start(
        [this](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            deliver(
                [this, written = sink_->write(stop)] { emit finished(Tr::tr("Saved %1.").arg(written)); });
        },
        [this](const std::exception& exception) { emit failed(messageOf(exception)); });
    turnToNext();
}

void Animation::turnToNext() {
    views_.moveCursor(static_cast<double>(iterations_[next_]));
    views_.whenSettled([this] { addFrame(); });
}

void Animation::addFrame() {
    if (sink_->isFull()) {
        views_.whenSettled([this] { addFrame(); });
        return;
    }
    sink_->add(render());
    if (++next_ < iterations_.size()) {
        turnToNext();
    }
    emit progressed(static_cast<int>(next_), static_cast<int>(iterations_.size()));
}

QImage Animation::render() const {
    // It is laid out for a height of 540 pixels, so a larger one is sharper and has the same look.
    const double scale = std::max(0.6, style_.size.height() / 540.0);
    const QSize whole = style_.size / scale;
    QImage image(style_.size, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(scale, scale);
    const int footer = (3 * style_.fontPixels / 2) + 6;
    ExportStyle ofPane = style_;
    ofPane.withTitle = style_.withTitle && views_.count() == 1;
    ofPane.fontPixels = views_.count() > 1 ? 4 * style_.fontPixels / 5 : style_.fontPixels;
    for (int index = 0; index < views_.count(); ++index) {
        const QRect place = placeOfPane(index, views_.count(), whole.shrunkBy({0, 0, 0, footer}));
        ViewedFigure viewed = views_.viewed(index);
        viewed.veilsFuture = true;
        ofPane.size = place.size();
        painter.save();
        painter.translate(place.topLeft());
        paintExport(painter, viewed, ofPane);
        painter.restore();
    }
    const PlotTheme theme = style_.theme();
    const double done = static_cast<double>(next_) / static_cast<double>(iterations_.size() - 1);
    painter.fillRect(QRectF(0, whole.height() - 4, done * whole.width(), 5), theme.colour(0));
    painter.setFont(theme.font());
    painter.setPen(theme.text());
    painter.drawText(QRect(10, whole.height() - footer, whole.width(), footer - 4), Qt::AlignVCenter,
                     views_.results().about().algorithm->iterationName + u' ' +
                         displayNumber(static_cast<double>(iterations_[next_])));
    return image;
}

} // namespace evoscope
