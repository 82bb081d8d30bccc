#include "core/analysis/unit_conversion.h"

#include "core/analysis/limit_definitions.h"

namespace poise {
namespace {

struct Converter {
    Units from;
    Units to;

    void one(Dimension dimension, double& value) const { value = convert(value, dimension, from, to); }

    void one(Dimension dimension, Vec3& values) const {
        for (double& value : values)
            one(dimension, value);
    }

    template <class Value>
    void one(Dimension dimension, std::optional<Value>& value) const {
        if (value)
            one(dimension, *value);
    }

    template <class... Values>
    void operator()(Dimension dimension, Values&... values) const {
        (one(dimension, values), ...);
    }
};

} // namespace

Project inUnits(Project project, Units units) {
    const Converter change{project.units, units};
    const auto changeSize = [&](std::string_view /*key*/, double& size) { change(Dimension::Length, size); };
    project.units = units;
    forEachSizeAcross(project.container, changeSize);
    change(Dimension::Length, project.container.height, project.clearance.between, project.clearance.wall,
           project.limits.centerTarget);
    for (auto& [id, bound] : project.limits.bounds)
        change(quantityOf(id.kind).dimension, bound);
    change(Dimension::Length, project.uncertainty.center);
    for (State& state : project.states) {
        change(Dimension::Length, state.limits.centerTarget);
        for (auto& [name, mass] : state.masses)
            change(Dimension::Mass, mass);
        for (auto& [kind, bounds] : state.limits.bounds)
            change(quantityOf(kind).dimension, bounds[0], bounds[1], bounds[2]);
    }
    for (DistanceRule& rule : project.distances)
        change(Dimension::Length, rule.min, rule.max);
    for (Deck& deck : project.decks)
        change(Dimension::Length, deck.z, deck.thickness);
    for (KeepOut& keepOut : project.keepOuts) {
        forEachSizeAcross(keepOut, changeSize);
        change(Dimension::Length, keepOut.height, keepOut.position);
    }
    for (Panel& panel : project.panels)
        change(Dimension::Length, panel.length, panel.height, panel.thickness, panel.position);
    for (FixedMass& fixed : project.fixedMasses) {
        change(Dimension::Mass, fixed.mass, fixed.massSigma);
        change(Dimension::Length, fixed.position, fixed.centerSigma);
        change(Dimension::Moment, fixed.inertia, fixed.products);
    }
    for (Part& part : project.parts()) {
        forEachSizeAcross(part, changeSize);
        change(Dimension::Length, part.height, part.position, part.centerOffset, part.centerSigma);
        for (double& depth : part.access)
            change(Dimension::Length, depth);
        change(Dimension::Mass, part.massSigma);
        change(Dimension::Moment, part.inertia, part.products);
        change(part.weight.kind == Weight::Kind::Mass ? Dimension::Mass : Dimension::Density, part.weight.value);
    }
    return project;
}

} // namespace poise
