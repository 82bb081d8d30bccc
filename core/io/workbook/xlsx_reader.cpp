#include "core/io/workbook/formats.h"
#include "core/io/workbook/xlsx_styles.h"

#include <charconv>

namespace poise {
namespace {

/// The files that one file of the package refers to.
class Relationships : public XmlVisitor {
public:
    Relationships(Package& package, const std::string& owner) {
        const std::size_t nameStart = owner.rfind('/') + 1;
        m_folder = owner.substr(0, nameStart);
        package.read(m_folder + "_rels/" + owner.substr(nameStart) + ".rels", *this);
    }

    /// By its id, or by its kind, such as "styles". Empty if there is none.
    std::string path(const std::string& key) const {
        const auto found = m_paths.find(key);
        return found == m_paths.end() ? std::string() : found->second;
    }

    void open(std::string_view name, const XmlAttributes& attributes) override {
        if (name != "Relationship")
            return;
        const std::string target(attributes["Target"]);
        const std::string_view type = attributes["Type"];
        const bool absolute = target.starts_with('/') || target.starts_with('\\');
        const std::string path = partName(absolute ? target : m_folder + target);
        m_paths.emplace(type.substr(type.rfind('/') + 1), path);
        m_paths.emplace(attributes["Id"], path);
    }

private:
    std::string m_folder;
    std::map<std::string, std::string> m_paths;
};

struct XlsxContents : XmlVisitor {
    struct Tab {
        std::string name;
        std::string id;
        bool hidden;
    };

    std::vector<Tab> tabs;
    /// Programs that cannot calculate ask for this, and store 0 for every formula.
    bool wantsCalculating = false;
    bool savedUncalculated = false;

    void open(std::string_view name, const XmlAttributes& attributes) override {
        if (name == "sheet") {
            tabs.push_back({withoutXlsxEscapes(std::string(attributes["name"])), std::string(attributes["id"]),
                            attributes["state"].ends_with("idden")});
        } else if (name == "calcPr") {
            wantsCalculating = attributes.flag("fullCalcOnLoad");
            savedUncalculated = !attributes.flag("calcCompleted", true) ||
                                (attributes["calcMode"] == "manual" && !attributes.flag("calcOnSave", true));
        }
    }
};

/// Joins the runs of a string, without the phonetic hints between them.
class XlsxText : public XmlVisitor {
public:
    void open(std::string_view name, const XmlAttributes& attributes) override {
        m_phonetic = m_phonetic || name == "rPh";
        m_inText = name == "t" && !m_phonetic;
        // A run's own font replaces the cell's whole.
        if (name == "rPr" || name == "strike")
            m_struck = name == "strike" && attributes.flag("val", true);
    }

    void close(std::string_view name) override {
        if (std::exchange(m_inText, false))
            m_text.append(withoutXlsxEscapes(std::exchange(m_run, {})), m_struck);
        m_phonetic = m_phonetic && name != "rPh";
        if (name == "r")
            m_struck.reset();
    }

    void text(std::string_view piece) override {
        if (m_inText)
            m_run += piece;
    }

    StyledText take() { return std::exchange(m_text, {}); }

private:
    StyledText m_text;
    std::string m_run;
    std::optional<bool> m_struck;
    bool m_inText = false;
    bool m_phonetic = false;
};

class SharedStrings : public XlsxText {
public:
    explicit SharedStrings(SheetBuilder& builder) : m_builder(builder) {}

    WorkbookCell at(std::string_view digits, bool fontIsStruck) const {
        std::size_t index = m_strings.size();
        std::from_chars(digits.data(), digits.data() + digits.size(), index);
        if (index >= m_strings.size())
            refuseBrokenWorkbook("a cell refers to a text that it does not hold");
        if (const auto rich = m_rich.find(index); rich != m_rich.end())
            return fontIsStruck ? rich->second.second : rich->second.first;
        return {m_strings[index], {.struck = fontIsStruck}};
    }

    void close(std::string_view name) override {
        XlsxText::close(name);
        if (name != "si")
            return;
        const StyledText text = take();
        if (!text.followsTheFont())
            m_rich[m_strings.size()] = {m_builder.textCell(text, false), m_builder.textCell(text, true)};
        m_strings.push_back(text.followsTheFont() ? m_builder.textCell(text.whole()).text : std::string_view());
    }

private:
    SheetBuilder& m_builder;
    std::vector<std::string_view> m_strings;
    /// Those with fonts of their own, in a plain cell and in one that is struck out.
    std::map<std::size_t, std::pair<WorkbookCell, WorkbookCell>> m_rich;
};

struct CellAddress {
    std::size_t row = 0;
    std::size_t column = 0;
};

/// Such as "B12".
CellAddress addressOf(std::string_view text) {
    CellAddress address;
    std::size_t letters = 0;
    for (; letters < std::min<std::size_t>(text.size(), 3) && text[letters] >= 'A' && text[letters] <= 'Z'; ++letters)
        address.column = 26 * address.column + static_cast<std::size_t>(text[letters] - 'A' + 1);
    std::from_chars(text.data() + letters, text.data() + text.size(), address.row);
    if (letters == 0 || address.row == 0)
        refuseBrokenWorkbook("a cell has no valid address");
    --address.column;
    return address;
}

class XlsxSheet : public XlsxText {
public:
    XlsxSheet(SheetBuilder& builder, const SharedStrings& strings, const XlsxStyles& styles, bool uncalculated)
        : m_builder(builder), m_strings(strings), m_styles(styles), m_uncalculated(uncalculated) {}

    bool wantsCalculating() const { return m_uncalculated; }

    void open(std::string_view name, const XmlAttributes& attributes) override {
        XlsxText::open(name, attributes);
        // It points into the cell, which an element in the wrong place may replace.
        m_target = nullptr;
        if (name == "c") {
            m_column = attributes["r"].empty() ? m_column : addressOf(attributes["r"]).column;
            m_cell = {std::string(attributes["t"]), attributes.number("s", 0)};
        } else if (name == "v") {
            m_target = &m_cell.value.emplace();
        } else if (name == "f") {
            m_target = &m_cell.formula.emplace();
        } else if (name == "row") {
            m_row = attributes.number("r", m_row + 1);
            m_column = 0;
            m_rowHidden = attributes.flag("hidden") || storedNumber(attributes["ht"]) == 0.0;
        } else if (name == "col") {
            const std::size_t first = attributes.number("min", 0);
            if (attributes.flag("hidden") || storedNumber(attributes["width"]) == 0.0)
                m_builder.hideColumns(first - 1, std::max(attributes.number("max", 0), first) - first + 1);
        } else if (name == "sheetCalcPr") {
            m_uncalculated = m_uncalculated || attributes.flag("fullCalcOnLoad");
        } else if (name == "mergeCell") {
            const std::string_view range = attributes["ref"];
            const CellAddress first = addressOf(range);
            m_builder.mergeDown(first.row, addressOf(range.substr(range.find(':') + 1)).row, first.column);
        }
    }

    void text(std::string_view piece) override {
        XlsxText::text(piece);
        if (m_target)
            *m_target += piece;
    }

    void close(std::string_view name) override {
        XlsxText::close(name);
        m_target = nullptr;
        if (name == "c")
            m_builder.put(m_row, m_column++, finishCell());
        else if (name == "row" && m_rowHidden)
            m_builder.hideRow(m_row);
    }

private:
    struct Stored {
        std::string type{};
        std::size_t style = 0;
        std::optional<std::string> value{};
        std::optional<std::string> formula{};
    };

    WorkbookCell contentOfCell(const XlsxStyle& style) {
        const std::string& type = m_cell.type;
        const std::string value = m_cell.value.value_or("");
        const StyledText inlineText = take();
        if (type == "inlineStr" && value.empty())
            return m_builder.textCell(inlineText, style.struck);
        if (m_cell.formula && ((value.empty() && !(type == "str" && m_cell.value)) || (m_uncalculated && value == "0")))
            return m_builder.unsavedCell(*m_cell.formula);
        if (value.empty())
            return {};
        if (type == "s")
            return m_strings.at(value, style.struck);
        if (type == "b")
            return {value == "0" || value == "false" ? "false" : "true"};
        if (type == "d")
            return m_builder.numberCell(0, {.date = true});
        if (const std::optional<double> number = storedNumber(value); number && (type.empty() || type == "n"))
            return m_builder.numberCell(*number, style.format->lookOf(*number));
        return m_builder.textCell(withoutXlsxEscapes(value));
    }

    WorkbookCell finishCell() {
        // The styles of its row and its column are only for cells that the file does not list.
        const XlsxStyle& style = m_styles[m_cell.style];
        WorkbookCell cell = contentOfCell(style);
        if (m_cell.type != "s" && m_cell.type != "inlineStr")
            cell.traits.struck = style.struck;
        cell.traits.indent = style.indent;
        cell.traits.error = m_cell.type == "e" && !cell.traits.unsaved;
        cell.traits.stale = m_cell.formula && !cell.traits.unsaved;
        return cell;
    }

    SheetBuilder& m_builder;
    const SharedStrings& m_strings;
    const XlsxStyles& m_styles;
    bool m_uncalculated;
    std::size_t m_row = 0;
    std::size_t m_column = 0;
    bool m_rowHidden = false;
    Stored m_cell;
    std::string* m_target = nullptr;
};

} // namespace

void readXlsx(Package& package, SheetBuilder& builder) {
    const std::string main = Relationships(package, "").path("officeDocument");
    if (!main.ends_with(".xml"))
        return;
    XlsxContents contents;
    package.read(main, contents);
    if (contents.tabs.empty())
        return;
    const Relationships related(package, main);
    SharedStrings strings(builder);
    XlsxStyles styles;
    if (const std::string path = related.path("sharedStrings"); package.has(path))
        package.read(path, strings);
    if (const std::string path = related.path("styles"); !path.empty())
        package.read(path, styles);
    for (const XlsxContents::Tab& tab : contents.tabs) {
        builder.beginSheet(tab.name, tab.hidden);
        XlsxSheet sheet(builder, strings, styles, contents.wantsCalculating);
        // Old macro modules are listed as sheets, and have no part.
        if (const std::string path = related.path(tab.id); package.has(path))
            package.read(path, sheet);
        else
            builder.markSheetAsMissing();
        builder.endSheet(sheet.wantsCalculating() || contents.savedUncalculated);
    }
}

} // namespace poise
