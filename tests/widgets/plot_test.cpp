#include "core/base/random.h"
#include "tests/support/suites.h"
#include "widgets/plot/figure_canvas.h"
#include "widgets/plot/figure_export.h"
#include "widgets/plot/hover_text.h"
#include "widgets/plot/outline.h"
#include "widgets/plot/panel_grid.h"
#include "widgets/plot/polyline.h"
#include "widgets/results/convergence_figure.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QSignalSpy>

#include <numeric>

namespace evoscope::test {
namespace {

Figure sampleFigure() {
    Curve curve{{"<i>squares", inkOfSeries(0), {"squares"}, {}}, {}};
    for (int x = 0; x <= 10; ++x) {
        curve.x.push_back(x);
        curve.y.push_back(x * x);
    }
    return {.x = {.title = "Time"},
            .y = {.title = "Value", .allowsLog = true},
            .panels = {{.curves = {curve}}},
            .legend = {{"squares", curve.name, curve.ink}}};
}

} // namespace

class PlotTest : public QObject {
    Q_OBJECT

private slots:
    void reductionKeepsSpikesAndEnds() {
        std::vector<double> x(100000);
        std::iota(x.begin(), x.end(), 0);
        std::vector<double> y(x.size(), 0.5);
        y[31234] = 1;
        y[77777] = 0;
        const Polyline line =
            reduceToView(x, y, {{100.5, 90000}, false}, {{0, 1}, false}, 200, Keep::Extremes);
        QVERIFY(line.size() < 20);
        QVERIFY(line.contains(QPointF(31234, 1)) && line.contains(QPointF(77777, 0)));
        QCOMPARE(line.front().x(), 100.5);
        QCOMPARE(line.back().x(), 90000.0);
    }

    void aLongStrokeStartsFromTheLastPointBeforeIt() {
        const Polyline line =
            reduceToView(std::vector{0.0, 101.0, 102.0, 1000.0}, std::vector{0.0, 0.0, 1.0, 1.0},
                         {{0, 1000}, false}, {{0, 1}, false}, 100, Keep::Lowest);
        QCOMPARE(line, (Polyline{{0, 0}, {101, 0}, {102, 1}, {1000, 1}}));
    }

    void logarithmicAxesSurviveZerosAndGaps() {
        const Polyline line = reduceToView(std::vector{0.0, 1.0, 10.0, 50.0, 100.0},
                                           std::vector{1.0, 0.0, 0.01, std::nan(""), 1.0}, {{1, 100}, true},
                                           {{1e-4, 1}, true}, 100, Keep::Extremes);
        const std::vector<Polyline> pieces = piecesWithin(line, {-4, 0});
        QCOMPARE(pieces.size(), 1U);
        QCOMPARE(pieces.front().mid(1), (Polyline{{1, -2}, {2, 0}}));
        QCOMPARE(piecesWithin({{0, 0.5}, {1, 2}, {2, 2}, {3, 0.5}}, {0, 1}).size(), 2U);
    }

    void ticksAreRound() {
        const auto labels = [](Interval range, bool logarithmic, bool whole) {
            QStringList texts;
            for (const Tick& tick : AxisScale(range, logarithmic).ticks({.wholeNumbers = whole}, 4)) {
                texts << tick.label;
            }
            return texts.join(u' ');
        };
        QCOMPARE(labels({-0.03, 1.03}, false, false), "0 0.5 1");
        QCOMPARE(labels({0, 2}, false, true), "0 1 2");
        QCOMPARE(labels({0, 1e7}, false, true), "0 5·10⁶ 10⁷");
        QCOMPARE(labels({1e-8, 1}, true, false), "10⁻⁸ 10⁻⁶ 10⁻⁴ 10⁻² 10⁰");
    }

    void hoverShowsTheNearestValuesAsText() {
        const Figure figure = sampleFigure();
        const QString text = hoverText(figure, figure.panels.front(), {}, PlotTheme::paper({}), {4.2, 0});
        VERIFY_CONTAINS(text, "Time 4");
        VERIFY_CONTAINS(text, "&lt;i&gt;squares");
        VERIFY_CONTAINS(text, ">16<");
        QCOMPARE(hoverText(figure, figure.panels.front(), {.hiddenTags = {"squares"}}, PlotTheme::paper({}),
                           {4.2, 0}),
                 "");
    }

    void mouseAndKeysZoomAndToggle() {
        FigureCanvas canvas;
        canvas.setFigure(sampleFigure());
        canvas.resize(600, 400);
        canvas.show();
        QVERIFY(QTest::qWaitForWindowExposed(&canvas));
        const QRect area = canvas.figureScene().dataAreas().front().toRect();
        QTest::mousePress(canvas.viewport(), Qt::LeftButton, {}, area.center());
        QTest::mouseRelease(canvas.viewport(), Qt::LeftButton, {},
                            QPoint(area.right() + 9, area.center().y()));
        VERIFY_NEAR(canvas.viewpoint().x.value_or(Interval()).from, 5, 0.1);
        QVERIFY(!canvas.viewpoint().y);
        QTest::keyClick(&canvas, Qt::Key_Left);
        VERIFY_NEAR(canvas.viewpoint().x.value_or(Interval()).from, 4, 0.1);
        QTest::mouseDClick(canvas.viewport(), Qt::LeftButton, {}, area.center());
        QVERIFY(!canvas.viewpoint().x);

        QTest::mouseClick(canvas.viewport(), Qt::LeftButton, {}, QPoint(300, 12));
        QVERIFY(canvas.viewpoint().hiddenTags.contains("squares"));
    }

    void exportsDrawTheData() {
        const auto bluePixels = [](const Viewpoint& viewpoint) {
            const QImage image = renderImage(sampleFigure(), viewpoint);
            const QRgb blue = PlotTheme::paper({}).colour(0).rgb();
            int count = 0;
            for (int y = 0; y < image.height(); ++y) {
                for (int x = 0; x < image.width(); ++x) {
                    count += image.pixel(x, y) == blue ? 1 : 0;
                }
            }
            return count;
        };
        QVERIFY(bluePixels({}) > 3000);
        QVERIFY(bluePixels({.logY = true}) > 3000 && bluePixels({.logY = true}) != bluePixels({}));
        QCOMPARE(bluePixels({.hiddenTags = {"squares"}}), 0);
    }

    void aSmallFigureHasATickWhereItsCurvesEndAndRoomForItsLabel() {
        QFont font;
        font.setPixelSize(11);
        const QRectF area(0, 0, 311, 170);
        Random random(1);
        for (int trial = 0; trial < 300; ++trial) {
            const double end = (1 + (random.below(9000) / 1000.0)) * std::pow(10.0, random.below(12) - 3);
            const double low = random.below(2000) - 1000;
            const double high = low + (std::pow(10.0, random.below(5) - 1) * (1 + random.below(9)));
            const Figure figure{.panels = std::vector<Subplot>(1 + (trial % 3),
                                                               {.curves = {{{.x = {0, end}}, {low, high}}}})};
            const PanelGrid grid(figure, {}, font, area);
            const Tick& last = grid.ticksAcross().back();
            QVERIFY2(last.position >= 0.94 * end && last.position <= 2 * end,
                     qPrintable(QString::number(end)));
            QVERIFY(grid.ticksUp().front().position <= low + (0.06 * (high - low)));
            QVERIFY(grid.ticksUp().back().position >= high - (0.06 * (high - low)));
            const QRectF& data = grid.dataAreas().back();
            QVERIFY(data.left() + (grid.horizontal().fractionOf(last.position) * data.width()) +
                        (QFontMetricsF(font).horizontalAdvance(last.label) / 2) <=
                    area.right() + 0.01);
        }
    }

    void longTitlesAreSetSmallerOrWrappedButNotCut() {
        Figure figure = sampleFigure();
        figure.title = "Optimal recombination with iterated 3-opt on tsp:n=100,layout=clustered,seed=1";
        figure.y.title = "Chance that the level is present";
        figure.panels.front().title = "Cost ≤ 171 (gap 6.9%)";
        figure.panels.resize(3, figure.panels.front());
        QBuffer svg;
        svg.open(QIODevice::WriteOnly);
        writeSvg(svg, figure, {}, ExportStyle::from({{"width", "85"}, {"height", "60"}, {"font-size", "8"}}));
        QVERIFY(!svg.data().contains("…") && svg.data().contains("seed=1") && svg.data().count("6.9%)") == 3);
    }

    void aJitteringCurveStaysALine() {
        Curve curve;
        for (int x = 0; x < 10000; ++x) {
            curve.x.push_back(x);
            curve.y.push_back(x % 2);
        }
        const Figure figure{.panels = {{.curves = {curve}}}};
        const Outline outline =
            outlineOf(figure.panels.front(),
                      {figure, {}, PlotTheme::paper({}), {{0, 9999}, false}, {{0, 1}, false}}, 300);
        QVERIFY(outline.areas.empty() && outline.smoothed);
        VERIFY_NEAR(outline.lines.front().points[10].y(), 0.5, 0.01);
    }

    void anEarlyBoundOrStartDoesNotFlattenTheConvergence() {
        const std::vector<double> x{0, 1, 500, 1000};
        const Convergence::Series series{.best = {x, {}, {5000, 190, 180, 176}, {}},
                                         .iterationCosts = x,
                                         .provedBound = {-1e6, 0, 159, 160}};
        const Interval range = AxisScale::vertical(convergenceFigure({.series = {series}}), {}).positions();
        QVERIFY(range.from > 150 && range.from < 160 && range.to > 190 && range.to < 220);
    }

    void twoDozenSeriesDiffer() {
        const PlotTheme theme = PlotTheme::paper({});
        for (int first = 0; first < 24; ++first) {
            for (int second = 0; second < first; ++second) {
                const bool sameColour = theme.colour(first) == theme.colour(second);
                QVERIFY(!sameColour ||
                        (first >= 13 && theme.pen(inkOfSeries(first)) != theme.pen(inkOfSeries(second))));
            }
        }
    }

    void aCoarseImageHasTheWholeFigure() {
        const QImage coarse = renderImage(sampleFigure(), {}, {.dotsPerInch = 72});
        QCOMPARE(coarse, renderImage(sampleFigure(), {}, {.dotsPerInch = 96})
                             .scaled(675, 405, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }

    void heatMapsAreVectorsToo() {
        Figure figure = sampleFigure();
        figure.y.range = Interval{0.5, 2.5};
        figure.panels.front().raster =
            Raster{.rows = 2,
                   .extent = {0, 10},
                   .column = [](double x, std::span<double> values) { std::ranges::fill(values, x / 10); },
                   .scaleTitle = "Share"};
        QBuffer svg;
        QBuffer pdf;
        svg.open(QIODevice::WriteOnly);
        pdf.open(QIODevice::WriteOnly);
        writeSvg(svg, figure, {});
        writePdf(pdf, figure, {});
        QVERIFY(svg.data().count("<rect") > 200 && !svg.data().contains("<image"));
        QVERIFY(pdf.data().contains("/Font") && !pdf.data().contains("/Subtype /Image"));
    }
};

const bool plotTestAdded = addSuite<PlotTest>();

} // namespace evoscope::test

#include "plot_test.moc"
