#include "core/search/portfolio.h"

#include <QScopeGuard>

#include <algorithm>
#include <utility>

namespace evoscope {
namespace {

class Portfolio final : public Search {
public:
    Portfolio(const std::vector<Plan>& plans, RunState& run) : run_(run) {
        for (const Plan& plan : plans) {
            members_.push_back(
                {.search = plan.newSearch(run), .restarts = plan.restartStagnation != unlimited});
        }
    }

    void start() override {
        for (Member& member : members_) {
            member.started = false;
        }
        advance(members_.front());
    }

    void step() override {
        Member& member = *std::ranges::min_element(members_, {}, &Member::spent);
        for (const std::int64_t until = member.spent + stretch; member.spent < until;) {
            advance(member);
        }
    }

    std::span<const double> population() const override { return {&record_, 1}; }
    DeferredSolution best() const override { return holder_->best(); }

private:
    struct Member {
        std::unique_ptr<Search> search;
        bool restarts = false;
        bool started = false;
        std::int64_t spent = 0;
        std::int64_t gainedAt = 0;
        std::int64_t patience = 5000;
        double best = -infinity;
    };

    static constexpr int stretch = 100;

    void advance(Member& member) {
        const std::int64_t before = run_.evaluations();
        // An interrupted step may have set a record too.
        const QScopeGuard account([&] {
            member.spent += std::max<std::int64_t>(run_.evaluations() - before, 1);
            holder_ = run_.bestFitness() > record_ ? member.search.get() : holder_;
            record_ = run_.bestFitness();
        });
        if (std::exchange(member.started, true)) {
            member.search->step();
        } else {
            member.best = -infinity;
            member.search->start();
        }
        if (const double own = std::ranges::max(member.search->population()); own > member.best) {
            member.best = own;
            member.gainedAt = member.spent;
        } else if (member.restarts && member.spent - member.gainedAt > member.patience) {
            member.patience += member.patience / 2;
            member.started = false;
        }
    }

    RunState& run_;
    std::vector<Member> members_;
    /// The member that found the best solution.
    const Search* holder_ = nullptr;
    double record_ = -infinity;
};

} // namespace

Plan portfolioOf(const std::vector<Plan>& members) {
    Plan plan{.newSearch = [members](RunState& run) { return std::make_unique<Portfolio>(members, run); },
              .evaluation = Evaluation::Objective};
    for (const Plan& member : members) {
        plan.bytesPerRun += member.bytesPerRun;
    }
    return plan;
}

} // namespace evoscope
