#include "tests/support/suites.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

int main(int argc, char* argv[]) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    // The user's own settings are neither read nor changed.
    const QTemporaryDir settings;
    QApplication::setOrganizationName("Evoscope tests");
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings.path());
    qputenv("XDG_DATA_HOME", QFile::encodeName(settings.path()));
    return evoscope::test::runSuites(QApplication::arguments());
}
