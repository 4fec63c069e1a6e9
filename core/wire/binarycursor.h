#pragma once

#include "core/base/bytes.h"
#include "core/wire/field.h"
#include "core/wire/inlining.h"

#include <QtEndian>

#include <bit>
#include <cstring>

namespace Binnacle {

// The place reached in a binary body. It is inline because a description's wire types are
// constants, and so each field compiles to a few instructions.
struct BinaryCursor
{
    ByteView body;
    ByteOrder order;
    std::size_t position = 0; // goes on past the end, so that it is a constant for most fields
    std::uint64_t word = 0; // whose bits are being visited

    BINNACLE_INLINE bool isPastEnd() const { return position > body.size(); }
    BINNACLE_INLINE std::size_t bytesLeft() const
    {
        return isPastEnd() ? 0 : body.size() - position;
    }

    BINNACLE_INLINE void takeBytes(std::span<char> out)
    {
        position += out.size();
        if (!isPastEnd())
            std::memcpy(out.data(), body.data() + position - out.size(), out.size());
    }

    // These need a binary wire type, and give 0 past the end.
    BINNACLE_INLINE std::uint64_t takeUnsigned(Wire wire)
    {
        const auto size = static_cast<std::size_t>(sizeOf(wire));
        position += size;
        if (isPastEnd()) [[unlikely]]
            return 0;
        const ByteView bytes = body.subspan(position - size, size);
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
        const int unused = isSigned(wire) ? 64 - 8 * sizeOf(wire) : 0;
        return static_cast<std::int64_t>(takeUnsigned(wire) << unused) >> unused;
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
    // Where bits may have no value, all ones say so.
    BINNACLE_INLINE bool areAllOnes(Slot slot) const
    {
        return bits(slot) == bitsOf(~std::uint64_t{0}, slot);
    }

private:
    template <class T>
    BINNACLE_INLINE T load(ByteView bytes) const
    {
        return order == ByteOrder::BigEndian ? qFromBigEndian<T>(bytes.data())
                                             : qFromLittleEndian<T>(bytes.data());
    }
};

} // namespace Binnacle
