#include "core/io/project_file.h"

#include "core/analysis/limit_definitions.h"
#include "core/analysis/validation.h"
#include "core/io/files.h"
#include "core/io/json/json_field.h"
#include "core/io/text/unicode.h"
#include "core/io/text/words.h"

namespace poise {
namespace {

template <class Value, std::size_t Count>
Value readChoice(const JsonField& field, const std::array<Value, Count>& values, std::string_view (*spell)(Value)) {
    std::vector<std::string_view> spellings(Count);
    std::transform(values.begin(), values.end(), spellings.begin(), spell);
    return values.at(field.oneOf(spellings));
}

void readIfGiven(const JsonField& object, std::string_view key, double& value) {
    if (const auto field = object.find(key))
        value = field->number();
}

void readIfGiven(const JsonField& object, std::string_view key, Vec3& values) {
    if (const auto field = object.find(key))
        values = field->vector();
}

template <class Item>
void readIfGiven(const JsonField& object, std::string_view key, Item (*read)(const JsonField&), Item& value) {
    if (const auto field = object.find(key))
        value = read(*field);
}

template <class Item>
std::vector<Item> readItems(const std::optional<JsonField>& list, Item (*read)(const JsonField&)) {
    std::vector<Item> items;
    for (const JsonField& field : list ? list->items() : std::vector<JsonField>())
        items.push_back(read(field));
    return items;
}

/// Comes before the check of keys, since a newer release may have new ones.
void checkFormat(const JsonField& root) {
    if (const JsonField format = root.at("format"); format.text() != "poise")
        format.fail("expected \"poise\", found " + inQuotes(format.text()));
    const JsonField version = root.at("version");
    if (version.number() > projectFileVersion)
        version.fail("the file was made by a newer release of Poise: it has version " + exactNumber(version.number()) +
                     ", and this release reads up to " + std::to_string(projectFileVersion));
    if (version.number() != projectFileVersion)
        version.fail("there is no version " + exactNumber(version.number()));
}

Units readUnits(const JsonField& field) {
    field.allowKeys({"length", "mass"});
    Units units;
    if (const auto length = field.find("length"))
        units.length = readChoice(*length, lengthUnits, symbolOf);
    if (const auto mass = field.find("mass"))
        units.mass = readChoice(*mass, massUnits, symbolOf);
    return units;
}

Objective readObjective(const JsonField& field) {
    return readChoice(field, std::array{Objective::Radius, Objective::Clearance, Objective::Inertia}, keyOf);
}

Container readContainer(const JsonField& field) {
    field.allowKeys({"height", "radius"});
    Container container{field.at("height").number()};
    if (const auto radius = field.find("radius"))
        container.radius = radius->number();
    return container;
}

Clearance readClearance(const JsonField& field) {
    field.allowKeys({"between", "wall"});
    Clearance clearance;
    readIfGiven(field, "between", clearance.between);
    readIfGiven(field, "wall", clearance.wall);
    return clearance;
}

Deck readDeck(const JsonField& field) {
    field.allowKeys({"name", "z", "thickness"});
    Deck deck{field.at("name").text(), field.at("z").number()};
    readIfGiven(field, "thickness", deck.thickness);
    return deck;
}

KeepOut readKeepOut(const JsonField& field) {
    field.allowKeys({"name", "radius", "height", "position"});
    KeepOut keepOut{field.at("name").text(), field.at("radius").number(), field.at("height").number()};
    readIfGiven(field, "position", keepOut.position);
    return keepOut;
}

FixedMass readFixedMass(const JsonField& field) {
    field.allowKeys({"name", "mass", "position", "inertia", "products"});
    FixedMass fixed{field.at("name").text(), field.at("mass").number()};
    readIfGiven(field, "position", fixed.position);
    readIfGiven(field, "inertia", fixed.inertia);
    readIfGiven(field, "products", fixed.products);
    return fixed;
}

Limits readLimits(const JsonField& field) {
    std::vector<std::string_view> keys{"centerTarget"};
    for (const LimitDefinition& limit : limitDefinitions())
        keys.push_back(limit.key);
    field.allowKeys(keys);

    Limits limits;
    readIfGiven(field, "centerTarget", limits.centerTarget);
    for (const LimitDefinition& limit : limitDefinitions()) {
        const auto given = field.find(limit.key);
        if (!given)
            continue;
        const std::vector<JsonField> bounds =
            quantityOf(limit.kind).axisCount == 1 ? std::vector{*given} : given->triple();
        for (std::size_t axis = 0; axis < bounds.size(); ++axis) {
            if (!bounds[axis].isNull())
                limits.set({limit.kind, axis}, bounds[axis].number());
        }
    }
    return limits;
}

Mount readMount(const JsonField& field) {
    field.allowKeys({"deck", "side"});
    Mount mount;
    if (const auto deck = field.find("deck"))
        mount.deck = deck->text();
    if (const auto side = field.find("side"))
        mount.side = readChoice(*side, std::array{Side::Top, Side::Bottom}, keyOf);
    return mount;
}

Cylinder readCylinder(const JsonField& field) {
    field.allowKeys({"name", "radius", "height", "mass", "density", "position", "locked", "mount"});
    Cylinder cylinder{field.at("name").text(), field.at("radius").number(), field.at("height").number()};
    const auto mass = field.find("mass");
    const auto density = field.find("density");
    if (mass.has_value() == density.has_value())
        field.fail(inQuotes(cylinder.name) + R"( needs "mass" or "density")" + (mass ? ", not both" : ""));
    cylinder.weight = mass ? Weight{mass->number()} : Weight{density->number(), Weight::Kind::Density};
    if (const auto position = field.find("position"))
        cylinder.position = position->vector();
    if (const auto locked = field.find("locked"))
        cylinder.locked = locked->boolean();
    if (const auto mount = field.find("mount"))
        cylinder.mount = readMount(*mount);
    return cylinder;
}

Project readRoot(const JsonField& root) {
    if (root.find("format") && root.find("version"))
        checkFormat(root);
    root.allowKeys({"format", "version", "name", "units", "objective", "container", "clearance", "decks", "keepOuts",
                    "fixedMasses", "limits", "cylinders"});
    checkFormat(root);
    Project project;
    if (const auto name = root.find("name"))
        project.name = name->text();
    readIfGiven(root, "units", readUnits, project.units);
    readIfGiven(root, "objective", readObjective, project.objective);
    project.container = readContainer(root.at("container"));
    readIfGiven(root, "clearance", readClearance, project.clearance);
    project.decks = readItems(root.find("decks"), readDeck);
    project.keepOuts = readItems(root.find("keepOuts"), readKeepOut);
    project.fixedMasses = readItems(root.find("fixedMasses"), readFixedMass);
    readIfGiven(root, "limits", readLimits, project.limits);
    project.cylinders = readItems(root.at("cylinders"), readCylinder);
    return project;
}

} // namespace

Project parseProject(const QByteArray& bytes) {
    checkInputSize(bytes.size());
    const std::optional<QByteArray> text = unicodeToUtf8(bytes);
    if (!text)
        throw InputError("line " + std::to_string(firstLineNotUtf8(bytes)) +
                         ": the text is not in UTF-8 or UTF-16; save the file with one of those encodings");
    if (QByteArrayView(*text).trimmed().isEmpty())
        throw InputError("the file is empty");
    const JsonNode root = parseJson({text->data(), static_cast<std::size_t>(text->size())});
    Project project = readRoot(JsonField(root));
    validate(project);
    return project;
}

Project readProjectFile(const QString& path) {
    const QByteArray bytes = readFile(path);
    return namingSource(path, [&] { return parseProject(bytes); });
}

} // namespace poise
