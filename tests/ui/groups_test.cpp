#include "tests/ui/support/editor.h"
#include "ui/window/lower_tabs.h"

#include <QInputDialog>
#include <QListWidget>

namespace poise::test {

class GroupsTest : public QObject {
    Q_OBJECT

    /// Power: A and the box E, 4 kg. Structure: a fixed mass of 10 kg. The box D, 2 kg, has no group.
    static Project grouped() {
        Project project = withBoxes();
        project.cylinders[0].group = project.boxes[1].group = "Power";
        project.fixedMasses = {{.name = "Frame", .mass = 10, .group = "Structure"}};
        return project;
    }

    static QStringList budgetOf(Editor& editor) {
        editor.showTab("Groups");
        const QAbstractItemModel& model = *editor.find<QAbstractItemView>("Groups").model();
        QStringList lines;
        for (int row = 0; row < model.rowCount(); ++row) {
            QStringList cells;
            for (int cell = 0; cell < 4; ++cell)
                cells << model.index(row, cell).data().toString();
            lines << cells.join(u' ');
        }
        return lines;
    }

private slots:
    void nothingShowsUntilThereIsAGroup() {
        Editor editor(threeParts());
        const auto shown = [&] {
            return QList<bool>{editor.offersPage("Groups"),
                               !editor.find<ui::ItemTable>("Parts").isColumnHidden(column::Group),
                               !editor.find<ui::ItemTable>("Fixed masses").isColumnHidden(column::Group)};
        };
        QCOMPARE(shown(), QList<bool>(3, false));
        editor.clickPart(1);
        editor.expect([](QWidget& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue(" <b>R&D ");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        editor.menu({"Edit", "Group", "New Group"});
        QCOMPARE(shown(), QList<bool>(3, true));
        QCOMPARE(budgetOf(editor), (QStringList{"All 3 6 100.0%", "<b>R&D 1 2 33.3%", "No group 2 4 66.7%"}));
        editor.key("Ctrl+Z");
        QCOMPARE(shown(), QList<bool>(3, false));
    }

    void theBudgetFollowsTheTables() {
        Editor editor(grouped());
        QCOMPARE(budgetOf(editor),
                 (QStringList{"All 4 16 100.0%", "Structure 1 10 62.5%", "Power 2 4 25.0%", "No group 1 2 12.5%"}));
        editor.enterCell("Fixed masses", 0, column::Group, "Bus");
        // Beside the mark of the fixed mass.
        editor.click(editor.section, editor.section.pixelOf({30, 0, 0}));
        editor.clickPart(2, Qt::ControlModifier);
        editor.enterCell("Parts", 1, column::Group, "Radio");
        QCOMPARE(budgetOf(editor),
                 (QStringList{"All 4 16 100.0%", "Bus 1 10 62.5%", "Radio 2 5 31.3%", "Power 1 1 6.3%"}));
    }

    void groupsKeepTheirColours() {
        Editor editor(grouped());
        editor.menu({"View", "Colour By", "Group"});
        const std::vector<QColor> colors = editor.view.coloring().parts;
        QVERIFY(colors[0] == colors[2] && colors[0] != colors[1]);
        QCOMPARE(editor.view.coloring().names, (QStringList{"Power", "No group"}));
        editor.enterCell("Parts", 1, column::Group, "Antenna");
        editor.enterCell("Parts", 1, column::Mass, "100");
        QCOMPARE(editor.view.coloring().parts[0], colors[0]);
        QVERIFY(editor.view.coloring().parts[1] != colors[0] && editor.view.coloring().parts[1] != colors[1]);
    }

    void aFilterHidesTheOthersFromEveryCommand() {
        Editor editor(grouped());
        editor.enter("Section height", "150");
        editor.showTab("Groups");
        editor.clickItem(editor.find<QAbstractItemView>("Groups"), 2);
        QVERIFY(editor.notice().contains("Power") && editor.view.cuts(editor.project().part(0)));
        QCOMPARE(editor.find<ui::ItemTable>("Parts").model()->rowCount(), 2);
        QCOMPARE(editor.find<ui::ItemTable>("Fixed masses").model()->rowCount(), 0);
        QCOMPARE(editor.number("Mass"), 16.0);
        editor.clickPart(1);
        QVERIFY(editor.document.selection().empty());
        editor.key("Ctrl+A");
        editor.key("Del");
        QCOMPARE(editor.project().partCount(), 1U);
        // The group is gone, and the filter with it.
        QCOMPARE(editor.find<ui::ItemTable>("Parts").model()->rowCount(), 1);
        QCOMPARE(editor.notice(), "");
    }

    void impossibleMomentsDrawAWarning() {
        Project project = threeParts();
        project.fixedMasses = {{.name = "Boom", .inertia = Vec3(4.6, 4.6, 65)}};
        Editor editor(project);
        QVERIFY(editor.notice().startsWith("Boom: no body can have"));
        editor.clickButton("Dismiss");
        QVERIFY(editor.find<QWidget>("Warnings").isVisible());
        editor.showTab("Why");
        QVERIFY(editor.find<QListWidget>("Reasons").item(0)->text().startsWith("Boom: no body can have"));
        editor.enterCell("Fixed masses", 0, 8, "6.5 kg mm2");
        QVERIFY(!editor.find<QWidget>("Warnings").isVisible());
    }
};

POISE_SUITE(GroupsTest)

} // namespace poise::test

#include "groups_test.moc"
