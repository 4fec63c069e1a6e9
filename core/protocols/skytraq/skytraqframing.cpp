#include "core/protocols/skytraq/skytraqframing.h"

#include "core/base/tr.h"

#include <numeric>

namespace Binnacle::SkyTraq {

namespace {

using Verdict = FrameMatch::Verdict;

constexpr std::size_t HeaderSize = 4;
constexpr std::size_t TrailerSize = 3;

// Nothing guards the length, and all behind a damaged one waits until that many bytes have come.
// Only the raw measurements, which have the highest ids, need to be long.
constexpr std::size_t longestPayload(int id)
{
    return id >= 0xDC ? 2048 : 256;
}

std::size_t payloadSizeOf(ByteView frame)
{
    return readUnsigned(frame.subspan(2, 2), ByteOrder::BigEndian);
}

std::uint8_t checksumOf(ByteView payload)
{
    return std::accumulate(payload.begin(), payload.end(), std::uint8_t{0},
                           std::bit_xor<std::uint8_t>());
}

MessageId spelt(std::uint8_t id)
{
    constexpr std::string_view Digits = "0123456789ABCDEF";
    const std::array text{Digits[id / 16U], Digits[id % 16U]};
    return MessageId({text.data(), text.size()});
}

class BinaryFraming final : public Framing
{
public:
    const char *protocol() const override { return "skytraq"; }
    Syntax syntax() const override { return Syntax::BigEndian; }
    bool canStartWith(std::uint8_t byte) const override { return byte == 0xA0; }
    FrameMatch match(ByteView bytes, const ScanContext &context) const override;
    Result<QByteArray> frame(const MessageInfo &info, QByteArray body) const override
    {
        return wrap(body.prepend(static_cast<char>(idOf(info))));
    }
    Result<QByteArray> wrap(const QByteArray &payload) const override;
    QString payloadHint() const override { return Tr::tr("the id and body in hex, such as 02 01"); }
    std::vector<FramePart> parts(ByteView frame) const override;
    int frameOffset(ByteView /*frame*/, int offset) const override
    {
        return offset + static_cast<int>(HeaderSize) + 1;
    }
};

FrameMatch BinaryFraming::match(ByteView bytes, const ScanContext &context) const
{
    if (bytes.size() >= 2 && bytes[1] != 0xA1)
        return {Verdict::NoFrame};
    if (bytes.size() <= HeaderSize)
        return {Verdict::NeedMore};
    const std::size_t size = payloadSizeOf(bytes);
    if (size == 0 || size > longestPayload(idOf(bytes)))
        return {Verdict::NoFrame};

    const MessageId id = spelt(bytes[HeaderSize]);
    const std::size_t length = HeaderSize + size + TrailerSize;
    if (bytes.size() < length && !context.atEnd)
        return {Verdict::NeedMore};
    if (bytes.size() < length || asText(bytes.subspan(length - 2, 2)) != "\r\n") {
        return {.verdict = Verdict::Truncated,
                .length = std::min(length, bytes.size()),
                .id = id,
                .isDoubtful = true};
    }
    const ByteView payload = bytes.subspan(HeaderSize, size);
    const bool isRight = checksumOf(payload) == bytes[HeaderSize + size];
    return {isRight ? Verdict::Verified : Verdict::BadChecksum, length, id, payload.subspan(1)};
}

Result<QByteArray> BinaryFraming::wrap(const QByteArray &payload) const
{
    if (payload.isEmpty())
        return Error{Tr::tr("begin with the message id")};
    const ByteView bytes = view(payload);
    if (bytes.size() > longestPayload(bytes[0]))
        return Error{Tr::tr("this payload has at most %1 bytes").arg(longestPayload(bytes[0]))};
    QByteArray frame = "\xA0\xA1";
    appendUnsigned(frame, bytes.size(), 2, ByteOrder::BigEndian);
    return frame.append(payload).append(static_cast<char>(checksumOf(bytes))).append("\r\n");
}

std::vector<FramePart> BinaryFraming::parts(ByteView frame) const
{
    if (frame.size() <= HeaderSize)
        return {{"sync", 0, std::min(2, static_cast<int>(frame.size()))}};
    const std::size_t size = payloadSizeOf(frame);
    std::vector<FramePart> result{{"sync", 0, 2},
                                  {"length", 2, 4, QString::number(size)},
                                  {"id", 4, 5, spelt(frame[HeaderSize]).toString()}};
    if (frame.size() != HeaderSize + size + TrailerSize)
        return result;
    const auto end = static_cast<int>(frame.size());
    const QString given = spelt(frame[HeaderSize + size]).toString();
    const QString right = spelt(checksumOf(frame.subspan(HeaderSize, size))).toString();
    result.push_back({"checksum", end - 3, end - 2,
                      given == right ? given : Tr::tr("%1, should be %2").arg(given, right)});
    result.push_back({"line_end", end - 2, end});
    return result;
}

} // namespace

const Framing &framing()
{
    static const BinaryFraming instance;
    return instance;
}

} // namespace Binnacle::SkyTraq
