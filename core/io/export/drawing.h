#pragma once

#include "core/analysis/section.h"
#include "core/io/export/labels.h"

namespace poise {

/// Draws views of one layout, to scale, with a painter whose pixel is about 1/144 inch.
class Drawing {
public:
    /// In a report, a part whose name cannot be shown gets its number in the parts table, and a section leaves out the
    /// parts that its plane misses. Alone, the name is cut short and those parts are faint.
    enum class Use { Alone, InReport };

    Drawing(const Project& project, const Verdict& verdict, Use use);

    /// Seen from above.
    void section(QPainter& painter, const QRectF& area, const Section& plane) const;
    /// Seen along y.
    void sideView(QPainter& painter, const QRectF& area) const;

    static constexpr std::string_view legend =
        "Hatched red: breaks a rule. Bold outline: locked. Dashed grey: keep-out. Quartered disc: centre of mass.";
    /// The same for violations out of sight, distance rules, the ellipse and states; empty if there are none.
    std::string furtherLegend() const;

private:
    struct Frame;

    void setPartInk(QPainter& painter, std::size_t index, bool atFaultHere) const;
    void label(QPainter& painter, const std::vector<TextBox>& choices, std::size_t index) const;
    /// In a section, those with a part that it cuts.
    void distanceRules(QPainter& painter, const Frame& frame, const std::optional<Section>& plane) const;
    void centerOfMass(QPainter& painter, const Frame& frame, std::size_t upAxis) const;
    void axesAndScale(QPainter& painter, const Frame& frame, QSizeF half, std::string_view upName) const;

    const Project& m_project;
    const Verdict& m_verdict;
    Use m_use;
    Footprint m_floor;
    std::vector<std::size_t> m_placed;
    std::vector<bool> m_atFault;
    Vec2 m_reach;      ///< Of all that is drawn, along x and y from the axis.
    double m_rise = 0; ///< And from the middle plane.
};

} // namespace poise
