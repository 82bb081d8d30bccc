#include "tests/ui/support/editor.h"

#include <QLineEdit>

namespace poise::test {

class TypingTest : public QObject {
    Q_OBJECT

    /// A tab and a line break stand for their keys. No event loop runs in between, as with a quick typist.
    static void typeAt(Editor& editor, const QString& table, int row, int column, const QString& text) {
        editor.showTab(table);
        editor.clickItem(editor.find<ui::ItemTable>(table), row, column);
        for (const QChar letter : text) {
            if (letter == u'\t' || letter == u'\n')
                editor.key(letter == u'\t' ? "Tab" : "Return");
            else
                editor.type(letter);
        }
    }

    static QStringList cellsOf(const Editor& editor, const QString& name, int row) {
        const auto& table = editor.find<ui::ItemTable>(name);
        QStringList cells;
        for (int column = 0; column < table.model()->columnCount(); ++column) {
            if (const QString text = table.model()->index(row, column).data().toString();
                !table.isColumnHidden(column) && !text.isEmpty())
                cells << text;
        }
        return cells;
    }

private slots:
    void aBlankProjectIsTypedRowByRow() {
        Editor editor;
        editor.clickButton("Add cylinder");
        editor.clickButton("Add box");
        typeAt(editor, "Parts", 0, column::Radius, "90\t300\t7\n");
        typeAt(editor, "Parts", 1, column::Length, "200\t120\t80\t3\n");
        QCOMPARE(cellsOf(editor, "Parts", 0).join(u'|'), "Cylinder 1|Cylinder|90|300|7|Floating");
        QCOMPARE(cellsOf(editor, "Parts", 1).join(u'|'), "Box 1|Box|200|120|80|3|Floating");
        QVERIFY(editor.project().limits.bounds.empty());
    }

    void aNewPartTakesWhatIsTypedNext() {
        Editor editor;
        editor.clickButton("Add cylinder");
        editor.type("Tank");
        editor.key("Tab");
        QCOMPARE(editor.project().part(0).name, "Tank");
    }

    void everyTableTakesAWholeRow_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("cells");
        const auto add = [](const char* table, const QString& typed, const QString& cells) {
            QTest::newRow(table) << QString(table) << typed << cells;
        };
        add("Parts", "Tank\t\t40\t90\t8\t\ton up\t", "Tank|Cylinder|40|90|8|On Upper");
        add("Decks", "Floor\t-100\t4\t", "Floor|-100|4");
        add("Keep-outs", "Tray\tb\t30\t20\t10\t1\t2\t3\t45\t", "Tray|Box|30|20|10|1|2|3|45");
        add("Fixed masses", "Loom\t4\t1\t2\t3\t5\t6\t7\t0.1\t0.2\t0.3\t", "Loom|4|1|2|3|5|6|7|0.1|0.2|0.3");
        add("States", "Dry\t", "Dry|A: 0.5 kg|As the project's");
        add("Distances", "c\tb\t10\t400\t", "C|B|10|400|150");
    }

    void everyTableTakesAWholeRow() {
        QFETCH(QString, table);
        QFETCH(QString, typed);
        QFETCH(QString, cells);
        Project project = onTwoDecks();
        project.keepOuts = {{"Tube", 10, 20, Vec3(200, 0, 0)}};
        project.fixedMasses = {{"Harness"}};
        project.states = {{"Light", {{"A", 0.5}}}};
        project.distances = {{{"A", "B"}, 100, 300}};
        Editor editor(project);
        typeAt(editor, table, 0, 0, typed);
        QCOMPARE(cellsOf(editor, table, 0).join(u'|'), cells);
        QVERIFY(editor.find<ui::ItemTable>(table).hasFocus());
    }

    void enterGoesDownToWhereTheTabbingBegan() {
        Editor editor(threeParts());
        typeAt(editor, "Parts", 0, column::Radius, "11\t12\n21\t22\n31\n");
        const auto& parts = editor.project().cylinders;
        QCOMPARE((QList{parts[0].radius, parts[0].height, parts[1].radius, parts[1].height, parts[2].radius}),
                 (QList<double>{11, 12, 21, 22, 31}));
    }

    void shiftGoesBackAndArrowsEnterToo() {
        Editor editor(threeParts());
        typeAt(editor, "Parts", 1, column::Height, "70");
        editor.key("Shift+Backtab");
        editor.type("20");
        editor.key("Up");
        editor.type("10");
        editor.key("Down");
        const auto& parts = editor.project().cylinders;
        QCOMPARE((QList{parts[0].radius, parts[1].radius, parts[1].height}), (QList<double>{10, 20, 70}));
    }

    void aPartIsFollowedToItsNewRow() {
        Editor editor(threeParts());
        typeAt(editor, "Parts", 0, column::Shape, "box\t60\t40\t20\n");
        QCOMPARE(cellsOf(editor, "Parts", 2).join(u'|'), "A|Box|60|40|20|1|Floating");
        QCOMPARE(editor.project().cylinders.at(0), threeParts().cylinders[1]);
    }

    void tabKeepsManyRowsSelected() {
        Editor editor(threeParts());
        editor.document.select({0, 2});
        typeAt(editor, "Parts", 0, column::Radius, "20\t30\t");
        QCOMPARE(editor.project().cylinders[2].height, 30);
        QCOMPARE(editor.project().cylinders[1].height, 100);
    }

    void aRefusedEntryStaysToBeMended() {
        Editor editor(threeParts());
        typeAt(editor, "Parts", 0, column::Radius, "40x\t");
        QVERIFY(editor.notice().contains("not a known unit"));
        QCOMPARE(qobject_cast<QLineEdit*>(QApplication::focusWidget())->text(), "40x");
        editor.key("Backspace");
        editor.key("Tab");
        QCOMPARE(editor.project().cylinders[0].radius, 40);
    }

    void positionsAreColumnsOnRequest() {
        Editor editor(threeParts());
        QVERIFY(editor.find<ui::ItemTable>("Parts").isColumnHidden(column::X));
        editor.clickButton("Positions");
        typeAt(editor, "Parts", 0, column::Mass, "5\t-120\t-30\t15\n");
        QCOMPARE(editor.position(0), Vec3(-120, -30, 15));
    }
};

POISE_SUITE(TypingTest)

} // namespace poise::test

#include "typing_test.moc"
