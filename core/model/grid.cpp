#include "core/model/grid.h"

#include <cmath>

namespace poise {

Frame gridFrameOf(const Project& project, const std::optional<Face>& face) {
    Frame frame = face && !face->isLevel() ? frameOf(project, *face) : Frame();
    if (project.datum != Datum::Center)
        frame.origin.z() = datumOf(project);
    return frame;
}

double multipleOf(double count, double step) {
    constexpr int mostDecimals = 12;
    double power = 1;
    for (int decimals = 0; decimals <= mostDecimals; ++decimals, power *= 10) {
        // Adding zero takes the sign from a negative one.
        if (const double digits = std::round(step * power); std::abs(digits - step * power) < 1e-14 * digits)
            return count * digits / power + 0.0;
    }
    return count * step + 0.0;
}

} // namespace poise
