#include "core/base/language.h"
#include "tests/app/window_driver.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QMessageBox>
#include <QProcess>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QSettings>
#include <QTemporaryDir>
#include <QXmlStreamReader>

namespace evoscope::test {
namespace {

CliResult inRussian(const std::function<CliResult()>& command) {
    qputenv("LC_ALL", "ru_RU.UTF-8");
    const auto restore = qScopeGuard([] { qputenv("LC_ALL", "C.UTF-8"); });
    return command();
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void translationsKeepTheirPlaceholdersAndKeys() {
        const auto marksOf = [](const QString& text) {
            QStringList marks;
            for (const auto& match : QRegularExpression(R"(%\d|&|--[a-z][a-z-]+|\[\*\])").globalMatch(text)) {
                marks << match.captured();
            }
            marks.sort();
            return marks;
        };
        QXmlStreamReader file(contentOf(samplePath("../../translations/evoscope_ru.ts")));
        QString source;
        int count = 0;
        while (!file.atEnd()) {
            if (file.readNextStartElement() && file.name() == u"source") {
                source = file.readElementText();
            } else if (file.isStartElement() && file.name() == u"translation") {
                QVERIFY2(marksOf(file.readElementText()) == marksOf(source), qPrintable(source));
                ++count;
            }
        }
        QVERIFY(count > 1000);
    }

    void messagesFollowTheSystem() {
        VERIFY_CONTAINS(inRussian([] { return runCli("run --instance onemax:n=x"); }).messages,
                        "целое число");
        VERIFY_CONTAINS(inRussian([] { return runCli("lesson"); }).output, "Размер турнира");
        VERIFY_CONTAINS(runCli("lesson").output, "Tournament size");
    }

    void numbersFollowTheLanguage() {
        const QTemporaryDir folder;
        const QString work = folder.filePath("work.evoscope");
        const QString figure = folder.filePath("figure.svg");
        runCli("run onemax:n=5377 --algorithm es --iterations 1 --set bounds=none --save", {work});
        QProcess::execute("env", {"-u", "LC_ALL", "LANG=en_US.UTF-8", "LANGUAGE=ru",
                                  "XDG_CONFIG_HOME=" + folder.path(),
                                  QFileInfo(cliProgram()).dir().filePath("evoscope"), work, "--export",
                                  figure, "--figure", "convergence"});
        VERIFY_CONTAINS(QString(contentOf(figure)), "Оптимум = 5\u00a0377");
    }

    void dataIsTheSameInEveryLanguage() {
        const QTemporaryDir folder;
        const QString results = samplePath("results-v1.jsonl");
        const QString model = samplePath("formats/model.mps");
        const std::vector<std::pair<QString, QStringList>> commands{
            {"list --json", {}},
            {"info --json", {model}},
            {"run --json", {model}},
            {"check --json --solution 1,2,3,4", {samplePath("formats/items.csv")}},
            {"recombine --json --first 1,2 --second 3,4", {samplePath("formats/items.kp")}},
            {"run --json --solution-csv -", {samplePath("formats/supply.csv")}},
            {"run --json onemax:n=5 --algorithm ga --iterations 3 --levels-csv -", {}},
            {"model --as lp", {samplePath("formats/supply.csv")}},
            {"export --json", {results}},
            {"export --tests-csv -", {results}},
            {"export --latex -", {results}}};
        const QRegularExpression times(R"("\w*seconds\w*": *[-\d.e]+)");
        for (const auto& command : commands) {
            const auto output = [&] { return std::apply(runCli, command); };
            const QString english = QString(output().output).remove(times);
            QVERIFY2(english.size() > 20, qPrintable(command.first));
            QCOMPARE(QString(inRussian(output).output).remove(times), english);
        }

        writeFile(
            folder.filePath("fails.json"),
            R"({"format": "evoscope-experiment", "version": 1, "instances": ["tsp:n=52;5"], "algorithms": ["dp"]})");
        QCOMPARE(inRussian([&folder] {
                     return runCli("run --out", {folder.filePath("stored"), folder.filePath("fails.json")});
                 }).exitCode,
                 1);
        VERIFY_CONTAINS(contentOf(folder.filePath("stored")), R"("error")");
        QVERIFY(!QString(contentOf(folder.filePath("stored"))).contains(QRegularExpression("[а-я]")));
    }

    void theMenuChoosesForTheNextStart() {
        QSettings().clear();
        WindowDriver driver;
        driver.press("language-ru");
        QCOMPARE(QSettings().value("language").toString(), "ru");
        VERIFY_CONTAINS(driver.widget<QMessageBox>({}).text(), "starts again");
        QSettings().clear();
    }

    void bothProgramsRunWhenInstalled() {
        const QTemporaryDir prefix;
        QCOMPARE(QProcess::execute("cmake", {"--install", QCoreApplication::applicationDirPath() + "/..",
                                             "--prefix", prefix.path()}),
                 0);
        const auto outputOf = [&prefix](const QString& program, const QString& word) {
            QProcess process;
            process.start("env", {"LC_ALL=ru_RU.UTF-8", "XDG_CONFIG_HOME=" + prefix.path(),
                                  prefix.filePath("bin/" + program), word});
            process.waitForFinished();
            return QString(process.readAllStandardOutput());
        };
        VERIFY_CONTAINS(outputOf("evoscope-cli", "lesson"), "Размер турнира");
        VERIFY_CONTAINS(outputOf("evoscope", "--help"), "эволюционной");
        for (const char* file : {"applications/evoscope.desktop", "icons/hicolor/scalable/apps/evoscope.svg",
                                 "evoscope/lessons/dp.json"}) {
            QVERIFY2(QFileInfo::exists(prefix.filePath("share/") + file), file);
        }
    }
};

const bool languageTestAdded = addSuite<LanguageTest>();

} // namespace evoscope::test

#include "language_test.moc"
