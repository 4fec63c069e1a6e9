#pragma once

#include <QString>

namespace Binnacle {

// A receiver's text must neither break the row nor become a spreadsheet's formula.
QByteArray textCell(QString text);

} // namespace Binnacle
