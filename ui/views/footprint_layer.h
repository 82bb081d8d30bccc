#pragma once

#include "ui/views/figure.h"

#include <QColor>
#include <QImage>

namespace poise::ui {

/// An opaque image on which to paint smooth figures. QPainter's general paths take too long when thousands follow
/// the pointer.
class FootprintLayer {
public:
    /// Sizes and places are in the widget's pixels.
    void reset(QSize size, double pixelRatio, const QColor& background);
    /// The rim lies inside the outline. Either colour may be translucent.
    void paint(const Figure& figure, const QColor& fill, const QColor& rim, double rimWidth = 1);
    const QImage& image() const { return m_image; }

private:
    QImage m_image;
};

} // namespace poise::ui
