#pragma once

#include "core/solver/common/body_grid.h"
#include "core/solver/soft/pair_table.h"

#include <set>

namespace poise {

struct BodyPair {
    std::uint32_t first = 0;
    std::uint32_t second = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads a defaulted <=>.
    auto operator<=>(const BodyPair&) const = default;
};

/// The pairs that touch or nearly do. Each body may wander a margin from where it was listed; when a few go further,
/// only they are listed again.
class PairList {
public:
    explicit PairList(const Problem& problem);

    /// Takes the berths, which stay the same until the next call.
    void setBerths(const Arrangement& arrangement);
    void setRadii(const double* radii);
    /// The two may not stack from now on.
    void forbidStacking(BodyPair pair);
    void allowAllStacking();
    /// For when a berth itself has changed.
    void invalidate() { m_stale = true; }

    /// Makes the list right for these positions, with every pair keeping `growth` more distance.
    void update(const double* xy, const double* z, double growth);

    /// Pairs that can only avoid each other sideways.
    kernels::PairArrays radial() { return m_radial.arrays(); }
    /// Pairs that can also pass above each other.
    kernels::PairArrays stackable() { return m_stackable.arrays(); }
    const Berth& berth(std::size_t body) const { return m_berths[body]; }

private:
    std::size_t findStrays(const double* xy, const double* z);
    void settle(std::size_t body, const double* xy, const double* z);
    void listAll(const double* xy, const double* z);
    void listStrays(std::size_t count, const double* xy, const double* z);
    std::size_t scanAround(std::size_t body, std::size_t count);
    void add(std::uint32_t first, std::uint32_t second);

    const Problem& m_problem;
    const kernels::Table& m_kernels = kernels::table();
    double m_margin;
    double m_listedGrowth = 0;
    bool m_stale = true;
    std::vector<Berth> m_berths;
    std::vector<double> m_radii;
    std::set<BodyPair> m_forbidden;

    // Each body as it was when listed.
    std::vector<double> m_origins;
    std::vector<double> m_originZ;
    std::vector<double> m_listedRadii;
    std::vector<double> m_leeway;

    PairTable m_radial;
    PairTable m_stackable;

    std::vector<std::uint32_t> m_strays;
    std::vector<std::uint32_t> m_near;
    std::vector<std::uint8_t> m_isStray;
    BodyGrid m_grid;
};

} // namespace poise
