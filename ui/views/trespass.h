#pragma once

#include "core/analysis/section.h"
#include "ui/views/tag_placer.h"
#include "ui/views/viewport.h"

#include <QPainterPath>

#include <functional>

namespace poise::ui {

/// Where a rule is broken, clearance included, in a view's pixels.
struct Trespass {
    Violation violation;
    QPainterPath area{};
    QPointF anchor{}; ///< Of its label.
    bool labelled = true;
};

/// Of the violations that are `wanted` and within the frame, as many as the view has room for, the deepest first.
std::vector<Trespass> trespassesIn(const Viewport& viewport, const Project& project, const Verdict& verdict,
                                   const std::function<bool(const Violation&)>& wanted);

/// Writes how deep it is. If it is not hatched in plain sight, `where` says so: it is then outlined, and its label
/// leads there.
void markTrespass(QPainter& painter, const Trespass& trespass, const QString& where, const Project& project,
                  TagPlacer& tags, const Colors& colors);

/// In the top right corner: how many of these violations lie above the section, and how many below. Each line leads to
/// the nearest.
std::vector<Lead> paintElsewhere(QPainter& painter, const QRectF& frame, const Section& section, const Project& project,
                                 const std::vector<const Violation*>& violations, TagPlacer& tags,
                                 const Colors& colors);

} // namespace poise::ui
