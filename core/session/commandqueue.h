#pragma once

#include "core/protocols/request.h"
#include "core/session/port.h"

#include <QHash>

#include <deque>

namespace Binnacle {

// The message for a change of baud rate or framing that `why` interrupted.
QString whereReceiverMayBe(const QString &why, const LineSettings &after,
                           const LineSettings &before);

// Sends one request at a time, within its rate limit, and follows it to its outcome.
// The user's requests keep their order, and take turns with polls.
class CommandQueue
{
public:
    static constexpr std::size_t MostWaiting = 1000;

    explicit CommandQueue(Port &port);

    void submit(Request request);
    // Only records the packet; advance() acts on it.
    void offer(const Packet &packet, Instant now);
    void advance(Instant now);
    Instant nextEvent() const;
    // Every request ends as NotSent, for this reason; one that has left also as `mayHaveActed`.
    void cancelAll(const QString &why);

    void setPollsHeld(bool areHeld) { m_arePollsHeld = areHeld; }
    bool isPaused(Instant now) const { return now < m_pausedUntil; }
    bool hasPollsWaiting() const
    {
        return !m_polls.empty() || (m_active && m_active->request.isPoll);
    }
    // The requests in a row that expected an answer and got none.
    int unansweredCount() const { return m_unanswered; }

private:
    struct Active
    {
        Request request;
        Outcome outcome{};
        bool isDecided = false;
        std::size_t retriesUsed = 0;
        Instant writtenAt{0};
        Instant sentBy{0};
        Instant deadline{0};
        Instant finalDeadline{0}; // a reply in many parts cannot hold the link for ever
    };

    Instant earliestStart(const Request &request) const;
    std::deque<Request> *nextQueue(Instant now);
    void transmit(Active &active, const QByteArray &frame, Instant now);
    void onDeadline(Active &active, Instant now);

    Port &m_port;
    std::deque<Request> m_commands;
    std::deque<Request> m_polls;
    std::optional<Active> m_active;
    QHash<QByteArray, Instant> m_allowedAt; // by rate key
    Instant m_pausedUntil{0};
    bool m_arePollsHeld = false;
    bool m_wasPollLast = true;
    int m_unanswered = 0;
};

} // namespace Binnacle
