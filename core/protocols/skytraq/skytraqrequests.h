#pragma once

#include "core/protocols/request.h"
#include "core/wire/codec.h"

namespace Binnacle::SkyTraq {

// Both are null if there is none.
const MessageInfo *queryAnsweredBy(const MessageInfo &wanted);
const MessageInfo *reportAnswering(int commandId);

// How to see a whole, sound command frame through. It leaves the host's port as it is.
Request requestForFrame(const QByteArray &frame);

// For a command that is in range.
template <class T>
Request requestOf(T message)
{
    return requestForFrame(*encode(std::move(message)));
}

Request probe();

} // namespace Binnacle::SkyTraq
