#include "tests/support/fixtures.h"

#include "core/experiment/setup/catalog.h"

#include <QBuffer>

namespace evoscope::test {

QString sharedPath(const QString& relative) {
    return qEnvironmentVariable("EVOSCOPE_SHARED", EVOSCOPE_SOURCE_DIR "/../shared") + u'/' + relative;
}

QString samplePath(const QString& name) {
    return EVOSCOPE_SOURCE_DIR "/tests/data/" + name;
}

std::vector<std::map<QString, QString>> readCsv(const QString& path) {
    QStringList lines = QString::fromStdString(readTextFile(path).text).split(u'\n', Qt::SkipEmptyParts);
    const QStringList header = lines.takeFirst().split(u',');
    std::vector<std::map<QString, QString>> rows;
    for (const QString& line : lines) {
        const QStringList fields = line.split(u',');
        rows.emplace_back();
        for (qsizetype column = 0; column < header.size(); ++column) {
            rows.back()[header[column]] = fields.value(column);
        }
    }
    return rows;
}

double publishedValue(const QString& instance) {
    for (const auto& row : readCsv(sharedPath("data/optima.csv"))) {
        if (row.at("file") == instance) {
            return row.at("value").toDouble();
        }
    }
    throw Error("No published value for " + instance);
}

QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void writeFile(const QString& path, const QByteArray& content) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) {
        throw Error("Cannot write " + path);
    }
}

std::string textOf(const Instance& instance) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    instance.write(buffer);
    return buffer.data().toStdString();
}

QString complaintOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.message();
    }
    return {};
}

double provedObjective(const QString& problem, const std::function<std::shared_ptr<const Instance>()>& make,
                       const QString& algorithm) {
    try {
        const RunResult run =
            runToEnd(
                experimentOf(LoadedInstance{.problem = &findProblem(problem), .instance = make()}, algorithm),
                {.threads = 1})
                ->runs.front();
        return run.provedOptimal ? run.objective : noValue;
    } catch (const InputError&) {
        return infinity;
    }
}

double samplingError(double p, int runs) {
    return (4.5 * std::sqrt(std::max(p * (1 - p), 0.0) / runs)) + (3.0 / runs);
}

BitString bitsOf(unsigned code, int length) {
    BitString bits(length);
    forEachBit(std::array{std::uint64_t{code}}, [&bits](int bit) { bits.flip(bit); });
    return bits;
}

LoadedInstance instanceFromText(const std::string& text, const QString& problem, const QString& format) {
    return readInstance(decodeText("test.txt", text),
                        {.text = "test.txt", .problem = problem, .format = format});
}

LoadedInstance scriptFromText(const std::string& text, const QString& settings, const std::stop_token& stop) {
    return reloadInstance(
        {.text = "script:file=test.lua" + settings, .problem = "script"},
        {{"test.lua", std::make_shared<const TextFile>(TextFile{.name = "test.lua", .text = text})}}, stop);
}

Experiment experimentOf(const LoadedInstance& instance, const QString& algorithm, const QString& settings) {
    Experiment experiment{.instance = instance, .algorithm = algorithm};
    for (const QString& assignment : settings.split(u' ', Qt::SkipEmptyParts)) {
        const auto [key, value] = splitAssignment(assignment);
        experiment.settings[key] = value;
    }
    return experiment;
}

Experiment experimentOf(const QString& instance, const QString& algorithm, const QString& settings) {
    return experimentOf(loadInstance({.text = instance}), algorithm, settings);
}

std::shared_ptr<const Snapshot> outcomeOf(const QString& instance, const QString& algorithm,
                                          const QString& settings) {
    return runToEnd(experimentOf(instance, algorithm, settings));
}

std::shared_ptr<const Snapshot> boundedOutcomeOf(const QString& instance, const QString& algorithm,
                                                 const QString& settings) {
    return runToEnd(experimentOf(instance, algorithm, settings), {.theory = TheoryScope::All});
}

} // namespace evoscope::test
