#pragma once

#include <string_view>

namespace Binnacle {

// The place reached in a sentence's body.
struct SentenceCursor
{
    static constexpr int Empty = -1;

    std::string_view body;
    std::size_t comma; // the one before the next field

    // Most fields are empty or a few digits. For any other it returns false, and does not move.
    bool takeDigits(int &number)
    {
        constexpr std::size_t MostDigits = 9;
        const std::size_t begin = comma + 1;
        std::size_t end = begin;
        unsigned digits = 0;
        for (; end < body.size() && static_cast<unsigned>(body[end] - '0') <= 9; ++end)
            digits = digits * 10 + static_cast<unsigned>(body[end] - '0');
        if ((end < body.size() ? body[end] != ',' : end > body.size()) || end - begin > MostDigits)
            return false;
        number = end == begin ? Empty : static_cast<int>(digits);
        comma = end;
        return true;
    }
};

} // namespace Binnacle
