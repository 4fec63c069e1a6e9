#pragma once

#include "core/wire/framing.h"

namespace Binnacle {

enum class PacketStatus { Ok, BadChecksum, Malformed, Unknown, Noise };

struct PacketHeader
{
    qint64 offset = 0; // in the stream of its direction
    Direction direction = Direction::Report;
    PacketStatus status = PacketStatus::Noise;
    const Framing *framing = nullptr; // null for noise
    const MessageType *type = nullptr; // null for noise and unknown ids
    MessageId id{};
    const char *problem = nullptr; // why it is damaged
    bool isVerified = false; // by a checksum
    Record record{}; // on the last page of one that came whole

    bool isDamaged() const
    {
        return status == PacketStatus::BadChecksum || status == PacketStatus::Malformed;
    }
    // Null for noise.
    const char *protocol() const
    {
        if (type != nullptr)
            return type->info->protocol;
        return framing != nullptr ? framing->protocol() : nullptr;
    }
};

// A frame, or a run of noise, as the splitter hands it out. It is valid only during that call.
struct Packet : PacketHeader
{
    ByteView frame{};
    const AnyMessage *message = nullptr; // if the status is Ok, unless it was skipped

    template <class T>
    const T *as() const
    {
        return message != nullptr ? message->as<T>() : nullptr;
    }
};

// A packet that owns its bytes, and can be kept or sent to another thread.
struct StoredPacket : PacketHeader
{
    StoredPacket() = default;
    explicit StoredPacket(const Packet &packet)
        : PacketHeader(packet)
        , frame(toByteArray(packet.frame))
    {}

    QByteArray frame;
    std::optional<qint64> hostTime; // milliseconds since 1970
};

constexpr const char *statusName(PacketStatus status)
{
    constexpr std::array Names{"ok", "bad-checksum", "malformed", "unknown", "noise"};
    return Names.at(static_cast<std::size_t>(status));
}

} // namespace Binnacle
