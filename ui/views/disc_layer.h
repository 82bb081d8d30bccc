#pragma once

#include <QColor>
#include <QImage>

namespace poise::ui {

/// An opaque image on which to paint smooth discs. QPainter turns each circle into a polygon first, which takes too
/// long when thousands follow the pointer.
class DiscLayer {
public:
    /// Sizes and places are in the widget's pixels.
    void reset(QSize size, double pixelRatio, const QColor& background);
    /// The rim lies inside the radius. Either colour may be translucent.
    void paint(QPointF center, double radius, const QColor& fill, const QColor& rim, double rimWidth = 1);
    const QImage& image() const { return m_image; }

private:
    QImage m_image;
};

} // namespace poise::ui
