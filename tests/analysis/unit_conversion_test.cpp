#include "core/analysis/judge.h"
#include "core/analysis/unit_conversion.h"
#include "tests/support/registry.h"

using namespace poise;

class UnitConversionTest : public QObject {
    Q_OBJECT

    /// A metre is `m` and a kilogram `kg` in those units.
    static Project module(Units units, double m, double kg) {
        using enum LimitKind;
        const double moment = kg * m * m;
        Project project{"", units, Objective::Radius, {4 * m, 3 * m}, {0.25 * m, 0.5 * m}};
        project.decks = {{"Deck", -1 * m, 0.125 * m}};
        project.keepOuts = {{"Tube", 0.5 * m, 2 * m, Vec3(1, 0, -1) * m}};
        project.fixedMasses = {{"Frame", 8 * kg, Vec3(0, 1, 2) * m, Vec3(3, 4, 5) * moment, Vec3(1, 0, -1) * moment}};
        project.limits.centerTarget = Vec3(0, 0, 1) * m;
        project.limits.bounds = {{{MassMax}, 9 * kg},
                                 {{CenterTolerance, 1}, 2 * m},
                                 {{InertiaMin, 0}, 2 * moment},
                                 {{InertiaMax, 2}, 7 * moment},
                                 {{ProductMax, 0}, moment},
                                 {{AngleMax, 0}, 3},
                                 {{TiltMax}, 2},
                                 {{SpinRatioMin}, 1.5}};
        project.cylinders = {{"A", m, 2 * m, {3 * kg}, Vec3(1, 2, 0) * m},
                             {"B", m, m, {2 * kg / (m * m * m), Weight::Kind::Density}, Vec3(0, 0, 0)}};
        return project;
    }

private slots:
    void inchAndPoundAreAsDefined() {
        const Units imperial{LengthUnit::Inch, MassUnit::Pound};
        QCOMPARE(convert(1, Dimension::Length, imperial, {}), 0.0254);
        QCOMPARE(convert(1, Dimension::Mass, imperial, {}), 0.45359237);
        // NIST Special Publication 811, appendix B.
        POISE_NEAR(convert(1, Dimension::Density, imperial, {}), 2.767990e4, 0.01);
        POISE_NEAR(convert(1, Dimension::Moment, imperial, {}), 2.926397e-4, 1e-10);
    }

    void everyNumberIsConverted() {
        const Units small{LengthUnit::Millimetre, MassUnit::Gram};
        QVERIFY(inUnits(module({}, 1, 1), small) == module(small, 1000, 1000));
    }

    void theVerdictIsTheSameInAllUnits() {
        const Project project = module({}, 1, 1);
        const Verdict before = judge(project);
        for (const LengthUnit length : lengthUnits) {
            for (const MassUnit mass : massUnits) {
                const Verdict after = judge(inUnits(project, {length, mass}));
                QCOMPARE(after.violations.size(), before.violations.size());
                for (std::size_t index = 0; index < before.limits.size(); ++index)
                    POISE_NEAR(after.limits.at(index).relativeMargin(), before.limits[index].relativeMargin(), 1e-9);
            }
        }
    }

    void largeNumbersAreWrittenOut() {
        QCOMPARE(formatQuantity(478349, Dimension::Moment, {LengthUnit::Millimetre}, 4).c_str(), "478300 kg·mm²");
        QCOMPARE(formatNumber(-99996, 4).c_str(), "-100000");
        QCOMPARE(formatNumber(2.5e12).c_str(), "2.5e+12");
        QCOMPARE(formatNumber(-0.0).c_str(), "0");
    }
};

POISE_SUITE(UnitConversionTest)
#include "unit_conversion_test.moc"
