#include "tests/ui/support/editor.h"

#include <QListWidget>

namespace poise::test {

class ExplainingTest : public QObject {
    Q_OBJECT

    static QString why(const Editor& editor) {
        const auto& list = editor.find<QListWidget>("Reasons");
        QStringList lines;
        for (int row = 0; row < list.count(); ++row)
            lines << list.item(row)->text();
        return lines.join(u'\n');
    }

    static void optimize(Editor& editor) {
        editor.optimizer.setOptions({.steps = 100, .threads = 1});
        editor.key("F5");
        POISE_SOON(!editor.optimizer.running());
    }

    static Project flatParts() {
        Project project = threeParts();
        project.container.height = 100;
        return project;
    }

    /// Where the progress plot ends its curve and draws the lower bound, in pixels from the top; 0 if it does not.
    struct PlotRows {
        int curve = 0;
        int bound = 0;
    };

    static PlotRows rowsOf(QWidget& plot) {
        const QImage image = plot.grab().toImage();
        const ui::Colors colors(plot.palette());
        PlotRows rows;
        for (int y = 22; y < image.height(); ++y) {
            int dashed = 0;
            for (int x = 0; x < image.width(); ++x)
                dashed += image.pixelColor(x, y).rgb() == colors.muted.rgb() ? 1 : 0;
            if (dashed > image.width() / 3)
                rows.bound = y;
            if (image.pixelColor(image.width() - 26, y) == colors.accent)
                rows.curve = y;
        }
        return rows;
    }

private slots:
    void thePlotDrawsTheRunAndOutlastsEdits() {
        Editor editor(rowOfParts(9));
        editor.clickButton("Method, Time and Seed");
        auto& plot = editor.find<QWidget>("Progress plot");
        QVERIFY(plot.isVisible());
        editor.key("F5");
        POISE_SOON(editor.document.verdict().radius < 22 && editor.optimizer.elapsed() > 1.2);
        const PlotRows live = rowsOf(plot);
        // The bound is 14% below, and would flatten the curve.
        QVERIFY(live.curve > 0 && live.bound <= 0);
        editor.key("F5");
        POISE_SOON(!editor.optimizer.running());

        // The bound now lies above all that the run has seen.
        editor.enter("Clearance to the wall", "50");
        const PlotRows edited = rowsOf(plot);
        QVERIFY(edited.bound > 0 && edited.curve > edited.bound);
        const QImage before = plot.grab().toImage();
        editor.key("F6");
        POISE_SOON(!editor.optimizer.running());
        QVERIFY(editor.document.verdict().feasible());
        QCOMPARE(plot.grab().toImage(), before);
    }

    void anImpossibleDemandIsAnsweredAtOnce() {
        Editor editor(threeParts());
        editor.enter("Mass maximum", "5");
        QVERIFY(editor.notice().startsWith("Impossible") && editor.notice().contains("6 kg"));
        QVERIFY(why(editor).contains("6 kg"));
        editor.clickButton("Ease the limit");
        POISE_NEAR(editor.project().limits.bound({LimitKind::MassMax, 0}).value(), 6, 0.002);
        QCOMPARE(editor.notice(), "");
    }

    void aMarginOfNextToNothingReadsAtLimit() {
        Editor editor(threeParts());
        editor.enter("Mass maximum", "6.0002");
        QCOMPARE(editor.text("Mass margin"), "at limit");
        editor.enter("Mass maximum", "6.02");
        QCOMPARE(editor.text("Mass margin"), "0.02");
    }

    void aFailedSearchOffersToEase() {
        // Three touching discs have Jz = 7500 + (1·2 + 1·3 + 2·3)·100²/6 = 25833, and no layout has less.
        Editor editor(flatParts());
        editor.enter("Jz maximum", "25000 kg mm2");
        optimize(editor);
        QVERIFY2(editor.notice().startsWith("No layout found"), qPrintable(editor.notice()));
        QVERIFY(why(editor).contains("Jz maximum is missed by"));
        const LimitId jz{LimitKind::InertiaMax, 2};
        editor.clickButton("Ease the limits");
        QVERIFY(editor.document.verdict().feasible() && editor.notice().isEmpty());
        POISE_NEAR(editor.project().limits.bound(jz).value(), 25833, 100);
        editor.key("Ctrl+Z");
        QCOMPARE(editor.project().limits.bound(jz), 25000);
    }

    void contactsAndPricesAreShown() {
        Editor editor(flatParts());
        editor.enter("Centre x tolerance", "1");
        editor.enter("Centre y tolerance", "1");
        optimize(editor);
        POISE_SOON(why(editor).contains("chain of contacts"));
        QVERIFY2(why(editor).contains("less radius"), qPrintable(why(editor)));
        editor.showTab("Parts");
        const QImage plain = editor.section.grab().toImage();
        editor.menu({"View", "Always Show the Chain"});
        const QImage withChain = editor.section.grab().toImage();
        QVERIFY(withChain != plain);
        editor.menu({"View", "Always Show the Chain"});
        editor.showTab("Why");
        QCOMPARE(editor.section.grab().toImage(), withChain);
        editor.clickItem(editor.find<QListWidget>("Reasons"), 0);
        QCOMPARE(editor.document.selection(), (ui::Indices{0, 1, 2}));
    }

    void anotherObjectiveKeepsTheContainer() {
        Editor editor(flatParts());
        editor.choose("Objective", "Least inertia");
        optimize(editor);
        QCOMPARE(editor.project().container.radius, 250);
        POISE_NEAR(editor.number("Jz"), 25833e-6, 1e-6);
        QVERIFY(editor.text("Result").startsWith("Jx + Jy + Jz"));
    }
};

POISE_SUITE(ExplainingTest)

} // namespace poise::test

#include "explaining_test.moc"
