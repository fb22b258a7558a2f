#pragma once

#include "core/base/decimal_scale.h"
#include "core/base/items.h"
#include "core/search/instance.h"

namespace evoscope {

/// Share jobs between two identical machines so that the sum of weight times completion time is least. A
/// solution lists the jobs of the first machine. Each machine does its jobs by rising time for weight, which
/// is the best order.
class TwoMachines final : public Instance {
public:
    static constexpr int mostJobs = 5000;

    struct Job {
        std::int64_t time = 0;
        std::int64_t weight = 0;
    };

    /// No number is negative. Throws InputError if the objective cannot be computed exactly.
    TwoMachines(const std::vector<double>& times, const std::vector<double>& weights);

    int size() const { return static_cast<int>(jobs_.size()); }
    /// In whole numbers.
    const Job& job(int index) const { return jobs_[index]; }
    double weightOf(int index) const { return weightScale_.decode(jobs_[index].weight); }
    const Items& order() const { return order_; }
    const DecimalScale& timeScale() const { return timeScale_; }
    /// From a sum of whole weights times whole times.
    double objectiveOf(std::int64_t sum) const { return timeScale_.decode(sum) / weightScale_.factor; }

    Quantities facts() const override;
    FitnessScale scale() const override;
    Verdict check(const Solution& solution) const override;
    /// Each job with its machine, start, end and weight, machine by machine.
    Table describe(const Solution& solution) const override;
    void write(QIODevice& device) const override;

protected:
    std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const override;

private:
    DecimalScale timeScale_;
    DecimalScale weightScale_;
    std::vector<Job> jobs_;
    Items order_;
};

} // namespace evoscope
