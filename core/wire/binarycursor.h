#pragma once

#include "core/base/bytes.h"
#include "core/wire/fieldmember.h"

#include <QtEndian>

#include <bit>
#include <cstring>

namespace Binnacle {

// Decodes the fields of a binary body, one after the other. It is inline because a description's
// wire types are constants, and so each field compiles to a few instructions.
struct BinaryCursor
{
    static constexpr const char *TooShort = "shorter than this message should be";

    ByteView body;
    ByteOrder order;
    std::size_t position = 0; // goes on past the end, so that it is a constant for most fields
    std::uint64_t word = 0; // whose bits are being visited, or the last field's own bits
    std::size_t endOfBits = 0; // the bit behind the last packed field
    const char *problem = nullptr; // the first thing that was wrong

    void reject(const char *why)
    {
        if (problem == nullptr)
            problem = isPastEnd() ? TooShort : why;
    }

    template <class T>
    BINNACLE_INLINE void read(T &value, Slot slot, const Field &field)
    {
        using Member = Detail::Member<T>;
        const Wire wire = slot.wire == Wire::Letter ? Wire::U8 : slot.wire;
        if (slot.isInWord())
            value = valueOf<T>(bits(slot), slot, field);
        else if (slot.hasOwnBits())
            value = valueOf<T>(takeOwnBits(slot), slot, field);
        else if (wire == Wire::F32 || wire == Wire::F64)
            value = Member::make(takeNumber(wire) * field.scale);
        else if (wire == Wire::Integer || wire == Wire::Decimal)
            value = Member::make(takeCharacters(field.width) * field.scale);
        else if (wire != Wire::Implied)
            value = valueOf<T>(takeInteger(wire), slot, field);
    }
    BINNACLE_INLINE void readWord(Wire wire) { word = takeUnsigned(wire); }

    BINNACLE_INLINE bool isPastEnd() const { return position > body.size(); }
    BINNACLE_INLINE std::size_t bytesLeft() const
    {
        return isPastEnd() ? 0 : body.size() - position;
    }

    // Where a packed field would start.
    std::size_t nextBit() const { return nextPackedBit(endOfBits, position); }
    std::size_t bitsLeft() const { return isPastEnd() ? 0 : 8 * body.size() - nextBit(); }

    // Empty past the end.
    BINNACLE_INLINE ByteView take(int size)
    {
        const std::size_t begin = position;
        if (size >= 0)
            position += static_cast<std::size_t>(size);
        else
            position += size == RestOfBody ? bytesLeft() : bytesLeft() + 1;
        return isPastEnd() ? ByteView() : body.subspan(begin, position - begin);
    }
    BINNACLE_INLINE void takeBytes(std::span<char> out)
    {
        if (const ByteView bytes = take(static_cast<int>(out.size())); !bytes.empty())
            std::memcpy(out.data(), bytes.data(), out.size());
    }
    // Up to 64 packed bits; 0 past the end.
    std::uint64_t takeBits(int count);

    // These need a binary wire type, and give 0 past the end.
    BINNACLE_INLINE std::uint64_t takeUnsigned(Wire wire)
    {
        const int size = sizeOf(wire);
        const ByteView bytes = take(size);
        if (isPastEnd()) [[unlikely]]
            return 0;
        switch (size) {
        case 1:
            return bytes[0];
        case 2:
            return load<quint16>(bytes);
        case 4:
            return load<quint32>(bytes);
        case 8:
            return load<quint64>(bytes);
        default:
            return readUnsigned(bytes, order);
        }
    }

    BINNACLE_INLINE std::int64_t takeInteger(Wire wire)
    {
        const std::uint64_t bits = takeUnsigned(wire);
        return isSigned(wire) ? signExtended(bits, 8 * sizeOf(wire))
                              : static_cast<std::int64_t>(bits);
    }

    BINNACLE_INLINE double takeNumber(Wire wire)
    {
        if (wire == Wire::F32)
            return static_cast<double>(
                std::bit_cast<float>(static_cast<std::uint32_t>(takeUnsigned(wire))));
        return wire == Wire::F64 ? std::bit_cast<double>(takeUnsigned(wire))
                                 : static_cast<double>(takeInteger(wire));
    }

    BINNACLE_INLINE std::int64_t bits(Slot slot) const { return bitsOf(word, slot); }
    BINNACLE_INLINE bool areAllOnes(Slot slot) const
    {
        return bits(slot) == bitsOf(~std::uint64_t{0}, slot);
    }

private:
    template <class T>
    BINNACLE_INLINE static T valueOf(std::int64_t steps, Slot slot, const Field &field)
    {
        using Member = Detail::Member<T>;
        return noValueOf(slot, field) == steps ? Member::make(Absent)
                                               : Member::scaled(steps, field.scale);
    }
    template <class T>
    static T valueOf(WholeNumber steps, Slot slot, const Field &field)
    {
        using Member = Detail::Member<T>;
        if (noValueOf(slot, field) == static_cast<std::int64_t>(steps.twosComplement()))
            return Member::make(Absent);
        return field.scale == 1 ? Member::makeWhole(steps)
                                : Member::make(steps.toDouble() * field.scale);
    }

    WholeNumber takeOwnBits(Slot slot);
    double takeCharacters(int width);

    template <class T>
    BINNACLE_INLINE T load(ByteView bytes) const
    {
        return order == ByteOrder::BigEndian ? qFromBigEndian<T>(bytes.data())
                                             : qFromLittleEndian<T>(bytes.data());
    }
};

} // namespace Binnacle
