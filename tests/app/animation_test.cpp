#include "core/base/random.h"
#include "tests/app/window_driver.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "widgets/plot/gif_writer.h"

#include <QAction>
#include <QBuffer>
#include <QDialogButtonBox>
#include <QDir>
#include <QImageReader>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>

namespace evoscope::test {

namespace {

struct Film {
    std::vector<QImage> frames;
    int milliseconds = 0;
    bool loops = false;
};

/// By Qt's own reader.
Film filmIn(QByteArray bytes) {
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer, "gif");
    Film film{.loops = reader.loopCount() < 0};
    while (reader.canRead()) {
        film.frames.push_back(reader.read().convertToFormat(QImage::Format_RGB32));
        film.milliseconds += reader.nextImageDelay();
    }
    return film;
}

int worstError(const QImage& one, const QImage& other) {
    int worst = 0;
    for (int pixel = 0; pixel < one.width() * one.height(); ++pixel) {
        const QPoint at(pixel % one.width(), pixel / one.width());
        worst = std::max(worst, std::abs(qGray(one.pixel(at)) - qGray(other.pixel(at))));
    }
    return worst;
}

} // namespace

class AnimationTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void aGifHasItsImages() {
        Random random(1);
        QImage image(37, 23, QImage::Format_RGB32);
        image.fill(Qt::white);
        QBuffer file;
        file.open(QIODevice::WriteOnly);
        GifWriter gif(file, image.size());
        std::vector<QImage> given;
        for (const int changes : {0, 50, 0, 3000, 1}) {
            for (int change = 0; change < changes; ++change) {
                image.setPixel(random.below(37), random.below(23),
                               qRgb(random.below(256), random.below(256), random.below(256)));
            }
            gif.add(given.emplace_back(image), 10);
        }
        gif.finish();
        const Film film = filmIn(file.data());
        QVERIFY(film.frames.size() == 5 && film.loops && film.milliseconds == 500);
        QCOMPARE(film.frames[2], given[2]);
        // More than 255 colours are matched as well as they can be.
        QVERIFY(worstError(film.frames[4], given[4]) < 90);
    }

    void theCommandLineAnimatesSavedWork() {
        const QTemporaryDir folder;
        const QString work = folder.filePath("work.evoscope");
        QCOMPARE(runCli("run tsp:n=30 --algorithm annealing --set init=random --iterations 30 --save", {work})
                     .exitCode,
                 0);
        QCOMPARE(runExport({work, "--export", folder.filePath("a.gif"), "--figure", "solution", "--seconds",
                            "4", "--frames", "9"}),
                 0);
        const Film film = filmIn(contentOf(folder.filePath("a.gif")));
        QVERIFY(film.frames.size() == 9 && film.loops && film.frames.front().size() == QSize(960, 540));
        VERIFY_NEAR(film.milliseconds, 4000, 20);
        // A tangle takes far more ink.
        QVERIFY(colouredShareOf(film.frames.front()) >
                1.5 * colouredShareOf(film.frames.back().copy(0, 0, 960, 530)));

        QCOMPARE(runExport({work, "--export", folder.filePath("b.png"), "--figure", "watch", "--from", "3",
                            "--to", "5", "--pixels", "400x300"}),
                 0);
        QCOMPARE(QDir(folder.path()).entryList({"b*", ".frames*"}, QDir::AllEntries | QDir::Hidden),
                 QStringList({"b-001.png", "b-002.png", "b-003.png"}));
        QCOMPARE(QImage(folder.filePath("b-003.png")).size(), QSize(400, 300));
        for (const QStringList& wrong :
             {QStringList{"--from", "31"}, {"--pixels", "9x9"}, {"--figure", "stages"}}) {
            QCOMPARE(runExport(QStringList{work, "--export", folder.filePath("c.gif")} + wrong), 2);
        }
        QVERIFY(!QFileInfo::exists(folder.filePath("c.gif")));
    }

    void theWindowWritesInTheBackgroundAndCanCancel() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.set("runs", "3");
        driver.run();
        driver.showTab("populationPage");
        waitUntil([&driver] { return !driver.canvas("population").figure().isEmpty(); });
        for (const QString name : {"cancelled.gif", "kept.gif"}) {
            driver.widget<PlotView>("population").findChild<QAction*>("exportAnimation")->trigger();
            driver.set("frames", name == u"kept.gif" ? "6" : "100");
            QTest::mouseClick(driver.widget<QDialogButtonBox>({}).button(QDialogButtonBox::Save),
                              Qt::LeftButton);
            driver.choose(folder.filePath(name));
            if (name != u"kept.gif") {
                waitUntil([&] { return driver.window().findChild<QWidget*>("cancelExport")->isVisible(); });
                driver.clickButton("cancelExport");
            }
            waitUntil([&] { return driver.window().findChild<QWidget*>("exportProgress") == nullptr; });
        }
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"kept.gif"});
        QCOMPARE(filmIn(contentOf(folder.filePath("kept.gif"))).frames.size(), 6U);
    }
};

const bool animationTestAdded = addSuite<AnimationTest>();

} // namespace evoscope::test

#include "animation_test.moc"
