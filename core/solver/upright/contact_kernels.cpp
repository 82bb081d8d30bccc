#include "core/solver/upright/contact_kernels.h"

#include <bit>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solver/upright/contact_kernels.cpp"
#include <hwy/foreach_target.h>

#include "core/solver/soft/kernel_tools-inl.h"

#include <hwy/contrib/math/math-inl.h>

HWY_BEFORE_NAMESPACE();
namespace poise::kernels::HWY_NAMESPACE {

constexpr hn::CappedTag<double, 2> onePoint;

// Keeps the direction of a zero offset finite.
constexpr double tinySquare = 1e-100;

HWY_INLINE Doubles lengthOf(Doubles x, Doubles y) {
    return hn::Sqrt(hn::MulAdd(x, x, hn::MulAdd(y, y, all(tinySquare))));
}

HWY_INLINE Doubles positive(Doubles values) {
    return hn::Max(values, all(0));
}

HWY_INLINE Doubles signOf(Doubles values) {
    return hn::CopySign(all(1), values);
}

/// What the pairs add up to. These are references, as a scalable vector cannot be a member.
struct Sums {
    Doubles& squared;
    Doubles& total;
    Doubles& axialSquared;
};

// Gathering and scattering in passes of their own measures faster than the gather instructions.
HWY_INLINE void gatherOffsets(const PairArrays pairs, const double* xy) {
    for (std::size_t pair = 0; pair < pairs.count; ++pair) {
        const double* a = xy + 2 * std::size_t{pairs.first[pair]};
        const double* b = xy + 2 * std::size_t{pairs.second[pair]};
        for (std::size_t k = 0; k < 2; k += hn::Lanes(onePoint))
            hn::StoreU(hn::Sub(hn::LoadU(onePoint, a + k), hn::LoadU(onePoint, b + k)), onePoint,
                       pairs.offsets + 2 * pair + k);
    }
}

HWY_INLINE void scatterPushes(const PairArrays pairs, double* gradient) {
    for (std::size_t pair = 0; pair < pairs.count; ++pair) {
        double* a = gradient + 2 * std::size_t{pairs.first[pair]};
        double* b = gradient + 2 * std::size_t{pairs.second[pair]};
        for (std::size_t k = 0; k < 2; k += hn::Lanes(onePoint)) {
            const auto push = hn::LoadU(onePoint, pairs.offsets + 2 * pair + k);
            hn::StoreU(hn::Sub(hn::LoadU(onePoint, a + k), push), onePoint, a + k);
            hn::StoreU(hn::Add(hn::LoadU(onePoint, b + k), push), onePoint, b + k);
        }
    }
}

HWY_INLINE void gatherRises(const PairArrays pairs, const double* z) {
    for (std::size_t pair = 0; pair < pairs.count; ++pair)
        pairs.axialOffsets[pair] = z[pairs.first[pair]] - z[pairs.second[pair]];
}

HWY_INLINE void scatterLifts(const PairArrays pairs, double* zGradient) {
    for (std::size_t pair = 0; pair < pairs.count; ++pair) {
        const double push = pairs.axialOffsets[pair];
        zGradient[pairs.first[pair]] -= push;
        zGradient[pairs.second[pair]] += push;
    }
}

/// Lets the pairs from `pair` on give way in z where that costs less than `sideways`, and returns which do.
HWY_INLINE auto stackWhereCheaper(const PairArrays& pairs, std::size_t pair, double axialGrowth, Doubles sideways,
                                  Sums& sums) {
    const Doubles dz = load(pairs.axialOffsets + pair);
    Doubles axial = positive(hn::Sub(hn::Add(load(pairs.axialReach + pair), all(axialGrowth)), hn::Abs(dz)));
    const auto stacked = hn::Lt(hn::Mul(axial, axial), sideways);
    axial = hn::IfThenElseZero(stacked, axial);
    sums.axialSquared = hn::MulAdd(axial, axial, sums.axialSquared);
    sums.total = hn::Add(sums.total, axial);
    hn::StoreU(hn::CopySign(hn::Add(axial, axial), dz), doubles, pairs.axialOffsets + pair);
    hn::StoreU(axial, doubles, pairs.axialDepths + pair);
    return stacked;
}

/// Counts how deep the pairs from `pair` on are at that gap, and returns twice that.
template <bool Stackable>
HWY_INLINE Doubles pushAt(Doubles gap, const PairArrays& pairs, std::size_t pair, const Growth& growth, Sums& sums) {
    Doubles depth = positive(hn::Sub(hn::Add(load(pairs.reach + pair), all(growth.radial)), gap));
    if constexpr (Stackable)
        depth = hn::IfThenZeroElse(stackWhereCheaper(pairs, pair, growth.axial, hn::Mul(depth, depth), sums), depth);
    sums.squared = hn::MulAdd(depth, depth, sums.squared);
    sums.total = hn::Add(sums.total, depth);
    hn::StoreU(depth, doubles, pairs.depths + pair);
    return hn::Add(depth, depth);
}

// Each of these three turns the offsets of the pairs from `pair` on into pushes.

template <bool Stackable>
HWY_INLINE void pushDiscs(const PairArrays& pairs, std::size_t pair, const Growth& growth, Sums& sums) {
    Doubles dx, dy;
    hn::LoadInterleaved2(doubles, pairs.offsets + 2 * pair, dx, dy);
    const Doubles distance = lengthOf(dx, dy);
    const Doubles push = hn::Div(pushAt<Stackable>(distance, pairs, pair, growth, sums), distance);
    hn::StoreInterleaved2(hn::Mul(push, dx), hn::Mul(push, dy), doubles, pairs.offsets + 2 * pair);
}

template <bool Stackable>
HWY_INLINE void pushAligned(const PairArrays& pairs, std::size_t pair, const Growth& growth, Sums& sums) {
    Doubles dx, dy;
    hn::LoadInterleaved2(doubles, pairs.offsets + 2 * pair, dx, dy);
    const Doubles gapX = hn::Sub(hn::Abs(dx), load(pairs.sides[0] + pair));
    const Doubles gapY = hn::Sub(hn::Abs(dy), load(pairs.sides[1] + pair));
    const auto alongX = hn::Gt(gapX, gapY);
    const auto atCorner = hn::Gt(hn::Min(gapX, gapY), all(0));
    const Doubles diagonal = lengthOf(gapX, gapY);
    const Doubles push =
        pushAt<Stackable>(hn::IfThenElse(atCorner, diagonal, hn::Max(gapX, gapY)), pairs, pair, growth, sums);
    const Doubles slanted = hn::Div(push, diagonal);
    const Doubles pushX = hn::IfThenElse(atCorner, hn::Mul(slanted, gapX), hn::IfThenElseZero(alongX, push));
    const Doubles pushY = hn::IfThenElse(atCorner, hn::Mul(slanted, gapY), hn::IfThenZeroElse(alongX, push));
    hn::StoreInterleaved2(hn::CopySign(pushX, dx), hn::CopySign(pushY, dy), doubles, pairs.offsets + 2 * pair);
}

/// The mean of the squared depths of a guest's two foremost corners behind a face of the host. Unlike the depth of one,
/// it is smooth where two faces lie flat on each other, which is where good layouts end.
HWY_INLINE Doubles cornerEnergy(Doubles depth, Doubles firstReach, Doubles secondReach) {
    const Doubles first = positive(depth);
    const Doubles second = positive(hn::NegMulAdd(all(2), hn::Min(firstReach, secondReach), depth));
    return hn::Mul(all(0.5), hn::MulAdd(first, first, hn::Mul(second, second)));
}

/// The least energy over the host's two face directions. `offset` is in the host's frame, and the cosine and sine of
/// the angle between the two are not negative.
HWY_INLINE Doubles energyInFrame(Doubles offsetX, Doubles offsetY, Doubles hostLength, Doubles hostWidth,
                                 Doubles guestLength, Doubles guestWidth, Doubles cosine, Doubles sine, Doubles reach,
                                 Doubles& gapX, Doubles& gapY, Doubles& depth, Doubles& sense) {
    const Doubles lengthX = hn::Mul(guestLength, cosine), widthX = hn::Mul(guestWidth, sine);
    const Doubles lengthY = hn::Mul(guestLength, sine), widthY = hn::Mul(guestWidth, cosine);
    gapX = hn::Sub(hn::Sub(hn::Abs(offsetX), hostLength), hn::Add(lengthX, widthX));
    gapY = hn::Sub(hn::Sub(hn::Abs(offsetY), hostWidth), hn::Add(lengthY, widthY));
    const Doubles roundedOff =
        hn::IfThenElseZero(hn::Gt(hn::Min(gapX, gapY), all(0)), hn::Sub(lengthOf(gapX, gapY), hn::Max(gapX, gapY)));
    const Doubles depthX = hn::Sub(hn::Sub(reach, roundedOff), gapX);
    const Doubles depthY = hn::Sub(hn::Sub(reach, roundedOff), gapY);
    const Doubles energyX = cornerEnergy(depthX, lengthX, widthX);
    const Doubles energyY = cornerEnergy(depthY, lengthY, widthY);
    sense = hn::Sub(energyY, energyX); // Positive where the face across x is the cheaper.
    depth = positive(hn::IfThenElse(hn::Gt(sense, all(0)), depthX, depthY));
    // A disc has no faces, unless it meets another.
    const auto faceless = hn::And(hn::Eq(hostLength, all(0)), hn::Gt(guestLength, all(0)));
    return hn::IfThenElse(faceless, all(1e100), hn::Min(energyX, energyY));
}

HWY_INLINE void gatherAxes(const PairArrays pairs, const double* axes) {
    for (std::size_t pair = 0; pair < pairs.count; ++pair) {
        for (std::size_t k = 0; k < 2; k += hn::Lanes(onePoint)) {
            hn::StoreU(hn::LoadU(onePoint, axes + 2 * std::size_t{pairs.first[pair]} + k), onePoint,
                       pairs.firstAxes + 2 * pair + k);
            hn::StoreU(hn::LoadU(onePoint, axes + 2 * std::size_t{pairs.second[pair]} + k), onePoint,
                       pairs.secondAxes + 2 * pair + k);
        }
    }
}

/// It also turns their first axes into the two torques.
template <bool Stackable>
HWY_INLINE void pushTurned(const PairArrays& pairs, std::size_t pair, const Growth& growth, Sums& sums) {
    Doubles dx, dy, cos1, sin1, cos2, sin2;
    hn::LoadInterleaved2(doubles, pairs.offsets + 2 * pair, dx, dy);
    hn::LoadInterleaved2(doubles, pairs.firstAxes + 2 * pair, cos1, sin1);
    hn::LoadInterleaved2(doubles, pairs.secondAxes + 2 * pair, cos2, sin2);
    const Doubles length1 = load(pairs.sides[0] + pair), width1 = load(pairs.sides[1] + pair);
    const Doubles length2 = load(pairs.sides[2] + pair), width2 = load(pairs.sides[3] + pair);
    const Doubles reach = hn::Add(load(pairs.reach + pair), all(growth.radial));
    // Of the second's angle less the first's.
    const Doubles cosine = hn::MulAdd(cos1, cos2, hn::Mul(sin1, sin2));
    const Doubles sine = hn::MulSub(cos1, sin2, hn::Mul(sin1, cos2));
    const Doubles absCos = hn::Abs(cosine), absSin = hn::Abs(sine);
    const Doubles u1 = hn::MulAdd(cos1, dx, hn::Mul(sin1, dy)), v1 = hn::MulSub(cos1, dy, hn::Mul(sin1, dx));
    const Doubles u2 = hn::MulAdd(cos2, dx, hn::Mul(sin2, dy)), v2 = hn::MulSub(cos2, dy, hn::Mul(sin2, dx));
    Doubles gapX1, gapY1, depth1, sense1, gapX2, gapY2, depth2, sense2;
    const Doubles energy1 =
        energyInFrame(u1, v1, length1, width1, length2, width2, absCos, absSin, reach, gapX1, gapY1, depth1, sense1);
    const Doubles energy2 =
        energyInFrame(u2, v2, length2, width2, length1, width1, absCos, absSin, reach, gapX2, gapY2, depth2, sense2);

    const auto firstHosts = hn::Lt(energy1, energy2);
    Doubles energy = hn::Min(energy1, energy2);
    Doubles depth = hn::IfThenElse(firstHosts, depth1, depth2);
    if constexpr (Stackable) {
        const auto stacked = stackWhereCheaper(pairs, pair, growth.axial, energy, sums);
        energy = hn::IfThenZeroElse(stacked, energy);
        depth = hn::IfThenZeroElse(stacked, depth);
    }
    const Doubles gapX = hn::IfThenElse(firstHosts, gapX1, gapX2), gapY = hn::IfThenElse(firstHosts, gapY1, gapY2);
    const Doubles u = hn::IfThenElse(firstHosts, u1, u2), v = hn::IfThenElse(firstHosts, v1, v2);
    const Doubles length = hn::IfThenElse(firstHosts, length2, length1);
    const Doubles width = hn::IfThenElse(firstHosts, width2, width1);
    const auto acrossX = hn::Gt(hn::IfThenElse(firstHosts, sense1, sense2), all(0));

    // How far the guest's two half-sides reach towards the face, and the slopes of those by the angle between the two.
    const Doubles cosSlope = hn::Neg(hn::Mul(signOf(cosine), sine)), sinSlope = hn::Mul(signOf(sine), cosine);
    const Doubles lengthReach = hn::Mul(length, hn::IfThenElse(acrossX, absCos, absSin));
    const Doubles widthReach = hn::Mul(width, hn::IfThenElse(acrossX, absSin, absCos));
    const Doubles lesserSlope =
        hn::IfThenElse(hn::Lt(lengthReach, widthReach), hn::Mul(length, hn::IfThenElse(acrossX, cosSlope, sinSlope)),
                       hn::Mul(width, hn::IfThenElse(acrossX, sinSlope, cosSlope)));
    const Doubles secondDepth = positive(hn::NegMulAdd(all(2), hn::Min(lengthReach, widthReach), depth));
    const Doubles force = hn::Add(depth, secondDepth);

    // Minus the energy's slopes by the two gaps.
    const auto atCorner = hn::Gt(hn::Min(gapX, gapY), all(0));
    const Doubles slanted = hn::Div(force, lengthOf(gapX, gapY));
    const auto widerX = hn::Gt(gapX, gapY);
    const Doubles forceX =
        hn::Add(hn::IfThenElseZero(acrossX, force),
                hn::IfThenElseZero(atCorner, hn::MulSub(slanted, gapX, hn::IfThenElseZero(widerX, force))));
    const Doubles forceY =
        hn::Add(hn::IfThenZeroElse(acrossX, force),
                hn::IfThenElseZero(atCorner, hn::MulSub(slanted, gapY, hn::IfThenZeroElse(widerX, force))));
    const Doubles pushU = hn::Mul(forceX, signOf(u)), pushV = hn::Mul(forceY, signOf(v));
    const Doubles hostCos = hn::IfThenElse(firstHosts, cos1, cos2), hostSin = hn::IfThenElse(firstHosts, sin1, sin2);
    hn::StoreInterleaved2(hn::MulSub(hostCos, pushU, hn::Mul(hostSin, pushV)),
                          hn::MulAdd(hostSin, pushU, hn::Mul(hostCos, pushV)), doubles, pairs.offsets + 2 * pair);

    Doubles twist = hn::Mul(forceX, hn::MulAdd(length, cosSlope, hn::Mul(width, sinSlope)));
    twist = hn::MulAdd(forceY, hn::MulAdd(length, sinSlope, hn::Mul(width, cosSlope)), twist);
    twist = hn::NegMulAdd(hn::Add(secondDepth, secondDepth), lesserSlope, twist);
    const Doubles onHost = hn::MulSub(pushV, u, hn::Mul(pushU, v));
    hn::StoreInterleaved2(hn::Sub(hn::IfThenElseZero(firstHosts, onHost), twist),
                          hn::Add(hn::IfThenZeroElse(firstHosts, onHost), twist), doubles, pairs.firstAxes + 2 * pair);
    const Doubles meanDepth = hn::Mul(force, all(0.5));
    sums.squared = hn::Add(sums.squared, energy);
    sums.total = hn::Add(sums.total, meanDepth);
    hn::StoreU(meanDepth, doubles, pairs.depths + pair);
}

enum class Pairs { Discs, Aligned, Turned };

template <Pairs Kind, bool Stackable>
Penetration pressPairs(const PairArrays& given, const Growth& givenGrowth, const Poses& poses, const Slopes& slopes) {
    // Copies, which no store can alias.
    const PairArrays pairs = given;
    const Growth growth = givenGrowth;
    gatherOffsets(pairs, poses.xy);
    if constexpr (Kind == Pairs::Turned)
        gatherAxes(pairs, poses.axes);
    if constexpr (Stackable)
        gatherRises(pairs, poses.z);
    Doubles squared = all(0), total = all(0), axialSquared = all(0);
    Sums sums{squared, total, axialSquared};
    for (std::size_t pair = 0; pair < pairs.count; pair += hn::Lanes(doubles)) {
        if constexpr (Kind == Pairs::Discs)
            pushDiscs<Stackable>(pairs, pair, growth, sums);
        else if constexpr (Kind == Pairs::Aligned)
            pushAligned<Stackable>(pairs, pair, growth, sums);
        else
            pushTurned<Stackable>(pairs, pair, growth, sums);
    }
    scatterPushes(pairs, slopes.xy);
    for (std::size_t pair = 0; pair < pairs.count && Kind == Pairs::Turned; ++pair) {
        slopes.angles[pairs.first[pair]] += pairs.firstAxes[2 * pair];
        slopes.angles[pairs.second[pair]] += pairs.firstAxes[2 * pair + 1];
    }
    if constexpr (Stackable)
        scatterLifts(pairs, slopes.z);
    return {sumOf(sums.squared), sumOf(sums.total), Stackable ? sumOf(sums.axialSquared) : 0};
}

template <class Mask>
HWY_INLINE std::size_t appendLanes(Mask mask, std::size_t base, std::uint32_t* list, std::size_t length) {
    std::array<std::uint8_t, 8> bytes{};
    hn::StoreMaskBits(doubles, mask, bytes.data());
    for (unsigned bits = bytes[0]; bits != 0; bits &= bits - 1)
        list[length++] = static_cast<std::uint32_t>(base) + static_cast<std::uint32_t>(std::countr_zero(bits));
    return length;
}

Penetration pressWall(const double* radii, std::size_t count, double wall, const double* xy, double* gradient) {
    Doubles squared = all(0);
    Doubles total = all(0);
    for (std::size_t body = 0; body < count; body += hn::Lanes(doubles)) {
        Doubles x, y;
        hn::LoadInterleaved2(doubles, xy + 2 * body, x, y);
        const Doubles distance = lengthOf(x, y);
        const Doubles depth = hn::Max(hn::Add(distance, hn::Sub(load(radii + body), all(wall))), all(0));
        squared = hn::MulAdd(depth, depth, squared);
        total = hn::Add(total, depth);
        const Doubles push = hn::Div(hn::Add(depth, depth), distance);
        hn::StoreInterleaved2(hn::Mul(push, x), hn::Mul(push, y), doubles, gradient + 2 * body);
    }
    return {sumOf(squared), sumOf(total)};
}

std::size_t findStrays(const double* xy, const double* origins, const double* leeway, std::size_t count,
                       std::uint32_t* strays) {
    std::size_t found = 0;
    for (std::size_t body = 0; body < count; body += hn::Lanes(doubles)) {
        Doubles x, y, originX, originY;
        hn::LoadInterleaved2(doubles, xy + 2 * body, x, y);
        hn::LoadInterleaved2(doubles, origins + 2 * body, originX, originY);
        const Doubles dx = hn::Sub(x, originX);
        const Doubles dy = hn::Sub(y, originY);
        const Doubles room = load(leeway + body);
        const auto strayed = hn::Gt(hn::MulAdd(dx, dx, hn::Mul(dy, dy)), hn::Mul(room, hn::Abs(room)));
        found = appendLanes(strayed, body, strays, found);
    }
    return found;
}

std::size_t findNear(const double* xy, const double* radii, std::size_t count, const double* point, double reach,
                     std::uint32_t* near) {
    std::size_t found = 0;
    for (std::size_t body = 0; body < count; body += hn::Lanes(doubles)) {
        Doubles x, y;
        hn::LoadInterleaved2(doubles, xy + 2 * body, x, y);
        const Doubles dx = hn::Sub(x, all(point[0]));
        const Doubles dy = hn::Sub(y, all(point[1]));
        const Doubles limit = hn::Add(load(radii + body), all(reach));
        const auto close = hn::Lt(hn::MulAdd(dx, dx, hn::Mul(dy, dy)), hn::Mul(limit, hn::Abs(limit)));
        found = appendLanes(close, body, near, found);
    }
    return found;
}

template <bool Round>
HWY_INLINE Penetration pressCorners(const ShapeArrays shapes, const Walls walls, const double* xy, double* gradient,
                                    double* torques, double* depths) {
    Doubles squared = all(0), total = all(0);
    for (std::size_t body = 0; body < shapes.count; body += hn::Lanes(doubles)) {
        Doubles x, y, cosine, sine;
        hn::LoadInterleaved2(doubles, xy + 2 * body, x, y);
        hn::LoadInterleaved2(doubles, shapes.axes + 2 * body, cosine, sine);
        const Doubles length = load(shapes.halfLengths + body), width = load(shapes.halfWidths + body);
        const Doubles radius = load(shapes.radii + body);
        // A flat face presses with two corners, and a disc with all four.
        const Doubles weight = hn::IfThenElse(hn::Eq(length, all(0)), all(0.25), all(0.5));
        Doubles pushX = all(0), pushY = all(0), torque = all(0), depthSum = all(0);
        for (int corner = 0; corner < 4; ++corner) {
            const Doubles along = corner < 2 ? length : hn::Neg(length);
            const Doubles across = corner % 2 == 0 ? width : hn::Neg(width);
            const Doubles armX = hn::MulSub(along, cosine, hn::Mul(across, sine));
            const Doubles armY = hn::MulAdd(along, sine, hn::Mul(across, cosine));
            const Doubles cornerX = hn::Add(x, armX), cornerY = hn::Add(y, armY);
            Doubles outX, outY;
            if constexpr (Round) {
                const Doubles distance = lengthOf(cornerX, cornerY);
                const Doubles depth = positive(hn::Add(distance, hn::Sub(radius, all(walls.x))));
                const Doubles share = hn::Div(depth, distance);
                outX = hn::Mul(share, cornerX);
                outY = hn::Mul(share, cornerY);
                squared = hn::MulAdd(hn::Mul(weight, depth), depth, squared);
                total = hn::MulAdd(hn::Mul(weight, depth), all(walls.xRate), total);
                depthSum = hn::Add(depthSum, depth);
            } else {
                const Doubles depthX = positive(hn::Add(hn::Abs(cornerX), hn::Sub(radius, all(walls.x))));
                const Doubles depthY = positive(hn::Add(hn::Abs(cornerY), hn::Sub(radius, all(walls.y))));
                outX = hn::CopySign(depthX, cornerX);
                outY = hn::CopySign(depthY, cornerY);
                squared = hn::MulAdd(weight, hn::MulAdd(depthX, depthX, hn::Mul(depthY, depthY)), squared);
                total =
                    hn::MulAdd(weight, hn::MulAdd(depthX, all(walls.xRate), hn::Mul(depthY, all(walls.yRate))), total);
                depthSum = hn::Add(depthSum, hn::Add(depthX, depthY));
            }
            pushX = hn::Add(pushX, outX);
            pushY = hn::Add(pushY, outY);
            torque = hn::MulAdd(armX, outY, hn::NegMulAdd(armY, outX, torque));
        }
        const Doubles twice = hn::Add(weight, weight);
        hn::StoreInterleaved2(hn::Mul(twice, pushX), hn::Mul(twice, pushY), doubles, gradient + 2 * body);
        hn::StoreU(hn::Mul(twice, torque), doubles, torques + body);
        hn::StoreU(hn::Mul(weight, depthSum), doubles, depths + body);
    }
    return {sumOf(squared), sumOf(total)};
}

Penetration pressWalls(const ShapeArrays& shapes, const Walls& walls, const double* xy, double* gradient,
                       double* torques, double* depths) {
    return walls.round ? pressCorners<true>(shapes, walls, xy, gradient, torques, depths)
                       : pressCorners<false>(shapes, walls, xy, gradient, torques, depths);
}

void findAxes(const double* turns, const double* scales, std::size_t count, double* axes) {
    for (std::size_t body = 0; body < count; body += hn::Lanes(doubles)) {
        const Doubles angle = hn::Mul(load(turns + body), load(scales + body));
        hn::StoreInterleaved2(hn::Cos(doubles, angle), hn::Sin(doubles, angle), doubles, axes + 2 * body);
    }
}

template <Pairs Kind>
constexpr PairKernels pairKernels{pressPairs<Kind, false>, pressPairs<Kind, true>};

ContactTable contactKernels() {
    return {{pairKernels<Pairs::Discs>, pairKernels<Pairs::Aligned>, pairKernels<Pairs::Turned>},
            pressWall,
            findStrays,
            findNear,
            pressWalls,
            findAxes};
}

} // namespace poise::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace poise::kernels {

HWY_EXPORT(contactKernels);

const ContactTable& contactTable() {
    static const ContactTable chosen = HWY_DYNAMIC_DISPATCH(contactKernels)();
    return chosen;
}

} // namespace poise::kernels
#endif
