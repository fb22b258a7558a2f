#include "core/experiment/studies/prediction.h"
#include "core/search/operators/rank_selections.h"
#include "core/search/operators/selection.h"
#include "tests/support/fixtures.h"
#include "tests/support/statistics.h"
#include "tests/support/suites.h"

namespace evoscope::test {
namespace {

Selection selectionOf(const SettingTexts& settings) {
    return Selection::from(Settings(Selection::parameters(), settings), {});
}

} // namespace

class RankSelectionsTest : public QObject {
    Q_OBJECT

private slots:
    /// The chances are worked out by hand, for a population with a tie in second place.
    void eachGivesItsChances() {
        const std::vector<double> fitness{2, 9, 5, 5};
        for (const auto& [settings, chances] : std::vector<std::pair<SettingTexts, std::vector<double>>>{
                 {{{"selection", "distinct-tournament"}}, {0, 0.5, 0.25, 0.25}},
                 {{{"selection", "distinct-tournament"}, {"tournament", "9"}}, {0, 1, 0, 0}},
                 {{{"selection", "ranking"}, {"pressure", "1.6"}}, {0.1, 0.4, 0.25, 0.25}},
                 {{{"selection", "truncation"}, {"selected-share", "0.26"}}, {0, 0.5, 0.25, 0.25}},
                 {{{"selection", "truncation"}, {"selected-share", "1"}}, {0.25, 0.25, 0.25, 0.25}}}) {
            Selection selection = selectionOf(settings);
            selection.prepare(fitness, 4);
            Random random(5);
            std::vector<int> counts(4);
            for (int draw = 0; draw < 20'000; ++draw) {
                const ParentDraw foreseen = selection.foresee(random);
                QCOMPARE(selection.pick(random), foreseen.winner);
                QVERIFY(std::abs(foreseen.chance - chances[foreseen.winner]) < 1e-12 &&
                        !foreseen.story.isEmpty());
                ++counts[foreseen.winner];
            }
            QVERIFY(fitsDistribution(counts, chances));
        }
    }

    /// That is what the band's proof assumes, and the bounds for any size.
    void everyLawIsConcaveAndBelowItsBound() {
        for (const RankSelection& kind : rankSelections()) {
            for (const double setting :
                 {kind.setting.minimum, kind.setting.initial.toDouble(), kind.setting.maximum}) {
                const SelectionLaw law = kind.law(setting);
                for (const int size : {1, 2, 7, 100}) {
                    QVERIFY(law.ofCount(0, size) == 0 && law.ofCount(size, size) == 1);
                    double gain = 1;
                    for (int count = 1; count <= size; ++count) {
                        const double own = law.ofCount(count, size) - law.ofCount(count - 1, size);
                        QVERIFY(own > -1e-15 && own <= gain + 1e-15);
                        gain = own;
                        QVERIFY(law.ofCount(count, size) <=
                                (law.atMost ? law.atMost : law.ofShare)(1.0 * count / size) + 1e-12);
                    }
                }
                VERIFY_NEAR(law.ofCount(300'000, 1'000'000), law.ofShare(0.3), 1e-5);
            }
        }
    }

    void morePressureIsPredictedToBeFaster() {
        for (const auto& [selection, key] :
             {std::pair<QString, QString>{"ranking", "pressure"}, {"truncation", "selected-share"}}) {
            const Prediction prediction =
                predict(experimentOf("onemax:n=10", "ga",
                                     "population=12 elitism=1 iterations=9 selection=" + selection),
                        key, {}, 1, {}, {});
            QVERIFY(prediction.points.size() >= 20);
            const double first = prediction.points.front().times.back().upper;
            const double last = prediction.points.back().times.back().upper;
            QVERIFY(std::isfinite(first + last) && (first > last) == (key == u"pressure"));
        }
    }
};

const bool rankSelectionsTestAdded = addSuite<RankSelectionsTest>();

} // namespace evoscope::test

#include "rank_selections_test.moc"
