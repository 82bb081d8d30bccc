#include "core/solver/spatial/stance.h"

namespace poise {
namespace {

constexpr double sameAngle = 1e-13;
// Free turns would add to them without end.
constexpr std::size_t mostStancesKept = 100;

Footprint footprintOfPiece(const Piece& piece) {
    // A `Convex` has its disc across its own z.
    const std::array<Eigen::Index, 3> order{(piece.discAxis + 1) % 3, (piece.discAxis + 2) % 3, piece.discAxis};
    Convex solid{.frame = {.origin = piece.offset}, .disc = piece.disc, .ball = piece.ball};
    for (Eigen::Index axis = 0; axis < 3; ++axis) {
        solid.frame.axes.col(axis) = piece.axes.col(order.at(static_cast<std::size_t>(axis)));
        solid.halves[axis] = piece.halves[order.at(static_cast<std::size_t>(axis))];
    }
    return solid.footprint();
}

Piece pieceOf(const Lump& lump, const Eigen::Matrix3d& axes) {
    Piece piece{lump};
    piece.offset = axes * lump.offset;
    const Eigen::Matrix3d rounded = axes.cwiseAbs().array().round();
    piece.aligned = (axes.cwiseAbs() - rounded).cwiseAbs().maxCoeff() < 10 * sameAngle;
    if (piece.aligned) {
        piece.halves = rounded * lump.halves;
        rounded.col(lump.discAxis).maxCoeff(&piece.discAxis);
    } else {
        piece.axes = axes;
    }
    for (Eigen::Index axis = 0; axis < 3; ++axis)
        piece.bounds[axis] = piece.halfWidthAlong(Vec3::Unit(axis));
    return piece;
}

void findRanges(const Mounting& mounting, Stance& stance) {
    stance.heights = {mounting.bay.bottom - stance.low.z(), mounting.bay.top - stance.high.z()};
    if (mounting.isOn(PlateKind::Panel)) {
        const Piece& solid = stance.pieces.front();
        const Vec3& middle = mounting.frame.origin;
        stance.along = mounting.frame.axes.col(0);
        const Vec2 play = mounting.halfSides - Vec2(solid.halfWidthAlong(stance.along), solid.bounds.z());
        stance.lengths = {middle.dot(stance.along) - play.x(), middle.dot(stance.along) + play.x()};
        stance.heights = {std::max(stance.heights.bottom, middle.z() - play.y()),
                          std::min(stance.heights.top, middle.z() + play.y())};
    }
    stance.fits = std::min(stance.heights.top - stance.heights.bottom, stance.lengths.top - stance.lengths.bottom) >
                  -relativeSlack;
}

void findWallReaches(const Problem& problem, const Mounting& mounting, Stance& stance) {
    const std::vector<WallLine>& walls = problem.bus->walls;
    stance.wallReaches.assign(walls.size(), -std::numeric_limits<double>::infinity());
    for (Piece& piece : stance.pieces) {
        const double clearance = piece.role == Piece::Role::Solid ? problem.wall : 0;
        if (walls.empty())
            piece.footprint = footprintOfPiece(piece).grown(clearance);
        for (std::size_t index = 0; index < walls.size(); ++index) {
            const Vec3 outwards(walls[index].outwards.x(), walls[index].outwards.y(), 0);
            if (mounting.face != Face::ofWall(index))
                stance.wallReaches[index] = std::max(
                    stance.wallReaches[index], piece.offset.dot(outwards) + piece.halfWidthAlong(outwards) + clearance);
        }
    }
}

Stance stanceOf(const Problem& problem, const Equipment& equipment, std::size_t level, double angle) {
    const Mounting& mounting = problem.bus->mountings[level];
    const Eigen::Matrix3d axes = mounting.axesAt(angle);
    Stance stance{level, angle};
    for (const Lump& lump : equipment.lumps) {
        Piece piece = pieceOf(lump, axes);
        piece.role = equipment.panel         ? Piece::Role::Panel
                     : stance.pieces.empty() ? Piece::Role::Solid
                                             : Piece::Role::Zone;
        piece.upright =
            equipment.upright && piece.role == Piece::Role::Solid && (!mounting.face || mounting.face->isLevel());
        piece.plate = equipment.panel ? equipment.panel : mounting.plate;
        stance.low = stance.low.cwiseMin(piece.offset - piece.bounds);
        stance.high = stance.high.cwiseMax(piece.offset + piece.bounds);
        stance.pieces.push_back(piece);
    }
    if (mounting.face) {
        stance.normal = mounting.frame.normal();
        (mounting.isOn(PlateKind::Wall) ? stance.rate : stance.offset) = stance.normal.dot(mounting.frame.origin);
        stance.offset += equipment.rise;
    }
    findRanges(mounting, stance);
    findWallReaches(problem, mounting, stance);
    return stance;
}

} // namespace

double Piece::halfWidthAlong(const Vec3& direction) const {
    const Vec3 own = axes.transpose() * direction;
    const double across = disc > 0 ? Vec2(own[(discAxis + 1) % 3], own[(discAxis + 2) % 3]).norm() : 0;
    return own.cwiseAbs().dot(halves) + disc * across + ball;
}

const Stances::Shared& Stances::of(std::size_t body, std::size_t level, double angle) {
    const Body& own = m_problem.bodies[body];
    std::vector<Shared>& known = m_known[body];
    for (const Shared& stance : known) {
        if (stance->level != level)
            continue;
        const double periods = (stance->angle - angle) / own.period;
        if (std::abs(periods - std::nearbyint(periods)) < sameAngle)
            return stance;
    }
    if (known.size() == mostStancesKept)
        known.clear();
    const auto stance = std::make_shared<Stance>(stanceOf(m_problem, *own.equipment, level, angle));
    stance->fixed = body >= m_problem.movable;
    for (Piece& piece : stance->pieces)
        piece.stance = stance.get();
    return known.emplace_back(stance);
}

bool Stances::update(std::size_t body, const Arrangement& arrangement, Shared& stance) {
    Asked& last = m_last[body];
    const std::size_t level = arrangement.berth(m_problem, body).level;
    const double turn = arrangement.values[arrangement.order.turns + body];
    if (stance && last.stance == stance.get() && last.level == level && last.turn == turn)
        return false;
    const Shared& wanted = of(body, level, arrangement.angle(m_problem, body));
    const bool changed = wanted != stance;
    stance = wanted;
    last = {level, turn, stance.get()};
    return changed;
}

} // namespace poise
