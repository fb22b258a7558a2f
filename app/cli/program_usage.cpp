#include "app/cli/program_usage.h"

#include "core/base/tr.h"
#include "core/experiment/lessons/lesson.h"
#include "core/experiment/setup/catalog.h"

namespace evoscope::cli {
namespace {

/// By the option that takes them.
std::map<QString, QStringList> catalogWords() {
    std::map<QString, QStringList> words;
    const auto addIds = [&words](const QString& option, const auto& entries) {
        for (const auto& entry : entries) {
            words[option] << entry.id;
        }
    };
    addIds("problem", catalog());
    addIds("lesson", lessons());
    for (const ProblemInfo& problem : catalog()) {
        addIds("instance", problem.generators);
        addIds("format", problem.formats);
        addIds("algorithm", problem.algorithms);
        for (const AlgorithmInfo& algorithm : problem.algorithms) {
            for (const Parameter& parameter : algorithm.parameters) {
                if (!parameter.hidden) {
                    words["set"] << parameter.key + u'=';
                }
            }
        }
    }
    for (auto& [option, list] : words) {
        list.removeDuplicates();
    }
    words["sweep"] = words["set"];
    return words;
}

} // namespace

Usage programUsage(const std::vector<Command>& commands) {
    Usage program{.name = "evoscope-cli",
                  .summary = Tr::tr("Run evolutionary algorithms and their theory without a window."),
                  .synopsis = "COMMAND [OPTIONS]",
                  .options = {{"help", Tr::tr("List the commands or, after a command, its options.")},
                              {"version", Tr::tr("Print the version.")},
                              describeOption()}};
    const std::map<QString, QStringList> words = catalogWords();
    for (const Command& command : commands) {
        Usage usage{.name = command.name,
                    .summary = command.summary,
                    .synopsis = command.synopsis,
                    .options = command.options,
                    .offers = words};
        if (command.name == u"list" || command.name == u"lesson") {
            usage.offers[{}] = words.at(command.name == u"list" ? "problem" : "lesson");
        } else if (std::ranges::count(command.options, "--instance", flagOf) > 0) {
            usage.offers[{}] = words.at("instance");
        }
        program.commands.push_back(std::move(usage));
    }
    return program;
}

} // namespace evoscope::cli
