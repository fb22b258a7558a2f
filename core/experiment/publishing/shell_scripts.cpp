#include "core/experiment/publishing/shell_scripts.h"

#include "core/base/tr.h"
#include "core/experiment/setup/own_settings.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace evoscope {
namespace {

constexpr int mostSlurmTasks = 1000;

QString shellWord(QString word) {
    static const QRegularExpression plain(R"(\A[A-Za-z0-9_./:=,+-]+\z)");
    return word.contains(plain) ? word : u'\'' + word.replace(u'\'', R"('\'')") + u'\'';
}

} // namespace

QString commandLineOf(const Experiment& experiment) {
    const InstanceSource& source = experiment.instance.source;
    requireScriptsOnDisk(experiment);
    const bool isFile = experiment.instance.format != nullptr;
    QStringList words{"evoscope-cli", "run",
                      "--problem",    source.problem,
                      "--instance",   isFile ? QFileInfo(source.text).absoluteFilePath() : source.text};
    if (isFile) {
        words << "--format" << source.format;
    }
    if (!experiment.instance.usualName.isEmpty()) {
        words << "--name" << experiment.instance.name;
    }
    words << "--algorithm" << experiment.algorithm;
    for (const auto& [key, value] : chosenSettings(experiment)) {
        const bool isPath = (key == u"operators" || key == u"file") && QFileInfo(value).isFile();
        words << "--set" << key + u'=' + (isPath ? QFileInfo(value).absoluteFilePath() : value);
    }
    std::ranges::transform(words, words.begin(), shellWord);
    return words.join(u' ');
}

QString slurmScript(const QString& designPath, int shards, bool allowsCommand) {
    const QFileInfo file(designPath);
    // Slurm reads its own lines by other rules than the shell, so they get no user's text but letters and
    // digits.
    const QString job = file.completeBaseName().left(40).replace(QRegularExpression("[^A-Za-z0-9]+"), "-");
    const QString run = QStringLiteral(R"("${EVOSCOPE_CLI:-evoscope-cli}" run %1 \
    --shard "%2/%3" --threads "${SLURM_CPUS_PER_TASK:-1}")") +
                        (allowsCommand ? " --allow-command" : "");
    const QString path = shellWord(file.absoluteFilePath());
    const QString count = QString::number(shards);
    const QString work =
        shards <= mostSlurmTasks
            ? "exec " + run.arg(path, "$SLURM_ARRAY_TASK_ID", count)
            : QStringLiteral(
                  R"(# By default Slurm allows no array index above %1, so each task does several shards in turn.
status=0
for shard in $(seq "$SLURM_ARRAY_TASK_ID" %1 %2); do
    %3 || status=1
done
exit $status)")
                  .arg(QString::number(mostSlurmTasks), count, run.arg(path, "$shard", count));
    return QStringLiteral(R"(#!/bin/sh
#SBATCH --job-name=evoscope-%1
#SBATCH --array=1-%2
#SBATCH --cpus-per-task=1
# Submit with sbatch, and again to resume. Then join the shards' files with: evoscope-cli merge FILES --out FILE
# Set EVOSCOPE_CLI if the program is not on the path.
%3
)")
        .arg(job, QString::number(std::min(shards, mostSlurmTasks)), work);
}

QString slurmRemark(int shards) {
    return shards <= mostSlurmTasks ? QString()
                                    : Tr::tr("By default Slurm allows no array index above %1, so each task "
                                             "does several shards in turn.")
                                          .arg(mostSlurmTasks);
}

} // namespace evoscope
