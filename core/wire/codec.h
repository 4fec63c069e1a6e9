#pragma once

#include "core/wire/fieldassigner.h"
#include "core/wire/fieldtree.h"
#include "core/wire/packet.h"

namespace Binnacle {

// The message in a stored packet; null unless its status is Ok.
std::unique_ptr<AnyMessage> decode(const StoredPacket &packet);

// Null if there is no record, or if it is malformed.
std::unique_ptr<AnyMessage> decode(const Record &record);

// The whole frame, or the first field that is out of range.
Result<QByteArray> encodeAny(AnyMessage &message);

template <class T>
Result<QByteArray> encode(T value)
{
    Message<T> message(std::move(value));
    return encodeAny(message);
}

// Sets fields from typed text. Returns what is wrong, or nothing.
std::optional<Error> assign(AnyMessage &message, const QList<Assignment> &assignments);

// The frame of a message with these fields set and the others at their defaults.
Result<QByteArray> build(const MessageType &type, const QList<Assignment> &assignments);

// The fields that the message has with its present values.
FieldNode fieldsOf(AnyMessage &message);

// Every part of a packet, with its place in the frame. Damaged packets yield only their framing.
// A record that the packet completes is the group "record", whose fields have no place.
FieldNode dissect(const StoredPacket &packet);

} // namespace Binnacle
