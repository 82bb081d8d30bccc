#pragma once

#include "core/analysis/section.h"
#include "ui/views/tag_placer.h"
#include "ui/views/viewport.h"

#include <QPainterPath>

namespace poise::ui {

/// Where a rule is broken, clearance included, in a view's pixels.
struct Trespass {
    Violation violation;
    QPainterPath area{};
    QPointF anchor{}; ///< Of its label.
    bool labelled = true;
};

/// More would hide the drawing and slow the pointer. The list has them all.
inline constexpr std::size_t mostHatched = 30;

/// Of those violations that are within the frame, the deepest first. With a section, each is what that cuts of it.
std::vector<Trespass> trespassesIn(const Viewport& viewport, const Project& project,
                                   std::vector<const Violation*> violations, const Section* section = nullptr,
                                   std::size_t most = mostHatched);

/// Writes how deep it is. If it is not hatched in plain sight, `where` says so: it is then outlined, and its label
/// leads there.
void markTrespass(QPainter& painter, const Trespass& trespass, const QString& where, const Project& project,
                  TagPlacer& tags, const Colors& colors);

/// A violation that a section misses.
struct Elsewhere {
    const Violation* violation = nullptr;
    double rise = 0;
};

/// In the top right corner: how many of these lie above the section, and how many below. Each line leads to the
/// nearest.
std::vector<Lead> paintElsewhere(QPainter& painter, const QRectF& frame, const std::vector<Elsewhere>& violations,
                                 TagPlacer& tags, const Colors& colors);

} // namespace poise::ui
