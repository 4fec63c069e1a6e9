#include "core/protocols/nmea/sentenceorder.h"

namespace Binnacle::Nmea {

namespace {

// One of them may have a decimal less.
bool hasSameHdop(const SentenceOrder::Geometry &gga, const SentenceOrder::Geometry &gsa)
{
    return !gga.hdop || !gsa.hdop || std::abs(*gga.hdop - *gsa.hdop) < 0.051;
}

bool agrees(const SentenceOrder::Geometry &gga, const SentenceOrder::Geometry &gsa)
{
    const bool isCapped = gga.satellites >= Gsa::UsualSlots && gsa.satellites >= Gsa::UsualSlots;
    return hasSameHdop(gga, gsa)
           && (!gga.satellites || gga.satellites == gsa.satellites || isCapped);
}

int sentenceKey(Talker talker, Count detail)
{
    return static_cast<int>(talker) * 16 + (detail.value_or(0) & 15);
}

} // namespace

bool SentenceOrder::note(Habit &habit, int key, bool canOpen) const
{
    if (std::exchange(habit.isPending, true))
        return habit.isFirst;
    if (!m_hasFixSentence) {
        habit.isFirst = canOpen;
        habit.opener = key;
    } else if (std::exchange(habit.opener, std::nullopt).value_or(key) != key) {
        habit.isFirst = false; // the stream began in the middle of them
    }
    return habit.isFirst;
}

bool SentenceOrder::note(const Gsv &gsv)
{
    return note(m_gsv, sentenceKey(gsv.talker, gsv.signal), gsv.sentence == 1);
}

bool SentenceOrder::note(const Gsa &gsa)
{
    if (!m_gsa.isPending || !m_gsaHdop)
        m_gsaHdop = gsa.hdop;
    const bool wasFirst = m_gsa.isFirst;
    if (!note(m_gsa, sentenceKey(gsa.talker, gsa.system), true) && wasFirst)
        m_gsv.isFirst = false;
    return m_gsa.isFirst;
}

void SentenceOrder::noteFixSentence(bool beginsEpoch)
{
    if (beginsEpoch)
        m_isGsaBetweenEpochs = m_gsa.isPending;
    for (Habit *habit : {&m_gsv, &m_gsa}) {
        if (std::exchange(habit->isPending, false) && !beginsEpoch)
            habit->isFirst = false;
    }
    m_hasFixSentence = true;
}

void SentenceOrder::noteGga(const Geometry &gga, int listed)
{
    const std::optional<Geometry> last = std::exchange(m_lastGga, gga);
    if (!std::exchange(m_isGsaBetweenEpochs, false) || !last || listed == 0)
        return;
    const Geometry gsa{m_gsaHdop, listed};
    const bool fitsLast = agrees(*last, gsa);
    const bool fitsThis = agrees(gga, gsa);
    if (fitsLast == fitsThis) {
        m_doesGsaAgree = fitsThis;
        return;
    }
    const bool isContrary = m_doesGsaAgree && fitsThis != m_gsa.isFirst;
    // Some receivers count late in their first fix, so a count alone has to show it twice.
    const bool isSure = m_wasContrary || !hasSameHdop(fitsThis ? *last : gga, gsa);
    m_wasContrary = isContrary && !isSure;
    if (isContrary && isSure)
        m_gsa = m_gsv = {fitsThis, false, std::nullopt};
}

} // namespace Binnacle::Nmea
