#pragma once

#include "core/wire/binarycursor.h"

#include <string_view>

namespace Binnacle {

// The place reached in a sentence's body.
class SentenceCursor
{
public:
    static constexpr int Empty = -1;

    // Sets `problem`, unless it is set, when a field does not hold what it should.
    SentenceCursor(std::string_view body, const char *&problem)
        : m_body(body)
        , m_problem(problem)
    {
        skipField();
    }

    static constexpr bool reads(Wire wire) { return wire >= Wire::Integer; }

    std::size_t size() const { return m_body.size(); }
    // Of the comma before the next field, or else the size.
    std::size_t position() const { return m_comma; }
    int fieldsLeft() const;
    // A field that cannot be omitted was not there.
    bool hasEndedEarly() const { return m_hasEndedEarly; }

    BINNACLE_INLINE std::string_view take(bool mayBeOmitted)
    {
        if (!enterField(mayBeOmitted))
            return {};
        const std::size_t begin = m_comma;
        skipField();
        return {m_body.data() + begin, m_comma - begin};
    }

    // Most fields are empty or a few digits. For any other it returns false, and does not move.
    BINNACLE_INLINE bool takeDigits(int &number)
    {
        constexpr std::size_t MostDigits = 9;
        const std::size_t begin = m_comma + 1;
        std::uint64_t digits = 0;
        const std::size_t end = addDigits(begin, digits);
        if ((end < size() ? m_body[end] != ',' : end > size()) || end - begin > MostDigits)
            return false;
        number = end == begin ? Empty : static_cast<int>(digits);
        m_comma = end;
        return true;
    }

    // Needs reads(wire).
    BINNACLE_INLINE double takeNumber(Wire wire, bool mayBeOmitted)
    {
        switch (wire) {
        case Wire::Talker:
            return size() < 2 ? Absent : m_body[0] << 8 | m_body[1];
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
    struct Decimal
    {
        std::string_view text{}; // without the spaces around it
        std::size_t wholeLength = 0; // of the text before the point
        double value = Absent;
    };

    BINNACLE_INLINE bool enterField(bool mayBeOmitted)
    {
        if (m_comma == size()) {
            m_hasEndedEarly = m_hasEndedEarly || !mayBeOmitted;
            return false;
        }
        ++m_comma;
        return true;
    }
    BINNACLE_INLINE void skipField()
    {
        std::size_t end = m_comma;
        while (end < size() && m_body[end] != ',')
            ++end;
        m_comma = end;
    }
    // Returns where they end.
    BINNACLE_INLINE std::size_t addDigits(std::size_t at, std::uint64_t &number) const
    {
        for (; at < size() && static_cast<unsigned>(m_body[at] - '0') <= 9; ++at)
            number = number * 10 + static_cast<unsigned>(m_body[at] - '0');
        return at;
    }

    Decimal scanDecimal(bool mayBeOmitted);
    double checked(double value, std::string_view text);
    double takeDecimal(bool mayBeOmitted);
    double takeHex(bool mayBeOmitted);
    double takeLetter(bool mayBeOmitted);
    double takeAngle(Wire wire, bool mayBeOmitted);
    double takeTime(bool mayBeOmitted);
    double takeDate(bool mayBeOmitted);

    std::string_view m_body;
    std::size_t m_comma = 0;
    const char *&m_problem;
    bool m_hasEndedEarly = false;
};

} // namespace Binnacle
