#pragma once

#include <QLoggingCategory>

// docs/library.md lists them. Debug lines are off until a rule turns them on.
namespace Binnacle {

Q_DECLARE_LOGGING_CATEGORY(lcLink)
Q_DECLARE_LOGGING_CATEGORY(lcDetection)
Q_DECLARE_LOGGING_CATEGORY(lcCommands)
Q_DECLARE_LOGGING_CATEGORY(lcProtocols)
Q_DECLARE_LOGGING_CATEGORY(lcSimulator)

} // namespace Binnacle
