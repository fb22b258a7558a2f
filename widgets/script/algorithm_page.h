#pragma once // internal

#include "widgets/script/editor_page.h"

namespace evoscope {

/// The user's own operators or algorithm, with what a few iterations of them give.
class AlgorithmPage final : public EditorPage {
    Q_OBJECT

public:
    explicit AlgorithmPage(QWidget* parent = nullptr);

    void showDraft(const Experiment& draft) override;

private:
    void tryDraft();

    Experiment draft_;
    /// Until the typing rests.
    QTimer wait_;
};

} // namespace evoscope
