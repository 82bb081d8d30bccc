#include "core/io/export/report_pages.h"

namespace poise {
namespace {

constexpr QRectF pageBody(90, 84, 1010, 1496);

} // namespace

ReportPages::ReportPages(const std::string& title) : TextFlow(pdfPainter, pageBody), m_title(title) {
    buffer.open(QIODevice::WriteOnly);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    writer.setResolution(resolution);
    writer.setTitle(printable(title));
    writer.setCreator("Poise " POISE_VERSION);
    pdfPainter.begin(&writer);
    footer();
}

void ReportPages::footer() {
    const QRectF line(pageBody.left(), pageBody.bottom() + 30, pageBody.width(), 24);
    drawLine(pdfPainter, line.adjusted(0, 0, -120, 0), m_title + (m_topic.empty() ? "" : ", " + m_topic),
             {14, ink::muted});
    drawLine(pdfPainter, line, "Page " + std::to_string(m_page), {14, ink::muted}, Qt::AlignRight);
}

void ReportPages::newPage() {
    TextFlow::newPage();
    writer.newPage();
    ++m_page;
    footer();
}

void ReportPages::startTopic(const std::string& topic) {
    m_topic = topic;
    newPage();
}

QByteArray ReportPages::finish() {
    pdfPainter.end();
    return buffer.data();
}

} // namespace poise
