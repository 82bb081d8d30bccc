#include "core/io/revision/cad_list.h"

#include "core/io/table/notes.h"
#include "core/io/text/names.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

#include <unordered_map>

namespace poise {
namespace {

using ProductCounts = std::map<std::size_t, std::size_t>;

/// One level further down. What has no components stays.
ProductCounts takenApart(const CadModel& model, const ProductCounts& level) {
    ProductCounts below;
    for (const auto& [index, count] : level) {
        if (model.products[index].components.empty())
            below[index] += count;
        for (const auto& [component, each] : model.products[index].components)
            below[component] += count * each;
    }
    return below;
}

std::vector<ProductCounts> levelsOf(const CadModel& model) {
    ProductCounts roots;
    for (std::size_t index = 0; index < model.products.size(); ++index) {
        if (model.products[index].envelope)
            roots[index] = 1;
        for (const auto& component : model.products[index].components)
            roots.erase(component.first);
    }
    std::vector<ProductCounts> levels{roots.size() == 1 ? takenApart(model, roots) : roots};
    for (ProductCounts below; (below = takenApart(model, levels.back())) != levels.back();)
        levels.push_back(below);
    return levels;
}

std::size_t partsAmong(const CadModel& model, const ProductCounts& level) {
    std::size_t parts = 0;
    for (const auto& [index, count] : level)
        parts += model.products[index].envelope ? count : 0;
    return parts;
}

void checkDensity(double density, Units units) {
    // Osmium has 22,590.
    constexpr double densest = 25000;
    const double metric = convert(density, Dimension::Density, units, {});
    if (!(metric > 0 && metric <= densest))
        throw InputError("no material has a density of " + formatQuantity(metric, Dimension::Density, {}) +
                         "; give it with its unit, such as 2700 kg/m3");
}

// In millimetres. Splines and the digits in a file make a diameter of 10 come out as 10.00005.
constexpr double measuringSlack = 2e-4;

double simplestNear(double value, double slack) {
    int digits = 1;
    while (digits < 15 && std::abs(roundedToDigits(value, digits) - value) > slack)
        ++digits;
    return roundedToDigits(value, digits);
}

ListItem itemOfProduct(const CadProduct& product, const CadOptions& options, Units units) {
    const double millimetre = convert(1, Dimension::Length, {LengthUnit::Millimetre}, units);
    ListItem item{.count = 0, .sized = true, .part = *product.envelope, .given = {ColumnRole::Count, ColumnRole::Ends}};
    item.sizeSlack = 2 * measuringSlack * millimetre;
    const auto toUnits = [&](std::string_view /*key*/, double& size) {
        size = simplestNear(size * millimetre, std::min(measuringSlack, size / 100) * millimetre);
    };
    forEachSizeAcross(item.part, toUnits);
    toUnits({}, item.part.height);
    if (item.part.ends == Ends::Round && item.part.height < 2 * item.part.radius + item.sizeSlack)
        item.part.height = 2 * item.part.radius;
    item.part.weight = {roundedToDigits(options.density.value_or(0) * product.volume * std::pow(millimetre, 3), 6)};
    return item;
}

/// Some systems write a product anew for each use, and others give different products one name.
class ItemCollector {
public:
    void add(const std::string& name, ListItem item, std::size_t count, Notes& notes) {
        const Part& part = item.part;
        std::string key = nameKey(name);
        for (const double size : {part.radius, part.height, part.sides.value_or(Sides{}).length,
                                  part.sides.value_or(Sides{}).width, part.weight.value})
            key += '\n' + formatNumber(size, 5);
        const auto [known, isNew] = m_itemOfKey.try_emplace(key, m_items.size());
        if (isNew) {
            const std::size_t uses = ++m_uses[nameKey(name)];
            item.name = name.empty() ? "Part " + std::to_string(uses) + " (unnamed)"
                        : uses == 1  ? name
                                     : name + " (" + std::to_string(uses) + ")";
            if (uses > 1 && !name.empty())
                notes.warn("products that share a name", "Called another product " + inQuotes(item.name) +
                                                             ", as it has the same name and another size.");
            m_items.push_back(std::move(item));
        }
        m_items[known->second].count += count;
    }

    std::vector<ListItem> finish() {
        for (ListItem& item : m_items) {
            for (std::size_t copy = 1; copy <= item.count; ++copy)
                item.bodies.push_back(item.count == 1 ? item.name : item.name + " " + std::to_string(copy));
        }
        return std::move(m_items);
    }

private:
    std::vector<ListItem> m_items;
    std::unordered_map<std::string, std::size_t> m_itemOfKey;
    std::unordered_map<std::string, std::size_t> m_uses;
};

} // namespace

std::vector<std::size_t> partsByLevel(const CadModel& model) {
    std::vector<std::size_t> parts;
    for (const ProductCounts& level : levelsOf(model))
        parts.push_back(partsAmong(model, level));
    return parts;
}

RevisedList revisedListOf(const CadModel& model, const CadOptions& options, Units units) {
    const std::vector<ProductCounts> levels = levelsOf(model);
    const std::size_t level = options.level.value_or(levels.size());
    if (level == 0 || level > levels.size())
        throw InputError("there is no level " + std::to_string(level) + ": the assembly has " +
                         counted(levels.size(), "level"));
    if (partsAmong(model, levels[level - 1]) > maxParts)
        throw InputError("level " + std::to_string(level) + " has more than the limit of 20,000 parts");
    if (options.density)
        checkDensity(*options.density, units);
    Notes notes;
    for (const std::string& warning : model.warnings)
        notes.warn(warning);
    if (levels.size() > 1)
        notes.add("Took the items on level " + std::to_string(level) + " of " + std::to_string(levels.size()) +
                  " as parts.");
    ItemCollector collector;
    std::vector<ListItem> bodiless;
    for (const auto& [index, count] : levels[level - 1]) {
        const CadProduct& product = model.products[index];
        if (product.envelope) {
            collector.add(product.name, itemOfProduct(product, options, units), count, notes);
            continue;
        }
        notes.warn("products without a body",
                   "Left out " + inQuotes(product.name) + ", which has no body in this file.");
        bodiless.push_back({.name = product.name, .bodies = {product.name}, .count = count, .leftOut = true});
    }
    RevisedList list{collector.finish(), {}, notes.sentences(), notes.warnings()};
    list.items.insert(list.items.end(), bodiless.begin(), bodiless.end());
    return list;
}

Project emptyProjectForCad() {
    return {.units = {LengthUnit::Millimetre, MassUnit::Kilogram}};
}

} // namespace poise
