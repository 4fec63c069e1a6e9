#include "core/protocols/rtcm2/rtcm2messages.h"

#include "core/wire/binarycursor.h"

namespace Binnacle::Rtcm2 {

namespace {

constexpr int BytesPerWord = 3;
constexpr std::size_t BitsPerCorrection = 40;
constexpr double PositionStep = 0.01;

// Fields run on from one word into the next.
QByteArray bytesOf(const Frame &frame)
{
    QByteArray bytes;
    for (const std::uint32_t word : frame.words)
        appendUnsigned(bytes, word, BytesPerWord, ByteOrder::BigEndian);
    return bytes;
}

// Fills the last word up with this byte.
std::vector<std::uint32_t> wordsOf(QByteArray bytes, char fill)
{
    std::vector<std::uint32_t> words;
    while (bytes.size() % BytesPerWord != 0)
        bytes += fill;
    BinaryCursor cursor{view(bytes), ByteOrder::BigEndian};
    while (cursor.bytesLeft() > 0 && words.size() < Frame::MostWords)
        words.push_back(static_cast<std::uint32_t>(cursor.takeBits(8 * BytesPerWord)));
    return words;
}

Corrections readCorrections(BinaryCursor cursor, Constellation constellation)
{
    const auto take = [&cursor](int width) { return static_cast<int>(cursor.takeBits(width)); };
    Corrections corrections;
    while (cursor.bitsLeft() >= BitsPerCorrection) {
        Correction &each = corrections.emplace_back();
        each.isCoarse = take(1) != 0;
        each.udre = take(2);
        const int number = take(5);
        each.satellite = {constellation, number == 0 ? 32 : number};
        each.rangeSteps = static_cast<int>(cursor.takeInteger(Wire::I16));
        each.rateSteps = static_cast<int>(cursor.takeInteger(Wire::I8));
        const bool isGlonass = constellation == Constellation::Glonass;
        each.hasEphemerisChanged = isGlonass && take(1) != 0;
        each.issue = take(isGlonass ? 7 : 8);
    }
    return corrections;
}

Content readPosition(BinaryCursor cursor)
{
    if (cursor.bitsLeft() < 96)
        return {};
    StationPosition position;
    for (double *axis : {&position.ecef.x, &position.ecef.y, &position.ecef.z})
        *axis = cursor.takeNumber(Wire::I32) * PositionStep;
    return position;
}

} // namespace

Content contentOf(const Frame &frame)
{
    const QByteArray bytes = bytesOf(frame);
    const BinaryCursor cursor{view(bytes), ByteOrder::BigEndian};
    switch (frame.header.type) {
    case FullCorrections:
    case DeltaCorrections:
    case PartialCorrections:
        return readCorrections(cursor, Constellation::Gps);
    case GlonassCorrections:
        return readCorrections(cursor, Constellation::Glonass);
    case StationParameters:
        return readPosition(cursor);
    case NullFrame:
        return Filler{};
    case SpecialMessage:
        return QString::fromLatin1(bytes.constData()); // up to the first zero
    default:
        return {};
    }
}

Frame frameOf(const Header &header, const Content &content)
{
    QByteArray bytes;
    std::size_t bitCount = 0;
    const auto put = [&](qint64 value, int width) {
        writeBits(bytes, bitCount, width, static_cast<std::uint64_t>(value));
        bitCount += static_cast<std::size_t>(width);
    };
    if (const auto *corrections = std::get_if<Corrections>(&content)) {
        for (const Correction &each : *corrections) {
            put(each.isCoarse ? 1 : 0, 1);
            put(each.udre, 2);
            put(each.satellite.number, 5);
            put(each.rangeSteps, 16);
            put(each.rateSteps, 8);
            put(each.issue | (each.hasEphemerisChanged ? 0x80 : 0), 8);
        }
        // Alternating bits cannot be mistaken for a preamble.
        return {header, wordsOf(bytes, '\xAA')};
    }
    if (const auto *position = std::get_if<StationPosition>(&content)) {
        for (const double axis : {position->ecef.x, position->ecef.y, position->ecef.z})
            put(std::llround(axis / PositionStep), 32);
    } else if (const auto *text = std::get_if<QString>(&content)) {
        bytes = text->toLatin1();
    }
    return {header, wordsOf(bytes, '\0')};
}

} // namespace Binnacle::Rtcm2
