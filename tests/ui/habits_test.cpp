#include "tests/ui/support/editor.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QTextBrowser>

namespace poise::test {

class HabitsTest : public QObject {
    Q_OBJECT

private slots:
    void worksWithoutOpenGl() {
        Editor editor(threeParts());
        auto& scene = editor.find<ui::SceneView>("3D view");
        POISE_SOON(scene.status() == ui::SceneView::Status::NoOpenGl);
        editor.clickPart(2);
        editor.key("Del");
        QCOMPARE(editor.number("Mass"), 3.0);
    }

    void tabReachesEveryControlAndEachHasAName_data() {
        QTest::addColumn<QString>("tab");
        QTest::addColumn<QString>("control");
        QTest::newRow("table") << "Parts"
                               << "Filter";
        QTest::newRow("structure") << "Decks"
                                   << "Add deck";
        QTest::newRow("options") << "Progress"
                                 << "Seed";
    }

    void tabReachesEveryControlAndEachHasAName() {
        QFETCH(QString, tab);
        QFETCH(QString, control);
        Editor editor(onTwoDecks());
        editor.showTab(tab);
        editor.section.setFocus();
        QStringList visited;
        do {
            const QWidget* focus = QApplication::focusWidget();
            const auto* button = qobject_cast<const QAbstractButton*>(focus);
            visited << (button && focus->accessibleName().isEmpty() ? button->text() : focus->accessibleName());
            editor.key("Tab");
        } while (QApplication::focusWidget() != &editor.section && visited.size() < 200);
        QVERIFY2(!visited.contains(""), qPrintable(visited.join(u'|')));
        qsizetype last = -1;
        for (const QString& name :
             QStringList{"Cross-section", "3D view", "Side view", control, "Mass maximum", "Jz minimum", "Jz maximum",
                         "More readouts", "Objective", "Section height"}) {
            QVERIFY2(visited.indexOf(name) > last, qPrintable(visited.join(u'|')));
            last = visited.indexOf(name);
        }
        for (const QLineEdit* field : editor.window.findChildren<QLineEdit*>())
            QVERIFY(!field->isVisible() || field->focusProxy() || visited.contains(field->accessibleName()));
    }

    void limitsExplainThemselves() {
        Editor editor;
        QVERIFY(editor.find<QWidget>("Spin ratio minimum").toolTip().contains("passive spin is stable"));
        editor.key("F1");
        QVERIFY(editor.find<QTextBrowser>("Mouse and Keys").toPlainText().contains("Page Up"));
    }

    void layoutIsRemembered() {
        Editor editor;
        auto& splitter = *editor.window.findChild<QSplitter*>("views");
        const int before = splitter.sizes().front();
        editor.press(*splitter.handle(1), {2, 100});
        editor.move(*splitter.handle(1), {62, 100});
        editor.release();
        QVERIFY(splitter.sizes().front() > before + 50);
        editor.clickButton("Snap to Grid");
        editor.key("Ctrl+Q");
        const Editor next;
        QCOMPARE(next.window.findChild<QSplitter*>("views")->sizes(), splitter.sizes());
        QVERIFY(next.view.options().snapToGrid);
    }

    void anyViewFillsTheWindowAndGoesBack() {
        Editor editor(onTwoDecks());
        const QWidget& scene = editor.find<ui::SceneView>("3D view");
        const auto sizes = [&] {
            QTest::qWait(1);
            return QList{editor.section.size(), scene.size(), editor.side.size()};
        };
        const QList<QSize> usual = sizes();
        editor.clickButton("Fill the window with 3D view");
        QVERIFY(sizes()[1].width() == editor.window.width() && !editor.section.isVisible());
        QVERIFY(scene.height() > 0.8 * editor.window.height());
        editor.key("Esc");
        QCOMPARE(sizes(), usual);

        editor.side.setFocus();
        editor.key("F11");
        QCOMPARE(sizes()[2].width(), editor.window.width());
        editor.document.refuse("This", InputError("It must be seen"));
        QVERIFY(editor.notice().contains("It must be seen"));
        editor.clickButton("Dismiss");
        editor.key("Ctrl+F");
        QVERIFY(editor.find<QWidget>("Filter").hasFocus());
        QCOMPARE(sizes(), usual);
    }

    void aDepthLabelHidesNoName() {
        // B lies on half of A, so the middle of their overlap is next to both names.
        Project project = threeParts();
        project.cylinders[0].name = "Reaction wheel";
        project.cylinders[0].position = Vec3(-20, 20, 0);
        project.cylinders[1].position = Vec3(-20, -30, 0);
        Editor editor(project);
        const ui::Colors colors(editor.section.palette());
        const QImage image = editor.section.grab().toImage();
        const QPoint middle = editor.section.pixelOf(editor.position(0)).toPoint();
        // A label's plate is as light as the canvas, which no part is.
        const auto platePixelsIn = [&](QRect area) {
            int count = 0;
            for (int y = area.top(); y <= area.bottom(); ++y) {
                for (int x = area.left(); x <= area.right(); ++x)
                    count += std::abs(image.pixelColor(x, y).lightness() - colors.canvas.lightness()) < 16 ? 1 : 0;
            }
            return count;
        };
        QCOMPARE(platePixelsIn(QRect(middle - QPoint(18, 5), middle + QPoint(18, 5))), 0);
        QVERIFY(platePixelsIn(QRect(middle - QPoint(20, 20), middle + QPoint(20, 55))) > 100);
    }

    void nothingIsClipped() {
        Editor editor;
        editor.window.openAtStart({});
        for (const QString theme : {"Dark", "Light"}) {
            editor.menu({"View", "Theme", theme});
            QApplication::processEvents();
            QCOMPARE(editor.section.grab().toImage().pixelColor(4, 8).lightness() < 128, theme == "Dark");
            QCOMPARE(editor.window.size(), QSize(1366, 740));
            const auto& inspector = *editor.window.findChild<QScrollArea*>();
            QVERIFY(!inspector.verticalScrollBar()->isVisible() && !inspector.horizontalScrollBar()->isVisible());
            QVERIFY(!editor.find<ui::ItemTable>("Parts").horizontalScrollBar()->isVisible());
            for (const QLabel* label : editor.window.findChildren<QLabel*>())
                QVERIFY2(!label->isVisible() || label->width() >= label->sizeHint().width(), qPrintable(label->text()));
            const auto& tabs = editor.find<QTabBar>("Panels");
            QVERIFY(tabs.sizeHint().width() <= tabs.width());
            const auto& faces = editor.find<QComboBox>("Deck face");
            QStyleOptionComboBox option;
            option.initFrom(&faces);
            const QRect room =
                faces.style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, &faces);
            QVERIFY(faces.fontMetrics().horizontalAdvance("Under Payload deck") < room.width());
            for (const QString tab : {"Fixed masses", "Parts"}) {
                editor.showTab(tab);
                QApplication::processEvents();
                for (const QWidget* tool : tabs.parentWidget()->findChildren<QAbstractButton*>())
                    QVERIFY(!tool->isVisible() || tool->width() >= tool->sizeHint().width());
            }
            for (const ui::LiveText* text : editor.window.findChildren<ui::LiveText*>())
                QVERIFY2(!text->isVisible() || text->fontMetrics().horizontalAdvance(text->text()) <= text->width(),
                         qPrintable(text->text()));
        }
    }
};

POISE_SUITE(HabitsTest)

} // namespace poise::test

#include "habits_test.moc"
