#include "tests/support/registry.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <QTest>

#include <map>

namespace Binnacle::Test {

namespace {

std::map<QString, TestFactory> &factories()
{
    static std::map<QString, TestFactory> all;
    return all;
}

} // namespace

bool registerTest(const char *file, TestFactory factory) noexcept
{
    return factories().emplace(QFileInfo(file).baseName().mid(4), std::move(factory)).second;
}

int runNamedTest()
{
    QStringList arguments = QCoreApplication::arguments();
    const auto found = factories().find(arguments.value(1));
    if (found == factories().end()) {
        qInfo("Name one of these tests:");
        for (const auto &entry : factories())
            qInfo("  %s", qPrintable(entry.first));
        return 2;
    }
    const QTemporaryDir preferences;
    qputenv("XDG_CONFIG_HOME", preferences.path().toLocal8Bit());
    qputenv("XDG_DATA_HOME", preferences.path().toLocal8Bit());
    arguments.removeAt(1);
    return QTest::qExec(found->second().get(), arguments);
}

} // namespace Binnacle::Test
