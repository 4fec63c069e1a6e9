#pragma once

#include "core/protocols/family.h"
#include "core/wire/codec.h"

namespace Binnacle::Tsip {

// What answers a command, how long that may take, and whether it may be sent again. `message` is
// null for a command that has no description.
Request requestFor(const QByteArray &frame, const AnyMessage *message);

// The command's values have to be in range.
template <class T>
Request requestFor(T command)
{
    Message<T> message(std::move(command));
    return requestFor(*encodeAny(message), &message);
}

// Sends `first`, and `second` if that is refused or ignored. An answer to either will do.
Request eitherOf(const Request &first, const Request &second);

// When its turn comes, nothing is sent if `isNeedless` says so.
Request skippedIf(Request request, std::function<bool()> isNeedless);

// Asks for the reports that tell the model. It changes nothing, and needs no answer.
Request modelQuery();

// "35" or "8E-15".
QByteArray commandIdOf(const QByteArray &frame);

// The command that asks for a report.
std::optional<CommandCall> queryCall(const MessageInfo &report);

bool changesPort(const AnyMessage &message);

} // namespace Binnacle::Tsip
