#include "core/problems/script/command_process.h"

#include "core/base/tr.h"
#include "core/platform/system.h"
#include "core/problems/script/command_consent.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/supervision.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QElapsedTimer>
#include <QProcess>
#include <QRegularExpression>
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
            process_.waitForFinished(isAnswering_ ? 0 : static_cast<int>(1000 * declared_.timeout));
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
        QElapsedTimer clock;
        clock.start();
        const Outcome outcome = outcomeIn(awaitLine());
        lastWait_ = clock.elapsed();
        if (const QString more = QString::fromUtf8(process_.readAll()).trimmed(); !more.isEmpty()) {
            fail(Tr::tr("expected one line for each genotype, but the command also wrote %1. Send other "
                        "output to standard error.")
                     .arg(inQuotes(more)));
        }
        isAnswering_ = false;
        return outcome;
    }

    /// After a stray line, the answer to the last genotype is still to come.
    void requireInStep() override {
        const QDeadlineTimer deadline((2 * lastWait_) + 100);
        while (process_.bytesAvailable() == 0 && process_.state() != QProcess::NotRunning &&
               !deadline.hasExpired()) {
            process_.waitForReadyRead(20);
            Supervision::poll();
        }
        if (!process_.readAll().trimmed().isEmpty()) {
            fail(Tr::tr("the command has written more lines than it got genotypes, so its answers were those "
                        "of earlier genotypes. Send other output to standard error."));
        }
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
        static const QRegularExpression undefined(QStringLiteral("^([+-]?inf(inity)?|[+-]?nan)$"),
                                                  QRegularExpression::CaseInsensitiveOption);
        constexpr double residue = 1e-12;
        Outcome outcome;
        for (const QString& word : words) {
            const double unbounded = word.contains(u"inf", Qt::CaseInsensitive)
                                         ? std::copysign(infinity, word.startsWith(u'-') ? -1 : 1)
                                         : noValue;
            const std::optional<double> number = word.contains(undefined) ? unbounded : parseNumber(word);
            if (!number || !(&word == &words.front() ? outcome.setValue(0, *number)
                                                     : outcome.addConstraint(*number, residue))) {
                fail(Tr::tr("expected the command to answer with a number, and one for each constraint, "
                            "found %1.")
                         .arg(inQuotes(line)));
            }
        }
        const double value = outcome.value;
        if (std::abs(value) >= 0x1p53 && !words.front().contains(u'.') &&
            !words.front().contains(u'e', Qt::CaseInsensitive)) {
            fail(Outcome::inexact(words.front()));
        }
        return outcome;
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
    /// In milliseconds.
    qint64 lastWait_ = 0;
    std::span<const int> digits_;
};

} // namespace

std::unique_ptr<Evaluator> startCommand(const ScriptSource& source, const Declaration& declared) {
    return std::make_unique<CommandProcess>(source, declared);
}

} // namespace evoscope
