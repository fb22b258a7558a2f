#include "tests/benchmarks/benchmarks.h"
#include "tests/support/claims.h"

namespace evoscope::bench {

void benchmarkClaims(Scoreboard& board) {
    using Check = test::ClaimTally (*)(int);
    for (const auto& [what, check, count] :
         {std::tuple<QString, Check, int>{"0-1 models", test::checkModelClaims, 50'000},
          {"set covers", test::checkCoverClaims, 5'000},
          {"supply instances", test::checkSupplyClaims, 10'000},
          {"transfer lines", test::checkLineClaims, 5'000}}) {
        Scoreboard::heading(QStringLiteral("Claims against enumeration: %1 %2").arg(count).arg(what));
        const test::ClaimTally tally = check(count);
        for (const QString& claim : tally.falseClaims.mid(0, 12)) {
            Scoreboard::note("false", claim);
        }
        board.atMost("false claims", static_cast<double>(tally.falseClaims.size()), 0);
        board.atMost("seconds of the slowest instance", tally.longestSeconds, 10);
        Scoreboard::note("infeasible instances", QString::number(tally.infeasibleInstances));
        Scoreboard::note("runs with a proof", QStringLiteral("%1 of %2").arg(tally.proofs).arg(tally.runs));
        Scoreboard::note("children with a proof",
                         QStringLiteral("%1 of %2").arg(tally.provedChildren).arg(tally.children));
    }
}

} // namespace evoscope::bench
