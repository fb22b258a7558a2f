#pragma once

#include "widgets/results/trial.h"

class QLabel;

namespace evoscope {

/// Experiments to run one after another, made from the one in the forms.
struct Study {
    /// Throws InputError.
    std::function<std::vector<Experiment>(const Experiment& draft)> design;
    /// Whether the first one's settings go into the forms.
    bool fillsForms = false;
    /// Whether they are on several instances.
    bool sweepsInstance = false;
    /// Whether earlier experiments on the instance are hidden, even if there is only one.
    bool standsAlone = false;
};

enum class Workspace : std::uint8_t { Start, Watch, Compare, Theory };

/// One view of the work: some plots, and a line under them that says what they show.
class ResultPage : public QWidget {
    Q_OBJECT

public:
    ResultPage(const QString& name, QString title, QWidget* parent);

    const QString& title() const { return title_; }
    virtual Workspace workspace() const { return Workspace::Watch; }
    /// What the line says.
    const QString& note() const { return noteText_; }
    virtual void showResults(const Results& results) = 0;
    /// Whether the page means something for the experiment in the forms.
    virtual bool appliesTo(const Experiment& draft) const { return obstacle(draft).isEmpty(); }
    /// Why it does not, or nothing.
    virtual QString obstacle(const Experiment& /*draft*/) const { return {}; }
    /// Whether a pane offers it.
    virtual bool isWanted(const Experiment& draft, const Results& /*results*/) const {
        return appliesTo(draft);
    }
    /// Whether the user is changing the instance in it. It then has the workspace to itself.
    virtual bool isBeingEdited() const { return false; }
    /// Called while the page is in view.
    virtual void showDraft(const Experiment& /*draft*/) {}
    /// A lesson has turned to the page, which is to set its own fields and do any work of its own.
    virtual void demonstrate(const SettingTexts& /*view*/) {}
    /// Goes a stage on for 1, and back for -1, if it shows how a child is made.
    virtual void walk(int /*direction*/) {}
    /// Puts the controls of its pane before its own.
    virtual void setHead(QWidget* head);
    /// A page that shares its workspace shows its second plot only if there is ample room.
    void setShared(bool shared);
    /// Whether it follows the choice of axis.
    virtual bool plotsProgress() const { return false; }

    /// Whether its values are in the units of the levels, which need not be the objective's.
    virtual bool countsLevels() const { return false; }
    /// The plot that has the focus, or else the widest. Null on a page without plots.
    PlotView* activePlot() const;
    /// The one that is not its second part. The page has plots.
    PlotView* firstPlot() const;
    /// What the command line calls its figures. By default, the names of its plots.
    virtual QStringList figureNames() const;
    /// That of its first plot, as it is set now.
    virtual QString figureOnShow() const { return firstPlot()->objectName(); }
    /// Turns to one of those.
    virtual PlotView* plotNamed(const QString& name) { return findChild<PlotView*>(name); }

signals:
    /// For a reason of its own, isWanted() may have changed.
    void relevanceChanged();
    /// The user clicked on an iteration.
    void cursorRequested(double iteration);
    /// The user wants the next iteration, which has not been run yet.
    void stepRequested();
    void studyRequested(const evoscope::Study& study);
    /// The thresholds that the page shows and some trial does not know yet; none once all are known.
    void levelsWanted(const std::vector<double>& thresholds);

protected:
    void resizeEvent(QResizeEvent* event) override;

    void setBody(QWidget* body);
    /// `share` of the width is the first one's.
    void setBody(QWidget* first, QWidget* second, double share);
    /// For a second part that has something to show only at times.
    void wantSecond(bool wanted);
    void setNote(const QString& note);
    /// For a page whose parts have their own.
    void hideNote();
    /// Those that are not empty, one after another.
    void setNotes(QStringList sentences);
    /// Asks for the levels that some trial does not know, and returns what to tell the user meanwhile.
    QString requestLevels(const Results& results, const Levels& shown);

private:
    void fitParts();

    QString title_;
    QLabel* note_;
    QString noteText_;
    QWidget* second_ = nullptr;
    bool hasNote_ = true;
    bool wantsSecond_ = true;
    bool isShared_ = false;
};

} // namespace evoscope
