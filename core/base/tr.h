#pragma once

#include "core/base/phrase.h"

#include <QCoreApplication>
#include <QString>

namespace evoscope {

/// The one translation context: write `Tr::tr("...")` around every string a user can see.
struct Tr {
    /// For a text that results hold, and that is saved with them.
    static QString phrase(const char* id) { return phraseOf(QString::fromUtf8(id)); }

    Q_DECLARE_TR_FUNCTIONS(Tr)
};

} // namespace evoscope
