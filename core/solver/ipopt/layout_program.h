#pragma once

#include "core/solver/common/arrangement.h"

#include <functional>

namespace poise {

/// A smooth nonlinear program: minimise a linear cost over bounded variables, with each row between its bounds.
/// It holds for one choice of berths and, for each pair that could stack, of the way in which the two keep apart.
///
/// The nine moments are variables of their own, tied to the positions by equations. That keeps the Hessian sparse.
class LayoutProgram {
public:
    static constexpr double unbounded = 1e20;

    struct Range {
        double low = -unbounded;
        double high = unbounded;
    };

    /// Receives the entries of a sparse matrix, always in the same order. Entries in one place add up.
    using EntrySink = std::function<void(std::size_t row, std::size_t column, double value)>;

    /// Takes, for each pair, the branch of the phi-function that is largest at `start`.
    LayoutProgram(const Problem& problem, const Arrangement& start);

    const std::vector<double>& start() const { return m_start; }
    const std::vector<Range>& variableRanges() const { return m_variableRanges; }
    const std::vector<Range>& rowRanges() const { return m_rowRanges; }
    const std::vector<double>& costSlopes() const { return m_costSlopes; }
    /// For each pair that could stack, whether it keeps apart in z.
    const std::vector<bool>& branches() const { return m_branches; }

    void rowValues(const double* variables, double* values) const;
    void jacobian(const double* variables, const EntrySink& sink) const;
    /// The lower triangle of Σ multiplier·∇²row.
    void hessian(const double* variables, const double* multipliers, const EntrySink& sink) const;

    void read(const double* variables, Arrangement& arrangement) const;

private:
    struct Linear {
        std::size_t row;
        std::size_t variable;
        double factor;
    };

    /// factor·(first + sign·second + shift)²; a sign of 0 leaves the second variable out.
    struct Square {
        std::size_t row;
        double factor;
        std::size_t first;
        std::size_t second = 0;
        double sign = 0;
        double shift = 0;

        double base(const double* variables) const { return variables[first] + sign * variables[second] + shift; }
    };

    std::size_t addVariable(double start, Range range, double cost = 0);
    std::size_t addRow(Range range);
    void addSizeVariables(const Arrangement& start);
    void addPair(const Arrangement& start, std::size_t first, std::size_t second);
    void addMoments(const Arrangement& start);
    void addSecondMoment(std::size_t row, Eigen::Index i, Eigen::Index j, double& constant, double factor);
    template <int Order>
    std::vector<Jet<Order>> limitRows(const double* variables) const;

    const Problem& m_problem;
    std::vector<double> m_start;
    std::vector<double> m_costSlopes;
    std::vector<Range> m_variableRanges;
    std::vector<Range> m_rowRanges;
    std::vector<Linear> m_linears;
    std::vector<Square> m_squares;
    std::vector<bool> m_branches;
    std::size_t m_wall = 0;
    std::size_t m_growth = 0;
    std::size_t m_firstMoment = 0;
    std::size_t m_firstLimitRow = 0;
};

} // namespace poise
