#pragma once

#include "core/base/error.h"

#include <QTest>

#include <functional>
#include <memory>
#include <source_location>

namespace evoscope::test {

bool addSuite(const char* file, const std::function<std::unique_ptr<QObject>()>& make);

/// Makes a suite that otherwise passes end with the code that CTest reports as skipped.
void noteSkip();

/// Runs the suite that the first argument names, or all. Further arguments go to Qt Test.
int runSuites(QStringList arguments);

/// Makes a Qt Test class known to runSuites, under the name of the calling file.
template <class Suite>
bool addSuite(std::source_location caller = std::source_location::current()) {
    return addSuite(caller.file_name(), [] { return std::make_unique<Suite>(); });
}

/// The message of the InputError that `action` throws; empty if it throws none.
template <class Action>
QString complaintOf(const Action& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.message();
    }
    return {};
}

/// Unlike QVERIFY2, it has the text worked out only once.
template <class Part>
bool verifyContains(const QString& text, const Part& part, const char* statement, const char* file,
                    int line) {
    return QTest::qVerify(text.contains(part), statement, qPrintable(text), file, line);
}

} // namespace evoscope::test

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                                 \
             qPrintable(QStringLiteral("%1, expected %2")                                                    \
                            .arg(double(actual), 0, 'g', 12)                                                 \
                            .arg(double(expected), 0, 'g', 12)))

#define VERIFY_CONTAINS(text, part)                                                                          \
    if (!evoscope::test::verifyContains(text, part, #text " contains " #part, __FILE__, __LINE__))           \
    return
