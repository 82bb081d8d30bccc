#include "core/analysis/features.h"
#include "core/analysis/geometry.h"
#include "core/analysis/weighed_body.h"
#include "core/model/pose.h"
#include "tests/support/registry.h"

#include <Eigen/Geometry>

#include <random>

using namespace poise;

class PoseTest : public QObject {
    Q_OBJECT

    /// The bay between its decks runs from -1 to 2.
    const Project m_project{.container = {10, 5}, .decks = {{"Low", -1.5, 1}, {"High", 2.5, 1}}};

private slots:
    void aFaceLooksAwayFromItsDeck() {
        const Frame top = frameOf(m_project, {0, Side::Top});
        const Frame bottom = frameOf(m_project, {1, Side::Bottom});
        QVERIFY(top.fromOwn({1, 2, 3}) == Vec3(1, 2, 2));
        QVERIFY(bottom.fromOwn({1, 2, 3}) == Vec3(1, -2, -1));
        QVERIFY(bottom.toOwn({1, -2, -1}) == Vec3(1, 2, 3));
    }

    void aHangingPartIsFlippedAndThenTurned() {
        const Part part{.height = 1, .position = Vec3(1, 0, 1.5), .mount = Mount{}, .angle = 90};
        const Pose pose = poseOf(m_project, part);
        QVERIFY(pose.face == (Face{1, Side::Bottom}));
        // (1, 2, 3) flips to (1, -2, -3), and turns to (2, 1, -3).
        QVERIFY(pose.frame.fromOwn({1, 2, 3}) == Vec3(3, 1, -1.5));
        QVERIFY(!poseOf(m_project, {.position = part.position}).face);
    }

    void anUnevenPartThatFillsItsBayStands() {
        Project project = m_project;
        std::swap(project.decks[0], project.decks[1]);
        const Part part{.height = 3, .position = Vec3(0, 0, 0.5), .mount = Mount{}, .centerOffset = {0, 0, 1}};
        QVERIFY(poseOf(project, part).face == (Face{1, Side::Top}));
    }

    /// The part is eight point masses, which are turned one by one. A solid's width is that of its corners.
    void aPartWeighsAndMeasuresRightInAnyDirection() {
        std::mt19937 random(3);
        std::normal_distribution<double> normal;
        const auto any = [&] { return Vec3(Vec3::NullaryExpr([&] { return normal(random); })); };
        for (int trial = 0; trial < 50; ++trial) {
            const Eigen::Matrix3d axes = Eigen::AngleAxisd(normal(random), any().normalized()).toRotationMatrix();
            Part part{.weight = {8}, .inertia = Vec3::Zero()};
            Vec3 inertia = Vec3::Zero();
            Vec3 products = Vec3::Zero();
            for (int pair = 0; pair < 4; ++pair) {
                const Vec3 point = any();
                *part.inertia += 2 * pointInertia(point);
                part.products += 2 * pointProducts(point);
                inertia += 2 * pointInertia(axes * point);
                products += 2 * pointProducts(axes * point);
            }
            QVERIFY((posed(part, axes).inertia - inertia).norm() < 1e-12);
            QVERIFY((posed(part, axes).products - products).norm() < 1e-12);

            const Solid box{.height = 3, .halfSides = {2, 1}, .axis = directionAt(90 * normal(random))};
            double farthest = 0;
            for (const Vec2& corner : box.footprint().corners())
                farthest = std::max(farthest, std::abs(Vec3(corner.x(), corner.y(), 1.5).dot(axes.col(0))));
            QVERIFY(std::abs(box.halfWidthAlong(axes.col(0)) - farthest) < 1e-12);
        }
    }

    void eachFeatureIsSeenAloneAndSetsTheVersion() {
        using Change = void (*)(Project&);
        const std::vector<std::tuple<Feature, int, Change>> changes{
            {Feature::Boxes, 2, [](Project& p) { p.add({.sides = Sides{}}); }},
            {Feature::BoxContainer, 2, [](Project& p) { p.container.sides.emplace(); }},
            {Feature::BoxKeepOuts, 2, [](Project& p) { p.keepOuts.push_back({.sides = Sides{}}); }},
            {Feature::UnevenParts, 2, [](Project& p) { p.add({.inertia = Vec3::Ones()}); }},
            {Feature::States, 2, [](Project& p) { p.states.emplace_back(); }},
            {Feature::Distances, 2, [](Project& p) { p.distances.emplace_back(); }},
            {Feature::PartSigmas, 2, [](Project& p) { p.add({.massSigma = 0}); }},
            {Feature::OtherSigmas, 2, [](Project& p) { p.uncertainty.sigmas = 2; }},
            {Feature::Turns, 2, [](Project& p) { p.add({.angle = 5}); }},
            {Feature::Groups, 2, [](Project& p) { p.fixedMasses.push_back({.group = "Power"}); }},
            {Feature::Mounts, 1, [](Project& p) { p.add({.mount = Mount{}}); }},
        };
        for (const auto& [feature, version, change] : changes) {
            Project project = m_project;
            change(project);
            QCOMPARE(versionToHold(project), version);
            for (const auto& other : changes)
                QCOMPARE(uses(project, std::get<0>(other)), std::get<0>(other) == feature);
        }
    }
};

POISE_SUITE(PoseTest)
#include "pose_test.moc"
