#include "core/base/logging.h"

namespace Binnacle {

Q_LOGGING_CATEGORY(lcLink, "binnacle.link", QtInfoMsg)
Q_LOGGING_CATEGORY(lcDetection, "binnacle.detection", QtInfoMsg)
Q_LOGGING_CATEGORY(lcCommands, "binnacle.commands", QtInfoMsg)
Q_LOGGING_CATEGORY(lcProtocols, "binnacle.protocols", QtInfoMsg)
Q_LOGGING_CATEGORY(lcSimulator, "binnacle.simulator", QtInfoMsg)

} // namespace Binnacle
