#include "core/problems/script/script_problem.h"

#include "core/base/tr.h"
#include "core/problems/script/script_algorithms.h"
#include "core/problems/script/script_instances.h"
#include "core/problems/script/script_text.h"

namespace evoscope {
namespace {

Parameters scriptParameters() {
    Parameter seed = instanceSeedParameter();
    seed.help = Tr::tr("Seeds math.random while the script makes its data.");
    seed.advanced = true;
    return {{.key = "file",
             .label = Tr::tr("Script"),
             .help = Tr::tr("A Lua file. Each of its lines such as n = n or 20 is a further setting."),
             .type = Parameter::Type::File},
            {.key = "template",
             .label = Tr::tr("Template"),
             .help = Tr::tr("A script that comes with the program, in place of a file."),
             .type = Parameter::Type::Choice,
             .initial = scriptTemplates().front().id,
             .choices = scriptTemplates(),
             .advanced = true},
            seed};
}

TextFile scriptFileOf(const Settings& settings, const std::stop_token& stop) {
    if (!settings.has("file")) {
        return templateFile(settings.text("template"));
    }
    if (settings.text("template") != scriptTemplates().front().id) {
        throw ParameterError("template", Tr::tr("template: give a file or a template, not both."));
    }
    TextFile file = settings.file("file", stop);
    if (file.text.size() > std::size_t{1} << 20U) {
        throw InputError(Tr::tr("%1 is larger than the limit of %2 MiB.").arg(file.name, "1"));
    }
    return file;
}

std::shared_ptr<const Instance> generateScript(const Settings& settings, const std::stop_token& stop) {
    ScriptSource source{.file = scriptFileOf(settings, stop),
                        .isTemplate = !settings.has("file"),
                        .values = settings.textsWithValues(),
                        .seed = static_cast<std::uint64_t>(settings.integer("seed")),
                        .tables = settings.keptFiles()};
    source.values.erase("file");
    source.values.erase("template");
    for (const Parameter& parameter : declaredParameters(source.file)) {
        if (settings.has(parameter.key) && settings.text(parameter.key) != parameter.initial) {
            source.given << settings.text(parameter.key);
        }
    }
    return scriptInstance(std::move(source), stop);
}

/// Bits that are repaired, or that have a fixed number of ones, get the algorithms for integers.
Genes::Kind searchedAs(const Instance& instance) {
    const Genes::Kind kind = scriptOf(instance)->genes().kind;
    return kind == Genes::Kind::Bits && instance.landscape() == nullptr ? Genes::Kind::Integers : kind;
}

ProblemInfo scriptKind(Genes::Kind kind, const QString& name) {
    return {.id = "script",
            .name = Tr::tr("Your own function"),
            .help = Tr::tr("A Lua script names its genes, and a function of them to maximise or minimise."),
            .algorithms = scriptAlgorithms(kind),
            .kindName = name,
            .takes =
                [kind](const Instance& instance) {
                    return scriptOf(instance)->objectives() == 1 && searchedAs(instance) == kind;
                },
            .genes = kind};
}

ProblemInfo paretoScriptKind(bool permutes, const QString& name) {
    ProblemInfo problem = scriptKind(permutes ? Genes::Kind::Permutation : Genes::Kind::Integers, name);
    problem.algorithms = paretoScriptAlgorithms(permutes);
    problem.takes = [permutes](const Instance& instance) {
        return scriptOf(instance)->objectives() > 1 &&
               (searchedAs(instance) == Genes::Kind::Permutation) == permutes;
    };
    return problem;
}

} // namespace

ProblemInfo scriptProblem() {
    ProblemInfo problem = scriptKind(Genes::Kind::Bits, Tr::tr("on bits"));
    problem.otherKinds = {
        std::make_shared<const ProblemInfo>(scriptKind(Genes::Kind::Integers, Tr::tr("on integers"))),
        std::make_shared<const ProblemInfo>(scriptKind(Genes::Kind::Permutation, Tr::tr("on permutations"))),
        std::make_shared<const ProblemInfo>(paretoScriptKind(false, Tr::tr("with several objectives"))),
        std::make_shared<const ProblemInfo>(
            paretoScriptKind(true, Tr::tr("with several objectives, on permutations")))};
    problem.generators = {
        {.id = problem.id,
         .name = problem.name,
         .help = problem.help,
         .parameters = scriptParameters(),
         .generate = generateScript,
         .moreParameters =
             [](const Settings& settings) { return declaredParameters(scriptFileOf(settings, {})); },
         .opens = looksLikeScript}};
    return problem;
}

} // namespace evoscope
