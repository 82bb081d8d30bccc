#include "core/io/table/nesting.h"

#include <QRegularExpression>

#include <unordered_map>

namespace poise {
namespace {

/// "1.2" and "1.2.0" give "1.2.", so that a piece's number starts with its assembly's. Empty for other text.
QString itemPath(QString text) {
    static const QRegularExpression form(R"(^[A-Z]{0,3}\d+(\.\d+)*\.?$)");
    static const QRegularExpression tail(R"((\.0+)*\.?$)");
    return text.size() < 60 && text.replace(',', '.').contains(form) ? text.remove(tail) + '.' : QString();
}

bool extendsPath(const QString& path, const QString& above) {
    return !above.isEmpty() && path.size() > above.size() && path.startsWith(above);
}

class Nest {
public:
    Nest(std::vector<Entry>& entries, const Sums& flat, const Sheet& sheet, const std::vector<Column>& columns,
         Units units, Notes& notes)
        : m_columns(columns), m_units(units), m_spaced(sheet.spaced()), m_notes(notes),
          m_column(findColumn(columns, {ColumnRole::Level})) {
        for (Entry& entry : entries)
            m_nodes.push_back({&entry, isTaken(entry.fate) && !entry.exported && !entry.hints.sum()});
        for (const Sum& sum : flat.sums) {
            m_nodes[sum.row].open &= sum.above();
            m_addsUpFlat = (m_addsUpFlat || (sum.whole && sum.holds)) && !sum.above();
        }
        if (!m_column && (m_column = findColumn(columns, {ColumnRole::Parent})))
            linkByName();
        else
            linkByPath();
        for (std::size_t index = m_nodes.size(); index-- > 0;) {
            const Node* node = &m_nodes[index];
            if (!node->parent)
                continue;
            const Entry& entry = *node->entry;
            const double one =
                entry.sized && entry.part ? entry.massOfOne() : std::max(entry.massOfOne(), node->mass.value);
            ++node->parent->pieces;
            node->parent->deep |= node->pieces > 0;
            node->parent->sized |= entry.sized || node->sized;
            node->parent->mass.value += one * static_cast<double>(entry.count);
            node->parent->mass.step += std::min(entry.stated.step, node->parent->entry->stated.step);
        }
    }

    bool resolve() {
        if (std::ranges::none_of(m_nodes, &Node::pieces))
            return false;
        if (!m_certain && std::ranges::none_of(m_nodes, [&](const Node& node) { return bearsOut(node); })) {
            if (m_column && !m_addsUpFlat)
                m_notes.warn("Counted every row, though " + m_column->label() +
                             " may put some inside others: no row weighs what those under it do.");
            return false;
        }
        const Node& first = m_nodes[0];
        if ((first.deep || (m_column && first.entry->record->text(m_column->index) == "0")) &&
            std::ranges::count_if(m_nodes, [](const Node& node) { return node.open && !node.parent; }) == 1)
            m_top = &first;
        for (Node& node : m_nodes) {
            if (node.parent && node.parent->whole) {
                node.whole = true;
                node.entry->fate = RowFate::Piece;
                continue;
            }
            if (node.pieces > 0)
                settle(node);
            if (node.parent && node.parent->times > 0)
                inherit(node, *node.parent);
        }
        return true;
    }

private:
    struct Node {
        Entry* entry = nullptr;
        bool open = false;      ///< It may be an assembly or a piece.
        Node* parent = nullptr; ///< It always stands above.
        // What stands under one of it.
        std::size_t pieces = 0;
        NumberReading mass{};
        bool sized = false;
        bool deep = false;

        bool whole = false;    ///< It counts, and its pieces do not.
        std::size_t times = 0; ///< How often its pieces count in its place.
    };

    /// An assembly may be called by its name, or by what stands in a column of part numbers.
    void linkByName() {
        std::unordered_map<QString, Node*> known;
        for (Node& node : m_nodes) {
            const Record& record = *node.entry->record;
            const QString parent = record.text(m_column->index);
            if (!node.open && node.entry->fate != RowFate::Heading)
                continue;
            if (const auto found = known.find(parent); found != known.end())
                node.parent = found->second;
            for (const Column& column : m_columns) {
                const bool key =
                    column.role == ColumnRole::Name || column.heading.role == ColumnRole::Name || column.index == 0;
                if (const QString text = key ? record.text(column.index) : QString();
                    !isBlankMark(text) && text != parent)
                    known[text] = &node;
            }
        }
    }

    /// A level or an indent is a path of so many points.
    void linkByPath() {
        static const QRegularExpression depthForm(R"(^[.\s_*L-]*(\d{1,2})$)");
        const Column* name = findColumn(m_columns, {ColumnRole::Name});
        const auto levelOf = [&](const Node& node) { return node.entry->record->text(m_column->index); };
        const bool dotted = m_column && std::ranges::any_of(m_nodes, [&](const Node& node) {
                                return itemPath(levelOf(node)).count('.') > 1;
                            });
        m_certain = dotted || (m_column && (m_column->chosen || headingWords(m_column->header).contains("bom")));
        const auto pathOf = [&](const Node& node) {
            if (!m_column)
                return QString(name ? std::min<qsizetype>(node.entry->record->indent(name->index), 99) + 1 : 0, '.');
            const QRegularExpressionMatch depth = depthForm.match(levelOf(node));
            return dotted ? itemPath(levelOf(node))
                          : QString(depth.hasMatch() ? depth.captured(1).toInt() + 1 : 0, '.');
        };
        std::vector<std::pair<QString, Node*>> above;
        for (Node& node : m_nodes) {
            if (!node.open && (dotted || node.entry->fate == RowFate::Remark || node.entry->fate == RowFate::StruckOut))
                continue;
            const QString path = node.open ? pathOf(node) : QString();
            while (!above.empty() && !extendsPath(path, above.back().first))
                above.pop_back();
            node.parent = above.empty() ? nullptr : above.back().second;
            above.emplace_back(path, &node);
        }
    }

    static bool weighsAsItsPieces(const Node& node) {
        const Entry& entry = *node.entry;
        return entry.part &&
               (reproduces({entry.massOfOne(), entry.stated.step}, node.mass) || reproduces(entry.stated, node.mass));
    }

    /// A level may be a deck and blanks may be padding, so the masses must show that a row holds those under it.
    bool bearsOut(const Node& node) const {
        const Entry& entry = *node.entry;
        if (node.pieces > 1 && weighsAsItsPieces(node))
            return true;
        const bool padded = !m_column && m_spaced;
        return node.pieces > 0 && !entry.sized && !padded &&
               (!entry.part ||
                (!m_addsUpFlat && entry.massOfOne() >= node.mass.value && (node.pieces > 1 || node.sized)));
    }

    bool isTop(const Node& node) const { return &node == m_top; }

    void settle(Node& node) {
        Entry& entry = *node.entry;
        const double pieces = node.mass.value;
        const auto weight = [&](double mass) { return formatQuantity(mass, Dimension::Mass, m_units); };
        const bool solid = entry.sized && entry.part && !isTop(node);
        // Its quantity multiplies theirs, so it must be sound.
        node.whole = entry.count == 0 || (entry.part && pieces == 0 && !node.sized) ||
                     (solid && pieces <= 1.05 * entry.mass()) || entry.countInDoubt;
        if (solid && !node.whole)
            m_notes.warn("assemblies lighter than their pieces",
                         "Counted both " + entry.title() +
                             " and the rows under it, which weigh more than it does: " + weight(pieces) + ".");
        if (solid || node.whole)
            return;
        // If all of them weigh what the pieces do, the pieces' quantities are those of the whole list already.
        node.times =
            entry.count > 1 && entry.part && reproduces({entry.mass(), entry.stated.step}, node.mass) ? 1 : entry.count;
        if (node.times > 1)
            m_notes.warn("assemblies of several", "Counted the rows under " + entry.title() + " " +
                                                      std::to_string(entry.count) + " times, as its quantity says.");
        if (entry.sized && !entry.part)
            m_notes.warn("assemblies without a mass",
                         "Took the rows under " + entry.title() + " in its place, as it has sizes but no mass.");
        entry.fate = entry.part ? RowFate::Sum : RowFate::Heading;
        if (!entry.part || node.times != entry.count || weighsAsItsPieces(node))
            return;
        const double rest = roundedToDigits(entry.massOfOne() - pieces, 12);
        m_notes.warn("assemblies that differ from their pieces",
                     "The rows under " + entry.title() + " weigh " + weight(pieces) + ", and it weighs " +
                         weight(entry.massOfOne()) +
                         (rest > 0 ? ". Kept the rest as a fixed mass." : ". Counted those rows."));
        if (rest <= 0)
            return;
        entry = {.record = entry.record,
                 .fate = RowFate::Remainder,
                 .name = entry.name,
                 .group = entry.group.empty() && !isTop(node) ? entry.name : entry.group,
                 .label = entry.label,
                 .opens = entry.opens,
                 .count = entry.count,
                 .estimate = rest,
                 .part = Part{.weight = {rest}, .position = entry.part->position}};
    }

    void inherit(Node& node, const Node& parent) const {
        // Far past any limit, but safe from overflow.
        constexpr std::size_t most = 1'000'000'000;
        Entry& entry = *node.entry;
        entry.count = std::min(entry.count * parent.times, most);
        node.times = std::min(node.times * parent.times, most);
        if (entry.group.empty() || (entry.fate == RowFate::Remainder && !parent.entry->group.empty()))
            entry.group = parent.entry->group.empty() && !isTop(parent) ? parent.entry->name : parent.entry->group;
    }

    const std::vector<Column>& m_columns;
    Units m_units;
    bool m_spaced; ///< Its columns are aligned by blanks.
    Notes& m_notes;
    const Column* m_column; ///< Of levels or parents; none if only indents can show the nesting.
    std::vector<Node> m_nodes;
    const Node* m_top = nullptr; ///< The product itself, if the whole list hangs under it.
    bool m_certain = false;
    bool m_addsUpFlat = false; ///< The list's total counts every row.
};

} // namespace

bool holdsNestedNumbers(const Sheet& sheet, std::size_t column) {
    QString above;
    return std::ranges::any_of(sheet.rows, [&](const Record& record) {
        const QString path = itemPath(record.text(column));
        return extendsPath(path, std::exchange(above, path));
    });
}

bool resolveNesting(std::vector<Entry>& entries, const Sums& flat, const Sheet& sheet,
                    const std::vector<Column>& columns, Units units, Notes& notes) {
    return Nest(entries, flat, sheet, columns, units, notes).resolve();
}

} // namespace poise
