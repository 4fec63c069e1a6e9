#include "core/protocols/nmea/sourcechoice.h"

namespace Binnacle::Nmea {

namespace {

// One receiver uses a talker for each constellation.
Talker sourceOf(Talker talker)
{
    const bool isReceiver = static_cast<int>(talker) >> 8 == 'G' || talker == Talker::BeiDouOld
                            || talker == Talker::QzssOld || talker == Talker::NavICOld;
    return isReceiver ? Talker::Combined : talker;
}

} // namespace

bool SourceChoice::isOther(Talker talker) const
{
    return m_source && *m_source != sourceOf(talker);
}

bool SourceChoice::accepts(Talker talker, bool hasFix, bool isOfOpenEpoch,
                           std::optional<int> second)
{
    constexpr int LongestSilence = 5;
    const Talker source = sourceOf(talker);
    if (isOther(talker)) {
        if (!hasFix)
            return false;
        if (source != Talker::Combined) {
            if (isOfOpenEpoch)
                return true;
            if (std::exchange(m_otherSecond, second) != second || !second)
                ++m_secondsUnheard;
            if (m_secondsUnheard <= LongestSilence)
                return false;
        }
    }
    m_source = hasFix ? std::optional(source) : std::nullopt;
    m_secondsUnheard = 0;
    return true;
}

} // namespace Binnacle::Nmea
