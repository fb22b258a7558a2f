#include "core/problems/script/evaluator.h"

#include "core/base/tr.h"

#include <QFileInfo>

#include <cmath>

namespace evoscope {

QString ScriptSource::name() const {
    return QFileInfo(file.name).fileName();
}

bool Outcome::setValue(int objective, double number) {
    if (!std::isfinite(number)) {
        isUndefined = true;
        violation = largest;
    }
    if (objective == 0) {
        value = std::isfinite(number) ? number : 0;
    } else {
        others.at(objective - 1) = std::isfinite(number) ? number : 0;
    }
    return !std::isfinite(number) || std::abs(number) <= largest;
}

bool Outcome::addConstraint(double excess, double residue) {
    isUndefined = isUndefined || std::isnan(excess);
    if (std::isnan(excess) || excess > residue) {
        violation = std::fmin(violation + excess, largest);
    }
    return !std::isfinite(excess) || std::abs(excess) <= largest;
}

QString Outcome::faultIn(double number) {
    if (std::abs(number) <= largest) {
        return {};
    }
    return std::isfinite(number)
               ? Tr::tr("a number from %1 to %2").arg(plainNumber(-largest), plainNumber(largest))
               : Tr::tr("a finite number");
}

QString Outcome::inexact(const QString& whole) {
    return Tr::tr("whole numbers are exact only up to 2^53, and %1 is beyond that. Make the values smaller.")
        .arg(whole);
}

QString ScriptSource::folder() const {
    return QFileInfo(file.name).absolutePath();
}

} // namespace evoscope
