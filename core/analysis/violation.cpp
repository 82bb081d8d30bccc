#include "core/analysis/violation.h"

#include "core/analysis/distances.h"
#include "core/analysis/limit_definitions.h"
#include "core/model/face.h"

namespace poise {
namespace {

/// A miss by a hair is not written as a power of ten.
std::string amountText(double amount, Dimension dimension, Units units) {
    constexpr double leastPlain = 1e-4;
    return (amount < leastPlain ? "less than " : "") +
           formatQuantity(std::max(amount, leastPlain), dimension, units, 4);
}

std::string placeOf(const Project& project, const Part& part) {
    const std::optional<Face> face = part.face ? faceNamed(project, *part.face) : std::nullopt;
    return face ? "its face (" + labelOf(project, *face) + ")" : "the nearest deck face that its mount allows";
}

} // namespace

std::string_view keyOf(const Violation& violation) {
    if (violation.rule == Rule::Limit)
        return definitionOf(violation.limit.kind).key;
    constexpr std::array keys{"missing", "overlap", "keepOut",  "wall",  "end",    "deck",
                              "mount",   "",        "distance", "panel", "access", "power"};
    return keys.at(static_cast<std::size_t>(violation.rule));
}

Dimension dimensionOf(const Violation& violation) {
    if (violation.rule == Rule::Power)
        return Dimension::Power;
    return violation.rule == Rule::Limit ? quantityOf(violation.limit.kind).dimension : Dimension::Length;
}

std::vector<std::size_t> partsOf(const Violation& violation) {
    if (violation.rule == Rule::Limit || violation.rule == Rule::Power)
        return {};
    if (violation.rule == Rule::Overlap || violation.rule == Rule::Distance || violation.intruder == Intruder::Part)
        return {violation.part(), violation.other};
    return {violation.part()};
}

std::vector<std::size_t> cylindersOf(const Violation& violation) {
    return partsOf(violation);
}

std::vector<std::string> itemsOf(const Violation& violation, const Project& project) {
    std::vector<std::string> items;
    for (const std::size_t index : partsOf(violation))
        items.push_back(project.part(index).name);
    if (violation.rule == Rule::KeepOut || violation.intruder == Intruder::KeepOut)
        items.push_back(project.keepOuts.at(violation.other).name);
    if (violation.rule == Rule::Deck || violation.intruder == Intruder::Deck)
        items.push_back(project.decks.at(violation.other).name);
    if (violation.rule == Rule::Panel || violation.intruder == Intruder::Panel)
        items.push_back(project.panels.at(violation.other).name);
    if (violation.rule == Rule::Power)
        items.push_back(plateNameOf(project, {.plate = violation.other, .kind = violation.plate}));
    if (violation.rule == Rule::Limit && quantityOf(violation.limit.kind).axisCount > 1)
        items.emplace_back(quantityOf(violation.limit.kind).axisNames.at(violation.limit.axis));
    return items;
}

std::string describe(const Violation& violation, const Project& project) {
    return describe(violation, project, project.units);
}

std::string describe(const Violation& violation, const Project& project, Units shown) {
    const std::vector<std::string> items = itemsOf(violation, project);
    const Dimension dimension = dimensionOf(violation);
    const std::string amount = amountText(convert(violation.amount, dimension, project.units, shown), dimension, shown);
    const auto intrusion = [&](const std::string& what, double clearance, const char* verb) {
        if (violation.amount <= clearance)
            return items[0] + " is " + amount + " too close to " + what;
        return items[0] + verb + what + " by " + amount + (clearance > 0 ? ", clearance included" : "");
    };
    switch (violation.rule) {
    case Rule::Missing:
        return items[0] + " has no position: it is missing from the layout";
    case Rule::Overlap:
        return intrusion(items[1], project.clearance.between, " overlaps ");
    case Rule::KeepOut:
        return intrusion("keep-out " + items[1], project.clearance.between, " enters ");
    case Rule::Wall:
        return intrusion("the wall", project.clearance.wall, " crosses ");
    case Rule::End:
        return intrusion("the end of the container", 0, " passes ");
    case Rule::Deck:
        return intrusion("deck " + items[1], 0, " reaches into ");
    case Rule::Mount:
        return items[0] + " is " + amount + " off " + placeOf(project, project.part(violation.part()));
    case Rule::Panel:
        return intrusion("panel " + items[1], project.clearance.wall, " reaches into ");
    case Rule::Access:
        if (violation.intruder == Intruder::Container)
            return "The access to " + items[0] + " passes the container by " + amount;
        return items[1] + " blocks the access to " + items[0] + " by " + amount;
    case Rule::Power:
        return "The parts on " + items[0] + " give off " + amount + " more than it takes";
    case Rule::Distance: {
        const DistanceRule& rule = project.distances.at(violation.distance);
        const double apart = lengthOf({.parts = {violation.part(), violation.other}}, project).value_or(0);
        return items[0] + " is " + amount + (apart < rule.min.value_or(0) ? " too near to " : " too far from ") +
               items[1];
    }
    case Rule::Limit:
        break;
    }
    const bool spared = statesUncertainty(project) && project.uncertainty.sigmas > 0;
    return labelOf(violation.limit, violation.state, project) + " is missed by " + amount +
           (spared ? ", " + formatNumber(project.uncertainty.sigmas) + " σ included" : "");
}

} // namespace poise
