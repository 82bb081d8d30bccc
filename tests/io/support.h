#pragma once

#include "core/io/files.h"
#include "core/model/project.h"
#include "tests/support/registry.h"

#include <random>

namespace poise::test {

inline QString ioFile(const QString& name) {
    return POISE_TESTS_DIR "/io/" + name;
}

/// The message of the InputError that `work` throws.
template <class Work>
QString refusalOf(Work work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.what();
    }
    return "(nothing was refused)";
}

/// For calculation by hand. A and B weigh 3 and 1 kg, give or take 0.3 and 0.4, and stand 4 m apart at x = −1 and 3.
/// So the mass has σ = 0.5, and the centre, at 0, has σ = √(0.3² + 1.2²) / 4 = 0.309233. In the state "Light" A weighs
/// 1 ± 0.1, and the centre, at 1, has σ = √(0.2² + 0.8²) / 2 = 0.412311. That breaks its tolerance of 2 at 3 σ.
inline Project seesaw() {
    return {.container = {1, 5},
            .limits = {.bounds = {{{LimitKind::CenterTolerance, 0}, 2}}},
            .cylinders = {{.name = "A", .weight = {3}, .position = Vec3(-1, 0, 0), .massSigma = 0.3},
                          {.name = "B", .weight = {1}, .position = Vec3(3, 0, 0), .massSigma = 0.4}},
            .states = {{"Light", {{"A", 1}}}},
            .distances = {{{"A", "B"}, 2, 3.5}}};
}

/// A project without a flaw that uses every key, with awkward names and numbers of every length.
Project randomProject(std::mt19937_64& random);
/// The same with walls, panels and all else that came with version 3. Plates have names that a list could mistake.
Project randomVersion3Project(std::mt19937_64& random);

} // namespace poise::test

/// `parts` are separated by bars.
#define POISE_MENTIONS(text, parts)                                                                                    \
    for (const QString& poisePart : QString(parts).split('|'))                                                         \
    QVERIFY2(QString(text).contains(poisePart), qPrintable("No \"" + poisePart + "\" in: " + QString(text)))
