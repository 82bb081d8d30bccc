#pragma once

#include "ui/document/document.h"

/// The commands that menus, tables and views share. Each is one undo step.
namespace poise::ui::edits {

/// What File > New starts from.
Project blankProject();

/// Makes an edit that appends parts to their lists, and selects those.
void addParts(Document& document, const QString& name, const Document::Edit& append);
/// Adds a part of typical size, there or in a free spot, and selects it.
void addPart(Document& document, Shape shape, const std::optional<Vec3>& position = {});
/// A cylinder with round ends.
void addTank(Document& document);
void addSphere(Document& document);
void duplicateSelection(Document& document);
void removeParts(Document& document, const Indices& rows);
bool selectionIsLocked(const Document& document);
void toggleLock(Document& document);
void mountSelection(Document& document, const std::optional<Mount>& mount);
/// Parts stay on their walls and panels. Those on a deck go to the next face instead of moving in z.
void nudgeSelection(Document& document, const Vec3& shift, Document::Step step);
bool selectionCanTurn(const Document& document);
/// Turns each part about its own axis, counter-clockwise. During a drag it is part of the drag.
void turnSelection(Document& document, double degrees);
/// An empty name takes them out of their groups.
void groupParts(Document& document, const Indices& rows, const std::string& group);
void groupFixedMasses(Document& document, const Indices& rows, const std::string& group);
/// Gives the container the least size that holds every part.
void fitContainer(Document& document);

void addDeck(Document& document);
void addPanel(Document& document);
void addKeepOut(Document& document);
void addFixedMass(Document& document);
/// Parts that were tied to a removed deck or panel may use any other, and float if none is left.
void removeDecks(Document& document, const Indices& rows);
void removePanels(Document& document, const Indices& rows);
void removeKeepOuts(Document& document, const Indices& rows);
void removeFixedMasses(Document& document, const Indices& rows);
void removeStates(Document& document, const Indices& rows);
void removeDistances(Document& document, const Indices& rows);

void selectAll(Document& document);

} // namespace poise::ui::edits
