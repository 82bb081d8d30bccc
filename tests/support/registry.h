#pragma once

#include <QObject>
#include <QTest>

#include <cmath>
#include <functional>
#include <memory>

namespace poise::test {

bool registerSuite(const char* file, std::function<std::unique_ptr<QObject>()> create);

/// Runs the suite named by the first argument, passing the rest to Qt Test; with no argument, every suite.
int runSuites(QStringList arguments);

/// The rounds of a property test. A debug build, which is many times slower, plays the first quarter.
constexpr int roundsOf(int all) {
#ifdef NDEBUG
    return all;
#else
    return all / 4;
#endif
}

} // namespace poise::test

/// Registers a Qt Test class under the name of its file, less "_test.cpp".
#define POISE_SUITE(Class)                                                                                             \
    [[maybe_unused]] static const bool registered##Class =                                                             \
        poise::test::registerSuite(__FILE__, [] { return std::make_unique<Class>(); });

#define POISE_NEAR(actual, expected, tolerance)                                                                        \
    do {                                                                                                               \
        const double poiseActual = (actual);                                                                           \
        const double poiseExpected = (expected);                                                                       \
        QVERIFY2(std::abs(poiseActual - poiseExpected) <= (tolerance),                                                 \
                 qPrintable(QString::asprintf("%s is %.12g, not %.12g", #actual, poiseActual, poiseExpected)));        \
    } while (false)
