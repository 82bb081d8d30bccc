#include "core/analysis/validation.h"
#include "tests/support/registry.h"

using namespace poise;

class ValidationTest : public QObject {
    Q_OBJECT

    const Project m_sound{.container = {10},
                          .decks = {{"Deck", 0, 1}},
                          .keepOuts = {{"Tube"}},
                          .fixedMasses = {{"Frame"}},
                          .cylinders = {{"A"}, {"B", 1, 10}}};

private slots:
    void soundProjectsPass() {
        QVERIFY(!firstFlaw(m_sound));
        QVERIFY(!firstFlaw({}));
    }

    void eachFlawHasItsPath() {
        static constexpr double infinity = std::numeric_limits<double>::infinity();
        const std::vector<std::pair<const char*, void (*)(Project&)>> cases{
            {"container.height", [](Project& p) { p.container.height = 0; }},
            {"container.radius", [](Project& p) { p.container.radius = -1; }},
            {"container.radius", [](Project& p) { p.objective = Objective::Inertia; }},
            {"clearance.wall", [](Project& p) { p.clearance.wall = -1; }},
            {"limits.centerTarget", [](Project& p) { p.limits.centerTarget.y() = infinity; }},
            {"limits.inertiaMax[2]",
             [](Project& p) {
                 p.limits.set({LimitKind::InertiaMax, 2}, -1);
             }},
            {"limits.tiltMax[1]",
             [](Project& p) {
                 p.limits.set({LimitKind::TiltMax, 1}, 1);
             }},
            {"decks[0].z", [](Project& p) { p.decks[0].z = 6; }},
            {"decks[1].name", [](Project& p) { p.decks.push_back({"Deck"}); }},
            {"keepOuts[0].radius", [](Project& p) { p.keepOuts[0].radius = 0; }},
            {"fixedMasses[0].inertia", [](Project& p) { p.fixedMasses[0].inertia.z() = -1; }},
            {"cylinders[0].name", [](Project& p) { p.cylinders[0].name = ""; }},
            {"cylinders[1].name", [](Project& p) { p.cylinders[1].name = "A"; }},
            {"cylinders[0].radius", [](Project& p) { p.cylinders[0].radius = std::nan(""); }},
            {"cylinders[0].radius", [](Project& p) { p.cylinders[0].radius = 1e200; }},
            {"cylinders[1].height", [](Project& p) { p.cylinders[1].height = 10.001; }},
            {"cylinders[0].density",
             [](Project& p) {
                 p.cylinders[0].weight = {0, Weight::Kind::Density};
             }},
            {"cylinders[0].position", [](Project& p) { p.cylinders[0].position = Vec3(0, 0, infinity); }},
            {"cylinders[0].locked", [](Project& p) { p.cylinders[0].locked = true; }},
            {"cylinders[0].mount", [](Project& p) { p.cylinders[0].mount = Mount{"Other"}; }},
            {"cylinders[0].mount", [](Project& p) { p = {.cylinders = {{.name = "A", .mount = Mount{}}}}; }},
            {"decks", [](Project& p) { p.decks.resize(51); }},
            {"keepOuts", [](Project& p) { p.keepOuts.resize(501); }},
            {"cylinders", [](Project& p) { p.cylinders.resize(20001); }}};
        for (const auto& [path, spoil] : cases) {
            Project project = m_sound;
            spoil(project);
            QCOMPARE(firstFlaw(project).value_or(Flaw{}).path.c_str(), path);
        }
    }

    void theMessageNamesPlacePartAndValue() {
        const Project project{.cylinders = {{"Tank", -2}}};
        QCOMPARE(firstFlaw(project)->message().c_str(),
                 "cylinders[0].radius (\"Tank\"): radius must be above zero, not -2");
        QVERIFY_THROWS_EXCEPTION(InputError, validate(project));
    }
};

POISE_SUITE(ValidationTest)
#include "validation_test.moc"
