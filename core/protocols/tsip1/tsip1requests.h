#pragma once

#include "core/protocols/request.h"
#include "core/wire/codec.h"

namespace Binnacle::Tsip1 {

// A command is answered by the report of the same id, or refused by A3-21. The frame has to be
// whole.
Request requestForFrame(const QByteArray &frame);

template <class Command>
Request requestOf(const Command &command = {})
{
    return requestForFrame(*encode(command));
}

// Asks for the firmware's version.
Request probe();

} // namespace Binnacle::Tsip1
