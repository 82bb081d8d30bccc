#include "tests/bench/solver_run.h"

#include "core/solver/traced_solve.h"

#include <cstdio>
#include <future>

namespace poise::bench {
namespace {

/// What a run without a valid layout counts as, in percent above the reference.
constexpr double excessOfFailure = 3;

struct Trial {
    double excess = 0;
    Trace trace{};
};

/// On one thread, until the reference is reached where that is exact.
Trial trial(const Target& target, double seconds, std::uint64_t seed, std::set<std::string_view> switchedOff) {
    SolveOptions options{.seconds = seconds, .threads = 1, .seed = seed, .stopAt = requestFor(target).stopAt};
    Trial result{.trace = {std::move(switchedOff)}};
    const Solution best = solveTraced(projectOf(target.name), options, {}, {}, &result.trace).best;
    result.excess =
        std::min(best.feasible ? 100 * (best.value / target.reference - 1) : excessOfFailure, excessOfFailure);
    return result;
}

/// Two at a time.
std::vector<Trial> trials(const Target& target, double seconds, unsigned seeds, const std::set<std::string_view>& off) {
    std::vector<Trial> all;
    for (unsigned seed = 1; seed <= seeds; seed += 2) {
        std::future<Trial> second = std::async(std::launch::async, trial, target, seconds, seed + 1, off);
        all.push_back(trial(target, seconds, seed, off));
        all.push_back(second.get());
    }
    return all;
}

} // namespace

void printTrace(const QString& problem, double seconds) {
    Trace trace;
    solveTraced(projectOf(problem), {.seconds = seconds, .threads = 2}, {}, {}, &trace);
    std::puts("| Stage or move | Calls | Steps | Seconds | Hits | Gain |\n|---|--:|--:|--:|--:|--:|");
    for (const auto& [name, entry] : trace.entries)
        std::printf("| %s | %s | %s | %.2f | %s | %.3g |\n", std::string(name).c_str(),
                    std::to_string(entry.calls).c_str(), std::to_string(entry.steps).c_str(), entry.seconds,
                    std::to_string(entry.hits).c_str(), entry.gain);
}

void printAblation(const QString& cases, const QStringList& stages, double seconds, unsigned seeds) {
    std::puts("| Case | Without | Mean excess, % | Its change | Standard error |\n|---|---|--:|--:|--:|");
    for (const Target& target : targetsMatching(cases)) {
        const std::vector<Trial> usual = trials(target, seconds, seeds, {});
        for (const QString& stage : stages) {
            // A name such as "shake+relocate" stands for both together.
            std::set<std::string_view> off;
            for (const Trial& run : usual) {
                for (const auto& [name, entry] : run.trace.entries) {
                    if (stage.split('+').contains(QString::fromStdString(std::string(name))))
                        off.insert(name);
                }
            }
            if (off.empty())
                continue;
            const std::vector<Trial> without = trials(target, seconds, seeds, off);
            Eigen::ArrayXd excesses(usual.size());
            Eigen::ArrayXd changes(usual.size());
            for (Eigen::Index run = 0; run < changes.size(); ++run) {
                excesses[run] = without[static_cast<std::size_t>(run)].excess;
                changes[run] = excesses[run] - usual[static_cast<std::size_t>(run)].excess;
            }
            const auto count = static_cast<double>(changes.size());
            std::printf("| %s | %s | %.4f | %+.4f | %.4f |\n", qUtf8Printable(target.name), qUtf8Printable(stage),
                        excesses.mean(), changes.mean(),
                        std::sqrt((changes - changes.mean()).square().sum() / (count - 1) / count));
            std::fflush(stdout);
        }
    }
}

} // namespace poise::bench
