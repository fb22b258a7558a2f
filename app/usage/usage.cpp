#include "app/usage/usage.h"

#include "core/base/error.h"
#include "core/base/tr.h"

namespace evoscope {

QStringList Usage::offersFor(const QCommandLineOption& option) const {
    if (const auto own = offers.find(option.names().back()); own != offers.end()) {
        return own->second;
    }
    return option.valueName().contains(u'|') ? option.valueName().split(u'|') : QStringList();
}

QStringList Usage::offersForArguments() const {
    const auto own = offers.find({});
    return own != offers.end() ? own->second : QStringList();
}

QCommandLineOption describeOption() {
    return {"describe", Tr::tr("Print the man page, or the completion script for a shell."), "man|bash|zsh"};
}

QString describeProgram(const Usage& program, const QString& kind) {
    const std::map<QString, decltype(&manPage)> writers{
        {"man", manPage}, {"bash", bashCompletion}, {"zsh", zshCompletion}};
    const auto writer = writers.find(kind);
    if (writer == writers.end()) {
        throw InputError(Tr::tr("Expected man, bash or zsh after --describe, found %1.").arg(inQuotes(kind)));
    }
    return writer->second(program);
}

QString flagOf(const QCommandLineOption& option) {
    return "--" + option.names().back();
}

} // namespace evoscope
