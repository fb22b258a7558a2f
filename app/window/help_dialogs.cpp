#include "app/window/help_dialogs.h"

#include "core/base/tr.h"
#include "widgets/manual/manual_window.h"

#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>

namespace evoscope {

void showAbout(QWidget* parent) {
    const QStringList paragraphs{
        Tr::tr("A workbench for evolutionary combinatorial optimisation."),
        Tr::tr(
            "Its methods come from A. V. Eremeev's doctoral thesis on evolutionary methods for combinatorial "
            "optimisation (2013)."),
        Tr::tr("Built with Qt, GLPK, CaDiCaL, Boost, nanoflann, Lua and libarchive. Qt Charts and GLPK are "
               "under the GNU GPL, version 3.")};
    QMessageBox::about(
        parent, Tr::tr("About Evoscope"),
        QStringLiteral("<h3>Evoscope " EVOSCOPE_VERSION "</h3><p>%1</p>").arg(paragraphs.join(u"</p><p>")));
}

void showControls(QWidget* parent) {
    const std::vector<std::pair<QString, QString>> controls{
        {Tr::tr("F5, F6, F7, F8"), Tr::tr("Run, pause, step, stop")},
        {Tr::tr("F9, Shift+F9"), Tr::tr("The next stage in the making of a child, and back")},
        {Tr::tr("Ctrl+1 to Ctrl+4"), Tr::tr("Start, Watch, Compare, Theory")},
        {Tr::tr("Hover over a plot"), Tr::tr("Read its values")},
        {Tr::tr("Click in a plot"), Tr::tr("Move the cursor there")},
        {Tr::tr("Drag, scroll, + or −"), Tr::tr("Zoom; the arrow keys then pan")},
        {Tr::tr("Double-click, or 0"), Tr::tr("Reset the zoom")},
        {Tr::tr("Click in a legend"), Tr::tr("Hide or show that series")},
        {Tr::tr("Click in the heat map"), Tr::tr("Plot that level, or stop plotting it")},
        {Tr::tr("Right-click, or the Menu key"), Tr::tr("Series, scales and export")},
        {Tr::tr("Space, F2, Delete in the table"), Tr::tr("Hide, rename or remove an experiment")}};
    QString rows;
    for (const auto& [gesture, effect] : controls) {
        rows += QStringLiteral("<tr><td><nobr><b>%1</b></nobr></td><td><nobr>%2</nobr></td></tr>")
                    .arg(gesture, effect);
    }
    QMessageBox::about(parent, Tr::tr("Mouse and Keys"),
                       QStringLiteral("<table cellpadding='4'>%1</table>").arg(rows));
}

void addHelpMenu(QMainWindow& window, const std::function<QString()>& page) {
    QMenu* help = window.menuBar()->addMenu(Tr::tr("&Help"));
    help->addAction(Tr::tr("&Manual"), Qt::Key_F1, &window, [&window, page] { showManual(window, page()); })
        ->setObjectName("manual");
    help->addAction(Tr::tr("&Tutorial"), &window, [&window] { showManual(window, "tutorial.md"); });
    help->addAction(Tr::tr("Mouse and &Keys"), &window, [&window] { showControls(&window); });
    help->addAction(Tr::tr("&About Evoscope"), &window, [&window] { showAbout(&window); });
}

} // namespace evoscope
