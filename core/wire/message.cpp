#include "core/wire/framing.h"

namespace Binnacle {

BINNACLE_HOT Q_NEVER_INLINE const char *AnyMessage::readWithCalls(ByteView body, bool hadChecksum)
{
    return withReader(info().framing().syntax(), body, [&](auto &reader) {
        fields(reader);
        // Nobody can tell what a receiver would make of such a command.
        if (info().direction == Direction::Command)
            reader.refuseOddFields();
        return reader.finish(hadChecksum);
    });
}

} // namespace Binnacle
