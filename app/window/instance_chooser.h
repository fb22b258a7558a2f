#pragma once

#include "core/experiment/setup/instance_source.h"
#include "widgets/common/background_job.h"

#include <QTimer>

namespace evoscope {

class SetupPanel;

/// Keeps the set-up panel's instance in step with what the user opens or types. Instances and their bounds
/// are loaded in the background. If loading fails, the instance that was there stays.
class InstanceChooser final : public QObject {
    Q_OBJECT

public:
    explicit InstanceChooser(SetupPanel& panel);

    /// A path or a generator's text.
    void open(const InstanceSource& source);
    /// Cells from a spreadsheet, or the text of any instance.
    void paste(const QString& cells);
    /// These read the file on show in another way.
    void readAs(const QString& problem, const QString& format);
    /// The dialog begins at that reading.
    void askHowToRead(const QString& problem, const QString& format);
    /// Calls `next` once the panel holds the instance that its form describes, and never if it cannot.
    void whenReady(std::function<void()> next);
    /// The same for work that evaluates: it asks first if the instance runs a command.
    void whenRunnable(const std::function<void()>& next);
    /// Takes an instance that is loaded already.
    /// Asks for a short name, which the instance has in the runs to come.
    void askForName();
    void adopt(const LoadedInstance& instance);

signals:
    void instanceChanged(const evoscope::LoadedInstance& instance);
    void failed(const QString& message);
    /// In place of failed(), for the script on show. `line` is 0 for none. It is `urgent` if the user waits
    /// for it.
    void scriptFailed(int line, const QString& problem, bool urgent);
    /// The script on show cannot be loaded with the values in its form.
    void formFailed();

private:
    using Loader = std::function<LoadedInstance(const std::stop_token&)>;

    void load(const InstanceSource& source, const Loader& loader);
    /// For a reading that the user has named.
    void adoptChosen(const LoadedInstance& instance);
    void loadFromForm();
    void findBound();
    void onFailed(const InstanceSource& source, const std::exception& exception);
    void restorePanel();

    SetupPanel& panel_;
    /// Waits for a pause in typing.
    QTimer delay_;
    std::function<void()> next_;
    int pastes_ = 0;
    BackgroundJob loading_;
    BackgroundJob bounding_;
};

} // namespace evoscope
