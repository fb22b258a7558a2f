#include "core/platform/system.h"

#ifndef Q_OS_WIN

#include <QDir>
#include <QFile>
#include <QProcess>
#include <QRegularExpression>
#include <QThread>

#include <csignal>
#include <ctime>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utility>

namespace evoscope::platform {
namespace {

void startInOwnGroup(QProcess& process, const QString& program, const QStringList& arguments) {
    process.setChildProcessModifier([] { setpgid(0, 0); });
    process.start(program, arguments);
}

} // namespace

double threadSeconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + (1e-9 * static_cast<double>(time.tv_nsec));
}

void easeThreadPriority() {
#ifdef Q_OS_LINUX
    constexpr int notches = 8;
    setpriority(PRIO_PROCESS, gettid(), getpriority(PRIO_PROCESS, gettid()) + notches);
#else
    QThread::currentThread()->setPriority(QThread::LowPriority);
#endif
}

void lowerThreadPriority() {
#ifdef Q_OS_LINUX
    // Here Qt has only a priority so low that a busy machine leaves the thread no time to notice Stop.
    constexpr int nicest = 19;
    setpriority(PRIO_PROCESS, gettid(), nicest);
#else
    QThread::currentThread()->setPriority(QThread::LowestPriority);
#endif
}

void syncToDisk(const QFileDevice& file) {
    fsync(file.handle());
}

std::optional<int> descriptorNamedBy(const QString& path) {
    static const QRegularExpression ofDescriptor(R"(\A/(?:dev|proc/self)/fd/(\d+)\z)");
    if (const QRegularExpressionMatch match = ofDescriptor.match(QDir::cleanPath(path)); match.hasMatch()) {
        return match.captured(1).toInt();
    }
    struct stat named{};
    if (stat(QFile::encodeName(path).constData(), &named) != 0) {
        return std::nullopt;
    }
    for (const int descriptor : {standardOutput, standardError}) {
        if (struct stat open{};
            fstat(descriptor, &open) == 0 && open.st_dev == named.st_dev && open.st_ino == named.st_ino) {
            return descriptor;
        }
    }
    return std::nullopt;
}

void prepareConsole() {}

bool isTerminal(int descriptor) {
    return isatty(descriptor) != 0;
}

struct ProcessFamily::Handles {
    pid_t group = 0;
    /// A shell that kills the group when its input ends, which it does however this program ends.
    QProcess guard;
};

ProcessFamily::ProcessFamily() : handles_(std::make_unique<Handles>()) {}

ProcessFamily::~ProcessFamily() {
    kill();
}

bool ProcessFamily::start(QProcess& process, const QString& program, const QStringList& arguments) {
    startInOwnGroup(process, program, arguments);
    if (!process.waitForStarted()) {
        return false;
    }
    handles_->group = static_cast<pid_t>(process.processId());
    startInOwnGroup(handles_->guard, QStringLiteral("/bin/sh"),
                    {"-c", R"(read line; kill -s KILL -- "-$0")", QString::number(handles_->group)});
    handles_->guard.waitForStarted();
    return true;
}

void ProcessFamily::kill() {
    if (const pid_t group = std::exchange(handles_->group, 0); group > 0) {
        ::kill(-group, SIGKILL);
        handles_->guard.kill();
        handles_->guard.waitForFinished();
    }
}

} // namespace evoscope::platform

#endif
