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

/// A project without a flaw that uses every key, with awkward names and numbers of every length.
Project randomProject(std::mt19937_64& random);

} // namespace poise::test

/// `parts` are separated by bars.
#define POISE_MENTIONS(text, parts)                                                                                    \
    for (const QString& poisePart : QString(parts).split('|'))                                                         \
    QVERIFY2(QString(text).contains(poisePart), qPrintable("No \"" + poisePart + "\" in: " + QString(text)))
