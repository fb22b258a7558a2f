#pragma once // internal

#include "core/problems/problem_info.h"
#include "widgets/common/background_job.h"
#include "widgets/common/gallery.h"

namespace evoscope {

/// The generators by family, each with a picture and a sentence, under a field that searches them.
class ProblemGallery final : public QWidget {
    Q_OBJECT

public:
    explicit ProblemGallery(QWidget* parent = nullptr);

signals:
    void chosen(const evoscope::GeneratorInfo& generator);

protected:
    void showEvent(QShowEvent* event) override;

private:
    Gallery* gallery_;
    std::vector<std::pair<const GeneratorInfo*, Card*>> cards_;
    bool hasPictures_ = false;
    BackgroundJob drawing_;
};

/// Opens one below a widget, until the user chooses or clicks elsewhere.
void pickGenerator(QWidget& anchor, const std::function<void(const GeneratorInfo&)>& use);

} // namespace evoscope
