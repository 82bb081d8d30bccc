#pragma once

#include "core/analysis/power.h"
#include "ui/views/section_view.h"

namespace poise::ui {

/// Every face in use, side by side and to one scale. A part that is dragged onto another face goes there.
/// The mouse and the keys work on the current face; a press elsewhere makes that the current one.
class FacesView : public SectionView {
    Q_OBJECT

public:
    explicit FacesView(Workspace& workspace);

    /// On the face nearest to the point.
    QPointF pixelOf(const Vec3& point) const override;
    void zoomToFit() override;
    /// What stands beside the name of each face, in the order of `faces`.
    QStringList remarks() const;
    /// What stands under it; empty without power.
    QStringList loads() const;

    const std::vector<FaceCut>& faces() const { return m_view.faces(); }
    /// Decks are seen from above. Once walls are in use, every face is seen from the side of its parts.
    Frame planeOf(std::size_t face) const;
    Viewport viewportOf(std::size_t face) const;
    std::size_t faceAt(QPointF pixel) const;
    void showPictureAt(QPointF pixel) override;

signals:
    /// By a double click beside the parts of a deck face.
    void faceChosen();

protected:
    Picture picture() const override;
    Picture pictureAt(QPointF pixel) const override;
    QSizeF halfExtent() const override;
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
        std::optional<PlateLoad> load{};
    };

    /// Laying text out is slow, so a heading is kept while it says the same.
    struct Heading {
        QString says;
        QPixmap image;
    };

    /// There is a tile for each face, and at least one.
    bool isLaidOut() const { return !m_tiles.empty() && m_tiles.size() == faces().size(); }
    /// Half of what its picture must show.
    QSizeF halfPictureOf(std::size_t face, const Enclosure& enclosure) const;
    void followSection();
    void followChange(Change change);
    std::vector<Standing> standings() const;
    QString remarkOn(const Standing& standing) const;
    void paintHeading(QPainter& painter, std::size_t face, const Standing& standing, const Colors& colors);
    void writeHeading(QPainter& painter, const QRectF& band, std::size_t face, const Standing& standing,
                      const Colors& colors) const;

    Insight& m_insight;
    std::vector<QRectF> m_tiles; ///< With their headings.
    std::vector<Vec2> m_middles; ///< Of the pictures, in the frames of their faces. They stay put during a drag.
    std::vector<Heading> m_headings;
    double m_headingHeight = 0;
    bool m_showsLoads = false;
    /// From the last explanation. It outlasts the small steps of a search, so that the mark does not flicker.
    std::optional<std::vector<bool>> m_loaded;
};

} // namespace poise::ui
