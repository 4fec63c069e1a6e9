#pragma once

#include "core/protocols/family.h"

namespace Binnacle {

// What the commands anywhere in these bytes could erase or cut off; empty if all are harmless.
// Unless the receiver's make is known, those of every family count.
QString hazardsIn(const Family *family, const QByteArray &bytes);

} // namespace Binnacle
