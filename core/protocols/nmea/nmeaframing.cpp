#include "core/protocols/nmea/nmeaframing.h"

#include "core/base/tr.h"

#include <QtEndian>

namespace Binnacle::Nmea {

namespace {

using Verdict = FrameMatch::Verdict;

constexpr std::size_t ShortestAddress = 3;

constexpr bool isAddressCharacter(std::uint8_t c)
{
    return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z');
}

constexpr bool endsBody(std::uint8_t c)
{
    return c <= '*' && (c < ' ' || c == '*' || c == '$');
}

constexpr std::array AddressCharacters = [] {
    std::array<bool, 256> are{};
    for (std::size_t i = 0; i < are.size(); ++i)
        are[i] = isAddressCharacter(static_cast<std::uint8_t>(i));
    return are;
}();

// Where the address stops.
BINNACLE_INLINE std::size_t skipAddress(ByteView bytes)
{
    const auto isPart = [bytes](std::size_t place) { return AddressCharacters[bytes[place]]; };
    // Most are a talker and three letters.
    if (bytes.size() > 6 && bytes[6] == ',' && isPart(1) && isPart(2) && isPart(3) && isPart(4)
        && isPart(5))
        return 6;
    std::size_t position = 1;
    while (position < bytes.size() && position <= MessageId::Capacity && isPart(position))
        ++position;
    return position;
}

// A checksum's digits are letters at random, which a branch would guess wrongly.
constexpr std::array HexDigits = [] {
    std::array<int, 256> digits{};
    for (std::size_t i = 0; i < digits.size(); ++i)
        digits[i] = hexDigit(static_cast<int>(i));
    return digits;
}();

struct Body
{
    std::size_t end;
    int checksum;
};

// Runs from `begin` to the first byte that cannot be in a sentence's body.
BINNACLE_INLINE Body scanBody(ByteView bytes, std::size_t begin)
{
    const std::size_t limit = std::min(bytes.size(), LongestSentence);
    std::size_t end = begin;
    quint64 sum = 0;
    // Eight bytes at a time, up to the first that is as low as the asterisk.
    constexpr quint64 Ones = 0x0101010101010101;
    for (; end + 8 <= limit; end += 8) {
        const auto eight = qFromLittleEndian<quint64>(&bytes[end]);
        if (const quint64 low = (eight - Ones * ('*' + 1)) & ~eight & Ones * 0x80; low != 0) {
            const int before = std::countr_zero(low) / 8;
            sum ^= eight & ((quint64{1} << 8 * before) - 1);
            end += static_cast<std::size_t>(before);
            break;
        }
        sum ^= eight;
    }
    for (; end < limit && !endsBody(bytes[end]); ++end)
        sum ^= bytes[end];
    sum ^= sum >> 32;
    sum ^= sum >> 16;
    return {end, static_cast<int>((sum ^ sum >> 8) & 0xFF)};
}

QByteArray checksumText(ByteView body)
{
    return QByteArray(1, static_cast<char>(scanBody(body, 0).checksum)).toHex().toUpper();
}

// Where the line end at `position` stops: up to three CR and one LF. Empty if more may follow.
BINNACLE_INLINE std::optional<std::size_t> skipLineEnd(ByteView bytes, std::size_t position,
                                                       bool atEnd)
{
    if (asText(bytes.subspan(position)).starts_with("\r\n"))
        return position + 2;
    const std::size_t limit = position + 3;
    while (position < bytes.size() && position < limit && bytes[position] == '\r')
        ++position;
    if (position == bytes.size())
        return atEnd ? std::optional(position) : std::nullopt;
    return bytes[position] == '\n' ? position + 1 : position;
}

// The verdict on what follows the body, and the length of the frame.
BINNACLE_INLINE std::pair<Verdict, std::size_t> endOfSentence(ByteView bytes, Body body, bool atEnd)
{
    const Verdict ifOutOfBytes = atEnd ? Verdict::Truncated : Verdict::NeedMore;
    std::size_t position = body.end;
    if (position == LongestSentence)
        return {Verdict::Truncated, position};
    if (position == bytes.size())
        return {ifOutOfBytes, position};

    Verdict verdict = Verdict::Truncated;
    if (bytes[position] == '*') {
        int given = 0;
        for (++position; position < body.end + 3; ++position) {
            if (position == bytes.size())
                return {ifOutOfBytes, position};
            const int digit = HexDigits[bytes[position]];
            if (digit < 0)
                return {Verdict::Truncated, position};
            given = given << 4 | digit;
        }
        verdict = given == body.checksum ? Verdict::Verified : Verdict::BadChecksum;
    } else if (bytes[position] != '\r' && bytes[position] != '\n') {
        return {Verdict::Truncated, position};
    } else if (std::ranges::all_of(bytes.first(position), [](auto c) { return c < 0x7F; })) {
        verdict = Verdict::Unverified;
    }
    const std::optional<std::size_t> end = skipLineEnd(bytes, position, atEnd);
    return {end ? verdict : Verdict::NeedMore, end.value_or(0)};
}

class SentenceFraming final : public Framing
{
public:
    const char *protocol() const override { return "nmea"; }
    Syntax syntax() const override { return Syntax::Sentence; }
    bool canStartWith(std::uint8_t byte) const override { return byte == '$'; }
    FrameMatch match(ByteView bytes, const ScanContext &context) const override;
    Result<QByteArray> frame(const MessageInfo &info, QByteArray body) const override;
    Result<QByteArray> wrap(const QByteArray &payload) const override;
    QString payloadHint() const override { return Tr::tr("a sentence, such as $IIGPQ,RMC"); }
    std::vector<FramePart> parts(ByteView frame) const override;
    int frameOffset(ByteView /*frame*/, int offset) const override { return offset + 1; }
};

FrameMatch SentenceFraming::match(ByteView bytes, const ScanContext &context) const
{
    const std::size_t position = skipAddress(bytes);
    if (position == bytes.size())
        return {Verdict::NeedMore};
    const std::string_view address = asText(bytes.subspan(1, position - 1));
    if (address.size() < ShortestAddress || (bytes[position] != ',' && bytes[position] != '*'))
        return {Verdict::NoFrame};

    const Body body = scanBody(bytes, 1);
    const auto [verdict, length] = endOfSentence(bytes, body, context.atEnd);
    const bool hasTalker = address.size() == 5 && address.front() != 'P';
    return {verdict, length, hasTalker ? MessageId({&address[2], 3}) : MessageId(address),
            bytes.subspan(1, body.end - 1)};
}

Result<QByteArray> SentenceFraming::frame(const MessageInfo &info, QByteArray body) const
{
    return wrap(body.insert(body.contains(',') ? body.indexOf(',') : body.size(), info.id));
}

Result<QByteArray> SentenceFraming::wrap(const QByteArray &payload) const
{
    QByteArray body = payload.startsWith('$') ? payload.mid(1) : payload;
    // A checksum that was typed along is worked out afresh, since the fields may have been edited.
    if (const qsizetype star = body.indexOf('*'); star >= 0 && body.size() - star <= 3)
        body.truncate(star);
    const auto isForbidden = [](std::uint8_t c) { return endsBody(c) || c > '~'; };
    if (std::ranges::any_of(view(body), isForbidden))
        return Error{Tr::tr("a sentence holds printable ASCII only, with no $ or * inside")};
    if (static_cast<std::size_t>(body.size()) + 1 >= LongestSentence)
        return Error{Tr::tr("a sentence has at most %1 characters").arg(LongestSentence - 1)};
    return QByteArray('$' + body + '*' + checksumText(view(body)) + "\r\n");
}

std::vector<FramePart> SentenceFraming::parts(ByteView frame) const
{
    const auto size = static_cast<int>(frame.size());
    const auto bodyEnd = static_cast<int>(scanBody(frame, 1).end);
    const auto addressEnd = static_cast<int>(
        std::find_if_not(frame.begin() + 1, frame.end(), isAddressCharacter) - frame.begin());
    std::vector<FramePart> result{
        {"address", 0, addressEnd,
         QString::fromLatin1(toByteArray(frame.first(static_cast<std::size_t>(addressEnd))))}};
    int lineEnd = bodyEnd;
    if (bodyEnd < size && frame[static_cast<std::size_t>(bodyEnd)] == '*') {
        lineEnd = std::min(bodyEnd + 3, size);
        const QString given = QString::fromLatin1(toByteArray(frame).mid(bodyEnd + 1, 2)).toUpper();
        const QString right = QString::fromLatin1(
            checksumText(frame.subspan(1, static_cast<std::size_t>(bodyEnd) - 1)));
        result.push_back({"checksum", bodyEnd, lineEnd,
                          given == right ? given : Tr::tr("%1, should be %2").arg(given, right)});
    }
    if (lineEnd < size)
        result.push_back({"line_end", lineEnd, size});
    return result;
}

} // namespace

const Framing &framing()
{
    static const SentenceFraming instance;
    return instance;
}

} // namespace Binnacle::Nmea
