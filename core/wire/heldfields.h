#pragma once

#include "core/wire/packet.h"

#include <QHash>

namespace Binnacle {

// The bytes of a receiver's settings as it reported them, for a read-modify-write. A command that
// is encoded through this gives back what its description has no name for: the other bits of a
// word, reserved bits and bytes, and the values, in range or not, of the fields that it does not
// change. Fields are matched by name, so the command need not have the layout of the report.
class HeldFields
{
public:
    struct Entry
    {
        QByteArray bytes; // as they were on the wire
        double number = 0;
        QByteArray text{};
        Slot slot{};
        double scale = 1;
        char padding = '\0';
        std::optional<WholeNumber> whole{}; // of a 64-bit member, whose `number` is rounded
        std::uint64_t bits = 0; // of a packed or 64-bit field, in place of `bytes`
    };

    // Notes the fields of a good binary packet, in place of those of the same names.
    void take(const Packet &packet);

    // The whole frame, or the first changed field that is out of range.
    Result<QByteArray> encodeAny(AnyMessage &message) const;

    template <class T>
    Result<QByteArray> encode(T value) const
    {
        Message<T> message(std::move(value));
        return encodeAny(message);
    }

private:
    QHash<QByteArray, Entry> m_entries;
};

} // namespace Binnacle
