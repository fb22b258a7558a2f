#pragma once // internal

#include "core/experiment/batch/batch_results.h"

#include <QJsonObject>

#include <optional>

namespace evoscope {

/// The runs of one algorithm on one instance, as some file has them.
struct RunGroup {
    struct Run {
        /// Those of a result file's line, without the curve.
        QJsonObject fields;
        /// Every value that was logged, in order. Only the records count.
        std::vector<CurvePoint> values;
    };

    InstanceRecord instance;
    /// Whether the file tells `instance.minimise`.
    bool knowsSense = true;
    /// An IOHprofiler function without its dimension, which is the instance's size.
    QString function;
    /// Ours has an id; that of another program is empty.
    QString algorithm;
    QString name;
    /// Those that tell it from others of that name, and a target.
    SettingTexts settings;
    std::vector<Run> runs;
};

using RunGroups = std::vector<RunGroup>;

} // namespace evoscope
