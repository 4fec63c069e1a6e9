#include "widgets/report/reportaction.h"

#include "core/base/tr.h"
#include "widgets/common/icons.h"
#include "widgets/common/showonce.h"
#include "widgets/report/reportdialog.h"

#include <QAction>

namespace Binnacle {

QAction *makeReportAction(Monitor &monitor, QWidget *window)
{
    auto *action = new QAction(icon("report"), Tr::tr("Re&port…"), window);
    action->setObjectName("report");
    QObject::connect(action, &QAction::triggered, window,
                     [&monitor, window] { showOnce<ReportDialog>(monitor, window); });
    const auto update = [&monitor, action] {
        const QString whyNot = whyCannotReport(monitor.session());
        action->setEnabled(whyNot.isEmpty());
        action->setToolTip(whyNot.isEmpty() ? Tr::tr("Write a report as PDF, HTML or JSON")
                                            : whyNot);
    };
    QObject::connect(&monitor, &Monitor::changed, action, update);
    update();
    return action;
}

} // namespace Binnacle
