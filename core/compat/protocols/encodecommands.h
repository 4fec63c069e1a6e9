#pragma once

#include "core/protocols/settingtable.h"
#include "core/wire/codec.h"

namespace Binnacle {

// A frame for each command, or the one error.
inline std::vector<Result<QByteArray>> encodeCommands(const Result<CommandList> &commands)
{
    if (!commands)
        return {Error{commands.error()}};
    std::vector<Result<QByteArray>> frames;
    for (const std::shared_ptr<AnyMessage> &command : *commands)
        frames.push_back(encodeAny(*command));
    return frames;
}

} // namespace Binnacle
