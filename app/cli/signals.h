#pragma once

#include "core/solver/stop_signal.h"

#include <functional>

namespace poise::cli {

/// From now on Ctrl+C, SIGTERM and SIGHUP only raise `searchStop`. The first two also count as interrupts.
/// One that the caller of the program ignores stays ignored.
void catchSignals();

StopSignal& searchStop();

/// Signals that come in a burst are one interrupt.
int interruptCount();

/// Runs the work on a thread of its own, and waits until it ends or there are more interrupts than `tolerated`. Then it
/// gives false and leaves the thread behind, so the work must own all that it uses. Passes on what the work throws.
bool runUnlessInterrupted(std::function<void()> work, int tolerated);

/// Ends the program at once if a thread was left behind, since that may still use what an orderly exit destroys.
void exitIfAbandoned(int status);

/// Lets the last interrupt, if there was one, end the program as it would have, so that a shell's loop ends too.
void yieldToInterrupt();

} // namespace poise::cli
