#pragma once

#include <QStringList>

namespace evoscope::test {

/// What came of comparing the program's claims on small instances with enumeration.
struct ClaimTally {
    int infeasibleInstances = 0;
    int runs = 0;
    /// Of an optimum or of infeasibility.
    int proofs = 0;
    int children = 0;
    int provedChildren = 0;
    double longestSeconds = 0;
    /// Each names its seed.
    QStringList falseClaims;
};

// Each takes the seeds from 1 to `count`. The numbers of an instance are ordinary, near the end of the
// ordinary range, or anywhere from 1e-6 to 1e12.
ClaimTally checkModelClaims(int count);
ClaimTally checkCoverClaims(int count);
ClaimTally checkSupplyClaims(int count);
ClaimTally checkLineClaims(int count);

} // namespace evoscope::test
