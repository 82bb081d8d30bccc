#include "core/io/workbook/xlsx_styles.h"

#include <QRegularExpression>

namespace poise {

std::string withoutXlsxEscapes(std::string text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (text.find("_x") == std::string::npos)
        return text;
    const QString escaped = QString::fromStdString(text);
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(escaped)) {
        plain += QStringView(escaped).sliced(done, match.capturedStart() - done);
        if (const QChar unit(match.capturedView(1).toUShort(nullptr, 16)); unit != '\r' && !unit.isNull())
            plain += unit;
        done = match.capturedEnd();
    }
    return (plain += QStringView(escaped).sliced(done)).toStdString();
}

XlsxStyles::XlsxStyles() : m_plain{&m_formats[0]} {
    // The formats that are known by their numbers, with those of East Asian and Thai editions.
    const NumberFormat percent = NumberFormat::ofCode("0%");
    const NumberFormat date = NumberFormat::ofCode("d");
    for (const std::size_t id : {9U, 10U, 67U, 68U})
        m_formats[id] = percent;
    for (const auto& [first, last] : {std::pair{14U, 22U}, {27U, 36U}, {45U, 47U}, {50U, 58U}, {71U, 81U}}) {
        for (std::size_t id = first; id <= last; ++id)
            m_formats[id] = date;
    }
}

XlsxStyle XlsxStyles::styleOf(const XmlAttributes& attributes) {
    const std::size_t parent = attributes.number("xfId", m_named.size());
    XlsxStyle style = parent < m_named.size() ? m_named[parent] : m_plain;
    if (!attributes["numFmtId"].empty())
        style.format = &m_formats[attributes.number("numFmtId", 0)];
    if (const std::size_t font = attributes.number("fontId", m_struckFonts.size()); font < m_struckFonts.size())
        style.struck = m_struckFonts[font];
    // Then only its own alignment counts.
    if (attributes.flag("applyAlignment"))
        style.indent = 0;
    return style;
}

void XlsxStyles::open(std::string_view name, const XmlAttributes& attributes) {
    if (++m_depth == 2)
        m_list = name;
    std::vector<XlsxStyle>* styles = m_list == "cellXfs" ? &m_styles : m_list == "cellStyleXfs" ? &m_named : nullptr;
    if (m_list == "numFmts" && name == "numFmt") {
        const std::string code = withoutXlsxEscapes(std::string(attributes["formatCode"]));
        m_formats[attributes.number("numFmtId", 0)] = NumberFormat::ofCode(QString::fromStdString(code));
    } else if (m_list == "fonts" && name == "font") {
        m_struckFonts.push_back(false);
    } else if (m_list == "fonts" && name == "strike" && !m_struckFonts.empty()) {
        m_struckFonts.back() = attributes.flag("val", true);
    } else if (styles && name == "xf") {
        styles->push_back(styleOf(attributes));
    } else if (styles && name == "alignment" && !styles->empty()) {
        const bool shows = attributes["horizontal"] != "center";
        styles->back().indent =
            static_cast<std::uint8_t>(std::min<std::size_t>(attributes.number("indent", 0), shows ? 250 : 0));
    }
}

void XlsxStyles::close(std::string_view /*name*/) {
    --m_depth;
}

} // namespace poise
