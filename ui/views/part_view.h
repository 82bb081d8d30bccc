#pragma once

#include "ui/workspace.h"

#include <QWidget>

namespace poise::ui {

/// What all drawings share: clicks that select, the key that turns, tooltips and the context menu.
class PartView : public QWidget {
    Q_OBJECT

public:
    explicit PartView(Workspace& workspace);

    virtual std::optional<std::size_t> partAt(QPointF pixel) const = 0;
    /// It comes before a part at the same place. Here, only the marks of the fixed masses count.
    virtual std::optional<Fixture> fixtureAt(QPointF pixel) const;
    /// Where the view draws that point.
    virtual QPointF pixelOf(const Vec3& point) const = 0;
    virtual void zoomToFit() = 0;

    Document& document() const { return m_document; }
    ViewState& state() const { return m_view; }
    static bool extendsSelection(Qt::KeyboardModifiers modifiers);

signals:
    /// `place` is where a part could be added, if the view can tell.
    void menuRequested(const QPoint& globalPosition, const std::optional<poise::Vec3>& place);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    virtual std::optional<Vec3> placeAt(QPointF /*pixel*/) const { return std::nullopt; }
    /// For a view that draws a point more than once: in the picture under the pointer.
    virtual QPointF pixelNear(const Vec3& point, QPointF /*pointer*/) const { return pixelOf(point); }

    /// With Ctrl or Shift the part joins or leaves the selection; without, it replaces it.
    void selectByClick(std::optional<std::size_t> part, Qt::KeyboardModifiers modifiers);
    void selectByClick(const Fixture& fixture, Qt::KeyboardModifiers modifiers);
    static double zoomFactor(const QWheelEvent& event);
    const Project& project() const { return m_document.project(); }

    Document& m_document;
    ViewState& m_view;
};

} // namespace poise::ui
