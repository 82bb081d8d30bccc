#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <set>
#include <string_view>

namespace poise {

/// What each stage and each move of a run has gained and cost. They go by name.
struct Trace {
    /// The steps and the time include those of what it calls.
    struct Entry {
        std::uint64_t calls = 0;
        std::uint64_t steps = 0;
        double seconds = 0;
        /// Of a stage: the episodes with it that bettered their thread's best. Of a move: the trials that went
        /// downhill.
        std::uint64_t hits = 0;
        /// By how much: as a share of the objective, and in temperatures.
        double gain = 0;
    };

    std::set<std::string_view> switchedOff{};
    std::map<std::string_view, Entry> entries{};
};

/// One thread's part of a trace. Without a trace it does next to nothing.
class Tracer {
public:
    /// Counts until it is destroyed. It is false if the stage is not to run.
    class Scope {
    public:
        Scope(bool runs, Trace::Entry* entry, const std::uint64_t& steps);
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;
        ~Scope();

        explicit operator bool() const { return m_runs; }
        void hit(double gain) const;

    private:
        bool m_runs;
        Trace::Entry* m_entry;
        const std::uint64_t& m_steps;
        std::uint64_t m_firstStep;
        std::chrono::steady_clock::time_point m_begun;
    };

    Tracer(const Trace* whole, const std::uint64_t& steps) : m_whole(whole), m_steps(steps) {}

    bool allows(std::string_view name) const { return !m_whole || !m_whole->switchedOff.contains(name); }
    Scope move(std::string_view name) { return {true, m_whole ? &m_entries[name] : nullptr, m_steps}; }
    /// It shares the credit for whatever the episode gains.
    Scope stage(std::string_view name, bool wanted = true);
    void beginEpisode() { m_ofEpisode.clear(); }
    void credit(double gain);
    void addTo(Trace& whole) const;

private:
    const Trace* m_whole;
    const std::uint64_t& m_steps;
    std::map<std::string_view, Trace::Entry> m_entries;
    std::set<std::string_view> m_ofEpisode;
};

inline Tracer::Scope::Scope(bool runs, Trace::Entry* entry, const std::uint64_t& steps)
    : m_runs(runs), m_entry(entry), m_steps(steps), m_firstStep(steps) {
    if (entry)
        m_begun = std::chrono::steady_clock::now();
}

inline Tracer::Scope::~Scope() {
    if (!m_entry)
        return;
    ++m_entry->calls;
    m_entry->steps += m_steps - m_firstStep;
    m_entry->seconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - m_begun).count();
}

inline void Tracer::Scope::hit(double gain) const {
    if (m_entry) {
        ++m_entry->hits;
        m_entry->gain += gain;
    }
}

inline Tracer::Scope Tracer::stage(std::string_view name, bool wanted) {
    const bool runs = wanted && allows(name);
    if (runs && m_whole)
        m_ofEpisode.insert(name);
    return {runs, runs && m_whole ? &m_entries[name] : nullptr, m_steps};
}

inline void Tracer::credit(double gain) {
    for (const std::string_view name : m_ofEpisode) {
        ++m_entries[name].hits;
        m_entries[name].gain += gain;
    }
}

inline void Tracer::addTo(Trace& whole) const {
    for (const auto& [name, own] : m_entries) {
        Trace::Entry& sum = whole.entries[name];
        sum = {sum.calls + own.calls, sum.steps + own.steps, sum.seconds + own.seconds, sum.hits + own.hits,
               sum.gain + own.gain};
    }
}

} // namespace poise
