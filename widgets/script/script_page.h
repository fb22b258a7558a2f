#pragma once

#include "widgets/script/editor_page.h"

class QLineEdit;

namespace evoscope {

/// The user's own function, with its value for some trial genes.
class ScriptPage final : public EditorPage {
    Q_OBJECT

public:
    explicit ScriptPage(QWidget* parent = nullptr);

    /// The instance that the text has given.
    void showLoaded(const std::shared_ptr<const Instance>& instance);
    /// The text has given none.
    void forgetLoaded() { instance_ = nullptr; }

private:
    QWidget* buildTrial();
    void explain();
    bool genesFit() const;
    void drawGenes();
    void tryGenes();

    QLineEdit* genes_;
    std::shared_ptr<const Instance> instance_;
    Random random_{1};
};

} // namespace evoscope
