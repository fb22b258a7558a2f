#pragma once

#include "core/base/error.h"

#include <QStringList>

namespace evoscope {

// No script's command starts before the user has agreed to it. An agreement lasts until the program ends, and
// no file holds one.

struct ScriptCommand {
    /// The program and its arguments.
    QStringList words;
    QString folder;

    /// The words, in quotes where they have spaces.
    QString text() const;

    bool operator==(const ScriptCommand&) const = default;
};

class CommandNotAllowed : public InputError {
public:
    CommandNotAllowed(const QString& script, ScriptCommand command);

    const QString& script() const { return script_; }
    const ScriptCommand& command() const { return command_; }

private:
    QString script_;
    ScriptCommand command_;
};

void allowCommand(const ScriptCommand& command);
void allowAllCommands();
bool isAllowed(const ScriptCommand& command);

} // namespace evoscope
