#pragma once

#include "ui/document/neighbours.h"
#include "ui/look/icons.h"
#include "ui/views/footprint_layer.h"
#include "ui/views/name_labels.h"
#include "ui/views/picture.h"
#include "ui/views/tag_placer.h"
#include "ui/workspace.h"

namespace poise::ui {

/// Paints the cross-section, or the picture of one face.
class SectionPainter {
public:
    /// What a view lays over the picture.
    struct Extras {
        std::vector<GapLine> gaps{};
        std::optional<QPointF> knob{}; ///< Of the turn handle.
    };

    explicit SectionPainter(const Workspace& workspace);

    /// The viewport's frame must start at the painter's origin.
    std::vector<Lead> paint(QPainter& painter, const Picture& picture, const Extras& extras, const Colors& colors);

private:
    struct Held {
        std::size_t part;
        Figure figure;
    };

    const Project& project() const { return m_document.project(); }
    /// The parts in full colour, in the order in which they are painted.
    std::vector<Held> heldIn(const Picture& picture) const;
    bool isInTheWayOfADrag(const Picture& picture, const Convex& solid) const;
    void paintPlate(const Picture& picture, const Colors& colors);
    void paintMissedParts(const Picture& picture, const Colors& colors);
    void paintStructure(const Picture& picture, const Colors& colors);
    void paintZones(const Picture& picture, const Colors& colors);
    void paintFixtures(QPainter& painter, const Picture& picture, const Colors& colors) const;
    void paintContacts(QPainter& painter, const Picture& picture) const;
    void paintMoves(QPainter& painter, const Picture& picture, const Colors& colors) const;
    void paintViolationsOnPlate(QPainter& painter, const Picture& picture, TagPlacer& tags, const Colors& colors) const;
    std::vector<Lead> paintViolationsInSection(QPainter& painter, const Picture& picture, TagPlacer& tags,
                                               const Colors& colors) const;
    void paintNames(QPainter& painter, const Picture& picture, const std::vector<Held>& parts, TagPlacer& tags,
                    const Colors& colors);
    void paintPadlock(QPainter& painter, const Footprint& room, const QRectF& name, TagPlacer& tags) const;

    const Document& m_document;
    const ViewState& m_view;
    const Insight& m_insight;
    FootprintLayer m_layer;
    NameLabels m_names{m_document};
    QIcon m_lock = iconNamed("lock", &Colors::ink);
};

} // namespace poise::ui
