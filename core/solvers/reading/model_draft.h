#pragma once

#include "core/base/notes.h"
#include "core/solvers/binary_model.h"

#include <unordered_map>

namespace evoscope {

/// A linear model as a reader collects it, with variables of any kind.
class ModelDraft {
public:
    struct Variable {
        /// In the file's text.
        std::string_view name;
        double cost = 0;
        double lower = 0;
        double upper = infinity;
        bool isInteger = false;
        /// A row may come several times.
        std::vector<BinaryModel::Term> terms;
    };

    /// Its place, as a new one if need be.
    int variable(std::string_view name);
    /// -1 if there is none.
    int find(std::string_view name) const;
    Variable& operator[](int variable) { return variables_[variable]; }
    std::span<Variable> variables() { return variables_; }

    int addRow(QString name);
    BinaryModel::Row& row(int index) { return named_.model.rows[index]; }

    void addConstant(double value) { named_.constant += value; }
    void setMaximising(bool maximise) { named_.maximise = maximise; }

    /// Makes every variable binary, or throws InputError. One that is fixed counts as its value times a
    /// variable that is fixed at 1, and one that only takes up the slack of a row widens the row instead.
    NamedModel finish(const Notes& notes);

private:
    /// Adds up repeated terms. Returns each variable's bounds, narrowed by the rows that have no other
    /// variable.
    std::vector<std::pair<double, double>> tidyVariables();
    void limitIntegersByRows(std::vector<std::pair<double, double>>& implied);
    bool absorbAsSlack(const Variable& own);
    /// Returns whether it is fixed at a value other than 0 and 1.
    bool addBinary(const Variable& own, std::pair<double, double> implied);

    std::vector<Variable> variables_;
    std::unordered_map<std::string_view, int> places_;
    NamedModel named_;
};

} // namespace evoscope
