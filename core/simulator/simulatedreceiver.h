#pragma once

#include "core/simulator/navigator.h"
#include "core/simulator/transmitter.h"
#include "core/wire/codec.h"
#include "core/wire/splitter.h"

#include <map>

namespace Binnacle {

// A receiver on the far end of a serial line. It does no I/O and reads no clock: its owner moves
// its time on from zero, and carries bytes to and from it.
class SimulatedReceiver
{
public:
    virtual ~SimulatedReceiver() = default;
    Q_DISABLE_COPY_MOVE(SimulatedReceiver)

    const LineSettings &line() const { return m_line; }

    // These last until the next call, whatever the options' windows add.
    void setFaults(const QList<Fault> &faults);
    void advanceTo(Instant now);
    // When advanceTo() or takeOutput() next has something to do.
    Instant nextEvent() const;
    // `hostLine` is how the host's port is set; it is empty where that cannot be wrong.
    void receive(const QByteArray &bytes, const std::optional<LineSettings> &hostLine);
    QByteArray takeOutput(const std::optional<LineSettings> &hostLine);

protected:
    SimulatedReceiver(SimulationOptions options, LineSettings factoryLine, const Catalog &catalog);

    // Both are called with the navigator's solution ready.
    virtual void powerUp() = 0;
    virtual void onEpoch(const Solution &solution) = 0;
    // Gets damaged packets and noise too.
    virtual void onCommand(const Packet &packet) = 0;
    // All received bytes, for the protocols that it accepts beside its commands.
    virtual void onBytes(const QByteArray & /*bytes*/) {}

    template <class T>
    void send(T message)
    {
        sendEncoded(encode(std::move(message)), T::Info);
    }
    void sendFrame(const QByteArray &frame);
    // Periodic output gives way when this is true, so that replies still get through.
    bool isLineBusy() const;
    // Takes effect behind what has been sent so far, unless a fault says otherwise.
    void changeLine(const LineSettings &line);
    void after(Duration delay, std::function<void()> action);
    // A whole fraction of a second.
    void setEpochInterval(Duration interval) { m_epochInterval = interval; }
    // The timeout for the rest of a partly received command.
    void setPatience(Duration timeout) { m_commandTimeout = timeout; }

    const SimulationOptions &options() const { return m_options; }
    Navigator &navigator() { return m_navigator; }
    const Solution &solution() const { return m_navigator.solution(); }
    Instant now() const { return m_now; }
    // The times that the receiver puts in its messages: an era early with the rollover fault.
    GpsTime reported(GpsTime time) const;
    UtcTime reportedUtc(GpsTime time) const;

private:
    void sendEncoded(const Result<QByteArray> &frame, const MessageInfo &info);
    void runEpoch();
    void moveTo(Instant now);
    QByteArray withLineFaults(QByteArray bytes);

    SimulationOptions m_options; // with the faults that it has now
    QList<Fault> m_lastingFaults;
    LineSettings m_line;
    Navigator m_navigator;
    Transmitter m_transmitter;
    Splitter m_commands;
    std::mt19937 m_faultRandom;
    std::multimap<Instant, std::function<void()>> m_actions;
    GpsTime m_start;
    Instant m_now{0};
    Instant m_nextEpoch{0};
    Instant m_commandTimeoutAt = Never;
    Duration m_epochInterval{1000};
    Duration m_commandTimeout{200};
};

} // namespace Binnacle
