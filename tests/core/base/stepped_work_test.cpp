#include "core/base/error.h"
#include "core/base/stepped_work.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QScopeGuard>

namespace evoscope::test {

class SteppedWorkTest : public QObject {
    Q_OBJECT

private slots:
    void eachAdvanceIsOneStretchAndTheRestIsUnwound() {
        int stretches = 0;
        bool isUnwound = false;
        {
            SteppedWork work([&](const SteppedWork::Pause& pause) {
                const QScopeGuard leaving([&isUnwound] { isUnwound = true; });
                for (stretches = 1; stretches < 100; ++stretches) {
                    pause();
                }
            });
            for (int count = 0; count < 5; ++count) {
                QCOMPARE(stretches, count);
                work.advance();
            }
        }
        QCOMPARE(stretches, 5);
        QVERIFY(isUnwound);
    }

    void aFailureReachesTheCaller() {
        SteppedWork work([](const SteppedWork::Pause& pause) {
            pause();
            throw InputError("second stretch");
        });
        QCOMPARE(complaintOf([&work] { work.advance(); }), "");
        QCOMPARE(complaintOf([&work] { work.advance(); }), "second stretch");
    }
};

const bool steppedWorkTestAdded = addSuite<SteppedWorkTest>();

} // namespace evoscope::test

#include "stepped_work_test.moc"
