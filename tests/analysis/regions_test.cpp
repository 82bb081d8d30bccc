#include "core/analysis/regions.h"
#include "tests/support/registry.h"

#include <numbers>
#include <random>

namespace poise::test {

class RegionsTest : public QObject {
    Q_OBJECT

    static double areaOf(const std::vector<Vec2>& polygon) {
        double area = 0;
        for (std::size_t index = 0; index < polygon.size(); ++index)
            area += leftOf(polygon[index]).dot(polygon[(index + 1) % polygon.size()]) / 2;
        return area;
    }

private slots:
    void overlapsHaveTheirKnownAreas() {
        const Footprint square{.halfSides = {1, 1}};
        const Footprint disc{.radius = 1};
        POISE_NEAR(areaOf(overlapOf(square, square.turnedTo(45), 1e-6)), 8 * (std::numbers::sqrt2 - 1), 1e-12);
        POISE_NEAR(areaOf(overlapOf(disc.movedTo({1, 1}), square, 1e-6)), std::numbers::pi / 4, 1e-4);
        POISE_NEAR(areaOf(overlapOf(disc, disc.movedTo({1, 0}), 1e-6)),
                   2 * std::numbers::pi / 3 - std::numbers::sqrt3 / 2, 1e-4);
        QVERIFY(overlapOf(disc.movedTo({1.8, 1.8}), square, 1e-6).empty());
    }

    void aChordOfASolidHoldsThePointsThatAreInside() {
        std::mt19937 engine(2);
        const auto draw = [&] { return std::uniform_real_distribution(-1.0, 1.0)(engine); };
        const auto size = [&] { return std::max(0.0, draw() + 0.4); };
        int inside = 0;
        for (int trial = 0; trial < 100; ++trial) {
            const Vec2 level = directionAt(180 * draw());
            const Convex solid{Frame::spannedBy({level.x(), level.y(), 0}, Vec3::UnitZ(), {draw(), draw(), draw()}),
                               {size(), size(), size()},
                               size(),
                               size()};
            const Vec3 start{draw(), draw(), draw()};
            const Vec3 way{draw(), draw(), draw()};
            const std::optional<Chord> chord = chordOf(solid, start, way, {-9, 9});
            for (int along = -3; along <= 3; ++along) {
                const bool held = gapOf(Convex{{start + along * way}}, solid, 0).width < 0;
                inside += held ? 1 : 0;
                QCOMPARE(chord && chord->from <= along && along <= chord->to, held);
            }
        }
        QVERIFY(inside > 50);
    }
};

POISE_SUITE(RegionsTest)

} // namespace poise::test

#include "regions_test.moc"
