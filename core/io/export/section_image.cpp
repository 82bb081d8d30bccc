#include "core/io/export/section_image.h"

#include "core/analysis/container_size.h"
#include "core/io/export/center_chart.h"
#include "core/io/export/drawing.h"
#include "core/io/summary.h"
#include "core/io/text/words.h"
#include "core/model/input_error.h"

#include <QBuffer>
#include <QImage>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace poise {
namespace {

constexpr QRectF chartArea(30, 1225, 1040, centerChartHeight);

QRect pictureBounds(const Project& project) {
    if (hasCenterSpread(project))
        return {0, 0, 1100, static_cast<int>(chartArea.bottom()) + 45};
    return {0, 0, 1100, 1224};
}

/// Where to look for the violations that the plane misses; empty if it shows all.
std::string violationsElsewhere(const Project& project, const Verdict& verdict, const Section& plane) {
    std::vector<double> heights;
    for (const Violation& violation : verdict.violations) {
        if (const std::optional<double> z = heightOf(violation, project); z && !plane.shows(violation, project))
            heights.push_back(withoutNoise(*z, 1e-7 * project.container.height));
    }
    if (heights.empty())
        return {};
    const double nearest = std::ranges::min(heights, {}, [&](double z) { return std::abs(z - plane.z()); });
    return counted(heights.size(), "violation") +
           " not in this plane: see z = " + formatQuantity(nearest, Dimension::Length, project.units) + ".";
}

void paintSection(QPainter& painter, const Project& project, double z) {
    const Verdict verdict = judge(project);
    const auto length = [&](double value) { return formatQuantity(value, Dimension::Length, project.units); };
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(pictureBounds(project), Qt::white);
    drawLine(painter, {30, 20, 740, 36}, project.name.empty() ? "Cross-section" : project.name, {26, ink::text, true});
    drawLine(painter, {780, 20, 290, 36}, verdictText(verdict), {20, verdict.feasible() ? ink::good : ink::bad, true},
             Qt::AlignRight);
    drawLine(painter, {30, 58, 1040, 26},
             "At z = " + length(withoutNoise(z, 1e-5 * project.container.height)) + ", seen from above. Container " +
                 describeContainer(project, verdict.radius) + ".",
             {18, ink::muted});
    const Drawing drawing(project, verdict, Drawing::Use::Alone);
    const Section plane(project, z);
    if (const std::string elsewhere = violationsElsewhere(project, verdict, plane); !elsewhere.empty())
        drawLine(painter, {30, 82, 1040, 24}, elsewhere, {18, ink::bad});
    drawing.section(painter, {30, 100, 1040, 1040}, plane);
    drawLine(painter, {30, 1155, 1040, 24}, Drawing::legend, {15, ink::muted});
    if (const std::string further = drawing.furtherLegend(); !further.empty())
        drawLine(painter, {30, 1179, 1040, 24}, further, {15, ink::muted});
    if (!hasCenterSpread(project))
        return;
    drawCenterChart(painter, chartArea, project, verdict);
    drawLine(painter, {30, chartArea.bottom(), 1040, 24}, centerChartLegend(project), {15, ink::muted});
}

} // namespace

QByteArray sectionSvg(const Project& project, double z) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setSize(pictureBounds(project).size());
    svg.setViewBox(pictureBounds(project));
    svg.setResolution(144);
    // Not the project's name: the generator does not escape these two.
    svg.setTitle("Cross-section");
    svg.setDescription("Drawn by Poise");
    QPainter painter(&svg);
    paintSection(painter, project, z);
    painter.end();
    // Qt writes its own name for the font, which no browser knows. In the user's text, quotation marks are escaped.
    const QRegularExpression family(R"(font-family="[^"]*")");
    return QString::fromUtf8(buffer.data()).replace(family, R"(font-family="sans-serif")").toUtf8();
}

QByteArray sectionPng(const Project& project, double z) {
    constexpr double sharpness = 1.5;
    QImage image(pictureBounds(project).size() * sharpness, QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(sharpness, sharpness);
    paintSection(painter, project, z);
    painter.end();
    QBuffer buffer;
    if (!image.save(&buffer, "PNG"))
        throw InputError("the image could not be encoded");
    return buffer.data();
}

} // namespace poise
