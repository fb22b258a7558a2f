#pragma once // internal

#include "widgets/workspaces/pane.h"
#include "widgets/workspaces/pane_layouts.h"

#include <QJsonObject>

class QSplitter;

namespace evoscope {

/// The Watch workspace: one to four panes. They follow what is run until the user chooses others, and a new
/// instance stands alone until it has results.
class PaneGrid final : public QWidget {
    Q_OBJECT

public:
    /// It takes the pages over.
    PaneGrid(const std::vector<ResultPage*>& pages, QWidget* parent);

    void follow(const Experiment& draft, const Results& results);
    /// In the large pane, unless it is in another.
    void showPage(const QString& name);
    /// Lets a page fill the workspace; an empty name brings the panes back.
    void fill(const QString& name);

    std::vector<ResultPage*> shownPages() const;
    /// The one that has the focus, or else the one last turned to, or else the large one.
    ResultPage& currentPage() const;

    QJsonObject state() const;
    void setState(const QJsonObject& state);

signals:
    /// Other pages are on show.
    void rearranged();

private:
    static constexpr int mostPanes = 4;

    /// Null if there is none.
    ResultPage* pageNamed(const QString& name) const;
    /// The views of the panes, whether one fills the workspace or not.
    QStringList views() const;
    void choose(int pane, const QString& name);
    void setViews(const QStringList& views);
    void fillMenu(int pane, QMenu& menu);
    void leaveInstance();
    void arrange();

    std::vector<ResultPage*> pages_;
    std::vector<Pane*> panes_;
    QSplitter* left_;
    QSplitter* right_;
    /// Holds the pages that are in no pane.
    QWidget* store_;
    PaneLayout usual_{"none", {"levelsPage"}};
    /// The pages that mean something now.
    QStringList offered_;
    /// By kind.
    std::map<QString, QStringList> chosen_;
    QString filling_;
    QString turnedTo_;
    bool editsAlgorithm_ = false;
    bool showsInstance_ = false;
    /// The instance in the forms, and the last one that has had results or a choice of views.
    std::shared_ptr<const Instance> instance_;
    std::weak_ptr<const Instance> known_;
    /// What arrange() has last done.
    std::pair<QStringList, bool> arranged_;
};

} // namespace evoscope
