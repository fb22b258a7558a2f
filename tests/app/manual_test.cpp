#include "app/window/page_list.h"
#include "tests/app/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "widgets/manual/manual_browser.h"
#include "widgets/results/result_page.h"

#include <QDir>
#include <QLineEdit>
#include <QScrollBar>
#include <QSettings>
#include <QTextBlock>

namespace evoscope::test {
namespace {

std::vector<QTextCharFormat> formatsIn(const QTextDocument& document) {
    std::vector<QTextCharFormat> formats;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            formats.push_back(part.fragment().charFormat());
        }
    }
    return formats;
}

bool leadsSomewhere(const QUrl& place) {
    if (!QFileInfo::exists(':' + place.path()) || !place.hasFragment()) {
        return QFileInfo::exists(':' + place.path());
    }
    ManualBrowser browser;
    browser.setSource(place);
    return std::ranges::any_of(formatsIn(*browser.document()), [&place](const QTextCharFormat& format) {
        return format.anchorNames().contains(place.fragment());
    });
}

} // namespace

class ManualTest : public QObject {
    Q_OBJECT

private slots:
    void everyPageIsListedAndEveryLinkLeadsSomewhere() {
        QStringList listed;
        int links = 0;
        for (const ManualBrowser::Page& page : ManualBrowser::pages()) {
            listed << page.file;
            ManualBrowser browser;
            browser.turnTo(page.file);
            for (const QTextCharFormat& format : formatsIn(*browser.document())) {
                const QString link =
                    format.isImageFormat() ? format.toImageFormat().name() : format.anchorHref();
                QVERIFY2(link.isEmpty() || leadsSomewhere(browser.source().resolved(link)),
                         qPrintable(page.file + ": " + link));
                links += link.isEmpty() ? 0 : 1;
            }
        }
        QVERIFY(links > 50);
        QVERIFY(leadsSomewhere(QUrl("qrc:/manual/docs/window.md#watch")) &&
                !leadsSomewhere(QUrl("qrc:/manual/docs/window.md#watc")));
        for (const QString& file : QDir(":/manual/docs").entryList({"*.md"})) {
            QVERIFY2(listed.contains(file), qPrintable(file));
        }
    }

    void theKeyOpensThePageOfTheTab() {
        QSettings().clear();
        WindowDriver driver;
        for (const ResultPage* page : driver.window().findChildren<ResultPage*>()) {
            QVERIFY2(leadsSomewhere("qrc:/manual/docs/" + manualPageOf(page->objectName())),
                     qPrintable(page->objectName()));
        }
        driver.showTab("predictionPage");
        QTest::keyClick(&driver.window(), Qt::Key_F1);
        const auto& text = driver.widget<QTextBrowser>("manualText");
        QCoreApplication::processEvents();
        QVERIFY(text.cursorForPosition({30, 30}).block().text().startsWith("Predicting") ||
                text.cursorForPosition({30, 8}).block().text().startsWith("Predicting"));

        driver.set("manualSearch", "schnabel");
        QTest::keyClick(&driver.widget<QLineEdit>("manualSearch"), Qt::Key_Return);
        QCOMPARE(text.textCursor().selectedText(), "Schnabel");
    }
};

const bool manualTestAdded = addSuite<ManualTest>();

} // namespace evoscope::test

#include "manual_test.moc"
