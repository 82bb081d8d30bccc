#include "core/io/workbook/ods_styles.h"

#include "core/io/workbook/sheet_builder.h"

#include <cmath>

namespace poise {
namespace {

constexpr std::size_t mostStyleMaps = 16;

/// The indent button moves by 10 pt, and one step of an .xlsx becomes 7 to 10 pt. Steps of 5 pt keep all apart.
std::uint8_t indentOfMargin(std::string_view length) {
    constexpr std::array<std::pair<std::string_view, double>, 6> pointsPer{
        {{"cm", 72 / 2.54}, {"mm", 72 / 25.4}, {"in", 72}, {"pt", 1}, {"pc", 12}, {"px", 0.75}}};
    for (const auto& [unit, points] : pointsPer) {
        if (length.ends_with(unit)) {
            const double steps = storedNumber(length.substr(0, length.size() - 2)).value_or(0) * points / 5;
            return static_cast<std::uint8_t>(std::clamp(std::round(steps), 0.0, 250.0));
        }
    }
    return 0;
}

/// Such as "value()>=0" or "cell-content()<5". Nothing if it takes a formula to tell.
std::optional<NumberCondition> conditionOfMap(std::string_view written) {
    const QString text = QString::fromUtf8(written.data(), std::ssize(written));
    const QString subject = text.section("()", 0, 0).section(':', -1);
    if (subject != "value" && subject != "cell-content")
        return std::nullopt;
    return NumberCondition::parse(text.section("()", 1));
}

bool isDataStyle(std::string_view element) {
    return element == "number-style" || element == "percentage-style" || element == "currency-style" ||
           element == "date-style" || element == "time-style" || element == "text-style";
}

} // namespace

NumberLook OdsStyles::DataStyle::look() const {
    return hasDigits ? NumberLook::between(before, after, factor) : NumberLook{.date = date};
}

const NumberFormat* OdsStyles::formatOf(const std::string& name) {
    const auto found = m_dataStyles.find(name);
    if (found == m_dataStyles.end())
        return nullptr;
    DataStyle& style = found->second;
    if (!style.format) {
        std::vector<NumberFormat::Section> sections;
        for (const auto& [condition, other] : style.maps) {
            if (m_dataStyles.contains(other))
                sections.push_back({condition, m_dataStyles.at(other).look()});
        }
        sections.push_back({std::nullopt, style.look()});
        style.format.emplace(std::move(sections));
    }
    return &*style.format;
}

OdsStyle OdsStyles::find(std::string_view family, std::string_view name, std::optional<double> number) {
    constexpr int mostAncestors = 32; // They may lead in a circle.
    OdsStyle style;
    const auto styles = m_families.find(family);
    for (int generation = 0; styles != m_families.end() && generation < mostAncestors; ++generation) {
        const auto found = styles->second.find(name);
        if (found == styles->second.end())
            break;
        const Written& written = found->second;
        const auto map =
            std::ranges::find_if(written.maps, [&](const auto& one) { return number && one.first.holdsFor(*number); });
        if (map != written.maps.end())
            style = find(family, map->second);
        number.reset();
        style.format = style.format ? style.format : formatOf(written.dataStyle);
        style.indent = style.indent ? style.indent : written.own.indent;
        style.struck = style.struck ? style.struck : written.own.struck;
        style.hidesTable = style.hidesTable || written.own.hidesTable;
        name = written.parent;
    }
    return style;
}

void OdsStyles::open(std::string_view name, const XmlAttributes& attributes) {
    if (Maps* maps = m_style ? &m_style->maps : m_dataStyle ? &m_dataStyle->maps : nullptr; maps && name == "map") {
        if (const auto condition = conditionOfMap(attributes["condition"]); condition && maps->size() < mostStyleMaps)
            maps->emplace_back(*condition, attributes["apply-style-name"]);
    } else if (m_style) {
        openInStyle(name, attributes);
    } else if (m_dataStyle) {
        openInDataStyle(name, attributes);
    } else if (const std::string key(attributes["name"]); name == "style" && !key.empty()) {
        m_style = &m_families[std::string(attributes["family"])][key];
        *m_style = {std::string(attributes["parent-style-name"]), std::string(attributes["data-style-name"])};
    } else if (isDataStyle(name) && !key.empty()) {
        m_dataStyle = &m_dataStyles[key];
        *m_dataStyle = {.factor = name == "percentage-style" ? 100.0 : 1.0,
                        .date = name == "date-style" || name == "time-style"};
    }
}

void OdsStyles::openInStyle(std::string_view name, const XmlAttributes& attributes) {
    OdsStyle& own = m_style->own;
    if (name == "table-properties") {
        own.hidesTable = !attributes.flag("display", true);
    } else if (name == "paragraph-properties") {
        if (attributes["text-align"] == "center")
            own.indent = 0;
        else if (const std::string_view margin = attributes["margin-left"]; !margin.empty())
            own.indent = indentOfMargin(margin);
    } else if (name == "text-properties") {
        const std::string_view line = attributes["text-line-through-style"];
        const std::string_view type = attributes["text-line-through-type"];
        if (!line.empty() || !type.empty())
            own.struck = line != "none" && type != "none";
    }
}

void OdsStyles::openInDataStyle(std::string_view name, const XmlAttributes& attributes) {
    m_inText = name == "text" || name == "currency-symbol";
    if (name == "number" || name == "scientific-number" || name == "fraction") {
        m_dataStyle->hasDigits = true;
        if (const double divisor = storedNumber(attributes["display-factor"]).value_or(1); divisor > 0)
            m_dataStyle->factor /= divisor;
    } else if (name == "embedded-text") {
        m_embeddedAt = attributes.number("position", 0);
    }
}

void OdsStyles::text(std::string_view piece) {
    if (!m_dataStyle)
        return;
    // A point written as text between the digits divides too.
    if (m_embeddedAt && piece == ".")
        m_dataStyle->factor /= std::pow(10.0, static_cast<double>(std::min<std::size_t>(*m_embeddedAt, 30)));
    QString& side = m_dataStyle->hasDigits ? m_dataStyle->after : m_dataStyle->before;
    if (m_inText)
        side = QString(side + QString::fromUtf8(piece.data(), std::ssize(piece))).left(255);
}

void OdsStyles::close(std::string_view name) {
    m_inText = false;
    m_embeddedAt.reset();
    if (name == "style")
        m_style = nullptr;
    else if (isDataStyle(name))
        m_dataStyle = nullptr;
}

} // namespace poise
