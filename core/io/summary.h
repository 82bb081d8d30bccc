#pragma once

#include "core/analysis/judge.h"
#include "core/analysis/power.h"

namespace poise {

/// A readout with one of its limits, if it has any.
struct SummaryRow {
    std::string label{};
    double value = 0;
    std::string unit{};
    std::optional<LimitCheck> limit{};
    std::optional<double> target{}; ///< From which the limit bounds the distance, if that is not zero by nature.
    double noise = 0;               ///< What the judge counts as zero.
    std::optional<double> sigma{};  ///< Of a readout, if the project states an uncertainty.
    Dimension dimension = Dimension::Ratio;
    bool isZ = false; ///< It is a z in the container's frame, and so is its target.
};

/// A distance rule, and how the layout keeps it.
struct DistanceRow {
    DistanceRule rule{};
    std::optional<double> length{}; ///< None until both parts are placed.
    bool broken = false;
};

/// The container's sizes across other than its radius, by their keys in JSON: "length" and "width", or "acrossFlats".
std::vector<std::pair<std::string_view, double>> containerSides(const Project& project);

/// Of a polygon container, such as "1212.44 mm across flats".
std::string flatsText(const Project& project);

/// The container's size, the objective's value, and the readouts as given.
std::vector<SummaryRow> summaryRows(const Project& project, const Verdict& verdict);
/// Every readout. One with two limits comes twice.
std::vector<SummaryRow> readoutRows(const Project& project, const Verdict& verdict, StateIndex state);
/// Where the datum is the bottom, a z is followed by its height above that.
std::vector<SummaryRow> withHeights(const std::vector<SummaryRow>& rows, const Project& project);
std::vector<DistanceRow> distanceRows(const Project& project, const Verdict& verdict);
/// The plates that carry power or have a limit on it.
std::vector<PlateLoad> powerRows(const Project& project);

/// For each part, whether it breaks a rule.
std::vector<bool> partsAtFault(const Project& project, const Verdict& verdict);

/// Reserves are shown only to those who state an uncertainty or seek the margin.
bool showsReserves(const Project& project);

/// So many digits, and large numbers in full with spaces: "43 607 530".
std::string readableNumber(double value, int digits = 7);
/// For people: what is only rounding shows as 0.
double withoutNoise(double value, double noise);
std::string valueText(const SummaryRow& row);
/// Empty if the row has none.
std::string sigmaText(const SummaryRow& row);
/// Empty if the row has no limit.
std::string marginText(const SummaryRow& row);
/// Such as "≤ 5", "≥ 1.1" or "0.2 ± 0.01"; empty if the row has no limit.
std::string limitText(const SummaryRow& row, int digits = 7);
/// Such as "3.21 σ"; empty if there is none.
std::string reserveText(const SummaryRow& row);

/// Such as "≥ 0.3", "≤ 0.6" or "0.3 to 0.6".
std::string limitText(const DistanceRule& rule);
/// "met", "VIOLATED" or "not placed".
std::string verdictText(const DistanceRow& row);
/// "met", "VIOLATED", or nothing without a limit.
std::string verdictText(const PlateLoad& load);
/// Such as "120 W" or "120 W of 180 W".
std::string loadText(const PlateLoad& load);
/// "meets its limits" or "misses 2 limits".
std::string verdictText(const Readouts& readouts);

/// What σ and a reserve mean in this project, and what a limit needs.
std::string reserveRemark(const Project& project);
/// Such as "The tightest limit is Jz maximum in Tanks empty, with a reserve of 3.21 σ".
std::string tightestText(const LimitCheck& tightest, const Project& project);
/// Such as "41.5%".
std::string shareText(double share);

/// "Meets every rule" or "3 violations".
std::string verdictText(const Verdict& verdict);

inline constexpr std::string_view powerRemark = "The watts on a plate are a budget, and no thermal analysis.";
inline constexpr std::string_view signRemark =
    "Products have the positive (SAWE) sign, Jxy = sum of m·x·y; the tensor holds their negatives.";

} // namespace poise
