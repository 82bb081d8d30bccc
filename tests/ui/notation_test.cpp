#include "tests/ui/support/editor.h"
#include "ui/text/numbers.h"

#include <QLineEdit>
#include <QListWidget>

namespace poise::test {

// The three parts have Jz = 7500 + 1·(125² + 75²) + 2·(25² + 75²) + 3·(25² + 75²) = 60,000 kg·mm².
class NotationTest : public QObject {
    Q_OBJECT

    static constexpr LimitId jzMax{LimitKind::InertiaMax, 2};

private slots:
    void momentsAreInTheChosenUnit() {
        Editor editor(threeParts());
        QCOMPARE(editor.text("Jz") + editor.text("Unit of Jz"), "0.060000kg·m²");
        editor.enter("Jz maximum", "0.05");
        QCOMPARE(editor.project().limits.bound(jzMax), 50000.0);
        const auto violation = [&] {
            return editor.find<QListView>("Violations").model()->index(0, 0).data().toString();
        };
        QCOMPARE(violation(), "Jz maximum is missed by 0.01 kg·m²");

        const Project before = editor.project();
        editor.choose("Unit of moments", "kg·cm²");
        QCOMPARE(editor.text("Jz") + editor.text("Unit of Jz"), "600.00kg·cm²");
        QCOMPARE(editor.find<QLineEdit>("Jz maximum").text(), "500");
        QCOMPARE(violation(), "Jz maximum is missed by 100 kg·cm²");
        QVERIFY(editor.project() == before);
        editor.enter("Jz maximum", "7000 kg mm2");
        QCOMPARE(editor.project().limits.bound(jzMax), 7000.0);
        QVERIFY2(editor.notice().contains("75 kg·cm²"), qPrintable(editor.notice()));

        editor.expectMessage("Discard");
        editor.key("Ctrl+Q");
        const Editor next(threeParts());
        QCOMPARE(next.text("Unit of Jz"), "kg·cm²");
    }

    void anImperialProjectShowsPoundsAndInches() {
        Editor editor(threeParts());
        editor.choose("Length unit", "in");
        QCOMPARE(editor.text("Unit of Jz"), "lb·in²");
        POISE_NEAR(editor.number("Jz"), 60000 / 0.45359237 / 25.4 / 25.4, 0.005);
    }

    void aGroupIsWrittenAlike() {
        Editor editor(threeParts());
        editor.choose("Unit of moments", "g·mm²");
        QCOMPARE((QStringList{editor.text("Jz"), editor.text("Jxy"), editor.text("Jyz")}),
                 (QStringList{"60.000e6", "11.250e6", "0.000e6"}));
        QCOMPARE(editor.text("Centre z"), "0.00");
        editor.enter("Centre x tolerance", "0.01");
        QCOMPARE(editor.text("Centre x") + editor.text("Centre y"), "-25.00075.000");
    }

    void aStyleRoundsAndHasNoNegativeZero() {
        QCOMPARE(ui::NumberStyle::forSize(41.477e6, 5).text(-299574), "-0.300e6");
        QCOMPARE(ui::NumberStyle::forSize(445, 5).text(-0.004), "0.00");
        QCOMPARE(ui::NumberStyle::forSize(2.5e-4, 5).text(1.234e-5), "0.0000123");
        QCOMPARE(ui::NumberStyle::forSize(0, 5).text(0), "0.0000");
    }
};

POISE_SUITE(NotationTest)

} // namespace poise::test

#include "notation_test.moc"
