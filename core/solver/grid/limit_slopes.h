#pragma once

#include "core/model/project.h"

namespace poise {

/// The limits of every state as linear functions of the parts' positions, each with a weight. They count in what a
/// step of a typical part does to them, so that all kinds can be added up.
class LimitSlopes {
public:
    struct Shift {
        std::size_t part = 0;
        Vec3 by = Vec3::Zero();
    };

    /// Takes them anew at the project's layout, and keeps the weights. Returns whether the judge finds them all met.
    bool follow(const Project& project, double step);
    void apply(const Shift& shift);

    /// The weighted sum of the misses: now, or after those shifts.
    double penalty(const Shift& first = {0, Vec3::Zero()}, const Shift& second = {0, Vec3::Zero()}) const;
    /// Those that are missed by more than this weigh more from now on, and the others less.
    void reweigh(double tolerated, double growth, double decay);

private:
    struct Row {
        double value = 0; ///< It must not exceed zero.
        std::vector<Vec3> slopes{};
        double weight = 1;
    };

    std::vector<Row> m_rows;
};

} // namespace poise
