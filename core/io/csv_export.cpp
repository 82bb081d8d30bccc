#include "core/io/csv_export.h"

#include "core/analysis/features.h"
#include "core/analysis/geometry.h"
#include "core/analysis/limit_definitions.h"
#include "core/io/copied_rows.h"
#include "core/io/face_words.h"
#include "core/io/parts_list.h"
#include "core/io/project_file.h"
#include "core/io/summary.h"
#include "core/io/text/formula_guard.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/model/pose.h"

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

    CsvWriter& blanks(int count) {
        for (int cell = 0; cell < count; ++cell)
            put({});
        return *this;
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

/// The header and the rows of a list of parts.
class PartRows {
public:
    PartRows(CsvWriter& csv, const Project& project)
        : m_csv(csv), m_project(project), m_words(project), m_version(fileVersionOf(project)),
          m_ownProperties(uses(project, Feature::UnevenParts) || uses(project, Feature::PartSigmas)) {
        const std::string length = " [" + symbolOf(Dimension::Length, project.units) + "]";
        const std::string mass = " [" + symbolOf(Dimension::Mass, project.units) + "]";
        std::vector<std::string> header{"name",       "radius" + length, "height" + length, "mass" + mass, "x" + length,
                                        "y" + length, "z" + length,      "locked",          "deck",        "side"};
        if (m_version >= 2)
            header.insert(header.end(), {"length" + length, "width" + length, "angle [deg]", "turns", "group"});
        if (m_ownProperties) {
            const std::string moment = " [" + symbolOf(Dimension::Moment, project.units) + "]";
            header.insert(header.end(), {"CG offset x" + length, "CG offset y" + length, "CG offset z" + length,
                                         "Jx" + moment, "Jy" + moment, "Jz" + moment, "Jxy" + moment, "Jyz" + moment,
                                         "Jxz" + moment, "mass sigma" + mass, "CG sigma" + length});
        }
        if (m_version >= 3) {
            header.insert(header.end(), {"faces", "face", "face u" + length, "face v" + length, "up", "ends"});
            for (const std::string_view side : accessKeys)
                header.push_back("access " + std::string(side) + length);
            header.emplace_back("power [W]");
        }
        if (project.datum == Datum::Bottom)
            header.push_back("z above bottom" + length);
        csv.textRow(header);
    }

    /// It has a column for the face that a part is on, so that the deck and the side can stay as they were given.
    bool namesFaces() const { return m_version >= 3; }

    void write(const Part& part, std::optional<Mount> mount) {
        if (mount && mount->listsFaces())
            mount.reset();
        m_csv.text(part.name).number(sizeWithKey(part, "radius")).number(part.height).number(part.mass());
        triple(part.position);
        m_csv.text(part.locked ? "true" : "false").text(mount ? mount->deck.value_or("") : "").text(sideText(mount));
        if (m_version >= 2) {
            m_csv.number(sizeWithKey(part, "length")).number(sizeWithKey(part, "width"));
            m_csv.number(part.angle).text(keyOf(part.turns)).text(part.group);
        }
        if (m_ownProperties) {
            triple(part.centerOffset);
            triple(part.inertia);
            triple(part.products);
            m_csv.number(part.massSigma).number(part.centerSigma);
        }
        if (m_version >= 3)
            version3(part);
        if (m_project.datum == Datum::Bottom)
            m_csv.number(part.position ? std::optional(part.position->z() - datumOf(m_project)) : std::nullopt);
        m_csv.endRow();
    }

private:
    void version3(const Part& part) {
        const std::optional<Face> face = part.position || part.face ? poseOf(m_project, part).face : std::nullopt;
        m_csv.text(part.mount ? m_words.write(*part.mount) : "");
        m_csv.text(face ? m_words.write(nameOf(m_project, *face)) : "");
        if (face && part.position) {
            const Vec3 own = frameOf(m_project, *face).toOwn(*part.position);
            m_csv.number(own.x() + 0.0).number(own.y() + 0.0);
        } else {
            m_csv.blanks(2);
        }
        m_csv.text(keyOf(part.up)).text(keyOf(part.ends));
        for (const double depth : part.access)
            m_csv.number(depth == 0 ? std::nullopt : std::optional(depth));
        m_csv.number(part.power);
    }

    void triple(const std::optional<Vec3>& values) {
        for (Eigen::Index axis = 0; axis < 3; ++axis)
            m_csv.number(values ? std::optional((*values)[axis]) : std::nullopt);
    }

    CsvWriter& m_csv;
    const Project& m_project;
    FaceWords m_words;
    int m_version;
    bool m_ownProperties;
};

/// The header and the rows of the summary.
class SummaryTable {
public:
    SummaryTable(CsvWriter& csv, const Project& project)
        : m_csv(csv), m_project(project), m_verdict(judge(project)), m_reserves(showsReserves(project)),
          m_wide(m_reserves || !project.states.empty()) {}

    void write() {
        std::vector<std::string> header{"quantity", "value",      "unit",   "limit", "margin",
                                        "verdict",  "limit kind", "target", "remark"};
        if (m_wide)
            header.insert(header.end(), {"sigma", "margin needed", "reserve", "state"});
        m_csv.textRow(header);
        for (const SummaryRow& row : withHeights(summaryRows(m_project, m_verdict), m_project))
            readout(row, {});
        for (std::size_t state = 0; state < m_project.states.size(); ++state) {
            for (const SummaryRow& row : withHeights(readoutRows(m_project, m_verdict, state), m_project))
                readout(row, m_project.states[state].name);
        }
        for (const DistanceRow& row : distanceRows(m_project, m_verdict)) {
            if (row.rule.min)
                distance(row, "distanceMin", *row.rule.min, 1);
            if (row.rule.max)
                distance(row, "distanceMax", *row.rule.max, -1);
        }
        for (const PlateLoad& load : powerRows(m_project))
            power(load);
        if (const std::optional<LimitCheck> tightest = m_verdict.tightest(); tightest && showsReserves(m_project))
            shares(*tightest);
        const auto violations = static_cast<double>(m_verdict.violations.size());
        m_csv.text("Violations").number(violations).text({}).number(0).number(0 - violations);
        m_csv.text(verdictWord(m_verdict.feasible())).blanks(2);
        endWithRemark(m_verdict.feasible() ? "" : "First: " + describe(m_verdict.violations[0], m_project));
    }

private:
    static std::string_view verdictWord(bool met) { return met ? "met" : "violated"; }

    void endWithRemark(const std::string& remark) { m_csv.text(remark).blanks(m_wide ? 4 : 0).endRow(); }

    /// A state's rows have labels of their own, so that a script that looks up "Jz" finds it as given.
    void readout(const SummaryRow& row, const std::string& state) {
        m_csv.text(row.label + (state.empty() ? "" : " in " + state)).number(row.value).text(row.unit);
        const std::optional<LimitCheck>& limit = row.limit;
        if (limit) {
            m_csv.number(limit->bound).number(limit->margin);
            m_csv.text(verdictWord(limit->met)).text(definitionOf(limit->id.kind).key);
        } else {
            m_csv.blanks(4);
        }
        const bool isProduct = std::ranges::count(definitionOf(Quantity::Products).labels, row.label) > 0;
        m_csv.number(row.target).text(isProduct ? signRemark : "");
        if (m_wide) {
            m_csv.number(row.sigma).number(limit ? std::optional(limit->spare) : std::nullopt);
            m_csv.number(limit && m_reserves ? limit->reserve() : std::nullopt).text(state);
        }
        m_csv.endRow();
    }

    void distance(const DistanceRow& row, std::string_view kind, double bound, double sign) {
        m_csv.text("Distance from " + row.rule.between[0] + " to " + row.rule.between[1]).number(row.length);
        m_csv.text(symbolOf(Dimension::Length, m_project.units)).number(bound);
        if (row.length) {
            const double margin = sign * (*row.length - bound) + 0.0;
            m_csv.number(margin).text(verdictWord(!row.broken || margin >= 0));
        } else {
            m_csv.blanks(2);
        }
        m_csv.text(kind).blanks(1);
        endWithRemark(row.length ? "" : "Not placed yet");
    }

    void power(const PlateLoad& load) {
        m_csv.text("Power on " + plateNameOf(m_project, load.face)).number(load.watts).text("W");
        if (load.most)
            m_csv.number(load.most).number(0 - load.excess()).text(verdictWord(load.met())).text("powerMax");
        m_csv.blanks(load.most ? 1 : 5);
        endWithRemark(std::string(powerRemark));
    }

    void shares(const LimitCheck& tightest) {
        const std::string remark =
            "Of the variance of the tightest limit, " + labelOf(tightest.id, tightest.state, m_project);
        for (const Contribution& body : contributionsTo(tightest, m_project)) {
            m_csv.text("Share of " + body.name).number(100 * body.share).text("%").blanks(5);
            endWithRemark(remark);
        }
    }

    CsvWriter& m_csv;
    const Project& m_project;
    Verdict m_verdict;
    bool m_reserves;
    bool m_wide;
};

} // namespace

QByteArray layoutCsv(const Project& project, CsvStyle style) {
    CsvWriter csv(style);
    PartRows rows(csv, project);
    const double radius = containerRadius(project);
    for (const Part& part : project.parts())
        rows.write(part, rows.namesFaces() ? part.mount : mountInUse(project, part, radius));
    return csv.bytes();
}

QByteArray summaryCsv(const Project& project, CsvStyle style) {
    CsvWriter csv(style);
    SummaryTable(csv, project).write();
    return csv.bytes();
}

QString rowsAsText(const Project& project, std::span<const std::size_t> parts, bool decimalComma) {
    CsvWriter csv('\t', decimalComma, "\n");
    PartRows rows(csv, project);
    for (const std::size_t index : parts)
        rows.write(project.part(index), project.part(index).mount);
    return QString::fromUtf8(csv.bytes());
}

} // namespace poise
