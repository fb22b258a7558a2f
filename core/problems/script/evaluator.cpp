#include "core/problems/script/evaluator.h"

#include "core/base/tr.h"

#include <QFileInfo>

#include <cmath>

namespace evoscope {

QString ScriptSource::name() const {
    return QFileInfo(file.name).fileName();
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
