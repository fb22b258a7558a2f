#include "core/search/plan.h"

#include "core/base/tr.h"

#include <condition_variable>
#include <thread>

namespace evoscope {

double PlanRequest::searchAhead(double share,
                                const std::function<void(const std::stop_token&)>& search) const {
    const auto begun = std::chrono::steady_clock::now();
    const std::stop_source ending;
    const std::stop_callback passOn(stop, [&ending] { ending.request_stop(); });
    std::jthread alarm;
    if (const std::optional<double> limit = settings.number("time-limit")) {
        alarm = std::jthread([&ending, seconds = std::min(share * *limit, 1e8)](const std::stop_token& done) {
            std::mutex mutex;
            std::unique_lock lock(mutex);
            std::condition_variable_any().wait_for(lock, done, std::chrono::duration<double>(seconds),
                                                   [] { return false; });
            ending.request_stop();
        });
    }
    try {
        search(ending.get_token());
    } catch (const Cancelled&) {
        throwIfStopped(stop);
    }
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count();
}

std::vector<AlgorithmInfo> operator+(std::vector<AlgorithmInfo> first,
                                     const std::vector<AlgorithmInfo>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

AlgorithmInfo automaticAlgorithm(const QString& help, std::int64_t defaultIterations,
                                 std::function<Plan(const PlanRequest&)> prepare) {
    return {.id = "auto",
            .name = Tr::phrase("Automatic"),
            .help = help,
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = defaultIterations,
            .prepare = [prepare = std::move(prepare)](const PlanRequest& request) {
                Plan plan = prepare(request);
                plan.stopsWhenOptimal = true;
                return plan;
            }};
}

Plan delegateTo(const AlgorithmInfo& algorithm, const SettingTexts& settings, const PlanRequest& request) {
    Plan plan = algorithm.prepare({.instance = request.instance,
                                   .settings = Settings(algorithm.parameters, settings),
                                   .stop = request.stop});
    plan.description = algorithm.name;
    return plan;
}

Parameter randomStartParameter() {
    return {.key = "init",
            .label = Tr::tr("Start from"),
            .help = Tr::tr("This algorithm always starts at random."),
            .type = Parameter::Type::Choice,
            .choices = {{"random", Tr::tr("Random solutions")}},
            .hidden = true};
}

} // namespace evoscope
