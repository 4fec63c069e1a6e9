#pragma once

#include "core/protocols/family.h"

namespace Binnacle::SkyTraq {

const Protocol &protocol();
// SkyTraq Venus 6, and the later chips that extend its protocol.
const Family &family();

} // namespace Binnacle::SkyTraq
