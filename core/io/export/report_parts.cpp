#include "core/io/export/report_parts.h"

#include "core/analysis/features.h"
#include "core/io/face_words.h"
#include "core/io/parts_list.h"
#include "core/io/summary.h"
#include "core/io/text/words.h"
#include "core/model/pose.h"

#include <cctype>

namespace poise {
namespace {

struct PartColumn {
    ReportColumn column;
    std::function<std::string(const Part&)> cell;
};

std::vector<PartColumn> sizeColumns(const Project& project, const Digits& digits) {
    std::vector<std::string_view> keys;
    for (const Part& part : project.parts()) {
        forEachSizeAcross(part, [&](std::string_view key, double /*size*/) {
            if (std::find(keys.begin(), keys.end(), key) == keys.end())
                keys.push_back(key);
        });
    }
    std::vector<PartColumn> columns;
    for (const std::string_view key : keys) {
        std::string title(key);
        title[0] = static_cast<char>(std::toupper(title[0]));
        const auto cell = [key, &digits](const Part& part) {
            const std::optional<double> size = sizeWithKey(part, key);
            return size ? digits.size(*size) : std::string();
        };
        columns.push_back({{title, 1.7}, cell});
    }
    return columns;
}

std::string angleText(const Part& part) {
    const bool unturned = !part.angleMatters() && part.angle == 0;
    return unturned ? "" : Digits::angle(part.angle);
}

std::string mountText(const Project& project, const Part& part, double radius) {
    if (const std::optional<Face> face = part.face ? faceNamed(project, *part.face) : std::nullopt)
        return labelOf(project, *face);
    const std::optional<Mount> mount = mountInUse(project, part, radius);
    if (!mount || mount->listsFaces())
        return mount ? "not placed" : "floats";
    return mount->deck.value_or("any deck") + ", " + sideText(mount);
}

void dropEmptyColumns(const Project& project, std::vector<PartColumn>& columns) {
    const PartRange parts = project.parts();
    std::erase_if(columns, [&](const PartColumn& column) {
        return std::all_of(parts.begin(), parts.end(), [&](const Part& part) { return column.cell(part).empty(); });
    });
}

std::string accessText(const Part& part, const Digits& digits) {
    std::vector<std::string> zones;
    for (std::size_t side = 0; side < part.access.size(); ++side) {
        if (part.access[side] > 0)
            zones.push_back(std::string(accessKeys[side]) + ": " + digits.size(part.access[side]));
    }
    return joined(zones, ", ");
}

std::vector<PartColumn> partColumns(const Project& project, double radius, const Digits& digits) {
    std::vector<PartColumn> columns{{{"Name", 4, Qt::AlignLeft}, [](const Part& part) { return part.name; }},
                                    {{"Group", 3.4, Qt::AlignLeft}, [](const Part& part) { return part.group; }}};
    for (const PartColumn& size : sizeColumns(project, digits))
        columns.push_back(size);
    columns.push_back({{"Height", 1.7}, [&digits](const Part& part) { return digits.size(part.height); }});
    columns.push_back({{"Mass", 1.5}, [](const Part& part) { return Digits::mass(part.mass()); }});
    for (Eigen::Index axis = 0; axis < 3; ++axis) {
        const auto coordinate = [axis, &digits, datum = axis == 2 ? datumOf(project) : 0](const Part& part) {
            return part.position ? digits.length((*part.position)[axis] - datum) : "–";
        };
        columns.push_back({{std::string(1, "xyz"[axis]), 1.9}, coordinate});
    }
    columns.push_back({{"Angle", 1.9}, angleText});
    const auto mount = [&project, radius](const Part& part) {
        return mountText(project, part, radius) + (part.locked ? ", locked" : "");
    };
    columns.push_back({{"Mount", 3.8, Qt::AlignLeft}, mount});
    dropEmptyColumns(project, columns);
    return columns;
}

std::string tripleText(const Vec3& values) {
    return formatNumber(values[0], 4) + ", " + formatNumber(values[1], 4) + ", " + formatNumber(values[2], 4);
}

std::string unlessZero(const Vec3& values, const std::string& text) {
    return values == Vec3::Zero() ? "" : text;
}

std::string ifGiven(std::optional<double> value) {
    return value ? formatNumber(*value, 4) : "";
}

} // namespace

void writeMounting(const Project& project, const Digits& digits, ReportPages& pages) {
    FaceWords words(project);
    std::vector<PartColumn> columns{
        {{"May use", 4.5, Qt::AlignLeft}, [&](const Part& part) { return part.mount ? words.write(*part.mount) : ""; }},
        {{"Up", 0.9}, [](const Part& part) { return std::string(part.up == Up::Z ? "" : keyOf(part.up)); }},
        {{"Ends", 1.4}, [](const Part& part) { return std::string(part.ends == Ends::Flat ? "" : keyOf(part.ends)); }},
        {{"Access", 2.8, Qt::AlignLeft}, [&](const Part& part) { return accessText(part, digits); }},
        {{"Power [W]", 2}, [](const Part& part) { return part.power == 0 ? "" : formatNumber(part.power); }}};
    dropEmptyColumns(project, columns);
    if (columns.empty())
        return;
    std::vector<ReportColumn> header{{"#", 1}, {"Name", 4, Qt::AlignLeft}};
    std::vector<ReportRow> rows;
    for (const Part& part : project.parts())
        rows.push_back({{std::to_string(rows.size() + 1), part.name}});
    for (const auto& [column, cell] : columns) {
        header.push_back(column);
        for (std::size_t index = 0; index < rows.size(); ++index)
            rows[index].cells.push_back(cell(project.part(index)));
    }
    std::erase_if(rows, [](const ReportRow& row) {
        return std::all_of(row.cells.begin() + 2, row.cells.end(),
                           [](const std::string& cell) { return cell.empty(); });
    });
    pages.heading("What the parts need", 200);
    pages.paragraph("Up is the part's own axis that points away from its face, z unless given. "
                    "Access depths are in its own frame.",
                    remarkStyle);
    pages.table(header, rows, ReportPages::Type::Small);
}

void writeOwnProperties(const Project& project, const Digits& digits, ReportPages& pages) {
    std::vector<ReportRow> rows;
    for (const Part& part : project.parts()) {
        if (hasOwnProperties(part))
            rows.push_back({{part.name, unlessZero(part.centerOffset, tripleText(part.centerOffset)),
                             part.inertia ? digits.moments(*part.inertia) : "",
                             unlessZero(part.products, digits.moments(part.products)), ifGiven(part.massSigma),
                             ifGiven(part.centerSigma)}});
    }
    for (const FixedMass& fixed : project.fixedMasses) {
        if (fixed.massSigma || fixed.centerSigma)
            rows.push_back({{fixed.name, "", "", "", ifGiven(fixed.massSigma), ifGiven(fixed.centerSigma)}});
    }
    if (rows.empty())
        return;
    pages.heading("Own mass properties and uncertainties", 160);
    pages.paragraph("In each part's own frame, which turns with it and flips when it hangs. The offset is that of its "
                    "centre of mass from its middle. Moments and products are about that centre, in " +
                        digits.unit(Dimension::Moment) + ".",
                    remarkStyle);
    pages.table({{"Name", 3.2, Qt::AlignLeft},
                 {"Offset x, y, z", 4},
                 {"Jx, Jy, Jz", 4},
                 {"Jxy, Jyz, Jxz", 4},
                 {"σ of mass", 1.5},
                 {"σ of centre", 1.6}},
                rows, ReportPages::Type::Small);
}

void writePartsTable(const Project& project, const Verdict& verdict, const Digits& digits, ReportPages& pages) {
    std::vector<ReportColumn> header{{"#", 1}};
    std::vector<ReportRow> rows(project.partCount());
    for (std::size_t index = 0; index < rows.size(); ++index)
        rows[index].cells.push_back(std::to_string(index + 1));
    std::string remark = "Lengths in " + symbolOf(Dimension::Length, project.units) + " and masses in " +
                         symbolOf(Dimension::Mass, project.units) +
                         ". Heights are full heights, and a position is that of the part's middle, from " +
                         std::string(originText(project)) + ".";
    for (const auto& [column, cell] : partColumns(project, verdict.radius, digits)) {
        header.push_back(column);
        for (std::size_t index = 0; index < rows.size(); ++index)
            rows[index].cells.push_back(cell(project.part(index)));
        if (column.title == "Angle")
            remark += " An angle runs from x to the part's length, counter-clockwise seen from above.";
        if (column.title == "Angle" && uses(project, Feature::VerticalFaces))
            remark += " On a wall or a panel it runs from the right, for one who faces it.";
    }
    const std::vector<bool> atFault = partsAtFault(project, verdict);
    for (std::size_t index = 0; index < rows.size(); ++index)
        rows[index].atFault = atFault[index];
    pages.paragraph(remark, remarkStyle);
    pages.table(header, rows, header.size() > 10 ? ReportPages::Type::Small : ReportPages::Type::Normal);
}

} // namespace poise
