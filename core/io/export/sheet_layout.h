#pragma once

#include "core/io/export/digits.h"
#include "core/io/export/mounting_plan.h"

#include <QPolygonF>
#include <QTransform>

namespace poise {

/// A distance from the datum, written at the rim of the drawing.
struct Ordinate {
    Eigen::Index axis = 0; ///< U, whose text runs upwards, or V.
    std::string text{};
    QPolygonF line{}; ///< From what it measures to its text, with a jog where that had to make way.
    QRectF box{};
};

/// Where the things of a mounting drawing go, in pixels from the datum, so that no text meets another.
struct SheetLayout {
    static constexpr int textSize = 13;
    /// The least room that the ordinates of a drawing need, for each of its parts.
    static constexpr double pitch = 16;

    /// Of the ring around the number of this part of the project.
    static double balloonRadius(std::size_t part);

    QTransform toPage{};
    QRectF field{};  ///< Around the parts and their numbers, and inside the ordinates.
    QRectF bounds{}; ///< With those.
    std::vector<Ordinate> ordinates{};
};

/// Of these parts of the plan, showing so much of its face, with so many pixels to the project's length.
SheetLayout sheetLayoutOf(const MountingPlan& plan, const std::vector<Fitting>& parts,
                          const Eigen::AlignedBox2d& window, double scale, const Digits& digits);

/// The places nearest to the wanted ones, which ascend, that are a pitch apart and within the range. That must have
/// room for them.
std::vector<double> spreadOut(const std::vector<double>& wanted, double pitch, double from, double to);

} // namespace poise
