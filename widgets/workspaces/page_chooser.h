#pragma once // internal

#include "widgets/results/result_page.h"

class QStackedWidget;

namespace evoscope {

class Card;

/// A workspace with a fixed list of pages, of which one is on show. One that does not apply says why.
class PageChooser final : public QWidget {
    Q_OBJECT

public:
    /// It takes the pages over. The list runs down their left side, or along their top.
    PageChooser(const std::vector<ResultPage*>& pages, Qt::Orientation listRuns, QWidget* parent);

    void follow(const Experiment& draft);
    void showPage(const QString& name);
    ResultPage& currentPage() const { return *pages_[current_]; }
    /// None if the current one does not apply.
    std::vector<ResultPage*> shownPages() const;

signals:
    void rearranged();

private:
    void arrange();

    std::vector<ResultPage*> pages_;
    std::vector<Card*> cards_;
    QStringList obstacles_;
    QStackedWidget* stack_;
    QLabel* reason_;
    int current_ = 0;
};

} // namespace evoscope
