#include "core/protocols/rtcm2/rtcm2messages.h"

namespace Binnacle::Rtcm2 {

namespace {

constexpr std::size_t DataBits = 24;
constexpr std::size_t BitsPerCorrection = 40;
constexpr double PositionStep = 0.01;

// Fields run on from one word into the next.
class FieldCursor
{
public:
    explicit FieldCursor(const Frame &frame)
        : m_words(frame.words)
    {}

    std::size_t left() const { return m_words.size() * DataBits - m_at; }
    int take(int width) { return static_cast<int>(bits(width)); }
    int takeSigned(int width)
    {
        return static_cast<std::int32_t>(bits(width) << (32 - width)) >> (32 - width);
    }

private:
    std::uint32_t bits(int width)
    {
        std::uint32_t value = 0;
        for (; width > 0; --width, ++m_at)
            value = value << 1 | (m_words[m_at / DataBits] >> (DataBits - 1 - m_at % DataBits) & 1);
        return value;
    }

    const std::vector<std::uint32_t> &m_words;
    std::size_t m_at = 0;
};

class FieldPacker
{
public:
    void put(qint64 value, int width)
    {
        for (; width > 0; --width, ++m_count) {
            if (m_count % DataBits == 0)
                m_words.push_back(0);
            m_words.back() = m_words.back() << 1 | ((value >> (width - 1) & 1) != 0 ? 1U : 0U);
        }
    }
    // Fills the last word up with this byte.
    std::vector<std::uint32_t> finish(int fill)
    {
        while (m_count % DataBits != 0)
            put(fill, 8);
        m_words.resize(std::min(m_words.size(), Frame::MostWords));
        return m_words;
    }

private:
    std::vector<std::uint32_t> m_words;
    std::size_t m_count = 0;
};

Corrections readCorrections(FieldCursor cursor, Constellation constellation)
{
    Corrections corrections;
    while (cursor.left() >= BitsPerCorrection) {
        Correction &each = corrections.emplace_back();
        each.isCoarse = cursor.take(1) != 0;
        each.udre = cursor.take(2);
        const int number = cursor.take(5);
        each.satellite = {constellation, number == 0 ? 32 : number};
        each.rangeSteps = cursor.takeSigned(16);
        each.rateSteps = cursor.takeSigned(8);
        const bool isGlonass = constellation == Constellation::Glonass;
        each.hasEphemerisChanged = isGlonass && cursor.take(1) != 0;
        each.issue = cursor.take(isGlonass ? 7 : 8);
    }
    return corrections;
}

Content readPosition(FieldCursor cursor)
{
    if (cursor.left() < 96)
        return {};
    StationPosition position;
    for (double *axis : {&position.ecef.x, &position.ecef.y, &position.ecef.z})
        *axis = cursor.takeSigned(32) * PositionStep;
    return position;
}

QString readText(FieldCursor cursor)
{
    QString text;
    while (cursor.left() >= 8) {
        const int character = cursor.take(8);
        if (character == 0)
            break;
        text += QChar(character);
    }
    return text;
}

} // namespace

Content contentOf(const Frame &frame)
{
    const FieldCursor cursor(frame);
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
        return readText(cursor);
    default:
        return {};
    }
}

Frame frameOf(const Header &header, const Content &content)
{
    FieldPacker packer;
    if (const auto *corrections = std::get_if<Corrections>(&content)) {
        for (const Correction &each : *corrections) {
            packer.put(each.isCoarse ? 1 : 0, 1);
            packer.put(each.udre, 2);
            packer.put(each.satellite.number, 5);
            packer.put(each.rangeSteps, 16);
            packer.put(each.rateSteps, 8);
            packer.put(each.issue | (each.hasEphemerisChanged ? 0x80 : 0), 8);
        }
        // Alternating bits cannot be mistaken for a preamble.
        return {header, packer.finish(0xAA)};
    }
    if (const auto *position = std::get_if<StationPosition>(&content)) {
        for (const double axis : {position->ecef.x, position->ecef.y, position->ecef.z})
            packer.put(std::llround(axis / PositionStep), 32);
    } else if (const auto *text = std::get_if<QString>(&content)) {
        for (const char character : text->toLatin1())
            packer.put(character, 8);
    }
    return {header, packer.finish(0)};
}

} // namespace Binnacle::Rtcm2
