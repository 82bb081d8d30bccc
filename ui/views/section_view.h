#pragma once

#include "ui/views/plane_view.h"
#include "ui/views/section_painter.h"

namespace poise::ui {

/// The module cut at one height and seen from above.
class SectionView : public PlaneView {
    Q_OBJECT

public:
    explicit SectionView(Workspace& workspace);

    std::optional<std::size_t> partAt(QPointF pixel) const override;
    std::optional<Fixture> fixtureAt(QPointF pixel) const override;

protected:
    /// The one that the keys work on.
    virtual Picture picture() const { return {m_document, m_view, m_viewport}; }
    virtual Picture pictureAt(QPointF /*pixel*/) const { return picture(); }

    QPointF pixelNear(const Vec3& point, QPointF pointer) const override;
    QSizeF halfExtent() const override;
    bool boxSelects(std::size_t part, const QRectF& box) const override;
    bool offersTurnOf(std::size_t part) const override;
    Vec3 snapped(const Part& wanted, const Snapping& snapping) const override;
    std::vector<GapLine> gapsOf(std::size_t part) const override;
    std::optional<Vec3> placeAt(QPointF pixel) const override;
    std::vector<Lead> paintDrawing(QPainter& painter, const Colors& colors) override;

    SectionPainter::Extras extras() const;

    SectionPainter m_painter;
};

} // namespace poise::ui
