#pragma once

#include "core/io/export/figure.h"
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
    /// A wall or a side of a panel, seen from its parts' side. In areas of one size, all have one scale.
    void faceView(QPainter& painter, const QRectF& area, const Face& face) const;
    /// Of an area for that, which is so wide.
    double faceViewHeight(double width) const;
    /// Seen along y.
    void sideView(QPainter& painter, const QRectF& area) const;

    static constexpr std::string_view legend =
        "Hatched red: breaks a rule. Bold outline: locked. Dashed grey: keep-out. Quartered disc: centre of mass.";
    /// The same for violations out of sight, distance rules, the ellipse and states; empty if there are none.
    std::string furtherLegend() const;
    /// The same for panels and access zones.
    std::string busLegend() const;

private:
    struct Paper;
    struct Zone {
        Convex solid;
        bool blocked = false;
    };
    struct Placed {
        std::size_t index;
        std::optional<Face> face;
        Convex solid;
        std::vector<Zone> zones{};
    };
    struct Shown {
        std::size_t index;
        Figure figure;
    };

    void findZones();
    /// At the middle of what is drawn of a wall or a panel,
    Frame viewOf(const Face& face) const;
    /// and that, in this frame.
    Footprint plateOf(const Face& face) const;
    void structureInSection(QPainter& painter, const Paper& paper, const Section& plane) const;
    void structureNear(QPainter& painter, const Paper& paper, const Face& face, double depth) const;
    void drawParts(QPainter& painter, const Paper& paper, const std::vector<Shown>& parts,
                   const std::vector<bool>& atFault) const;
    void labelParts(QPainter& painter, const Paper& paper, const std::vector<Shown>& parts) const;
    void setPartInk(QPainter& painter, std::size_t index, bool atFaultHere) const;
    void label(QPainter& painter, const std::vector<TextBox>& choices, std::size_t index) const;
    /// In a section, those with a part that it cuts.
    void distanceRules(QPainter& painter, const Paper& paper, const std::optional<Section>& plane) const;
    void centerOfMass(QPainter& painter, const Paper& paper, std::size_t upAxis) const;
    void axesAndScale(QPainter& painter, const Paper& paper, const Vec2& half, std::string_view rightName,
                      std::string_view upName, double originUp = 0) const;

    const Project& m_project;
    const Verdict& m_verdict;
    Use m_use;
    Enclosure m_enclosure;
    std::vector<Panel> m_panels; ///< Trimmed, since a long one is the way to reach walls that move.
    std::vector<Placed> m_placed;
    std::vector<bool> m_atFault;
    Vec2 m_reach;                    ///< Of all that is drawn, along x and y from the axis.
    double m_rise = 0;               ///< And from the middle plane.
    Vec2 m_faceReach = Vec2::Zero(); ///< The same on any wall or panel in use, from its middle.
};

} // namespace poise
