#include "core/base/containers.h"

#include "core/base/tr.h"
#include "core/base/workbook.h"

#include <QStringDecoder>

#include <archive.h>
#include <archive_entry.h>
#include <map>
#include <memory>

namespace evoscope {
namespace {

/// One pass through an archive. A compressed file is an archive of one entry.
class ArchivePass {
public:
    ArchivePass(QString name, std::string_view packed, std::size_t mostBytes, std::stop_token stop)
        : name_(std::move(name)), mostBytes_(mostBytes), stop_(std::move(stop)) {
        archive_read_support_filter_xz(archive_.get());
        archive_read_support_filter_bzip2(archive_.get());
        archive_read_support_filter_zstd(archive_.get());
        archive_read_support_format_tar(archive_.get());
        if (packed.starts_with("PK")) {
            archive_read_support_format_zip_seekable(archive_.get());
        } else {
            archive_read_support_format_raw(archive_.get());
        }
        require(archive_read_open_memory(archive_.get(), packed.data(), packed.size()));
    }

    /// Turns to the next file, leaving out what operating systems add. False at the end.
    bool next() {
        while (true) {
            throwIfStopped(stop_);
            const int status = archive_read_next_header(archive_.get(), &entry_);
            if (status == ARCHIVE_EOF) {
                return false;
            }
            require(status);
            // Only a zip file can be skipped through without unpacking it.
            passed_ +=
                isZip() ? 0 : static_cast<std::size_t>(std::max<la_int64_t>(archive_entry_size(entry_), 0));
            if (passed_ > mostBytes_) {
                refuseAsTooLarge(name_, mostBytes_);
            }
            if (archive_entry_filetype(entry_) == AE_IFREG && !path().startsWith(u"__MACOSX/") &&
                (!path().section(u'/', -1).startsWith(u'.') || path().endsWith(u".rels"))) {
                return true;
            }
        }
    }

    /// A name that is not in UTF-8 is in a code page of DOS. Cyrillic letters come in runs, and accented
    /// Latin ones alone.
    QString path() const {
        const char* utf8 = archive_entry_pathname_utf8(entry_);
        const QByteArray bytes(utf8 != nullptr ? utf8 : archive_entry_pathname(entry_));
        if (bytes.isValidUtf8()) {
            return QString::fromUtf8(bytes).normalized(QString::NormalizationForm_C);
        }
        const auto isHigh = [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; };
        QStringDecoder decoder(std::ranges::search_n(bytes, 2, true, {}, isHigh).empty() ? "IBM850"
                                                                                         : "IBM866");
        return decoder.isValid() ? QString(decoder(bytes)) : QString::fromLatin1(bytes);
    }

    bool isArchive() const { return archive_format(archive_.get()) != ARCHIVE_FORMAT_RAW; }

    std::string content() {
        if (std::cmp_greater(archive_entry_size(entry_), mostBytes_)) {
            refuseAsTooLarge(name_, mostBytes_);
        }
        std::string bytes;
        std::string chunk(std::size_t{1} << 16, '\0');
        for (la_ssize_t size = 1; size > 0;) {
            throwIfStopped(stop_);
            size = archive_read_data(archive_.get(), chunk.data(), chunk.size());
            require(size < 0 ? ARCHIVE_FATAL : ARCHIVE_OK);
            if (bytes.size() + size > mostBytes_) {
                refuseAsTooLarge(name_, mostBytes_);
            }
            bytes.append(chunk, 0, size);
        }
        return bytes;
    }

private:
    bool isZip() const {
        return (archive_format(archive_.get()) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_ZIP;
    }

    void require(int status) const {
        if (status < ARCHIVE_WARN) {
            throw InputError(Tr::tr("%1 cannot be unpacked: it is damaged, cut off or encrypted. Save the "
                                    "sheet as CSV, or unpack the archive.")
                                 .arg(name_));
        }
    }

    QString name_;
    std::size_t mostBytes_;
    std::size_t passed_ = 0;
    std::stop_token stop_;
    std::unique_ptr<archive, decltype(&archive_read_free)> archive_{archive_read_new(), archive_read_free};
    archive_entry* entry_ = nullptr;
};

} // namespace

SeveralMembers::SeveralMembers(const QString& name, QStringList members)
    : InputError(Tr::tr("%1 holds these files: %2. Name one, as in %1#%3.")
                     .arg(name, someOf(members), members.front())),
      members_(std::move(members)) {}

bool isContainer(std::string_view bytes) {
    constexpr std::size_t tarMark = 257;
    return bytes.starts_with("PK\x03\x04") || bytes.substr(0, 5).ends_with("7zXZ") ||
           bytes.starts_with("\x28\xb5\x2f\xfd") ||
           (bytes.starts_with("BZh") && bytes.substr(0, 10).ends_with("1AY&SY")) ||
           (bytes.size() > 2 * tarMark && bytes.substr(tarMark).starts_with("ustar") &&
            bytes.find('\0') < tarMark);
}

void refuseAsTooLarge(const QString& name, std::size_t mostBytes) {
    throw InputError(
        Tr::tr("%1 unpacks to more than the limit of %2 MiB.").arg(name, QString::number(mostBytes >> 20U)));
}

Unpacked unpack(const QString& name, std::string_view packed, const QString& member, std::size_t mostBytes,
                const Notes& notes, const std::stop_token& stop) {
    QStringList paths;
    for (ArchivePass pass(name, packed, mostBytes, stop); pass.next();) {
        if (!pass.isArchive()) {
            return {pass.content()};
        }
        paths << pass.path();
    }
    const auto contentOf = [&](const QString& path) {
        for (ArchivePass pass(name, packed, mostBytes, stop); pass.next();) {
            if (pass.path() == path) {
                return pass.content();
            }
        }
        return std::string();
    };
    // The names of a workbook's parts ignore letter case, and some programs write them with backslashes.
    const auto partOf = [&](const QString& wanted) {
        const auto found = std::ranges::find_if(paths, [&wanted](QString own) {
            return own.replace(u'\\', u'/').compare(wanted, Qt::CaseInsensitive) == 0;
        });
        return found != paths.end() ? contentOf(*found) : std::string();
    };
    if (const Workbook book{name, partOf, mostBytes, notes, stop};
        partOf(mainPartOf(book)).find("sheets>") != std::string::npos || paths.contains("xl/workbook.xml")) {
        return {.bytes = sheetOfWorkbook(book, member), .isMember = true, .isSheet = true};
    }
    if (paths.contains("content.xml") || paths.contains("xl/workbook.bin")) {
        throw InputError(
            Tr::tr("%1 is a kind of workbook that cannot be read. Save the sheet as CSV or as .xlsx.")
                .arg(name));
    }
    if (paths.isEmpty()) {
        throw InputError(Tr::tr("%1 is empty.").arg(name));
    }
    const QString wanted = member.normalized(QString::NormalizationForm_C);
    if (member.isEmpty() ? paths.size() > 1 : !paths.contains(wanted)) {
        throw SeveralMembers(name, paths);
    }
    return {contentOf(member.isEmpty() ? paths.front() : wanted), true};
}

} // namespace evoscope
