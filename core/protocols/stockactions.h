#pragma once

#include "core/protocols/actioninfo.h"

// The descriptions of the actions that families have in common.
namespace Binnacle::Stock {

ActionInfo selfTest(ActionInfo::Commands commands);
ActionInfo hotStart(ActionInfo::Commands commands);
ActionInfo warmStart(ActionInfo::Commands commands);
ActionInfo coldStart(ActionInfo::Commands commands);
ActionInfo givePositionAndTime(ActionInfo::Commands commands);
ActionInfo factoryReset(ActionInfo::Commands commands);

// For an action whose commands are the same at any place and time.
ActionInfo::Commands fixedCommands(const QList<QByteArray> &frames);

} // namespace Binnacle::Stock
