#pragma once

#include "core/wire/binarycursor.h"

#include <QVarLengthArray>

#include <algorithm>
#include <array>
#include <string_view>

namespace Binnacle {

// Decodes the fields of a sentence's body, one after the other. It reads a copy that ends in one
// more comma, so that no loop over a field has to look out for the end.
class SentenceCursor
{
public:
    static constexpr int Empty = -1;
    static constexpr const char *HasNoBits = "a sentence has no packed or 64-bit fields";

    BINNACLE_INLINE explicit SentenceCursor(std::string_view body)
        : m_text(std::ssize(body) + Block)
        , m_comma(m_text.data())
        , m_end(m_comma + body.size())
    {
        static constexpr std::array<char, Block> Tail{','};
        std::memcpy(std::copy(body.begin(), body.end(), m_text.data()), Tail.data(), Tail.size());
        skipField();
    }
    ~SentenceCursor() = default;
    Q_DISABLE_COPY_MOVE(SentenceCursor)

    // Whether the type is one of text.
    static constexpr bool reads(Wire wire) { return wire >= Wire::Integer; }

    std::size_t size() const { return static_cast<std::size_t>(m_end - m_text.data()); }
    // Of the comma before the next field, or else the size.
    std::size_t position() const { return static_cast<std::size_t>(m_comma - m_text.data()); }
    int fieldsLeft() const;
    // A field that cannot be omitted was not there.
    bool hasEndedEarly() const { return m_hasEndedEarly; }
    // A field held something that it cannot hold, and was read as empty or as it was meant.
    bool hasOddField() const { return m_hasOddField; }
    // One damaged sentence in 256 or more has a good checksum. This tells noise and lost digits
    // from a receiver's own odd ways.
    bool looksDamaged() const { return m_looksDamaged; }
    // The first thing that was wrong, or null.
    const char *problem() const { return m_problem; }
    void reject(const char *why)
    {
        if (m_problem == nullptr)
            m_problem = why;
    }

    template <class T>
    BINNACLE_INLINE void read(T &value, Slot slot, const Field &field)
    {
        using Member = Detail::Member<T>;
        // A decimal that is padded with zeros, such as an azimuth, seldom has a point.
        const bool isOftenDigits =
            slot.wire == Wire::Integer || (slot.wire == Wire::Decimal && field.digits > 0);
        int whole = 0;
        if (slot.isInWord())
            value = Member::scaled(bitsOf(m_word, slot), field.scale);
        else if (slot.hasOwnBits())
            reject(HasNoBits);
        else if (isOftenDigits && !field.mayBeInFeet && takeDigits(whole))
            value = whole == Empty ? Member::make(Absent) : Member::scaled(whole, 1);
        else if (slot.wire != Wire::Implied)
            value = Member::make(takeNumber(slot.wire, field));
    }
    BINNACLE_INLINE void readWord(Wire wire) { read(m_word, {wire}, {}); }

    BINNACLE_INLINE void skip(int fields)
    {
        for (int i = 0; i < fields; ++i)
            take(false);
    }
    BINNACLE_INLINE std::string_view take(bool mayBeOmitted)
    {
        if (!enterField(mayBeOmitted))
            return {};
        const char *begin = m_comma;
        skipField();
        return {begin, m_comma};
    }

    // Most fields are empty or a few digits. For any other it returns false, and does not move.
    BINNACLE_INLINE bool takeDigits(int &number)
    {
        constexpr int MostDigits = 3;
        if (m_comma == m_end) [[unlikely]]
            return false;
        int digits = 0;
#pragma GCC unroll 4
        for (int length = 0; length <= MostDigits; ++length) {
            const char *next = m_comma + 1 + length;
            if (*next == ',') {
                number = length == 0 ? Empty : digits;
                m_comma = next;
                return true;
            }
            if (digitOf(*next) > 9) [[unlikely]]
                break;
            digits = digits * 10 + static_cast<int>(digitOf(*next));
        }
        return false;
    }

    BINNACLE_INLINE double takeNumber(Wire wire, const Field &field)
    {
        constexpr double MetresPerFoot = 0.3048;
        const double number = takeNumber(wire, field.mayBeOmitted);
        const bool isInFeet =
            field.mayBeInFeet && m_comma != m_end && (m_comma[1] == 'F' || m_comma[1] == 'f');
        return isInFeet ? number * MetresPerFoot : number;
    }

    BINNACLE_INLINE double takeNumber(Wire wire, bool mayBeOmitted)
    {
        switch (wire) {
        case Wire::Talker:
            return size() < 2 ? Absent : m_text[0] << 8 | m_text[1];
        case Wire::Hex:
            return takeHex(mayBeOmitted);
        case Wire::Letter:
            return takeLetter(mayBeOmitted);
        case Wire::Latitude:
        case Wire::Longitude:
            return takeAngle(wire, mayBeOmitted);
        case Wire::Time:
            return takeTime(mayBeOmitted);
        case Wire::Date:
            return takeDate(mayBeOmitted);
        default:
            return takeDecimal(mayBeOmitted);
        }
    }

private:
    static constexpr int Block = 32; // commas are counted this many bytes at a time

    struct Decimal
    {
        std::string_view text{}; // without the spaces around it
        std::size_t wholeLength = 0; // of the text before the point
        double value = Absent;
    };

    BINNACLE_INLINE bool enterField(bool mayBeOmitted)
    {
        if (m_comma == m_end) {
            m_hasEndedEarly = m_hasEndedEarly || !mayBeOmitted;
            return false;
        }
        ++m_comma;
        return true;
    }
    BINNACLE_INLINE void skipField()
    {
        const char *end = m_comma;
        while (*end != ',')
            ++end;
        m_comma = end;
    }
    // More than 9 for any other character.
    static constexpr unsigned digitOf(char character)
    {
        return static_cast<std::uint8_t>(character) - unsigned{'0'};
    }

    Decimal scanDecimal(bool mayBeOmitted);
    double checked(double value, std::string_view text);
    bool hasSixDigits(std::size_t length);
    double takeDecimal(bool mayBeOmitted);
    double takeHex(bool mayBeOmitted);
    double takeLetter(bool mayBeOmitted);
    double takeAngle(Wire wire, bool mayBeOmitted);
    double takeTime(bool mayBeOmitted);
    double takeDate(bool mayBeOmitted);

    QVarLengthArray<char, 160> m_text;
    const char *m_comma;
    const char *m_end;
    const char *m_problem = nullptr;
    std::uint32_t m_word = 0; // whose bits are being visited
    bool m_hasEndedEarly = false;
    bool m_hasOddField = false;
    bool m_looksDamaged = false;
};

} // namespace Binnacle
