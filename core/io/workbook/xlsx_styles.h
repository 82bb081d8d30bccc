#pragma once

#include "core/io/workbook/number_format.h"
#include "core/io/workbook/package.h"

namespace poise {

/// Any text of an .xlsx may give a UTF-16 code unit as _xHHHH_. Returns, which only go with line feeds, are dropped.
std::string withoutXlsxEscapes(std::string text);

struct XlsxStyle {
    const NumberFormat* format = nullptr; ///< Never null in a style that `XlsxStyles` hands out.
    std::uint8_t indent = 0;
    bool struck = false;
};

/// Reads the styles of an .xlsx.
class XlsxStyles : public XmlVisitor {
public:
    XlsxStyles();
    Q_DISABLE_COPY_MOVE(XlsxStyles)
    ~XlsxStyles() override = default;

    const XlsxStyle& operator[](std::size_t index) const { return index < m_styles.size() ? m_styles[index] : m_plain; }

    void open(std::string_view name, const XmlAttributes& attributes) override;
    void close(std::string_view name) override;

private:
    XlsxStyle styleOf(const XmlAttributes& attributes);

    std::map<std::size_t, NumberFormat> m_formats;
    std::vector<bool> m_struckFonts;
    std::vector<XlsxStyle> m_named; ///< What the cells' styles inherit from.
    std::vector<XlsxStyle> m_styles;
    XlsxStyle m_plain;
    /// The child of the root that is open. Conditional formats have fonts and number formats too, in their own.
    std::string m_list;
    int m_depth = 0;
};

} // namespace poise
