#include "widgets/results/level_picker.h"

#include "core/base/tr.h"
#include "widgets/common/labels.h"
#include "widgets/common/view_state.h"

#include <QLabel>
#include <QRegularExpressionValidator>

namespace evoscope {
namespace {

constexpr std::size_t mostShownLevels = 9;

QString listOfThresholds(const std::vector<double>& thresholds, int digits) {
    QStringList items;
    std::ranges::for_each(thresholds, [&](double own) {
        items << (own == std::trunc(own) ? plainNumber(own) : QString::number(own, 'g', digits));
    });
    return items.join(u", ");
}

} // namespace

LevelPicker::LevelPicker(PlotView& plot) : QLineEdit(&plot) {
    setObjectName("shownLevels");
    setClearButtonEnabled(true);
    setMinimumWidth(fontMetrics().horizontalAdvance("00, 00, 00, 00") + 30);
    setPlaceholderText(Tr::tr("automatic"));
    setValidator(new QRegularExpressionValidator(QRegularExpression(QStringLiteral("[-+\\de.,;% ]*")), this));
    setToolTip(
        plainToolTip(Tr::tr("Any thresholds to plot, such as 10, 20, 25 or the gap 5%. Leave it empty for an "
                            "automatic choice, or click a level in the plot of all levels.")));
    auto* label = new QLabel(Tr::tr("Sh&ow"), &plot);
    label->setBuddy(this);
    label->setContentsMargins(0, 0, 4, 0);
    plot.addControl(label);
    plot.addControl(this, 4);

    connect(this, &QLineEdit::textChanged, this, [this](const QString& text) {
        if (!key_.isEmpty()) {
            typed_.insert(key_, text.isEmpty() ? QJsonValue::Undefined : QJsonValue(text));
        }
        emit levelsEdited();
    });
}

void LevelPicker::offer(const std::shared_ptr<const Protocol>& about, std::vector<double> suggested) {
    if (const QString key = about ? viewKeyOf(about->instance) : key_; key != key_) {
        const QSignalBlocker quiet(this);
        if (key_.isEmpty() && !text().isEmpty()) {
            typed_[key] = text();
        }
        key_ = key;
        setText(typed_.value(key).toString());
    }
    about_ = about;
    suggested_ = std::move(suggested);
    setPlaceholderText(about ? listOfThresholds(suggested_, 10) : Tr::tr("automatic"));
}

void LevelPicker::reset(const QString& text) {
    about_ = nullptr;
    key_.clear();
    setText(text);
}

Levels LevelPicker::levels() const {
    std::vector<double> thresholds = about_->levels.thresholdsIn(text());
    thresholds.resize(std::min(thresholds.size(), mostShownLevels));
    return about_->levels.at(thresholds.empty() ? suggested_ : thresholds);
}

QString LevelPicker::remark() const {
    static const QRegularExpression commaInNumber(R"((?<![\d.,])(\d{1,3},\d{3}(?![\d.]|,\d)|0,\d))");
    if (text().contains(commaInNumber)) {
        return Tr::tr("A comma always separates two thresholds. Write numbers as 7600 or 0.5.");
    }
    if (hasGaps()) {
        const std::optional<double> reference = about_->reference();
        if (!reference) {
            return Tr::tr("A level given in percent needs the setting Best known, as this instance has no "
                          "close bound on its optimum.");
        }
        return (about_->bestKnown ? Tr::tr("Gaps are from the best known value, %1.")
                                  : Tr::tr("Gaps are from the bound, %1."))
            .arg(displayNumber(*reference, 10));
    }
    return about_->levels.thresholdsIn(text()).size() > mostShownLevels
               ? Tr::tr("Only the first %1 levels are drawn.").arg(mostShownLevels)
               : QString();
}

void LevelPicker::toggle(double threshold) {
    std::vector<double> shown = levels().thresholds();
    if (std::erase(shown, threshold) == 0) {
        shown.push_back(threshold);
    }
    setText(listOfThresholds(about_->levels.at(shown).thresholds(), QLocale::FloatingPointShortest));
}

void LevelPicker::setViewState(const QJsonObject& state) {
    typed_ = state;
    setText(typed_.value(key_).toString());
}

} // namespace evoscope
