#pragma once

#include "ui/look/widgets.h"
#include "ui/views/figure.h"
#include "ui/views/name_labels.h"
#include "ui/views/plane_view.h"
#include "ui/views/tag_placer.h"

namespace poise::ui {

/// The module seen from the side, for dragging in z. The section's line can be dragged too.
class SideView : public PlaneView {
    Q_OBJECT

public:
    explicit SideView(Workspace& workspace);

    std::optional<std::size_t> partAt(QPointF pixel) const override;
    std::optional<Fixture> fixtureAt(QPointF pixel) const override;
    /// Shows y across instead of x, or back.
    void turn();

protected:
    QSizeF halfExtent() const override;
    bool boxSelects(std::size_t part, const QRectF& box) const override;
    Vec3 snapped(const Part& wanted, const Snapping& snapping) const override;
    std::vector<GapLine> gapsOf(std::size_t part) const override;
    std::vector<Lead> paintDrawing(QPainter& painter, const Colors& colors) override;
    void layOut() override;
    std::shared_ptr<Gesture> gestureAt(const Pointer& pointer) override;
    Qt::CursorShape cursorAt(QPointF pixel) const override;

private:
    struct Stacked {
        std::size_t part;
        Figure figure;
        QRectF bounds;
    };

    double nearness(const Vec2& point) const { return m_viewport.plane().normal().head<2>().dot(point); }
    /// The farthest first, and the selected last.
    Indices paintOrder() const;
    /// Across the container, with its middle at that height.
    QRectF slabAt(double z, double thickness) const;
    /// Of a deck, a panel or a keep-out.
    Figure outlineOf(const Fixture& fixture) const;
    bool onSectionLine(QPointF pixel) const;
    /// Beside the container, for the names of the decks.
    double nameMargin() const;
    void paintStructure(QPainter& painter, const Colors& colors) const;
    void paintDatum(QPainter& painter, TagPlacer& tags, const Colors& colors) const;
    void paintDeckNames(QPainter& painter, TagPlacer& tags, const Colors& colors) const;
    /// The upright edge that a turned part shows.
    void paintNearEdge(QPainter& painter, const Footprint& footprint, const QRectF& inside, const QColor& fill) const;
    void paintPart(QPainter& painter, const Stacked& part, const Colors& colors) const;
    void paintZonesOf(QPainter& painter, std::size_t part, const Colors& colors) const;
    /// A violation is hatched on its own parts, so nearer ones hide it as they hide those.
    void paintParts(QPainter& painter, const std::vector<Stacked>& stack, TagPlacer& tags, const Colors& colors) const;
    void paintNames(QPainter& painter, const std::vector<Stacked>& stack, TagPlacer& tags, const Colors& colors);
    void paintSelectedFixtures(QPainter& painter, const Colors& colors) const;
    void paintSelectedMoves(QPainter& painter, const Colors& colors) const;

    NameLabels m_names{m_document};
    Throttle m_redraw{80, [this] { update(); }};
};

} // namespace poise::ui
