#pragma once

#include "ui/document/fixtures.h"
#include "ui/document/neighbours.h"
#include "ui/document/part_colors.h"
#include "ui/views/tag_placer.h"
#include "ui/views/viewport.h"

#include <QPainter>
#include <QPainterPath>

namespace poise::ui {

inline constexpr double originMarkRadius = 6;

// The signs that mean the same in every drawing.

QFont smallFont(QFont font);

QSizeF tagSize(const QPainter& painter, const QString& text);
/// Text on a plate, centred there.
void paintTag(QPainter& painter, QPointF center, const QString& text, const QColor& ink, const Colors& colors);
void paintHatched(QPainter& painter, const QPainterPath& area, const QColor& color);
inline constexpr double centerMarkRadius = 5.5;
void paintCenterMark(QPainter& painter, QPointF center, const Colors& colors, double radius = centerMarkRadius);
/// From the centre of mass as given through that of each state, which is numbered.
void paintTravel(QPainter& painter, const QPolygonF& centers, const Colors& colors);
/// Keep-outs are grey and cross-hatched; fixed masses are diamonds.
void paintKeepOut(QPainter& painter, const QPainterPath& outline, bool faint, const Colors& colors);
inline constexpr double fixedMassRadius = 7.5;
void paintFixedMasses(QPainter& painter, const Project& project, const Fixtures& selected,
                      const std::function<QPointF(const Vec3&)>& pixelOf, const Colors& colors);
/// Round a selected keep-out or deck.
void paintSelectedOutline(QPainter& painter, const QPainterPath& outline, const Colors& colors);
/// From where a part was to where it is; dashed if it came from another face.
void paintMoveArrow(QPainter& painter, const QLineF& way, bool dashed, bool bold, const Colors& colors);
/// Their sizes are written beside the part that they start from.
void paintGaps(QPainter& painter, const Viewport& viewport, const std::vector<GapLine>& gaps, const Project& project,
               TagPlacer& tags, const Colors& colors);
/// Through that point. Without a step it follows the zoom; of one that is too fine to see, only some lines are drawn.
void paintGrid(QPainter& painter, const Viewport& viewport, const Vec3& point, std::optional<double> setStep,
               const Colors& colors);
/// The point that coordinates count from.
void paintOrigin(QPainter& painter, QPointF origin, const Colors& colors);
void paintFocusMark(QPainter& painter, const QWidget& view, const Colors& colors);

struct Rim {
    QColor color;
    int width = 1;
};

/// Of an access zone: barely there, unless it is blocked.
QColor zoneFill(bool blocked, const Colors& colors);
QColor zoneRim(bool blocked, const Colors& colors);

/// Of a part: heavy if it is selected or breaks a rule.
Rim rimOf(const QColor& fill, bool selected, bool offends, const Colors& colors);

/// In the bottom left corner.
void paintLegend(QPainter& painter, const QRectF& frame, const Coloring& coloring, const Colors& colors);
/// In the bottom right corner: a scale bar and, unless they differ from picture to picture, the axes.
void paintScale(QPainter& painter, const Viewport& viewport, Units units, const Colors& colors, bool withAxes = true);
/// Outside each wall and along it, in a view along z.
void paintWallNames(QPainter& painter, const Viewport& viewport, const Project& project, const Colors& colors);

} // namespace poise::ui
