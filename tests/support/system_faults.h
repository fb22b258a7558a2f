#pragma once

#include <QProcess>

#include <functional>

// What a test can do to a process where the system is POSIX. Elsewhere the tests that need it are skipped.

namespace evoscope::test {

bool isPosix();

/// Writes past the limit fail, as they do on a full disk. Programs that `work` starts inherit the limit.
void withFileSizeLimit(qint64 bytes, const std::function<void()>& work);

/// As Ctrl-C does.
void interrupt(const QProcess& process);

} // namespace evoscope::test

#define SKIP_WITHOUT_POSIX()                                                                                 \
    if (!evoscope::test::isPosix()) {                                                                        \
        QSKIP("This needs a POSIX system.");                                                                 \
    }
