#include "app/cli/outcome.h"

#include "core/analysis/container_size.h"
#include "core/analysis/objective_definitions.h"
#include "core/io/summary.h"

namespace poise::cli {

std::string objectiveText(double value, const Project& project) {
    if (project.objective == Objective::Margin)
        return formatNumber(value) + " σ";
    return formatQuantity(value, objectiveDimension(project), project.units, 9);
}

bool Outcome::optimal() const {
    // Rounding may give up some of what the search has reached.
    return search && verdict.feasible() && search->summary.ending == Ending::Optimal &&
           (!search->onGrid || objectiveValue(input.project, verdict) == search->summary.best.value);
}

std::optional<double> Outcome::gapPercent() const {
    if (!search || !verdict.feasible() || input.project.objective != Objective::Radius)
        return std::nullopt;
    const double bound = search->summary.lowerBound;
    return optimal() || bound <= 0 ? 0 : std::max(0.0, 100 * (verdict.radius / bound - 1));
}

std::string Outcome::headline() const {
    if (!verdict.feasible()) {
        if (!search)
            return "Not a valid layout: " + verdictText(verdict) + ".";
        return std::string(impossibilities.empty() ? "Result: no layout found" : "Result: impossible as asked") +
               ". The closest layout has " + verdictText(verdict) + ".";
    }
    const Project& project = input.project;
    if (project.objective == Objective::Margin && !verdict.tightest())
        return "Valid layout: no limit has a reserve to widen.";
    std::string line = "Valid layout: " + std::string(definitionOf(project.objective).name) + " " +
                       objectiveText(objectiveValue(project, verdict), project);
    if (project.objective == Objective::Radius && project.container.sides)
        line += " (" + describeSize(project, verdict.radius) + ")";
    if (project.objective == Objective::Radius && project.container.corners)
        line += " (" + flatsText(project) + ")";
    if (optimal())
        return line + ", optimal.";
    // Rounded up, so that it stays true.
    if (const std::optional<double> gap = gapPercent())
        line += ", at most " + formatNumber(std::ceil(*gap * 100) / 100) + "% above the optimum (lower bound " +
                formatQuantity(search->summary.lowerBound, Dimension::Length, project.units) + ")";
    return line + ".";
}

std::vector<std::string> Outcome::itemsOf(const Contact& contact) const {
    const Project& project = input.project;
    std::vector<std::string> items{project.part(contact.part()).name};
    if (contact.with == Contact::With::Part)
        items.push_back(project.part(contact.other).name);
    if (contact.with == Contact::With::KeepOut)
        items.push_back(project.keepOuts.at(contact.other).name);
    if (contact.with == Contact::With::Panel)
        items.push_back(project.panels.at(contact.other).name);
    return items;
}

EndingNames namesOf(Ending ending) {
    switch (ending) {
    case Ending::BudgetSpent:
        break;
    case Ending::Stopped:
        return {"stopped", "it was stopped"};
    case Ending::TargetReached:
        return {"targetReached", "--stop-at is reached"};
    case Ending::Optimal:
        return {"optimal", "nothing better exists"};
    case Ending::Impossible:
        return {"impossible", "no layout can meet the demands"};
    case Ending::Stalled:
        return {"stalled", "it had stopped gaining"};
    }
    return {"budgetSpent", "the budget is spent"};
}

} // namespace poise::cli
