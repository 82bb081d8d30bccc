#include "core/solver/ipopt/layout_program.h"

namespace poise {

LayoutProgram::LayoutProgram(const Problem& problem, const Arrangement& start) : m_problem(problem) {
    // Body b has the variables 3b, 3b + 1 and 3b + 2. A fixed one has equal bounds, and Ipopt takes it out.
    for (std::size_t body = 0; body < problem.bodies.size(); ++body) {
        for (const double coordinate : start.xy(body))
            addVariable(coordinate, body < problem.movable ? Range{} : Range{coordinate, coordinate});
        const Berth& berth = start.berth(problem, body);
        addVariable(start.z(body), {berth.low, berth.high});
    }
    addSizeVariables(start);
    for (std::size_t body = 0; body < problem.movable; ++body) {
        const std::size_t row = addRow({.high = 0});
        m_squares.insert(m_squares.end(),
                         {{row, 1, 3 * body},
                          {row, 1, 3 * body + 1},
                          {.row = row, .factor = -1, .first = m_wall, .shift = -problem.bodies[body].radius}});
        for (std::size_t other = body + 1; other < problem.bodies.size(); ++other)
            addPair(start, body, other);
    }
    if (problem.massMatters())
        addMoments(start);
    m_firstLimitRow = m_rowRanges.size();
    m_rowRanges.resize(m_firstLimitRow + problem.mass().rowWeights.size(), {.high = 0});
}

std::size_t LayoutProgram::addVariable(double start, Range range, double cost) {
    m_start.push_back(start);
    m_variableRanges.push_back(range);
    m_costSlopes.push_back(cost);
    return m_start.size() - 1;
}

std::size_t LayoutProgram::addRow(Range range) {
    m_rowRanges.push_back(range);
    return m_rowRanges.size() - 1;
}

void LayoutProgram::addSizeVariables(const Arrangement& start) {
    const double widest = m_problem.bodies.front().radius;
    const double wall = radiusOf(m_problem, start) - m_problem.wallGap();
    const bool seeksGap = m_problem.goal->widensGaps();
    if (m_problem.goal->shrinksWall())
        m_wall = addVariable(wall, {.low = std::max(widest, m_problem.leastSize - m_problem.wallGap())}, 1);
    else
        m_wall = addVariable(wall, {seeksGap ? std::min(widest, wall) : wall, wall});
    m_growth = addVariable(0, {0, seeksGap ? unbounded : 0});
    if (!seeksGap)
        return;
    const std::size_t gap = addVariable(-start.size(), {.high = -m_problem.leastSize}, -1);
    const std::size_t betweenRow = addRow({.high = m_problem.between});
    const std::size_t wallRow = addRow({.high = wall + m_problem.wall});
    m_linears.insert(m_linears.end(),
                     {{betweenRow, gap, 1}, {betweenRow, m_growth, -1}, {wallRow, gap, 1}, {wallRow, m_wall, 1}});
}

void LayoutProgram::addPair(const Arrangement& start, std::size_t first, std::size_t second) {
    const Separation separation =
        m_problem.separation(first, start.berth(m_problem, first), second, start.berth(m_problem, second));
    if (separation == Separation::Always)
        return;
    const double reach = m_problem.bodies[first].radius + m_problem.bodies[second].radius;
    const double axialReach = m_problem.bodies[first].half + m_problem.bodies[second].half;
    const double rise = start.z(first) - start.z(second);
    if (separation == Separation::RadialOrAxial) {
        m_branches.push_back(std::abs(rise) - axialReach > (start.xy(first) - start.xy(second)).norm() - reach);
        if (m_branches.back()) {
            const std::size_t row = addRow({.low = axialReach});
            const double sign = std::copysign(1.0, rise);
            m_linears.insert(m_linears.end(),
                             {{row, 3 * first + 2, sign}, {row, 3 * second + 2, -sign}, {row, m_growth, -1}});
            return;
        }
    }
    const std::size_t row = addRow({.low = 0});
    m_squares.insert(m_squares.end(), {{row, 1, 3 * first, 3 * second, -1},
                                       {row, 1, 3 * first + 1, 3 * second + 1, -1},
                                       {.row = row, .factor = -1, .first = m_growth, .shift = reach}});
}

/// Adds factor·Σ mass·(p − c)ᵢ·(p − c)ⱼ to a row.
void LayoutProgram::addSecondMoment(std::size_t row, Eigen::Index i, Eigen::Index j, double& constant, double factor) {
    const MassModel& mass = m_problem.mass();
    const auto addProduct = [&](double weight, std::size_t base) {
        if (i == j)
            return m_squares.push_back({row, weight, base + i});
        for (const double sign : {1.0, -1.0})
            m_squares.push_back({row, sign * weight / 4, base + i, base + j, sign});
    };
    const double weight = factor * mass.mass * mass.scale[i] * mass.scale[j];
    constant += weight * mass.resting.second(i, j);
    for (std::size_t body = 0; body < m_problem.movable; ++body)
        addProduct(weight * m_problem.bodies[body].share, 3 * body);
    addProduct(-factor * mass.mass * mass.sensitivity[i] * mass.sensitivity[j], m_firstMoment);
}

// Each moment's variable is in units of its sensitivity, so that all are of one magnitude.
void LayoutProgram::addMoments(const Arrangement& start) {
    const MassModel& mass = m_problem.mass();
    const MomentVector moments = momentsOf(m_problem, start);
    m_firstMoment = m_start.size();
    const MomentVector costs = m_problem.goal->momentCosts(m_problem);
    for (std::size_t k = 0; k < momentCount; ++k)
        addVariable(moments[k] / mass.sensitivity[k], {}, costs[k] * mass.sensitivity[k]);
    for (std::size_t k = 0; k < momentCount; ++k) {
        const auto axis = static_cast<Eigen::Index>(k % 3);
        const double factor = 1 / mass.sensitivity[k];
        const std::size_t row = addRow({});
        m_linears.push_back({row, m_firstMoment + k, -1});
        double constant = 0;
        if (k < 3) {
            constant = factor * mass.scale[axis] * mass.resting.first[axis];
            for (std::size_t body = 0; body < m_problem.movable; ++body)
                m_linears.push_back({row, 3 * body + k, factor * mass.scale[axis] * m_problem.bodies[body].share});
        } else if (k < 6) {
            constant = factor * mass.ownInertia[axis];
            for (const Eigen::Index across : {(axis + 1) % 3, (axis + 2) % 3})
                addSecondMoment(row, across, across, constant, factor);
        } else {
            constant = factor * mass.ownProducts[axis];
            addSecondMoment(row, planeAxes[axis][0], planeAxes[axis][1], constant, factor);
        }
        m_rowRanges[row] = {-constant, -constant};
    }
}

template <int Order>
std::vector<Jet<Order>> LayoutProgram::limitRows(const double* variables) const {
    const MassModel& mass = m_problem.mass();
    std::vector<Jet<Order>> rows;
    if (mass.rowWeights.empty())
        return rows;
    MomentVector moments{};
    for (std::size_t k = 0; k < momentCount; ++k)
        moments[k] = variables[m_firstMoment + k] * mass.sensitivity[k];
    writeLimitRows(mass.limits, moments, rows);
    for (std::size_t row = 0; row < rows.size(); ++row)
        rows[row] = mass.rowWeights[row] * rows[row];
    return rows;
}

void LayoutProgram::rowValues(const double* variables, double* values) const {
    std::fill_n(values, m_firstLimitRow, 0.0);
    for (const Linear& term : m_linears)
        values[term.row] += term.factor * variables[term.variable];
    for (const Square& term : m_squares)
        values[term.row] += term.factor * term.base(variables) * term.base(variables);
    std::size_t row = m_firstLimitRow;
    for (const Jet<1>& limit : limitRows<1>(variables))
        values[row++] = limit.value;
}

void LayoutProgram::jacobian(const double* variables, const EntrySink& sink) const {
    for (const Linear& term : m_linears)
        sink(term.row, term.variable, term.factor);
    for (const Square& term : m_squares) {
        const double slope = 2 * term.factor * term.base(variables);
        sink(term.row, term.first, slope);
        if (term.sign != 0)
            sink(term.row, term.second, term.sign * slope);
    }
    std::size_t row = m_firstLimitRow;
    for (const Jet<1>& limit : limitRows<1>(variables)) {
        for (std::size_t k = 0; k < momentCount; ++k)
            sink(row, m_firstMoment + k, limit.gradient[k] * m_problem.mass().sensitivity[k]);
        ++row;
    }
}

void LayoutProgram::hessian(const double* variables, const double* multipliers, const EntrySink& sink) const {
    std::vector<double> diagonal(m_start.size());
    for (const Square& term : m_squares) {
        const double curvature = 2 * term.factor * multipliers[term.row];
        diagonal[term.first] += curvature;
        if (term.sign != 0) {
            diagonal[term.second] += curvature;
            sink(std::max(term.first, term.second), std::min(term.first, term.second), term.sign * curvature);
        }
    }
    for (std::size_t variable = 0; variable < diagonal.size(); ++variable)
        sink(variable, variable, diagonal[variable]);

    const std::vector<Jet<2>> limits = limitRows<2>(variables);
    Jet<2> sum;
    for (std::size_t row = 0; row < limits.size(); ++row)
        sum = sum + multipliers[m_firstLimitRow + row] * limits[row];
    const MomentVector& unit = m_problem.mass().sensitivity;
    for (std::size_t i = 0; i < momentCount && !limits.empty(); ++i) {
        for (std::size_t j = 0; j <= i; ++j)
            sink(m_firstMoment + i, m_firstMoment + j, sum.hessian[i][j] * unit[i] * unit[j]);
    }
}

void LayoutProgram::read(const double* variables, Arrangement& arrangement) const {
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        arrangement.xy(body) = Vec2(variables + 3 * body);
        arrangement.z(body) = variables[3 * body + 2];
    }
    if (m_problem.goal->shrinksWall())
        arrangement.size() = variables[m_wall] + m_problem.wallGap();
    else if (m_problem.goal->widensGaps())
        arrangement.size() = -variables[m_growth + 1];
}

} // namespace poise
