#pragma once

#include <QObject>

#include <functional>
#include <memory>

namespace Binnacle::Test {

using TestFactory = std::function<std::unique_ptr<QObject>()>;

bool registerTest(const char *file, TestFactory factory) noexcept;

// Runs the class in tst_NAME.cpp, where NAME is the first argument; QtTest gets the others.
// Preferences go to a temporary folder.
int runNamedTest();

} // namespace Binnacle::Test

// Put this behind the test class of a tst_NAME.cpp.
#define BINNACLE_TEST(Class)                                                                       \
    const bool is##Class##Registered =                                                             \
        Binnacle::Test::registerTest(__FILE__, [] { return std::make_unique<Class>(); });
