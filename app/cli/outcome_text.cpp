#include "app/cli/outcome.h"

#include "app/cli/console.h"
#include "core/analysis/easing.h"
#include "core/analysis/limit_definitions.h"
#include "core/analysis/objective_definitions.h"
#include "core/io/summary.h"
#include "core/io/text/words.h"
#include "core/model/face.h"

namespace poise::cli {
namespace {

/// A title and its first lines; nothing if there are none.
template <class Item, class Describe>
std::string listing(const std::string& title, const std::vector<Item>& items, std::size_t most, Describe describeItem) {
    if (items.empty())
        return {};
    std::string text = "\n" + title + ":\n";
    for (std::size_t index = 0; index < std::min(items.size(), most); ++index)
        text += "  " + withoutControls(describeItem(items[index])) + "\n";
    if (items.size() > most)
        text += "  and " + std::to_string(items.size() - most) + " more; --json lists them\n";
    return text;
}

/// Lays out rows of readouts, with only the columns that the project has a use for.
class ReadoutTable {
public:
    explicit ReadoutTable(const Project& project)
        : m_sigmas(statesUncertainty(project)), m_reserves(showsReserves(project)) {}

    std::string text(const std::vector<SummaryRow>& rows) const {
        const bool limited = std::ranges::any_of(rows, [](const SummaryRow& row) { return row.limit.has_value(); });
        std::string lines = limited ? line({"Quantity", "Value", "±σ", "Unit", "Limit", "Margin", "Reserve"})
                                    : line({"Quantity", "Value", "±σ", "Unit"});
        for (const SummaryRow& row : rows)
            lines += line({row.label, valueText(row), sigmaText(row), row.unit, limitText(row), marginText(row),
                           reserveText(row), row.limit && !row.limit->met ? "VIOLATED" : ""});
        return lines;
    }

private:
    std::string line(const std::array<std::string, 8>& cells) const {
        // Negative widths align to the left, and 0 leaves the column out.
        const std::array widths{-19, 14, m_sigmas ? 10 : 0, -7, 18, 11, m_reserves ? 10 : 0, -1};
        QString padded;
        for (std::size_t index = 0; index < cells.size(); ++index) {
            if (widths[index] != 0)
                padded += QString("%1 ").arg(QString::fromStdString(cells[index]), widths[index]);
        }
        return padded.trimmed().toStdString() + "\n";
    }

    bool m_sigmas;
    bool m_reserves;
};

std::string readouts(const Project& project, const Verdict& verdict) {
    const ReadoutTable table(project);
    std::string text = "\n" + table.text(withHeights(summaryRows(project, verdict), project));
    for (std::size_t state = 0; state < project.states.size(); ++state) {
        text += "\nState \"" + withoutControls(project.states[state].name) + "\" ";
        text += verdictText(verdict.states[state]) + ":\n" +
                table.text(withHeights(readoutRows(project, verdict, state), project));
    }
    return text + std::string(signRemark) + "\n" + (showsReserves(project) ? reserveRemark(project) + "\n" : "");
}

std::string whatToWeigh(const Project& project, const Verdict& verdict) {
    const std::optional<LimitCheck> tightest = verdict.tightest();
    if (!tightest || !showsReserves(project))
        return {};
    return listing(withoutControls(tightestText(*tightest, project)) + ". These add most to its variance",
                   contributionsTo(*tightest, project), 20,
                   [](const Contribution& body) { return body.name + " (" + shareText(body.share) + ")"; });
}

std::string distances(const Project& project, const Verdict& verdict) {
    const std::string unit = " " + symbolOf(Dimension::Length, project.units);
    std::vector<DistanceRow> rows = distanceRows(project, verdict);
    std::ranges::stable_sort(rows, std::greater(), &DistanceRow::broken);
    return listing("Distance rules", rows, 30, [&](const DistanceRow& row) {
        return row.rule.between[0] + " to " + row.rule.between[1] + ": " +
               (row.length ? readableNumber(*row.length) + unit + " " : "") + "(" + limitText(row.rule) + unit + "), " +
               verdictText(row);
    });
}

std::string power(const Project& project) {
    std::vector<PlateLoad> loads = powerRows(project);
    std::ranges::stable_sort(loads, {}, &PlateLoad::met);
    return listing("Power by plate, as a budget and no thermal analysis", loads, 30, [&](const PlateLoad& load) {
        return plateNameOf(project, load.face) + ": " + loadText(load) + (load.most ? ", " + verdictText(load) : "");
    });
}

std::string whatHolds(const Outcome& outcome) {
    const Explanation& explanation = outcome.search->explanation;
    std::vector<Contact> contacts = explanation.contacts;
    std::stable_sort(contacts.begin(), contacts.end(),
                     [](const Contact& a, const Contact& b) { return a.force > b.force; });
    const auto describeContact = [&](const Contact& contact) {
        const std::vector<std::string> items = outcome.itemsOf(contact);
        const std::string other = contact.with == Contact::With::Wall ? "the wall" : items[1];
        return items[0] + " against " + other + " (" + formatNumber(std::round(100 * contact.force)) + "%)";
    };
    return listing("Limits that bind", explanation.prices, 30,
                   [&](const Price& price) { return describe(price, outcome.input.project); }) +
           listing("Contacts that hold the layout, with their share of the strongest force", contacts, 10,
                   describeContact);
}

std::string whatToEase(const Outcome& outcome) {
    const Units units = outcome.input.project.units;
    return listing("The closest layout would meet these limits", easingsFor(outcome.verdict), 30,
                   [&](const Easing& easing) {
                       const Dimension dimension = quantityOf(easing.limit.kind).dimension;
                       return "ease " + labelOf(easing.limit, easing.state, outcome.input.project) + " from " +
                              formatQuantity(easing.from, dimension, units, 12) + " to " +
                              formatQuantity(easing.to, dimension, units, 12);
                   });
}

std::string searchLine(const SearchOutcome& search) {
    return "The search ended after " + formatNumber(search.seconds, 3) + " s and " +
           counted(search.summary.steps, "step") + ": " + namesOf(search.summary.ending).words + ".\n";
}

std::string gridLine(const SearchOutcome& search, const Project& project) {
    if (!search.grid)
        return {};
    const std::string grid = "a grid of " + formatQuantity(*search.grid, Dimension::Length, project.units);
    if (!search.onGrid)
        return "The parts are NOT on " + grid + ".\n";
    return "The parts are on " + grid + ". Before rounding, the " + std::string(definitionOf(project.objective).name) +
           " was " + objectiveText(search.summary.best.value, project) + ".\n";
}

} // namespace

std::string asText(const Outcome& outcome) {
    const Project& project = outcome.input.project;
    std::string text = outcome.headline() + "\n";
    if (outcome.search)
        text += searchLine(*outcome.search) + gridLine(*outcome.search, project);
    // A terminal has shown them on standard error already.
    if (!printsToTerminal())
        text += listing("Warnings", outcome.warnings, 20, [](const std::string& warning) { return warning; });
    text += listing("Why no layout can meet the demands", outcome.impossibilities, 20,
                    [](const Impossibility& cause) { return cause.message; });
    text += listing("Violations", outcome.verdict.violations, 20,
                    [&](const Violation& violation) { return describe(violation, project); });
    if (outcome.search)
        text += whatToEase(outcome) + whatHolds(outcome);
    text += whatToWeigh(project, outcome.verdict) + distances(project, outcome.verdict) + power(project);
    return text + readouts(project, outcome.verdict);
}

} // namespace poise::cli
