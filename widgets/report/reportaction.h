#pragma once

class QAction;
class QWidget;

namespace Binnacle {

class Monitor;

// Opens the Report dialog of `window`, which owns it.
QAction *makeReportAction(Monitor &monitor, QWidget *window);

} // namespace Binnacle
