#pragma once

#include "core/solver/common/backoffs.h"
#include "core/solver/soft/geometry.h"
#include "core/solver/soft/kernels.h"

namespace poise {

/// How the rows are weighed.
struct RowSoftness {
    double stiffness = 1;           ///< On the squared excess of each.
    double margin = 0;              ///< Extra distance kept from each.
    std::vector<double> factors{};  ///< On the stiffness, row by row. Empty if all are 1.
    std::vector<double> preloads{}; ///< The force of each row where it is just met, per unit of pressure. Likewise.
};

/// The part of the energy that comes from the limits in every load case, the distance bounds and the inertia objective.
class LimitTerm {
public:
    struct Strain {
        double rows = 0; ///< Weighed squared excesses.
        double cost = 0; ///< Of the moments, under a goal that weighs them.
        double sizeSlope = 0;
    };

    explicit LimitTerm(const Problem& problem);

    /// Takes what no descent changes, with the axes of bodies that do not turn freely.
    void setPoses(const Arrangement& arrangement, const double* axes);
    /// Draws the rows in by the standard deviations that this arrangement has, if they count.
    void renewBackoffs(const Arrangement& arrangement);

    /// Adds to the slopes.
    Strain press(const Poses& poses, double size, const RowSoftness& softness, double pressure, const Slopes& slopes);

    // These describe the last evaluation.
    /// Each row times its weight, with its back-off: positive where it is broken.
    const std::vector<double>& excesses() const { return m_excesses; }
    const MomentVector& moments(std::size_t loadCase) const { return m_loadCases[loadCase].moments; }

private:
    struct LoadCase {
        std::vector<double> shares;
        MassSums ownSums{}; ///< Of what turns with the bodies, but for their offsets.
        MomentVector moments{};
    };

    struct Pressing;

    void turnOwnMasses(const double* axes);
    void sumOwnMasses();
    double forceOf(std::size_t row, double value, Pressing& pressing);
    void pressLoadCase(std::size_t index, const Poses& centers, Pressing& pressing);
    void pressDistances(const Poses& poses, Pressing& pressing);

    const Problem& m_problem;
    MomentVector m_momentCosts;
    const kernels::Table& m_kernels = kernels::table();
    std::optional<BackoffGauge> m_gauge;
    Backoffs m_backoffs;
    std::vector<LoadCase> m_loadCases;
    std::vector<Jet<1>> m_rows;
    std::vector<double> m_excesses;

    // Of the movable bodies, and empty unless they matter.
    std::vector<const OwnMass*> m_ownMasses;
    std::vector<OwnMass> m_turnedMasses;
    std::vector<double> m_centers; ///< x and y of each in turn, and then each z.
};

} // namespace poise
