#include "core/problems/script/lua/algorithm_script.h"

#include "core/base/tr.h"
#include "core/problems/script/lua/lua_values.h"
#include "core/problems/script/lua/own_script.h"
#include "core/problems/script/script_text.h"

#include <QHash>

#include <unordered_map>

namespace evoscope {
namespace {

/// The script keeps its population as it likes, so after each iteration the members are looked at. One whose
/// genes have been evaluated lately has that fitness. Any other is evaluated then, and that pays for the
/// script's own evaluation of it in the next iteration.
class AlgorithmScript final : public Search {
public:
    AlgorithmScript(std::shared_ptr<const OwnCode> code, Operators<OwnGenotype> operators, RunState& run)
        : code_(std::move(code)), operators_(std::move(operators)), run_(run) {}

    /// Afresh.
    void load() {
        script_ = std::make_unique<OwnScript>(*code_, run_);
        script_->load([this](lua_State* state) { defineWords(state); },
                      [this](lua_State* state) { findFunctions(state); });
    }
    std::size_t bytes() const { return script_->sandbox().bytes(); }

    void start() override {
        members_.clear();
        recent_.clear();
        prepaid_.clear();
        fitness_.clear();
        load();
        iterate(start_);
        if (members_.empty()) {
            iterate(step_);
        }
        if (members_.empty()) {
            throw ScriptError(code_->source.name(), start_.line,
                              Tr::tr("nothing has been evaluated, and the list population is empty."));
        }
    }

    void step() override {
        constexpr int mostIdleSteps = 1'000'000;
        const std::int64_t before = run_.evaluations();
        iterate(step_);
        idleSteps_ = run_.evaluations() == before ? idleSteps_ + 1 : 0;
        if (idleSteps_ > 0) {
            run_.poll();
        }
        if (idleSteps_ == mostIdleSteps) {
            throw ScriptError(code_->source.name(), step_.line,
                              Tr::tr("step has not called evaluate in a million iterations."));
        }
    }

    std::span<const double> population() const override { return fitness_; }
    DeferredSolution best() const override {
        return [decode = operators_.decode, genotype = best_] { return decode(genotype); };
    }
    void measure(std::span<double> values) const override {
        std::ranges::copy(script_->reported(), values.begin());
    }

private:
    void defineWords(lua_State* state) {
        isLoaded_ = false;
        lua_newtable(state);
        lua_setglobal(state, "population");
        listed_ = &LuaGenotype::push(state, script_->genes());
        luaL_ref(state, LUA_REGISTRYINDEX);
        script_->sandbox().define("random_genes", [this](lua_State* own) {
            LuaGenotype& genotype = LuaGenotype::push(own, script_->genes());
            script_->transfer().load(operators_.first(run_, founders_), genotype);
            return 1;
        });
        script_->sandbox().define("evaluate", std::bind_front(&AlgorithmScript::evaluateArgument, this));
    }

    void findFunctions(lua_State* state) {
        start_ = script_->find(state, "start");
        step_ = script_->find(state, "step");
        for (const OwnScript::Function& function : {start_, step_}) {
            if (!function.isDefined()) {
                script_->sandbox().blame(lineThatSets(code_->source.file, function.name));
                raise(state, Tr::tr("expected the functions start() and step(), without the word local. A "
                                    "script of operators goes into the setting operators"));
            }
        }
        isLoaded_ = true;
    }

    void iterate(const OwnScript::Function& function) {
        function_ = &function;
        script_->call([this](lua_State* state) {
            script_->push(state, *function_);
            lua_call(state, 0, 0);
            findMembers(state);
        });
        // Without a list, the population is what has just been evaluated.
        if (next_.empty()) {
            next_ = recent_.empty() ? members_ : recent_;
        }
        std::swap(members_, next_);
        recent_.clear();
        fitness_.resize(members_.size());
        std::ranges::transform(members_, fitness_.begin(), &KnownFitness::fitness);
        if (Pedigree* pedigree = run_.pedigree()) {
            std::vector<std::int64_t> ids(members_.size());
            std::ranges::transform(members_, ids.begin(), &KnownFitness::birth);
            pedigree->keepWithIds(ids);
        }
    }

    /// A plain list is read into a genotype that serves them all. Null for any other value.
    LuaGenotype* genotypeAt(lua_State* state, int index) {
        if (!lua_istable(state, index)) {
            return LuaGenotype::at(state, index);
        }
        listed_->readList(state, lua_absindex(state, index));
        listed_->known = {};
        return listed_;
    }

    /// Makes it the present genotype, and returns the hash of its genes.
    std::size_t take(lua_State* state, LuaGenotype& genotype, const char* origin) {
        script_->transfer().requireValid(state, genotype, origin);
        if (!script_->transfer().isPacked()) {
            present_.digits.resize(genotype.size());
        } else if (present_.bits.size() == 0) {
            present_.bits = BitString(genotype.size());
        }
        genotype.firstWritten = 0;
        genotype.endOfWritten = genotype.size();
        script_->transfer().store(genotype, present_, nullptr);
        genotype.forgetWrites();
        return present_.digits.empty()
                   ? qHashBits(present_.bits.words().data(), present_.bits.words().size_bytes())
                   : qHashBits(present_.digits.data(), present_.digits.size() * sizeof(int));
    }

    int evaluateArgument(lua_State* state) {
        if (!isLoaded_) {
            raise(state, Tr::tr("evaluate can be called only from start and step"));
        }
        LuaGenotype* const genotype = genotypeAt(state, 1);
        luaL_argexpected(state, genotype != nullptr, 1, "genotype");
        const std::size_t hash = take(state, *genotype, "evaluate");
        const std::optional<KnownFitness> paid = takePrepaid(hash);
        genotype->known = paid ? *paid : evaluatePresent(state, hash, genotype->known.birth);
        lua_pushnumber(state, genotype->fitness = genotype->known.fitness);
        return 1;
    }

    std::optional<KnownFitness> takePrepaid(std::size_t hash) {
        const auto found = prepaid_.find(hash);
        return found == prepaid_.end() ? std::nullopt : std::optional(prepaid_.extract(found).mapped());
    }

    /// A limit of the run's, or a fault of the problem's own script, is nothing for this script to catch.
    KnownFitness evaluatePresent(lua_State* state, std::size_t hash, std::int64_t parent) {
        constexpr std::size_t mostRecent = 1'000'000;
        try {
            run_.countEvaluation();
            const double fitness = operators_.evaluate(present_);
            if (run_.report(fitness)) {
                best_ = present_;
            }
            if (recent_.size() == mostRecent) {
                recent_.erase(recent_.begin(), recent_.begin() + (mostRecent / 2));
            } else if (members_.empty()) {
                fitness_.push_back(fitness); // for a run that ends within its start
            }
            script_->sandbox().renewTime();
            return recent_.emplace_back(fitness, hash, noteBirth(fitness, parent));
        } catch (const std::exception&) {
            script_->sandbox().halt(std::current_exception());
        }
        lua_pushnil(state);
        throw LuaError();
    }

    /// Of the present genotype. Returns its id.
    std::int64_t noteBirth(double fitness, std::int64_t parent) {
        Pedigree* const pedigree = run_.pedigree();
        if (pedigree == nullptr) {
            return 0;
        }
        const Genome genes = operators_.genome(present_);
        pedigree->begin(this);
        if (pedigree->knows(parent)) {
            pedigree->addParentWithId(this, parent);
            pedigree->add(this, Birth::Step::Kind::Script, genes);
        }
        pedigree->finish(this, genes, fitness);
        return pedigree->lastId();
    }

    void findMembers(lua_State* state) {
        next_.clear();
        prepaid_.clear();
        byHash_.clear();
        if (const int type = pushGlobal(state, "population"); type != LUA_TTABLE && type != LUA_TNIL) {
            raise(state, Tr::tr("expected %1 to be %2, found %3")
                             .arg("population", Tr::tr("a list of genotypes"), describeValue(state, -1)));
        }
        const lua_Integer count =
            lua_istable(state, -1) ? static_cast<lua_Integer>(lua_rawlen(state, -1)) : 0;
        for (lua_Integer place = 1; place <= count; ++place) {
            lua_rawgeti(state, -1, place);
            LuaGenotype* const member = lua_rawlen(state, -1) > 0 ? genotypeAt(state, -1) : nullptr;
            if (member == nullptr) {
                raise(state, Tr::tr("expected %1 to be %2, found %3")
                                 .arg(QStringLiteral("population[%1]").arg(place), Tr::tr("a genotype"),
                                      describeValue(state, -1)));
            }
            learnFitness(state, *member);
            next_.push_back(member->known);
            lua_pop(state, 1);
        }
    }

    void learnFitness(lua_State* state, LuaGenotype& member) {
        if (member.isWritten() || std::isnan(member.known.fitness)) {
            const std::size_t hash = take(state, member, "population");
            if (const KnownFitness* known = findRecent(hash)) {
                member.known = *known;
            } else {
                member.known = evaluatePresent(state, hash, member.known.birth);
                prepaid_.emplace(hash, member.known);
            }
            member.fitness = std::isnan(member.fitness) ? member.known.fitness : member.fitness;
        }
        // It has come back from some store of the script's.
        if (run_.pedigree() != nullptr && !run_.pedigree()->knows(member.known.birth)) {
            take(state, member, "population");
            member.known.birth = noteBirth(member.known.fitness, 0);
        }
    }

    /// The latest, among the last members and what the script has evaluated since.
    const KnownFitness* findRecent(std::size_t hash) {
        if (byHash_.empty()) {
            byHash_.emplace(0, KnownFitness()); // so that it is filled only once
            for (const std::vector<KnownFitness>* list : {&members_, &recent_}) {
                std::ranges::for_each(*list,
                                      [this](const KnownFitness& known) { byHash_[known.hash] = known; });
            }
        }
        const auto found = byHash_.find(hash);
        return found == byHash_.end() || std::isnan(found->second.fitness) ? nullptr : &found->second;
    }

    std::shared_ptr<const OwnCode> code_;
    Operators<OwnGenotype> operators_;
    RunState& run_;
    std::unique_ptr<OwnScript> script_;
    OwnScript::Function start_;
    OwnScript::Function step_;
    const OwnScript::Function* function_ = nullptr;
    bool isLoaded_ = false;
    int idleSteps_ = 0;
    std::size_t founders_ = 0;
    LuaGenotype* listed_ = nullptr;
    OwnGenotype present_;
    OwnGenotype best_;

    /// After the last whole iteration.
    std::vector<KnownFitness> members_;
    std::vector<double> fitness_;
    std::vector<KnownFitness> next_;
    /// Evaluated since.
    std::vector<KnownFitness> recent_;
    std::unordered_map<std::size_t, KnownFitness> byHash_;
    std::unordered_multimap<std::size_t, KnownFitness> prepaid_;
};

} // namespace

Plan planOfAlgorithmScript(const std::shared_ptr<const OwnCode>& code,
                           const Operators<OwnGenotype>& operators, const std::stop_token& stop) {
    // How many genotypes it will keep is not known.
    constexpr double someGenotypes = 16;
    RunState idle(1, unlimited, infinity, stop);
    AlgorithmScript trial(code, operators, idle);
    trial.load();
    return {.newSearch =
                [code, operators](RunState& run) {
                    return std::make_unique<AlgorithmScript>(code, operators, run);
                },
            .bytesPerRun = (2.0 * static_cast<double>(trial.bytes())) +
                           (someGenotypes * sizeof(double) * code->space.genes.length),
            .measures = code->measures(),
            .evaluation = Evaluation::Objective,
            .genes = operators.layout};
}

} // namespace evoscope
