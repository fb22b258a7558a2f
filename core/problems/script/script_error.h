#pragma once

#include "core/base/error.h"

namespace evoscope {

/// A fault of a script, at one of its lines.
class ScriptError : public FileError {
public:
    ScriptError(const QString& file, qint64 line, const QString& problem)
        : FileError(file, line, problem), file_(file), problem_(problem) {}

    const QString& file() const { return file_; }
    /// The message without the file and the line.
    const QString& problem() const { return problem_; }

private:
    QString file_;
    QString problem_;
};

} // namespace evoscope
