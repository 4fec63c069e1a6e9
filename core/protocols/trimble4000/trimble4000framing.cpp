#include "core/protocols/trimble4000/trimble4000framing.h"

#include "core/base/tr.h"

#include <numeric>

namespace Binnacle::Trimble4000 {

namespace {

using Verdict = FrameMatch::Verdict;

constexpr std::uint8_t Stx = 0x02;
constexpr std::size_t Overhead = 6;
enum Place : std::size_t { TypePlace = 2, LengthPlace };

struct ControlByte
{
    std::uint8_t byte;
    Direction direction;
    std::string_view id;
};

constexpr std::array<ControlByte, 6> ControlBytes{{
    {0x05, Direction::Command, "ENQ"},
    {0x07, Direction::Command, "ENQ2"},
    {0x18, Direction::Command, "CANCEL"},
    {0x06, Direction::Report, "ACK"},
    {0x08, Direction::Report, "ACK2"},
    {0x15, Direction::Report, "NAK"},
}};

const ControlByte *findControl(std::uint8_t byte)
{
    const auto *found = std::ranges::find(ControlBytes, byte, &ControlByte::byte);
    return found == ControlBytes.end() ? nullptr : found;
}

// Waiting for the end of a long frame holds up all other protocols, so noise must seldom pass.
bool isWorthWaitingFor(ByteView header)
{
    static constexpr std::string_view LongReports =
        "\x07\x09\x0C\x0E\x11\x15\x17\x26\x2D\x2F\x38\x44\x4B\x55\x57\x82";
    return header[LengthPlace] <= 16
           || LongReports.find(static_cast<char>(header[TypePlace])) != std::string_view::npos;
}

std::uint8_t checksumOf(ByteView body)
{
    return static_cast<std::uint8_t>(std::accumulate(body.begin(), body.end(), 0U));
}

ByteView bodyOf(ByteView frame)
{
    return frame.subspan(1, frame.size() - 3);
}

bool isSound(ByteView frame)
{
    return frame.back() == Etx && checksumOf(bodyOf(frame)) == frame[frame.size() - 2];
}

Result<QByteArray> seal(QByteArray body)
{
    const qsizetype length = body.size() - 3;
    if (length > MostDataBytes)
        return Error{Tr::tr("a frame holds up to %1 data bytes").arg(MostDataBytes)};
    body[2] = static_cast<char>(length);
    return char{Stx} + body + static_cast<char>(checksumOf(view(body))) + char{Etx};
}

class CollectorFraming final : public Framing
{
public:
    const char *protocol() const override { return "trimble4000"; }
    Syntax syntax() const override { return Syntax::BigEndian; }
    bool canStartWith(std::uint8_t byte) const override
    {
        return byte == Stx || findControl(byte) != nullptr;
    }
    FrameMatch match(ByteView bytes, const ScanContext &context) const override;
    Result<QByteArray> frame(const MessageInfo &info, QByteArray body) const override;
    Result<QByteArray> wrap(const QByteArray &payload) const override;
    QString payloadHint() const override
    {
        return Tr::tr("the type and data bytes in hex, such as 54 01 07 00");
    }
    std::vector<FramePart> parts(ByteView frame) const override;
    int frameOffset(ByteView /*frame*/, int offset) const override { return offset + 1; }
};

FrameMatch CollectorFraming::match(ByteView bytes, const ScanContext &context) const
{
    const bool isCommand = context.direction == Direction::Command;
    if (const ControlByte *control = findControl(bytes.front())) {
        // Any binary noise is full of these bytes.
        if (control->direction != context.direction || !(isCommand || context.isInUse))
            return {Verdict::NoFrame};
        return {Verdict::Unverified, 1, MessageId(control->id)};
    }
    if (bytes.size() <= LengthPlace)
        return {Verdict::NeedMore};
    if (bytes[LengthPlace] > MostDataBytes
        || !(isCommand || context.isInUse || isWorthWaitingFor(bytes))) {
        return {Verdict::NoFrame};
    }

    static constexpr std::string_view Digits = "0123456789ABCDEF";
    const std::array type{Digits[bytes[TypePlace] >> 4], Digits[bytes[TypePlace] & 15]};
    const MessageId id({type.data(), type.size()});
    const std::size_t length = Overhead + bytes[LengthPlace];
    // Before NAV 4.50, RSERIAL can hold two digits more than its length says.
    const bool mayBeLonger = !isCommand && bytes[TypePlace] == 0x07 && bytes[LengthPlace] == 45;
    for (const std::size_t size : {length, mayBeLonger ? length + 2 : length}) {
        if (bytes.size() < size && !context.atEnd)
            return {Verdict::NeedMore};
        if (bytes.size() >= size && isSound(bytes.first(size)))
            return {Verdict::Verified, size, id, bodyOf(bytes.first(size))};
        if (bytes.size() >= size && bytes[size - 1] == Etx
            && context.checksums == Checksums::Ignored)
            return {Verdict::BadChecksum, size, id, bodyOf(bytes.first(size)), true};
    }
    const bool hasEnd = bytes.size() >= length && bytes[length - 1] == Etx;
    return {.verdict = hasEnd ? Verdict::BadChecksum : Verdict::Truncated,
            .length = std::min(length, bytes.size()),
            .id = id,
            .isDoubtful = true};
}

Result<QByteArray> CollectorFraming::frame(const MessageInfo &info, QByteArray body) const
{
    const auto *control = std::ranges::find(ControlBytes, info.id, &ControlByte::id);
    if (control != ControlBytes.end())
        return QByteArray(1, static_cast<char>(control->byte));
    body = body.leftJustified(LengthPlace, '\0');
    body[1] = QByteArray::fromHex(info.id).front();
    return seal(body);
}

Result<QByteArray> CollectorFraming::wrap(const QByteArray &payload) const
{
    if (payload.isEmpty())
        return Error{Tr::tr("begin with the message type")};
    // Alone, 05 and 07 are no frames: a remark needs text, and type 07 is a report.
    if (payload == "\x05" || payload == "\x07")
        return payload;
    return seal('\0' + payload.left(1) + '\0' + payload.mid(1));
}

std::vector<FramePart> CollectorFraming::parts(ByteView frame) const
{
    if (frame.front() != Stx)
        return {{"control", 0, 1}};
    if (frame.size() < Overhead || frame.back() != Etx)
        return {{"stx", 0, 1}};
    const auto size = static_cast<int>(frame.size());
    QString remark = QString::asprintf("0x%02X", frame[frame.size() - 2]);
    if (!isSound(frame))
        remark = Tr::tr("%1, should be %2")
                     .arg(remark, QString::asprintf("0x%02X", checksumOf(bodyOf(frame))));
    return {{"stx", 0, 1}, {"checksum", size - 2, size - 1, remark}, {"etx", size - 1, size}};
}

} // namespace

const Framing &framing()
{
    static const CollectorFraming instance;
    return instance;
}

} // namespace Binnacle::Trimble4000
