#include "core/io/export/text_flow.h"

#include <QTextOption>

#include <numeric>

namespace poise {
namespace {

constexpr double cellPadding = 7;

QTextOption wrapping() {
    QTextOption option(Qt::AlignLeft | Qt::AlignVCenter);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    return option;
}

} // namespace

void dropEmptyColumns(std::vector<ReportColumn>& columns, std::vector<ReportRow>& rows) {
    for (std::size_t index = columns.size(); index-- > 0;) {
        if (std::ranges::any_of(rows, [&](const ReportRow& row) { return !row.cells.at(index).empty(); }))
            continue;
        columns.erase(columns.begin() + static_cast<std::ptrdiff_t>(index));
        for (ReportRow& row : rows)
            row.cells.erase(row.cells.begin() + static_cast<std::ptrdiff_t>(index));
    }
}

double TextFlow::widthOf(const std::vector<ReportColumn>& columns, std::size_t index) const {
    const double total = std::accumulate(columns.begin(), columns.end(), 0.0,
                                         [](double sum, const ReportColumn& column) { return sum + column.share; });
    return m_body.width() * columns[index].share / total;
}

QRectF TextFlow::strip(double height) {
    if (!fits(height))
        newPage();
    const QRectF taken(m_free.topLeft(), QSizeF(m_free.width(), height));
    m_free.setTop(taken.bottom());
    return taken;
}

QRectF TextFlow::foot(double height) {
    constexpr double gap = 10;
    m_free.setHeight(m_free.height() - height - gap);
    return {m_free.left(), m_free.bottom() + gap, m_free.width(), height};
}

void TextFlow::heading(const std::string& text, double following) {
    constexpr double above = 22;
    constexpr double height = 40;
    if (!fits(above + height + following))
        newPage();
    else if (m_free.top() > m_body.top())
        strip(above);
    drawLine(m_painter, strip(height), text, {22, ink::text, true});
}

double TextFlow::wrappedHeight(const QString& text, double width, const TextStyle& style) {
    m_painter.setFont(style.font());
    return std::min(m_painter.boundingRect({0, 0, width, 1}, text, wrapping()).height(), m_body.height() / 2);
}

void TextFlow::paragraph(std::string_view text, const TextStyle& style) {
    const QString plain = printable(text);
    const QRectF box = strip(wrappedHeight(plain, m_body.width(), style) + 8);
    m_painter.setFont(style.font());
    m_painter.setPen(QColor(style.color));
    m_painter.drawText(box, plain, wrapping());
}

void TextFlow::tableRow(const std::vector<ReportColumn>& columns, const std::vector<std::string>& cells,
                        const QRectF& box, const TextStyle& style, bool wraps) {
    double left = box.left();
    for (std::size_t index = 0; index < cells.size(); ++index) {
        const double width = widthOf(columns, index);
        const QRectF cell(left + cellPadding, box.top(), width - 2 * cellPadding, box.height());
        left += width;
        if (cells[index].empty())
            continue;
        if (columns[index].alignment == Qt::AlignLeft && wraps) {
            m_painter.setFont(style.font());
            m_painter.setPen(QColor(style.color));
            m_painter.drawText(cell, printable(cells[index]), wrapping());
            continue;
        }
        drawShrunk(m_painter, cell, cells[index], style, columns[index].alignment);
    }
}

void TextFlow::table(const std::vector<ReportColumn>& columns, const std::vector<ReportRow>& rows, Type type) {
    const int textSize = static_cast<int>(type);
    const double rowHeight = rowHeightOf(type);
    std::vector<std::string> titles(columns.size());
    std::transform(columns.begin(), columns.end(), titles.begin(),
                   [](const ReportColumn& column) { return column.title; });
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const ReportRow& row = rows[index];
        const TextStyle style{textSize, row.atFault ? ink::bad : ink::text, row.bold};
        double height = rowHeight;
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            const double width = widthOf(columns, column) - 2 * cellPadding;
            const bool mayWrap = static_cast<double>(row.cells[column].size()) * textSize > width;
            if (columns[column].alignment == Qt::AlignLeft && mayWrap)
                height = std::max(height, wrappedHeight(printable(row.cells[column]), width, style) + 6);
        }
        if (index == 0 || !fits(height)) {
            if (!fits(rowHeight + height))
                newPage();
            const QRectF header = strip(rowHeight);
            tableRow(columns, titles, header, {textSize - 1, ink::text, true}, false);
            m_painter.fillRect(QRectF(header.left(), header.bottom() - 1.2, header.width(), 1.2), QColor(ink::text));
        }
        const QRectF box = strip(height);
        if (row.atFault || index % 2 == 1)
            m_painter.fillRect(box, QColor(row.atFault ? ink::badTint : ink::band));
        tableRow(columns, row.cells, box, style, height > rowHeight);
    }
    m_free.setTop(m_free.top() + 8);
}

} // namespace poise
