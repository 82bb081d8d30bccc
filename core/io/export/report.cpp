#include "core/io/export/report.h"

#include "core/analysis/features.h"
#include "core/analysis/mass_budget.h"
#include "core/analysis/objective_definitions.h"
#include "core/analysis/warnings.h"
#include "core/io/export/drawing.h"
#include "core/io/export/module_picture.h"
#include "core/io/export/mounting_sheet.h"
#include "core/io/export/report_limits.h"
#include "core/io/export/report_parts.h"
#include "core/io/summary.h"
#include "core/io/text/words.h"
#include "core/model/pose.h"

#include <QDate>

namespace poise {
namespace {

constexpr double figureHeight = 640;
constexpr double pictureHeight = 470;

class Report {
public:
    Report(const Project& project, std::optional<Units> momentUnits)
        : m_project(project), m_verdict(judge(project)), m_digits(project, momentUnits),
          m_plans(mountingPlansOf(project)), m_drawing(project, m_verdict, Drawing::Use::InReport),
          m_title(project.name.empty() ? "Layout report" : project.name), m_pages(m_title) {}

    QByteArray write() {
        opening();
        warnings();
        violations();
        writeLimits(m_project, m_verdict, m_digits, m_pages);
        massBudget();
        powerBudget();
        sections();
        m_pages.heading("Side view, seen from −y", figureHeight + 30);
        m_drawing.sideView(m_pages.painter(), m_pages.strip(figureHeight));
        m_pages.paragraph(std::string(Drawing::legend) + " Ring with a dot: origin. " + m_drawing.furtherLegend() +
                              " " + m_drawing.busLegend(),
                          remarkStyle);
        structure();
        m_pages.heading("Parts", 200);
        writePartsTable(m_project, m_verdict, m_digits, m_pages);
        writeMounting(m_project, m_digits, m_pages);
        writeOwnProperties(m_project, m_digits, m_pages);
        writeMountingSheets(m_project, m_verdict, m_plans, m_pages);
        return m_pages.finish();
    }

private:
    std::string length(double value) const { return m_digits.withUnit(m_digits.size(value)); }

    std::string sizesOf(const KeepOut& zone) const {
        std::string text;
        forEachSizeAcross(
            zone, [&](std::string_view key, double size) { text += std::string(key) + " " + length(size) + ", "; });
        return text + "height " + length(zone.height) + (zone.ends == Ends::Round ? ", round ends" : "") +
               (zone.up == Up::Z ? "" : ", " + std::string(keyOf(zone.up)) + " up");
    }

    std::string_view aim() const {
        const bool smallestBox = m_project.objective == Objective::Radius && m_project.container.sides;
        return smallestBox ? "the smallest container" : definitionOf(m_project.objective).aim;
    }

    void opening() {
        m_pages.paragraph(m_title, {34, ink::text, true});
        m_pages.paragraph("Layout and mass properties, " + QDate::currentDate().toString(Qt::ISODate).toStdString() +
                              ", Poise " POISE_VERSION,
                          {16, ink::muted});
        const bool good = m_verdict.feasible();
        const QRectF banner = m_pages.strip(84).adjusted(0, 12, 0, -12);
        m_pages.painter().fillRect(banner, QColor(good ? ink::goodTint : ink::badTint));
        drawLine(m_pages.painter(), banner.adjusted(20, 0, -20, 0),
                 (good ? "Valid layout. " : "Not a valid layout. ") + verdictText(m_verdict) + ".",
                 {24, good ? ink::good : ink::bad, true});
        m_pages.paragraph(counted(m_project.partCount(), "part") + ", " + counted(m_project.decks.size(), "deck") +
                          (m_project.panels.empty() ? "" : ", " + counted(m_project.panels.size(), "panel")) + " and " +
                          counted(m_project.keepOuts.size(), "keep-out") + " in a container of " +
                          floorText(m_project, m_digits) + " and height " + length(m_project.container.height) +
                          ". Clearance is " + length(m_project.clearance.between) + " between parts and " +
                          length(m_project.clearance.wall) + " to the wall. The objective is " + std::string(aim()) +
                          ".");
        drawModule(m_pages.painter(), m_pages.strip(pictureHeight), m_project, m_verdict);
        m_pages.paragraph("Quartered disc: centre of mass. Ring with a dot: the origin, which is " +
                              std::string(originText(m_project)) + "." +
                              (m_plans.empty() ? "" : " The mounting sheets are at the end."),
                          remarkStyle);
    }

    /// The first few, numbered; nothing if there are none.
    template <class Item, class Describe>
    void findings(const std::string& title, const std::string& column, const std::vector<Item>& all,
                  Describe describeItem) {
        constexpr std::size_t mostListed = 60;
        if (all.empty())
            return;
        m_pages.heading(title);
        std::vector<ReportRow> rows;
        for (std::size_t index = 0; index < std::min(all.size(), mostListed); ++index)
            rows.push_back({{std::to_string(index + 1), describeItem(all[index])}, true});
        m_pages.table({{"#", 1}, {column, 18, Qt::AlignLeft}}, rows);
        if (all.size() > mostListed)
            m_pages.paragraph(std::to_string(all.size() - mostListed) + " more are not listed.", remarkStyle);
    }

    void warnings() {
        findings("Warnings", "What cannot be true", warningsOf(m_project), [](const Flaw& flaw) {
            return flaw.owner.empty() ? flaw.message() : flaw.owner + ": " + flaw.cause + ".";
        });
    }

    void violations() {
        findings("Violations", "What is broken", m_verdict.violations, [&](const Violation& violation) {
            const std::optional<double> z = heightOf(violation, m_project);
            return describe(violation, m_project, m_digits.unitsOf(dimensionOf(violation))) +
                   (z ? ", at z = " + m_digits.level(*z) : "");
        });
    }

    void massBudget() {
        std::vector<GroupMass> budget = massBudgetOf(m_project);
        if (budget.empty())
            return;
        GroupMass total{"Total"};
        for (const GroupMass& line : budget)
            total = {total.group, total.count + line.count, total.mass + line.mass, total.share + line.share};
        budget.push_back(total);
        std::vector<ReportRow> rows;
        rows.reserve(budget.size());
        for (const GroupMass& line : budget)
            rows.push_back({{line.group.empty() ? "(no group)" : line.group, std::to_string(line.count),
                             Digits::mass(line.mass), shareText(line.share)}});
        rows.back().bold = true;
        m_pages.heading("Mass budget by group", 200);
        m_pages.paragraph("Fixed masses count, and so do parts that are not placed yet.", remarkStyle);
        m_pages.table({{"Group", 5, Qt::AlignLeft},
                       {"Items", 1.5},
                       {"Mass [" + symbolOf(Dimension::Mass, m_project.units) + "]", 2},
                       {"Share", 1.5}},
                      rows);
    }

    void powerBudget() {
        std::vector<ReportRow> rows;
        double total = 0;
        for (const PlateLoad& load : powerRows(m_project)) {
            total += load.watts;
            rows.push_back({{plateNameOf(m_project, load.face), std::string(keyOf(load.face.kind)),
                             readableNumber(load.watts), load.most ? "≤ " + readableNumber(*load.most) : "",
                             load.most ? readableNumber(withoutNoise(-load.excess(), relativeSlack * load.watts)) : "",
                             verdictText(load)},
                            !load.met()});
        }
        double loose = 0;
        for (const Part& part : m_project.parts())
            loose += part.position && part.mount ? 0 : part.power;
        if (loose > 0)
            rows.push_back({{"(floating or not placed)", "", readableNumber(loose)}});
        if (rows.empty())
            return;
        rows.push_back({{"Total", "", readableNumber(total + loose)}, false, true});
        m_pages.heading("Power by plate", 200);
        m_pages.paragraph("Both sides of a deck or a panel count together. " + std::string(powerRemark), remarkStyle);
        m_pages.table({{"Plate", 5, Qt::AlignLeft},
                       {"Kind", 1.5, Qt::AlignLeft},
                       {"Power [W]", 2},
                       {"Limit", 2},
                       {"Margin", 2},
                       {"Verdict", 2}},
                      rows);
    }

    /// What no section has shown yet.
    struct Unseen {
        std::vector<Part> parts;
        std::vector<Violation> violations;
    };

    void section(double z, Unseen& unseen) {
        const Section plane(m_project, z);
        const auto cut = [&](const Part& part) { return plane.cuts(part); };
        const auto count = std::count_if(m_project.parts().begin(), m_project.parts().end(), cut);
        std::erase_if(unseen.parts, cut);
        std::erase_if(unseen.violations, [&](const Violation& each) { return plane.shows(each, m_project); });
        m_pages.heading("Cross-section at z = " + m_digits.level(z), figureHeight + 30);
        m_pages.paragraph(counted(static_cast<std::size_t>(count), "part") +
                              ", seen from above. A number after # is a row of the parts table.",
                          remarkStyle);
        m_drawing.section(m_pages.painter(), m_pages.strip(figureHeight), plane);
    }

    /// The busiest height, then a few more for the parts that float and for the violations that those miss.
    void sections() {
        constexpr int mostExtra = 6;
        Unseen unseen{{m_project.parts().begin(), m_project.parts().end()}, m_verdict.violations};
        std::erase_if(unseen.parts, [&](const Part& part) { return !part.position || poseOf(m_project, part).face; });
        std::erase_if(unseen.violations, [&](const Violation& each) { return !heightOf(each, m_project); });
        if (!m_plans.empty())
            section(busiestHeight(m_project.parts()), unseen);
        for (int extra = 0; extra < mostExtra && !unseen.parts.empty(); ++extra)
            section(busiestHeight({unseen.parts, {}}), unseen);
        for (int extra = 0; extra < mostExtra && !unseen.violations.empty(); ++extra)
            section(heightOf(unseen.violations.front(), m_project).value_or(0), unseen);
    }

    void structure() {
        const std::string unit = m_digits.unit(Dimension::Moment);
        std::vector<ReportRow> rows;
        for (const Deck& deck : m_project.decks)
            rows.push_back(
                {{deck.name, "deck", "z " + m_digits.level(deck.z) + ", thickness " + length(deck.thickness)}});
        const auto at = [&](const Vec3& position) { return " at " + m_digits.point(position); };
        const auto turned = [](double angle) { return angle == 0 ? "" : ", turned by " + Digits::angle(angle); };
        const Enclosure enclosure = enclosureOf(m_project);
        const bool wallsCount = uses(m_project, Feature::VerticalFaces) || uses(m_project, Feature::Walls);
        for (std::size_t index = 0; index < enclosure.wallCount() && wallsCount; ++index) {
            const WallLine wall = enclosure.wall(index);
            const double direction = 360 * static_cast<double>(index) / static_cast<double>(enclosure.wallCount());
            rows.push_back({{plateNameOf(m_project, Face::ofWall(index)), "wall " + std::to_string(index + 1),
                             "length " + length(wall.length) + ", " + length(wall.distance) +
                                 " from the axis, towards " + Digits::angle(direction) + " from +x"}});
        }
        for (const Panel& panel : m_project.panels)
            rows.push_back({{panel.name, "panel",
                             "length " + length(panel.length) + ", height " + length(panel.height) + ", thickness " +
                                 length(panel.thickness) + at(panel.position) + turned(panel.angle)}});
        for (const KeepOut& zone : m_project.keepOuts)
            rows.push_back({{zone.name, "keep-out", sizesOf(zone) + at(zone.position) + turned(zone.angle)}});
        const auto moments = [&](const FixedMass& fixed) {
            return "; moments (" + m_digits.moments(fixed.inertia) + "), products (" +
                   m_digits.moments(fixed.products) + ") " + unit;
        };
        for (const FixedMass& fixed : m_project.fixedMasses)
            rows.push_back({{fixed.name, "fixed mass",
                             Digits::mass(fixed.mass) + " " + m_digits.unit(Dimension::Mass) + at(fixed.position) +
                                 moments(fixed)}});
        if (rows.empty())
            return;
        m_pages.heading("Structure");
        m_pages.table({{"Name", 2, Qt::AlignLeft}, {"Kind", 1, Qt::AlignLeft}, {"Values", 6, Qt::AlignLeft}}, rows);
    }

    const Project& m_project;
    Verdict m_verdict;
    Digits m_digits;
    std::vector<MountingPlan> m_plans;
    Drawing m_drawing;
    std::string m_title;
    ReportPages m_pages;
};

} // namespace

QByteArray reportPdf(const Project& project, std::optional<Units> momentUnits) {
    return Report(project, momentUnits).write();
}

} // namespace poise
