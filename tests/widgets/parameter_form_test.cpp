#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/experiment.h"
#include "tests/support/suites.h"
#include "widgets/forms/parameter_form.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QSignalSpy>
#include <QToolButton>

namespace evoscope::test {

class ParameterFormTest : public QObject {
    Q_OBJECT

private slots:
    void showsOnlyWhatApplies() {
        ParameterForm form;
        form.setParameters(findAlgorithm(findProblem("onemax"), "ga").parameters, {{"mutation-rate", "0.2"}});
        form.show();
        QVERIFY(form.findChild<QWidget*>("crossover-rate")->isHidden());
        QVERIFY(!form.values().contains("crossover-rate"));
        QCOMPARE(form.values()["mutation-rate"], "0.2");

        const QSignalSpy edits(&form, &ParameterForm::edited);
        QTest::keyClick(form.findChild<QComboBox*>("crossover"), Qt::Key_Down);
        QTest::keyClick(form.findChild<QComboBox*>("mutation"), Qt::Key_Down);
        QCOMPARE(edits.size(), 2);
        QCOMPARE(form.values()["crossover-rate"], "0.8");
        QCOMPARE(form.values()["mutation-rate"], "n/(n+1)");
    }

    void unfoldsAFieldAtFault() {
        ParameterForm form;
        form.setParameters(runParameters(), {{"target", "best"}});
        form.show();
        QVERIFY(!form.isValid());
        QCOMPARE(form.findChild<QToolButton*>("more")->text(), "More (1 set)");
        QVERIFY(form.showFault("target", "wrong"));
        QVERIFY(form.findChild<QLabel*>("target-fault")->isVisible());
        form.findChild<QLineEdit*>("target")->clear();
        QVERIFY(form.isValid() && form.findChild<QLabel*>("target-fault")->isHidden());
    }

    void scrollsToWhatItUnfolds() {
        QScrollArea scroll;
        auto* form = new ParameterForm;
        form->setParameters(runParameters());
        scroll.setWidget(form);
        scroll.setWidgetResizable(true);
        scroll.resize(400, form->sizeHint().height() + 4);
        scroll.show();
        auto* more = form->findChild<QToolButton*>("more");
        more->click();
        QVERIFY(!more->visibleRegion().isEmpty());
        QVERIFY(!form->findChild<QWidget*>("target")->visibleRegion().isEmpty());
    }

    void everyFormStartsValidAndExplained() {
        std::vector<Parameters> lists{runParameters()};
        for (const ProblemInfo& problem : catalog()) {
            std::ranges::transform(problem.generators, std::back_inserter(lists), &GeneratorInfo::parameters);
            std::ranges::transform(problem.algorithms, std::back_inserter(lists), &AlgorithmInfo::parameters);
        }
        ParameterForm form;
        for (const Parameters& parameters : lists) {
            form.setParameters(parameters);
            QVERIFY(form.isValid());
            for (const Parameter& parameter : parameters) {
                QVERIFY2(!parameter.label.isEmpty() && parameter.help.endsWith(u'.'),
                         qPrintable(parameter.key));
            }
        }
    }
};

const bool parameterFormTestAdded = addSuite<ParameterFormTest>();

} // namespace evoscope::test

#include "parameter_form_test.moc"
