#pragma once

#include "core/protocols/correctioninput.h"
#include "core/protocols/rtcm2/rtcm2framing.h"

#include <deque>

namespace Binnacle {

// A port that corrections go out on.
class RelayOutlet
{
public:
    RelayOutlet() = default;
    virtual ~RelayOutlet() = default;
    Q_DISABLE_COPY_MOVE(RelayOutlet)

    // Writes the bytes, or says why they cannot go out just now.
    virtual std::optional<Error> offer(const QByteArray &bytes) = 0;
    // How long to wait after this many bytes before offering more.
    virtual Duration pauseAfter(qsizetype bytes) const = 0;
};

// Forwards RTCM unchanged.
CorrectionInput unchangedInput();

// Forwards whole messages in order, at the outlet's rate, and drops those that have
// waited too long. It does no I/O and reads no clock.
class Relay
{
public:
    static constexpr std::size_t MostWaiting = 256;
    static constexpr Duration CorrectionLifetime{5000};
    // Shorter, so that on a line that is too slow carrier phases give way to corrections.
    static constexpr Duration OtherLifetime{2000};

    explicit Relay(RelayOutlet &outlet);

    // With an error, messages wait and are dropped for that reason.
    void setInput(Result<CorrectionInput> input);
    void add(const Rtcm2::Frame &frame, Instant now);
    void advance(Instant now);
    Instant nextEvent() const;

    qint64 forwardedCount() const { return m_forwarded; }
    qint64 droppedCount() const { return m_dropped; }
    // Why messages have lately been dropped; empty if none were.
    QString problem(Instant now) const;

private:
    struct Waiting
    {
        Rtcm2::Frame frame;
        Instant staleAt;
    };

    void dropStale(Instant now);
    void noteDropped(std::size_t count, Instant now);
    bool wrapNext();

    RelayOutlet &m_outlet;
    Result<CorrectionInput> m_input = unchangedInput();
    Rtcm2::StreamEncoder m_encoder;
    std::deque<Waiting> m_waiting;
    QByteArrayList m_commands; // what is left of the message that is going out
    Instant m_commandsStaleAt{0};
    Instant m_nextOffer{0};
    std::optional<Error> m_refusal; // of the last offer
    QString m_problem;
    Instant m_problemEndsAt{0};
    qint64 m_forwarded = 0;
    qint64 m_dropped = 0;
};

} // namespace Binnacle
