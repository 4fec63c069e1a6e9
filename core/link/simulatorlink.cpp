#include "core/link/simulatorlink.h"

namespace Binnacle {

SimulatorLink::SimulatorLink(std::unique_ptr<SimulatedReceiver> receiver)
    : m_simulator(std::move(receiver))
    , m_line(m_simulator.receiver().line())
{
    connect(&m_simulator, &SimulatorClock::advanced, this, [this] {
        if (const QByteArray bytes = m_simulator.receiver().takeOutput(m_line); !bytes.isEmpty())
            Q_EMIT received(bytes);
    });
}

void SimulatorLink::open()
{
    m_simulator.start();
    Q_EMIT opened();
}

void SimulatorLink::close()
{
    m_simulator.stop();
}

void SimulatorLink::write(const QByteArray &bytes)
{
    m_simulator.deliver(bytes, m_line);
}

} // namespace Binnacle
