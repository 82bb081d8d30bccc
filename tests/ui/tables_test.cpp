#include "tests/ui/support/editor.h"

#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>

#include <numbers>

namespace poise::test {

class TablesTest : public QObject {
    Q_OBJECT

    static QStringList shownNames(const ui::ItemTable& table) {
        QStringList names;
        for (int row = 0; row < table.model()->rowCount(); ++row)
            names << table.model()->index(row, column::Name).data().toString();
        return names;
    }

private slots:
    void cellsTakeUnitsAndCommas() {
        Editor editor(threeParts());
        editor.enterCell("Parts", 0, column::Radius, "1,25 cm");
        editor.clickPart(1);
        editor.enter("Part density", "2");
        editor.enterCell("Parts", 2, column::Name, "<b>Tank");
        QCOMPARE(editor.project().cylinders[0].radius, 12.5);
        POISE_NEAR(editor.project().cylinders[1].mass(), std::numbers::pi / 2, 1e-12);
        QCOMPARE(editor.project().cylinders[2].name, "<b>Tank");
    }

    void aNewRowIsScrolledIntoView() {
        Editor editor(rowOfParts(30));
        editor.clickButton("Add cylinder");
        const auto& table = editor.find<ui::ItemTable>("Parts");
        QVERIFY(table.viewport()->rect().contains(table.visualRect(table.model()->index(30, column::Name))));
    }

    void badCellsAreRefused() {
        Editor editor(threeParts());
        editor.enterCell("Parts", 1, column::Radius, "-4");
        QVERIFY(editor.notice().contains("B: radius must be above zero"));
        editor.enterCell("Parts", 2, column::Mass, "heavy");
        QVERIFY(editor.notice().contains("C: ") && editor.notice().contains("heavy"));
        editor.enterCell("Parts", 2, column::Name, "A");
        QVERIFY(editor.notice().contains("duplicate"));
        QVERIFY(editor.project() == threeParts());
    }

    void editsManyRowsInOneStep() {
        Editor editor(threeParts());
        auto& table = editor.find<ui::ItemTable>("Parts");
        editor.clickItem(table, 0);
        editor.clickItem(table, 2, column::Name, Qt::ControlModifier);
        editor.enterCell("Parts", 2, column::Mass, "10");
        QCOMPARE(editor.number("Mass"), 22.0);
        editor.clickItem(table, 0, column::Locked);
        const auto& parts = editor.project().cylinders;
        QVERIFY(parts[0].locked && !parts[1].locked && parts[2].locked);
        editor.key("Ctrl+Z");
        editor.key("Ctrl+Z");
        QVERIFY(editor.project() == threeParts());
    }

    void sortsFiltersAndDeletesWhatIsShown() {
        Editor editor(rowOfParts(11));
        auto& table = editor.find<ui::ItemTable>("Parts");
        for (int click = 0; click < 2; ++click)
            editor.click(*table.horizontalHeader()->viewport(), {30, 8});
        QCOMPARE(shownNames(table).first(3), (QStringList{"P11", "P10", "P9"}));
        editor.key("Ctrl+F");
        editor.type("p1");
        QCOMPARE(shownNames(table), (QStringList{"P11", "P10", "P1"}));
        editor.clickItem(table, 0);
        editor.key("Ctrl+A");
        QCOMPARE(editor.document.selection(), (ui::Indices{0, 9, 10}));
        editor.key("Del");
        QCOMPARE(editor.project().cylinders.size(), 8U);
        QCOMPARE(editor.project().cylinders.front().name, "P2");
    }

    void copiedRowsPasteBack() {
        Editor editor(threeParts());
        editor.clickItem(editor.find<ui::ItemTable>("Parts"), 1);
        editor.key("Ctrl+C");
        QVERIFY(QApplication::clipboard()->text().contains("\nB\t50\t100\t2\t"));
        editor.expect([](QWidget& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); });
        editor.key("Ctrl+V");
        QCOMPARE(editor.number("Mass"), 8.0);
        QCOMPARE(editor.document.selection(), ui::Indices{3});
        QVERIFY(editor.document.verdict().feasible());
    }

    void partsFollowTheirDecks() {
        Editor editor(onTwoDecks());
        editor.clickItem(editor.find<ui::ItemTable>("Parts"), 0, column::Mount);
        editor.key("F2");
        editor.choose("Mount", "On Upper");
        QCOMPARE(editor.position(0).z(), 135);
        editor.enterCell("Parts", 0, column::Height, "60");
        editor.enterCell("Decks", 1, 1, "100");
        QCOMPARE(editor.position(0).z(), 135);
        editor.enterCell("Decks", 1, column::Name, "Payload");
        QCOMPARE(editor.project().cylinders[0].mount.value().deck, "Payload");
        editor.key("Ctrl+A");
        editor.key("Del");
        QVERIFY(editor.project().decks.empty() && !editor.project().cylinders.at(0).mount);
    }

    void addingARowEntersWhatIsBeingTyped() {
        Editor editor(onTwoDecks());
        editor.showTab("Decks");
        editor.clickItem(editor.find<ui::ItemTable>("Decks"), 1, 1);
        editor.type("130");
        editor.clickButton("Add deck");
        QCOMPARE(editor.project().decks.size(), 3U);
        QCOMPARE(editor.project().decks[1].z, 130);
    }

    void anOpenListOfMountsFollowsAnUndo() {
        Project project = onTwoDecks();
        project.container.height = 700;
        Editor editor(project);
        editor.menu({"Edit", "Add deck"});
        editor.showTab("Parts");
        editor.clickItem(editor.find<ui::ItemTable>("Parts"), 0, column::Mount);
        editor.key("F2");
        auto& mounts = editor.find<QComboBox>("Mount");
        QVERIFY(mounts.findText("On Deck 1") >= 0);
        editor.clickButton("Undo Add deck");
        QVERIFY(mounts.isVisible() && editor.project() == project);
        QCOMPARE(mounts.findText("On Deck 1"), -1);
        QCOMPARE(mounts.currentText(), "Any face");
        Editor::chooseIn(mounts, "On Upper");
        QCOMPARE(editor.position(0).z(), 135);
    }

    void aFirstDeckOffersToMountTheParts() {
        Editor editor(threeParts());
        editor.menu({"Edit", "Add deck"});
        editor.clickButton("Mount all on any face");
        for (std::size_t part = 0; part < 3; ++part)
            QCOMPARE(std::abs(editor.position(part).z()), 52.5);
        QCOMPARE(editor.notice(), "");
        editor.choose("Deck face", "On Deck 1");
        editor.enterCell("Decks", 0, 1, "30");
        POISE_NEAR(editor.view.sectionZ(), 32.5, 0.01);
    }

    void structureIsEdited() {
        Editor editor(threeParts());
        editor.menu({"Edit", "Add keep-out"});
        QCOMPARE(editor.text("Verdict"), "✕ 1 violation");
        editor.enterCell("Keep-outs", 0, 6, "150");
        QCOMPARE(editor.text("Verdict"), "✓ Valid layout");
        editor.showTab("Fixed masses");
        editor.clickButton("Add fixed mass");
        editor.enterCell("Fixed masses", 0, 2, "4");
        editor.enterCell("Fixed masses", 0, 5, "50");
        QCOMPARE(editor.number("Centre z"), 20.0);
        editor.enterCell("Fixed masses", 0, column::Name, "=Harness");
        editor.key("Ctrl+C");
        QVERIFY(QApplication::clipboard()->text().contains("\n'=Harness\t4\t0\t0\t50\t"));
    }
};

POISE_SUITE(TablesTest)

} // namespace poise::test

#include "tables_test.moc"
