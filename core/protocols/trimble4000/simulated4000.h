#pragma once

#include "core/model/health.h"
#include "core/protocols/trimble4000/simulatedlocal.h"
#include "core/protocols/trimble4000/simulatedpanel.h"
#include "core/protocols/trimble4000/trimble4000messages.h"
#include "core/simulator/simulatedreceiver.h"

namespace Binnacle::Trimble4000 {

// A 4000SSi, or a 4000SST if the NAV version asked for is below 5. Its host is on port 1, unless
// the firmware's name has "port2".
class Simulated4000 final : public SimulatedReceiver
{
public:
    // What commands have set.
    struct Controls
    {
        SetPositioning positioning{.elevationMask = 5, .pdopMask = 12};
        SetTracking tracking{};
        std::optional<SetRtcm> rtcmInput{};
        std::optional<SetRtcm> rtcmOutput{};
        std::vector<SetOutput> outputs{}; // those that are on
        quint32 enabledSatellites = 0xFFFFFFFF;
        bool isPulseOff = false;
        bool areEventsOff = false;
    };

    explicit Simulated4000(const SimulationOptions &options);

    // survey().files() is all that it has stored.
    SimulatedSurvey &survey() { return m_survey; }
    const Controls &controls() const { return m_controls; }
    const std::map<int, SetPort> &ports() const { return m_ports; } // those that were set
    bool areKeysLocked() const { return m_panel.isLocked(); }
    // Before a host connects, this can take options out.
    Options &installed() { return m_installed; }
    void setBattery(double percent) { m_battery = percent; }

private:
    void powerUp() override;
    void onEpoch(const Solution &current) override;
    void onCommand(const Packet &packet) override;

    void applyControls();
    double epochInterval() const;
    GpsTime timeNow() const;
    Identity identity() const;
    Status status() const;
    void stream(const SetOutput &output);
    void streamOrbitData();
    void sendPages(std::vector<RawPage> pages);
    SerialInfo serialInfo() const;
    ReceiverStatus receiverStatus();
    ChannelCounts channelCounts() const;
    Options optionsReport() const;

    void onUnframedBytes(ByteView bytes);
    template <class T>
    void reply(T answer);
    void acknowledge(bool isAccepted);
    // These return false if the message is not theirs.
    bool answerPlainQuery(const AnyMessage &message);
    bool answerQuery(const AnyMessage &message);
    void answer(const GetSvData &query);
    // These return whether the command is accepted.
    bool obey(const AnyMessage &message);
    bool store(const AnyMessage &message);
    bool setPositioning(const SetPositioning &command);
    bool setOutput(const SetOutput &command);
    void setPort(const SetPort &command);
    void reset(Reset::Level level);

    QByteArray m_version;
    Options m_installed;
    Controls m_controls;
    std::map<int, SetPort> m_ports;
    SetAntenna m_antenna{"G0"};
    SimulatedSurvey m_survey;
    SimulatedLocal m_local;
    SimulatedPanel m_panel{m_survey, m_controls.positioning};
    Solution m_measured; // at the last epoch of the interval in force
    Instant m_tickAt{0};
    qint64 m_epochs = 0;
    bool m_isPositionNew = false;
    bool m_isMeasurementNew = false;
    double m_battery = 100;
    int m_replyNumber = 0;
    std::map<int, int> m_streamedIodes; // by PRN; 0 stands for the ionosphere
    QByteArray m_lastAnswer;
    std::optional<Instant> m_lastCommandAt;
    Instant m_offUntil{0};
    bool m_isInReportMode = false;
};

} // namespace Binnacle::Trimble4000
