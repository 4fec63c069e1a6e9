#pragma once

#include "widgets/common/monitor.h"

#include <QDialog>

namespace Binnacle {

// Opens a modeless dialog, or brings the one that is open to the front.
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

} // namespace Binnacle
