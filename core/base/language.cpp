#include "core/base/language.h"

#include "core/base/tr.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <clocale>

namespace evoscope {
namespace {

bool& dataLanguageFlag() {
    thread_local bool inForce = false;
    return inForce;
}

class Translator final : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* comment,
                      int count) const override {
        return DataLanguage::isInForce() ? QString()
                                         : QTranslator::translate(context, source, comment, count);
    }
};

QString systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages()) {
        if (const QString id = name.section(u'-', 0, 0);
            std::ranges::count(languages(), id, &Choice::id) > 0) {
            return id;
        }
    }
    return QStringLiteral("en");
}

/// LANGUAGE changes the texts and not the numbers. They follow it, unless the user has chosen them too.
bool isChosenForTextsAlone(const QString& language) {
    const QString numbers = qEnvironmentVariable(qEnvironmentVariableIsEmpty("LC_ALL") ? "LANG" : "LC_ALL");
    return qEnvironmentVariable("LANGUAGE").contains(language) && !numbers.startsWith(language) &&
           qEnvironmentVariableIsEmpty("LC_NUMERIC");
}

// NOLINTBEGIN(concurrency-mt-unsafe): there are no other threads yet
void settleLocaleOfLibraries() {
    // GLPK reads and writes models through this one.
    static_cast<void>(std::setlocale(LC_NUMERIC, "C"));
    // Lua compares strings through this one.
    static_cast<void>(std::setlocale(LC_COLLATE, "C"));
    // libarchive loses the names that this one cannot spell. Each system has another name for UTF-8.
    for (const char* name : {"C.UTF-8", "UTF-8", ".UTF-8"}) {
        if (!QByteArray(std::setlocale(LC_CTYPE, nullptr)).toLower().contains("utf")) {
            static_cast<void>(std::setlocale(LC_CTYPE, name));
        }
    }
}
// NOLINTEND(concurrency-mt-unsafe)

} // namespace

std::vector<Choice> languages() {
    return {{"en", "English"}, {"ru", "Русский"}};
}

void installLanguage(const QString& id) {
    settleLocaleOfLibraries();
    const QString language = id.isEmpty() ? systemLanguage() : id;
    if (language != systemLanguage() || isChosenForTextsAlone(language)) {
        QLocale::setDefault(QLocale(language));
    }
    const QString ofQt = QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_";
    for (const QString& prefix : {ofQt, QStringLiteral(":/translations/evoscope_")}) {
        if (auto* translator = new Translator(QCoreApplication::instance());
            language != u"en" && translator->load(prefix + language)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

QString languageInUse() {
    //: The id of this translation's language, which names its folders of lessons and of the manual.
    const QString id = Tr::tr("language-id");
    return id == u"language-id" ? QStringLiteral("en") : id;
}

DataLanguage::DataLanguage() : wasInForce_(std::exchange(dataLanguageFlag(), true)) {}

DataLanguage::~DataLanguage() {
    dataLanguageFlag() = wasInForce_;
}

bool DataLanguage::isInForce() {
    return dataLanguageFlag();
}

QString DataLanguage::translationOf(const QString& source) {
    return QCoreApplication::translate("Tr", source.toUtf8().constData());
}

} // namespace evoscope
