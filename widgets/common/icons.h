#pragma once

#include <QIcon>

namespace Binnacle {

// resources/icons/NAME.svg, drawn in the text colour of whatever palette is in use.
QIcon icon(const char *name);

} // namespace Binnacle
