#include "tests/support/system_faults.h"

#include <QScopeGuard>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

namespace evoscope::test {

#ifdef Q_OS_UNIX

bool isPosix() {
    return true;
}

void withFileSizeLimit(qint64 bytes, const std::function<void()>& work) {
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit small{.rlim_cur = static_cast<rlim_t>(bytes), .rlim_max = usual.rlim_max};
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
    setrlimit(RLIMIT_FSIZE, &small);
    const auto restore = qScopeGuard([&usual] { setrlimit(RLIMIT_FSIZE, &usual); });
    work();
}

void interrupt(const QProcess& process) {
    kill(static_cast<pid_t>(process.processId()), SIGINT);
}

#else

bool isPosix() {
    return false;
}

void withFileSizeLimit(qint64 /*bytes*/, const std::function<void()>& /*work*/) {}

void interrupt(const QProcess& /*process*/) {}

#endif

} // namespace evoscope::test
