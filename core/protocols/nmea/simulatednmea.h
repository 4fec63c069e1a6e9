#pragma once

#include "core/simulator/simulatedreceiver.h"

namespace Binnacle::Nmea {

// A present-day receiver of four constellations that speaks NMEA 4.11 and answers queries.
class SimulatedNmea final : public SimulatedReceiver
{
public:
    static constexpr LineSettings FactoryLine{38400};

    explicit SimulatedNmea(const SimulationOptions &options);

protected:
    void powerUp() override;
    void onEpoch(const Solution &solution) override;
    void onCommand(const Packet &packet) override;

private:
    void sendSentences(std::string_view id);
    void sendText(const QByteArray &text);
};

} // namespace Binnacle::Nmea
