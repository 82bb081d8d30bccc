#include "ui/views/tiling.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace poise::ui {
namespace {

struct Row {
    std::size_t count = 0;
    QSizeF size{0, 0};
};

struct Rows {
    std::vector<Row> rows{};
    QSizeF size{0, 0};

    /// Pixels for one unit of a picture, across and up, if they were stretched to fill the room.
    QSizeF stretchTo(QSizeF room, double headingHeight) const {
        return {room.width() / size.width(),
                (room.height() - headingHeight * static_cast<double>(rows.size())) / size.height()};
    }
};

Rows wrappedAt(double width, const std::vector<QSizeF>& pictures) {
    Rows all;
    for (const QSizeF& picture : pictures) {
        if (all.rows.empty() || all.rows.back().size.width() + picture.width() > width * (1 + 1e-9))
            all.rows.emplace_back();
        Row& row = all.rows.back();
        row = {row.count + 1, {row.size.width() + picture.width(), std::max(row.size.height(), picture.height())}};
    }
    for (const Row& row : all.rows)
        all.size = {std::max(all.size.width(), row.size.width()), all.size.height() + row.size.height()};
    return all;
}

} // namespace

std::vector<QRectF> tilesFor(const std::vector<QSizeF>& pictures, QSizeF room, double headingHeight) {
    // The longest row is some run of neighbours. Of a great many, those near the start are enough to try.
    Rows best;
    double bestScale = std::numeric_limits<double>::lowest();
    for (std::size_t first = 0; first < std::min<std::size_t>(pictures.size(), 12); ++first) {
        double width = 0;
        for (std::size_t last = first; last < pictures.size(); ++last) {
            Rows rows = wrappedAt(width += pictures[last].width(), pictures);
            const QSizeF stretch = rows.stretchTo(room, headingHeight);
            if (const double scale = std::min(stretch.width(), stretch.height()); scale > bestScale) {
                bestScale = scale;
                best = std::move(rows);
            }
        }
    }
    std::vector<QRectF> tiles;
    const QSizeF stretch = best.stretchTo(room, headingHeight);
    double top = 0;
    for (const Row& row : best.rows) {
        const double height = std::max(1.0, std::floor(headingHeight + row.size.height() * stretch.height() + 1e-6));
        double left = 0;
        for (std::size_t place = 0; place < row.count; ++place) {
            const double width = std::max(1.0, std::floor(pictures[tiles.size()].width() * stretch.width() + 1e-6));
            tiles.emplace_back(left, top, width, height);
            left += width;
        }
        top += height;
    }
    return tiles;
}

} // namespace poise::ui
