#pragma once

#include "core/io/export/canvas.h"

#include <vector>

namespace poise {

inline constexpr TextStyle remarkStyle{14, ink::muted};

struct ReportColumn {
    std::string title;
    double share; ///< Of the page's width, relative to the other columns.
    Qt::Alignment alignment = Qt::AlignRight;
};

struct ReportRow {
    std::vector<std::string> cells;
    bool atFault = false;
    bool bold = false;
};

/// Those that no row fills.
void dropEmptyColumns(std::vector<ReportColumn>& columns, std::vector<ReportRow>& rows);

/// Flows headings, paragraphs, tables and figures down the body of a page.
class TextFlow {
public:
    /// Of a table, in pixels.
    enum class Type { Small = 12, Normal = 15 };

    TextFlow(QPainter& painter, const QRectF& body) : m_painter(painter), m_body(body), m_free(body) {}
    TextFlow(const TextFlow&) = delete;
    TextFlow& operator=(const TextFlow&) = delete;
    virtual ~TextFlow() = default;

    static double rowHeightOf(Type type) { return type == Type::Small ? 23 : 27; }

    /// Starts a page unless `following` more pixels fit under the heading.
    void heading(const std::string& text, double following = 100);
    void paragraph(std::string_view text, const TextStyle& style = {});
    /// Its header repeats on every page. Left-aligned cells wrap, and the others shrink to fit.
    void table(const std::vector<ReportColumn>& columns, const std::vector<ReportRow>& rows, Type type = Type::Normal);
    /// The next strip of that height, on a new page if need be.
    QRectF strip(double height);
    /// Sets a strip aside at the bottom of this page.
    QRectF foot(double height);

    QPainter& painter() { return m_painter; }

protected:
    virtual void newPage() { m_free = m_body; }

private:
    bool fits(double height) const { return height <= m_free.height(); }
    double widthOf(const std::vector<ReportColumn>& columns, std::size_t index) const;
    double wrappedHeight(const QString& text, double width, const TextStyle& style);
    void tableRow(const std::vector<ReportColumn>& columns, const std::vector<std::string>& cells, const QRectF& box,
                  const TextStyle& style, bool wraps);

    QPainter& m_painter;
    QRectF m_body;
    QRectF m_free;
};

} // namespace poise
