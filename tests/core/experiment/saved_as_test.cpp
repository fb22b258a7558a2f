#include "core/base/gzip.h"
#include "core/base/random.h"
#include "core/experiment/setup/catalog.h"
#include "tests/support/fixtures.h"
#include "tests/support/readers.h"
#include "tests/support/suites.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QStringEncoder>
#include <QTemporaryDir>

#include <set>

namespace evoscope::test {
namespace {

QStringList formatSamples() {
    return QDir(samplePath("formats")).entryList(QDir::Files);
}

LoadedInstance firstReadingOf(const QString& name, const QString& path = {}) {
    try {
        return loadInstance(sourceOfSample(name, path.isEmpty() ? samplePath("formats/" + name) : path));
    } catch (const AmbiguousFile& file) {
        // Not by the file's name, which ranks them.
        return *std::ranges::min_element(file.readings(), {}, &LoadedInstance::problem);
    }
}

/// Some instances write their files back as they were, so their bounds stand for them.
std::string essenceOf(const LoadedInstance& loaded) {
    return loaded.problem->id == u"p-median" || loaded.problem->id == u"binary-program"
               ? std::to_string(certain(loaded.instance->bound()).value)
               : textOf(*loaded.instance);
}

QByteArray gzipped(const QByteArray& bytes) {
    QProcess gzip;
    gzip.start("gzip");
    gzip.write(bytes);
    gzip.closeWriteChannel();
    gzip.waitForFinished();
    return gzip.readAllStandardOutput();
}

std::map<QString, QByteArray> waysToSave(const QString& name, const QByteArray& clean) {
    const auto with = [&clean](const char* before, const char* after) {
        return QByteArray(clean).replace(before, after);
    };
    const QMap<QString, QByteArray> marks{{"mps", "* "}, {"lp", "\\ "}, {"opb", "* "}};
    std::map<QString, QByteArray> ways{
        {"byte-order mark", "\xef\xbb\xbf" + clean},
        {"UTF-16", QStringEncoder(QStringEncoder::Utf16LE,
                                  QStringEncoder::Flag::WriteBom)(QString(with("\n", "\r\n")))},
        {"UTF-16 without a mark", QStringEncoder(QStringEncoder::Utf16BE)(QString(clean))},
        {"Windows-1251", marks.value(QFileInfo(name).suffix(), "# ") + "\xcf\xf0\xe8\xec\xe5\xf0\n" + clean},
        {"CRLF", with("\n", "\r\n")},
        {"blank lines", '\n' + with("\n", " \n\n") + "\n\n"},
        {"no last line end", clean.chopped(1)},
        {"gzip", gzipped(clean)}};
    if (name.endsWith(".csv")) {
        ways.insert({{"tabs", with(",", "\t")},
                     {"decimal commas", with(",", ";").replace('.', ',')},
                     {"title", "My data,,\n" + clean}});
    } else if (!marks.contains(QFileInfo(name).suffix())) {
        ways.insert({{"tabs", with(" ", "\t")}, {"decimal commas", with(".", ",")}});
    }
    if (!name.startsWith("supply")) {
        ways.insert({{"upper case", clean.toUpper()}, {"lower case", clean.toLower()}});
    }
    return ways;
}

QByteArray mutated(QByteArray bytes, Random& random) {
    static const QByteArrayList pieces{"0", "-1", "1e308", "999999999", "nan",  "\n",  " ", ",",
                                       ";", "\"", "#",     "[",         "\xff", "0.5", ""};
    for (int change = random.below(3); change >= 0; --change) {
        const int at = random.below(static_cast<int>(bytes.size()) + 1);
        const QByteArray piece = random.chance(0.2) ? bytes.mid(random.below(at + 1), 12)
                                                    : pieces[random.below(static_cast<int>(pieces.size()))];
        bytes = bytes.left(at) + piece + bytes.mid(at + random.below(random.chance(0.1) ? 100 : 3));
    }
    return bytes;
}

} // namespace

class SavedAsTest : public QObject {
    Q_OBJECT

private slots:
    void everyFormatHasASample() {
        std::set<QString> read;
        for (const QString& name : formatSamples()) {
            read.insert(firstReadingOf(name).format->id);
        }
        for (const ProblemInfo& problem : catalog()) {
            for (const FormatInfo& format : problem.formats) {
                QVERIFY2(read.contains(format.id) || !format.variantOf.isEmpty(), qPrintable(format.id));
            }
        }
    }

    void everyWayOfSavingGivesTheSameInstance() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("мои данные 1.dat");
        for (const QString& name : formatSamples()) {
            const LoadedInstance clean = firstReadingOf(name);
            for (const auto& [way, bytes] : waysToSave(name, contentOf(samplePath("formats/" + name)))) {
                writeFile(path, bytes);
                LoadedInstance saved;
                const QString complaint = complaintOf([&] { saved = firstReadingOf(name, path); });
                QVERIFY2(complaint.isEmpty(), qPrintable(name + ", " + way + ": " + complaint));
                QVERIFY2(saved.format == clean.format && essenceOf(saved) == essenceOf(clean),
                         qPrintable(name + ", " + way));
            }
        }
    }

    void tablesGiveTheirOptima() {
        const auto optimum = [](const std::string& text, const QString& problem = {},
                                const QString& format = {}) {
            return runToEnd(experimentOf(instanceFromText(text, problem, format), "auto", "iterations=50"))
                ->runs.front()
                .objective;
        };
        QCOMPARE(optimum("Поход;;\nВместимость (кг);7,5;\n\nПредмет;Вес, "
                         "кг;Ценность\nа;2;4\nб;3;5,5\nв;4,25;6\nг;1;1\n"),
                 11.5);
        QCOMPARE(optimum(",value,weight,capacity,note\n0,4,2,5,new\n1,5,3\n2,6,4\n"), 9.0);
        QCOMPARE(optimum("capacity,5\nvalue,\"weight\n(kg)\"\n4,2\n−5,3\n"), 4.0);
        QCOMPARE(optimum("from,to\n101,205\n205,3007\n101,3007\n", "independent-set"), 1.0);
        QCOMPARE(optimum("3;5\n4;2\n5;3\n6;4\n", "knapsack"), 9.0);
        VERIFY_NEAR(optimum("X;Y;people\n0;0;5\n1;0;7\n1;1;9\n"), 2 + std::numbers::sqrt2, 1e-6);
        QCOMPARE(optimum("x,y\n0,0\n1,0\n1,1\n", "tsp", "cities-csv-rounded"), 3.0);
        VERIFY_NEAR(optimum("lat,lon\n90,0\n0,0\n0,90\n"), 1.5 * std::numbers::pi * 6371.0088, 0.002);
        QCOMPARE(optimum("source,target\n0,1\n1,2\n2,0\n2,3\n1,0\n", "clique"), 3.0);
    }

    void namesComeBackWithTheSolution() {
        const LoadedInstance graph =
            instanceFromText("от;до\n\"Иванов, И.\";Пётр\nПётр;Анна\n", "independent-set");
        QCOMPARE(graph.instance->describeWithNames({.items = {1, 3}}).names,
                 (std::map<double, QString>{{1, "Иванов, И."}, {3, "Анна"}}));
        QCOMPARE(decodeText({}, "\xc8\xe2\xe0\xed\nK\xf6ln\n").text, "Иван\nKöln\n");
    }

    void whatIsUnclearIsNamed_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("complaint");
        const QByteArray packed = gzipped("2 5\n4 2\n5 3\n");
        QTest::newRow("thousands") << QByteArray("2 5\n1,200 2\n5 3\n") << "separate thousands";
        QTest::newRow("no capacity") << QByteArray("profit,weight\n1,2\n") << "capacity";
        QTest::newRow("unknown column")
            << QByteArray("capacity,5\nprofit,weight,copies\n1,2,3\n") << "copies";
        QTest::newRow("totals") << QByteArray("capacity,5\nitem,profit,weight\na,1,2\nTotal,1,2\n")
                                << "line 4";
        QTest::newRow("bare totals") << QByteArray("capacity;20\nname;value;weight\na;12;5\nb;9;5\n;21;10\n")
                                     << "totals";
        QTest::newRow("points") << QByteArray("capacity;20\nvalue;weight\n1.200;5\n900;5\n") << "thousands";
        QTest::newRow("units") << QByteArray("capacity (kg);2\nvalue;weight (g)\n3;500\n") << "one unit";
        QTest::newRow("degrees") << QByteArray("X (lon),Y (lat)\n1,2\n3,4\n5,7\n") << "places-csv";
        QTest::newRow("empty cell") << QByteArray("x,y\n1,2\n,3\n4,5\n") << "line 3";
        QTest::newRow("spelling") << QByteArray("from,to\nAnna,Ben\nanna,Cy\n") << "one vertex or two";
        QTest::newRow("other header") << QByteArray("a;b\n1;2\n") << "needs a header";
        QTest::newRow("several problems") << QByteArray("1,2\n2,3\n3,1\n") << "--problem tsp";
        QTest::newRow("workbook") << QByteArray("PK\x03\x04zzzz") << "damaged";
        QTest::newRow("cut gzip") << packed.chopped(5) << "cut off";
        QTest::newRow("gzip twice") << gzipped(packed) << "Unpack";
        for (const char* header :
             {"1000000000 5\n1 1\n", "p cnf 1000000000 1\n1 0\n", "p edge 1000000000 1\ne 1 2\n",
              "p sp 1000000000 1\na 1 2 3\n", "TYPE: TSP\nDIMENSION: 1000000000\n"}) {
            QTest::addRow("%.9s", header) << QByteArray(header) << R"(found "1000000000")";
        }
    }

    void whatIsUnclearIsNamed() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, complaint);
        VERIFY_CONTAINS(complaintOf([&bytes] { readInstance(decodeText("input", bytes.toStdString()), {}); }),
                        complaint);
    }

    void gzipIsJoinedAndLimited() {
        QCOMPARE(gunzip({}, (gzipped("one") + gzipped("two") + QByteArray(3, '\0')).toStdString(), 100),
                 "onetwo");
        VERIFY_CONTAINS(
            complaintOf([] { gunzip({}, gzipped(QByteArray(3'000'000, ' ')).toStdString(), 1U << 20U); }),
            "1 MiB");
    }

    /// A fault is a crash, a sanitizer's report, or an exception other than InputError.
    void mutatedFilesAreReadOrRefused() {
        Random random(1);
        QStringList names = formatSamples().replaceInStrings(QRegularExpression("^"), "formats/");
        int accepted = 0;
        int refused = 0;
        for (const QString& name : names << "experiment-v1.json" << "results-v1.jsonl" << "report-v1.json"
                                         << "references.csv") {
            for (int trial = 0; trial < 60; ++trial) {
                (readInEveryWay(mutated(contentOf(samplePath(name)), random).toStdString()) > 0 ? accepted
                                                                                                : refused) +=
                    1;
            }
        }
        QVERIFY(accepted > 100 && refused > 100);
    }
};

const bool savedAsTestAdded = addSuite<SavedAsTest>();

} // namespace evoscope::test

#include "saved_as_test.moc"
