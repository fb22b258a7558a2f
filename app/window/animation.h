#pragma once // internal

#include "app/window/long_export.h"
#include "app/window/offscreen_views.h"
#include "widgets/plot/figure_export.h"
#include "widgets/plot/frame_sink.h"

namespace evoscope {

/// Writes some views over time, as a GIF or as numbered PNG images.
class Animation final : public LongExport {
public:
    /// The name that stands for all of Watch's panes.
    static constexpr QLatin1StringView wholeWatch{"watch"};

    /// `from`, `to`, `frames`, `seconds` and `pixels`.
    static Parameters parameters();

    /// `view` is a name as for OffscreenViews, or wholeWatch. Of the style it takes the font and whether
    /// there is a title. Throws InputError.
    Animation(const Workbench& work, const QString& view, const SettingTexts& given, ExportStyle style,
              const QString& path);

    OffscreenViews& views() { return views_; }

private:
    void turnToNext();
    void addFrame();
    QImage render() const;

    OffscreenViews views_;
    ExportStyle style_;
    std::vector<std::int64_t> iterations_;
    std::size_t next_ = 0;
    std::unique_ptr<FrameSink> sink_;
    BackgroundJob writing_;
};

} // namespace evoscope
