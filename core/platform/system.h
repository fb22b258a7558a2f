#pragma once // internal

#include <QString>

#include <memory>
#include <optional>

class QFileDevice;
class QProcess;

/// All that neither Qt nor the standard library does alike on every system. Internal.
namespace evoscope::platform {

inline constexpr int standardOutput = 1;
inline constexpr int standardError = 2;

/// The processor time that the calling thread has used.
double threadSeconds();

/// Lets the calling thread give way to all others. That cannot be undone without privileges.
void lowerThreadPriority();
/// Less than that. On Linux, the threads that it starts inherit it.
void easeThreadPriority();

/// Waits until what has been written to an open file is on the disk.
void syncToDisk(const QFileDevice& file);

/// The open descriptor that a path such as /dev/stdout or /dev/fd/3 stands for.
std::optional<int> descriptorNamedBy(const QString& path);

/// Makes the standard streams carry UTF-8 and line ends as they are written.
void prepareConsole();

/// Whether a descriptor leads to a terminal that understands escape sequences.
bool isTerminal(int descriptor);

/// A process and all that it starts. Ctrl-C does not reach them, and they do not outlive this object or the
/// program, even if that is killed.
class ProcessFamily {
public:
    ProcessFamily();
    ~ProcessFamily();
    ProcessFamily(const ProcessFamily&) = delete;
    ProcessFamily& operator=(const ProcessFamily&) = delete;
    ProcessFamily(ProcessFamily&&) = delete;
    ProcessFamily& operator=(ProcessFamily&&) = delete;

    /// Starts the first of the family and waits until it runs. If not, `process` says why.
    bool start(QProcess& process, const QString& program, const QStringList& arguments);
    /// Ends them all at once.
    void kill();

private:
    struct Handles;
    std::unique_ptr<Handles> handles_;
};

} // namespace evoscope::platform
