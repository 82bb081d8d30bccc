#pragma once

#include "core/io/workbook/number_format.h"
#include "core/io/workbook/package.h"

namespace poise {

/// What a style of an .ods says, with what it inherits.
struct OdsStyle {
    const NumberFormat* format = nullptr;
    std::optional<std::uint8_t> indent{};
    std::optional<bool> struck{};
    bool hidesTable = false;
};

/// Reads the styles of an .ods, from its file of styles and then from the start of its content.
class OdsStyles : public XmlVisitor {
public:
    /// Ask only once all are read. A cell's style may turn into another by the number in the cell.
    OdsStyle find(std::string_view family, std::string_view name, std::optional<double> number = {});

    void open(std::string_view name, const XmlAttributes& attributes) override;
    void close(std::string_view name) override;
    void text(std::string_view piece) override;

private:
    /// The names of other styles, for some numbers.
    using Maps = std::vector<std::pair<NumberCondition, std::string>>;

    struct Written {
        std::string parent{};
        std::string dataStyle{};
        OdsStyle own{};
        Maps maps{};
    };

    struct DataStyle {
        QString before{};
        QString after{};
        double factor = 1;
        bool hasDigits = false;
        bool date = false;
        Maps maps{};
        std::optional<NumberFormat> format{}; ///< Once it is asked for.

        NumberLook look() const;
    };

    void openInStyle(std::string_view name, const XmlAttributes& attributes);
    void openInDataStyle(std::string_view name, const XmlAttributes& attributes);
    const NumberFormat* formatOf(const std::string& name);

    std::map<std::string, std::map<std::string, Written, std::less<>>, std::less<>> m_families;
    std::map<std::string, DataStyle> m_dataStyles;
    Written* m_style = nullptr;
    DataStyle* m_dataStyle = nullptr;
    bool m_inText = false;
    std::optional<std::size_t> m_embeddedAt; ///< How many digits follow the text that is open.
};

} // namespace poise
