#pragma once

#include "core/io/revision/matching.h"
#include "core/io/table/notes.h"

#include <unordered_map>

namespace poise {

using MassByState = std::map<std::string, double>;

/// A part or a fixed mass, with its masses in the states.
template <class Body>
struct Entity {
    Body body;
    MassByState states{};
};

/// What one item makes of the bodies that it stands for.
struct Successors {
    std::vector<Entity<Part>> parts{}; ///< The first ones take the places of the old ones.
    std::vector<Entity<FixedMass>> masses{};
};

/// Works out what becomes of one item at a time. It changes nothing, and gives no names.
class ItemReviser {
public:
    /// If the container's height is free, no part needs to lie down.
    ItemReviser(const Project& project, bool heightIsFree);

    template <class Body>
    Entity<Body> entityOf(const Body& body) const {
        const auto found = m_states.find(body.name);
        return {body, found == m_states.end() ? MassByState() : found->second};
    }

    /// A part whose mass nobody knows weighs 0.
    Successors successorsOf(const ListItem& item, const Match& match, Notes& notes) const;

private:
    /// A row's quantity need not be the number of its parts: it may have none, or its cells may be one battery.
    ListItem readingFor(ListItem item, const std::vector<std::size_t>& parts, Notes& notes) const;
    std::vector<Entity<Part>> partsFor(const ListItem& item, const std::vector<std::size_t>& old) const;
    /// Several fixed masses as one.
    Entity<FixedMass> lumped(const std::vector<std::size_t>& masses) const;
    /// Lays a part down that could not stand in the container, unless the list says which way is up.
    void orient(Part& part, const ListItem& item, Notes& notes) const;
    std::vector<Entity<Part>> newPartsFor(const ListItem& item, const std::vector<std::size_t>& masses,
                                          Notes& notes) const;
    std::vector<Entity<FixedMass>> massesFor(const ListItem& item, const std::vector<std::size_t>& old) const;

    const Project& m_project;
    bool m_heightIsFree;
    std::optional<Mount> m_mount; ///< Of new parts.
    std::unordered_map<std::string, MassByState> m_states;
};

} // namespace poise
