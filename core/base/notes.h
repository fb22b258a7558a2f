#pragma once

#include <QStringList>

#include <atomic>
#include <functional>
#include <memory>
#include <vector>

namespace evoscope {

/// What a reader dropped, assumed, or could have read another way. A note is put into words when it is asked
/// for, so that it can go to people in their language and to data files in English.
///
/// Copies share their notes, so that a reader can add to those of a file that it may not change.
class Notes {
public:
    using Note = std::function<QString()>;

    /// Rises with each release whose readers take some file otherwise than before, or refuse it.
    static constexpr int latestEdition = 2;

    Notes() = default;
    /// For a file in saved work, which must be read as it was when its results were computed.
    explicit Notes(int edition) { shared_->edition = edition; }

    void add(Note note) const { shared_->notes.push_back(std::move(note)); }
    std::size_t count() const { return shared_->notes.size(); }
    /// All of them, apart from this object, which goes back to its first `count`.
    Notes takeBackTo(std::size_t count) const;
    QStringList texts() const;

    int edition() const { return shared_->edition; }
    /// A reader asks this, and asks it last, when it has met something that editions before `since` misread.
    /// If the answer is no, it goes on as they did.
    bool corrects(int since) const;
    /// The latest edition that has corrected this reading, or 0.
    int correctedIn() const { return shared_->correctedIn; }
    /// Whether a later edition would.
    bool isOutdated() const { return shared_->isOutdated; }

private:
    struct Shared {
        std::vector<Note> notes;
        int edition = latestEdition;
        // A script's table is read on many threads.
        std::atomic<int> correctedIn = 0;
        std::atomic<bool> isOutdated = false;
    };

    std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
};

/// "3, 7, 9", or the first few and "…".
QString someOf(const QStringList& items);

} // namespace evoscope
