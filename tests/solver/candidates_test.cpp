#include "core/solver/candidates.h"
#include "tests/solver/cases.h"

#include <Eigen/Geometry>

using namespace poise;
using namespace poise::test;

class CandidatesTest : public QObject {
    Q_OBJECT

    const Project m_project = discs({1, 1, 2, 3});
    const Layout m_layout{{{4, 0, 0}, {0, 4, 0}, {-5, 0, 0}, {0, -1, 0}}, 8};
    const Layout m_other{{{4, 0, 0}, {-4, 0, 0}, {0, 5, 0}, {0, -1, 0}}, 8};

    static Layout turned(Layout layout, double angle, double handedness) {
        for (Vec3& position : layout.positions)
            position = Eigen::AngleAxisd(angle, Vec3::UnitZ()) * position.cwiseProduct(Vec3(1, handedness, 1));
        return layout;
    }

private slots:
    void turnsMirrorsAndTwinsAreTheSame() {
        for (const double angle : {0.0, 0.7, 3.0, 5.5}) {
            for (const double handedness : {1.0, -1.0}) {
                Layout image = turned(m_layout, angle, handedness);
                std::swap(image.positions[0], image.positions[1]);
                QVERIFY(sameArrangement(m_project, m_layout, image));
                QVERIFY(!sameArrangement(m_project, m_other, image));
            }
        }
    }

    void thePoolKeepsTheBestOfEach() {
        CandidatePool pool(m_project, 2);
        QVERIFY(!pool.offer({m_layout, false, 1}));
        QVERIFY(pool.offer({m_layout, true, 8}));
        QVERIFY(pool.offer({m_other, true, 9}));
        QVERIFY(!pool.offer({turned(m_layout, 1, -1), true, 8.5}));
        QVERIFY(pool.offer({turned(m_other, 2, 1), true, 7}));
        QCOMPARE(pool.candidates().size(), 2U);
        QCOMPARE(pool.candidates()[0].value, 7);
        QCOMPARE(pool.candidates()[1].value, 8);
    }

    void aSearchYieldsSeveral() {
        const Project project = caseNamed("linear-15");
        CandidatePool pool(project, 4);
        const auto offer = [&](const Solution& solution) { pool.offer(solution); };
        const SolveSummary summary = solve(project, inSteps(3000), {}, {offer, offer});
        QCOMPARE(pool.candidates().size(), 4U);
        QCOMPARE(pool.candidates().front().value, summary.best.value);
    }
};

POISE_SUITE(CandidatesTest)
#include "candidates_test.moc"
