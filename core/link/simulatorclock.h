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
    void start();
    void stop();
    void deliver(const QByteArray &bytes, const std::optional<LineSettings> &hostLine);

Q_SIGNALS:
    // The receiver's output has to be taken now.
    void advanced();

private:
    void schedule();

    std::unique_ptr<SimulatedReceiver> m_receiver;
    QElapsedTimer m_elapsed;
    QTimer m_timer;
};

} // namespace Binnacle
