#include "core/protocols/tsip1/tsip1framing.h"

#include "core/base/tr.h"

#include <numeric>

namespace Binnacle::Tsip1 {

namespace {

using Verdict = FrameMatch::Verdict;

constexpr std::uint8_t Dle = 0x10;
constexpr std::uint8_t Etx = 0x03;
// A frame's content is what lies between its first DLE and its last, with the doubling undone.
constexpr std::size_t LengthAt = 2;
constexpr std::size_t ModeAt = 4;
constexpr std::size_t MostData = 512;
constexpr std::size_t MostContent = ModeAt + MostData + 2;

// Classic TSIP has nearly all its ids below these.
bool canBeId(std::uint8_t byte)
{
    return byte >= 0x90 && byte < 0xE0;
}

std::size_t statedSizeOf(ByteView content)
{
    return ModeAt + readUnsigned(content.subspan(LengthAt, 2), ByteOrder::BigEndian);
}

std::uint8_t xorOf(ByteView bytes)
{
    return std::accumulate(bytes.begin(), bytes.end(), std::uint8_t{0},
                           std::bit_xor<std::uint8_t>());
}

MessageId idIn(ByteView content)
{
    constexpr std::string_view Digits = "0123456789ABCDEF";
    const std::uint8_t subId = content.size() > 1 ? content[1] : 0;
    const std::array text{Digits[content[0] / 16U], Digits[content[0] % 16U], '-',
                          Digits[subId / 16U], Digits[subId % 16U]};
    return MessageId({text.data(), content.size() > 1 ? text.size() : 2});
}

// Chance bytes in another protocol hold that stream up for as long as this is true.
bool mayGoOn(ByteView content, bool isInUse)
{
    if (isInUse || content.size() <= ModeAt)
        return content.size() <= MostContent;
    const std::size_t stated = statedSizeOf(content);
    return content[ModeAt] <= Report && content.size() <= stated && stated <= MostContent;
}

FrameMatch cutShort(ByteView content, std::size_t length)
{
    return {Verdict::Truncated, length, idIn(content), {}, true};
}

FrameMatch judged(ByteView content, std::size_t length)
{
    if (content.size() < ModeAt + 2 || content.size() != statedSizeOf(content))
        return cutShort(content, length);
    return {xorOf(content) == 0 ? Verdict::Verified : Verdict::BadChecksum, length, idIn(content),
            content.subspan(ModeAt, content.size() - ModeAt - 1)};
}

int placeInFrame(ByteView frame, std::size_t contentIndex)
{
    std::size_t place = 1;
    while (contentIndex-- > 0 && place < frame.size())
        place += frame[place] == Dle ? 2U : 1U;
    return static_cast<int>(std::min(place, frame.size()));
}

class CheckedFraming final : public Framing
{
public:
    const char *protocol() const override { return "tsip1"; }
    Syntax syntax() const override { return Syntax::BigEndian; }
    bool canStartWith(std::uint8_t byte) const override { return byte == Dle; }
    FrameMatch match(ByteView bytes, const ScanContext &context) const override;
    Result<QByteArray> frame(const MessageInfo &info, QByteArray body) const override
    {
        return wrap(body.prepend(QByteArray::fromHex(info.id)));
    }
    Result<QByteArray> wrap(const QByteArray &payload) const override;
    QString payloadHint() const override
    {
        return Tr::tr("the id, sub-id, mode and data in hex, such as 90 01 00");
    }
    std::vector<FramePart> parts(ByteView frame) const override;
    int frameOffset(ByteView frame, int offset) const override
    {
        return placeInFrame(frame, ModeAt + static_cast<std::size_t>(offset));
    }
};

// Leaves the content in the context's scratch.
FrameMatch CheckedFraming::match(ByteView bytes, const ScanContext &context) const
{
    if (bytes.size() < 2)
        return {Verdict::NeedMore};
    if (!canBeId(bytes[1]))
        return {Verdict::NoFrame};

    std::vector<std::uint8_t> &content = context.scratch;
    content.clear();
    for (std::size_t i = 1; i < bytes.size(); ++i) {
        if (bytes[i] == Dle) {
            if (++i == bytes.size())
                break;
            if (bytes[i] == Etx)
                return judged(content, i + 1);
            if (bytes[i] != Dle)
                return cutShort(content, i - 1);
        }
        content.push_back(bytes[i]);
        if (!mayGoOn(content, context.isInUse))
            return {Verdict::NoFrame};
    }
    return context.atEnd ? cutShort(content, bytes.size()) : FrameMatch{Verdict::NeedMore};
}

Result<QByteArray> CheckedFraming::wrap(const QByteArray &payload) const
{
    const ByteView given = view(payload);
    if (given.size() < 3 || !canBeId(given[0]))
        return Error{Tr::tr("begin with an id from 90 to DF, the sub-id and the mode")};
    if (given.size() > MostData + 3)
        return Error{Tr::tr("TSIP data is up to %1 bytes").arg(MostData)};
    QByteArray content = payload.first(2);
    appendUnsigned(content, given.size() - 1, 2, ByteOrder::BigEndian);
    content += payload.sliced(2);
    content += static_cast<char>(xorOf(view(content)));
    return content.replace("\x10", "\x10\x10").prepend('\x10').append("\x10\x03");
}

std::vector<FramePart> CheckedFraming::parts(ByteView frame) const
{
    std::vector<std::uint8_t> content;
    const Verdict verdict = match(frame, {Direction::Report, true, true, content}).verdict;
    const auto at = [frame](std::size_t index) { return placeInFrame(frame, index); };
    std::vector<FramePart> result{{"start", 0, 1}, {"id", 1, at(LengthAt)}};
    if (content.size() >= ModeAt) {
        result.push_back(
            {"length", at(LengthAt), at(ModeAt), QString::number(statedSizeOf(content) - ModeAt)});
    }
    if (verdict != Verdict::Verified && verdict != Verdict::BadChecksum)
        return result;
    const QString given = QString::asprintf("%02X", content.back());
    const QString right = QString::asprintf("%02X", content.back() ^ xorOf(content));
    const int end = at(content.size());
    result.push_back({"checksum", at(content.size() - 1), end,
                      given == right ? given : Tr::tr("%1, should be %2").arg(given, right)});
    result.push_back({"end", end, end + 2});
    return result;
}

} // namespace

const Framing &framing()
{
    static const CheckedFraming instance;
    return instance;
}

std::optional<Header> headerOf(ByteView frame)
{
    if (frame.empty() || frame[0] != Dle)
        return std::nullopt;
    std::vector<std::uint8_t> content;
    const Verdict verdict =
        framing().match(frame, {Direction::Report, true, true, content}).verdict;
    if (verdict != Verdict::Verified && verdict != Verdict::BadChecksum)
        return std::nullopt;
    return Header{content[0], content[1], content[ModeAt]};
}

} // namespace Binnacle::Tsip1
