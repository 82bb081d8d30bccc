#include "core/analysis/unit_conversion.h"
#include "tests/ui/support/editor.h"

namespace poise::test {

class ChangesTest : public QObject {
    Q_OBJECT

private slots:
    void movesAreMeasuredFromTheLastSave() {
        Editor editor(onTwoDecks());
        QVERIFY(!editor.offersPage("Changes"));
        editor.document.edit("Move", [](Project& project) {
            project.part(0).position.value() += Vec3(-30, 40, 0);
            project.part(2).position.value().z() = 25;
        });
        POISE_SOON(editor.offersPage("Changes"));
        editor.showTab("Changes");
        QCOMPARE(editor.find<QLabel>("Summary of changes").text(),
                 "Since it was opened or saved: 2 parts moved, 1 to another face.");
        auto& table = editor.find<QTableView>("Moved parts");
        QStringList cells;
        for (int cell = 0; cell < 8; ++cell)
            cells << table.model()->index(cell / 4, cell % 4).data().toString().trimmed();
        QCOMPARE(cells, (QStringList{"C", "50.00", "", "On Lower → Under Upper", "A", "50.00", "", ""}));
        const QImage before = editor.section.grab().toImage();
        editor.showTab("Parts");
        QVERIFY(editor.section.grab().toImage() != before);
        editor.showTab("Changes");
        editor.clickItem(table, 1);
        QCOMPARE(editor.document.selection(), ui::Indices{0});

        editor.expectFileDialog(editor.path("saved.poise"));
        editor.key("Ctrl+S");
        QVERIFY(!editor.offersPage("Changes"));
        editor.key("Ctrl+Z");
        QCOMPARE(editor.view.moves().size(), 2U);
    }

    void renamesUnitsAndNewPartsAreNoMoves() {
        Project now = inUnits(onTwoDecks(), {LengthUnit::Inch, MassUnit::Pound});
        now.decks[0].name = "Floor";
        now.cylinders[1].name = "Renamed";
        QVERIFY(ui::movesBetween(onTwoDecks(), now).empty());
        now.cylinders[1].position.value().x() += 2;
        POISE_NEAR(ui::movesBetween(onTwoDecks(), now).at(0).distance, 2, 1e-12);
        now.cylinders.erase(now.cylinders.begin());
        QVERIFY(ui::movesBetween(onTwoDecks(), now).empty());
    }

    void aTurnGoesTheShortWay() {
        Project now = withBoxes();
        now.boxes[1].angle = 270;
        const std::vector<ui::Move> moves = ui::movesBetween(withBoxes(), now);
        QCOMPARE(moves.size(), 1U);
        QCOMPARE(moves[0].part, 2U);
        QCOMPARE(moves[0].turn, -90.0);
    }
};

POISE_SUITE(ChangesTest)

} // namespace poise::test

#include "changes_test.moc"
