#include "core/io/export/fonts.h"

#include "core/analysis/section.h"
#include "core/analysis/surroundings.h"
#include "core/io/export/canvas.h"
#include "core/io/parts_list.h"
#include "core/io/text/words.h"

#include <unordered_set>

namespace poise {
namespace {

/// Spaces, joiners and variation selectors show nothing in any font.
bool needsGlyph(char32_t code) {
    const bool selector = (code >= 0xFE00 && code <= 0xFE0F) || (code >= 0xE0100 && code <= 0xE01EF);
    return !selector && !QChar::isSpace(code) && QChar::category(code) != QChar::Other_Format;
}

std::vector<std::string_view> namesShown(const Project& project, std::optional<double> sectionZ) {
    const Section plane(project, sectionZ.value_or(0));
    std::vector<std::string_view> names{project.name};
    for (const Part& part : project.parts()) {
        if (!sectionZ || plane.cuts(part) || (part.face && part.face->kind != PlateKind::Deck))
            names.emplace_back(part.name);
    }
    for (const KeepOut& keepOut : project.keepOuts) {
        if (!sectionZ || plane.cuts(keepOut))
            names.emplace_back(keepOut.name);
    }
    for (const State& state : project.states)
        names.emplace_back(state.name);
    const std::vector<Face> faces = verticalFacesInUse(project);
    for (std::size_t index = 0; index < project.panels.size(); ++index) {
        if (!sectionZ ||
            std::ranges::any_of(faces, [&](const Face& face) { return isOn(face, PlateKind::Panel, index); }))
            names.emplace_back(project.panels[index].name);
    }
    for (const Wall& wall : project.container.walls) {
        if (!sectionZ || !faces.empty())
            names.emplace_back(wall.name);
    }
    if (sectionZ)
        return names;
    for (const Part& part : project.parts())
        names.emplace_back(part.group);
    for (const Deck& deck : project.decks)
        names.emplace_back(deck.name);
    for (const FixedMass& fixed : project.fixedMasses)
        names.insert(names.end(), {fixed.name, fixed.group});
    return names;
}

} // namespace

bool canDraw(std::string_view text) {
    const QFontMetricsF metrics(TextStyle{}.font());
    const QList<uint> codes = printable(text).toUcs4();
    return std::all_of(codes.begin(), codes.end(),
                       [&](uint code) { return !needsGlyph(code) || metrics.inFontUcs4(code); });
}

std::vector<std::string> fontWarningsOf(const Project& project, std::optional<double> sectionZ) {
    constexpr std::size_t mostNamed = 3;
    std::unordered_set<std::string_view> seen;
    std::vector<std::string> named;
    std::size_t count = 0;
    for (const std::string_view name : namesShown(project, sectionZ)) {
        if (seen.insert(name).second && !canDraw(name) && ++count <= mostNamed)
            named.push_back(inQuotes(name));
    }
    if (count == 0)
        return {};
    return {"no installed font has all the letters of " + joined(named, ", ") +
            (count > mostNamed ? " and " + counted(count - mostNamed, "more name") : "") +
            ", so they show as empty boxes; install a font for that script, such as Noto"};
}

} // namespace poise
