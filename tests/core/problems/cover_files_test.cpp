#include "tests/support/fixtures.h"
#include "tests/support/small_covers.h"
#include "tests/support/suites.h"

#include <QDir>

#include <set>

namespace evoscope::test {

class CoverFilesTest : public QObject {
    Q_OBJECT

private slots:
    void threeLayoutsGiveTheSameInstance() {
        const auto byRows = instanceFromText("3 4\n1 1 1 1\n3\n1 2 3\n3 2 3\n4 3 1 3 4\n");
        const auto byColumns = instanceFromText("3 4\n1 2 1 3\n1 2 1 2\n1 3 1 2 3\n1 2 2 3\n");
        const auto triples = instanceFromText("4 3\n1 2 3\n2 3 4\n1 3 4\n", "set-cover");
        QCOMPARE(byRows.format->id, "scp-rows");
        QCOMPARE(byColumns.format->id, "scp-columns");
        QCOMPARE(triples.format->id, "steiner-triples");
        QCOMPARE(textOf(*byColumns.instance), textOf(*byRows.instance));
        QCOMPARE(textOf(*triples.instance), textOf(*byRows.instance));
    }

    void everySharedFileIsRecognised() {
        SKIP_WITHOUT_SHARED_DATA();
        const QFileInfoList files = QDir(sharedPath("data/scp")).entryInfoList(QDir::Files);
        QVERIFY(files.size() > 20);
        for (const QFileInfo& file : files) {
            const QString kind = file.fileName().left(3);
            const std::map<QString, QString> formats{
                {"scp", "scp-rows"}, {"rai", "scp-columns"}, {"dat", "steiner-triples"}};
            QCOMPARE(loadInstance({.text = file.filePath()}).format->id, formats.at(kind));
        }
    }

    void faultsAreNamed_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const char* text, const char* message) {
            QTest::newRow(name) << QByteArray(text) << message;
        };
        add("empty", " \n", "test.txt is empty");
        add("prose", "Dear reader", "none of the formats of set-cover");
        add("cut costs", "2 5\n7 7 7 7", "line 2: the file ends too early: expected the cost of column 5");
        add("cut row", "2 4\n7 7 7 7\n1\n1\n2\n3",
            "line 6: the file ends too early: expected a column of row 2");
        add("column range", "2 4\n7 7 7 7\n1\n1\n1\n5",
            "line 6: expected a column of row 2 (a whole number from 1 to 4)");
        add("negative cost", "1 4\n7 -7 7 7\n1\n1", "the cost of column 2");
        add("thousands", "1 4\n7 7,500 7 7\n1\n1", "decimal point");
        add("empty row", "2 4\n7 7 7 7\n1\n1\n0\n", "line 5: no column covers row 2");
        add("trailing", "1 4\n7 7 7 7\n1\n1\n9", "line 5: expected the end of the file");
        add("row range", "3 2\n5 2 1 2\n5 2 3 4\n", "line 3: expected a row of column 2");
        add("uncovered", "3 2\n5 2 1 3\n5 2 1 3\n", "No column covers row 2");
        add("cut triples", "7 4\n1 2 3\n3 4 5\n1 5 6\n", "ends too early: expected a column of row 4");
        add("huge header", "1000000000 1000000000\n1 2 3 4", "line 1: expected the number of rows");
    }

    void faultsAreNamed() {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, message);
        VERIFY_CONTAINS(complaintOf([&] { instanceFromText(text.toStdString(), "set-cover"); }), message);
    }

    void anAmbiguousFileIsNotGuessed() {
        // Two columns of one row each, with their costs; or two costs, and two rows of one column each.
        const std::string text = "2 2 7 1 1 1 1 2";
        QVERIFY_THROWS_EXCEPTION(AmbiguousFile, instanceFromText(text));
        QCOMPARE(instanceFromText(text, {}, "scp-rows").format->id, "scp-rows");
        QCOMPARE(instanceFromText(text, {}, "scp-columns").format->id, "scp-columns");
    }

    void writingAndReadingChangesNothing() {
        Random random(1);
        for (int round = 0; round < 500; ++round) {
            const std::string text = textOf(*smallCover(random));
            QCOMPARE(textOf(*instanceFromText(text, "set-cover").instance), text);
        }
    }

    void everyTruncationIsRefused() {
        const std::string text =
            textOf(*loadInstance({.text = "random-cover:rows=12,columns=30,density=0.2"}).instance);
        for (std::size_t end = text.find_first_of(" \n"); end + 1 < text.size();
             end = text.find_first_of(" \n", end + 1)) {
            QVERIFY(!complaintOf([&] { instanceFromText(text.substr(0, end)); }).isEmpty());
        }
    }

    void mangledFilesLoadOrAreRefused() {
        Random random(2);
        int refused = 0;
        for (int round = 0; round < 2000; ++round) {
            std::string text = textOf(*smallCover(random));
            text[random.below(static_cast<int>(text.size()))] =
                std::string_view("0123456789 \n-.e,x\xff").at(random.below(18));
            refused += complaintOf([&] { instanceFromText(text); }).isEmpty() ? 0 : 1;
        }
        QVERIFY(refused > 1000);
    }

    void randomCoversHaveThePromisedShape() {
        const auto cover =
            instanceAs<SetCover>(loadInstance({.text = "random-cover:rows=200,columns=1000,density=0.02"}));
        QCOMPARE(cover->entries(), 4000);
        for (int row = 0; row < cover->rows(); ++row) {
            QVERIFY(cover->columnsOf(row).size() >= 2);
        }
        for (int column = 0; column < cover->columns(); ++column) {
            QVERIFY(!cover->rowsOf(column).empty() && cover->cost(column) >= 1 && cover->cost(column) <= 100);
        }
        QCOMPARE(textOf(*loadInstance({.text = "random-cover"}).instance), textOf(*cover));
        QVERIFY(textOf(*loadInstance({.text = "random-cover:seed=2"}).instance) != textOf(*cover));
        QCOMPARE(instanceAs<SetCover>(loadInstance({.text = "random-cover:rows=5,columns=7,density=1"}))
                     ->entries(),
                 35);
    }

    void steinerSystemsHoldEachPairOnce() {
        const auto cover = instanceAs<SetCover>(loadInstance({.text = "steiner:n=81"}));
        std::set<std::pair<int, int>> pairs;
        for (int row = 0; row < cover->rows(); ++row) {
            const auto triple = cover->columnsOf(row);
            pairs.insert({{triple[0], triple[1]}, {triple[0], triple[2]}, {triple[1], triple[2]}});
        }
        QCOMPARE(cover->rows(), 1080);
        QCOMPARE(pairs.size(), 81U * 80 / 2);
        QCOMPARE(bruteForceCover(*instanceAs<SetCover>(loadInstance({.text = "steiner:n=9"}))), 5.0);
        VERIFY_CONTAINS(complaintOf([] { loadInstance({.text = "steiner:n=45"}); }), "power of 3");
    }

    void erdosCoversMatchThePublishedOnes() {
        VERIFY_CONTAINS(complaintOf([] { loadInstance({.text = "erdos:d=6,r=4"}); }), "at least 7 elements");
        // On five elements all ten triples are needed.
        QCOMPARE(bruteForceCover(*instanceAs<SetCover>(loadInstance({.text = "erdos:d=5,r=3"}))), 10.0);
        SKIP_WITHOUT_SHARED_DATA();
        const auto rowSizes = [](const QString& source) {
            const auto cover = instanceAs<SetCover>(loadInstance({.text = source}));
            std::multiset<std::size_t> sizes;
            for (int row = 0; row < cover->rows(); ++row) {
                sizes.insert(cover->columnsOf(row).size());
            }
            return sizes;
        };
        QCOMPARE(rowSizes("erdos:d=10"), rowSizes(sharedPath("data/scp/scpclr10.txt")));
    }
};

const bool coverFilesTestAdded = addSuite<CoverFilesTest>();

} // namespace evoscope::test

#include "cover_files_test.moc"
