#include "app/window/instance_chooser.h"

#include "app/window/reading_memory.h"
#include "core/base/tr.h"
#include "core/problems/script/script.h"
#include "core/problems/script/script_error.h"
#include "widgets/common/consent_dialog.h"
#include "widgets/forms/parameter_form.h"
#include "widgets/forms/problem_panel.h"
#include "widgets/forms/reading_dialog.h"
#include "widgets/forms/setup_panel.h"

#include <QInputDialog>

namespace evoscope {

InstanceChooser::InstanceChooser(SetupPanel& panel) : panel_(panel) {
    delay_.setSingleShot(true);

    connect(&panel.problemPanel(), &ProblemPanel::sourceEdited, this, [this] {
        loading_.cancel();
        bounding_.cancel();
        // Typing pauses first, and a slider acts at once.
        constexpr int pause = 200;
        delay_.start(panel_.problemPanel().form().isSliding() ? 0 : pause);
    });
    connect(&delay_, &QTimer::timeout, this, &InstanceChooser::loadFromForm);
}

void InstanceChooser::open(const InstanceSource& source) {
    load(source, std::bind_front(loadAsRemembered, source));
}

void InstanceChooser::paste(const QString& cells) {
    const InstanceSource source{.text = Tr::tr("Pasted cells %1").arg(++pastes_)};
    load(source, [source, cells](const std::stop_token& stop) {
        return readKeptInstance(
            std::make_shared<const TextFile>(decodeText(source.text, cells.toStdString(), stop)), source,
            stop);
    });
}

void InstanceChooser::readAs(const QString& problem, const QString& format) {
    const LoadedInstance& shown = panel_.instance();
    const InstanceSource source{shown.source.text, problem, format};
    load(source, [source, files = shown.files](const std::stop_token& stop) {
        LoadedInstance loaded = reloadInstance(source, files, stop);
        rememberReading(loaded);
        return loaded;
    });
}

void InstanceChooser::askHowToRead(const QString& problem, const QString& format) {
    const LoadedInstance& shown = panel_.instance();
    askForGuide(&panel_, shown.files.at(shown.source.text), {shown.source.text, problem, format},
                std::bind_front(&InstanceChooser::adoptChosen, this));
}

void InstanceChooser::askForName() {
    auto* dialog = new QInputDialog(&panel_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Name the Instance"));
    dialog->setLabelText(Tr::tr("A short name for the tables and figures of the next runs:"));
    dialog->setTextValue(panel_.instance().usualName.isEmpty() ? QString() : panel_.instance().name);
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& name) {
        LoadedInstance renamed = panel_.instance();
        renamed.rename(name);
        adopt(renamed);
    });
    dialog->open();
}

void InstanceChooser::adoptChosen(const LoadedInstance& instance) {
    rememberReading(instance);
    adopt(instance);
}

void InstanceChooser::load(const InstanceSource& source, const Loader& loader) {
    delay_.stop();
    bounding_.cancel();
    if (!panel_.problemPanel().form().isSliding()) {
        panel_.problemPanel().showLoading();
    }
    loading_.start(
        [this, loader](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            deliver([this, instance = loader(stop)] { adopt(instance); });
        },
        std::bind_front(&InstanceChooser::onFailed, this, source));
}

void InstanceChooser::loadFromForm() {
    if (const ProblemPanel& problem = panel_.problemPanel(); problem.form().isValid()) {
        problem.showsScript()
            ? load(problem.source(), std::bind_front(reloadInstance, problem.source(), problem.files()))
            : open(problem.source());
    } else {
        next_ = nullptr;
        panel_.problemPanel().showNoInstance();
        if (problem.showsScript()) {
            emit formFailed();
        }
    }
}

void InstanceChooser::whenReady(std::function<void()> next) {
    const ProblemPanel& problem = panel_.problemPanel();
    if (!problem.form().isValid()) {
        emit failed(Tr::tr("Correct the marked setting of the problem first."));
    } else if (loading_.isBusy()) {
        next_ = std::move(next);
    } else if (!problem.describes(panel_.instance())) {
        next_ = std::move(next);
        loadFromForm();
    } else {
        next();
    }
}

void InstanceChooser::whenRunnable(const std::function<void()>& next) {
    whenReady([this, next] {
        try {
            requireConsent(*panel_.instance().instance);
        } catch (const CommandNotAllowed& refusal) {
            askToAllow(&panel_, refusal, next);
            return;
        }
        next();
    });
}

void InstanceChooser::adopt(const LoadedInstance& instance) {
    delay_.stop();
    loading_.cancel();
    panel_.setInstance(instance);
    findBound();
    emit instanceChanged(instance);
    if (next_) {
        std::exchange(next_, nullptr)();
    }
}

void InstanceChooser::findBound() {
    bounding_.start(
        [this, instance = panel_.instance().instance](const std::stop_token& stop,
                                                      const BackgroundJob::Deliver& deliver) {
            deliver([this, bound = instance->bound(stop)] { panel_.problemPanel().showBound(bound); });
        },
        [this](const std::exception& exception) {
            const auto* fault = dynamic_cast<const ScriptError*>(&exception);
            fault != nullptr ? emit scriptFailed(static_cast<int>(fault->line()), fault->problem(), false)
                             : emit failed(messageOf(exception));
        });
}

void InstanceChooser::onFailed(const InstanceSource& source, const std::exception& exception) {
    const bool wanted = std::exchange(next_, nullptr) != nullptr;
    ProblemPanel& problem = panel_.problemPanel();
    if (askAboutFile(&panel_, source, exception, std::bind_front(&InstanceChooser::adoptChosen, this),
                     std::bind_front(&InstanceChooser::open, this))) {
        restorePanel();
        return;
    }
    const auto* setting = dynamic_cast<const ParameterError*>(&exception);
    const bool atField = setting != nullptr && source == problem.source() &&
                         problem.form().showFault(setting->key(), setting->message(), wanted);
    if (!atField && problem.showsScript() && source == problem.source()) {
        // The text is the user's work in progress, so it stays.
        const auto* fault = dynamic_cast<const ScriptError*>(&exception);
        problem.showNoInstance();
        emit scriptFailed(fault != nullptr ? static_cast<int>(fault->line()) : 0,
                          fault != nullptr ? fault->problem() : messageOf(exception), wanted);
        return;
    }
    if (atField && problem.showsScript()) {
        emit formFailed();
    }
    if (atField) {
        problem.showNoInstance();
    } else {
        restorePanel();
    }
    if (!atField || wanted) {
        emit failed(messageOf(exception));
    }
}

void InstanceChooser::restorePanel() {
    if (panel_.problemPanel().showsScript()) {
        loadFromForm();
        return;
    }
    panel_.problemPanel().showInstance(panel_.instance());
    findBound();
}

} // namespace evoscope
