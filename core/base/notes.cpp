#include "core/base/notes.h"

#include <algorithm>

namespace evoscope {

Notes Notes::takeBackTo(std::size_t count) const {
    Notes all;
    *all.notes_ = *notes_;
    notes_->resize(count);
    return all;
}

QStringList Notes::texts() const {
    QStringList texts;
    std::ranges::transform(*notes_, std::back_inserter(texts), [](const Note& note) { return note(); });
    return texts;
}

QString someOf(const QStringList& items) {
    constexpr int most = 5;
    return items.mid(0, most).join(u", ") + (items.size() > most ? ", …" : "");
}

} // namespace evoscope
