#pragma once // internal

#include "widgets/results/result_page.h"

class QMenu;
class QToolButton;

namespace evoscope {

/// Holds one page, and lends it the buttons that choose the view and enlarge it.
class Pane final : public QWidget {
    Q_OBJECT

public:
    /// It has the menu filled whenever that opens.
    explicit Pane(int number, QWidget* parent = nullptr);

    /// Null for none.
    ResultPage* page() const { return page_; }
    /// The page that it had goes to `store`.
    void setPage(ResultPage* page, QWidget* store);
    /// Whether it stands beside others, and whether there are others at all.
    void setCompany(bool shared, bool hasOthers);

signals:
    void menuWanted(QMenu* menu);
    void fillToggled();

private:
    ResultPage* page_ = nullptr;
    QWidget* head_;
    QToolButton* chooser_;
    QToolButton* fill_;
};

} // namespace evoscope
