#pragma once

#include "core/solver/upright/gap_finder.h"

namespace poise {

class Moves : public MoveSet {
public:
    Moves(const Problem& problem, Random& random);

    std::span<const std::string_view> names() const override { return m_names; }
    std::optional<Swap> make(std::size_t move, Arrangement& arrangement, std::span<const double> loads) override;

private:
    enum Move : std::size_t {
        SwapSimilar,
        SwapAny,
        Relocate,
        RelocateStrained,
        Shake,
        Turn,
        FlipColumn,
        TurnOne,
        SwapMatching,
        MirrorPatch
    };

    std::size_t anyBody() { return m_random.below(m_problem.movable); }
    std::size_t kindCount() const { return m_kindStarts.size() - 1; }
    std::size_t anyOfKind(std::size_t kind);
    std::size_t similarTo(std::size_t body);
    std::size_t unlike(std::size_t body);
    std::size_t berthLike(std::size_t body, const Berth& berth, double z) const;
    bool inColumn(const Arrangement& arrangement, std::size_t body, std::size_t head) const;

    void swap(Arrangement& arrangement, std::size_t first, std::size_t second);
    void relocate(Arrangement& arrangement, std::size_t body);
    std::size_t strainedBody(std::span<const double> loads);
    void shake(Arrangement& arrangement);
    void turn(Arrangement& arrangement);
    void flipColumn(Arrangement& arrangement);

    // These are in box_moves.cpp.
    void turnOne(Arrangement& arrangement);
    void swapMatching(Arrangement& arrangement);
    void mirrorPatch(Arrangement& arrangement);
    Footprint drawPatch(const Arrangement& arrangement, std::size_t head);
    bool liesIn(const Arrangement& arrangement, std::size_t body, const Footprint& patch, std::size_t head) const;

    const Problem& m_problem;
    Random& m_random;
    GapFinder m_gaps;
    std::vector<std::string_view> m_names;
    /// Interchangeable bodies are neighbours in the problem's order and form a kind.
    std::vector<std::size_t> m_kindOf;
    std::vector<std::size_t> m_kindStarts;
    std::vector<std::size_t> m_turnable;
};

} // namespace poise
