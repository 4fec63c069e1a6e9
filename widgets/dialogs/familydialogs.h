#pragma once

#include "widgets/common/monitor.h"

#include <QWidget>

namespace Binnacle {

// A dialog of one family's own, which the window offers while such a receiver is connected.
struct FamilyDialog
{
    QString family;
    const char *icon; // also the name of its action
    QString text;
    void (*show)(Monitor &monitor, QWidget *window);
};

const std::vector<FamilyDialog> &familyDialogs();

} // namespace Binnacle
