#pragma once

#include <atomic>

namespace poise {

/// Asks a search to end. Safe to raise from any thread and from a signal handler.
class StopSignal {
public:
    void raise() { m_raised.store(true, std::memory_order_relaxed); }
    bool raised() const { return m_raised.load(std::memory_order_relaxed); }

private:
    std::atomic<bool> m_raised = false;
};

} // namespace poise
