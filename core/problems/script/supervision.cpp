#include "core/problems/script/supervision.h"

#include "core/base/error.h"

#include <utility>

namespace evoscope {
namespace {

thread_local const Supervision* innermostSupervision = nullptr;

} // namespace

Supervision::Supervision(RunState& run, std::shared_ptr<Evaluator>& evaluator)
    : run_(&run), evaluator_(&evaluator), outer_(std::exchange(innermostSupervision, this)) {}

Supervision::Supervision(std::stop_token stop)
    : stop_(std::move(stop)), outer_(std::exchange(innermostSupervision, this)) {}

Supervision::~Supervision() {
    innermostSupervision = outer_;
}

void Supervision::poll() {
    if (const Supervision* own = innermostSupervision; own != nullptr) {
        if (own->run_ != nullptr) {
            own->run_->pollEvaluation();
        } else {
            throwIfStopped(own->stop_);
        }
    }
}

std::shared_ptr<Evaluator>* Supervision::evaluatorOfRun() {
    return innermostSupervision != nullptr ? innermostSupervision->evaluator_ : nullptr;
}

Random* Supervision::random() {
    const Supervision* own = innermostSupervision;
    return own != nullptr && own->run_ != nullptr ? &own->run_->random() : nullptr;
}

} // namespace evoscope
