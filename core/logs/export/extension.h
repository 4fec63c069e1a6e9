#pragma once

#include "core/base/result.h"

// A format of files goes by its usual extension: one of these, or an ExportFormat's.
namespace Binnacle::Extension {

inline const QString Bytes = QStringLiteral("bin");
inline const QString Json = QStringLiteral("json");
inline const QString Recording = QStringLiteral("pcapng");

// Refuses a name whose extension is that of a format other than `own`. With no `own`, the format is
// taken to follow the name, and only a recording's extension is refused.
std::optional<Error> check(const QString &path, const QString &own);

} // namespace Binnacle::Extension
