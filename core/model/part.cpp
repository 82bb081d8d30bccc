#include "core/model/part.h"

#include "core/model/footprint.h"

namespace poise {

double Part::volume() const {
    return ownFootprint(*this).area() * (ends == Ends::Round ? height - 2 * radius / 3 : height);
}

double Part::mass() const {
    return weight.kind == Weight::Kind::Mass ? weight.value : weight.value * volume();
}

bool Part::angleMatters() const {
    return !ownFootprint(*this).isRound() || isUneven() || up != Up::Z || needsAccess();
}

std::string_view keyOf(PlateKind kind) {
    return std::array{"deck", "wall", "panel"}.at(static_cast<std::size_t>(kind));
}

std::string_view keyOf(Side side) {
    return std::array{"top", "bottom", "front", "back"}.at(static_cast<std::size_t>(side));
}

std::string_view keyOf(Up up) {
    return std::array{"x", "y", "z"}.at(static_cast<std::size_t>(up));
}

std::string_view keyOf(Ends ends) {
    return ends == Ends::Round ? "round" : "flat";
}

std::string_view keyOf(Turns turns) {
    constexpr std::array keys{"quarter", "free", "none"};
    return keys.at(static_cast<std::size_t>(turns));
}

} // namespace poise
