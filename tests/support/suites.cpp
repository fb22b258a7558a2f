#include "tests/support/suites.h"

#include "core/base/language.h"

#include <QLocale>

#include <map>

namespace evoscope::test {
namespace {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& suites() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

bool hasSkipped = false;

} // namespace

void noteSkip() {
    hasSkipped = true;
}

bool addSuite(const char* file, const std::function<std::unique_ptr<QObject>()>& make) {
    return suites().emplace(QString(file).section("/tests/", -1).chopped(4), make).second;
}

int runSuites(QStringList arguments) {
    qputenv("LC_ALL", "C.UTF-8"); // for the programs that tests start
    qunsetenv("LANGUAGE");
    installLanguage("en");
    QLocale::setDefault(QLocale::c());
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !suites().contains(wanted)) {
        qCritical("There is no suite %s.", qPrintable(wanted));
        return 1;
    }
    int failures = 0;
    for (const auto& [name, make] : suites()) {
        failures += wanted.isEmpty() || wanted == name ? QTest::qExec(make().get(), arguments) : 0;
    }
    constexpr int skipped = 77;
    const int success = hasSkipped ? skipped : 0;
    return failures == 0 ? success : 1;
}

} // namespace evoscope::test
