#include "tests/support/registry.h"

#include <QApplication>

int main(int argc, char *argv[])
{
    // Real windows would take the focus, and behave as the desktop pleases.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    return Binnacle::Test::runNamedTest();
}
