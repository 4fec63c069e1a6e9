#pragma once

#include "core/logs/recording/recap.h"

namespace Binnacle {

// What a recording that is cut from a log has to begin with: a recap, and as a lead-in the last
// epochs in full, from which a decoder learns the order of the receiver's packets.
class CutContext
{
public:
    // All that lies before the cut.
    void add(const Traffic &traffic);
    // What has been added ends with a whole packet.
    void endEpoch();
    // `more` are further packets to repeat. All is dated `hostTime`.
    std::vector<Traffic> traffic(const std::vector<QByteArray> &more,
                                 std::optional<qint64> hostTime) const;

private:
    // Within one packet of the file, so that no frame is cut.
    static constexpr qsizetype LargestRun = qsizetype{48} * 1024;

    std::vector<Traffic> m_inherited; // the log's own recap, if it has one
    Recap m_recap;
    std::deque<QByteArray> m_leadIn;
    QByteArray m_openEpoch;
    qsizetype m_leadInSize = 0;
    bool m_hasReceived = false;
};

} // namespace Binnacle
