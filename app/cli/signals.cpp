#include "app/cli/signals.h"

#include <chrono>
#include <csignal>
#include <cstdlib>
#include <future>
#include <thread>

namespace poise::cli {
namespace {

using namespace std::chrono_literals;
using SignalClock = std::chrono::steady_clock;

// `timeout` and a closing terminal send a signal twice, and so does a finger.
constexpr auto burstLength = 500ms;

StopSignal stopOfSearch;
std::atomic<SignalClock::time_point> burstEnd = SignalClock::time_point::min();
std::atomic<int> interrupts = 0;
std::atomic<int> lastInterrupt = 0;
bool threadAbandoned = false;

void onSignal(int number) {
    // Some systems reset the handler, and a second signal must not cost the result.
    std::signal(number, onSignal);
    const SignalClock::time_point now = SignalClock::now();
    SignalClock::time_point end = burstEnd;
    const bool fresh = now >= end && burstEnd.compare_exchange_strong(end, now + burstLength);
    // After a hang-up nobody is waiting, so the files may take their time.
    if (fresh && (number == SIGINT || number == SIGTERM)) {
        lastInterrupt = number;
        ++interrupts;
    }
    stopOfSearch.raise();
}

/// nohup ignores SIGHUP for us, and a script ignores SIGINT for what it runs in the background.
void catchUnlessIgnored(int number) {
#ifdef _WIN32
    const bool ignored = std::signal(number, SIG_IGN) == SIG_IGN;
#else
    // Asking changes nothing, so no signal is lost meanwhile.
    struct sigaction action {};
    const bool ignored = sigaction(number, nullptr, &action) == 0 && action.sa_handler == SIG_IGN;
#endif
    if (!ignored)
        std::signal(number, onSignal);
}

} // namespace

void catchSignals() {
#ifdef SIGHUP
    catchUnlessIgnored(SIGHUP);
#endif
    catchUnlessIgnored(SIGTERM);
    catchUnlessIgnored(SIGINT);
}

StopSignal& searchStop() {
    return stopOfSearch;
}

int interruptCount() {
    return interrupts;
}

bool runUnlessInterrupted(std::function<void()> work, int tolerated) {
    if (interrupts > tolerated)
        return false;
    std::packaged_task<void()> task(std::move(work));
    std::future<void> done = task.get_future();
    std::thread thread(std::move(task));
    while (done.wait_for(20ms) != std::future_status::ready) {
        if (interrupts > tolerated) {
            thread.detach();
            threadAbandoned = true;
            return false;
        }
    }
    thread.join();
    done.get();
    return true;
}

void exitIfAbandoned(int status) {
    if (threadAbandoned)
        std::_Exit(status);
}

void yieldToInterrupt() {
    if (const int number = lastInterrupt; number != 0) {
        std::signal(number, SIG_DFL);
        std::raise(number);
    }
}

} // namespace poise::cli
