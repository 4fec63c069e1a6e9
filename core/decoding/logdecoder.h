#pragma once

#include "core/decoding/decoder.h"

namespace Binnacle {

// A decoder that is set to what the user has said of a log.
inline Decoder decoderForLog(const Family *family, QDate userDate, Checksums checksums)
{
    Decoder decoder(family);
    decoder.state().eraRule().userDate = userDate;
    decoder.setChecksums(checksums);
    return decoder;
}

} // namespace Binnacle
