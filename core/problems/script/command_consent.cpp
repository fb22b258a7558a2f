#include "core/problems/script/command_consent.h"

#include "core/base/tr.h"

#include <mutex>

namespace evoscope {
namespace {

struct Agreements {
    std::mutex mutex;
    bool toAll = false;
    std::vector<ScriptCommand> commands;
};

Agreements& agreements() {
    static Agreements all;
    return all;
}

} // namespace

QString ScriptCommand::text() const {
    QStringList shown = words;
    for (QString& word : shown) {
        if (word.isEmpty() || word.contains(u' ') || word.contains(u'"')) {
            word = u'"' + word.replace(u'"', R"(\")") + u'"';
        }
    }
    return shown.join(u' ');
}

CommandNotAllowed::CommandNotAllowed(const QString& script, ScriptCommand command)
    : InputError(Tr::tr("%1 wants to run the program: %2. If you trust it, give --allow-command or, in the "
                        "window, press Run and agree.")
                     .arg(script, command.text())),
      script_(script),
      command_(std::move(command)) {}

void allowCommand(const ScriptCommand& command) {
    const std::scoped_lock lock(agreements().mutex);
    agreements().commands.push_back(command);
}

void allowAllCommands() {
    const std::scoped_lock lock(agreements().mutex);
    agreements().toAll = true;
}

bool isAllowed(const ScriptCommand& command) {
    const std::scoped_lock lock(agreements().mutex);
    return agreements().toAll || std::ranges::count(agreements().commands, command) > 0;
}

} // namespace evoscope
