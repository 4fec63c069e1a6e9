#include "tests/support/registry.h"

#include <QApplication>

int main(int argc, char *argv[])
{
    // Real windows would take the focus, and behave as the desktop pleases.
    if (!qgetenv("QT_QPA_PLATFORM").startsWith("offscreen"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    return Binnacle::Test::runNamedTest();
}
