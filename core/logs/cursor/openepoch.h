#pragma once

#include "core/model/statebuilder.h"

namespace Binnacle {

// Of a packet that has ended an epoch: whether it has opened the next, and so is no part of that
// one. An epoch may have no time, or only one of the week.
inline bool hasOpenedEpoch(const StateBuilder &state)
{
    return state.openFix().time || state.openFix().kind != FixKind::Unknown;
}

} // namespace Binnacle
