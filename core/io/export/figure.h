#pragma once

#include "core/analysis/section.h"

namespace poise {

/// A flat picture of a solid in any pose. Circles and straight sides are exact, and other curves are polygons.
struct Figure {
    Outline outline{}; ///< Empty if there is nothing to see.
    Footprint room{};  ///< For its name.
};

/// As much of its length and height as lies inside the container; all of it, if none does.
Panel trimmedPanel(Panel panel, const Enclosure& enclosure, double containerHeight);

/// Seen against the view's third axis, in its first two.
Figure shadowFigure(const Convex& solid, const Frame& view);

/// Seen from above.
Figure cutFigure(const Convex& solid, const Section& plane);

/// The flat sides that face the viewer at a slant, which show how it is turned.
std::vector<Figure> slantedSides(const Convex& solid, const Frame& view);

/// The shadow on a plate of as much of the solid as lies within `depth` in front of it.
Figure figureNear(const Convex& solid, const Frame& face, const Footprint& plate, double depth);

} // namespace poise
