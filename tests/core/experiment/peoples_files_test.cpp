#include "core/base/containers.h"
#include "core/base/random.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/file_guide.h"
#include "core/solvers/linear_program.h"
#include "core/solvers/model_files.h"
#include "tests/support/archives.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QBuffer>
#include <QTemporaryDir>

#include <numeric>
#include <set>

namespace evoscope::test {
namespace {

double bestOf(const LoadedInstance& instance, const QString& settings = "iterations=50") {
    return runToEnd(experimentOf(instance, "auto", settings))->runs.front().objective;
}

/// A random graph in which every vertex has an edge, as each format writes it.
std::map<QString, QString> graphTexts(int vertices, const std::set<std::pair<int, int>>& edges) {
    const QString sizes = QStringLiteral("%1 %2\n").arg(vertices).arg(edges.size());
    std::map<QString, QString> texts{
        {"dimacs-graph", "p edge " + sizes},
        {"gset", sizes},
        {"pace-graph", "p td " + sizes},
        {"matrix-market", QStringLiteral("%%MatrixMarket matrix coordinate pattern symmetric\n") +
                              QString::number(vertices) + u' ' + sizes},
        {"edge-list", "# from 0\n"},
        {"edges-csv", "from,to\n"}};
    QStringList neighbours(vertices);
    for (const auto& [from, to] : edges) {
        const QString pair = QStringLiteral("%1 %2").arg(to + 1).arg(from + 1);
        texts["dimacs-graph"] += "e " + pair + u'\n';
        texts["gset"] += pair + " 1\n";
        texts["pace-graph"] += pair + u'\n';
        texts["matrix-market"] += pair + u'\n';
        texts["edge-list"] += QStringLiteral("%1\t%2\n").arg(from).arg(to);
        texts["edges-csv"] += QString(pair).replace(u' ', u',') + u'\n';
        neighbours[from] += QStringLiteral(" %1").arg(to + 1);
        neighbours[to] += QStringLiteral(" %1").arg(from + 1);
    }
    texts["metis"] = sizes + neighbours.join(u'\n') + u'\n';
    return texts;
}

/// By Floyd and Warshall's method, for edges of length 1.
std::vector<std::vector<double>> stepsBetween(int vertices, const std::set<std::pair<int, int>>& edges) {
    std::vector steps(vertices, std::vector(vertices, infinity));
    for (const auto& [from, to] : edges) {
        steps[from][to] = steps[to][from] = 1;
        steps[from][from] = steps[to][to] = 0;
    }
    for (int via = 0; via < vertices; ++via) {
        for (std::vector<double>& row : steps) {
            for (int to = 0; to < vertices; ++to) {
                row[to] = std::min(row[to], row[via] + steps[via][to]);
            }
        }
    }
    return steps;
}

double bestOfTwoMedians(const std::vector<std::vector<double>>& steps) {
    double best = infinity;
    for (const std::vector<double>& first : steps) {
        for (const std::vector<double>& second : steps) {
            best = std::min(best, std::inner_product(first.begin(), first.end(), second.begin(), 0.0,
                                                     std::plus(), std::ranges::min));
        }
    }
    return best;
}

QByteArray asLpText(const NamedModel& model) {
    QBuffer text;
    text.open(QIODevice::WriteOnly);
    NamedModel unnamed = model;
    unnamed.rowNames.clear();
    writeCplexLp(text, unnamed);
    return text.data();
}

} // namespace

class PeoplesFilesTest : public QObject {
    Q_OBJECT

private slots:
    void eachCaseGivesItsResult() {
        for (const auto& row : readCsv(samplePath("cases.csv"))) {
            double best = noValue;
            const QString complaint = complaintOf([&] {
                best = bestOf(loadInstance({samplePath("cases/" + row.at("file")), row.at("problem")}));
            });
            if (row.at("optimum").isEmpty()) {
                VERIFY_CONTAINS(complaint, row.at("message"));
            } else {
                QVERIFY2(std::abs(best - row.at("optimum").toDouble()) < 1e-4,
                         qPrintable(row.at("file") + u' ' + complaint));
            }
        }
    }

    void everyGraphFormatServesEveryGraphProblem() {
        Random random(1);
        for (int trial = 0; trial < 10; ++trial) {
            const int vertices = 3 + random.below(8);
            std::set<std::pair<int, int>> edges;
            for (int vertex = 1; vertex < vertices; ++vertex) {
                edges.insert({{random.below(vertex), vertex}, {random.below(vertex), vertex}});
            }
            std::map<QString, double> optima;
            for (unsigned set = 0; set < 1U << vertices; ++set) {
                const auto ends = [set](const auto& edge) {
                    return ((set >> edge.first) & 1U) + ((set >> edge.second) & 1U);
                };
                const auto inside = std::ranges::count(edges, 2U, ends);
                const int size = std::popcount(set);
                optima["max-cut"] = std::max<double>(
                    optima["max-cut"], static_cast<double>(std::ranges::count(edges, 1U, ends)));
                optima["independent-set"] =
                    std::max<double>(optima["independent-set"], inside == 0 ? size : 0);
                optima["clique"] = std::max<double>(optima["clique"],
                                                    2 * inside == std::int64_t{size} * (size - 1) ? size : 0);
            }
            optima["vertex-cover"] = vertices - optima["independent-set"];
            const auto steps = stepsBetween(vertices, edges);
            optima["shortest-path"] = std::reduce(steps.front().begin(), steps.front().end());
            optima["p-median"] = bestOfTwoMedians(steps);
            for (const auto& [format, text] : graphTexts(vertices, edges)) {
                for (const auto& [problem, optimum] : optima) {
                    const QString guided = problem == u"p-median" ? format + ":p=2" : format;
                    QVERIFY2(bestOf(instanceFromText(text.toStdString(), problem, guided)) == optimum,
                             qPrintable(problem + u'\n' + text));
                }
            }
        }
    }

    void theWeightsOfANetworkAreItsLengths() {
        const std::string roads = "from,to,km\nOmsk,Tara,3\nTara,Tevriz,1.5\nOmsk,Tevriz,9\n";
        const LoadedInstance fromTevriz = instanceFromText(roads, "shortest-path", "edges-csv:source=Tevriz");
        const RunResult run = runToEnd(experimentOf(fromTevriz, "auto"))->runs.front();
        QCOMPARE(run.objective, 1.5 + 4.5);
        const Table paths = fromTevriz.instance->describeWithNames(*run.solution);
        QCOMPARE(paths.nameIn(paths.rows.front()), "Omsk");
        QCOMPARE(paths.rows.front().back(), 4.5);
        QCOMPARE(bestOf(instanceFromText(roads, "shortest-path", "edges-csv:source=all")),
                 2 * (3 + 1.5 + 4.5));
        QCOMPARE(bestOf(instanceFromText(roads, "p-median", "edges-csv:p=1")), 3 + 1.5);
        // Of parallel edges the shortest counts, and a file that counts from 0 names its source so.
        QCOMPARE(bestOf(instanceFromText("2 2\n1 2 4\n1 2 7\n", "p-median", "gset:p=1")), 4);
        QCOMPARE(bestOf(instanceFromText("0 1 4\n1 2 7\n", "shortest-path", "edge-list:source=2")), 7 + 11);
    }

    void aNetworkThatMakesNoSenseIsRefused() {
        const auto complaint = [](const std::string& text, const QString& problem, const QString& format) {
            return complaintOf([&] { instanceFromText(text, problem, format); });
        };
        const std::string path = "1 2\n2 3\n3 4\n";
        VERIFY_CONTAINS(complaint(path, "p-median", ""), "--format edge-list:p=");
        QVERIFY(!complaint(path, "p-median", "").contains("none of the formats"));
        VERIFY_CONTAINS(complaint(path, "p-median", "edge-list:p=5"), "at most n = 4");
        VERIFY_CONTAINS(complaint(path, "shortest-path", "edge-list:source=5"), "no vertex");
        VERIFY_CONTAINS(complaint(path, "shortest-path", "edge-list:source=0"), "no vertex");
        VERIFY_CONTAINS(complaint("1 2\n3 4\n", "p-median", "edge-list:p=2"), "not connected");
        VERIFY_CONTAINS(complaint("1 2 -1\n2 3 1\n", "shortest-path", "edge-list"), "negative");
        VERIFY_CONTAINS(complaint("1 2 3\n2 1 5\n", "shortest-path", "edge-list"), "another weight");
        // A file of OR-Library that is cut short is not taken for a list of edges.
        VERIFY_CONTAINS(complaint("3 3 1\n1 2 5\n2 3 5\n", "p-median", ""), "OR-Library");
    }

    void aQuboHasTheOptimumOfEnumeration() {
        Random random(2);
        for (int trial = 0; trial < 20; ++trial) {
            const int size = 1 + random.below(8);
            const double unit = std::array{1.0, 0.25, 1e6}.at(trial % 3);
            QString text = QStringLiteral("%1 %2\n").arg(size).arg(size * (size + 1) / 2);
            std::vector<double> values(1U << size);
            for (int row = 0; row < size; ++row) {
                for (int column = row; column < size; ++column) {
                    const double entry = unit * (random.below(21) - 10);
                    text += QStringLiteral("%1 %2 %3\n").arg(row + 1).arg(column + 1).arg(entry, 0, 'f', 2);
                    for (unsigned x = 0; x < values.size(); ++x) {
                        values[x] += ((x >> row) & (x >> column) & 1U) * entry * (row == column ? 1 : 2);
                    }
                }
            }
            QCOMPARE(bestOf(instanceFromText(text.toStdString(), "qubo")) + 1, std::ranges::min(values) + 1);
        }
    }

    void modelsAreReadAsGlpkReadsThem() {
        for (const QString name : {"model.lp", "model.mps"}) {
            const QString path = samplePath("formats/" + name);
            const bool isLp = name.endsWith(u".lp");
            LinearProgram glpk;
            QCOMPARE(glpk.read(path, isLp ? LinearProgram::FileFormat::CplexLp
                                          : LinearProgram::FileFormat::FreeMps),
                     QString());
            QCOMPARE(asLpText((isLp ? readCplexLp : readMps)(readTextFile(path), {})),
                     asLpText(glpk.namedModel()));
        }
    }

    void aGuideNamesTheColumns() {
        const std::string text = "Trip\nthing;code;a;b\ntent;17;2;4\nstove;3;3;5,5\nlamp;9;4;6\n";
        VERIFY_CONTAINS(complaintOf([&] { instanceFromText(text); }), "a table of 4 columns");
        QCOMPARE(bestOf(instanceFromText(text, "knapsack", "items-csv:name,-,weight,profit,capacity=5")),
                 9.5);
        VERIFY_CONTAINS(complaintOf([&] { instanceFromText(text, "knapsack", "items-csv:name,-,weight"); }),
                        "profit");
        const LoadedInstance sample = loadInstance({.text = samplePath("formats/items.csv")});
        QCOMPARE(formatText(*sample.format,
                            proposeGuide(DelimitedText::startOf({.text = "what,kg,value\ntent,2,4\n"}),
                                         *sample.format)),
                 "items-csv:name,weight,profit,skip=1");
    }

    void aFormatIsBlamedOnlyIfTheFileIsOne() {
        const QString unknown = complaintOf([] { instanceFromText("7 6 0 5 7 0 1 2 7 7 3\n"); });
        VERIFY_CONTAINS(unknown, "no known format");
        QVERIFY(!unknown.contains(u"OR-Library"));
        VERIFY_CONTAINS(complaintOf([] { instanceFromText("p cnf 2 1\n1 x 0\n"); }), "line 2");
    }

    void archivesAreOpenedWithinLimits() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("two.zip");
        writeFile(path, zipOf({{"a.kp", "2 5\n4 2\n5 3\n"}, {"more/b.kp", "2 4\n4 2\n5 3\n"}}));
        QVERIFY_THROWS_EXCEPTION(SeveralMembers, loadInstance({.text = path}));
        QCOMPARE(bestOf(loadInstance({path + "#a.kp", "knapsack"})), 9.0);
        QCOMPARE(bestOf(loadInstance({path + "#more/b.kp", "knapsack"})), 5.0);
        VERIFY_CONTAINS(complaintOf([&] { loadInstance({.text = path + "#c"}); }), "a.kp");
        const std::string large = zipOf({{"spaces", QByteArray(3'000'000, ' ')}}).toStdString();
        VERIFY_CONTAINS(complaintOf([&] { unpack("large", large, {}, 1U << 20U, {}); }), "1 MiB");
        const QByteArray workbook = contentOf(samplePath("cases/items.xlsx"));
        QVERIFY(!complaintOf([&] {
                     decodeText("cut", workbook.left(workbook.size() / 2).toStdString());
                 }).isEmpty());
    }

    void publicFilesHaveTheirSizes() {
        SKIP_WITHOUT_SHARED_DATA();
        const auto vertices = [](const QString& name) {
            return loadInstance({sharedPath("data/graph/" + name), "vertex-cover"})
                .instance->facts()
                .front()
                .value;
        };
        QCOMPARE(vertices("jagmesh7.mtx"), 1138);
        QCOMPARE(vertices("vc-exact_001.gr"), 6160);
        for (const QString name : {"qubo/bqp50-1.sparse", "knapsack/jooken-600.in"}) {
            QCOMPARE(bestOf(loadInstance({.text = sharedPath("data/" + name)}), {}), publishedValue(name));
        }
    }
};

const bool peoplesFilesTestAdded = addSuite<PeoplesFilesTest>();

} // namespace evoscope::test

#include "peoples_files_test.moc"
