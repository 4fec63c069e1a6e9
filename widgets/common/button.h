#pragma once

#include <QPushButton>

namespace Binnacle {

// It has room around its text, and Enter in a field does not press it.
QPushButton *makeButton(const char *name, const QString &text);

} // namespace Binnacle
