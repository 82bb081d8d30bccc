#include "core/io/summary.h"

#include "core/analysis/container_size.h"
#include "core/analysis/distances.h"
#include "core/analysis/geometry.h"
#include "core/analysis/limit_definitions.h"
#include "core/analysis/objective_definitions.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

#include <QByteArray>

namespace poise {
namespace {

void addReadoutRows(SummaryRow row, Quantity quantity, std::size_t axis, const Vec3& centerTarget,
                    const Readouts& readouts, std::vector<SummaryRow>& rows) {
    for (const LimitCheck& check : readouts.limits) {
        if (definitionOf(check.id.kind).quantity != quantity || check.id.axis != axis)
            continue;
        row.limit = check;
        if (quantity == Quantity::Center)
            row.target = centerTarget[axis];
        rows.push_back(row);
    }
    if (!row.limit)
        rows.push_back(row);
}

/// Rounded down, so that one that falls short never reads as enough.
std::string sigmasText(double reserve) {
    return readableNumber(std::floor(100 * reserve + 1e-4) / 100) + " σ";
}

} // namespace

std::vector<std::pair<std::string_view, double>> containerSides(const Project& project) {
    std::vector<std::pair<std::string_view, double>> sides;
    forEachSizeAcross(project.container, [&](std::string_view key, double size) {
        if (key != "radius")
            sides.emplace_back(key, size);
    });
    if (const Enclosure enclosure = project.container.corners ? enclosureOf(project) : Enclosure();
        enclosure.isPolygon())
        sides.emplace_back("acrossFlats", 2 * enclosure.wall(0).distance);
    return sides;
}

std::string flatsText(const Project& project) {
    return formatQuantity(containerSides(project).at(0).second, Dimension::Length, project.units) + " across flats";
}

std::vector<SummaryRow> summaryRows(const Project& project, const Verdict& verdict) {
    std::vector<SummaryRow> rows;
    const auto add = [&](std::string_view label, double value, Dimension dimension = Dimension::Length) {
        rows.push_back({.label = std::string(label),
                        .value = value,
                        .unit = symbolOf(dimension, project.units),
                        .dimension = dimension});
    };
    add("Container radius", verdict.radius);
    for (const auto& [key, size] : containerSides(project))
        add(key == "acrossFlats" ? "Size across flats" : "Container " + std::string(key), size);
    add("Container height", project.container.height);
    // The radius and the reserve have rows under any objective.
    if (project.objective != Objective::Radius && project.objective != Objective::Margin)
        add(definitionOf(project.objective).symbol, objectiveValue(project, verdict), objectiveDimension(project));
    if (const std::optional<double> reserve = verdict.leastReserve(); reserve && showsReserves(project))
        rows.push_back({"Smallest reserve", *reserve, "σ"});
    const std::vector<SummaryRow> readouts = readoutRows(project, verdict, std::nullopt);
    rows.insert(rows.end(), readouts.begin(), readouts.end());
    return rows;
}

std::vector<SummaryRow> readoutRows(const Project& project, const Verdict& verdict, StateIndex state) {
    const Readouts readouts = verdict.in(state);
    const Vec3 centerTarget = limitsIn(project, state).centerTarget;
    const bool uncertain = statesUncertainty(project);
    std::vector<SummaryRow> rows;
    for (const QuantityDefinition& quantity : quantityDefinitions()) {
        for (std::size_t axis = 0; axis < quantity.axisCount; ++axis)
            addReadoutRows({.label = std::string(quantity.labels[axis]),
                            .value = quantity.value(readouts.whole, axis),
                            .unit = symbolOf(quantity.dimension, project.units),
                            .noise = quantity.slack(readouts.whole, verdict.radius),
                            .sigma = uncertain ? std::optional(quantity.value(readouts.sigma, axis)) : std::nullopt,
                            .dimension = quantity.dimension,
                            .isZ = quantity.quantity == Quantity::Center && axis == 2},
                           quantity.quantity, axis, centerTarget, readouts, rows);
    }
    for (Eigen::Index axis = 0; axis < 3; ++axis)
        rows.push_back({.label = "Principal moment " + std::to_string(axis + 1),
                        .value = readouts.whole.principalMoments[axis],
                        .unit = symbolOf(Dimension::Moment, project.units),
                        .dimension = Dimension::Moment});
    return rows;
}

std::vector<SummaryRow> withHeights(const std::vector<SummaryRow>& rows, const Project& project) {
    std::vector<SummaryRow> all;
    for (const SummaryRow& row : rows) {
        all.push_back(row);
        if (row.isZ && project.datum == Datum::Bottom)
            all.push_back({"Centre above bottom",
                           row.value - datumOf(project),
                           row.unit,
                           {},
                           {},
                           row.noise,
                           row.sigma,
                           row.dimension});
    }
    return all;
}

std::vector<DistanceRow> distanceRows(const Project& project, const Verdict& verdict) {
    std::vector<DistanceRow> rows(project.distances.size());
    for (const Span& span : spansOf(project))
        rows[span.rule] = {project.distances[span.rule], lengthOf(span, project)};
    for (const Violation& violation : verdict.violations) {
        if (violation.rule == Rule::Distance)
            rows[violation.distance].broken = true;
    }
    return rows;
}

std::vector<PlateLoad> powerRows(const Project& project) {
    std::vector<PlateLoad> loads = plateLoadsOf(project);
    std::erase_if(loads, [](const PlateLoad& load) { return load.watts == 0 && !load.most; });
    return loads;
}

std::vector<bool> partsAtFault(const Project& project, const Verdict& verdict) {
    std::vector<bool> atFault(project.partCount());
    for (const Violation& violation : verdict.violations) {
        for (const std::size_t index : partsOf(violation))
            atFault[index] = true;
    }
    return atFault;
}

bool showsReserves(const Project& project) {
    return project.objective == Objective::Margin || statesUncertainty(project);
}

std::string readableNumber(double value, int digits) {
    if (std::abs(value) < 1e4 || std::abs(value) >= 1e12)
        return formatNumber(value, digits);
    std::string text = exactNumber(roundedToDigits(value, digits));
    const std::size_t first = value < 0 ? 1 : 0;
    for (std::size_t end = std::min(text.find('.'), text.size()); end > first + 3; end -= 3)
        text.insert(end - 3, " ");
    return text;
}

double withoutNoise(double value, double noise) {
    return std::abs(value) <= noise ? 0 : value;
}

std::string valueText(const SummaryRow& row) {
    return readableNumber(withoutNoise(row.value, row.noise));
}

std::string sigmaText(const SummaryRow& row) {
    return row.sigma ? readableNumber(withoutNoise(*row.sigma, row.noise), 3) : "";
}

std::string marginText(const SummaryRow& row) {
    return row.limit ? readableNumber(withoutNoise(row.limit->margin, row.noise), 4) : "";
}

std::string limitText(const SummaryRow& row, int digits) {
    if (!row.limit)
        return {};
    constexpr std::array signs{"≤ ", "≥ ", "± "};
    return (row.target.value_or(0) == 0 ? "" : readableNumber(*row.target, digits) + " ") +
           signs.at(static_cast<std::size_t>(definitionOf(row.limit->id.kind).sense)) +
           readableNumber(row.limit->bound, digits);
}

std::string reserveText(const SummaryRow& row) {
    const std::optional<double> reserve = row.limit ? row.limit->reserve() : std::nullopt;
    return reserve ? sigmasText(*reserve) : "";
}

std::string limitText(const DistanceRule& rule) {
    if (rule.min && rule.max)
        return readableNumber(*rule.min) + " to " + readableNumber(*rule.max);
    return rule.min ? "≥ " + readableNumber(*rule.min) : "≤ " + readableNumber(rule.max.value_or(0));
}

std::string verdictText(const DistanceRow& row) {
    if (!row.length)
        return "not placed";
    return row.broken ? "VIOLATED" : "met";
}

std::string verdictText(const PlateLoad& load) {
    if (!load.most)
        return {};
    return load.met() ? "met" : "VIOLATED";
}

std::string loadText(const PlateLoad& load) {
    return readableNumber(load.watts) + " W" + (load.most ? " of " + readableNumber(*load.most) + " W" : "");
}

std::string verdictText(const Readouts& readouts) {
    const auto missed = static_cast<std::size_t>(std::ranges::count(readouts.limits, false, &LimitCheck::met));
    if (missed > 0)
        return "misses " + counted(missed, "limit");
    return readouts.limits.empty() ? "has no limits" : "meets its limits";
}

std::string reserveRemark(const Project& project) {
    const std::string meaning = "A reserve is the margin in standard deviations (σ)";
    if (statesUncertainty(project))
        return meaning + ". A limit needs " + formatNumber(project.uncertainty.sigmas) + " σ to be met.";
    return meaning + ", here with every mass taken as known to " + formatNumber(assumedMassPercent) + "%.";
}

std::string tightestText(const LimitCheck& tightest, const Project& project) {
    return "The tightest limit is " + labelOf(tightest.id, tightest.state, project) + ", with a reserve of " +
           sigmasText(tightest.reserve().value_or(0));
}

std::string shareText(double share) {
    return QByteArray::number(100 * share, 'f', 1).toStdString() + "%";
}

std::string verdictText(const Verdict& verdict) {
    if (verdict.feasible())
        return "Meets every rule";
    return (verdict.overlapsCutShort ? "More than " : "") + counted(verdict.violations.size(), "violation");
}

} // namespace poise
