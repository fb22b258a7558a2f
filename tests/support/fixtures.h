#pragma once

#include "core/experiment/running/runner.h"
#include "core/search/bits/bit_string.h"

#include <QFileInfo>

namespace evoscope::test {

/// A file of the public benchmark sets and reference values, which are not part of the project. They
/// are in the folder that EVOSCOPE_SHARED names, or else in `shared` beside the checkout.
QString sharedPath(const QString& relative);

/// A file in tests/data.
QString samplePath(const QString& name);

/// The rows of a CSV file without quoting, by column name.
std::vector<std::map<QString, QString>> readCsv(const QString& path);

/// The published optimum or best known value of a shared instance, such as "scp/scp41.txt".
double publishedValue(const QString& instance);

QByteArray contentOf(const QString& path);
void writeFile(const QString& path, const QByteArray& content);

/// An instance as it writes itself.
std::string textOf(const Instance& instance);

/// Reads an instance from text, as a file called "test.txt".
LoadedInstance instanceFromText(const std::string& text, const QString& problem = {},
                                const QString& format = {});

/// A script as a file called "test.lua". `settings` is ",key=value".
LoadedInstance scriptFromText(const std::string& text, const QString& settings = {},
                              const std::stop_token& stop = {});

/// `settings` is "key=value key=value".
Experiment experimentOf(const LoadedInstance& instance, const QString& algorithm,
                        const QString& settings = {});
Experiment experimentOf(const QString& instance, const QString& algorithm, const QString& settings = {});
std::shared_ptr<const Snapshot> outcomeOf(const QString& instance, const QString& algorithm,
                                          const QString& settings = {});
/// The same with all of the theory, as in the window.
std::shared_ptr<const Snapshot> boundedOutcomeOf(const QString& instance, const QString& algorithm,
                                                 const QString& settings);

/// The message of the InputError that `work` throws, or nothing.
QString complaintOf(const std::function<void()>& work);
/// The optimum that an algorithm proves: infinite if the instance is refused as infeasible, and no value
/// without a proof.
double provedObjective(const QString& problem, const std::function<std::shared_ptr<const Instance>()>& make,
                       const QString& algorithm);

/// The tolerance for the mean of `runs` shares with expectation p. A share's variance is at most p(1-p); this
/// allows 4.5 deviations, and three stray runs where p is near 0 or 1.
double samplingError(double p, int runs);

/// Gene i is bit i of the code.
BitString bitsOf(unsigned code, int length);

template <class Concrete>
std::shared_ptr<const Concrete> instanceAs(const LoadedInstance& loaded) {
    return std::dynamic_pointer_cast<const Concrete>(loaded.instance);
}

} // namespace evoscope::test

#define SKIP_WITHOUT_SHARED_DATA()                                                                           \
    if (!QFileInfo::exists(evoscope::test::sharedPath("data"))) {                                            \
        evoscope::test::noteSkip();                                                                          \
        QSKIP("The shared benchmark data is not here.");                                                     \
    }
