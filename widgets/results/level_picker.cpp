#include "widgets/results/level_picker.h"

#include "core/base/tr.h"
#include "widgets/common/labels.h"

#include <QRegularExpressionValidator>

namespace evoscope {
namespace {

constexpr std::size_t mostShownLevels = 9;

/// `wanted` is a threshold, or a gap in percent.
int nearestLevel(const Setup& setup, double wanted, bool isGap) {
    const std::optional<double> reference = setup.reference();
    return setup.levels.nearest(isGap && reference
                                    ? setup.levels.inShownUnits(fitnessAtGap(setup.scale, *reference, wanted))
                                    : wanted);
}

} // namespace

LevelPicker::LevelPicker(PlotView& plot) : QLineEdit(&plot) {
    setObjectName("shownLevels");
    setClearButtonEnabled(true);
    setPlaceholderText(Tr::tr("automatic"));
    setValidator(new QRegularExpressionValidator(QRegularExpression(QStringLiteral("[-\\d.,;% ]*")), this));
    setToolTip(plainToolTip(
        Tr::tr("The thresholds to plot, such as 10, 20, 25 or 5%; each picks the nearest recorded "
               "level. Leave it empty for an automatic choice, or click a level in the plot on the right.")));
    auto* label = new QLabel(Tr::tr("&Levels"), &plot);
    label->setBuddy(this);
    label->setContentsMargins(0, 0, 4, 0);
    plot.addControl(label);
    plot.addControl(this, 4);
    connect(this, &QLineEdit::textChanged, this, &LevelPicker::levelsEdited);
    connect(this, &QLineEdit::editingFinished, this, [this] {
        if (!text().isEmpty() && setup_) {
            setText(textOf(levels()));
        }
    });
}

void LevelPicker::offer(const std::shared_ptr<const Setup>& setup, std::vector<int> suggested) {
    if (setup && setup_ && setup->instance.source != setup_->instance.source) {
        const QSignalBlocker quiet(this);
        clear();
    }
    setup_ = setup;
    suggested_ = std::move(suggested);
    setPlaceholderText(setup ? textOf(suggested_) : Tr::tr("automatic"));
}

void LevelPicker::reset(const QString& text) {
    setup_ = nullptr;
    setText(text);
}

std::vector<int> LevelPicker::levels() const {
    std::vector<int> levels;
    for (const QString& item : text().split(QRegularExpression(QStringLiteral("[,; ]")))) {
        const bool isGap = item.endsWith(u'%');
        if (const std::optional<double> value = parseNumber(isGap ? item.chopped(1) : item);
            value && setup_ && levels.size() < mostShownLevels) {
            levels.push_back(nearestLevel(*setup_, *value, isGap));
        }
    }
    std::ranges::sort(levels);
    levels.erase(std::ranges::unique(levels).begin(), levels.end());
    return levels.empty() ? suggested_ : levels;
}

void LevelPicker::toggle(int level) {
    if (!setup_) {
        return;
    }
    std::vector<int> shown = levels();
    if (std::erase(shown, level) == 0 && level >= 1 && level <= setup_->levels.count()) {
        shown.insert(std::ranges::lower_bound(shown, level), level);
    }
    setText(textOf(shown));
}

QString LevelPicker::textOf(const std::vector<int>& levels) const {
    QStringList items;
    for (const int level : levels) {
        items << QString::number(setup_->levels.threshold(level), 'g', setup_->scale.integral ? 15 : 5);
    }
    return items.join(QStringLiteral(", "));
}

} // namespace evoscope
