#include "core/base/notes.h"

#include <algorithm>

namespace evoscope {

Notes Notes::takeBackTo(std::size_t count) const {
    Notes all(edition());
    all.shared_->notes = shared_->notes;
    all.shared_->correctedIn = shared_->correctedIn.exchange(0);
    all.shared_->isOutdated = shared_->isOutdated.exchange(false);
    shared_->notes.resize(count);
    return all;
}

bool Notes::corrects(int since) const {
    if (since > edition()) {
        shared_->isOutdated = true;
        return false;
    }
    shared_->correctedIn = std::max(since, correctedIn());
    return true;
}

QStringList Notes::texts() const {
    QStringList texts;
    std::ranges::transform(shared_->notes, std::back_inserter(texts),
                           [](const Note& note) { return note(); });
    return texts;
}

QString someOf(const QStringList& items) {
    constexpr int most = 5;
    return items.mid(0, most).join(u", ") + (items.size() > most ? ", …" : "");
}

} // namespace evoscope
