#include "ui/window/help.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMessageBox>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace poise::ui {
namespace {

class HelpText {
    Q_DECLARE_TR_FUNCTIONS(HelpText)

public:
    static QString html() {
        return "<table cellspacing='0' cellpadding='3'>" + optimizing() + drawing() + tables() + signs() + "</table>";
    }

private:
    static QString topic(const QString& title, std::initializer_list<std::pair<QString, QString>> rows) {
        QString text = QStringLiteral("<tr><td colspan='2' style='padding-top:12px'><h3>%1</h3></td></tr>").arg(title);
        for (const auto& [input, effect] : rows)
            text += QStringLiteral("<tr><td width='190'><b>%1</b></td><td>%2</td></tr>").arg(input, effect);
        return text;
    }

    static QString optimizing() {
        return topic(tr("Optimizing"),
                     {{tr("F5"), tr("Optimize: rearranges all unlocked parts, until that stops gaining or you press F5 "
                                    "again. Shift+F5 ignores the present layout.")},
                      {tr("Drag while it runs"),
                       tr("Steers: the others make way, and the search goes on from where you let go.")},
                      {tr("F7"), tr("Steer: while it is on, every drag does the same, even without a run.")},
                      {tr("F6"), tr("Repair: removes the violations and keeps your arrangement.")},
                      {tr("F9"), tr("Round Positions: puts the parts on a grid, and keeps every rule.")},
                      {tr("Click a candidate"), tr("Previews it. Enter or a double click takes it; Escape goes back.")},
                      {tr("Click a violation"), tr("Selects its parts and zooms to them.")}});
    }

    static QString drawing() {
        return topic(
                   tr("Cross-section and side view"),
                   {{tr("Click"),
                     tr("Selects a part, keep-out, deck or fixed mass. With Ctrl or Shift, adds or removes it.")},
                    {tr("Drag on empty space"), tr("Selects the parts whose centres are in the frame.")},
                    {tr("Drag a part"), tr("Moves the selection. Hold Shift to keep to one axis, or Ctrl not to snap. "
                                           "In the side view, mounted parts hop from face to face.")},
                    {tr("Drag anything else"),
                     tr("Moves a keep-out, a fixed mass or, in the side view, a deck with its parts.")},
                    {tr("F4"), tr("Shows the faces of all decks, walls and panels side by side. Drag a part onto "
                                  "another face to mount it there.")},
                    {tr("F8"), tr("Gives the keys to the next view.")},
                    {tr("F11"), tr("Fills the window with the view that has the focus, or puts it back.")},
                    {tr("Drag the round handle"), tr("Turns the selected boxes, each about its own axis. Hold Shift "
                                                     "for steps of 15°, or Ctrl not to snap.")},
                    {tr("R, Shift+R"), tr("Turn them a quarter left or right, even in mid-drag. With Ctrl, this works "
                                          "from a table too.")},
                    {tr("Escape"), tr("Cancels the drag or the turn, or clears the selection.")},
                    {tr("Arrow keys"),
                     tr("Nudge by the snapping step, or a tenth of the scale bar; with Shift, by ten of those.")},
                    {tr("Wheel"), tr("Zooms. Ctrl+0 shows everything again.")},
                    {tr("Middle or Space+drag"), tr("Pans.")},
                    {tr("Page Up, Page Down"),
                     tr("Step the section from one deck face to the next. With Shift, they move the selection there.")},
                    {tr("Ctrl+L, Ctrl+D, Delete"), tr("Lock or unlock, duplicate, delete.")},
                    {tr("Ctrl+K, Ctrl+Shift+K"), tr("Keep two selected parts near, or apart.")},
                    {tr("Right click"), tr("Opens a menu, also to add a part there, to align or mirror parts, or to "
                                           "change mounts and groups.")}}) +
               topic(tr("3D view"),
                     {{tr("Drag, arrow keys"), tr("Orbit. Shift+drag or the middle button pans.")},
                      {tr("Drag a part"), tr("Slides it along its face, if it is selected or walls are in use.")},
                      {tr("Ctrl+1 to Ctrl+5"), tr("Look obliquely, or from the top, front, right or bottom.")}});
    }

    static QString tables() {
        return topic(
            tr("Tables and fields"),
            {{tr("Type, F2, double click"),
              tr("Edits a cell, in every selected row at once. The first letters will do for a choice.")},
             {tr("Tab, Enter"), tr("Go to the next cell that applies, and down. With Shift, they go back.")},
             {tr("12.5 cm, 12,5"), tr("Any unit and either decimal mark will do. An empty limit is no limit.")},
             {tr("Ctrl+C, Ctrl+V"), tr("Copy rows to a spreadsheet, and paste parts from one.")},
             {tr("Ctrl+F"), tr("Filters the parts by name, group, shape or mount. A click on a header sorts.")},
             {tr("Edit, Mount"), tr("Says which decks, walls and panels the selected parts may use. Under Selection, "
                                    "Face puts them on one.")},
             {tr("Edit, Group"),
              tr("Puts the selected parts in a group. Equipment > Groups then adds up their masses, and "
                 "a click there shows one group alone.")}});
    }

    static QString signs() {
        return topic(
            tr("Signs"),
            {{tr("Faint outline"), tr("A part that the section misses, or outside the group shown.")},
             {tr("Red hatching"), tr("A violation, with its depth.")},
             {tr("Red dashes, ▲, ▼"),
              tr("A violation at another height, or behind a part. Click its label to go there.")},
             {tr("Grey cross-hatching"), tr("A keep-out. A grey diamond is a fixed mass.")},
             {tr("Quartered disc"), tr("The centre of mass. The box between four hairs is its tolerance.")},
             {tr("Crossed circle"), tr("The origin that coordinates count from.")},
             {tr("Orange lines"),
              tr("The chain of contacts that holds an optimized layout, while the Why tab is open.")},
             {tr("Arrows"), tr("Where parts came from, while Results > Changes is open; dashed from another face.")},
             {tr("J1, J2, J3"), tr("The principal axes, from the least moment to the greatest.")}});
    }
};

} // namespace

void showHelp(QWidget* parent) {
    auto* dialog = parent->findChild<QDialog*>("help");
    if (!dialog) {
        dialog = new QDialog(parent);
        dialog->setObjectName("help");
        dialog->setWindowTitle(HelpText::tr("Mouse and Keys"));
        dialog->resize(760, 620);
        auto* text = new QTextBrowser;
        text->setAccessibleName(dialog->windowTitle());
        text->document()->setDocumentMargin(12);
        text->setHtml(HelpText::html());
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
        auto* column = new QVBoxLayout(dialog);
        column->addWidget(text);
        column->addWidget(buttons);
    }
    dialog->show();
    dialog->raise();
}

void showAbout(QWidget* parent) {
    QMessageBox::about(
        parent, HelpText::tr("About Poise"),
        HelpText::tr("<h3>Poise %1</h3><p>A layout editor for satellite modules: it packs cylinders and boxes into "
                     "the smallest container that keeps their balance and inertia within limits.</p>")
            .arg(QCoreApplication::applicationVersion()));
}

} // namespace poise::ui
