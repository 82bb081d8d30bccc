#include "core/io/table/own_properties.h"

#include "core/io/table/size_text.h"

namespace poise {
namespace {

std::string labelsOf(const std::vector<Column>& columns, const std::function<bool(const Column&)>& wanted) {
    std::vector<std::string> labels;
    for (const Column& column : columns) {
        if (wanted(column))
            labels.push_back(column.label());
    }
    return labels.empty() ? "" : firstOf(labels, 9);
}

bool holdsMoreThanZeros(const Sheet& sheet, const Column& column) {
    return std::ranges::any_of(sheet.rows, [&](const Record& record) {
        const std::optional<WrittenNumber> number = numberIn(record, column.index);
        return number && number->plain().value != 0;
    });
}

/// It holds as long as the column has the role that its header says.
double factorOf(const Column& column) {
    return column.role == column.heading.role ? column.heading.factor : 1;
}

std::optional<double> ownValue(const RowMeasures& row, ColumnRole role) {

    const std::optional<Measured> measured = row.measure({role});
    return measured ? std::optional(factorOf(*measured->column) * measured->reading.value + 0.0) : std::nullopt;
}

/// What is left out is 0.
Vec3 ownTriple(const RowMeasures& row, const std::array<ColumnRole, 3>& roles) {
    Vec3 values;
    for (std::size_t axis = 0; axis < roles.size(); ++axis)
        values[axis] = ownValue(row, roles[axis]).value_or(0);
    return values;
}

} // namespace

bool mayHoldOwnProperties(const Column& column) {
    return isOwnRole(column.heading.role) || column.heading.ofCenterOfMass;
}

void questionOwnColumns(const Sheet& sheet, const std::vector<Column>& columns, Notes& notes) {
    using enum ColumnRole;
    const std::set<ColumnRole> roles = rolesOf(columns);
    const auto ask = [&](const char* before, const std::function<bool(const Column&)>& wanted, const char* after) {
        const std::string labels = labelsOf(columns, [&](const Column& column) {
            return !column.chosen && wanted(column) && holdsMoreThanZeros(sheet, column);
        });
        if (!labels.empty())
            notes.warn(before + labels + after);
    };
    ask(
        "Ignored ", [](const Column& column) { return column.role == Ignored && column.heading.ofCenterOfMass; },
        ", as other columns give the positions. If a centre of mass is measured from the part's middle, make its "
        "columns the offsets x, y and z.");
    ask(
        "Ignored ", [](const Column& column) { return column.role == Ignored && isOwnRole(column.heading.role); },
        ", as the meaning or the unit is unclear. Give a role to any that holds a part's own centre of mass, inertia "
        "or uncertainty.");
    if (std::ranges::any_of(roles, isSizeRole) && roles.contains(X) && roles.contains(Y))
        ask(
            "Took ", [](const Column& column) { return column.role != Ignored && column.heading.ofCenterOfMass; },
            " for positions in the container. If they are measured from each part's middle, make them the offsets x, "
            "y and z.");
    // A "Jxy" is Poise's own, whose sign is known.
    ask(
        "Took ",
        [](const Column& column) {
            return column.heading.conventionOpen && dimensionOf(column.role) == Dimension::Moment &&
                   !column.header.startsWith('J');
        },
        " with the positive (SAWE) sign, as sums of m·x·y. If they are entries of the inertia tensor, which have the "
        "other sign, add \"tensor\" to the headers.");
    ask(
        "Took ",
        [](const Column& column) {
            return column.heading.conventionOpen && isAmong(column.role, {MassSigma, CenterSigma});
        },
        " as one standard deviation. If it is three, add \"3 sigma\" to the header.");
}

void readOwnProperties(const RowMeasures& row, bool zerosAreBlank, Part& part, Notes& notes) {
    const std::string place = "Row " + std::to_string(row.record().row);
    const auto moments =
        std::ranges::count_if(momentRoles, [&](ColumnRole role) { return ownValue(row, role).has_value(); });
    if (const Vec3 inertia = ownTriple(row, momentRoles); moments == 3 && zerosAreBlank && inertia == Vec3::Zero())
        notes.add("rows with moments of 0", place + ": took the moments of an even solid, as its own are all 0.");
    else if (moments == 3)
        part.inertia = inertia;
    else if (moments > 0)
        notes.warn("rows with partial moments", place + ": ignored its moments, as Ixx, Iyy or Izz is not given.");
    part.centerOffset = ownTriple(row, offsetRoles);
    part.products = ownTriple(row, productRoles);
    const std::optional<double> percent = row.percentage(ColumnRole::MassSigma);
    part.massSigma = percent ? factorOf(*row.find({ColumnRole::MassSigma})) * part.mass() * *percent / 100
                             : ownValue(row, ColumnRole::MassSigma);
    part.centerSigma = ownValue(row, ColumnRole::CenterSigma);
}

} // namespace poise
