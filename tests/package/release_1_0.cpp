// A client of release 1.0 that uses each public function and names the members of each struct that callers fill in.
// It is compiled and linked against the installed library, and must never need an edit: add a file for newer names.

#include <core/analysis/geometry.h>
#include <core/analysis/impossibility.h>
#include <core/analysis/judge.h>
#include <core/analysis/limit_definitions.h>
#include <core/analysis/lower_bound.h>
#include <core/analysis/unit_conversion.h>
#include <core/analysis/validation.h>
#include <core/io/csv_export.h>
#include <core/io/project_file.h>
#include <core/io/table_import.h>
#include <core/solver/candidates.h>
#include <core/solver/explanation.h>
#include <core/solver/placement.h>
#include <core/solver/repair.h>
#include <core/solver/steering.h>

namespace release_1_0 {

using namespace poise;

template <class... Values>
void use(const Values&... /*values*/) {}

void useModel() {
    Project project{
        .name = "Module",
        .units = {.length = LengthUnit::Millimetre, .mass = MassUnit::Gram},
        .objective = Objective::Clearance,
        .container = {.height = 2, .radius = 3},
        .clearance = {.between = 0, .wall = 0},
        .decks = {{.name = "Deck", .z = 0, .thickness = 0}},
        .keepOuts = {{.name = "Tube", .radius = 1, .height = 1, .position = Vec3::Zero()}},
        .fixedMasses =
            {{.name = "Frame", .mass = 1, .position = {0, 0, 0}, .inertia = {1, 1, 1}, .products = {0, 0, 0}}},
        .limits = {.centerTarget = Vec3::Zero(), .bounds = {{{.kind = LimitKind::InertiaMax, .axis = 2}, 9}}},
        .cylinders = {{.name = "Tank",
                       .radius = 1,
                       .height = 1,
                       .weight = {.value = 1, .kind = Weight::Kind::Density},
                       .position = Vec3(2, 0, 0.5),
                       .locked = false,
                       .mount = Mount{.deck = "Deck", .side = Side::Top}}},
    };
    project.limits.set({LimitKind::MassMax}, project.limits.bound({LimitKind::TiltMax}));
    const Layout layout{.positions = {Vec3::Zero()}, .radius = 3};
    applyLayout(layout, project);
    use(withLayout(project, layout) == project, project.cylinders[0].mass(), project.cylinders[0].volume(),
        keyOf(Objective::Radius), keyOf(Side::Bottom), maxCylinders, maxDecks, maxKeepOuts);
    use(symbolOf(lengthUnits[0]), symbolOf(massUnits[0]), symbolOf(Dimension::Moment, {}), formatNumber(1, 3),
        convert(1, Dimension::Mass, {}, project.units), formatQuantity(1, Dimension::Length, {}, 3),
        inUnits(project, {}));
}

void useAnalysis(const Project& project) {
    validate(project);
    const Flaw flaw = firstFlaw(project).value_or(Flaw{});
    use(flaw.path, flaw.owner, flaw.cause, flaw.message());
    const Verdict verdict = judge(project);
    use(verdict.feasible(), verdict.radius, verdict.overlapsCutShort, verdict.check({}),
        objectiveValue(project, verdict));
    const MassProperties whole = massProperties(project);
    use(whole.mass, whole.center, whole.principalMoments, whole.principalAxes, whole.angles, whole.tilt,
        whole.spinRatio, inertiaTensor(whole.inertia, whole.products), ownInertia(project.cylinders[0]), verdict.whole);
    for (const LimitCheck& check : verdict.limits)
        use(check.bound, check.value, check.margin, check.met, check.relativeMargin(), labelOf(check.id),
            limitedValue(check.id, project.limits, whole));
    for (const Violation& fault : verdict.violations)
        use(fault.rule == Rule::Overlap, fault.amount, fault.cylinder, fault.other, fault.limit, keyOf(fault),
            dimensionOf(fault), cylindersOf(fault), itemsOf(fault, project), describe(fault, project));
    for (const LimitDefinition& limit : limitDefinitions())
        use(limit.key, limit.title, limit.help, limit.sense == Sense::Within, definitionOf(limit.kind),
            quantityOf(limit.kind), definitionOf(limit.quantity));
    for (const QuantityDefinition& readout : quantityDefinitions())
        use(readout.quantity, readout.key, readout.dimension, readout.axisCount, readout.labels, readout.axisNames,
            readout.value(whole, 0), readout.slack(whole, 1));
    for (const Impossibility& cause : findImpossibilities(project))
        use(cause.kind, cause.message, cause.cylinders, cause.limit, cause.needed);

    const Solid solid{.position = Vec3::Zero(), .radius = 1, .height = 1};
    use(gapBetween(solidOf(project.cylinders[0]), solidOf(KeepOut{})), radialGap(solid, solid), axialGap(solid, solid),
        reachOf(solid), enclosingRadius(project), containerRadius(project), smallestGap(project),
        radiusLowerBound(project));
    forEachClosePair(project, 0, [](std::size_t, std::size_t, double) { return true; });
}

void useSolver(const Project& project) {
    StopSignal stop;
    stop.raise();
    CandidatePool pool(project, 4);
    const auto offer = [&](const Solution& found) {
        use(pool.offer(found), found.feasible, found.value, found.seconds);
    };
    const SolveSummary summary = solve(
        project,
        {.method = Method::Ralg, .start = Start::Fresh, .seconds = 1, .steps = 1, .threads = 1, .seed = 2, .stopAt = 3},
        stop, {.improved = offer, .alternative = offer});
    use(summary.ending == Ending::Stopped, summary.lowerBound, summary.seconds, summary.steps, summary.impossibilities,
        keyOf(Method::Auto), stop.raised(), pool.candidates(), withAllPlaced(project, stop),
        sameArrangement(project, summary.best.layout, repair(project, stop).layout));
    Steering steering(project, {0});
    use(steering.follow(summary.best.layout.positions), steering.settled());
    const Explanation explanation = explain(project, stop);
    for (const Contact& contact : explanation.contacts)
        use(explanation.tight, contact.cylinder, contact.with == Contact::With::Wall, contact.other, contact.force);
    for (const Price& price : explanation.prices)
        use(price.limit, price.perUnit, price.elasticity, describe(price, project));
}

void useFiles(const QString& path) {
    const Project project = parseProject(serializeProject(readProjectFile(path)));
    writeProjectFile(path, project);
    const TableOptions options{.into = project,
                               .units = Units{},
                               .renameDuplicates = true,
                               .columns = {{0, {.role = ColumnRole::Diameter, .unit = "mm"}}},
                               .decimalMark = DecimalMark::Comma,
                               .encoding = "windows-1251"};
    const TableImport list = previewTable(layoutCsv(project, CsvStyle::Semicolon), options);
    use(list.sampleRows, list.encoding, list.notes, list.error, list.project, list.added, readTableFile(path, options),
        summaryCsv(project, CsvStyle::Standard), projectFileVersion, InputError("message").what());
    for (const TableColumn& column : list.columns)
        use(column.header, column.role, column.unit);
}

} // namespace release_1_0
