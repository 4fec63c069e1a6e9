#include "core/wire/framing.h"

namespace Binnacle {

BINNACLE_HOT Q_NEVER_INLINE const char *AnyMessage::readWithCalls(ByteView body, bool hadChecksum)
{
    return readFields(*this, info().framing().syntax(), body, hadChecksum,
                      info().direction == Direction::Command);
}

} // namespace Binnacle
