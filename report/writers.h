#pragma once

#include "core/base/result.h"
#include "report/document.h"

// Both need a QGuiApplication, for its fonts, and may run in any thread.
namespace Binnacle {

// On A4.
Result<QByteArray> toPdf(const Document &document);
// One file that loads nothing and runs nothing.
QByteArray toHtml(const Document &document);

} // namespace Binnacle
