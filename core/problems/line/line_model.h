#pragma once

#include "core/problems/line/line_rules.h"
#include "core/solvers/binary_model.h"

#include <map>

namespace evoscope {

/// The mixed-integer model of a line, or of the part that some choices leave open.
///
/// x(j,q) puts operation j in slot q, y(q) and z(k) pay for a slot and a station, and f(q) is a slot's time.
class LineModel {
public:
    /// For each operation its ascending slots; none for one that is left out.
    using Choices = std::vector<Items>;

    enum class Kind : std::uint8_t {
        Whole, ///< slots and stations are used from the first on, which rules out plans that differ only by
               ///< gaps
        Part,  ///< of equal plans it prefers the one whose operations come earlier
    };

    /// The rules outlive the model.
    LineModel(const LineRules& rules, Choices choices, Kind kind);
    /// Every slot in each operation's range.
    static Choices allChoices(const LineRules& rules, int stations);

    const BinaryModel& model() const { return model_; }
    const QStringList& names() const { return names_; }
    /// Each has the kind of its rule, and a number.
    QStringList rowNames() const;
    /// The variables x that are not settled beforehand.
    int freeVariables() const { return freeVariables_; }
    LinePlan planOf(const Items& ones) const;

    struct Result {
        std::optional<LinePlan> plan;
        bool proved = false;
        bool exhausted = false;
        MipDoubt doubt = MipDoubt::None;
    };
    /// The result is allowed by the rules, and no dearer than `known`, which must be among the choices.
    Result solve(const std::optional<LinePlan>& known, int nodeLimit, const Poll& poll,
                 double workLimit = infinity) const;

private:
    /// A linear expression in the variables.
    struct Sum {
        std::map<int, double> terms;
        double constant = 0;
    };

    int addVariable(const QString& name, double cost);
    /// Adds the x of an operation's slots `from` one `upTo` another.
    void addSlots(Sum& sum, int operation, int from, int upTo, double factor) const;
    void addStation(Sum& sum, int operation, int station, double factor) const;
    /// sum <= 0, or sum = 0.
    void require(const Sum& sum, bool exactly = false);
    void requireAtMost(int lesser, int greater) { require({.terms = {{lesser, 1}, {greater, -1}}}); }
    bool isPresent(const Items& set) const;

    void addVariables(Kind kind);
    void addPrecedence();
    void addInclusions();
    void addExclusions();
    void addBlockTimes(int slot);
    void addCosts(Kind kind);
    void addStationOrder();

    const LineRules& rules_;
    Choices choices_;
    BinaryModel model_;
    QStringList names_;
    /// The kinds of rows in turn, each with the row after its last.
    std::vector<std::pair<const char*, std::size_t>> rowKinds_;
    /// The first x of each operation, or -1 if it has no choice to make.
    Items firstX_;
    int freeVariables_ = 0;
    double costStep_ = 0;
    /// The operations that can be in each slot.
    std::vector<Items> candidates_;
    Items slotUsed_;
    Items slotTime_;
    Items stationUsed_;
};

} // namespace evoscope
