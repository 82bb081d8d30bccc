#include "core/solver/explanation.h"

#include "core/analysis/distances.h"
#include "core/analysis/geometry.h"
#include "core/analysis/judge.h"
#include "core/analysis/limit_definitions.h"
#include "core/analysis/objective_definitions.h"
#include "core/solver/soft/relaxer.h"
#include "core/solver/workable.h"

namespace poise {
namespace {

// Shallow enough that only true contacts close, and deep enough to measure.
constexpr double probingDepth = 1e-6;
// If the objective gives way by more than this share, nothing was holding it.
constexpr double looseness = 5e-4;
constexpr double weakestContact = 0.01;
constexpr double leastMultiplier = 1e-4;

std::vector<Contact> contactsOf(const Problem& problem, const std::vector<Touch>& touches) {
    double strongest = 0;
    for (const Touch& touch : touches)
        strongest = std::max(strongest, touch.depth());
    std::vector<Contact> contacts;
    for (const Touch& touch : touches) {
        if (touch.depth() < weakestContact * std::max(strongest, probingDepth))
            continue;
        Contact contact{.cylinder = problem.bodies[touch.pair.first].source, .force = touch.depth() / strongest};
        if (touch.pair.second != Touch::wall) {
            const Body& other = problem.bodies[touch.pair.second];
            contact.with = other.keepOut ? Contact::With::KeepOut : Contact::With::Part;
            if (other.equipment && other.equipment->panel)
                contact.with = Contact::With::Panel;
            contact.other = other.source;
        }
        contacts.push_back(contact);
    }
    std::stable_sort(contacts.begin(), contacts.end(),
                     [](const Contact& a, const Contact& b) { return a.force > b.force; });
    return contacts;
}

/// The locked parts that touch the wall, which keep the container from shrinking whatever the others do.
std::vector<Contact> lockedAtWall(const Project& project) {
    const Enclosure enclosure = enclosureOf(project);
    std::vector<Contact> contacts;
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        const Part& part = project.part(index);
        if (part.locked &&
            enclosure.beyond(footprintOf(project, part)) + project.clearance.wall >= -1e-7 * enclosure.radius())
            contacts.push_back({.cylinder = index, .force = 1});
    }
    return contacts;
}

/// At rest under pressure p, twice a row's excess over p is its Lagrange multiplier: the cost saved per unit of ease.
std::vector<double> multipliersOf(Energy& energy) {
    std::vector<double> multipliers = energy.limits().excesses();
    for (double& multiplier : multipliers) {
        multiplier *= 2 / energy.softness.pressure;
        multiplier = multiplier > leastMultiplier ? multiplier : 0;
    }
    return multipliers;
}

/// The cost that a unit of ease saves. `multipliers` are those of the model's rows.
double savingOf(LimitId id, const MassModel& model, const MomentVector& moments, std::span<const double> multipliers) {
    const double bound = model.limits.bounds.at(id);
    const double ease = bound > 0 ? 1e-5 * bound : 1e-9;
    Limits eased = model.limits;
    eased.set(id, definitionOf(id.kind).sense == Sense::AtLeast ? bound - ease : bound + ease);
    std::vector<Jet<1>> rows;
    std::vector<Jet<1>> easedRows;
    writeLimitRows(model.limits, moments, rows);
    writeLimitRows(eased, moments, easedRows);
    double saving = 0;
    for (std::size_t row = 0; row < rows.size() && easedRows.size() == rows.size(); ++row)
        saving += multipliers[row] * model.rowWeights[row] * (rows[row].value - easedRows[row].value) / ease;
    return saving;
}

std::vector<Price> pricesOf(const Problem& problem, Energy& energy, double value) {
    const std::vector<double> all = multipliersOf(energy);
    std::span multipliers(all);
    std::vector<Price> prices;
    const auto add = [&](Price price, double saving, double bound) {
        price.perUnit = saving / std::abs(problem.costOf(1));
        price.elasticity = value > 0 ? price.perUnit * bound / value : 0;
        if (saving > 0)
            prices.push_back(price);
    };
    for (std::size_t loadCase = 0; loadCase < problem.loadCases.size(); ++loadCase) {
        const MassModel& model = problem.loadCases[loadCase];
        for (const auto& [id, bound] : model.limits.bounds)
            add({.limit = id, .state = RowOwner{loadCase}.state()},
                savingOf(id, model, energy.limits().moments(loadCase), multipliers), bound);
        multipliers = multipliers.subspan(model.rowWeights.size());
    }
    for (std::size_t index = 0; index < problem.distanceBounds.size(); ++index) {
        const DistanceBound& distanceBound = problem.distanceBounds[index];
        add({.distance = distanceBound.rule, .least = distanceBound.sign < 0}, multipliers[index] / problem.unit(),
            distanceBound.length * problem.unit());
    }
    std::stable_sort(prices.begin(), prices.end(),
                     [](const Price& a, const Price& b) { return a.elasticity > b.elasticity; });
    return prices;
}

} // namespace

Explanation explain(const Project& project, const StopSignal& stop) {
    const Verdict verdict = judge(project);
    if (!verdict.feasible() || project.parts().empty())
        return {};
    if (std::vector<Contact> locked = lockedAtWall(project); goalOf(project.objective).shrinksWall() && !locked.empty())
        return {true, std::move(locked)};

    const Problem problem = problemOf(project, 0);
    if (problem.movable == 0)
        return {};
    const double value = objectiveValue(project, verdict);
    Arrangement arrangement(problem);
    if (problem.goal->hasSize())
        arrangement.size() = problem.costOf(value);
    Relaxer relaxer(problem, [&] { return stop.raised(); });
    Energy& energy = relaxer.energy();
    energy.setLeastSize(std::min(-2 * problem.givenRadius - 1, problem.leastSize));
    relaxer.renewBackoffs(arrangement);
    energy.setCostOrigin(problem.costOf(value));
    // Large layouts keep small gaps from their hardening, which a deeper first squeeze closes sooner.
    for (const double depth : {10 * probingDepth, probingDepth}) {
        relaxer.pressTo(depth);
        const double givenWay = looseness * problem.likelyRadius * energy.softness.pressure;
        if (relaxer.relax(arrangement, {.iterations = 4000, .gradient = 1e-4 * depth, .enough = -givenWay}) <=
                -givenWay ||
            stop.raised())
            return {};
    }
    return {true, contactsOf(problem, energy.contacts().touches(arrangement.values.data())),
            pricesOf(problem, energy, value)};
}

std::string describe(const Price& price, const Project& project) {
    const std::string gain = " " + std::string(definitionOf(project.objective).gain);
    const LimitDefinition& limit = definitionOf(price.limit.kind);
    const QuantityDefinition& quantity = quantityOf(price.limit.kind);
    std::string name =
        limit.sense == Sense::Within ? labelOf(price.limit) : std::string(quantity.labels.at(price.limit.axis));
    if (price.state)
        name += " in " + project.states.at(*price.state).name;
    if (price.distance)
        name = labelOf(project.distances.at(*price.distance));
    name = ((price.distance ? price.least : limit.sense == Sense::AtLeast) ? " less " : " more ") + name +
           " allows about ";
    if (price.elasticity > 0)
        return "1%" + name + formatNumber(price.elasticity, 2) + "%" + gain;
    // A percentage of zero says nothing.
    return "Each " + formatQuantity(0.001, price.distance ? Dimension::Length : quantity.dimension, project.units) +
           name + formatQuantity(0.001 * price.perUnit, objectiveDimension(project), project.units, 2) +
           (goalOf(project.objective).tightensLimits() ? " σ" : "") + gain;
}

} // namespace poise
