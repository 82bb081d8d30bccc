#include "core/io/text/number_text.h"
#include "core/io/workbook/formats.h"
#include "core/io/workbook/ods_styles.h"

#include <QRegularExpression>

namespace poise {
namespace {

struct OdsManifest : XmlVisitor {
    void open(std::string_view name, const XmlAttributes& /*attributes*/) override {
        if (name == "encryption-data")
            refuseLockedWorkbook();
    }
};

struct OdsSettings : XmlVisitor {
    bool calculatesByHand = false;
    bool inThatItem = false;

    void open(std::string_view /*name*/, const XmlAttributes& attributes) override {
        inThatItem = attributes["name"] == "AutoCalculate";
    }

    void text(std::string_view piece) override { calculatesByHand |= inThatItem && piece == "false"; }
};

struct OdsCell {
    std::string type{};
    std::string value{};
    std::string formula{};
    std::string style{};
    std::size_t repeats = 1;
    bool markedAsError = false;
    StyledText shown{};
    std::size_t paragraphs = 0;

    bool isDate() const { return type == "date" || type == "time"; }

    /// Only LibreOffice marks them. Others write the error as text in the user's language, and may put a 0 beside it.
    bool failed() const {
        static const QRegularExpression error(R"(^(#[\p{Lu}\p{Lo}¡¿][^\p{Ll}\s]*|\p{L}+\s?:\s?5\d\d)$)",
                                              QRegularExpression::UseUnicodePropertiesOption);
        return markedAsError || (!formula.empty() && (value.empty() || storedNumber(value) == 0.0) &&
                                 QString::fromStdString(shown.whole()).contains(error));
    }

    /// For a number without a format: the text that stands around it, if that shows the number as it is stored.
    NumberLook lookAsShown(double stored) const {
        static const QRegularExpression firstDigit(R"([.,]?\d)");
        if (type == "percentage")
            return {100, "%", true};
        if (shown.whole().find_first_not_of("0123456789.,-") == std::string::npos)
            return {};
        const QString text = QString::fromStdString(shown.whole());
        const qsizetype start = std::max<qsizetype>(text.indexOf(firstDigit), 0);
        const std::optional<WrittenNumber> number = parseNumberOrFraction(QStringView(text).sliced(start));
        const auto shows = [&](const std::optional<NumberReading>& reading) {
            return reading && std::abs(reading->value - std::abs(stored)) <= reading->step;
        };
        if (!number || !(shows(number->withPoint) || shows(number->withComma)))
            return {};
        return NumberLook::between(text.first(start), number->suffix, 1);
    }
};

class OdsContent : public XmlVisitor {
public:
    OdsContent(SheetBuilder& builder, OdsStyles& styles, bool stale)
        : m_builder(builder), m_styles(styles), m_stale(stale) {}

    void open(std::string_view name, const XmlAttributes& attributes) override {
        // Comments and drawings hold paragraphs too, and even tables.
        if (m_skipped > 0 || name == "shapes" || (m_cell && m_spans.empty() && name != "p") || name == "annotation")
            ++m_skipped;
        else if (m_cell)
            openInCell(*m_cell, name, attributes);
        else if (m_inSheet)
            openInSheet(name, attributes);
        else if (m_isSpreadsheet && name == "table")
            beginSheet(attributes);
        else if (name == "spreadsheet")
            m_isSpreadsheet = true;
        else if (!m_isSpreadsheet)
            m_styles.open(name, attributes);
    }

    void text(std::string_view piece) override {
        if (!m_isSpreadsheet)
            m_styles.text(piece);
        else if (m_cell && !m_spans.empty() && m_skipped == 0)
            m_cell->shown.append(piece, m_spans.back());
    }

    void close(std::string_view name) override {
        if (m_skipped > 0) {
            --m_skipped;
        } else if (!m_isSpreadsheet) {
            m_styles.close(name);
        } else if (!m_spans.empty()) {
            m_spans.pop_back();
        } else if (m_cell) {
            endCell(*m_cell);
            m_cell.reset();
        } else if (m_inSheet && name == "table-row") {
            endRow();
        } else if (m_inSheet && name == "table") {
            m_builder.endSheet(m_stale);
            m_inSheet = false;
        }
    }

private:
    struct Run {
        std::size_t column;
        std::size_t repeats;
        WorkbookCell cell;
    };

    static bool isHidden(const XmlAttributes& attributes) {
        const std::string_view visibility = attributes["visibility"];
        return visibility == "collapse" || visibility == "filter";
    }

    void beginSheet(const XmlAttributes& attributes) {
        m_builder.beginSheet(attributes["name"], m_styles.find("table", attributes["style-name"]).hidesTable);
        m_inSheet = true;
        m_row = 1;
        m_columnStyles.clear();
    }

    void openInSheet(std::string_view name, const XmlAttributes& attributes) {
        const std::size_t repeats = attributes.number("number-columns-repeated", 1);
        if (name == "table-cell") {
            beginCell(attributes, repeats);
        } else if (name == "table-row") {
            m_rowRepeats = attributes.number("number-rows-repeated", 1);
            m_rowHidden = isHidden(attributes);
            m_rowStyle = attributes["default-cell-style-name"];
            m_column = 0;
        } else if (name == "covered-table-cell") {
            m_column += repeats;
            ++m_skipped;
        } else if (name == "table-column") {
            const std::size_t first = m_columnStyles.empty() ? 0 : m_columnStyles.rbegin()->first;
            m_columnStyles.emplace(std::min(first + repeats, maxColumns), attributes["default-cell-style-name"]);
            if (isHidden(attributes))
                m_builder.hideColumns(first, repeats);
        }
    }

    void beginCell(const XmlAttributes& attributes, std::size_t repeats) {
        const std::string_view type = attributes["value-type"];
        const char* key = type == "boolean" ? "boolean-value" : type == "string" ? "string-value" : "value";
        m_cell = OdsCell{std::string(type),
                         std::string(attributes[key]),
                         std::string(attributes["formula"]),
                         std::string(attributes["style-name"]),
                         repeats,
                         attributes.has("value-type", "error")};
        const std::size_t lastRow = m_row + attributes.number("number-rows-spanned", 1) - 1;
        for (std::size_t copy = 0; lastRow > m_row && copy < std::min<std::size_t>(repeats, 16); ++copy)
            m_builder.mergeDown(m_row, lastRow, m_column + copy);
    }

    void openInCell(OdsCell& cell, std::string_view name, const XmlAttributes& attributes) {
        const std::optional<bool> struck =
            m_styles.find(name == "p" ? "paragraph" : "text", attributes["style-name"]).struck;
        m_spans.push_back(struck || m_spans.empty() ? struck : m_spans.back());
        if (name == "p" && cell.paragraphs++ > 0)
            cell.shown.append("\n");
        else if (name == "s" || name == "tab" || name == "line-break")
            cell.shown.append(std::string(std::min<std::size_t>(attributes.number("c", 1), 40), ' '), m_spans.back());
    }

    /// Of a cell whose content is in its attributes, and not in the text that it shows.
    WorkbookCell valueOf(const OdsCell& stored, std::optional<double> number, const NumberFormat* format) {
        if (stored.isDate())
            return m_builder.numberCell(0, {.date = true});
        if (number)
            return m_builder.numberCell(*number, format ? format->lookOf(*number) : stored.lookAsShown(*number));
        if (stored.value.empty() && !stored.formula.empty())
            return m_builder.unsavedCell(std::string_view(stored.formula).substr(stored.formula.find('=') + 1));
        return m_builder.textCell(stored.value);
    }

    WorkbookCell contentOf(const OdsCell& stored, std::string_view styleName) {
        const bool isText = stored.type == "string" || stored.type == "boolean";
        const std::optional<double> number = isText ? std::nullopt : storedNumber(stored.value);
        const OdsStyle style = m_styles.find("table-cell", styleName, number);
        const bool struck = style.struck.value_or(false);
        const bool failed = stored.failed();
        WorkbookCell cell;
        if (failed || (stored.value.empty() && stored.paragraphs > 0 && !stored.isDate())) {
            cell = m_builder.textCell(stored.shown, struck);
        } else {
            cell = valueOf(stored, number, style.format);
            cell.traits.struck = stored.shown.followsTheFont() ? struck : stored.shown.standing(struck).empty();
        }
        cell.traits.indent = style.indent.value_or(0);
        cell.traits.error = failed;
        cell.traits.stale = !stored.formula.empty() && !cell.traits.unsaved;
        return cell;
    }

    /// A cell without a style has its row's, or else its column's, which may change while the cell is repeated.
    void endCell(const OdsCell& stored) {
        const std::size_t end = m_column + stored.repeats;
        const bool blank =
            stored.value.empty() && stored.formula.empty() && stored.type.empty() && stored.shown.whole().empty();
        const std::string& own = stored.style.empty() ? m_rowStyle : stored.style;
        while (!blank && m_column < end && m_runs.size() <= maxColumns) {
            const auto ofColumn = own.empty() ? m_columnStyles.upper_bound(m_column) : m_columnStyles.end();
            const bool byColumn = ofColumn != m_columnStyles.end();
            const std::size_t stop = byColumn ? std::min(ofColumn->first, end) : end;
            const WorkbookCell cell = contentOf(stored, byColumn ? ofColumn->second : own);
            if (cell.text.find_first_not_of(" \t\r\n") == std::string_view::npos)
                break;
            m_runs.push_back({m_column, stop - m_column, cell});
            m_column = stop;
        }
        m_column = end;
    }

    bool putRow(std::size_t row) {
        for (const Run& run : m_runs) {
            for (std::size_t copy = 0; copy < run.repeats; ++copy) {
                if (!m_builder.put(row, run.column + copy, run.cell))
                    return false;
            }
        }
        if (m_rowHidden)
            m_builder.hideRow(row);
        return true;
    }

    void endRow() {
        for (std::size_t copy = 0; copy < m_rowRepeats && !m_runs.empty(); ++copy) {
            if (!putRow(m_row + copy))
                break;
        }
        m_row += m_rowRepeats;
        m_runs.clear();
    }

    SheetBuilder& m_builder;
    OdsStyles& m_styles;
    bool m_stale;
    bool m_isSpreadsheet = false;
    bool m_inSheet = false;
    std::size_t m_skipped = 0;                         ///< How deep inside an element that is passed over.
    std::map<std::size_t, std::string> m_columnStyles; ///< By the column behind the last that has each.
    std::size_t m_row = 1;
    std::size_t m_rowRepeats = 1;
    bool m_rowHidden = false;
    std::string m_rowStyle;
    std::size_t m_column = 0;
    std::optional<OdsCell> m_cell;
    std::vector<std::optional<bool>> m_spans; ///< Whether each open element of the cell's text is struck out.
    std::vector<Run> m_runs;
};

} // namespace

void readOds(Package& package, SheetBuilder& builder) {
    OdsManifest manifest;
    OdsSettings settings;
    OdsStyles styles;
    for (const auto& [path, visitor] : {std::pair<const char*, XmlVisitor*>{"META-INF/manifest.xml", &manifest},
                                        {"settings.xml", &settings},
                                        {"styles.xml", &styles}}) {
        if (package.has(path))
            package.read(path, *visitor);
    }
    if (!package.has("content.xml"))
        return;
    OdsContent content(builder, styles, settings.calculatesByHand);
    package.read("content.xml", content);
}

} // namespace poise
