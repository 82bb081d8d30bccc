#include "core/model/input_error.h"
#include "tests/solver/cases.h"

#include <future>

using namespace poise;
using namespace poise::test;

class PaperMethodsTest : public QObject {
    Q_OBJECT

private slots:
    void reachThePapersRadii_data() {
        QTest::addColumn<Method>("method");
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("radius");
        QTest::newRow("ralg, balance") << Method::Ralg << "paper-balance" << 1.316129;
        QTest::newRow("ralg, inertia") << Method::Ralg << "paper-inertia" << 1.362501;
        QTest::newRow("ipopt, balance") << Method::Ipopt << "paper-balance" << 1.316109;
        QTest::newRow("ipopt, inertia") << Method::Ipopt << "paper-inertia" << 1.362501;
    }

    void reachThePapersRadii() {
        QFETCH(Method, method);
        QFETCH(QString, name);
        QFETCH(double, radius);
        const Project project = caseNamed(name);
        SolveOptions options = inSteps(300, method);
        options.stopAt = radius;
        const SolveSummary summary = solve(project, options);
        QCOMPARE(summary.ending, Ending::TargetReached);
        QCOMPARE(faultOf(project, summary.best.layout), "");
    }

    void takeEveryKey() {
        for (const Method method : {Method::Ralg, Method::Ipopt}) {
            for (unsigned seed = 0; seed < 6; ++seed) {
                const Project project = Planter(seed).plant(5);
                SolveOptions options = inSteps(100, method);
                options.stopAt = *project.container.radius * (1 + 1e-7);
                const SolveSummary summary = solve(project, options);
                QCOMPARE(faultOf(project, summary.best.layout), "");
                QVERIFY(summary.best.value <= *options.stopAt);
            }
        }
    }

    void stackShortCylinders() {
        Project project = discs({1, 1, 1});
        project.container.height = 3.5;
        for (const Method method : {Method::Ralg, Method::Ipopt})
            POISE_NEAR(solve(project, inSteps(100, method)).best.value, 1, 1e-7);
    }

    void ipoptRunsSideBySideWithoutEndingTheProcess() {
        const Project project = caseNamed("linear-10");
        const SolveOptions options{.method = Method::Ipopt, .steps = 3, .threads = 2};
        const auto run = [&] { return solve(project, options).best.layout; };
        std::future<Layout> other = std::async(std::launch::async, run);
        const Layout own = run();
        QVERIFY(own == other.get());
        QVERIFY(own.radius < 1.15 * 22.00019301);
    }

    void refuseWhatIsTooLarge() {
        for (const Method method : {Method::Ralg, Method::Ipopt})
            QVERIFY_THROWS_EXCEPTION(InputError, solve(discs(std::vector(500, 1.0)), inSteps(1, method)));
    }
};

POISE_SUITE(PaperMethodsTest)
#include "paper_methods_test.moc"
