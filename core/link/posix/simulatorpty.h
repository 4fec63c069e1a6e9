#pragma once

#include "core/link/simulatorclock.h"

class QSocketNotifier;

namespace Binnacle {

// A simulated receiver behind a pseudo-terminal, which any program can open as a serial port.
// The speed and odd parity that the program sets have to match the receiver's.
class SimulatorPty final : public QObject
{
    Q_OBJECT

public:
    explicit SimulatorPty(std::unique_ptr<SimulatedReceiver> receiver);
    ~SimulatorPty() override;
    Q_DISABLE_COPY_MOVE(SimulatorPty)

    // Returns the device to open.
    Result<QString> open();
    const SimulatedReceiver &receiver() const { return m_simulator.receiver(); }

private:
    LineSettings hostLine() const;
    bool hasHost() const;
    void readCommands();
    void writeOutput();
    void watchForHost();

    SimulatorClock m_simulator;
    int m_master = -1;
    QString m_device;
    QSocketNotifier *m_notifier = nullptr;
    QTimer m_hostWatch;
};

} // namespace Binnacle
