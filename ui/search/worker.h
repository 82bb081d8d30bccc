#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>

namespace poise::ui {

/// A thread that runs jobs one after another. Only the destructor waits: it lets the queued jobs end.
class Worker {
public:
    Worker();
    ~Worker();
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    /// The job must not throw.
    void post(std::function<void()> job);

private:
    void run();

    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::deque<std::function<void()>> m_jobs;
    bool m_closing = false;
    std::thread m_thread;
};

/// Hands the latest value from one thread to another, and drops those that were not collected.
template <class Value>
class Latest {
public:
    void put(Value value) {
        const std::lock_guard lock(m_mutex);
        m_value = std::move(value);
    }

    std::optional<Value> take() {
        const std::lock_guard lock(m_mutex);
        return std::exchange(m_value, std::nullopt);
    }

private:
    std::mutex m_mutex;
    std::optional<Value> m_value;
};

} // namespace poise::ui
