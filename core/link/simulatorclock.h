#pragma once

#include "core/simulator/simulatedreceiver.h"

#include <QElapsedTimer>
#include <QTimer>

namespace Binnacle {

// Runs a simulated receiver in real time.
class SimulatorClock final : public QObject
{
    Q_OBJECT

public:
    explicit SimulatorClock(std::unique_ptr<SimulatedReceiver> receiver);

    SimulatedReceiver &receiver() const { return *m_receiver; }
    // Before start(): so many of the receiver's seconds pass in a real one.
    void setRate(int rate) { m_rate = std::max(rate, 1); }
    void start();
    void stop();
    void deliver(const QByteArray &bytes, const std::optional<LineSettings> &hostLine);

Q_SIGNALS:
    // The receiver's output has to be taken now.
    void advanced();

private:
    Instant now() const { return Instant(m_elapsed.elapsed() * m_rate); }
    void schedule();

    std::unique_ptr<SimulatedReceiver> m_receiver;
    QElapsedTimer m_elapsed;
    QTimer m_timer;
    int m_rate = 1;
};

} // namespace Binnacle
