#include "core/io/export/section_image.h"

#include "core/io/export/center_chart.h"
#include "core/io/export/digits.h"
#include "core/io/export/drawing.h"
#include "core/io/parts_list.h"
#include "core/io/summary.h"
#include "core/io/text/words.h"
#include "core/model/input_error.h"

#include <QBuffer>
#include <QImage>

namespace poise {
namespace {

constexpr QRectF chartArea(30, 1225, 1040, centerChartHeight);

/// Where to look for the violations that the plane misses; empty if it shows all.
std::string violationsElsewhere(const Project& project, const Verdict& verdict, const Section& plane) {
    std::vector<double> heights;
    for (const Violation& violation : verdict.violations) {
        if (const std::optional<double> z = heightOf(violation, project); z && !plane.shows(violation, project))
            heights.push_back(*z);
    }
    if (heights.empty())
        return {};
    const double nearest = std::ranges::min(heights, {}, [&](double z) { return std::abs(z - plane.z()); });
    return counted(heights.size(), "violation") + " not in this plane: see z = " + Digits(project).level(nearest) + ".";
}

/// The cross-section, and under it the chart of the centre and the walls and panels, if there are any to show.
class Picture {
public:
    explicit Picture(const Project& project)
        : m_project(project), m_verdict(judge(project)), m_drawing(project, m_verdict, Drawing::Use::Alone),
          m_faces(verticalFacesInUse(project)),
          m_columns(std::max<std::size_t>(
              2, static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(m_faces.size()) / 2))))) {}

    QRect bounds() const {
        return {0, 0, 1100, m_faces.empty() ? facesTop() : static_cast<int>(cellOf(m_faces.size() - 1).bottom()) + 15};
    }

    void paint(QPainter& painter, double z) const {
        painter.setRenderHint(QPainter::Antialiasing);
        paintSection(painter, z);
        for (std::size_t index = 0; index < m_faces.size(); ++index)
            paintFace(painter, cellOf(index), m_faces[index]);
    }

private:
    static constexpr double captionHeight = 64;

    int facesTop() const { return hasCenterSpread(m_project) ? static_cast<int>(chartArea.bottom()) + 45 : 1224; }

    QRectF cellOf(std::size_t index) const {
        const double width = 1040 / static_cast<double>(m_columns);
        const double height = captionHeight + m_drawing.faceViewHeight(width);
        const std::size_t row = index / m_columns;
        return {30 + width * static_cast<double>(index % m_columns), facesTop() + height * static_cast<double>(row),
                width, height};
    }

    void paintFace(QPainter& painter, const QRectF& cell, const Face& face) const {
        const PlateLoad load = plateLoadsOf(m_project).at(plateIndexOf(m_project, face));
        const QRectF line(cell.left(), cell.top() + 16, cell.width() - 20, 24);
        drawLine(painter, line, labelOf(m_project, face), {20, ink::text, true});
        drawLine(painter, line.translated(0, 24),
                 "Seen from its parts' side." +
                     (load.watts > 0 || load.most ? " The plate has " + loadText(load) + "." : ""),
                 {15, load.met() ? ink::muted : ink::bad});
        m_drawing.faceView(painter, cell.adjusted(0, captionHeight, 0, 0), face);
    }

    void paintSection(QPainter& painter, double z) const;

    const Project& m_project;
    Verdict m_verdict;
    Drawing m_drawing;
    std::vector<Face> m_faces;
    std::size_t m_columns;
};

void Picture::paintSection(QPainter& painter, double z) const {
    const Digits digits(m_project);
    drawLine(painter, {30, 20, 740, 36}, m_project.name.empty() ? "Cross-section" : m_project.name,
             {26, ink::text, true});
    drawLine(painter, {780, 20, 290, 36}, verdictText(m_verdict),
             {20, m_verdict.feasible() ? ink::good : ink::bad, true}, Qt::AlignRight);
    drawLine(painter, {30, 58, 1040, 26},
             "At z = " + digits.level(z) + ", seen from above. Container " + floorText(m_project, digits) + ".",
             {18, ink::muted});
    const Section plane(m_project, z);
    if (const std::string elsewhere = violationsElsewhere(m_project, m_verdict, plane); !elsewhere.empty())
        drawLine(painter, {30, 82, 1040, 24}, elsewhere, {18, ink::bad});
    m_drawing.section(painter, {30, 100, 1040, 1040}, plane);
    drawLine(painter, {30, 1155, 1040, 24}, Drawing::legend, {15, ink::muted});
    if (const std::string further = m_drawing.furtherLegend(); !further.empty())
        drawLine(painter, {30, 1179, 1040, 24}, further, {15, ink::muted});
    if (const std::string more = m_drawing.busLegend(); !more.empty())
        drawLine(painter, {30, m_drawing.furtherLegend().empty() ? 1179.0 : 1201.0, 1040, 24}, more, {15, ink::muted});
    if (!hasCenterSpread(m_project))
        return;
    drawCenterChart(painter, chartArea, m_project, m_verdict);
    drawLine(painter, {30, chartArea.bottom(), 1040, 24}, centerChartLegend(m_project), {15, ink::muted});
}

} // namespace

QByteArray sectionSvg(const Project& project, double z) {
    const Picture picture(project);
    return svgOf("Cross-section", picture.bounds().size(), SvgUnit::Pixel,
                 [&](QPainter& painter) { picture.paint(painter, z); });
}

QByteArray sectionPng(const Project& project, double z) {
    constexpr double sharpness = 1.5;
    const Picture picture(project);
    QImage image(picture.bounds().size() * sharpness, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(sharpness, sharpness);
    picture.paint(painter, z);
    painter.end();
    QBuffer buffer;
    if (!image.save(&buffer, "PNG"))
        throw InputError("the image could not be encoded");
    return buffer.data();
}

} // namespace poise
