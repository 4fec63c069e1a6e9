#include "core/corrections/relay.h"

#include "core/base/tr.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

Duration lifetimeOf(const Rtcm2::Frame &frame)
{
    const bool isKnown = !std::holds_alternative<std::monostate>(Rtcm2::contentOf(frame));
    return isKnown ? Relay::CorrectionLifetime : Relay::OtherLifetime;
}

} // namespace

CorrectionInput unchangedInput()
{
    return {Tr::tr("unchanged RTCM"), 0ms,
            [](const Rtcm2::Frame &, const QByteArray &bytes) { return QByteArrayList{bytes}; }};
}

Relay::Relay(RelayOutlet &outlet)
    : m_outlet(outlet)
{}

void Relay::setInput(Result<CorrectionInput> input)
{
    m_input = std::move(input);
    m_dropped += m_commands.isEmpty() ? 0 : 1;
    m_commands.clear();
    m_refusal = m_input.failure();
}

void Relay::add(const Rtcm2::Frame &frame, Instant now)
{
    if (m_input && m_input->takes != nullptr && !m_input->takes(frame))
        return;
    if (m_waiting.size() == MostWaiting) {
        m_waiting.pop_front();
        noteDropped(1, now);
    }
    m_waiting.push_back({frame, now + lifetimeOf(frame)});
}

void Relay::noteDropped(std::size_t count, Instant now)
{
    if (count == 0)
        return;
    m_dropped += static_cast<qint64>(count);
    m_problem = Tr::tr("messages are being dropped: %1")
                    .arg(m_refusal ? m_refusal->message
                                   : Tr::tr("they arrive faster than the port can send them"));
    m_problemEndsAt = now + 10s;
}

QString Relay::problem(Instant now) const
{
    return now < m_problemEndsAt ? m_problem : QString();
}

void Relay::dropStale(Instant now)
{
    noteDropped(std::erase_if(m_waiting, [now](const Waiting &each) { return now > each.staleAt; }),
                now);
    // A message that is under way is finished, unless the outlet holds it up.
    if (m_refusal && !m_commands.isEmpty() && now > m_commandsStaleAt) {
        m_commands.clear();
        noteDropped(1, now);
    }
}

// Parity is made only now, so that it runs on unbroken across the messages that were dropped.
bool Relay::wrapNext()
{
    while (m_input && m_commands.isEmpty() && !m_waiting.empty()) {
        const Waiting &next = m_waiting.front();
        m_commands = m_input->wrap(next.frame, m_encoder.encode(next.frame));
        m_commandsStaleAt = next.staleAt;
        m_waiting.pop_front();
    }
    return !m_commands.isEmpty();
}

void Relay::advance(Instant now)
{
    dropStale(now);
    if (now < m_nextOffer)
        return;
    if (wrapNext())
        m_refusal = m_outlet.offer(m_commands.first());
    if (m_refusal) {
        m_nextOffer = now + 100ms;
    } else if (!m_commands.isEmpty()) {
        // The clock counts whole milliseconds, and may be all but one of them behind.
        m_nextOffer = now + 1ms
                      + std::max(m_input->minimumInterval,
                                 m_outlet.pauseAfter(m_commands.takeFirst().size()));
        m_forwarded += m_commands.isEmpty() ? 1 : 0;
    }
}

Instant Relay::nextEvent() const
{
    return m_waiting.empty() && m_commands.isEmpty() ? Never : m_nextOffer;
}

} // namespace Binnacle
