#include "core/platform/system.h"

#ifdef Q_OS_WIN

#include <QFileDevice>
#include <QProcess>
#include <qt_windows.h>

#include <fcntl.h>
#include <io.h>

namespace evoscope::platform {
namespace {

HANDLE handleOf(int descriptor) {
    return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
}

double secondsOf(const FILETIME& time) {
    constexpr double tick = 1e-7;
    return tick * ((0x1p32 * time.dwHighDateTime) + time.dwLowDateTime);
}

} // namespace

double threadSeconds() {
    FILETIME started{};
    FILETIME ended{};
    FILETIME kernel{};
    FILETIME user{};
    GetThreadTimes(GetCurrentThread(), &started, &ended, &kernel, &user);
    return secondsOf(kernel) + secondsOf(user);
}

void easeThreadPriority() {
    SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_BELOW_NORMAL);
}

void lowerThreadPriority() {
    SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_LOWEST);
}

void syncToDisk(const QFileDevice& file) {
    _commit(file.handle());
}

std::optional<int> descriptorNamedBy(const QString& /*path*/) {
    return std::nullopt;
}

void prepareConsole() {
    SetConsoleOutputCP(CP_UTF8);
    _setmode(standardOutput, _O_BINARY);
    if (DWORD mode = 0; GetConsoleMode(handleOf(standardError), &mode) != 0) {
        SetConsoleMode(handleOf(standardError), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
}

bool isTerminal(int descriptor) {
    DWORD mode = 0;
    return GetConsoleMode(handleOf(descriptor), &mode) != 0 &&
           (mode & ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

struct ProcessFamily::Handles {
    /// Windows ends the processes of this job when it is closed.
    HANDLE job = CreateJobObjectW(nullptr, nullptr);
};

ProcessFamily::ProcessFamily() : handles_(std::make_unique<Handles>()) {
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
    SetInformationJobObject(handles_->job, JobObjectExtendedLimitInformation, &limits, sizeof(limits));
}

ProcessFamily::~ProcessFamily() {
    CloseHandle(handles_->job);
}

bool ProcessFamily::start(QProcess& process, const QString& program, const QStringList& arguments) {
    process.setCreateProcessArgumentsModifier(
        [](QProcess::CreateProcessArguments* creation) { creation->flags |= CREATE_NEW_PROCESS_GROUP; });
    process.start(program, arguments);
    if (!process.waitForStarted()) {
        return false;
    }
    if (HANDLE first = OpenProcess(PROCESS_SET_QUOTA | PROCESS_TERMINATE, FALSE,
                                   static_cast<DWORD>(process.processId()))) {
        AssignProcessToJobObject(handles_->job, first);
        CloseHandle(first);
    }
    return true;
}

void ProcessFamily::kill() {
    TerminateJobObject(handles_->job, 1);
}

} // namespace evoscope::platform

#endif
