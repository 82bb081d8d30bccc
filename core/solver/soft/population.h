#pragma once

#include "core/solver/common/arrangement.h"

namespace poise {

/// The best soft arrangements that episodes have ended with, the cheapest first.
class Population {
public:
    struct Member {
        Arrangement arrangement{};
        double cost = 0;
        std::size_t core = 0;     ///< How many of the widest bodies were arranged before the others were dropped in.
        bool squaredUp = false;   ///< They were kept along x and y for that.
        bool gapsSufficed = true; ///< Those others cost nothing.
    };

    /// The rank of the member that an episode starts from, if any.
    using Parent = std::optional<std::size_t>;

    /// A child must be cheaper than its parent by at least `leastGain`.
    Population(std::size_t capacity, double leastGain) : m_capacity(capacity), m_leastGain(leastGain) {}

    std::size_t size() const { return m_members.size(); }
    const Member& operator[](std::size_t rank) const { return m_members[rank]; }
    void keepBest(std::size_t count) { m_members.resize(std::min(count, size())); }

    std::size_t rankOf(double cost) const {
        const auto cheaper = [&](const Member& other) { return other.cost <= cost; };
        return static_cast<std::size_t>(std::count_if(m_members.begin(), m_members.end(), cheaper));
    }

    double costToJoin(Parent parent) const {
        if (parent)
            return m_members[*parent].cost - m_leastGain;
        return size() < m_capacity ? std::numeric_limits<double>::infinity() : m_members.back().cost;
    }

    /// A child replaces its parent or nobody, which keeps the population diverse.
    void offer(Member member, Parent parent) {
        if (!(member.cost < costToJoin(parent)))
            return;
        if (parent)
            m_members.erase(m_members.begin() + static_cast<std::ptrdiff_t>(*parent));
        const auto rank = static_cast<std::ptrdiff_t>(rankOf(member.cost));
        m_members.insert(m_members.begin() + rank, std::move(member));
        keepBest(m_capacity);
    }

    template <class Appraiser>
    void reappraise(Appraiser costOf) {
        for (Member& member : m_members)
            member.cost = costOf(member.arrangement);
        std::ranges::stable_sort(m_members, {}, &Member::cost);
    }

private:
    std::size_t m_capacity;
    double m_leastGain;
    std::vector<Member> m_members;
};

} // namespace poise
