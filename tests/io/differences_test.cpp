#include "core/analysis/unit_conversion.h"
#include "core/io/revision/differences.h"
#include "tests/io/support.h"

using namespace poise;
using namespace poise::test;

class DifferencesTest : public QObject {
    Q_OBJECT

    /// The deck's top is at z = 0.
    static Project onADeck() {
        return {.units = {LengthUnit::Millimetre, MassUnit::Kilogram},
                .container = {400, 500},
                .decks = {{"Deck", -5, 10}},
                .fixedMasses = {{"Frame", 4}},
                .cylinders = {{"A", 50, 100, {1}, Vec3(-150, 0, 50), false, Mount{"Deck"}},
                              {"B", 50, 100, {2}, Vec3(0, 0, 50), false, Mount{}}},
                .boxes = {{"C", 1, 20, {3}, Vec3(0, 150, 10), false, Mount{}, Sides{80, 40}}}};
    }

    static QStringList told(const Project& now) {
        QStringList lines;
        for (const Difference& difference : compareProjects(inUnits(onADeck(), now.units), now).bodies) {
            std::string line = difference.name;
            for (const Aspect aspect : difference.aspects)
                line += ' ' + std::string(wordFor(aspect));
            lines << QString::fromStdString(line + ": " + difference.text(now.units));
        }
        return lines;
    }

private slots:
    void aNewPartInThePlaceOfAnOldRowHasNotMoved() {
        Project now = onADeck();
        now.cylinders[1] = {"D", 50, 100, {2}, Vec3(200, 0, 50), false, Mount{}};
        QCOMPARE(told(now), (QStringList{"D added: Ø100 × 100 mm, 2 kg", "B removed: Ø100 × 100 mm, 2 kg"}));
    }

    void sizesMassesAndMovesAreToldApart() {
        Project now = onADeck();
        now.cylinders[0].height = 120;
        now.cylinders[0].position->z() = 60;
        now.cylinders[1].position = Vec3(30, 40, 50);
        now.boxes[0].angle = 270;
        now.boxes[0].position->z() = -20;
        now.fixedMasses[0].mass = 4.5;
        QCOMPARE(told(now),
                 (QStringList{"A resized: Ø100 × 100 mm → Ø100 × 120 mm", "Frame reweighed: 4 → 4.5 kg",
                              "C moved: Deck, top → Deck, bottom; moved 30 mm; turned -90°", "B moved: moved 50 mm"}));
    }

    void unitsAndNamesMoveNothing() {
        Project now = inUnits(onADeck(), {LengthUnit::Inch, MassUnit::Pound});
        QVERIFY(compareProjects(inUnits(onADeck(), now.units), now).empty());
        now.decks[0].name = "Floor";
        now.cylinders[0].mount->deck = "Floor";
        now.cylinders[1].name = "Renamed";
        now.boxes[0].locked = true;
        QCOMPARE(told(now), (QStringList{"Renamed renamed: was \"B\"", "C edited: locked"}));
        QCOMPARE(compareProjects(inUnits(onADeck(), now.units), now).others, std::vector<std::string>{"decks"});
    }

    void aRenamedPartMayHaveBeenNudged() {
        Project now = onADeck();
        now.cylinders[0].name = "A 1";
        now.cylinders[0].position->x() = 300;
        now.cylinders[1].name = "Renamed";
        now.cylinders[1].position->x() = 5;
        QCOMPARE(told(now), (QStringList{"A 1 renamed moved: was \"A\"; moved 450 mm",
                                         "Renamed renamed moved: was \"B\"; moved 5 mm"}));
    }

    void theOtherProjectNeedNotBePlaced() {
        Project other = onADeck();
        other.cylinders[0].position.reset();
        const Comparison comparison = compareProjects(other, onADeck());
        QCOMPARE(comparison.bodies.size(), 1U);
        QCOMPARE(comparison.bodies[0].text(other.units), "had no place");
    }
};

POISE_SUITE(DifferencesTest)

#include "differences_test.moc"
