#pragma once

#include "ui/document/neighbours.h"
#include "ui/look/icons.h"
#include "ui/views/footprint_layer.h"
#include "ui/views/name_labels.h"
#include "ui/views/tag_placer.h"
#include "ui/views/viewport.h"
#include "ui/workspace.h"

namespace poise::ui {

/// Paints the module cut at one height and seen from above.
class SectionPainter {
public:
    /// One among several leaves out what belongs to other faces, and the lens.
    enum class Use { Alone, AmongOthers };

    /// What a view lays over the picture.
    struct Extras {
        std::vector<GapLine> gaps{};
        std::optional<QPointF> knob{}; ///< Of the turn handle.
    };

    SectionPainter(const Workspace& workspace, Use use);

    /// The viewport's frame must start at the painter's origin.
    std::vector<Lead> paint(QPainter& painter, const Viewport& viewport, const Section& section, const Extras& extras,
                            const Colors& colors);
    /// Whether a part that the section misses is drawn clearly enough to be picked.
    bool hints(const Section& section, std::size_t part) const;

private:
    const Project& project() const { return m_document.project(); }
    Footprint pixelsOf(const Part& part) const { return m_viewport.pixelsOf(footprintOf(project(), part)); }
    /// No other picture is nearer to the part.
    bool belongsTo(const Section& section, std::size_t part) const;
    bool isInTheWayOfADrag(const Part& part) const;
    void paintMissedParts(const Colors& colors);
    void paintCutParts(const Indices& parts, const Colors& colors);
    void paintKeepOuts(QPainter& painter, const Colors& colors) const;
    void paintContacts(QPainter& painter) const;
    void paintMoves(QPainter& painter, const Colors& colors) const;
    std::vector<Lead> paintViolations(QPainter& painter, TagPlacer& tags, const Colors& colors) const;
    void paintNames(QPainter& painter, const Indices& parts, TagPlacer& tags, const Colors& colors);
    void paintPadlock(QPainter& painter, const Footprint& room, const QRectF& name, TagPlacer& tags) const;

    const Document& m_document;
    const ViewState& m_view;
    const Insight& m_insight;
    Use m_use;
    Viewport m_viewport;
    Section m_section;
    FootprintLayer m_layer;
    NameLabels m_names{m_document};
    QIcon m_lock = iconNamed("lock", &Colors::ink);
};

} // namespace poise::ui
