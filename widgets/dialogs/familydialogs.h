#pragma once

#include "widgets/common/monitor.h"

#include <QDialog>

namespace Binnacle {

// Opens a dialog beside the panels, which go on, or brings the one that is open to the front.
template <class Dialog>
void showOnce(Monitor &monitor, QWidget *window)
{
    auto *dialog = window->findChild<Dialog *>();
    if (dialog == nullptr) {
        dialog = new Dialog(monitor, window);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
    }
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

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
