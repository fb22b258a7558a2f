#include "core/problems/script/command_process.h"

#include "core/base/tr.h"
#include "core/platform/system.h"
#include "core/problems/script/command_consent.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/supervision.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QProcess>
#include <QStandardPaths>

namespace evoscope {
namespace {

class CommandProcess final : public Evaluator {
public:
    CommandProcess(const ScriptSource& source, Declaration declared)
        : name_(source.name()), declared_(std::move(declared)) {
        const ScriptCommand command{.words = declared_.command, .folder = source.folder()};
        if (!isAllowed(command)) {
            throw CommandNotAllowed(name_, command);
        }
        const QString& program = command.words.front();
        const QString path = program.contains(u'/') ? QDir(command.folder).absoluteFilePath(program)
                                                    : QStandardPaths::findExecutable(program);
        if (path.isEmpty()) {
            fail(
                Tr::tr(
                    R"(there is no program %1. Give each word in quotes of its own, and "./name" for a program beside the script.)")
                    .arg(inQuotes(program)));
        }
        process_.setWorkingDirectory(command.folder);
        if (!family_.start(process_, path, command.words.mid(1))) {
            fail(Tr::tr("%1 could not be started in %2: %3.")
                     .arg(inQuotes(program), command.folder, process_.errorString()));
        }
    }

    ~CommandProcess() override {
        if (process_.state() != QProcess::NotRunning) {
            process_.closeWriteChannel();
            process_.waitForFinished(isAnswering_ ? 0 : 200);
        }
        family_.kill();
        process_.waitForFinished(1000);
    }
    CommandProcess(const CommandProcess&) = delete;
    CommandProcess& operator=(const CommandProcess&) = delete;
    CommandProcess(CommandProcess&&) = delete;
    CommandProcess& operator=(CommandProcess&&) = delete;

    Outcome evaluate(std::span<const int> digits) override {
        digits_ = digits;
        isAnswering_ = true;
        process_.write(declared_.genes.text(digits).toLatin1() + '\n');
        const Outcome outcome = outcomeIn(awaitLine());
        if (const QString more = QString::fromUtf8(process_.readAll()).trimmed(); !more.isEmpty()) {
            fail(Tr::tr("expected one line for each genotype, but the command also wrote %1. Send other "
                        "output to standard error.")
                     .arg(inQuotes(more)));
        }
        isAnswering_ = false;
        return outcome;
    }

private:
    static constexpr qint64 longestAnswer = 1000;

    QString awaitLine() {
        const QDeadlineTimer deadline(static_cast<qint64>(1000 * declared_.timeout));
        for (;;) {
            const bool arrived = process_.waitForReadyRead(20);
            remarks_ = (remarks_ + process_.readAllStandardError()).right(400);
            if (process_.canReadLine() || process_.bytesAvailable() > longestAnswer) {
                return QString::fromUtf8(process_.readLine(longestAnswer)).simplified();
            }
            if (process_.state() == QProcess::NotRunning) {
                fail(process_.exitStatus() == QProcess::CrashExit
                         ? Tr::tr("the command crashed.")
                         : Tr::tr("the command ended with exit code %1 and no answer.")
                               .arg(process_.exitCode()));
            }
            if (deadline.hasExpired()) {
                fail(Tr::tr("the command gave no answer in %1 s. It must end its line and flush its output. "
                            "If it needs longer, set timeout in the script.")
                         .arg(displayNumber(declared_.timeout)));
            }
            if (!arrived) {
                Supervision::poll();
            }
        }
    }

    Outcome outcomeIn(const QString& line) const {
        const QStringList words = line.split(u' ');
        const double value = parseNumber(words.front()).value_or(noValue);
        const double violation = parseNumber(words.value(1, "0")).value_or(noValue);
        if (words.size() > 2 || !Outcome::faultIn(value).isEmpty() ||
            !Outcome::faultIn(violation).isEmpty()) {
            fail(Tr::tr("expected the command to answer with one or two finite numbers, found %1.")
                     .arg(inQuotes(line)));
        }
        if (std::abs(value) >= 0x1p53 && !words.front().contains(u'.') &&
            !words.front().contains(u'e', Qt::CaseInsensitive)) {
            fail(Outcome::inexact(words.front()));
        }
        return {.value = value, .violation = std::max(violation, 0.0)};
    }

    [[noreturn]] void fail(const QString& problem) const {
        QStringList parts{problem};
        if (const QString last = QString::fromUtf8(remarks_).trimmed().section(u'\n', -1).simplified();
            !last.isEmpty()) {
            parts << Tr::tr("Its last message: %1.").arg(QString(last).removeIf([](QChar letter) {
                return !letter.isPrint();
            }));
        }
        if (isAnswering_) {
            parts << declared_.genes.mention(digits_);
        }
        throw ScriptError(name_, declared_.line, parts.join(u' '));
    }

    QString name_;
    Declaration declared_;
    QProcess process_;
    platform::ProcessFamily family_;
    /// The end of its standard error.
    QByteArray remarks_;
    bool isAnswering_ = false;
    std::span<const int> digits_;
};

} // namespace

std::unique_ptr<Evaluator> startCommand(const ScriptSource& source, const Declaration& declared) {
    return std::make_unique<CommandProcess>(source, declared);
}

} // namespace evoscope
