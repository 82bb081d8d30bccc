#include "core/io/summary.h"

#include "core/analysis/geometry.h"
#include "core/analysis/limit_definitions.h"
#include "core/io/text/words.h"

namespace poise {
namespace {

void addReadoutRows(SummaryRow row, Quantity quantity, std::size_t axis, const Project& project, const Verdict& verdict,
                    std::vector<SummaryRow>& rows) {
    row.noise = definitionOf(quantity).slack(verdict.whole, verdict.radius);
    for (const LimitCheck& check : verdict.limits) {
        if (definitionOf(check.id.kind).quantity != quantity || check.id.axis != axis)
            continue;
        row.limit = check;
        if (quantity == Quantity::Center)
            row.target = project.limits.centerTarget[axis];
        rows.push_back(row);
    }
    if (!row.limit)
        rows.push_back(row);
}

} // namespace

std::vector<SummaryRow> summaryRows(const Project& project, const Verdict& verdict) {
    std::vector<SummaryRow> rows{{"Container radius", verdict.radius, Dimension::Length},
                                 {"Container height", project.container.height, Dimension::Length}};
    if (project.objective == Objective::Clearance)
        rows.push_back({"Smallest gap", smallestGap(project), Dimension::Length});
    if (project.objective == Objective::Inertia)
        rows.push_back({"Jx + Jy + Jz", verdict.whole.inertia.sum(), Dimension::Moment});
    for (const QuantityDefinition& quantity : quantityDefinitions()) {
        for (std::size_t axis = 0; axis < quantity.axisCount; ++axis)
            addReadoutRows(
                {std::string(quantity.labels[axis]), quantity.value(verdict.whole, axis), quantity.dimension},
                quantity.quantity, axis, project, verdict, rows);
    }
    for (Eigen::Index axis = 0; axis < 3; ++axis)
        rows.push_back(
            {"Principal moment " + std::to_string(axis + 1), verdict.whole.principalMoments[axis], Dimension::Moment});
    return rows;
}

double withoutNoise(double value, double noise) {
    return std::abs(value) <= noise ? 0 : value;
}

std::string valueText(const SummaryRow& row) {
    return formatNumber(withoutNoise(row.value, row.noise), 7);
}

std::string marginText(const SummaryRow& row) {
    return formatNumber(withoutNoise(row.limit->margin, row.noise), 4);
}

std::string limitText(const SummaryRow& row) {
    if (!row.limit)
        return {};
    constexpr std::array signs{"≤ ", "≥ ", "± "};
    return (row.target.value_or(0) == 0 ? "" : formatNumber(*row.target) + " ") +
           signs.at(static_cast<std::size_t>(definitionOf(row.limit->id.kind).sense)) + formatNumber(row.limit->bound);
}

std::string verdictText(const Verdict& verdict) {
    if (verdict.feasible())
        return "Meets every rule";
    return (verdict.overlapsCutShort ? "More than " : "") + counted(verdict.violations.size(), "violation");
}

} // namespace poise
