#include "core/base/phrase.h"

#include "core/base/language.h"
#include "core/base/numbers.h"

#include <QJsonArray>

#include <map>
#include <mutex>
#include <unordered_map>

namespace evoscope {
namespace {

/// Every phrase so far, once. All threads use it.
class PhraseBook {
public:
    /// `origin` is its JSON.
    QString enter(const QString& text, const QJsonValue& origin) {
        const std::scoped_lock lock(mutex_);
        const auto [first, end] = texts_.equal_range(text);
        for (auto known = first; known != end; ++known) {
            if (known->second == origin) {
                return known->first;
            }
        }
        const QString own(text.constData(), text.size());
        texts_.emplace(own, origin);
        origins_[own.constData()] = origin;
        return own;
    }

    /// Undefined for a text that is none.
    QJsonValue originOf(const QString& text) {
        const std::scoped_lock lock(mutex_);
        const auto found = origins_.find(text.constData());
        return found == origins_.end() ? QJsonValue::Undefined : found->second;
    }

private:
    std::mutex mutex_;
    /// It keeps the characters alive, so that no other text can get their address.
    std::multimap<QString, QJsonValue> texts_;
    std::unordered_map<const QChar*, QJsonValue> origins_;
};

PhraseBook& phraseBook() {
    static PhraseBook book;
    return book;
}

} // namespace

QString phraseOf(const QString& id, const QStringList& arguments) {
    if (id.isEmpty()) {
        return {};
    }
    const QString form = DataLanguage::translationOf(id);
    QJsonArray origin{id};
    std::ranges::transform(arguments, std::back_inserter(origin), phraseJson);
    switch (arguments.size()) {
    case 0:
        return phraseBook().enter(form, id);
    case 1:
        return phraseBook().enter(form.arg(arguments[0]), origin);
    case 2:
        return phraseBook().enter(form.arg(arguments[0], arguments[1]), origin);
    default:
        return phraseBook().enter(form.arg(arguments[0], arguments[1], arguments[2]), origin);
    }
}

QString numberPhrase(double value) {
    return phraseBook().enter(displayNumber(value), value);
}

QString withArguments(const QString& phrase, const QStringList& arguments) {
    return phraseOf(phraseJson(phrase).toString(), arguments);
}

bool isPhrase(const QString& text) {
    return !phraseBook().originOf(text).isUndefined();
}

QString inEnglish(const QString& phrase) {
    const DataLanguage english;
    return phraseOfJson(phraseJson(phrase));
}

QJsonValue phraseJson(const QString& phrase) {
    const QJsonValue origin = phraseBook().originOf(phrase);
    return origin.isUndefined() ? phrase : origin;
}

QString phraseOfJson(const QJsonValue& value) {
    const auto simple = [](const QJsonValue& part) {
        return part.isDouble() ? numberPhrase(part.toDouble()) : phraseOf(part.toString());
    };
    if (!value.isArray()) {
        return simple(value);
    }
    // No argument has arguments of its own.
    QStringList arguments;
    const QJsonArray parts = value.toArray();
    for (qsizetype index = 1; index < parts.size(); ++index) {
        arguments << simple(parts[index]);
    }
    return phraseOf(parts.at(0).toString(), arguments);
}

} // namespace evoscope
