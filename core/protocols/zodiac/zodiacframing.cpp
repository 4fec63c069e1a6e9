#include "core/protocols/zodiac/zodiacframing.h"

#include "core/base/tr.h"

#include <QtEndian>

#include <charconv>

namespace Binnacle::Zodiac {

namespace {

using Verdict = FrameMatch::Verdict;

constexpr std::size_t HeaderSize = 10;
constexpr int MostDataWords = 512;
enum Word : std::size_t { IdWord = 2, CountWord, FlagsWord, HeaderChecksumWord, SequenceWord };

// The word that makes `words` add up to zero.
int checksumOf(ByteView words)
{
    unsigned sum = 0;
    // Four words at a time; only the low 16 bits of the sum count.
    for (; words.size() >= 8; words = words.subspan(8)) {
        const auto four = qFromLittleEndian<quint64>(words.data());
        sum += static_cast<unsigned>(four + (four >> 16) + (four >> 32) + (four >> 48));
    }
    for (; words.size() >= 2; words = words.subspan(2))
        sum += qFromLittleEndian<quint16>(words.data());
    return static_cast<int>((0U - sum) & 0xFFFF);
}

void setWord(QByteArray &frame, std::size_t index, int value)
{
    qToLittleEndian(static_cast<quint16>(value), frame.data() + 2 * index - 2);
}

// The manual admits to a firmware bug with these two checksums.
bool tripsFirmware(int checksum)
{
    return (checksum & 0x7FFF) == 0;
}

struct HeaderRequest
{
    Direction direction;
    std::string_view id;
    HeaderBit bit;
};

constexpr std::array<HeaderRequest, 6> HeaderRequests{{
    {Direction::Report, "ACK", AckBit},
    {Direction::Report, "NAK", NakBit},
    {Direction::Command, "LOG", LogBit},
    {Direction::Command, "QUERY", QueryBit},
    {Direction::Command, "CONNECT", ConnectBit},
    {Direction::Command, "DISCONNECT", DisconnectBit},
}};

MessageId idOf(ByteView header, Direction direction)
{
    const int flags = wordOf(header, FlagsWord);
    const bool isHeaderOnly = wordOf(header, CountWord) == 0;
    // The receiver ignores a header that both connects and disconnects, and one that says both
    // ACK and NAK tells us nothing.
    const int pair = flags >> (direction == Direction::Command ? ConnectBit : NakBit) & 3;
    const bool contradictsItself = isHeaderOnly && pair == 3;
    for (const HeaderRequest &request : HeaderRequests) {
        if (request.direction == direction && (flags >> request.bit & 1) != 0
            && isHeaderOnly == (request.bit != LogBit) && !contradictsItself) {
            return MessageId(request.id);
        }
    }
    std::array<char, MessageId::Capacity> digits{};
    const char *end = std::to_chars(digits.begin(), digits.end(), wordOf(header, IdWord)).ptr;
    return MessageId({digits.data(), end});
}

// Fills in the count and both checksums of a frame that so far ends with its last data word.
Result<QByteArray> seal(QByteArray frame, Direction direction)
{
    const auto words = static_cast<int>((static_cast<std::size_t>(frame.size()) - HeaderSize) / 2);
    if (frame.size() % 2 != 0 || words > MostDataWords)
        return Error{Tr::tr("Zodiac data is up to %1 whole 16-bit words").arg(MostDataWords)};
    setWord(frame, CountWord, words);
    const auto headerChecksum = [&frame] { return checksumOf(view(frame).first(HeaderSize - 2)); };
    const auto dataChecksum = [&frame] { return checksumOf(view(frame).subspan(HeaderSize)); };

    const int flags = wordOf(view(frame), FlagsWord);
    if (direction == Direction::Command && tripsFirmware(headerChecksum()))
        setWord(frame, FlagsWord, flags ^ 1);
    if (direction == Direction::Command && words > 0 && tripsFirmware(dataChecksum())) {
        if ((flags >> LogBit & 1) != 0)
            return Error{Tr::tr("the firmware mishandles this request's checksum; use QUERY for "
                                "one output, or another interval")};
        setWord(frame, SequenceWord, wordOf(view(frame), SequenceWord) ^ 1);
    }
    setWord(frame, HeaderChecksumWord, headerChecksum());
    if (words > 0)
        appendUnsigned(frame, static_cast<std::uint64_t>(dataChecksum()), 2,
                       ByteOrder::LittleEndian);
    return frame;
}

QString checksumRemark(ByteView words, int given)
{
    const QString text = QString::asprintf("0x%04X", given);
    const int right = checksumOf(words);
    return given == right
               ? text
               : Tr::tr("%1, should be %2").arg(text, QString::asprintf("0x%04X", right));
}

class BinaryFraming final : public Framing
{
public:
    const char *protocol() const override { return "zodiac"; }
    Syntax syntax() const override { return Syntax::LittleEndian; }
    bool canStartWith(std::uint8_t byte) const override { return byte == 0xFF; }
    FrameMatch match(ByteView bytes, const ScanContext &context) const override;
    Result<QByteArray> frame(const MessageInfo &info, QByteArray body) const override;
    Result<QByteArray> wrap(const QByteArray &payload) const override;
    QString payloadHint() const override
    {
        return Tr::tr("the id and data words in hex, low byte first, such as BC 04 01 00 AF 00");
    }
    std::vector<FramePart> parts(ByteView frame) const override;
    int frameOffset(ByteView /*frame*/, int offset) const override { return offset + 2; }
};

BINNACLE_HOT FrameMatch BinaryFraming::match(ByteView bytes, const ScanContext &context) const
{
    if (bytes.size() >= 2 && bytes[1] != 0x81)
        return {Verdict::NoFrame};
    if (bytes.size() < HeaderSize)
        return {Verdict::NeedMore};

    const MessageId id = idOf(bytes, context.direction);
    const int words = wordOf(bytes, CountWord);
    const bool isHeaderRight = checksumOf(bytes.first(HeaderSize)) == 0;
    // The count cannot be trusted then, so the data behind such a header is left as noise.
    if (!isHeaderRight && context.checksums == Checksums::Checked)
        return {
            .verdict = Verdict::BadChecksum, .length = HeaderSize, .id = id, .isDoubtful = true};
    if (words > MostDataWords)
        return {Verdict::NoFrame};

    const std::size_t dataEnd = HeaderSize + 2 * static_cast<std::size_t>(words);
    const std::size_t length = words == 0 ? dataEnd : dataEnd + 2;
    if (bytes.size() < length)
        return context.atEnd ? FrameMatch{Verdict::Truncated, bytes.size(), id, {}, !isHeaderRight}
                             : FrameMatch{Verdict::NeedMore};
    const bool isRight =
        isHeaderRight && checksumOf(bytes.subspan(HeaderSize, length - HeaderSize)) == 0;
    return {isRight ? Verdict::Verified : Verdict::BadChecksum, length, id,
            bytes.subspan(2, dataEnd - 2), !isHeaderRight};
}

Result<QByteArray> BinaryFraming::frame(const MessageInfo &info, QByteArray body) const
{
    body.prepend("\xFF\x81");
    body = body.leftJustified(HeaderSize, '\0');
    const auto *request = std::ranges::find(HeaderRequests, info.id, &HeaderRequest::id);
    if (request == HeaderRequests.end())
        setWord(body, IdWord, QByteArray(info.id).toInt());
    else
        setWord(body, FlagsWord, wordOf(view(body), FlagsWord) | 1 << request->bit);
    return seal(body, info.direction);
}

Result<QByteArray> BinaryFraming::wrap(const QByteArray &payload) const
{
    if (payload.size() < 2)
        return Error{Tr::tr("begin with the message id, low byte first")};
    QByteArray frame = "\xFF\x81" + payload.left(2) + QByteArray(6, 0) + payload.mid(2);
    // An id alone can only mean one thing.
    if (payload.size() == 2)
        setWord(frame, FlagsWord, 1 << QueryBit);
    return seal(frame, Direction::Command);
}

std::vector<FramePart> BinaryFraming::parts(ByteView frame) const
{
    std::vector<FramePart> result{{"sync", 0, 2}};
    if (frame.size() < HeaderSize)
        return result;
    if (checksumOf(frame.first(HeaderSize)) != 0) {
        result.push_back(
            {"header_checksum", HeaderSize - 2, HeaderSize,
             checksumRemark(frame.first(HeaderSize - 2), wordOf(frame, HeaderChecksumWord))});
    }
    const auto dataSize = 2 * static_cast<std::size_t>(wordOf(frame, CountWord));
    if (dataSize > 0 && frame.size() == HeaderSize + dataSize + 2) {
        const auto size = static_cast<int>(frame.size());
        result.push_back(
            {"data_checksum", size - 2, size,
             checksumRemark(frame.subspan(HeaderSize, dataSize), wordOf(frame, frame.size() / 2))});
    }
    return result;
}

} // namespace

const Framing &framing()
{
    static const BinaryFraming instance;
    return instance;
}

} // namespace Binnacle::Zodiac
