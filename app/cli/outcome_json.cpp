#include "app/cli/outcome.h"

#include "core/analysis/easing.h"
#include "core/analysis/quantities.h"
#include "core/io/json/json_text.h"
#include "core/io/summary.h"
#include "core/model/face.h"

namespace poise::cli {
namespace {

std::string textList(std::vector<std::string> texts) {
    std::transform(texts.begin(), texts.end(), texts.begin(), jsonText);
    return jsonList(texts);
}

std::string numberOrNull(std::optional<double> value) {
    return value ? jsonNumber(*value) : "null";
}

JsonObject withState(JsonObject object, StateIndex state, const Project& project) {
    if (state)
        object.add("state", jsonText(project.states.at(*state).name));
    return object;
}

/// Names a limit as its violations do.
JsonObject limitObject(LimitId id, StateIndex state, const Project& project) {
    const Violation violation{.rule = Rule::Limit, .limit = id};
    return withState(
        JsonObject().add("kind", jsonText(keyOf(violation))).add("items", textList(itemsOf(violation, project))), state,
        project);
}

JsonObject checkObject(const LimitCheck& check, const Project& project) {
    return limitObject(check.id, check.state, project)
        .add("bound", jsonNumber(check.bound))
        .add("value", jsonNumber(check.value))
        .add("margin", jsonNumber(check.margin))
        .add("met", jsonBoolean(check.met))
        .add("marginNeeded", jsonNumber(check.spare))
        .add("reserve", numberOrNull(check.reserve()));
}

JsonObject distanceObject(const DistanceRule& rule) {
    return JsonObject()
        .add("kind", jsonText(keyOf(Violation{Rule::Distance})))
        .add("items", textList({rule.between[0], rule.between[1]}));
}

JsonObject withQuantities(JsonObject object, const MassProperties& properties) {
    for (const QuantityDefinition& quantity : quantityDefinitions()) {
        std::vector<std::string> values;
        for (std::size_t axis = 0; axis < quantity.axisCount; ++axis)
            values.push_back(jsonNumber(quantity.value(properties, axis) + 0.0));
        object.add(quantity.key, values.size() == 1 ? values[0] : jsonList(values));
    }
    return object;
}

JsonObject withReadouts(JsonObject object, const Readouts& readouts) {
    return withQuantities(std::move(object), readouts.whole).add("sigma", withQuantities({}, readouts.sigma).line());
}

void addReadouts(const Project& project, const Verdict& verdict, JsonObject& root) {
    root.add("radius", jsonNumber(verdict.radius));
    for (const auto& [key, size] : containerSides(project))
        root.add(key, jsonNumber(size));
    root = withReadouts(root, verdict.in(std::nullopt));
    std::vector<std::string> states;
    for (std::size_t state = 0; state < project.states.size(); ++state) {
        const Readouts& readouts = verdict.states[state];
        std::vector<std::string> limits(readouts.limits.size());
        std::ranges::transform(readouts.limits, limits.begin(),
                               [&](const LimitCheck& check) { return checkObject(check, project).line(); });
        states.push_back(withReadouts(JsonObject().add("name", jsonText(project.states[state].name)), readouts)
                             .add("met", jsonBoolean(std::ranges::all_of(readouts.limits, &LimitCheck::met)))
                             .add("limits", jsonList(limits))
                             .line());
    }
    root.add("states", jsonTallList(states));
}

void addReserve(const Project& project, const Verdict& verdict, JsonObject& root) {
    const auto shareObject = [](const Contribution& body) {
        return JsonObject().add("name", jsonText(body.name)).add("share", jsonNumber(body.share));
    };
    const std::optional<LimitCheck> tightest = verdict.tightest();
    root.add("reserve", numberOrNull(verdict.leastReserve()));
    root.add("tightest", tightest ? limitObject(tightest->id, tightest->state, project).line() : "null");
    root.add("contributions", tightest ? jsonObjectList(contributionsTo(*tightest, project), shareObject) : "[]");
}

void addFindings(const Outcome& outcome, JsonObject& root) {
    const Project& project = outcome.input.project;
    const auto violationObject = [&](const Violation& violation) {
        return withState(JsonObject()
                             .add("kind", jsonText(keyOf(violation)))
                             .add("items", textList(itemsOf(violation, project)))
                             .add("amount", jsonNumber(violation.amount)),
                         violation.state, project);
    };
    const auto limitLine = [&](const LimitCheck& check) { return checkObject(check, project); };
    const auto distanceLine = [](const DistanceRow& row) {
        return distanceObject(row.rule)
            .add("min", numberOrNull(row.rule.min))
            .add("max", numberOrNull(row.rule.max))
            .add("value", numberOrNull(row.length))
            .add("met", row.length ? jsonBoolean(!row.broken) : "null");
    };
    const auto loadLine = [&](const PlateLoad& load) {
        return JsonObject()
            .add("kind", jsonText(keyOf(load.face.kind)))
            .add("name", jsonText(plateNameOf(project, load.face)))
            .add("value", jsonNumber(load.watts))
            .add("max", numberOrNull(load.most))
            .add("met", jsonBoolean(load.met()));
    };
    const auto causeObject = [&](const Impossibility& cause) {
        std::vector<std::string> items;
        if (cause.limit)
            items = itemsOf({.rule = Rule::Limit, .limit = *cause.limit}, project);
        for (const std::size_t index : cause.parts)
            items.push_back(project.part(index).name);
        return withState(JsonObject().add("kind", jsonText(cause.kind)).add("items", textList(items)), cause.state,
                         project)
            .add("needed", numberOrNull(cause.needed))
            .add("message", jsonText(cause.message));
    };
    root.add("violations", jsonObjectList(outcome.verdict.violations, violationObject));
    root.add("violationsCutShort", jsonBoolean(outcome.verdict.overlapsCutShort));
    root.add("limits", jsonObjectList(outcome.verdict.limits, limitLine));
    root.add("distances", jsonObjectList(distanceRows(project, outcome.verdict), distanceLine));
    root.add("power", jsonObjectList(powerRows(project), loadLine));
    root.add("impossibilities", jsonObjectList(outcome.impossibilities, causeObject));
}

void addSearch(const Outcome& outcome, JsonObject& root) {
    constexpr std::array contactKinds{"cylinder", "keepOut", "wall", "panel"};
    const Project& project = outcome.input.project;
    const SearchOutcome& search = *outcome.search;
    const auto contactObject = [&](const Contact& contact) {
        return JsonObject()
            .add("kind", jsonText(contactKinds.at(static_cast<std::size_t>(contact.with))))
            .add("items", textList(outcome.itemsOf(contact)))
            .add("force", jsonNumber(contact.force));
    };
    const auto priceObject = [&](const Price& price) {
        JsonObject object = limitObject(price.limit, price.state, project);
        if (price.distance)
            object = distanceObject(project.distances.at(*price.distance))
                         .add("side", jsonText(price.least ? "min" : "max"));
        return object.add("perUnit", jsonNumber(price.perUnit))
            .add("elasticity", jsonNumber(price.elasticity))
            .add("message", jsonText(describe(price, project)));
    };
    const auto easingObject = [&](const Easing& easing) {
        return limitObject(easing.limit, easing.state, project)
            .add("from", jsonNumber(easing.from))
            .add("to", jsonNumber(easing.to));
    };
    if (search.grid)
        root.add("grid", jsonNumber(*search.grid)).add("onGrid", jsonBoolean(search.onGrid));
    root.add("lowerBound", jsonNumber(search.summary.lowerBound))
        .add("optimal", jsonBoolean(outcome.optimal()))
        .add("gapPercent", numberOrNull(outcome.gapPercent()))
        .add("seconds", jsonNumber(std::round(search.seconds * 1000) / 1000))
        .add("steps", std::to_string(search.summary.steps))
        .add("ending", jsonText(namesOf(search.summary.ending).key))
        .add("method", jsonText(keyOf(search.options.method)))
        .add("seed", std::to_string(search.options.seed))
        .add("explained", jsonBoolean(search.explanation.tight))
        .add("contacts", jsonObjectList(search.explanation.contacts, contactObject))
        .add("prices", jsonObjectList(search.explanation.prices, priceObject))
        .add("easings", jsonObjectList(easingsFor(outcome.verdict), easingObject));
}

} // namespace

std::string asJson(const Outcome& outcome) {
    const Project& project = outcome.input.project;
    JsonObject root;
    root.add("feasible", jsonBoolean(outcome.verdict.feasible())).add("message", jsonText(outcome.headline()));
    root.add("units", jsonUnits(project.units));
    root.add("objective", jsonText(keyOf(project.objective)));
    root.add("value", jsonNumber(objectiveValue(project, outcome.verdict)));
    addReadouts(project, outcome.verdict, root);
    addReserve(project, outcome.verdict, root);
    addFindings(outcome, root);
    if (outcome.search)
        addSearch(outcome, root);
    return root.add("notes", textList(outcome.input.notes)).add("warnings", textList(outcome.warnings)).document();
}

} // namespace poise::cli
