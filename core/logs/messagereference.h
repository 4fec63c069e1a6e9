#pragma once

#include "core/protocols/family.h"

namespace Binnacle {

// A Markdown page of a protocol's messages and their fields, made from their descriptions.
QString messageReference(const Protocol &protocol);
// For older programs, in core/compat.
QString messageReference(const Family &family);

} // namespace Binnacle
