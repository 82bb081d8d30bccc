#include "tests/io/support.h"

#include "core/analysis/limit_definitions.h"
#include "core/analysis/validation.h"
#include "core/model/face.h"

#include <algorithm>
#include <set>

namespace poise::test {
namespace {

class ProjectDice {
public:
    explicit ProjectDice(std::mt19937_64& random) : m_random(random) {}

    std::size_t below(std::size_t count) { return m_random() % count; }
    bool coin() { return below(2) == 0; }

    double size() {
        if (coin())
            return static_cast<double>(1 + below(20000)) / 1000; // Such as 1.125, which looks like a thousand.
        return std::pow(10.0, std::uniform_real_distribution(-12.0, 12.0)(m_random));
    }

    double coordinate() { return below(8) == 0 ? 0 : size() * (coin() ? 1 : -1); }
    Vec3 vector() { return {coordinate(), coordinate(), coordinate()}; }

    std::string name(std::set<std::string>& taken) {
        static const std::vector<std::string> pieces{
            "Tank", "Total", "name", "mm", " ", ",", ";",   "\t",   "\n", "\r", "\"",  "'",      "=",    "+", "-",
            "@",    "#",     "//",   "\\", "|", "é", "Бак", "🛰", "1",  ".",  "<b>", "\u00A0", "sep=", "{"};
        std::string text;
        do
            text += pieces[below(pieces.size())];
        while (coin() || !taken.insert(text).second);
        return text;
    }

    std::string group() {
        std::set<std::string> none;
        return coin() ? name(none) : "";
    }

    std::optional<Sides> sides() { return coin() ? std::optional(Sides{size(), size()}) : std::nullopt; }

    /// Makes a part or a keep-out a box, or turns it, or neither.
    template <class Item>
    void reshape(Item& item) {
        item.sides = sides();
        item.radius = item.sides ? Item().radius : item.radius;
        item.angle = coin() ? coordinate() : 90 * static_cast<double>(below(4));
    }

    Part part(std::set<std::string>& names, const std::vector<Deck>& decks) {
        Part part{name(names), size(), size(), {size(), coin() ? Weight::Kind::Mass : Weight::Kind::Density}};
        if (coin())
            part.position = vector();
        part.locked = part.position && coin();
        if (decks.empty() || coin())
            return part;
        part.mount.emplace();
        if (coin())
            part.mount->deck = decks[below(decks.size())].name;
        if (coin())
            part.mount->side = coin() ? Side::Top : Side::Bottom;
        return part;
    }

    std::optional<double> sizeOrNone() { return coin() ? std::optional(std::abs(coordinate())) : std::nullopt; }

    StateLimits stateLimits() {
        StateLimits limits;
        if (coin())
            limits.centerTarget = vector();
        for (const LimitDefinition& limit : limitDefinitions()) {
            for (std::size_t axis = 0; axis < quantityOf(limit.kind).axisCount && coin(); ++axis)
                limits.bounds[limit.kind].at(axis) = sizeOrNone();
        }
        return limits;
    }

private:
    std::mt19937_64& m_random;
};

void addOwnProperties(Project& project, ProjectDice& dice) {
    for (Part& part : project.parts()) {
        part.centerOffset = dice.coin() ? dice.vector() : Vec3::Zero();
        part.products = dice.coin() ? dice.vector() : Vec3::Zero();
        if (dice.coin())
            part.inertia = dice.vector().cwiseAbs();
        part.massSigma = dice.sizeOrNone();
        part.centerSigma = dice.sizeOrNone();
    }
    for (FixedMass& fixed : project.fixedMasses) {
        fixed.massSigma = dice.sizeOrNone();
        fixed.centerSigma = dice.sizeOrNone();
    }
}

void addStatesAndDistances(Project& project, ProjectDice& dice, std::set<std::string>& names) {
    for (std::size_t count = dice.below(3); count > 0; --count) {
        State state{dice.name(names), {}, dice.stateLimits()};
        // The first part keeps its mass, so that something weighs.
        for (std::size_t index = 1; index < project.partCount() && dice.coin(); ++index)
            state.masses[project.part(index).name] = std::abs(dice.coordinate());
        if (!project.fixedMasses.empty() && dice.coin())
            state.masses[project.fixedMasses[0].name] = dice.size();
        project.states.push_back(state);
    }
    for (std::size_t index = 1; index < project.partCount() && dice.coin(); ++index) {
        DistanceRule rule{{project.part(index).name, project.part(dice.below(index)).name}, dice.sizeOrNone()};
        if (!rule.min || dice.coin())
            rule.max = rule.min.value_or(0) + dice.size();
        project.distances.push_back(rule);
    }
}

void addPlates(Project& project, ProjectDice& dice) {
    static const std::vector<std::string> words{
        "any", "walls",   "Floor",  "floor", "top",    "Shear", "Shear front",    "+X", "-X", "2",
        "TBD", "wall #1", "wall 2", "North", "A or B", "none",  "panel \"Shear\""};
    std::set<std::string> names;
    for (Deck& deck : project.decks) {
        names.insert(deck.name);
        deck.powerMax = dice.sizeOrNone();
    }
    const auto name = [&] {
        const std::string& word = words[dice.below(words.size())];
        return dice.below(3) > 0 && names.insert(word).second ? word : dice.name(names);
    };
    if (!project.container.sides && dice.coin())
        project.container.corners = minCorners + dice.below(maxCorners - minCorners + 1);
    for (std::size_t wall = 0; wall < project.container.wallCount(); ++wall)
        project.container.walls.push_back({wall == 0 || dice.coin() ? name() : "", dice.sizeOrNone()});
    for (std::size_t count = 1 + dice.below(3); count > 0; --count)
        project.panels.push_back({name(), 3e12 + dice.size(), 3e12, std::abs(dice.coordinate()), dice.vector(),
                                  dice.coordinate(), dice.sizeOrNone()});
}

Part asEquipment(Part part, const Project& project, ProjectDice& dice) {
    part.up = allUps.at(dice.below(allUps.size()));
    part.ends = !part.sides && part.height >= 2 * part.radius ? allEnds.at(dice.below(2)) : Ends::Flat;
    part.power = dice.sizeOrNone().value_or(0);
    for (double& depth : part.access)
        depth = dice.below(4) == 0 ? dice.size() : 0;
    if (dice.below(4) == 0)
        return part;
    std::vector<Face> faces;
    forEachFace(project, [&](const Face& face) { faces.push_back(face); });
    std::shuffle(faces.begin(), faces.end(), std::mt19937_64(dice.below(1000)));
    part.mount = Mount{.allFaces = dice.below(3) == 0};
    for (std::size_t index = 0; index < faces.size() && !part.mount->allFaces && (index == 0 || dice.coin()); ++index) {
        FaceName name = nameOf(project, faces[index]);
        name.side = index == 0 && dice.coin() ? std::nullopt : name.side;
        part.mount->faces.push_back(name);
    }
    if (part.position)
        part.face = nameOf(project, faces[0]);
    return part;
}

} // namespace

Project randomVersion3Project(std::mt19937_64& random) {
    Project project = randomProject(random);
    ProjectDice dice(random);
    addPlates(project, dice);
    for (KeepOut& keepOut : project.keepOuts) {
        keepOut.up = allUps.at(dice.below(allUps.size()));
        keepOut.ends = !keepOut.sides && keepOut.height >= 2 * keepOut.radius ? Ends::Round : Ends::Flat;
    }
    for (Part& part : project.parts()) {
        const Part plain = std::exchange(part, asEquipment(part, project, dice));
        // On its side it may be too tall.
        if (firstFlaw(project))
            part = plain;
    }
    return project;
}

Project randomProject(std::mt19937_64& random) {
    ProjectDice dice(random);
    std::set<std::string> names;
    Project project{dice.name(names),
                    {lengthUnits[dice.below(4)], massUnits[dice.below(3)]},
                    static_cast<Objective>(dice.below(3)),
                    {1e12 + dice.size(), dice.size()},
                    {dice.size(), dice.size()}};
    for (std::size_t count = dice.below(3); count > 0; --count) {
        project.decks.push_back({dice.name(names), dice.coordinate() / 2, dice.size()});
        project.keepOuts.push_back({dice.name(names), dice.size(), dice.size(), dice.vector()});
        project.fixedMasses.push_back(
            {dice.name(names), dice.size(), dice.vector(), dice.vector().cwiseAbs(), dice.vector()});
    }
    project.limits.centerTarget = dice.vector();
    for (const LimitDefinition& limit : limitDefinitions()) {
        for (std::size_t axis = 0; axis < quantityOf(limit.kind).axisCount; ++axis)
            project.limits.set({limit.kind, axis},
                               dice.coin() ? std::optional(std::abs(dice.coordinate())) : std::nullopt);
    }
    std::vector<Part> parts;
    for (std::size_t count = dice.below(7); count > 0; --count)
        parts.push_back(dice.part(names, project.decks));
    // The others stay within version 1.
    const bool version2 = dice.below(3) > 0;
    if (version2) {
        for (Part& part : parts) {
            dice.reshape(part);
            part.turns = allTurns.at(dice.below(allTurns.size()));
            part.group = dice.group();
        }
        for (KeepOut& keepOut : project.keepOuts)
            dice.reshape(keepOut);
        for (FixedMass& fixed : project.fixedMasses)
            fixed.group = dice.group();
        project.container.sides = dice.sides();
        if (project.container.sides)
            project.container.radius.reset();
    }
    // Mass is what a list holds, so it must be in range too.
    std::erase_if(parts, [](const Part& part) { return part.mass() > 1e30 || part.mass() < 1e-30; });
    project.setParts(std::move(parts));
    if (version2 && dice.coin()) {
        project.objective = objectives.at(dice.below(objectives.size()));
        project.uncertainty = {dice.size(), dice.size(), dice.size()};
        addOwnProperties(project, dice);
        addStatesAndDistances(project, dice, names);
    }
    return project;
}

} // namespace poise::test
