#pragma once

#include "core/logs/reading/bytestream.h"

// Files that are opened by mistake, or that need a step first.
namespace Binnacle {

// Whether it begins like an archive or a capture that cannot be read; `why` then says what to do.
Recognition recogniseUnreadable(ByteView start, bool isAll, QString &why);
// For a file in an archive: what systems add, documents that may quote a sentence, and pictures.
bool isNamedAsNoLog(const QString &path);
// What a log with no receiver data in it seems to be instead; empty if nothing shows.
QString guessContents(ByteView start);

} // namespace Binnacle
