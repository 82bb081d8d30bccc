#pragma once

#include "core/io/table/entries.h"

namespace poise {

/// Whether a stated number is the one worked out, but for the rounding of both. Its own may explain up to `most` of it.
bool reproduces(const NumberReading& stated, const NumberReading& worked, double most = 0.05);

/// A row that sums up a run of others. All are indices of entries.
struct Sum {
    std::size_t row = 0;
    std::size_t begin = 0;
    std::size_t end = 0;
    NumberReading items{}; ///< What the run weighs.
    bool whole = false;    ///< The run starts where the list does, or for a sum above it, ends there.
    bool holds = false;    ///< False for a row that calls itself a total and is none; the run is then the nearest.
    double evidence = 0;

    bool above() const { return row < begin; }
};

struct Sums {
    std::vector<Sum> sums{};      ///< From the top down.
    std::vector<RowFate> fates{}; ///< Of each entry. The sums, and the margins after them, are no longer taken.
    double evidence = 0;          ///< In bits, beyond what chance explains. 0 if nothing adds up.
};

/// The subtotals and totals, above or below their rows, that explain the entries' masses best.
Sums findSums(const std::vector<Entry>& entries);

} // namespace poise
