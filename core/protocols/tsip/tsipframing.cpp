#include "core/protocols/tsip/tsipframing.h"

#include "core/base/tr.h"
#include "core/protocols/tsip/tsipfamily.h"
#include "core/wire/catalog.h"

#include <bitset>

namespace Binnacle::Tsip {

namespace {

using Verdict = FrameMatch::Verdict;

constexpr std::uint8_t Dle = 0x10;
constexpr std::uint8_t Etx = 0x03;
constexpr std::size_t MostData = 512;

constexpr std::array HexPairs = [] {
    constexpr std::string_view Digits = "0123456789ABCDEF";
    std::array<std::array<char, 2>, 256> pairs{};
    for (std::size_t byte = 0; byte < pairs.size(); ++byte)
        pairs[byte] = {Digits[byte >> 4], Digits[byte & 15]};
    return pairs;
}();

bool canBeId(std::uint8_t byte)
{
    return byte != Dle && byte != Etx;
}

Q_NEVER_INLINE bool isDescribed(std::uint8_t id, Direction direction)
{
    static const auto described = [] {
        std::array<std::bitset<256>, 2> ids;
        for (const MessageType &type : Tsip::protocol().messages) {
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
// So have 3F and 5F with any but 11.
bool hasSubcode(std::uint8_t id, ByteView data)
{
    return !data.empty()
           && (id == 0x8E || id == 0x8F || (id == 0xBB && data[0] != 0)
               || ((id == 0x3F || id == 0x5F) && data[0] == 0x11));
}

bool hasSubcode(ByteView frame)
{
    return frame.size() > 4 && hasSubcode(frame[1], frame.subspan(2));
}

BINNACLE_INLINE FrameMatch matchOf(Verdict verdict, std::size_t length, std::uint8_t id,
                                   ByteView data)
{
    if (hasSubcode(id, data)) {
        const auto [high, low] = HexPairs[id];
        const std::array text{high, low, '-', HexPairs[data[0]][0], HexPairs[data[0]][1]};
        return {verdict, length, MessageId({text.data(), text.size()}), data.subspan(1), true};
    }
    return {verdict, length, MessageId({HexPairs[id].data(), 2}), data, true};
}

// Empty if nothing describes it.
Q_NEVER_INLINE std::optional<bool> fitsDescription(std::uint8_t id, ByteView data,
                                                   Direction direction)
{
    const FrameMatch match = matchOf(Verdict::Unverified, 0, id, data);
    static const Catalog catalog(Tsip::protocol().messages);
    const MessageType *type = catalog.find(&framing(), direction, match.id);
    if (type == nullptr)
        return std::nullopt;
    return type->create()->read(match.body, false) == nullptr;
}

// With its ETX lost, a packet's last DLE and the first of the next look like one doubled DLE.
// Returns where in the data that is.
std::optional<std::size_t> findLostEnd(std::uint8_t id, ByteView data, Direction direction)
{
    const std::string_view text = asText(data);
    for (std::size_t i = text.find(Dle); i != text.npos && i + 1 < text.size();
         i = text.find(Dle, i + 1)) {
        if (!isDescribed(data[i + 1], direction))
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

// The bytes before the next DLE, but only one more than `most`.
BINNACLE_INLINE ByteView runAt(ByteView bytes, std::size_t begin, std::size_t most)
{
    const ByteView rest = bytes.subspan(begin, std::min(bytes.size() - begin, most + 1));
    return rest.first(std::min(asText(rest).find(Dle), rest.size()));
}

// `run` is the first of the data.
BINNACLE_HOT Q_NEVER_INLINE FrameMatch matchEscaped(ByteView bytes, ByteView run, std::size_t most,
                                                    const ScanContext &context)
{
    const std::uint8_t id = bytes[1];
    std::vector<std::uint8_t> &data = context.scratch;
    data.clear();
    for (std::size_t end = 2;; run = runAt(bytes, end, most)) {
        data.insert(data.end(), run.begin(), run.end());
        if (data.size() > most)
            return {Verdict::NoFrame};
        end += run.size() + 2;
        if (end > bytes.size())
            break;
        const std::uint8_t afterDle = bytes[end - 1];
        if (canBeId(afterDle))
            return matchOf(Verdict::Truncated, end - 2, id, data);
        if (afterDle == Etx) {
            const std::optional<std::size_t> lost = findLostEnd(id, data, context.direction);
            if (!lost)
                return matchOf(Verdict::Unverified, end, id, data);
            const auto length = static_cast<std::size_t>(placeOfData(bytes, *lost)) + 1;
            return matchOf(Verdict::Truncated, length, id, data);
        }
        data.push_back(Dle);
    }
    return context.atEnd ? matchOf(Verdict::Truncated, bytes.size(), id, data)
                         : FrameMatch{Verdict::NeedMore};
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
    const ByteView plain = runAt(bytes, 2, most);
    const std::size_t length = plain.size() + 4;
    if (plain.size() <= most && length <= bytes.size() && bytes[length - 1] == Etx)
        return matchOf(Verdict::Unverified, length, id, plain);
    return matchEscaped(bytes, plain, most, context);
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
