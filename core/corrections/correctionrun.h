#pragma once

#include "core/corrections/correctionsource.h"
#include "core/corrections/correctionstatus.h"
#include "core/corrections/rtcm3spotter.h"
#include "core/corrections/secondport.h"
#include "core/protocols/family.h"

#include <QElapsedTimer>
#include <QTimer>

namespace Binnacle {

// The receiver that corrections are for, and its port in use.
class CorrectedReceiver : public RelayOutlet
{
public:
    // Null until it is known.
    virtual const Family *family() const = 0;
    virtual Fix fix() const = 0;
};

// How a receiver of this family takes corrections among its commands, or what to do instead.
Result<CorrectionInput> correctionInputOf(const Family *family);

// How long a source may be quiet.
struct SourcePatience
{
    Duration messageGap{10000}; // before the user is warned
    Duration silence{60000}; // before a connection, which can die unnoticed, is reopened
};

// Takes corrections from their source and relays them, in real time, in the thread that it was
// made in. It runs once.
class CorrectionRun final : public QObject
{
    Q_OBJECT

public:
    CorrectionRun(CorrectionOptions options, CorrectedReceiver &receiver,
                  SourcePatience patience = {});

    void start();
    // Releases the source and the second port. The status stays as it was then.
    void stop();
    CorrectionStatus status() const;

Q_SIGNALS:
    // The status includes this message already.
    void messageReceived(const Binnacle::Rtcm2::Header &header);
    // Also every second, as the ages grow.
    void changed();

private:
    using Phase = CorrectionStatus::Phase;

    Instant now() const { return m_endedAt.value_or(Instant(m_clock.elapsed())); }
    void createSourceLink();
    void followFamily();
    void onOpened();
    void onReceived(const QByteArray &bytes);
    void onFailed(const QString &message);
    void tick();
    void advance();
    void end(Phase phase, const QString &problem);
    QString whyNoMessages() const;

    CorrectionOptions m_options;
    CorrectedReceiver &m_receiver;
    SourcePatience m_timeouts;
    std::unique_ptr<SecondPort> m_secondPort;
    Relay m_relay;
    std::unique_ptr<Link> m_link;
    Rtcm2::StreamDecoder m_decoder;
    Rtcm3Spotter m_rtcm3;
    StationTracker m_tracker;
    CorrectionStatus m_status; // the part that the members above do not hold
    const Family *m_family = nullptr;
    QElapsedTimer m_clock;
    QTimer m_relayTimer;
    QTimer m_tick;
    QTimer m_retry;
    Duration m_retryDelay{1000};
    Instant m_lastByteAt{0};
    Instant m_lastMessageAt{0};
    std::optional<Instant> m_endedAt;
};

} // namespace Binnacle
