#include "core/io/export/report_limits.h"

#include "core/analysis/limit_definitions.h"
#include "core/io/export/center_chart.h"
#include "core/io/summary.h"
#include "core/io/text/words.h"

namespace poise {
namespace {

/// Over 100% beyond the limit, whichever way that bounds.
std::string usedText(const LimitCheck& limit) {
    const bool least = definitionOf(limit.id.kind).sense == Sense::AtLeast;
    const double share = least ? limit.bound / limit.value : std::abs(limit.value) / limit.bound;
    if (!std::isfinite(share) || share < 0)
        return {};
    const double percent = std::round(100 * share);
    return (share > 1 && percent == 100 && !limit.met ? "> 100" : readableNumber(percent)) + "%";
}

/// The same for all readouts of a dimension. A fine limit earns up to two more.
int decimalsOf(Dimension dimension, const Verdict& verdict, const Digits& digits) {
    int usual = dimension == Dimension::Angle ? 2 : 3;
    if (dimension == Dimension::Length)
        usual = digits.lengthDecimals();
    else if (dimension == Dimension::Mass)
        usual = std::max(decimalsFor(verdict.whole.mass, 4), 0);
    else if (dimension == Dimension::Moment)
        usual = decimalsFor(digits.shown(verdict.whole.inertia.maxCoeff(), dimension), 4);
    int decimals = usual;
    for (const LimitCheck& check : verdict.allChecks()) {
        if (quantityOf(check.id.kind).dimension == dimension && check.bound > 0)
            decimals = std::clamp(decimalsFor(digits.shown(check.bound, dimension), 2), decimals, usual + 2);
    }
    return decimals;
}

/// In the units shown, and from the datum.
SummaryRow asShown(SummaryRow row, const Project& project, const Digits& digits) {
    const auto show = [&](double& value) { value = digits.shown(value, row.dimension); };
    show(row.value);
    show(row.noise);
    if (row.sigma)
        show(*row.sigma);
    if (row.limit) {
        show(row.limit->bound);
        show(row.limit->margin);
    }
    if (row.dimension == Dimension::Moment)
        row.unit = digits.unit(row.dimension);
    if (row.isZ && project.datum == Datum::Bottom) {
        row.label = "Centre z above bottom";
        row.value -= datumOf(project);
        row.target = row.target.value_or(0) - datumOf(project);
    }
    return row;
}

void writeReadouts(const std::vector<SummaryRow>& readouts, const Project& project, const Verdict& verdict,
                   const Digits& digits, ReportPages& pages) {
    const bool sigmas = statesUncertainty(project);
    const bool reserves = showsReserves(project);
    std::vector<ReportRow> rows;
    for (const SummaryRow& given : readouts) {
        const SummaryRow readout = asShown(given, project, digits);
        const int decimals = decimalsOf(readout.dimension, verdict, digits);
        // The container's sizes are no readouts, and have no noise.
        const bool isSize = readout.dimension == Dimension::Length && readout.noise == 0;
        ReportRow& row = rows.emplace_back(
            ReportRow{{readout.label, isSize ? digits.length(readout.value) : decimalText(readout.value, decimals)}});
        if (sigmas)
            row.cells.push_back(
                readout.sigma ? decimalText(*readout.sigma, std::min(decimalsFor(*readout.sigma, 2), decimals + 2))
                              : "");
        row.cells.push_back(readout.unit);
        if (!given.limit || !readout.limit)
            continue;
        const LimitCheck& limit = *readout.limit;
        row.atFault = !limit.met;
        // A miss by a hair must not read as 0.
        const int shows = std::max(decimals, decimalsFor(limit.margin, 1));
        const int marginDecimals = limit.met ? std::min(shows, decimals + 1) : shows;
        row.cells.insert(row.cells.end(),
                         {limitText(readout, 5), decimalText(limit.margin, marginDecimals), usedText(*given.limit)});
        if (reserves)
            row.cells.push_back(reserveText(given));
        row.cells.emplace_back(limit.met ? "met" : "VIOLATED");
    }
    std::vector<ReportColumn> columns{{"Quantity", 4.8, Qt::AlignLeft}, {"Value", 2.5}};
    if (sigmas)
        columns.push_back({"±σ", 2.3});
    columns.insert(columns.end(), {{"Unit", 2, Qt::AlignLeft}, {"Limit", 3.5}, {"Margin", 2.7}, {"Limit used", 2.5}});
    if (reserves)
        columns.push_back({"Reserve", 2.2});
    columns.push_back({"Verdict", 2.2});
    pages.table(columns, rows);
}

std::string uncertaintyText(const Project& project) {
    if (!statesUncertainty(project))
        return {};
    return " Where a body gives none of its own, one σ is " + formatNumber(project.uncertainty.massPercent) +
           "% of its mass and " + formatQuantity(project.uncertainty.center, Dimension::Length, project.units) +
           " on each coordinate of its centre.";
}

void writeTightest(const LimitCheck& tightest, const Project& project, ReportPages& pages) {
    pages.heading("What to weigh first", 230);
    pages.paragraph(tightestText(tightest, project) + ". These add most to its σ.");
    std::vector<ReportRow> rows;
    for (const Contribution& body : contributionsTo(tightest, project))
        rows.push_back({{body.name, shareText(body.share)}});
    pages.table({{"Name", 3, Qt::AlignLeft}, {"Share of the variance", 1}}, rows);
}

std::string massesText(const State& state, Units units) {
    constexpr std::size_t mostNamed = 20;
    std::vector<std::string> masses;
    for (const auto& [name, mass] : state.masses) {
        if (masses.size() < mostNamed)
            masses.push_back(name + " " + formatQuantity(mass, Dimension::Mass, units));
    }
    if (state.masses.size() > mostNamed)
        masses.push_back("and " + std::to_string(state.masses.size() - mostNamed) + " more");
    return masses.empty() ? "All masses are as given." : "Other masses: " + joined(masses, "; ") + ".";
}

void writeDistances(const Project& project, const Verdict& verdict, const Digits& digits, ReportPages& pages) {
    std::vector<ReportRow> rows;
    for (const DistanceRow& row : distanceRows(project, verdict))
        rows.push_back({{row.rule.between[0], row.rule.between[1], row.length ? digits.length(*row.length) : "–",
                         limitText(row.rule), verdictText(row)},
                        row.broken});
    pages.heading("Distance rules");
    pages.paragraph("Between the parts' positions, in " + symbolOf(Dimension::Length, project.units) + ".",
                    remarkStyle);
    pages.table({{"From", 4, Qt::AlignLeft}, {"To", 4, Qt::AlignLeft}, {"Distance", 2}, {"Limit", 3}, {"Verdict", 2}},
                rows);
}

} // namespace

void writeLimits(const Project& project, const Verdict& verdict, const Digits& digits, ReportPages& pages) {
    pages.heading("Mass properties, limits and margins");
    std::vector<SummaryRow> rows = summaryRows(project, verdict);
    // Scripts get a radius for any container, but a box has none to show.
    if (project.container.sides)
        rows.erase(rows.begin());
    writeReadouts(rows, project, verdict, digits, pages);
    pages.paragraph("The origin is " + std::string(originText(project)) +
                        " and z is its axis. Moments and products are about the centre of mass. " +
                        std::string(signRemark) +
                        " Tilt is the angle between z and the nearest principal axis, and the spin ratio is "
                        "that axis's moment over the larger of the other two.",
                    remarkStyle);
    if (showsReserves(project)) {
        pages.paragraph(reserveRemark(project) + uncertaintyText(project), remarkStyle);
        if (const std::optional<LimitCheck> tightest = verdict.tightest())
            writeTightest(*tightest, project, pages);
    }
    if (hasCenterSpread(project)) {
        pages.heading("Centre of mass", centerChartHeight + 30);
        drawCenterChart(pages.painter(), pages.strip(centerChartHeight), project, verdict);
        pages.paragraph(centerChartLegend(project), remarkStyle);
    }
    for (std::size_t state = 0; state < project.states.size(); ++state) {
        pages.heading("State " + inQuotes(project.states[state].name) + " " + verdictText(verdict.states[state]), 560);
        pages.paragraph(massesText(project.states[state], project.units), remarkStyle);
        writeReadouts(readoutRows(project, verdict, state), project, verdict, digits, pages);
    }
    if (!project.distances.empty())
        writeDistances(project, verdict, digits, pages);
}

} // namespace poise
