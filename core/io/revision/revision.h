#pragma once

#include "core/io/table_import.h"

namespace poise {

/// A list or an assembly, read for a project and in its units.
struct RevisedList {
    std::vector<ListItem> items{};
    std::vector<Deck> decks{}; ///< That its mounts may name. The project gets those that it lacks.
    std::vector<std::string> notes{};
    std::vector<std::string> warnings{};
    std::optional<double> massMax{}; ///< The project's limit from now on.
};

/// Of a table that was read with `TableOptions::revises`, and not refused.
RevisedList revisedListOf(TableImport table);

struct RevisionOptions {
    bool removeMissing = false;
    // The rest goes by `RevisionLine::key`.
    std::set<std::string> removed{};            ///< Of what the list lacks.
    std::set<std::string> leftOut{};            ///< Items that change nothing.
    std::map<std::string, std::string> pairs{}; ///< The name that a renamed item has in the project.
};

/// What becomes of one item, or of a part or fixed mass that the list lacks.
struct RevisionLine {
    enum class Kind { Changed, New, Unweighed, Gone, Same };

    Kind kind = Kind::Same;
    std::string key{};
    std::string name{};
    std::string text{};       ///< What changes, or what it is.
    bool applied = true;      ///< False if it is left out, or if what is gone is kept.
    std::string formerName{}; ///< If it is paired. For one that is new, that of something gone which looks like it.
    bool paired = false;
};

struct Revision {
    Project project{};                 ///< New parts are not placed.
    std::vector<RevisionLine> lines{}; ///< In the order of their kinds.
    std::vector<std::string> notes{};
    std::vector<std::string> warnings{};
    std::string error{}; ///< The project's first flaw, if it has one.

    std::size_t count(RevisionLine::Kind kind) const;
    /// Such as "2 changed, 1 new, 1 gone, 30 unchanged".
    std::string summary() const;
};

/// The project as the list now has it. A match takes what the list states, and keeps everything else.
Revision revise(const Project& project, const RevisedList& list, const RevisionOptions& options = {});

} // namespace poise
