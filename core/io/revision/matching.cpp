#include "core/io/revision/matching.h"

#include "core/io/text/names.h"

#include <algorithm>
#include <unordered_map>

namespace poise {
namespace {

/// The parts and then the fixed masses of a project, each of which can be claimed once.
class BodyIndex {
public:
    using List = std::vector<std::size_t>;

    explicit BodyIndex(const Project& project) : m_partCount(project.partCount()) {
        for (const Part& part : project.parts())
            add(part.name);
        for (const FixedMass& fixed : project.fixedMasses)
            add(fixed.name);
        // "Cell 18650" is a model, and no copy.
        for (auto& family : m_copies) {
            const std::size_t most = 2 * family.second.size() + 2;
            std::erase_if(family.second, [&](std::size_t body) { return m_numbers[body] > most; });
        }
    }

    bool claimExactly(const std::string& name, bool prefersPart, List& claimed) {
        return claimOne(m_exact, name, prefersPart, claimed);
    }

    bool claimLoosely(const std::string& name, bool prefersPart, List& claimed) {
        return claimOne(m_loose, nameKey(name), prefersPart, claimed);
    }

    void claimCopies(const std::string& stem, List& claimed) {
        const auto family = m_copies.extract(nameKey(stem));
        for (const std::size_t body : family ? family.mapped() : List()) {
            if (!m_claimed[body])
                claim(body, claimed);
        }
    }

    bool isPart(std::size_t body) const { return body < m_partCount; }

    Bodies inOrderOfCopies(List list) const {
        std::ranges::sort(list, {}, [&](std::size_t body) { return std::pair(m_numbers[body], body); });
        Bodies bodies;
        for (const std::size_t body : list)
            append(body, bodies);
        return bodies;
    }

    Bodies unclaimed() const {
        Bodies bodies;
        for (std::size_t body = 0; body < m_claimed.size(); ++body) {
            if (!m_claimed[body])
                append(body, bodies);
        }
        return bodies;
    }

private:
    using Lookup = std::unordered_map<std::string, List>;

    void add(const std::string& name) {
        const std::size_t body = m_claimed.size();
        const std::optional<CopyName> copy = splitCopyName(name);
        m_claimed.push_back(false);
        m_numbers.push_back(copy ? copy->number : 0);
        m_exact[name].push_back(body);
        m_loose[nameKey(name)].push_back(body);
        if (copy)
            m_copies[nameKey(copy->stem)].push_back(body);
    }

    void append(std::size_t body, Bodies& bodies) const {
        (isPart(body) ? bodies.parts : bodies.masses).push_back(isPart(body) ? body : body - m_partCount);
    }

    void claim(std::size_t body, List& claimed) {
        m_claimed[body] = true;
        claimed.push_back(body);
    }

    bool claimOne(const Lookup& lookup, const std::string& key, bool prefersPart, List& claimed) {
        const auto found = lookup.find(key);
        if (found == lookup.end())
            return false;
        const std::size_t best = *std::ranges::min_element(found->second, {}, [&](std::size_t body) {
            return (m_claimed[body] ? 2 : 0) + (isPart(body) != prefersPart);
        });
        if (m_claimed[best])
            return false;
        claim(best, claimed);
        return true;
    }

    std::size_t m_partCount;
    std::vector<bool> m_claimed;
    std::vector<std::size_t> m_numbers;
    Lookup m_exact;
    Lookup m_loose;
    Lookup m_copies;
};

/// Beside a single "Tank", a "Tank 2" is another thing. So is it beside a fixed mass, which stands for the whole row.
bool mayHaveCopies(const ListItem& item, const BodyIndex& index, const BodyIndex::List& claimed) {
    return claimed.empty() || (item.count > 1 && (item.sized || index.isPart(claimed.front())));
}

} // namespace

Matching matchItems(const Project& project, std::span<const ListItem> items,
                    const std::map<std::string, std::string>& pairs) {
    BodyIndex index(project);
    std::vector<BodyIndex::List> claims(items.size());
    // Each pass is over the whole list, so that a better claim wins whichever row comes first.
    std::vector<std::pair<std::size_t, const std::string*>> inexact;
    for (std::size_t item = 0; item < items.size(); ++item) {
        for (const std::string& name : items[item].bodies) {
            if (!index.claimExactly(name, items[item].sized, claims[item]))
                inexact.emplace_back(item, &name);
        }
    }
    for (const auto& [item, name] : inexact)
        index.claimLoosely(*name, items[item].sized, claims[item]);
    for (std::size_t item = 0; item < items.size(); ++item) {
        if (items[item].bodies.size() > 1)
            index.claimLoosely(items[item].name, true, claims[item]);
    }
    for (std::size_t item = 0; item < items.size(); ++item) {
        if (mayHaveCopies(items[item], index, claims[item]))
            index.claimCopies(items[item].name, claims[item]);
    }
    Matching matching;
    for (std::size_t item = 0; item < items.size(); ++item) {
        const auto pair = claims[item].empty() ? pairs.find(keyOf(items[item])) : pairs.end();
        if (pair != pairs.end()) {
            index.claimExactly(pair->second, items[item].sized, claims[item]);
            if (mayHaveCopies(items[item], index, claims[item]))
                index.claimCopies(pair->second, claims[item]);
        }
        matching.items.push_back({index.inOrderOfCopies(claims[item]), pair != pairs.end() && !claims[item].empty()});
    }
    matching.missing = index.unclaimed();
    return matching;
}

} // namespace poise
