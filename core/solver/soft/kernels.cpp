#include "core/solver/soft/kernels.h"

#include <algorithm>
#include <array>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solver/soft/kernels.cpp"
#include <hwy/foreach_target.h>

#include "core/solver/soft/kernel_tools-inl.h"

HWY_BEFORE_NAMESPACE();
namespace poise::kernels::HWY_NAMESPACE {

constexpr hn::CappedTag<float, 16> floats;
constexpr hn::Rebind<float, decltype(doubles)> halfFloats;

void sumMoments(const double* shares, const double* xy, const double* z, std::size_t count, bool second, double* sums) {
    Doubles sx = all(0), sy = sx, sz = sx, sxx = sx, syy = sx, szz = sx, sxy = sx, syz = sx, sxz = sx;
    for (std::size_t body = 0; body < count; body += hn::Lanes(doubles)) {
        Doubles x, y;
        hn::LoadInterleaved2(doubles, xy + 2 * body, x, y);
        const Doubles height = load(z + body);
        const Doubles mx = hn::Mul(load(shares + body), x);
        const Doubles my = hn::Mul(load(shares + body), y);
        const Doubles mz = hn::Mul(load(shares + body), height);
        sx = hn::Add(sx, mx);
        sy = hn::Add(sy, my);
        sz = hn::Add(sz, mz);
        if (second) {
            sxx = hn::MulAdd(mx, x, sxx);
            syy = hn::MulAdd(my, y, syy);
            szz = hn::MulAdd(mz, height, szz);
            sxy = hn::MulAdd(mx, y, sxy);
            syz = hn::MulAdd(my, height, syz);
            sxz = hn::MulAdd(mx, height, sxz);
        }
    }
    std::copy_n(std::array{sumOf(sx), sumOf(sy), sumOf(sz)}.data(), 3, sums);
    if (second)
        std::copy_n(std::array{sumOf(sxx), sumOf(syy), sumOf(szz), sumOf(sxy), sumOf(syz), sumOf(sxz)}.data(), 6,
                    sums + 3);
}

void addPull(const double* shares, const double* xy, const double* z, std::size_t count, const double* constant,
             const double* linear, double* gradient, double* zGradient) {
    for (std::size_t body = 0; body < count; body += hn::Lanes(doubles)) {
        Doubles x, y, gx, gy;
        hn::LoadInterleaved2(doubles, xy + 2 * body, x, y);
        hn::LoadInterleaved2(doubles, gradient + 2 * body, gx, gy);
        const auto pulled = [&](std::size_t axis, Doubles before) {
            const double* row = linear + 3 * axis;
            const Doubles fromZ = hn::MulAdd(all(row[2]), load(z + body), all(constant[axis]));
            return hn::MulAdd(load(shares + body), hn::MulAdd(all(row[0]), x, hn::MulAdd(all(row[1]), y, fromZ)),
                              before);
        };
        hn::StoreInterleaved2(pulled(0, gx), pulled(1, gy), doubles, gradient + 2 * body);
        hn::StoreU(pulled(2, load(zGradient + body)), doubles, zGradient + body);
    }
}

/// vector = (vector + factor·added)·scale, and returns its dot product with `probe`.
HWY_INLINE float blendAndDot(float* vector, float factor, const float* added, float scale, const float* probe,
                             std::size_t count) {
    auto dot = hn::Zero(floats);
    for (std::size_t k = 0; k < count; k += hn::Lanes(floats)) {
        const auto sum =
            hn::MulAdd(hn::Set(floats, factor), hn::LoadU(floats, added + k), hn::LoadU(floats, vector + k));
        const auto scaled = hn::Mul(sum, hn::Set(floats, scale));
        hn::StoreU(scaled, floats, vector + k);
        dot = hn::MulAdd(scaled, hn::LoadU(floats, probe + k), dot);
    }
    return sumOf(dot);
}

Heading findDirection(const History& history, const double* gradient, double scale, std::size_t count,
                      float* direction) {
    const std::size_t length = history.length;
    const double factor = length == 0 ? -scale * history.initialScale : -scale;
    for (std::size_t k = 0; k < count; k += hn::Lanes(doubles))
        hn::StoreU(hn::DemoteTo(halfFloats, hn::Mul(load(gradient + k), all(factor))), halfFloats, direction + k);

    std::array<float, 32> alpha; // NOLINT: filled before use, on the hottest path.
    float dot = length == 0 ? 0 : blendAndDot(direction, 0, history.steps[0], 1, history.steps[0], count);
    for (std::size_t age = 0; age < length; ++age) {
        alpha[age] = history.inverseCurvatures[age] * dot;
        const bool oldest = age + 1 == length;
        dot = blendAndDot(direction, -alpha[age], history.changes[age], oldest ? history.initialScale : 1,
                          oldest ? history.changes[age] : history.steps[age + 1], count);
    }
    const float softened = direction[history.stiffIndex] * (history.stiffScale - 1);
    direction[history.stiffIndex] += softened;
    dot += length == 0 ? 0 : softened * history.changes[length - 1][history.stiffIndex];
    for (std::size_t age = length; age-- > 0;) {
        dot = blendAndDot(direction, alpha[age] - history.inverseCurvatures[age] * dot, history.steps[age], 1,
                          history.changes[age == 0 ? 0 : age - 1], count);
    }

    Doubles slope = all(0);
    Doubles largest = all(0);
    for (std::size_t k = 0; k < count; k += hn::Lanes(doubles)) {
        const Doubles along = hn::PromoteTo(doubles, hn::LoadU(halfFloats, direction + k));
        slope = hn::MulAdd(along, load(gradient + k), slope);
        largest = hn::Max(largest, hn::Abs(along));
    }
    return {sumOf(slope), hn::GetLane(hn::MaxOfLanes(doubles, largest))};
}

void advance(const double* from, const float* direction, double length, std::size_t count, double* to) {
    for (std::size_t k = 0; k < count; k += hn::Lanes(doubles)) {
        const Doubles along = hn::PromoteTo(doubles, hn::LoadU(halfFloats, direction + k));
        hn::StoreU(hn::MulAdd(all(length), along, load(from + k)), doubles, to + k);
    }
}

Secant recordSecant(const float* direction, double length, const double* before, const double* after, double scale,
                    std::size_t count, float* step, float* change) {
    Doubles curvature = all(0), changeSquared = all(0), gradientSquared = all(0);
    for (std::size_t k = 0; k < count; k += hn::Lanes(doubles)) {
        const Doubles s = hn::Mul(hn::PromoteTo(doubles, hn::LoadU(halfFloats, direction + k)), all(length));
        const Doubles y = hn::Mul(hn::Sub(load(after + k), load(before + k)), all(scale));
        hn::StoreU(hn::DemoteTo(halfFloats, s), halfFloats, step + k);
        hn::StoreU(hn::DemoteTo(halfFloats, y), halfFloats, change + k);
        curvature = hn::MulAdd(s, y, curvature);
        changeSquared = hn::MulAdd(y, y, changeSquared);
        gradientSquared = hn::MulAdd(load(after + k), load(after + k), gradientSquared);
    }
    return {sumOf(curvature), sumOf(changeSquared), sumOf(gradientSquared)};
}

Table kernelTable() {
    return {sumMoments, addPull, findDirection, advance, recordSecant};
}

} // namespace poise::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace poise::kernels {

HWY_EXPORT(kernelTable);

const Table& table() {
    static const Table chosen = HWY_DYNAMIC_DISPATCH(kernelTable)();
    return chosen;
}

} // namespace poise::kernels
#endif
