#include "core/wire/binarycursor.h"

#include <algorithm>
#include <charconv>

namespace Binnacle {

std::uint64_t BinaryCursor::takeBits(int count)
{
    const std::size_t first = nextBit();
    endOfBits = first + static_cast<std::size_t>(count);
    position = (endOfBits + 7) / 8;
    return isPastEnd() ? 0 : readBits(body, first, count);
}

WholeNumber BinaryCursor::takeOwnBits(Slot slot)
{
    if (slot.place == Slot::Place::Bytes)
        word = readUnsigned(take(slot.bitCount / 8), order);
    else if (slot.place == Slot::Place::Padding)
        word = takeBits(static_cast<int>(8 * position - nextBit()));
    else
        word = takeBits(slot.bitCount);

    if (slot.sign == Slot::Sign::TwosComplement)
        return WholeNumber(signExtended(word, slot.bitCount));
    if (slot.sign == Slot::Sign::SignAndMagnitude)
        return WholeNumber(fromSignAndMagnitude(word, slot.bitCount));
    return WholeNumber(word);
}

// Spaces may stand on either side of the sign and the digits; nothing but spaces is no value.
double BinaryCursor::takeCharacters(int width)
{
    std::string_view text = asText(take(width));
    const auto skipSpaces = [&text] {
        text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    };
    text = text.substr(0, text.find_last_not_of(' ') + 1);
    skipSpaces();
    if (text.empty())
        return Absent;
    const bool isNegative = text.front() == '-';
    if (isNegative || text.front() == '+')
        text.remove_prefix(1);
    skipSpaces();

    double value = Absent;
    const char *end = text.data() + text.size();
    if (text.empty() || text.find_first_not_of("0123456789.") != std::string_view::npos
        || std::from_chars(text.data(), end, value).ptr != end) {
        reject("a field is not a number");
        position = body.size() + 1; // so that isPastEnd() alone tells of every failure
    }
    return isNegative ? 0 - value : value;
}

} // namespace Binnacle
