#include "core/io/revision/revision.h"

#include "core/analysis/validation.h"
#include "core/io/revision/differences.h"
#include "core/io/revision/item_reviser.h"
#include "core/io/text/names.h"
#include "core/io/text/words.h"
#include "core/model/height.h"
#include "core/model/pose.h"

#include <algorithm>
#include <unordered_map>

namespace poise {
namespace {

using LineKind = RevisionLine::Kind;

std::string copiesText(std::size_t count, const Part& part, Units units) {
    return (count > 1 ? std::to_string(count) + " of " : "") + sizeAndMassText(part, units);
}

/// Collects what the items become, and makes the project of it.
class Reviser {
public:
    Reviser(const Project& project, const RevisionOptions& options)
        : m_project(project), m_options(options), m_items(project, heightIsFree()) {
        for (const Part& part : project.parts()) {
            m_parts.emplace_back(m_items.entityOf(part));
            m_names.insert(part.name);
        }
        for (const FixedMass& fixed : project.fixedMasses) {
            m_masses.emplace_back(m_items.entityOf(fixed));
            m_names.insert(fixed.name);
        }
    }

    void takeMissing(const Bodies& missing) {
        std::vector<std::string> kept;
        const auto settle = [&](auto& slot, const Part& part) {
            const bool removes = m_options.removeMissing || m_options.removed.contains(part.name);
            m_lines.push_back({LineKind::Gone, part.name, part.name, copiesText(1, part, m_project.units), removes});
            const std::optional<CopyName> copy = splitCopyName(part.name);
            m_lookalikes.try_emplace(m_lines.back().text, part.name, copy ? copy->stem : part.name);
            if (removes)
                slot.reset();
            else
                kept.push_back(inQuotes(part.name));
        };
        for (const std::size_t index : missing.parts)
            settle(m_parts[index], m_project.part(index));
        for (const std::size_t index : missing.masses)
            settle(m_masses[index], asSizelessPart(m_project.fixedMasses[index]));
        if (!kept.empty())
            m_notes.warn("Kept what the list lacks: " + firstOf(kept, mostNamed) + ".");
    }

    void take(const ListItem& item, const Match& match) {
        if (item.leftOut || (match.empty() && (item.count == 0 || (!item.sized && item.part.mass() == 0))))
            return;
        // The project has a flaw by now, and quantities could go on to fill the memory.
        if (m_parts.size() > 2 * maxParts)
            return;
        RevisionLine line{.key = keyOf(item), .name = item.name, .applied = !m_options.leftOut.contains(keyOf(item))};
        Notes unheard;
        Successors next = m_items.successorsOf(item, match, line.applied ? m_notes : unheard);
        describe(item, match, next, line);
        if (!next.parts.empty() && next.parts.front().body.mass() == 0) {
            if (std::exchange(line.applied, false))
                m_unweighed.push_back(inQuotes(item.name));
            line.kind = LineKind::Unweighed;
        }
        if (line.applied) {
            giveNames(item, match, next);
            replace(m_parts, match.parts, std::move(next.parts));
            replace(m_masses, match.masses, std::move(next.masses));
        }
        m_lines.push_back(std::move(line));
    }

    Revision finish() {
        Revision revision{m_project};
        Project& project = revision.project;
        project.setParts({});
        project.fixedMasses.clear();
        for (State& state : project.states)
            state.masses.clear();
        followInRules(project);
        for (std::optional<Entity<Part>>& part : m_parts) {
            if (part)
                project.add(enterStates(std::move(*part), project));
        }
        for (std::optional<Entity<FixedMass>>& mass : m_masses) {
            if (mass)
                project.fixedMasses.push_back(enterStates(std::move(*mass), project));
        }
        fitHeight(project);
        if (!m_unweighed.empty())
            m_notes.warn("Left out what has no mass, here or in the project: " + firstOf(m_unweighed, mostNamed) + ".");
        if (!m_newMasses.empty())
            m_notes.warn("New rows without a size became fixed masses, and take no room: " +
                         firstOf(m_newMasses, mostNamed) + ".");
        std::ranges::stable_sort(m_lines, {}, &RevisionLine::kind);
        revision.lines = std::move(m_lines);
        revision.notes = m_notes.sentences();
        revision.warnings = m_notes.warnings();
        if (const std::optional<Flaw> flaw = firstFlaw(project))
            revision.error = flaw->owner.empty() ? flaw->cause : inQuotes(flaw->owner) + ": " + flaw->cause;
        return revision;
    }

private:
    static constexpr std::size_t mostNamed = 50;

    /// A list without sizes came with a height that nobody chose.
    bool heightIsFree() const {
        return m_project.parts().empty() && m_project.decks.empty() && m_project.panels.empty();
    }

    void fitHeight(Project& project) {
        double height = project.container.height;
        for (const Part& part : heightIsFree() ? project.parts() : PartRange<Part>())
            height = std::max(height, 2 * riseOf(part));
        setHeight(project, height);
        if (project.container.height != m_project.container.height)
            m_notes.add("Made the container " +
                        formatQuantity(project.container.height, Dimension::Length, project.units) +
                        " high, as the tallest part is.");
    }

    void describe(const ListItem& item, const Match& match, const Successors& next, RevisionLine& line) const {
        std::vector<Entity<Part>> was;
        std::vector<Entity<Part>> now = next.parts;
        for (const std::size_t index : match.parts)
            was.push_back(*m_parts[index]);
        for (const std::size_t index : match.masses)
            was.push_back({asSizelessPart(m_masses[index]->body), m_masses[index]->states});
        for (const Entity<FixedMass>& mass : next.masses)
            now.push_back({asSizelessPart(mass.body), mass.states});
        if (was.empty()) {
            line.kind = LineKind::New;
            line.text = copiesText(now.size(), now.front().body, m_project.units);
            if (const auto like = m_lookalikes.find(copiesText(1, now.front().body, m_project.units));
                like != m_lookalikes.end())
                line.formerName = now.size() > 1 ? like->second.second : like->second.first;
            return;
        }
        line.text = match.parts.empty() && !next.parts.empty()
                        ? "the fixed mass of " + formatQuantity(massOfAll(was), Dimension::Mass, m_project.units) +
                              " becomes " + copiesText(now.size(), now.front().body, m_project.units)
                        : changesText(was, now);
        line.paired = match.paired;
        if (match.paired)
            line.formerName = m_options.pairs.at(keyOf(item));
        if (match.paired && line.text.empty())
            line.text = "only the name";
        line.kind = line.text.empty() ? LineKind::Same : LineKind::Changed;
    }

    static double massOfAll(const std::vector<Entity<Part>>& parts) {
        double mass = 0;
        for (const Entity<Part>& part : parts)
            mass += part.body.mass();
        return mass;
    }

    /// The quantity, and the changes of the first copy that has any.
    std::string changesText(const std::vector<Entity<Part>>& was, const std::vector<Entity<Part>>& now) const {
        std::vector<std::string> changes;
        if (was.size() != now.size())
            changes.push_back("quantity " + std::to_string(was.size()) + " → " + std::to_string(now.size()));
        for (std::size_t copy = 0; copy < std::min(was.size(), now.size()); ++copy) {
            Difference difference = differenceOf(m_project, was[copy].body, m_project, now[copy].body);
            if (was[copy].states != now[copy].states)
                difference.details.emplace_back("other masses in the states");
            if (std::string text = difference.text(m_project.units); !text.empty()) {
                changes.push_back(std::move(text));
                break;
            }
        }
        return joined(changes, "; ");
    }

    void release(const std::string& name) { m_names.erase(m_names.find(name)); }

    std::string claimName(const std::string& wanted) {
        std::string name = wanted;
        for (std::size_t number = 2; m_names.contains(name); ++number)
            name = wanted + " (" + std::to_string(number) + ")";
        return *m_names.insert(name);
    }

    /// Old parts keep their names, unless the user paired them or one has become several, or several one.
    void giveNames(const ListItem& item, const Match& match, Successors& next) {
        const std::size_t count = next.parts.size();
        const bool renames = match.paired || (match.parts.size() == 1) != (count == 1);
        const std::size_t keeping = renames ? 0 : std::min(count, match.parts.size());
        for (const std::size_t index : std::span(match.parts).subspan(keeping))
            release(m_project.part(index).name);
        for (const std::size_t index : match.masses)
            release(m_project.fixedMasses[index].name);
        std::size_t number = 0;
        for (std::size_t copy = keeping; copy < count; ++copy) {
            std::string name = count == 1                                    ? item.name
                               : item.bodies.size() == count && keeping == 0 ? item.bodies[copy]
                                                                             : "";
            for (number = std::max(number, copy); name.empty() || (keeping > 0 && m_names.contains(name));)
                name = item.name + " " + std::to_string(++number);
            next.parts[copy].body.name = claimName(name);
        }
        for (Entity<FixedMass>& mass : next.masses)
            mass.body.name = claimName(match.empty() || match.paired ? item.name : mass.body.name);
        if (match.empty() && !next.masses.empty())
            m_newMasses.push_back(inQuotes(item.name));
    }

    template <class Body>
    static void replace(std::vector<std::optional<Entity<Body>>>& places, const std::vector<std::size_t>& old,
                        std::vector<Entity<Body>> successors) {
        for (const std::size_t index : old)
            places[index].reset();
        for (std::size_t copy = 0; copy < successors.size(); ++copy)
            (copy < old.size() ? places[old[copy]] : places.emplace_back()) = std::move(successors[copy]);
    }

    template <class Body>
    static Body enterStates(Entity<Body> entity, Project& project) {
        for (const auto& [name, mass] : entity.states) {
            const auto found = std::ranges::find(project.states, name, &State::name);
            (found == project.states.end() ? project.states.emplace_back(State{name}) : *found)
                .masses[entity.body.name] = mass;
        }
        return std::move(entity.body);
    }

    void followInRules(Project& project) {
        std::unordered_map<std::string, std::string> laterNames;
        for (std::size_t index = 0; index < m_project.partCount(); ++index) {
            if (m_parts[index])
                laterNames[m_project.part(index).name] = m_parts[index]->body.name;
        }
        project.distances.clear();
        for (DistanceRule rule : m_project.distances) {
            const std::string title = inQuotes(rule.between[0]) + " and " + inQuotes(rule.between[1]);
            for (std::string& name : rule.between)
                name = laterNames[name];
            if (rule.between[0].empty() || rule.between[1].empty())
                m_notes.warn("distance rules",
                             "Dropped the distance rule between " + title + ", as one of them is gone.");
            else
                project.distances.push_back(std::move(rule));
        }
    }

    const Project& m_project;
    const RevisionOptions& m_options;
    ItemReviser m_items;
    // The project's come first, in its order. What is removed leaves its place empty.
    std::vector<std::optional<Entity<Part>>> m_parts;
    std::vector<std::optional<Entity<FixedMass>>> m_masses;
    std::unordered_multiset<std::string> m_names;
    /// The names of what is gone, with and without a number, by its description.
    std::unordered_map<std::string, std::pair<std::string, std::string>> m_lookalikes;
    std::vector<RevisionLine> m_lines;
    std::vector<std::string> m_unweighed;
    std::vector<std::string> m_newMasses;
    Notes m_notes;
};

} // namespace

RevisedList revisedListOf(TableImport table) {
    return {std::move(table.items), table.project.value().decks, std::move(table.notes), std::move(table.warnings),
            table.project->limits.bound({LimitKind::MassMax})};
}

std::size_t Revision::count(RevisionLine::Kind kind) const {
    return static_cast<std::size_t>(std::ranges::count(lines, kind, &RevisionLine::kind));
}

std::string Revision::summary() const {
    std::vector<std::string> counts;
    for (const auto& [kind, word] : {std::pair{LineKind::Changed, " changed"},
                                     {LineKind::New, " new"},
                                     {LineKind::Unweighed, " without a mass"},
                                     {LineKind::Gone, " gone"},
                                     {LineKind::Same, " unchanged"}}) {
        if (count(kind) > 0)
            counts.push_back(std::to_string(count(kind)) + word);
    }
    return counts.empty() ? "nothing listed" : joined(counts, ", ");
}

Revision revise(const Project& project, const RevisedList& list, const RevisionOptions& options) {
    Project base = project;
    if (list.massMax)
        base.limits.set({LimitKind::MassMax}, list.massMax);
    for (const Deck& deck : list.decks) {
        if (std::ranges::count(base.decks, deck.name, &Deck::name) == 0)
            base.decks.push_back(deck);
    }
    const Matching matching = matchItems(base, list.items, options.pairs);
    Reviser reviser(base, options);
    reviser.takeMissing(matching.missing);
    for (std::size_t item = 0; item < list.items.size(); ++item)
        reviser.take(list.items[item], matching.items[item]);
    Revision revision = reviser.finish();
    revision.notes.insert(revision.notes.begin(), list.notes.begin(), list.notes.end());
    revision.warnings.insert(revision.warnings.begin(), list.warnings.begin(), list.warnings.end());
    return revision;
}

} // namespace poise
