#include "core/io/table/choices.h"

#include "core/io/table/headings.h"
#include "core/io/text/unit_text.h"

namespace poise {

std::span<const ColumnRole> columnRoles() {
    using enum ColumnRole;
    static constexpr std::array roles{
        Ignored,     Name,         Radius,      Diameter,    Length,    Width,       Depth,       Height,
        Thickness,   Size,         Shape,       Ends,        Up,        Mass,        Density,     Count,
        TotalMass,   MeasuredMass, DryMass,     MaximumMass, Margin,    Propellant,  Power,       Group,
        Bore,        InnerRadius,  Wall,        X,           Y,         Z,           Position,    Angle,
        Turns,       Locked,       Deck,        Side,        Faces,     Face,        FaceU,       FaceV,
        Unit,        Level,        Parent,      OffsetX,     OffsetY,   OffsetZ,     InertiaX,    InertiaY,
        InertiaZ,    ProductXy,    ProductYz,   ProductXz,   MassSigma, CenterSigma, AccessPlusX, AccessMinusX,
        AccessPlusY, AccessMinusY, AccessPlusZ, AccessMinusZ};
    return roles;
}

std::string_view nameOf(ColumnRole role) {
    constexpr std::array names{"ignored",
                               "name",
                               "radius",
                               "diameter",
                               "height",
                               "mass",
                               "density",
                               "quantity",
                               "total mass",
                               "x",
                               "y",
                               "z",
                               "locked",
                               "deck",
                               "side",
                               "unit",
                               "length",
                               "width",
                               "depth",
                               "thickness",
                               "size",
                               "shape",
                               "angle",
                               "turns",
                               "group",
                               "bore",
                               "inner radius",
                               "wall",
                               "level",
                               "parent",
                               "offset x",
                               "offset y",
                               "offset z",
                               "inertia x",
                               "inertia y",
                               "inertia z",
                               "product xy",
                               "product yz",
                               "product xz",
                               "mass sigma",
                               "centre sigma",
                               "measured mass",
                               "dry mass",
                               "maximum mass",
                               "margin",
                               "position",
                               "propellant",
                               "faces",
                               "face",
                               "face u",
                               "face v",
                               "up",
                               "ends",
                               "access plus x",
                               "access minus x",
                               "access plus y",
                               "access minus y",
                               "access plus z",
                               "access minus z",
                               "power"};
    return names.at(static_cast<std::size_t>(role));
}

std::vector<std::string> unitChoices(ColumnRole role) {
    std::vector<std::string> units = usualUnits(dimensionOf(role).value_or(Dimension::Ratio));
    if (role == ColumnRole::MassSigma || role == ColumnRole::Margin)
        units.emplace_back("%");
    return units;
}

std::vector<std::string> encodingChoices() {
    return {"windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254", "macintosh",  "ibm850",
            "ibm866",       "koi8-r",       "shift_jis",    "gb18030",      "big5",         "windows-949"};
}

} // namespace poise
