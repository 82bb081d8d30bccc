#include "core/solver/soft/penalties.h"

#include <numeric>

namespace poise {
namespace {

/// The first rough episodes raise prices even for limits that prove easy. Those must not hold up the rest of the run.
double mostFall(double wantedPrice, bool anyValid) {
    if (!anyValid)
        return tuning.penalties.mostFallWhileInvalid;
    return wantedPrice > 0 ? tuning.penalties.mostFallWhenValid : tuning.penalties.mostFallWhenSlack;
}

} // namespace

Penalties::Penalties(const Problem& problem)
    : m_unitPrice(1 / std::sqrt(static_cast<double>(problem.movable) + 1)), m_ceiling(tuning.penalties.firstCeiling),
      m_prices(problem.rows.size()) {
    const bool seeksMargin = problem.goal->tightensLimits();
    const double usual = std::clamp(tuning.penalties.fewBodies / static_cast<double>(problem.movable + 1), 1.0,
                                    tuning.penalties.factorOfFew);
    for (const RowOwner& row : problem.rows) {
        m_least.push_back(row.distanceBound              ? tuning.penalties.factorOfDistances
                          : seeksMargin                  ? tuning.penalties.factorOfMargins
                          : problem.metBySeatsAlone(row) ? tuning.penalties.factorOfSeats
                                                         : usual);
        m_priced.push_back(!row.distanceBound && !seeksMargin && row.limit.kind == LimitKind::InertiaMax);
    }
    m_factors = m_least;
}

std::vector<double> Penalties::factorsBeyond(double allowance) const {
    std::vector<double> factors(m_factors.size());
    for (std::size_t row = 0; row < factors.size(); ++row)
        factors[row] = std::max(m_factors[row] / m_least[row] / allowance, 1.0);
    return factors;
}

bool Penalties::anyPrice() const {
    return std::ranges::any_of(m_prices, [](double price) { return price > 0; });
}

double Penalties::relief() const {
    return 1 / (1 + tuning.penalties.squeezePerPrice * std::reduce(m_prices.begin(), m_prices.end()) / m_unitPrice);
}

bool Penalties::tight() const {
    return relief() < tuning.penalties.reliefWhenTight;
}

void Penalties::learnFactors(std::span<const double> excesses, double tolerable) {
    double worst = 0;
    for (std::size_t row = 0; row < excesses.size(); ++row)
        worst = !m_priced[row] ? std::max(worst, excesses[row]) : worst;
    for (std::size_t row = 0; row < excesses.size(); ++row) {
        const double change = excesses[row] <= tolerable ? tuning.penalties.softening
                              : excesses[row] == worst   ? tuning.penalties.stiffening
                                                         : 1;
        m_factors[row] =
            std::clamp(m_factors[row] * change, m_least[row], tuning.penalties.mostStiffening * m_least[row]);
    }
}

void Penalties::evenOutSqueeze(std::span<const double> multipliers) {
    std::vector<std::size_t> pressing;
    double sum = 0;
    for (std::size_t row = 0; row < multipliers.size(); ++row) {
        if (m_prices[row] > 0 && multipliers[row] > 0) {
            pressing.push_back(row);
            sum += m_prices[row];
        }
    }
    for (const std::size_t row : pressing)
        m_prices[row] =
            std::lerp(m_prices[row], sum / static_cast<double>(pressing.size()), tuning.penalties.squeezeEvenness);
}

bool Penalties::learnPrices(std::span<const double> multipliers, bool anyValid) {
    const std::vector<double> before = m_prices;
    for (std::size_t row = 0; row < multipliers.size(); ++row) {
        if (!m_priced[row])
            continue;
        const double wanted = multipliers[row] / m_unitPrice;
        double price = m_prices[row] / m_unitPrice;
        if (wanted <= price)
            price = std::max(wanted, price * mostFall(wanted, anyValid));
        else if (wanted >= tuning.penalties.leastPriceToRaise)
            price = std::min(std::max(wanted, anyValid ? 0 : tuning.penalties.leastRiseWhileInvalid * price),
                             tuning.penalties.mostRise * price + tuning.penalties.leastPriceToRaise);
        m_prices[row] = price < tuning.penalties.leastPriceToKeep ? 0 : price * m_unitPrice;
    }
    evenOutSqueeze(multipliers);
    m_ceiling = std::min(m_ceiling * tuning.penalties.ceilingGrowth, tuning.penalties.lastCeiling);
    const double total = std::reduce(m_prices.begin(), m_prices.end()) / m_unitPrice;
    const double ceiling = anyValid ? tuning.penalties.ceilingWhenValid : m_ceiling;
    for (double& price : m_prices)
        price *= total > ceiling ? ceiling / total : 1;
    return m_prices != before;
}

} // namespace poise
