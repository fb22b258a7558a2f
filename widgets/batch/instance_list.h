#pragma once

#include "core/experiment/setup/instance_source.h"
#include "widgets/common/background_job.h"

#include <QWidget>

class QListWidget;

namespace evoscope {

/// The instances of a batch, with buttons that add and remove some. Each is loaded once when it is added, to
/// learn its problem.
class InstanceList final : public QWidget {
    Q_OBJECT

public:
    explicit InstanceList(QWidget* parent = nullptr);

    void setSources(std::vector<InstanceSource> sources);
    const std::vector<InstanceSource>& sources() const { return sources_; }
    /// The same, with the problem of the first file that names none filled in, once that has been read.
    std::vector<InstanceSource> identifiedSources() const;
    /// Those of the instances, as far as they are known. The others are checked when the batch runs.
    std::vector<const ProblemInfo*> knownProblems() const;
    /// Paths and generators' texts. If the user has to say how to read one, the answer holds for those that
    /// follow.
    void add(const QStringList& texts);

signals:
    void edited();
    void identified();
    void failed(const QString& message);

private:
    void loadNext(const InstanceSource& reading);
    void identify();
    void editGenerator(int row);
    void showSources();

    QListWidget* list_;
    std::vector<InstanceSource> sources_;
    /// What is to be added after the one that is loading.
    QStringList waiting_;
    std::pair<InstanceSource, const ProblemInfo*> identified_;
    BackgroundJob loading_;
    BackgroundJob identifying_;
};

} // namespace evoscope
