#include "core/base/settings.h"
#include "core/search/operators/mutation.h"
#include "tests/support/suites.h"

namespace evoscope::test {

class SettingsTest : public QObject {
    Q_OBJECT

private slots:
    void fillsInDefaultsThatDependOnAChoice() {
        QCOMPARE(Settings(MutationLaw::parameters(), {}).rate("mutation-rate", 50), 0.02);
        QCOMPARE(Settings(MutationLaw::parameters(), {{"mutation", "point"}}).rate("mutation-rate", 9), 0.9);
    }

    void readsRates() {
        QCOMPARE(parseRate("0.25", 8), 0.25);
        QCOMPARE(parseRate("2 / n", 8), 0.25);
        QCOMPARE(parseRate("1/4", 8), 0.25);
        for (const char* wrong : {"", "1/0", "1/n/", "1/m", "nan", "0,5"}) {
            QVERIFY2(!parseRate(wrong, 8), wrong);
        }
        const Settings settings(MutationLaw::parameters(), {{"mutation-rate", "9/n"}});
        VERIFY_CONTAINS(complaintOf([&] { settings.rate("mutation-rate", 8); }), "more than 1 for n = 8");
    }

    void namesWhatIsWrong() {
        const Parameters parameters{
            {.key = "size", .initial = "5", .minimum = 1, .maximum = 9, .choices = {{"all", "All"}}},
            {.key = "share",
             .type = Parameter::Type::Real,
             .minimum = 0,
             .maximum = 1,
             .when = {"size", {"all"}}}};
        const auto complaint = [&](const QString& key, const QString& text) {
            return complaintOf([&] { return Settings(parameters, {{key, text}}); });
        };
        for (const char* wrong : {"0", "10", "2.5", "", "five", "1e999", "0x5"}) {
            VERIFY_CONTAINS(complaint("size", wrong),
                            "size: expected a whole number from 1 to 9, or one of all");
        }
        VERIFY_CONTAINS(complaint("sise", "5"), "The settings are: size, share.");
        VERIFY_CONTAINS(complaint("share", "0,5"), "without a comma");
        QCOMPARE(complaint("size", " 7 "), "");
        QVERIFY(!Settings(parameters, {{"share", "0.5"}}).has("share"));
        QCOMPARE(Settings(parameters, {{"size", "all"}, {"share", "0.5"}}).real("share"), 0.5);
    }
};

const bool settingsTestAdded = addSuite<SettingsTest>();

} // namespace evoscope::test

#include "settings_test.moc"
