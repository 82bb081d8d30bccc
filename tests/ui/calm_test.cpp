#include "tests/ui/support/editor.h"
#include "ui/text/numbers.h"

#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QTabBar>

namespace poise::test {

class CalmTest : public QObject {
    Q_OBJECT

    /// All that can be read on the open pages, with the tooltips.
    static QString textOf(const Editor& editor) {
        QStringList texts;
        for (const QWidget* widget : editor.window.findChildren<QWidget*>()) {
            if (!widget->isVisible())
                continue;
            texts << widget->toolTip() << widget->accessibleDescription() << widget->property("text").toString();
            const auto* list = qobject_cast<const QListWidget*>(widget);
            for (int row = 0; list && row < list->count(); ++row)
                texts << list->item(row)->text() << list->item(row)->toolTip();
        }
        return texts.join(u'\n');
    }

    static void addSixParts(Editor& editor) {
        for (int count = 0; count < 5; ++count)
            editor.clickButton("Add cylinder");
        editor.clickButton("Add box");
    }

private slots:
    void newPartsAreRoundApartAndAllInTheSection() {
        Editor editor;
        addSixParts(editor);
        QVERIFY(editor.document.verdict().feasible());
        for (const Part& part : editor.project().parts()) {
            const Vec3 position = part.position.value();
            QCOMPARE(Vec3((position / 10).array().round() * 10), position);
            QVERIFY(editor.view.cuts(part) && 2 * part.height > editor.project().container.height);
        }
    }

    void aRunEndsByItselfAndASecondOneMovesNothing() {
        Editor editor(rowOfParts(7));
        const auto run = [&](double seconds) {
            editor.optimizer.setOptions({.seconds = seconds, .steps = 1000000000, .threads = 1, .seed = 0});
            editor.key("F5");
            POISE_SOON(!editor.optimizer.running());
            QCOMPARE(editor.optimizer.outcome().value().ending, Ending::Stalled);
        };
        // The least radius for radii 1 to 7, as Packomania gives it.
        while (editor.document.verdict().radius > 13.4622)
            run(5);
        const Project first = editor.project();
        run(2);
        QVERIFY(editor.project() == first);
        QVERIFY(editor.text("Activity").startsWith("Nothing better found"));
    }

    void readoutsFoldAwayUnlessTheyHaveALimit() {
        Editor editor(threeParts());
        const auto shown = [&] {
            QStringList names;
            for (const char* name : {"Mass", "Centre z", "Jz", "Angle xz", "Jxy", "Tilt", "Spin ratio"}) {
                if (editor.find<ui::LiveText>(name).isVisible())
                    names << name;
            }
            return names.join(u'|');
        };
        QCOMPARE(shown(), "Mass|Centre z|Jz|Angle xz");
        editor.clickButton("More readouts");
        QCOMPARE(shown(), "Mass|Centre z|Jz|Angle xz|Jxy|Tilt|Spin ratio");
        editor.enter("Tilt maximum", "5");
        editor.clickButton("More readouts");
        QCOMPARE(shown(), "Mass|Centre z|Jz|Angle xz|Tilt");
    }

    void nothingSpeaksOfSigmaOrPowersOfTenOrAWeakBound() {
        Editor editor;
        addSixParts(editor);
        editor.enter("Centre x tolerance", "0");
        editor.enter("Centre y tolerance", "1");
        editor.optimizer.setOptions({.steps = 300, .threads = 1, .seed = 1});
        editor.key("F5");
        POISE_SOON(!editor.optimizer.running() && !editor.optimizer.candidates().empty());
        QVERIFY(!editor.text("Result").contains("optimum"));
        for (const char* page : {"Parts", "Progress", "Candidates", "Why"}) {
            editor.showTab(page);
            QVERIFY2(!textOf(editor).contains(QRegularExpression(R"(σ|\de-\d)")), qPrintable(textOf(editor)));
        }
        QVERIFY(textOf(editor).contains("It is proven that no container below"));
        QVERIFY(editor.find<QTabBar>("Panels").count() <= 5);
    }

    void smallNumbersArePlain() {
        QCOMPARE(ui::numberText(48.93e-12), "0");
        QCOMPARE(ui::numberText(-48.93e-12), "0");
        QCOMPARE(ui::numberText(4.2e-5), "0.000042");
        QCOMPARE(ui::NumberStyle::forSize(48.93e-12, 4).text(48.93e-12), "0.0000000");
        QCOMPARE(ui::exactText(1.25e-7), "0.000000125");
        QCOMPARE(ui::exactText(1200), "1200");
    }
};

POISE_SUITE(CalmTest)

} // namespace poise::test

#include "calm_test.moc"
