#include "core/protocols/tsip/tsipframing.h"

#include "core/protocols/tsip/tsipfamily.h"
#include "core/wire/catalog.h"
#include "core/wire/tr.h"

#include <bitset>

namespace Binnacle::Tsip {

namespace {

using Verdict = FrameMatch::Verdict;

constexpr std::uint8_t Dle = 0x10;
constexpr std::uint8_t Etx = 0x03;
constexpr std::size_t MostData = 512;

bool canBeId(std::uint8_t byte)
{
    return byte != Dle && byte != Etx;
}

bool isDescribed(std::uint8_t id, Direction direction)
{
    static const auto described = [] {
        std::array<std::bitset<256>, 2> ids;
        for (const MessageType &type : family().messages) {
            const int byte = hexDigit(type.info->id[0]) << 4 | hexDigit(type.info->id[1]);
            ids.at(static_cast<std::size_t>(type.info->direction))
                .set(static_cast<std::size_t>(byte));
        }
        return ids;
    }();
    return described.at(static_cast<std::size_t>(direction)).test(id);
}

// A stray DLE in another protocol holds that stream up for this long, so the bound is tight.
std::size_t mostDescribedData(std::uint8_t id)
{
    constexpr std::array<std::uint8_t, 6> Long{0x13, 0x38, 0x47, 0x58, 0x60, 0x61};
    if (id == 0x6F)
        return MostData;
    return std::ranges::find(Long, id) != Long.end() ? 180 : 72;
}

// BB has another layout with any sub-code but 0, which must not be read as the described one.
bool hasSubcode(std::uint8_t id, ByteView data)
{
    return !data.empty() && (id == 0x8E || id == 0x8F || (id == 0xBB && data[0] != 0));
}

bool hasSubcode(ByteView frame)
{
    return frame.size() > 4 && hasSubcode(frame[1], frame.subspan(2));
}

BINNACLE_INLINE FrameMatch matchOf(Verdict verdict, std::size_t length, std::uint8_t id,
                                   ByteView data)
{
    constexpr std::string_view Digits = "0123456789ABCDEF";
    const bool isSplit = hasSubcode(id, data);
    const std::uint8_t subcode = isSplit ? data[0] : 0;
    const std::array text{Digits[id >> 4], Digits[id & 15], '-', Digits[subcode >> 4],
                          Digits[subcode & 15]};
    return {verdict, length, isSplit ? MessageId({text.data(), 5}) : MessageId({text.data(), 2}),
            data.subspan(isSplit ? 1 : 0), true};
}

// Empty if nothing describes it.
std::optional<bool> fitsDescription(std::uint8_t id, ByteView data, Direction direction)
{
    const FrameMatch match = matchOf(Verdict::Unverified, 0, id, data);
    static const Catalog catalog(family().messages);
    const MessageType *type = catalog.find(&framing(), direction, match.id);
    if (type == nullptr)
        return std::nullopt;
    return type->create()->read(match.body, false) == nullptr;
}

// With its ETX lost, a packet's last DLE and the first of the next look like one doubled DLE.
// Returns where in the data that is.
std::optional<std::size_t> findLostEnd(std::uint8_t id, ByteView data, Direction direction)
{
    for (std::size_t i = 0; i + 1 < data.size(); ++i) {
        if (data[i] != Dle || !isDescribed(data[i + 1], direction))
            continue;
        if (fitsDescription(id, data, direction).value_or(true))
            return std::nullopt;
        if (fitsDescription(data[i + 1], data.subspan(i + 2), direction).value_or(false))
            return i;
    }
    return std::nullopt;
}

int placeOfData(ByteView frame, std::size_t index)
{
    std::size_t place = 2;
    for (; index > 0 && place < frame.size(); --index)
        place += frame[place] == Dle ? 2U : 1U;
    return static_cast<int>(std::min(place, frame.size()));
}

class DleFraming final : public Framing
{
public:
    const char *protocol() const override { return "tsip"; }
    Syntax syntax() const override { return Syntax::BigEndian; }
    bool canStartWith(std::uint8_t byte) const override { return byte == Dle; }
    FrameMatch match(ByteView bytes, const ScanContext &context) const override;
    Result<QByteArray> frame(const MessageInfo &info, QByteArray body) const override
    {
        return wrap(QByteArray::fromHex(info.id) + body);
    }
    Result<QByteArray> wrap(const QByteArray &payload) const override;
    QString payloadHint() const override
    {
        return Tr::tr("the id and data in hex, with no DLE doubled, such as 8E 15");
    }
    std::vector<FramePart> parts(ByteView frame) const override;
    int frameOffset(ByteView frame, int offset) const override
    {
        return placeOfData(frame, static_cast<std::size_t>(offset) + (hasSubcode(frame) ? 1 : 0));
    }
};

FrameMatch DleFraming::match(ByteView bytes, const ScanContext &context) const
{
    if (bytes.size() < 2)
        return {Verdict::NeedMore};
    const std::uint8_t id = bytes[1];
    if (!canBeId(id) || (!context.isInUse && !isDescribed(id, context.direction)))
        return {Verdict::NoFrame};

    const std::size_t most = context.isInUse ? MostData : mostDescribedData(id);
    // Most packets have no doubled DLE, and are used where they lie.
    const std::size_t plain = asText(bytes.subspan(2)).substr(0, most + 1).find(Dle);
    if (plain != std::string_view::npos && plain + 3 < bytes.size() && bytes[plain + 3] == Etx)
        return matchOf(Verdict::Unverified, plain + 4, id, bytes.subspan(2, plain));

    std::vector<std::uint8_t> &data = context.scratch;
    const ByteView before = bytes.subspan(2, plain == std::string_view::npos ? 0 : plain);
    data.assign(before.begin(), before.end());
    for (std::size_t i = 2 + before.size(); i < bytes.size(); ++i) {
        if (bytes[i] == Dle) {
            if (++i == bytes.size())
                break;
            if (canBeId(bytes[i]))
                return matchOf(Verdict::Truncated, i - 1, id, data);
            if (bytes[i] == Etx) {
                const std::optional<std::size_t> end = findLostEnd(id, data, context.direction);
                if (!end)
                    return matchOf(Verdict::Unverified, i + 1, id, data);
                const auto length = static_cast<std::size_t>(placeOfData(bytes, *end)) + 1;
                return matchOf(Verdict::Truncated, length, id, data);
            }
        }
        if (data.size() == most)
            return {Verdict::NoFrame};
        data.push_back(bytes[i]);
    }
    return context.atEnd ? matchOf(Verdict::Truncated, bytes.size(), id, data)
                         : FrameMatch{Verdict::NeedMore};
}

Result<QByteArray> DleFraming::wrap(const QByteArray &payload) const
{
    if (payload.isEmpty() || !canBeId(view(payload)[0]))
        return Error{Tr::tr("begin with the packet's id, which cannot be 10 or 03")};
    if (view(payload).size() > MostData + 1)
        return Error{Tr::tr("TSIP data is up to %1 bytes").arg(MostData)};
    return QByteArray('\x10' + QByteArray(payload).replace("\x10", "\x10\x10") + "\x10\x03");
}

std::vector<FramePart> DleFraming::parts(ByteView frame) const
{
    std::vector<FramePart> result{{"start", 0, 1},
                                  {"id", 1, hasSubcode(frame) ? placeOfData(frame, 1) : 2}};
    std::vector<std::uint8_t> scratch;
    const auto size = static_cast<int>(frame.size());
    if (match(frame, {Direction::Report, true, true, scratch}).verdict == Verdict::Unverified)
        result.push_back({"end", size - 2, size});
    return result;
}

} // namespace

const Framing &framing()
{
    static const DleFraming instance;
    return instance;
}

QByteArray payloadOf(ByteView frame)
{
    return toByteArray(frame.subspan(1, frame.size() - 3)).replace("\x10\x10", "\x10");
}

} // namespace Binnacle::Tsip
