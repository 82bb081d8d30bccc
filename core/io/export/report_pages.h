#pragma once

#include "core/io/export/text_flow.h"

#include <QBuffer>
#include <QPdfWriter>

namespace poise {

/// A base, so that its painter is there before the flow that uses it.
struct PdfPaper {
    QBuffer buffer;
    QPdfWriter writer{&buffer};
    QPainter pdfPainter;
};

/// The numbered A4 pages of a PDF.
class ReportPages : private PdfPaper, public TextFlow {
public:
    static constexpr int resolution = 144;

    explicit ReportPages(const std::string& title);

    /// On a new page. The footers name it from there on.
    void startTopic(const std::string& topic);
    QByteArray finish();

private:
    void newPage() override;
    void footer();

    std::string m_title;
    std::string m_topic;
    int m_page = 1;
};

} // namespace poise
