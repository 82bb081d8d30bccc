#pragma once

#include "core/solver/common/body_grid.h"
#include "core/solver/soft/geometry.h"
#include "core/solver/upright/pair_table.h"

#include <set>

namespace poise {

/// The pairs that touch or nearly do. Each body may wander a margin from where it was listed; when a few go further,
/// only they are listed again.
class PairList {
public:
    explicit PairList(const Problem& problem);

    /// Takes the berths, which stay the same until the next call, as do angles that are not variables.
    void setPoses(const Arrangement& arrangement);
    void setRadii(const double* radii);
    /// The two may not stack from now on.
    void forbidStacking(BodyPair pair);
    void allowAllStacking();
    /// For when a berth itself has changed.
    void invalidate() { m_stale = true; }

    /// Makes the list right for these positions, with every pair keeping `growth` more distance.
    void update(const Poses& poses, double growth);

    /// For assertions, by brute force: each pair in which this body touches another is listed, and none twice.
    bool isRightFor(std::size_t body, const Poses& poses, kernels::Growth growth) const;

    /// Pairs that can only avoid each other sideways.
    const kernels::PairArrays& radial() const { return m_radial.arrays(); }
    /// Pairs that can also pass above each other.
    const kernels::PairArrays& stackable() const { return m_stackable.arrays(); }
    bool anyStackable() const { return !m_stackable.empty(); }
    const Berth& berth(std::size_t body) const { return m_berths[body]; }

private:
    std::size_t findStrays(const Poses& poses);
    void settle(std::size_t body, const Poses& poses);
    void listAll(const Poses& poses);
    void listStrays(std::size_t count, const Poses& poses);
    std::size_t scanAround(std::size_t body, std::size_t count);
    bool boxesAreNear(std::uint32_t first, std::uint32_t second, PairTable::Sides& sides) const;
    void add(std::uint32_t first, std::uint32_t second);

    const Problem& m_problem;
    const kernels::ContactTable& m_kernels = kernels::contactTable();
    double m_margin;
    double m_listedGrowth = 0;
    bool m_stale = true;
    bool m_mayHaveTurned = false;
    std::vector<Berth> m_berths;
    std::vector<double> m_radii; ///< Of discs around the bodies.
    std::set<BodyPair> m_forbidden;

    // Each body as it was when listed.
    std::vector<double> m_origins;
    std::vector<double> m_originZ;
    std::vector<double> m_listedRadii;
    std::vector<double> m_listedTurns;
    std::vector<Footprint> m_listedBoxes; ///< Along x and y if all are aligned.
    std::vector<double> m_leeway;

    PairTable m_radial;
    PairTable m_stackable;

    std::vector<std::uint32_t> m_strays;
    std::vector<std::uint32_t> m_near;
    std::vector<std::uint8_t> m_isStray;
    BodyGrid m_grid;
};

} // namespace poise
