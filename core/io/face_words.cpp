#include "core/io/face_words.h"

#include "core/io/text/folding.h"
#include "core/io/text/words.h"
#include "core/model/height.h"
#include "core/model/input_error.h"

#include <QRegularExpression>

#include <algorithm>

namespace poise {
namespace {

/// It keeps the signs that tell "+X" from "-X".
QString plainFaceText(QString text) {
    return folded(text.replace(u'−', '-').replace(u'–', '-')).simplified();
}

/// The form that no name can be mistaken for.
std::string spelledOut(const FaceName& face) {
    if (face.kind == PlateKind::Wall)
        return "wall #" + std::to_string(face.wall);
    return std::string(keyOf(face.kind)) + " \"" +
           QString::fromStdString(face.plate).replace('"', "\"\"").toStdString() + '"' +
           (face.side ? " " + std::string(keyOf(*face.side)) : "");
}

bool hasSide(PlateKind kind, Side side) {
    return kind == (side == Side::Top || side == Side::Bottom ? PlateKind::Deck : PlateKind::Panel);
}

} // namespace

std::optional<Side> sideCalled(const QString& text) {
    static const std::array<std::pair<Side, Vocabulary>, 4> table{{
        {Side::Top, Vocabulary("top|above|upper|up|oben")},
        {Side::Bottom, Vocabulary("bottom|below|lower|under|underside|down|unten")},
        {Side::Front, Vocabulary("front|vorn|vorne")},
        {Side::Back, Vocabulary("back|rear|hinten")},
    }};
    const QString phrase = foldedWords(text).join(' ');
    const auto found = std::ranges::find_if(table, [&](const auto& row) { return row.second.has(phrase); });
    return found == table.end() ? std::nullopt : std::optional(found->first);
}

FaceWords::FaceWords(const Project& project)
    : m_bus{.units = project.units, .container = project.container, .decks = project.decks, .panels = project.panels} {
    notePlates();
}

void FaceWords::notePlates() {
    m_plates.clear();
    forEachFace(m_bus, [&](const Face& face) {
        if (face.side == Side::Top || face.side == Side::Back)
            return;
        m_plates.push_back({QString::fromStdString(plateNameOf(m_bus, face)), nameOf(m_bus, face)});
        m_plates.back().bothSides.side.reset();
    });
}

void FaceWords::refuse(const QString& text) const {
    constexpr std::size_t mostNamed = 12;
    std::vector<std::string> known;
    for (std::size_t index = 0; index < std::min(m_plates.size(), mostNamed); ++index)
        known.push_back(inQuotes(m_plates[index].name.toStdString()));
    if (m_plates.size() > mostNamed)
        known.emplace_back("…");
    const bool round = m_bus.container.wallCount() == 0 && text.contains("wall", Qt::CaseInsensitive);
    throw InputError("the project has no face called " + inQuotes(text.trimmed().toStdString()) +
                     (round ? ", as a round container has no wall to mount on" : "") +
                     (known.empty() ? "" : "; it has " + joined(known, ", ")));
}

FaceWords::Names FaceWords::allOf(PlateKind kind) const {
    Names found;
    for (const Plate& plate : m_plates) {
        if (plate.bothSides.kind == kind)
            found.push_back(plate.bothSides);
    }
    return found;
}

/// The deck that closes that end of the container. Where there is none, one without thickness is made.
FaceWords::Names FaceWords::endOfBus(Side side) {
    const double way = side == Side::Top ? -1 : 1;
    for (const Deck& deck : m_bus.decks) {
        if (isAtEnd(deck, m_bus.container, way))
            return {{PlateKind::Deck, deck.name, side}};
    }
    const char* name = side == Side::Top ? "Floor" : "Ceiling";
    if (m_bus.decks.size() >= maxDecks || !plateCalled(name).empty())
        return {};
    m_bus.decks.push_back({name, way * m_bus.container.height / 2});
    notePlates();
    return {{PlateKind::Deck, name, side}};
}

FaceWords::Names FaceWords::plateCalled(const QString& text) const {
    auto found = std::ranges::find(m_plates, text, &Plate::name);
    if (found == m_plates.end())
        found = std::ranges::find(m_plates, plainFaceText(text),
                                  [](const Plate& plate) { return plainFaceText(plate.name); });
    return found == m_plates.end() ? Names() : Names{found->bothSides};
}

/// Words that need no name: a kind of plate, an end, a wall's number or an axis.
FaceWords::Names FaceWords::readKind(const QString& phrase) {
    static const std::array<std::pair<PlateKind, Vocabulary>, 3> kinds{{
        {PlateKind::Deck, Vocabulary("deck|decks|any deck|all decks")},
        {PlateKind::Wall, Vocabulary("wall|walls|any wall|all walls|side wall|side walls|sidewall|sidewalls|sides|"
                                     "any side wall|wand|wände")},
        {PlateKind::Panel, Vocabulary("panel|panels|any panel|all panels|shear panel|shear panels")},
    }};
    static const Vocabulary floors("floor|base|baseplate|base plate|bottom|boden");
    static const Vocabulary ceilings("ceiling|roof|lid|top|decke");
    static const QRegularExpression number(R"(^(?:walls? ?(?:#|no\.?)? ?|w ?)?(\d{1,9})$)");
    static const QRegularExpression axis(R"(^(?|([+-]) ?([xyz])|(?=[xyz] ?([+-])$)([xyz]) ?.)$)");
    for (const auto& [kind, words] : kinds) {
        if (words.matches(phrase))
            return allOf(kind);
    }
    const QRegularExpressionMatch way = axis.match(phrase);
    const bool plus = way.captured(1) == "+";
    if (floors.matches(phrase) || ceilings.matches(phrase) || way.captured(2) == "z")
        return endOfBus(ceilings.matches(phrase) || plus ? Side::Bottom : Side::Top);
    const std::size_t walls = m_bus.container.wallCount();
    std::size_t wall = number.match(phrase).captured(1).toUInt();
    if (const std::size_t quarters = (way.captured(2) == "y" ? 1U : 0U) + (plus ? 0U : 2U);
        way.hasMatch() && quarters * walls % 4 == 0)
        wall = quarters * walls / 4 + 1;
    return wall >= 1 && wall <= walls ? Names{{.kind = PlateKind::Wall, .wall = wall}} : Names();
}

/// One plate or a kind of them, with perhaps a side. A name counts before any other meaning of its words.
FaceWords::Names FaceWords::readPhrase(const QString& text) {
    static const std::array sided{
        QRegularExpression(R"(^(?<plate>.*[^\s,(:/-])[\s,(:/-]+(?<side>\w+)(?<! side| face)(?: side| face)?\)?$)"),
        QRegularExpression(R"(^(?<side>\w+)(?: side| face)?(?: of)? (?:the )?(?<plate>.+)$)")};
    static const QRegularExpression idle(R"(^(on )?(the )?((wall|panel|deck) )?| (wall|panel|deck|face|side)$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const auto either = [&](const QString& words) {
        const QString bare = QString(words).remove(idle);
        Names found = plateCalled(words);
        found = found.empty() ? plateCalled(bare) : found;
        found = found.empty() ? readKind(plainFaceText(words)) : found;
        return found.empty() && bare.toInt() == 0 ? readKind(plainFaceText(bare)) : found;
    };
    if (Names found = plateCalled(text); !found.empty())
        return found;
    for (const QRegularExpression& form : sided) {
        const QRegularExpressionMatch match = form.match(text);
        const std::optional<Side> side = sideCalled(match.captured("side"));
        Names found = side ? either(match.captured("plate")) : Names();
        // "Top deck" is one deck, and not the top of each.
        const bool general =
            &form != sided.data() && plateCalled(match.captured("plate")).empty() && !text.contains(" of ");
        if (found.empty() || general || !hasSide(found[0].kind, *side))
            continue;
        for (FaceName& face : found)
            face.side = side;
        return found;
    }
    return either(text);
}

/// What stands between semicolons. Commas part it only if it means nothing as a whole.
FaceWords::Names FaceWords::readItem(const QString& text) {
    constexpr qsizetype longestItem = 1000;
    static const QRegularExpression joints(R"(\s*(?:[,/|&]|\s(?:or|and|und|oder|\+)\s)\s*(?:(?:or|and)\s)?)",
                                           QRegularExpression::CaseInsensitiveOption);
    if (text.size() > longestItem)
        refuse(text);
    Names found = readPhrase(text);
    if (!found.empty())
        return found;
    for (const QString& piece : text.split(joints, Qt::SkipEmptyParts)) {
        // As in "North, Shear, front".
        const std::optional<Side> side = plateCalled(piece).empty() ? sideCalled(piece) : std::nullopt;
        if (side && !found.empty() && !found.back().side && hasSide(found.back().kind, *side)) {
            found.back().side = side;
            continue;
        }
        const Names more = readPhrase(piece);
        if (more.empty())
            refuse(piece);
        found.insert(found.end(), more.begin(), more.end());
    }
    return found;
}

Mount FaceWords::parse(const QString& text) {
    static const Vocabulary everywhere("any|all|any face|all faces|anywhere|auto|beliebig|alle");
    static const QRegularExpression item(
        R"re(\s*+(?:wall #(\d{1,9})|(deck|panel) "((?:[^"]++|"")*+)"(?: (top|bottom|front|back))?|([^;\n]++)) *(?:[;\n]|$))re");
    if (text == "any" || (everywhere.matches(text) && plateCalled(text).empty() && !text.contains(';')))
        return {.allFaces = true};
    Mount mount;
    for (const QRegularExpressionMatch& match : item.globalMatch(text)) {
        Names found;
        if (match.hasCaptured(5))
            found = readItem(match.captured(5).trimmed());
        else if (match.hasCaptured(1))
            found = {{.kind = PlateKind::Wall, .wall = match.captured(1).toUInt()}};
        else
            found = {{match.captured(2) == "deck" ? PlateKind::Deck : PlateKind::Panel,
                      match.captured(3).replace("\"\"", "\"").toStdString(), sideCalled(match.captured(4))}};
        for (const FaceName& face : found) {
            if (!faceNamed(m_bus, face))
                refuse(match.captured().remove(';'));
            if (std::ranges::count(mount.faces, face) == 0)
                mount.faces.push_back(face);
        }
    }
    if (!mount.listsFaces())
        refuse(text);
    return mount;
}

const Mount& FaceWords::read(const QString& text) {
    const auto known = m_read.find(text);
    return known != m_read.end() ? known->second : m_read.emplace(text, parse(text)).first->second;
}

const std::string& FaceWords::write(const FaceName& face) {
    // It must also come through a cell, and not look like one that is left open.
    static const QRegularExpression simple(
        R"(^(?![Nn][./][Aa]|[Tt]\.?[Bb]\.?[AaCcDd])[+-]?[\p{L}\p{N}][^;"\p{C}]*(?<![\s\p{Z}])$)");
    std::string& text = m_written[{face.kind, face.plate, face.side, face.wall}];
    if (!text.empty())
        return text;
    text = plateNameOf(m_bus, faceNamed(m_bus, face).value()) + (face.side ? " " + std::string(keyOf(*face.side)) : "");
    const QString plain = QString::fromStdString(text);
    try {
        if (plain.contains(simple) && FaceWords(m_bus).parse(plain).faces == Names{face})
            return text;
    } catch (const InputError&) {
        // Its words mean something else.
    }
    return text = spelledOut(face);
}

std::string FaceWords::write(const Mount& mount) {
    if (mount.allFaces)
        return "any";
    const Names walls = mount.faces.size() > 2 && plateCalled("walls").empty() ? allOf(PlateKind::Wall) : Names();
    const auto run = std::search(mount.faces.begin(), mount.faces.end(), walls.begin(), walls.end());
    std::vector<std::string> words;
    for (auto face = mount.faces.begin(); face != mount.faces.end();) {
        const bool allWalls = face == run && !walls.empty();
        words.push_back(allWalls ? "walls" : write(*face));
        face += allWalls ? std::ssize(walls) : 1;
    }
    return joined(words, "; ");
}

} // namespace poise
