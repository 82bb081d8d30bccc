// What the kernels share. Highway includes this once for each instruction set, hence the guard that toggles.
#if defined(POISE_KERNEL_TOOLS) == defined(HWY_TARGET_TOGGLE)
#ifdef POISE_KERNEL_TOOLS
#undef POISE_KERNEL_TOOLS
#else
#define POISE_KERNEL_TOOLS
#endif

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace poise::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::CappedTag<double, 8> doubles;
using Doubles = hn::Vec<decltype(doubles)>;

HWY_INLINE Doubles load(const double* from) {
    return hn::LoadU(doubles, from);
}

HWY_INLINE Doubles all(double value) {
    return hn::Set(doubles, value);
}

template <class Vector>
HWY_INLINE auto sumOf(Vector values) {
    return hn::GetLane(hn::SumOfLanes(hn::DFromV<Vector>(), values));
}

} // namespace poise::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
