#pragma once

#include "core/model/fix.h"

namespace Binnacle {

// The index of a datum that a sentence has named, and that is in no table of the receiver's.
inline constexpr int UnlistedDatumIndex = -2;

// The datum of the positions whose messages do not name one, and how long they wait to learn it.
// The wait is counted in the receiver's own time, so that a log gives what its link gave.
class ReceiverDatum
{
public:
    // Null is WGS 84.
    const std::shared_ptr<const Datum> &datum() const { return m_datum; }
    DatumStatus status() const { return m_status; }
    // What the receiver adds to a position in that datum.
    const Geodetic &offset() const { return m_offset; }
    LatLon withoutOffset(LatLon position) const;
    // Gives the fix the datum and its status.
    void label(Fix &fix) const;

    bool isWaiting() const { return m_isWaiting; }
    bool keepsWaiting(const Fix &fix) const { return m_isWaiting && isUnsettled(fix); }
    // Once the wait is over, for each fix that came during it.
    void settle(Fix &fix) const;

    // A probe goes to a receiver that may be of another family, and so owes no answer.
    void noteQuestion(bool isProbe);
    // The receiver may have restarted, or be another.
    void doubt();

    // These may end the wait.
    void noteReport(const std::shared_ptr<const Datum> &datum);
    // A sentence that comes once may be news of a change; one that is repeated is not.
    void noteSentence(const std::shared_ptr<const Datum> &datum, const Geodetic &offset);
    void noteEpoch(const Fix &fix);
    void stopWaiting();

private:
    static constexpr int ShortWait = 2000; // milliseconds
    static constexpr int LongWait = 5000;

    static bool isUnsettled(const Fix &fix);
    void waitFor(int milliseconds);

    std::shared_ptr<const Datum> m_datum;
    Geodetic m_offset;
    DatumStatus m_status = DatumStatus::Unstated;
    std::optional<int> m_lastMillisecond;
    int m_waitLeft = ShortWait;
    bool m_isWaiting = true;
    bool m_isAnswerOwed = false;
    bool m_isReported = false;
    bool m_holdsSinceStart = true; // as far as is known
};

} // namespace Binnacle
