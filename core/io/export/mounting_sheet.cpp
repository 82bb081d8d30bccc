#include "core/io/export/mounting_sheet.h"

#include "core/analysis/features.h"
#include "core/io/export/sheet_drawing.h"
#include "core/io/summary.h"
#include "core/io/text/words.h"
#include "core/model/input_error.h"

#include <QDate>

#include <numbers>

namespace poise {
namespace {

constexpr double titleBlockWidth = 1010;
constexpr double titleBlockHeight = 116;

double millimetresIn(const Project& project) {
    return convert(1, Dimension::Length, project.units, {LengthUnit::Millimetre});
}

/// The next that a drawing would be made to, from so many lengths of the module to one of the paper.
double usualReduction(double least) {
    const double ratio = std::max(least, 1 / least);
    const double decade = std::pow(10.0, std::floor(std::log10(ratio)));
    double below = decade;
    for (const double step : {1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 10.0}) {
        if (step * decade >= ratio)
            return least >= 1 ? step * decade : 1 / below;
        below = step * decade;
    }
    return least;
}

std::string scaleText(double reduction) {
    return reduction >= 1 ? "1:" + formatNumber(reduction) : formatNumber(1 / reduction) + ":1";
}

/// From 0° to just below 360°, as it is written.
std::string turnText(double degrees) {
    return Digits::angle(degrees >= 359.95 ? 0 : degrees);
}

std::string facingText(const Vec3& outwards) {
    if (std::abs(outwards.z()) > 0.5)
        return outwards.z() > 0 ? "towards you" : "into the plate";
    const std::string angle = turnText(normalAngle(std::atan2(outwards.y(), outwards.x()) * 180 / std::numbers::pi));
    constexpr std::array<std::pair<std::string_view, const char*>, 4> words{
        {{"0°", "right"}, {"90°", "up"}, {"180°", "left"}, {"270°", "down"}}};
    for (const auto& [straight, word] : words) {
        if (angle == straight)
            return word;
    }
    return "at " + angle;
}

std::string ownSideText(std::size_t side) {
    return (side % 2 == 0 ? "+" : "−") + std::string(1, "xyz"[side / 2]);
}

/// All that is on a sheet besides its drawing.
class SheetWriter {
public:
    SheetWriter(const Project& project, const Verdict& verdict)
        : m_project(project), m_verdict(verdict), m_digits(project), m_atFault(partsAtFault(project, verdict)),
          m_loads(plateLoadsOf(project)) {}

    SheetDrawing drawingOf(const MountingPlan& plan, const std::vector<Fitting>& parts, double scale) const {
        return {m_project, plan, parts, scale, m_digits};
    }

    void body(TextFlow& flow, const MountingPlan& plan, const std::vector<Fitting>& parts,
              const SheetDrawing& drawing) const {
        flow.heading("Mounting sheet: " + labelOf(m_project, plan.face));
        flow.paragraph(viewText(plan, parts), remarkStyle);
        drawing.paint(flow.painter(), flow.strip(drawing.size().height() + 10), m_atFault);
        flow.paragraph(legend(parts), {12, ink::muted});
        table(flow, parts, Place::OnFace);
    }

    void floating(TextFlow& flow, const std::vector<Fitting>& parts) const {
        flow.heading("Parts on no face");
        flow.paragraph("These need supports of their own. The middle of each is given in " +
                           m_digits.unit(Dimension::Length) + " from " + std::string(originText(m_project)) +
                           ". Its side Base faces down. Seen from above with +x to the right, the angle runs "
                           "counter-clockwise from +x to its side Arrow.",
                       remarkStyle);
        table(flow, parts, Place::InModule);
    }

    void titleBlock(QPainter& painter, const QRectF& box, const MountingPlan& plan, const std::string& scale,
                    const std::string& sheet) const {
        constexpr double keyWidth = 160;
        QPointF corner = box.topLeft();
        const auto cell = [&](double share, std::string_view title, const std::string& text, TextStyle style = {15}) {
            const QRectF frame(corner, QSizeF(share * (box.width() - keyWidth), box.height() / 2));
            corner = frame.topRight();
            setOutlineInk(painter, ink::text, 0.8);
            painter.drawRect(frame);
            drawLine(painter, frame.adjusted(8, 4, -4, -34), title, {11, ink::muted});
            drawShrunk(painter, frame.adjusted(8, 22, -6, -4), text, style);
        };
        const bool good = m_verdict.feasible();
        cell(0.45, "Project", m_project.name.empty() ? "Untitled" : m_project.name, {17, ink::text, true});
        cell(0.35, "Face", labelOf(m_project, plan.face), {17, ink::text, true});
        cell(0.2, "Layout", good ? "Valid" : "NOT VALID", {17, good ? ink::good : ink::bad, true});
        corner = {box.left(), box.center().y()};
        cell(0.45,
             m_project.datum == Datum::Bottom ? "Datum in the module: x, y and height above the bottom"
                                              : "Datum in the module: x, y and z from its centre",
             m_digits.point(plan.view.origin));
        cell(0.15, "Scale", scale);
        cell(0.09, "Units", m_digits.unit(Dimension::Length) + ", °");
        cell(0.11, "Sheet", sheet);
        cell(0.2, "Date", QDate::currentDate().toString(Qt::ISODate).toStdString());
        drawKeyPlan(painter, {box.right() - keyWidth, box.top(), keyWidth, box.height()}, m_project, plan);
        setOutlineInk(painter, ink::text, 1.6);
        painter.drawRect(box);
    }

private:
    enum class Place { OnFace, InModule };

    std::string viewText(const MountingPlan& plan, const std::vector<Fitting>& parts) const {
        constexpr std::array sides{"above", "below", "in front of the panel", "behind the panel"};
        std::string text = parts.size() < plan.parts.size() ? std::to_string(parts.size()) + " of " : "";
        text += counted(plan.parts.size(), "part") + ", seen from ";
        text += plan.face.kind == PlateKind::Wall ? "inside" : sides.at(static_cast<std::size_t>(plan.face.side));
        text += plan.fromCorner ? ". The datum is the lower left corner" : ". The datum is the middle of the deck";
        if (const PlateLoad& load = m_loads.at(plateIndexOf(m_project, plan.face)); load.watts > 0 || load.most)
            text += ". The plate has " + loadText(load);
        return text + ".";
    }

    std::string legend(const std::vector<Fitting>& parts) const {
        const auto any = [&](auto test) { return std::ranges::any_of(parts, test); };
        std::string text = "U and V run from the datum to the cross in the middle of a part.";
        if (any([](const Fitting& part) { return part.angle.has_value(); }))
            text += " The angle runs counter-clockwise from U to its arrow. Base and Arrow name the part's own sides: "
                    "the one on the plate, and the one that the arrow points to. Sizes are along its own x, y and z.";
        if (any([](const Fitting& part) { return !part.connectors.empty(); }))
            text += " Green bar: connector side, with the room to keep free. Green ring: connectors towards you.";
        if (!m_project.keepOuts.empty())
            text += " Dashed: keep-out.";
        if (any([&](const Fitting& part) { return m_atFault[part.part]; }))
            text += " Hatched red: breaks a rule.";
        return text;
    }

    std::string sizeText(const Part& part) const {
        std::string text;
        forEachSizeAcross(part, [&](std::string_view key, double size) {
            text += (key == "radius" ? "Ø" + m_digits.size(2 * size) : m_digits.size(size)) + " × ";
        });
        return text + m_digits.size(part.height);
    }

    void table(TextFlow& flow, const std::vector<Fitting>& parts, Place place) const {
        const bool onFace = place == Place::OnFace;
        std::vector<ReportRow> rows;
        for (const Fitting& fitting : parts) {
            const Part& part = m_project.part(fitting.part);
            std::vector<std::string> connectors;
            connectors.reserve(fitting.connectors.size());
            for (const Connector& connector : fitting.connectors)
                connectors.push_back(ownSideText(connector.side) + " " + facingText(connector.outwards) + ", " +
                                     m_digits.size(part.access.at(connector.side)) + " free");
            rows.push_back({{std::to_string(fitting.part + 1), part.name, m_digits.length(fitting.footprint.center.x()),
                             m_digits.length(fitting.footprint.center.y()),
                             onFace ? "" : m_digits.height(poseOf(m_project, part).frame.origin.z()),
                             fitting.angle ? turnText(*fitting.angle) : "any", ownSideText(fitting.base),
                             fitting.angle ? ownSideText(fitting.arrow) : "", sizeText(part), joined(connectors, "; ")},
                            m_atFault[fitting.part]});
        }
        std::vector<ReportColumn> columns{{"#", 1.1},
                                          {"Part", 4.8, Qt::AlignLeft},
                                          {onFace ? "U" : "x", 1.6},
                                          {onFace ? "V" : "y", 1.6},
                                          {"z", 1.6},
                                          {"Angle", 1.5},
                                          {"Base", 1.2, Qt::AlignHCenter},
                                          {"Arrow", 1.3, Qt::AlignHCenter},
                                          {"Size", 3.6, Qt::AlignLeft},
                                          {"Connectors", 5.8, Qt::AlignLeft}};
        dropEmptyColumns(columns, rows);
        flow.table(columns, rows, TextFlow::Type::Small);
    }

    const Project& m_project;
    const Verdict& m_verdict;
    Digits m_digits;
    std::vector<bool> m_atFault;
    std::vector<PlateLoad> m_loads;
};

/// The first usual one at which the drawing fits the room. `trueScale` is in pixels to the project's length.
double reductionToFit(const SheetWriter& writer, const MountingPlan& plan, const std::vector<Fitting>& parts,
                      double trueScale, const QSizeF& room) {
    constexpr double leastRim = 200;
    constexpr int mostTries = 6;
    const Vec2 window = trueScale * SheetDrawing::windowOf(plan, parts).sizes();
    // Far from the datum, a small part's size is lost in rounding.
    const double least = std::max({window.x() / (room.width() - leastRim), window.y() / (room.height() - leastRim),
                                   1e-9 * trueScale * parts.front().footprint.center.norm(), 1e-40});
    double reduction = usualReduction(least);
    for (int attempt = 0; attempt < mostTries; ++attempt) {
        const QSizeF size = writer.drawingOf(plan, parts, trueScale / reduction).size();
        if (size.width() <= room.width() && size.height() <= room.height())
            break;
        reduction = usualReduction(1.01 * reduction);
    }
    return reduction;
}

} // namespace

void writeMountingSheets(const Project& project, const Verdict& verdict, const std::vector<MountingPlan>& plans,
                         ReportPages& pages) {
    // The ordinates of so many fit along one side of a page.
    constexpr std::size_t mostParts = 40;
    // And so many share a page with their table.
    constexpr std::size_t mostInDetail = 20;
    if (plans.empty())
        return;
    std::vector<std::pair<const MountingPlan*, std::vector<Fitting>>> sheets;
    for (const MountingPlan& plan : plans) {
        for (std::vector<Fitting>& parts :
             neighbourhoodsOf(plan.parts, plan.parts.size() > mostParts ? mostInDetail : mostParts))
            sheets.emplace_back(&plan, std::move(parts));
    }
    const SheetWriter writer(project, verdict);
    const double trueScale = millimetresIn(project) * ReportPages::resolution / 25.4;
    std::size_t number = 0;
    for (const auto& [plan, parts] : sheets) {
        const std::string place = std::to_string(++number) + " of " + std::to_string(sheets.size());
        pages.startTopic("mounting sheet " + place + ": " + labelOf(project, plan->face));
        const QRectF block = pages.foot(titleBlockHeight);
        // A long table runs on to the next page, and leaves this one to the drawing.
        const double left = 1190 - TextFlow::rowHeightOf(TextFlow::Type::Small) * static_cast<double>(parts.size());
        const double reduction =
            reductionToFit(writer, *plan, parts, trueScale, {block.width(), left < 700 ? 1150 : left});
        writer.titleBlock(pages.painter(), block, *plan, scaleText(reduction) + " on A4", place);
        writer.body(pages, *plan, parts, writer.drawingOf(*plan, parts, trueScale / reduction));
    }
    if (const std::vector<Fitting> floating = floatingFittingsOf(project); !floating.empty()) {
        pages.startTopic("parts on no face");
        writer.floating(pages, floating);
    }
}

QByteArray mountingSheetSvg(const Project& project, const Face& face) {
    constexpr std::size_t mostParts = 1000;
    constexpr double mostMillimetres = 50000;
    constexpr double border = 40;
    const std::vector<MountingPlan> plans = mountingPlansOf(project);
    const auto plan = std::ranges::find(plans, face, &MountingPlan::face);
    const std::string label = inQuotes(labelOf(project, face));
    if (plan == plans.end())
        throw InputError("no part is on " + label);
    const double extent = millimetresIn(project) * SheetDrawing::windowOf(*plan, plan->parts).sizes().maxCoeff();
    if (plan->parts.size() > mostParts || extent > mostMillimetres)
        throw InputError("a sheet at true size holds at most 1,000 parts and 50 m, and " + label +
                         " has more; the PDF report draws it to scale");

    // The lettering grows with the sheet, unless the ordinates need the room.
    const double pixels = std::max(1500.0, SheetLayout::pitch * static_cast<double>(plan->parts.size()));
    const double pixel = std::max(0.2, std::round(20 * extent / pixels) / 20);
    const Verdict verdict = judge(project);
    const SheetWriter writer(project, verdict);
    const SheetDrawing drawing = writer.drawingOf(*plan, plan->parts, millimetresIn(project) / pixel);
    const double width = std::max(drawing.size().width(), titleBlockWidth);
    double height = 1;
    const auto paint = [&](QPainter& painter) {
        painter.scale(pixel, pixel);
        TextFlow flow(painter, {border, border, width, std::numeric_limits<float>::max()});
        writer.body(flow, *plan, plan->parts, drawing);
        const QRectF block = flow.strip(titleBlockHeight + 12).adjusted(width - titleBlockWidth, 12, 0, 0);
        writer.titleBlock(painter, block, *plan, "1:1", "1 of 1");
        height = block.bottom() + border;
    };
    const auto page = [&] {
        const QSize millimetres(qRound(pixel * (width + 2 * border)), qRound(pixel * height));
        return svgOf("Mounting sheet", millimetres, SvgUnit::Millimetre, paint);
    };
    // Only writing it tells how long its table is.
    page();
    return page();
}

} // namespace poise
