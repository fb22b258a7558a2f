#include "core/base/archive.h"
#include "core/base/containers.h"
#include "core/base/output_file.h"
#include "core/experiment/workbench/workbench.h"
#include "tests/support/archives.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "tests/support/system_faults.h"
#include "tests/support/workbenches.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace evoscope::test {
namespace {

/// What a user gets: a best value with the notes on it, or a refusal.
struct Reading {
    double best = noValue;
    QString words;
};

Reading readingOf(const std::function<LoadedInstance()>& load) {
    Reading reading;
    const QString refusal = complaintOf([&] {
        const LoadedInstance loaded = load();
        reading.words = loaded.notes().join(u' ');
        reading.best = runToEnd(experimentOf(loaded, "auto", "iterations=50"))->runs.front().objective;
    });
    reading.words += refusal;
    return reading;
}

Reading readingOfText(const QString& text, const QString& problem, const QString& format = {}) {
    return readingOf(
        [&] { return instanceFromText(QString(text).replace(u'/', u'\n').toStdString(), problem, format); });
}

/// Infinite if there is none.
double shortestTourOf(const std::vector<std::vector<double>>& distances) {
    Items order = firstNumbers(static_cast<int>(distances.size()));
    double best = infinity;
    do {
        double length = distances[order.back()][order.front()];
        for (std::size_t at = 1; at < order.size(); ++at) {
            length += distances[order[at - 1]][order[at]];
        }
        best = std::min(best, length);
    } while (std::next_permutation(order.begin() + 1, order.end()));
    return best;
}

std::vector<std::vector<double>> randomRoads(int cities, bool isSymmetric, Random& random) {
    std::vector distances(cities, std::vector(cities, 0.0));
    for (int from = 0; from < cities; ++from) {
        for (int to = 0; to < from; ++to) {
            const auto draw = [&random] { return random.chance(0.3) ? infinity : 10.5 + random.below(40); };
            distances[from][to] = draw();
            distances[to][from] = isSymmetric ? distances[from][to] : draw();
        }
    }
    distances[0][1] = distances[1][0] = 20; // so that neither triangle is all marks
    return distances;
}

std::string tableOfRoads(const std::vector<std::vector<double>>& distances, const QString& mark) {
    QString text;
    for (const std::vector<double>& row : distances) {
        QStringList cells;
        std::ranges::transform(row, std::back_inserter(cells),
                               [&mark](double own) { return std::isinf(own) ? mark : plainNumber(own); });
        text += cells.join(u',') + u'\n';
    }
    return text.toStdString();
}

} // namespace

class MisreadFilesTest : public QObject {
    Q_OBJECT

private slots:
    void eachCaseGivesItsResultOrSaysWhy() {
        const auto rows = readCsv(samplePath("misread.csv"));
        QVERIFY(rows.size() >= 28);
        for (const auto& row : rows) {
            const Reading reading = readingOf(
                [&] { return loadInstance({samplePath("misread/" + row.at("file")), row.at("problem")}); });
            const QString words = QString(reading.words).remove(samplePath("misread/" + row.at("file")));
            QVERIFY2(row.at("optimum").isEmpty() ||
                         std::abs(reading.best - row.at("optimum").toDouble()) < 1e-9,
                     qPrintable(row.at("file") + u' ' + plainNumber(reading.best) + u' ' + words));
            QVERIFY2(words.contains(QRegularExpression(row.at("message"))),
                     qPrintable(row.at("file") + u' ' + words));
        }
    }

    void othersOfTheirKinds_data() {
        QTest::addColumn<QString>("problem");
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("best");
        QTest::addColumn<QString>("words");
        const QString items = "capacity,8/name,value,weight/lamp,4,2/rope,5,3/map,9,4/";
        const QString bounds = "NAME/ROWS/ N o/ L c/COLUMNS/ M 'MARKER' 'INTORG'/ x c 1 o -3/ y c 1 o "
                               "-2/RHS/ R c %1/BOUNDS/ LO B x 0/ENDATA";
        // A slash ends a line.
        const std::vector<std::tuple<QString, QString, double, QString>> cases{
            {"tsp", "0,0,0,0/31,0,0,0/44,18,0,0/27,52,35,0", 111, "triangle"},
            {"tsp", "0,31,44,27/-,0,18,52/-,-,0,35/-,-,-,0", 111, "triangle"},
            {"tsp", "0,12,7,0,0/12,0,0,6,11/7,0,0,13,8/0,6,13,0,10/0,11,8,10,0", 43, "no road"},
            {"tsp", "0,12,7,-1,-1/12,0,-1,6,11/7,-1,0,13,8/-1,6,13,0,10/-1,11,8,10,0", 43, "no road"},
            {"tsp", "0,0,5,9/0,0,5,9/5,5,0,7/9,9,7,0", 21, ""},
            {"tsp", "0,5,x,x/5,0,4,3/x,4,0,2/x,3,2,0", noValue, "No tour exists"},
            {"tsp", "No,City,A,B,C,D/1,A,0,31,44,27/2,B,31,0,18,52/3,C,44,18,0,35/4,D,27,52,35,0", 111, ""},
            {"tsp", ",,A,B,C,D/A,Aa,0,31,44,27/B,Bb,31,0,18,52/C,Cc,44,18,0,35/D,Dd,27,52,35,0", 111, ""},
            {"tsp", ",,1,2,3,4/1,A,0,31,44,27/2,B,31,0,18,52/3,C,44,18,0,35/4,D,27,52,35,0", 111, ""},
            {"tsp", ",,1,2,3,4/,,A,B,C,D/1,A,0,31,44,27/2,B,31,0,18,52/3,C,44,18,0,35/4,D,27,52,35,0", 111,
             ""},
            {"tsp", "id,101,205,310,400/101,0,31,44,27/205,31,0,18,52/310,44,18,0,35/400,27,52,35,0", 111,
             "numbers of the cities"},
            {"tsp",
             ",A,B,C,D,Total/A,0,31,44,27,102/B,31,0,18,52,101/C,44,18,0,35,97/D,27,52,35,0,114/"
             "Total,102,101,97,114,414",
             111, "line 6 on"},
            {"tsp", "0,31,44,27/31,0,18,52/44,18,0,35/27,52,35,0//my tour,1,2,3,4/checked in 2024", 111,
             "line 6 on"},
            {"tsp", "A,0/B,31,0/C,44,18,0/D,27,52,35,0/Source: atlas 7", 111, "line 5 on"},
            {"tsp", ",A,B,C,D/A,0,31,44,27/B,31,0,18,52/C,44,18,0,35", noValue, "expected 3 distances"},
            {"tsp", "0,0,Ash/6,0,Elm/6,8,Fir", 24, "x, y, name"},
            {"tsp", "City Name,xCoord,Y_Coordinate/a,0,0/b,6,0/c,6,8", 24, ""},
            {"tsp", "#\tx\ty/7\t0\t0/9\t6\t0/4\t6\t8", 24, ""},
            {"knapsack", items + "Average,6,3", noValue, "totals"},
            {"knapsack", items + "Maximum:,9,4/Median,5,3", noValue, "summary"},
            {"knapsack", "capacity,8/name,value,weight/Total,18,9/lamp,4,2/rope,5,3/map,9,4", noValue,
             "summary"},
            {"knapsack", items + "Subtotal,18,9/pot,1,1/pan,2,2/cup,3,3", noValue, "summary"},
            {"knapsack", items + "Max,7,1", 21, ""},
            {"knapsack", items + "Yhteensä,18,9", 14, "totals of the lines above"},
            {"knapsack", "capacity,8/item_id,Value_USD,weight_kg/17,4,2/23,5,3/5,9,4", 14, ""},
            {"knapsack", "capacity (g),8/value,weight_kg/4,2", noValue, "one unit"},
            {"two-machines", "job,time,weight/a,1,2/b,3,4/Total,4,6", noValue, "summary"},
            {"set-cover", "cost,a,set,b/5,1,S,1/1,1,T,/2,,U,x", 3, ""},
            {"set-cover", "a,b,cost/1,1,5/1,0,1/0,1,2", 3, ""},
            {"set-cover", "no,set,a,b,cost/1,S,1,1,5/2,T,1,0,1/3,U,0,1,2", 3, ""},
            {"supply", "Supply,North,,South/30,1,Mill,1/20,9,Depot,9/,25,Demand,20", 165, ""},
            {"supply", ",North,South,Supply/Mill,1,1,30/Total,9,9,20/Demand,25,20,", 165, ""},
            {"clique", "src,dst/0,1/1,2/2,0", 3, ""},
            {"binary-program", bounds.arg(5), noValue, "general integer"},
            {"binary-program", bounds.arg(1), -3, ""},
            {"binary-program", "min: 2x + 3y;/c1: x + y >= 1;/int x,y;", noValue, "lp_solve"},
            {"binary-program", "max: +3 x1 +2 x2;/+1 x1 +1 x2 <= 5;", 5, "lp_solve"}};
        for (const auto& [problem, text, best, words] : cases) {
            QTest::newRow(qPrintable(text)) << problem << text << best << words;
        }
    }

    void othersOfTheirKinds() {
        QFETCH(const QString, problem);
        QFETCH(const QString, text);
        QFETCH(const double, best);
        QFETCH(const QString, words);
        const Reading reading = readingOfText(text, problem);
        VERIFY_CONTAINS(reading.words, words);
        QVERIFY2(std::isnan(best) ? std::isnan(reading.best) : reading.best == best,
                 qPrintable(plainNumber(reading.best) + u' ' + reading.words));
    }

    void theUserSaysWhatAZeroMeans() {
        const QString roads = "0,12,7,0,0/12,0,0,6,11/7,0,0,13,8/0,6,13,0,10/0,11,8,10,0";
        QCOMPARE(readingOfText(roads, "tsp", "matrix-csv:zero=distance").best, 14.0);
        QCOMPARE(readingOfText("0,0,5,9/0,0,5,9/5,5,0,7/9,9,7,0", "tsp", "matrix-csv:zero=no-road").best,
                 28.0);
    }

    void toursKeepToTheRoads() {
        Random random(25);
        int without = 0;
        for (int trial = 0; trial < 120; ++trial) {
            const auto distances = randomRoads(4 + random.below(4), trial % 2 == 0, random);
            const double best = shortestTourOf(distances);
            without += std::isinf(best) ? 1 : 0;
            const std::string text = tableOfRoads(distances, trial % 3 == 0 ? "-1" : "Inf");
            const auto make = [&text] { return instanceFromText(text, "tsp", "matrix-csv").instance; };
            QCOMPARE(provedObjective("tsp", make, "dp"), best);
            if (std::isfinite(best)) {
                QCOMPARE(readingOf([&] { return instanceFromText(textOf(*make()), "tsp"); }).best, best);
                QVERIFY(certain(make()->bound()).value <= best);
            }
        }
        QVERIFY(without >= 10 && without <= 90);
    }

    void aWorkbookKeepsWhatItsCellsAre() {
        const QTemporaryDir folder;
        const auto read = [&folder](const QByteArray& book) {
            writeFile(folder.filePath("a.xlsx"), book);
            return readingOf([&] { return loadInstance({folder.filePath("a.xlsx"), "knapsack"}); });
        };
        QCOMPARE(read(workbookWith(R"(<c s="2"><f>A1</f><v>1.125</v></c>)")).best, 5.125);
        VERIFY_CONTAINS(read(workbookWith(R"(<c s="1"><v>45778</v></c>)")).words,
                        QRegularExpression("line 4.*2025-05-01.*a date"));
        VERIFY_CONTAINS(read(workbookWith(R"(<c s="3"><v>0.25</v></c>)")).words, "in days");
        VERIFY_CONTAINS(read(workbookWith("<c><f>A1</f></c>")).words, "formula in cell B4");
        VERIFY_CONTAINS(read(workbookWith(R"(<c t="e"><v>#N/A</v></c>)")).words, "#N/A");
        VERIFY_CONTAINS(read(workbookWith(R"(<c t="s"><v>3</v></c>)")).words, "damaged");
        const QByteArray uncomputed =
            R"(<w><sheets><sheet name="S" id="worksheet1"/></sheets><calcPr fullCalcOnLoad="1"/></w>)";
        VERIFY_CONTAINS(read(workbookWith("<c><f>A1</f><v>0</v></c>", {{"book/main.xml", uncomputed}})).words,
                        "formula in cell B4");
    }

    void zipMembersHaveTheirNames() {
        // Written as ASCII and then changed, so that no flag says what the bytes are.
        const std::string zip = zipOf({{"QQQ.kp", "one"}, {"WWWW.kp", "two"}})
                                    .replace("QQQ", "\xa4\xae\xac")
                                    .replace("WWWW", "ёж")
                                    .toStdString();
        QCOMPARE(unpack("a", zip, "дом.kp", 100, {}).bytes, "one");
        QCOMPARE(unpack("a", zip, "ёж.kp", 100, {}).bytes, "two");
    }

    void savedWorkIsReadAsItWasThen() {
        const QTemporaryDir folder;
        const QFileInfoList files = QDir(samplePath("first-edition")).entryInfoList(QDir::Files);
        QCOMPARE(files.size(), 10);
        for (const QFileInfo& file : files) {
            saveWorkbench(loadWorkbench(file.filePath()), folder.filePath("again"));
            const Trial trial = loadWorkbench(folder.filePath("again")).trials.front();
            const RunResult& run = trial.snapshot->runs.front();
            QCOMPARE(trial.experiment.instance.instance->check(*run.solution).objective, run.objective);
            // The text that was kept of a workbook shows no sign of what it lost.
            const auto warnings = trial.experiment.instance.notes().filter("may have misread").size();
            QVERIFY2(warnings == 1 || file.baseName() == u"hash-heading", qPrintable(file.fileName()));
        }
    }

    void aCorrectedReadingIsSavedAsSuch() {
        const QTemporaryDir folder;
        for (const auto& [name, problem] :
             {std::pair{"zero-triangle-1.csv", "tsp"}, {"decimal-cell.xlsx", "set-cover"}}) {
            const LoadedInstance loaded = loadInstance({samplePath("misread/") + name, problem});
            saveWorkbench({.trials = {trialOf(experimentOf(loaded, "auto", "iterations=3"))}},
                          folder.filePath("work"));
            const LoadedInstance again =
                loadWorkbench(folder.filePath("work")).trials.front().experiment.instance;
            QCOMPARE(textOf(*again.instance), textOf(*loaded.instance));
            QVERIFY(onSameInstance(again, loaded));
        }
        const Trial old = loadWorkbench(samplePath("first-edition/zero-triangle-1.evoscope")).trials.front();
        QVERIFY(old.experiment.instance.checksum !=
                loadInstance({samplePath("misread/zero-triangle-1.csv"), "tsp"}).checksum);
    }

    void anArchiveMigratesEarlierLayouts() {
        struct Record {
            int first = 0;
            double seconds = 0;
            QString added = "usual";
            int last = 0;
        };
        // Version 2 has replaced whole minutes by seconds, and version 3 has added a text.
        const auto transfer = [](Archive& archive, Record& own) {
            archive(own.first);
            if (const std::optional<int> minutes = archive.before<int>(2)) {
                own.seconds = 60 * *minutes;
            }
            archive.since(2, own.seconds);
            archive.since(3, own.added);
            archive(own.last);
        };
        Archive first(1);
        std::array values{7, 2, 9};
        first(values[0], values[1], values[2]);
        Record record;
        Archive reading(first.packed(), 1);
        transfer(reading, record);
        QVERIFY(record.first == 7 && record.seconds == 120 && record.added == u"usual" && record.last == 9);
        record.added = "new";
        Archive third(3);
        transfer(third, record);
        Record again;
        reading = Archive(third.packed(), 3);
        transfer(reading, again);
        QVERIFY(again.seconds == 120 && again.added == u"new" && again.last == 9);
    }

    void aWriterCannotHideAFullDisk() {
        SKIP_WITHOUT_POSIX();
        const QTemporaryDir folder;
        writeFile(folder.filePath("good"), "whole");
        const auto write = [](QIODevice& device) {
            device.write(QByteArray(100'000, 'x'));
            device.write("");
            device.close();
        };
        withFileSizeLimit(1000,
                          [&] { QVERIFY_THROWS_EXCEPTION(Error, saveFile(folder.filePath("good"), write)); });
        QCOMPARE(contentOf(folder.filePath("good")), "whole");
    }
};

const bool misreadFilesTestAdded = addSuite<MisreadFilesTest>();

} // namespace evoscope::test

#include "misread_files_test.moc"
