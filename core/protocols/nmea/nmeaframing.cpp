#include "core/protocols/nmea/nmeaframing.h"

#include "core/wire/tr.h"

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

int checksumOf(ByteView body)
{
    quint64 sum = 0;
    for (; body.size() >= sizeof sum; body = body.subspan(sizeof sum))
        sum ^= qFromUnaligned<quint64>(body.data());
    for (const std::uint8_t c : body)
        sum ^= c;
    for (const int half : {32, 16, 8})
        sum ^= sum >> half;
    return static_cast<int>(sum & 0xFF);
}

QByteArray checksumText(ByteView body)
{
    return QByteArray(1, static_cast<char>(checksumOf(body))).toHex().toUpper();
}

// Where the line end at `position` stops: up to three CR and one LF. Empty if more may follow.
std::optional<std::size_t> skipLineEnd(ByteView bytes, std::size_t position, bool atEnd)
{
    const std::size_t limit = position + 3;
    while (position < bytes.size() && position < limit && bytes[position] == '\r')
        ++position;
    if (position == bytes.size())
        return atEnd ? std::optional(position) : std::nullopt;
    return bytes[position] == '\n' ? position + 1 : position;
}

std::size_t endOfBody(ByteView bytes, std::size_t position)
{
    const std::size_t limit = std::min(bytes.size(), LongestSentence);
    // Eight bytes at a time, as long as none is as low as the asterisk.
    constexpr quint64 Ones = 0x0101010101010101;
    for (; position + 8 <= limit; position += 8) {
        const auto eight = qFromUnaligned<quint64>(&bytes[position]);
        if (((eight - Ones * ('*' + 1)) & ~eight & Ones * 0x80) != 0)
            break;
    }
    while (position < limit && !endsBody(bytes[position]))
        ++position;
    return position;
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
    std::size_t position = 1;
    while (position < bytes.size() && position <= MessageId::Capacity
           && isAddressCharacter(bytes[position])) {
        ++position;
    }
    if (position == bytes.size())
        return {Verdict::NeedMore};
    std::string_view id = asText(bytes.subspan(1, position - 1));
    if (id.size() < ShortestAddress || (bytes[position] != ',' && bytes[position] != '*'))
        return {Verdict::NoFrame};
    if (id.size() == 5 && id.front() != 'P')
        id.remove_prefix(2);

    position = endOfBody(bytes, position);
    FrameMatch found{Verdict::Truncated, position, MessageId(id), bytes.subspan(1, position - 1)};
    if (position == LongestSentence)
        return found;
    if (position == bytes.size())
        return context.atEnd ? found : FrameMatch{Verdict::NeedMore};

    if (bytes[position] == '*') {
        int given = 0;
        for (int i = 0; i < 2; ++i) {
            found.length = ++position;
            if (position == bytes.size())
                return context.atEnd ? found : FrameMatch{Verdict::NeedMore};
            if (hexDigit(bytes[position]) < 0)
                return found;
            given = given << 4 | hexDigit(bytes[position]);
        }
        ++position;
        found.verdict = given == checksumOf(found.body) ? Verdict::Verified : Verdict::BadChecksum;
    } else if (bytes[position] == '\r' || bytes[position] == '\n') {
        const bool isAscii =
            std::ranges::all_of(found.body, [](std::uint8_t c) { return c < 0x7F; });
        found.verdict = isAscii ? Verdict::Unverified : Verdict::Truncated;
    } else {
        return found;
    }

    const std::optional<std::size_t> end = skipLineEnd(bytes, position, context.atEnd);
    found.length = end.value_or(0);
    return end ? found : FrameMatch{Verdict::NeedMore};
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
    const auto bodyEnd = static_cast<int>(endOfBody(frame, 1));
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
