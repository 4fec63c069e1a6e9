#pragma once

#include "core/protocols/family.h"

namespace Binnacle::Trimble4000 {

const Protocol &protocol();
const Family &family();
std::vector<MessageType> messages();

} // namespace Binnacle::Trimble4000
