#include "core/io/csv_export.h"

#include "core/analysis/geometry.h"
#include "core/analysis/limit_definitions.h"
#include "core/io/copied_rows.h"
#include "core/io/parts_list.h"
#include "core/io/summary.h"
#include "core/io/table/formula_guard.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

namespace poise {
namespace {

class CsvWriter {
public:
    CsvWriter(char separator, bool decimalComma, std::string_view lineEnd)
        : m_separator(separator), m_decimalComma(decimalComma), m_lineEnd(lineEnd) {}

    explicit CsvWriter(CsvStyle style)
        : CsvWriter(style == CsvStyle::Semicolon ? ';' : ',', style == CsvStyle::Semicolon, "\r\n") {
        if (style == CsvStyle::Semicolon)
            m_text = "\xEF\xBB\xBF";
    }

    CsvWriter& text(std::string_view cell) {
        QString wide = QString::fromStdString(withFormulaGuard(std::string(cell)));
        const auto visible = [](QChar letter) { return letter.isPrint() && !letter.isSpace(); };
        // Every separator is quoted, since a spreadsheet may split at another one than ours.
        const bool plain =
            cell.empty() || (cell.find_first_of(",;\t\"\r\n") == std::string_view::npos && visible(wide.front()) &&
                             visible(wide.back()) && !cell.starts_with('#') && !cell.starts_with("//"));
        return put(plain ? wide.toStdString() : '"' + wide.replace('"', "\"\"").toStdString() + '"');
    }

    CsvWriter& number(std::optional<double> value) {
        std::string digits = value ? exactNumber(*value) : "";
        // Without commas between the cells, 1.125 could be taken for 1125, and 1.1250 cannot.
        if (value && m_separator != ',') {
            if (const auto written = parseNumber(QString::fromStdString(digits)); written && written->ambiguous())
                digits += '0';
        }
        if (m_decimalComma)
            std::replace(digits.begin(), digits.end(), '.', ',');
        return put(digits);
    }

    void endRow() {
        m_text += m_lineEnd;
        m_rowStarted = false;
    }

    void textRow(const std::vector<std::string>& cells) {
        for (const std::string& cell : cells)
            text(cell);
        endRow();
    }

    QByteArray bytes() const { return QByteArray::fromStdString(m_text); }

private:
    CsvWriter& put(const std::string& cell) {
        if (std::exchange(m_rowStarted, true))
            m_text += m_separator;
        m_text += cell;
        return *this;
    }

    char m_separator;
    bool m_decimalComma;
    std::string_view m_lineEnd;
    std::string m_text;
    bool m_rowStarted = false;
};

std::vector<std::string> partsHeader(Units units) {
    const std::string length = " [" + symbolOf(Dimension::Length, units) + "]";
    const std::string mass = " [" + symbolOf(Dimension::Mass, units) + "]";
    return {"name",       "radius" + length, "height" + length, "mass" + mass, "x" + length,
            "y" + length, "z" + length,      "locked",          "deck",        "side"};
}

void writePartRow(CsvWriter& csv, const Cylinder& cylinder, const std::optional<Mount>& mount) {
    csv.text(cylinder.name).number(cylinder.radius).number(cylinder.height).number(cylinder.mass());
    for (Eigen::Index axis = 0; axis < 3; ++axis)
        csv.number(cylinder.position ? std::optional((*cylinder.position)[axis]) : std::nullopt);
    csv.textRow({cylinder.locked ? "true" : "false", mount ? mount->deck.value_or("") : "", sideText(mount)});
}

std::string summaryRemark(const SummaryRow& row) {
    for (const std::string_view label : definitionOf(Quantity::Products).labels) {
        if (label == row.label)
            return std::string(signRemark);
    }
    return {};
}

} // namespace

QByteArray layoutCsv(const Project& project, CsvStyle style) {
    CsvWriter csv(style);
    csv.textRow(partsHeader(project.units));
    const double radius = containerRadius(project);
    for (const Cylinder& cylinder : project.cylinders)
        writePartRow(csv, cylinder, mountInUse(project, cylinder, radius));
    return csv.bytes();
}

QByteArray summaryCsv(const Project& project, CsvStyle style) {
    const Verdict verdict = judge(project);
    CsvWriter csv(style);
    csv.textRow({"quantity", "value", "unit", "limit", "margin", "verdict", "limit kind", "target", "remark"});
    for (const SummaryRow& row : summaryRows(project, verdict)) {
        csv.text(row.label).number(row.value).text(symbolOf(row.dimension, project.units));
        if (const auto& limit = row.limit)
            csv.number(limit->bound)
                .number(limit->margin)
                .text(limit->met ? "met" : "violated")
                .text(definitionOf(limit->id.kind).key);
        else
            csv.text({}).text({}).text({}).text({});
        csv.number(row.target).textRow({summaryRemark(row)});
    }
    const auto violations = static_cast<double>(verdict.violations.size());
    csv.text("Violations").number(violations).text({}).number(0).number(0 - violations);
    csv.textRow({verdict.feasible() ? "met" : "violated", "", "",
                 verdict.feasible() ? "" : "First: " + describe(verdict.violations[0], project)});
    return csv.bytes();
}

QString rowsAsText(const Project& project, std::span<const std::size_t> cylinders, bool decimalComma) {
    CsvWriter csv('\t', decimalComma, "\n");
    csv.textRow(partsHeader(project.units));
    for (const std::size_t index : cylinders)
        writePartRow(csv, project.cylinders.at(index), project.cylinders.at(index).mount);
    return QString::fromUtf8(csv.bytes());
}

} // namespace poise
