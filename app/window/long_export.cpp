#include "app/window/long_export.h"

#include "core/base/error.h"

#include <QEventLoop>

namespace evoscope {

void LongExport::waitForEnd() const {
    QEventLoop loop;
    QString fault;
    connect(this, &LongExport::finished, &loop, &QEventLoop::quit);
    connect(this, &LongExport::failed, &loop, [&](const QString& message) {
        fault = message;
        loop.quit();
    });
    loop.exec();
    if (!fault.isEmpty()) {
        throw Error(fault);
    }
}

} // namespace evoscope
