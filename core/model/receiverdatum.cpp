#include "core/model/receiverdatum.h"

#include "core/base/tr.h"
#include "core/model/epochdates.h"

#include <algorithm>

namespace Binnacle {

LatLon ReceiverDatum::withoutOffset(LatLon position) const
{
    position.latitude -= m_offset.latitude;
    if (m_offset.longitude != 0)
        position.longitude = std::remainder(position.longitude - m_offset.longitude, 360);
    return position;
}

void ReceiverDatum::label(Fix &fix) const
{
    fix.datumStatus = m_status;
    if (m_status != DatumStatus::Awaited) {
        fix.datum = m_datum;
        return;
    }
    static const auto unknown =
        std::make_shared<const Datum>(Datum{UnlistedDatumIndex, Tr::tr("Datum not yet known")});
    fix.datum = unknown;
}

bool ReceiverDatum::isUnsettled(const Fix &fix)
{
    return fix.datumStatus == DatumStatus::Unstated || fix.datumStatus == DatumStatus::Awaited;
}

void ReceiverDatum::settle(Fix &fix) const
{
    if (m_holdsSinceStart ? !isUnsettled(fix) : fix.datumStatus != DatumStatus::Awaited)
        return;
    label(fix);
    for (std::optional<LatLon> *position : {&fix.position, &fix.rememberedPosition}) {
        if (*position && *position != LatLon())
            *position = withoutOffset(**position);
    }
    if (fix.heightEllipsoid)
        *fix.heightEllipsoid -= m_offset.height;
}

void ReceiverDatum::waitFor(int milliseconds)
{
    m_isWaiting = true;
    m_waitLeft = milliseconds;
    m_lastMillisecond.reset();
}

void ReceiverDatum::noteQuestion(bool isProbe)
{
    // Asking again does not make the wait longer.
    const bool isFirst = isProbe ? m_status == DatumStatus::Unstated && m_isWaiting
                                 : m_status != DatumStatus::Known && !m_isAnswerOwed;
    if (!isFirst)
        return;
    m_status = DatumStatus::Awaited;
    m_isAnswerOwed = !isProbe;
    waitFor(isProbe ? ShortWait : LongWait);
}

void ReceiverDatum::doubt()
{
    if (!m_isReported || m_status != DatumStatus::Known)
        return;
    m_status = DatumStatus::Unstated;
    m_isAnswerOwed = false;
    waitFor(LongWait);
}

void ReceiverDatum::noteReport(const std::shared_ptr<const Datum> &datum)
{
    m_datum = datum->isWgs84() ? nullptr : datum;
    m_offset = {};
    m_status = DatumStatus::Known;
    m_isReported = m_holdsSinceStart = true;
    m_isWaiting = false;
}

void ReceiverDatum::noteSentence(const std::shared_ptr<const Datum> &datum, const Geodetic &offset)
{
    // A report has the receiver's own parameters behind it.
    if (m_isReported)
        return;
    const std::shared_ptr<const Datum> named = datum->isWgs84() ? nullptr : datum;
    if (m_isWaiting && m_status == DatumStatus::Known) {
        // The offset of one datum changes a little from place to place.
        constexpr double SameOffset = 1e-5;
        m_holdsSinceStart = named == m_datum
                            && std::abs(offset.latitude - m_offset.latitude) < SameOffset
                            && std::abs(offset.longitude - m_offset.longitude) < SameOffset;
        m_isWaiting = false;
    } else if (m_isWaiting) {
        m_holdsSinceStart = false;
        waitFor(LongWait);
    }
    m_datum = named;
    m_offset = offset;
    m_status = DatumStatus::Known;
}

void ReceiverDatum::noteEpoch(const Fix &fix)
{
    // Whatever the receiver's clock does, each epoch counts for something and none for much.
    constexpr int LeastStep = 10;
    constexpr int MostStep = 1000;
    if (!m_isWaiting || fix.kind == FixKind::Unknown)
        return;
    if (!fix.time) {
        m_waitLeft -= MostStep;
    } else if (const std::optional<int> last =
                   std::exchange(m_lastMillisecond, fix.time->utc.millisecond)) {
        m_waitLeft -= std::clamp(stepInDay(*last, fix.time->utc.millisecond), LeastStep, MostStep);
    }
    if (m_waitLeft <= 0)
        stopWaiting();
}

void ReceiverDatum::stopWaiting()
{
    m_isWaiting = false;
    if (m_status == DatumStatus::Awaited)
        m_status = m_isAnswerOwed ? DatumStatus::Unanswered : DatumStatus::Unstated;
}

} // namespace Binnacle
