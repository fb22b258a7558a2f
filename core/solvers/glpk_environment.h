#pragma once

#include "core/base/tr.h"
#include "core/solvers/linear_program.h"

#include <glpk.h>

#include <array>
#include <csetjmp>
#include <cstring>

namespace evoscope {

// For the files that implement LinearProgram.

/// One thread's GLPK environment. The epoch counts how often an error has destroyed it.
class GlpkEnvironment {
public:
    GlpkEnvironment() { installHooks(); }
    ~GlpkEnvironment() { glp_free_env(); }
    GlpkEnvironment(const GlpkEnvironment&) = delete;
    GlpkEnvironment& operator=(const GlpkEnvironment&) = delete;
    GlpkEnvironment(GlpkEnvironment&&) = delete;
    GlpkEnvironment& operator=(GlpkEnvironment&&) = delete;

    static GlpkEnvironment& ofThisThread() {
        thread_local GlpkEnvironment environment;
        return environment;
    }

    std::uint64_t epoch() const { return epoch_; }
    /// The end of what GLPK printed during the last call.
    QString output() const { return QString::fromUtf8(output_.data()); }

    /// A simplex that goes round in circles complains of instability each time. After many complaints without
    /// this call between them, it is ended as by an error.
    void noteProgress() { complaints_ = 0; }

    /// GLPK leaves an error only by longjmp, so `glpkCall` must own nothing with a destructor.
    template <class Call>
    void guard(const Call& glpkCall) {
        output_.front() = '\0';
        noteProgress();
        if (setjmp(onError_) != 0) {
            glp_free_env();
            ++epoch_;
            installHooks();
            throw SolverError(Tr::tr("GLPK failed: %1").arg(output().simplified()));
        }
        glpkCall();
    }

private:
    void installHooks() {
        glp_error_hook([](void* self) { std::longjmp(static_cast<GlpkEnvironment*>(self)->onError_, 1); },
                       this);
        glp_term_hook(
            [](void* self, const char* text) {
                auto& environment = *static_cast<GlpkEnvironment*>(self);
                if (std::strstr(text, "instability") != nullptr &&
                    ++environment.complaints_ > mostComplaints) {
                    std::longjmp(environment.onError_, 1);
                }
                auto& output = environment.output_;
                if (std::strlen(output.data()) > output.size() / 2) {
                    output.front() = '\0';
                }
                std::strncat(output.data(), text, output.size() - std::strlen(output.data()) - 1);
                return 1; // nothing reaches standard output
            },
            this);
    }

    static constexpr int mostComplaints = 500;

    std::jmp_buf onError_{};
    int complaints_ = 0;
    std::array<char, 2000> output_{};
    std::uint64_t epoch_ = 0;
};

template <class Call>
void LinearProgram::call(const Call& glpkCall) const {
    GlpkEnvironment& environment = GlpkEnvironment::ofThisThread();
    if (environment.epoch() != epoch_) {
        throw SolverError(Tr::tr("The linear program was lost in an earlier GLPK failure."));
    }
    environment.guard(glpkCall);
}

} // namespace evoscope
