#pragma once

#include "core/protocols/family.h"

namespace Binnacle {

// A Markdown page of a family's messages and their fields, made from their descriptions.
QString messageReference(const Family &family);

} // namespace Binnacle
