#pragma once

#include "ui/views/section_view.h"

namespace poise::ui {

/// Every deck face, side by side and to one scale. A part that is dragged onto another face goes there.
/// The face of the section is the one that the mouse and the keys work on; a press elsewhere moves the section.
class FacesView : public SectionView {
    Q_OBJECT

public:
    explicit FacesView(Workspace& workspace);

    /// On the face nearest to the point.
    QPointF pixelOf(const Vec3& point) const override;
    /// What stands beside the name of each face, from the bottom up.
    QStringList remarks() const;

    const std::vector<FaceCut>& faces() const { return m_view.faces(); }
    Viewport viewportOf(std::size_t face) const;
    std::size_t faceAt(QPointF pixel) const;
    std::size_t currentFace() const { return faceNear(project(), faces(), m_view.sectionZ()); }
    void showFace(std::size_t face);
    void showPictureAt(QPointF pixel) override { showFace(faceAt(pixel)); }

signals:
    /// By a double click beside the parts.
    void faceChosen();

protected:
    Picture pictureAt(QPointF pixel) const override;
    std::shared_ptr<Gesture> gestureAt(const Pointer& pointer) override;
    std::shared_ptr<Gesture> dragOf(std::size_t part, QPointF pixel) override;
    void layOut() override;
    std::vector<Lead> paintDrawing(QPainter& painter, const Colors& colors) override;

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    struct Standing {
        std::size_t parts = 0;
        std::size_t violations = 0;
        bool decides = false;
    };

    /// With its heading.
    QRectF tileOf(std::size_t face) const;
    void followSection();
    void followChange(Change change);
    std::vector<Standing> standings() const;
    QString remarkOn(const Standing& standing) const;
    void paintHeading(QPainter& painter, std::size_t face, const Standing& standing, const Colors& colors) const;

    Insight& m_insight;
    std::size_t m_faceCount = 0;
    std::size_t m_columns = 1;
    QSizeF m_tile{1, 1};
    double m_headingHeight = 0;
    /// From the last explanation. It outlasts the small steps of a search, so that the mark does not flicker.
    std::optional<std::vector<bool>> m_loaded;
};

} // namespace poise::ui
