#include "core/base/archive.h"
#include "core/base/random.h"
#include "core/base/tr.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QJsonArray>

#include <bit>

namespace evoscope::test {

class ArchiveTest : public QObject {
    Q_OBJECT

private slots:
    void everyNumberComesBackBitForBit() {
        Random random(1);
        const std::vector<double> extremes{
            0, -0.0, noValue, infinity, -infinity, 5e-324, 1.8e307, 9007199254740993.0, -1e15, 0.1};
        for (int trial = 0; trial < 300; ++trial) {
            std::vector<double> reals;
            std::vector<std::int64_t> wholes;
            const double oddChance = random.below(3) * 0.1;
            for (int index = random.below(trial + 1); index > 0; --index) {
                const bool odd = random.chance(oddChance);
                const double usual = trial % 2 == 0 ? std::exp(-0.01 * index) : random.below(3);
                reals.push_back(odd ? extremes[random.below(10)] : usual);
                wholes.push_back(odd ? std::bit_cast<std::int64_t>(reals.back()) : index * index);
            }
            Archive writer;
            writer(reals, wholes);
            std::vector<double> readReals;
            std::vector<std::int64_t> readWholes;
            Archive(writer.packed())(readReals, readWholes);
            QVERIFY(std::ranges::equal(reals, readReals, [](double a, double b) {
                return std::bit_cast<std::int64_t>(a) == std::bit_cast<std::int64_t>(b);
            }));
            QCOMPARE(readWholes, wholes);
        }
    }

    void aSmoothCurveTakesFewBytes() {
        std::vector<double> curve;
        for (int time = 0; time < 1000; ++time) {
            curve.push_back(0.9 - (0.3 * std::pow(0.99, time)));
        }
        Archive archive;
        archive(curve);
        QVERIFY(archive.packed().size() < 2500);
    }

    void aPhraseKeepsItsIdAndOtherTextStaysText() {
        QString phrase = withArguments(Tr::phrase("%1 on %2"), {"a%2", numberPhrase(0.5)});
        QString text = phrase + u'!';
        QCOMPARE(phraseJson(phrase), QJsonValue(QJsonArray{"%1 on %2", "a%2", 0.5}));
        Archive writer;
        writer(phrase, text);
        Archive(writer.packed())(text, phrase);
        QCOMPARE(text, "a%2 on 0.5");
        QCOMPARE(phrase, "a%2 on 0.5!");
        QVERIFY(isPhrase(text) && !isPhrase(phrase));
    }

    void nonsenseIsRefused() {
        std::int64_t huge = std::int64_t{1} << 40;
        Archive writer;
        writer(huge);
        std::vector<double> values;
        VERIFY_CONTAINS(complaintOf([&] { Archive(writer.packed())(values); }), "damaged");
        VERIFY_CONTAINS(complaintOf([&] { Archive(writer.packed().chopped(1))(huge); }), "damaged");
    }
};

const bool archiveTestAdded = addSuite<ArchiveTest>();

} // namespace evoscope::test

#include "archive_test.moc"
