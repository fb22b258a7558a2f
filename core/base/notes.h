#pragma once

#include <QStringList>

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

    void add(Note note) const { notes_->push_back(std::move(note)); }
    std::size_t count() const { return notes_->size(); }
    /// All of them, apart from this object, which goes back to its first `count`.
    Notes takeBackTo(std::size_t count) const;
    QStringList texts() const;

private:
    std::shared_ptr<std::vector<Note>> notes_ = std::make_shared<std::vector<Note>>();
};

/// "3, 7, 9", or the first few and "…".
QString someOf(const QStringList& items);

} // namespace evoscope
