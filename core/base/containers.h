#pragma once

#include "core/base/error.h"
#include "core/base/notes.h"

#include <QStringList>

#include <string>

namespace evoscope {

/// An archive of several files, of which none was named.
class SeveralMembers : public InputError {
public:
    SeveralMembers(const QString& name, QStringList members);

    const QStringList& members() const { return members_; }

private:
    QStringList members_;
};

/// By its first bytes: whether it is a zip or tar archive, a workbook, or compressed by xz, bzip2 or zstd.
bool isContainer(std::string_view bytes);

struct Unpacked {
    std::string bytes;
    /// Whether the container has members, one of which this is.
    bool isMember = false;
    bool isSheet = false;
};

/// The file in a container or, as a table with tabs, a sheet of a workbook. `member` may be empty if there is
/// one file, and for the first sheet. Throws InputError, also past `mostBytes`, and Cancelled.
Unpacked unpack(const QString& name, std::string_view packed, const QString& member, std::size_t mostBytes,
                const Notes& notes, const std::stop_token& stop = {});

[[noreturn]] void refuseAsTooLarge(const QString& name, std::size_t mostBytes);

} // namespace evoscope
