#include "core/logs/recording/cutcontext.h"

#include "core/decoding/cutmarks.h"

namespace Binnacle {

void CutContext::add(const Traffic &traffic)
{
    switch (traffic.kind) {
    case Traffic::Kind::Received:
        m_openEpoch += traffic.bytes;
        m_hasReceived = true;
        break;
    case Traffic::Kind::ReceivedEarlier:
    case Traffic::Kind::SentEarlier:
        if (!m_hasReceived && !DateMark::from(traffic.bytes))
            m_inherited.push_back(traffic);
        break;
    case Traffic::Kind::Opened:
        m_inherited.clear();
        m_leadIn.clear();
        m_openEpoch.clear();
        m_leadInSize = 0;
        m_hasReceived = false;
        [[fallthrough]];
    default:
        m_recap.add(traffic);
    }
}

void CutContext::endEpoch()
{
    constexpr std::size_t MostEpochs = 12;
    if (m_openEpoch.isEmpty())
        return;
    m_leadInSize += m_leadIn.emplace_back(std::exchange(m_openEpoch, {})).size();
    while (m_leadIn.size() > MostEpochs || m_leadInSize > LargestRun) {
        m_recap.add({Traffic::Kind::Received, m_leadIn.front()});
        m_leadInSize -= m_leadIn.front().size();
        m_leadIn.pop_front();
    }
}

std::vector<Traffic> CutContext::traffic(const std::vector<QByteArray> &more,
                                         std::optional<qint64> hostTime) const
{
    std::vector<Traffic> all = m_inherited;
    Recap recap = m_recap;
    recap.add({Traffic::Kind::Closed});
    std::ranges::move(recap.traffic(hostTime), std::back_inserter(all));

    const std::size_t firstRun = all.size();
    for (const QByteArray &frame : more) {
        if (all.size() == firstRun || all.back().bytes.size() > LargestRun)
            all.push_back({Traffic::Kind::ReceivedEarlier});
        all.back().bytes += frame;
    }
    if (!m_leadIn.empty())
        all.push_back({Traffic::Kind::ReceivedEarlier, LeadInMark.toByteArray()});
    for (const QByteArray &epoch : m_leadIn)
        all.back().bytes += epoch;
    for (Traffic &piece : all)
        piece.hostTime = hostTime;
    return all;
}

} // namespace Binnacle
