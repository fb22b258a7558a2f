#pragma once

#include "core/base/parameter.h"

namespace evoscope {

/// English and the translations, each named in itself.
std::vector<Choice> languages();

/// Call it once, before the catalog is used. Without an id it follows the system. Whatever the language, the
/// C library goes on writing numbers with a decimal point.
void installLanguage(const QString& id = {});

/// The id of the language of texts made now, on this thread.
QString languageInUse();

/// Whether texts made now, on this thread, are in another language than English.
bool isTranslating();

/// While one exists, texts made on its thread are English, as they must be in data files.
class DataLanguage {
public:
    DataLanguage();
    ~DataLanguage();
    Q_DISABLE_COPY_MOVE(DataLanguage)

    static bool isInForce();
    /// A guess at the English behind a translated text, kept for programs that call it. See phrase.h.
    static QString sourceOf(const QString& translation);
    static QString translationOf(const QString& source);

private:
    bool wasInForce_;
};

} // namespace evoscope
