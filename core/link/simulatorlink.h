#pragma once

#include "core/link/link.h"
#include "core/link/simulatorclock.h"

namespace Binnacle {

// A simulated receiver in this process, which can be read only at its baud rate and framing.
class SimulatorLink final : public Link
{
    Q_OBJECT

public:
    explicit SimulatorLink(std::unique_ptr<SimulatedReceiver> receiver);

    void open() override;
    void close() override;
    void write(const QByteArray &bytes) override;
    std::optional<LineSettings> line() const override { return m_line; }
    void setLine(const LineSettings &line) override { m_line = line; }

private:
    SimulatorClock m_simulator;
    LineSettings m_line;
};

} // namespace Binnacle
