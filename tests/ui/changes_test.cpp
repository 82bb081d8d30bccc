#include "core/analysis/unit_conversion.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/ui/support/editor.h"

namespace poise::test {

class ChangesTest : public QObject {
    Q_OBJECT

    static QString rowOf(const QTableView& table, int row) {
        QStringList cells;
        for (int column = 0; column < table.model()->columnCount(); ++column)
            cells << table.model()->index(row, column).data().toString();
        return cells.join('|');
    }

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
        QCOMPARE(editor.find<QLabel>("Summary of changes").text(), "Since it was opened or saved: 2 moved.");
        auto& table = editor.find<QTableView>("Changed parts");
        QCOMPARE(rowOf(table, 0), "C|moved|Lower, top → Upper, bottom; moved 50 mm");
        QCOMPARE(rowOf(table, 1), "A|moved|moved 50 mm");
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
        QCOMPARE(editor.view.baseline().comparison().bodies.size(), 2U);
    }

    void anotherProjectCanBeTheBaseline() {
        Editor editor(threeParts());
        Project variant = inUnits(threeParts(), {LengthUnit::Metre, MassUnit::Gram});
        variant.cylinders[0].weight = {1500};
        variant.cylinders.pop_back();
        writeProjectFile(editor.path("variant.poise"), variant);
        editor.expectFileDialog(editor.path("variant.poise"));
        editor.menu({"File", "Compare With…"});
        QVERIFY(editor.find<QLabel>("Summary of changes")
                    .text()
                    .startsWith("Compared with variant.poise: 1 added, 1 reweighed."));
        QCOMPARE(rowOf(editor.find<QTableView>("Changed parts"), 1), "A|reweighed|1.5 → 1 kg");
        QCOMPARE(rowOf(editor.find<QTableView>("Readouts before and now"), 1), "Mass [kg]|3.5000|6.0000|+2.5000");
        editor.clickButton("Compare with the last save");
        QVERIFY(!editor.offersPage("Changes"));

        writeFile(editor.path("variant.poise"), "{");
        editor.expectFileDialog(editor.path("variant.poise"));
        editor.expectMessage("OK");
        editor.menu({"File", "Compare With…"});
        QVERIFY(editor.lastMessage.contains("variant.poise"));
    }
};

POISE_SUITE(ChangesTest)

} // namespace poise::test

#include "changes_test.moc"
