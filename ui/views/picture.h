#pragma once

#include "ui/document/view_state.h"
#include "ui/views/figure.h"

namespace poise::ui {

/// What is seen in the cross-section, or in the picture of one face. While all parts are upright, the latter is a
/// section just off the deck. Otherwise it faces its plate, and shows the parts on that whole.
class Picture {
public:
    /// The cross-section.
    Picture(const Document& document, const ViewState& view, const Viewport& viewport);
    Picture(const Document& document, const ViewState& view, const Viewport& viewport, std::size_t face);

    const Viewport& viewport() const { return m_viewport; }
    /// Unless it faces a plate.
    const Section& section() const { return m_section; }
    bool isAlone() const { return !m_face; }
    bool facesAPlate() const { return m_plate.has_value(); }
    /// Of the plate that it faces, in pixels.
    Footprint plate() const;

    /// What the coordinates of the parts in it count from.
    Vec3 origin() const;

    /// No other picture is nearer to the part.
    bool owns(std::size_t part) const { return !m_face || m_view.placed()[part].picture == m_face; }
    /// It is drawn in full colour.
    bool holds(std::size_t part) const;
    /// One that it does not hold is still drawn clearly enough to be picked.
    bool hints(std::size_t part) const;
    /// The section cuts it, or it comes as near to the plate as the parts on that reach.
    bool meets(const Convex& solid) const;
    /// Of a solid that it meets.
    Figure figureOf(const Convex& solid) const;

private:
    const Document& m_document;
    const ViewState& m_view;
    Viewport m_viewport;
    Section m_section;
    std::optional<std::size_t> m_face;
    std::optional<Frame> m_plate;
    Patch m_patch;
    double m_depth = 0;
};

} // namespace poise::ui
