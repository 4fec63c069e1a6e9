#include "core/corrections/correctionrun.h"

#include "core/base/tr.h"
#include "core/corrections/ntriplink.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

constexpr Duration LongestRetryDelay = 32s;
constexpr int Rtcm3FrameThreshold = 3;

} // namespace

Result<CorrectionInput> correctionInputOf(const Family *family)
{
    if (family == nullptr)
        return Error{Tr::tr("no receiver has been found")};
    if (!family->corrections) {
        return Error{Tr::tr("%1 has no command for corrections; forward them unchanged to a port "
                            "that accepts RTCM")
                         .arg(family->title)};
    }
    return *family->corrections;
}

CorrectionRun::CorrectionRun(CorrectionOptions options, CorrectedReceiver &receiver,
                             SourcePatience patience)
    : m_options(std::move(options))
    , m_receiver(receiver)
    , m_timeouts(patience)
    , m_secondPort(m_options.handOn == HandOn::SecondPort
                       ? std::make_unique<SecondPort>(m_options.device, m_options.line)
                       : nullptr)
    , m_relay(m_secondPort ? static_cast<RelayOutlet &>(*m_secondPort) : receiver)
{
    createSourceLink();
    m_relayTimer.setSingleShot(true);
    m_relayTimer.setTimerType(Qt::PreciseTimer);
    m_retry.setSingleShot(true);
    connect(&m_relayTimer, &QTimer::timeout, this, &CorrectionRun::advance);
    connect(&m_tick, &QTimer::timeout, this, &CorrectionRun::tick);
    connect(&m_retry, &QTimer::timeout, m_link.get(), &Link::open);
    connect(m_link.get(), &Link::opened, this, &CorrectionRun::onOpened);
    connect(m_link.get(), &Link::received, this, &CorrectionRun::onReceived);
    connect(m_link.get(), &Link::failed, this, &CorrectionRun::onFailed);
    m_clock.start();
}

void CorrectionRun::createSourceLink()
{
    const CorrectionSource &source = m_options.source;
    if (source.kind == CorrectionSource::Kind::Serial) {
        m_link = std::make_unique<SerialLink>(source.location, source.line);
    } else if (source.kind == CorrectionSource::Kind::Tcp) {
        m_link = std::make_unique<TcpLink>(Source{Source::Kind::Tcp, source.location, source.port});
    } else {
        auto link = std::make_unique<NtripLink>(source, [this] {
            return m_options.sendsPosition ? Ntrip::ggaFor(m_receiver.fix()) : QByteArray();
        });
        connect(link.get(), &NtripLink::denied, this,
                [this](const QString &message) { end(Phase::Failed, message); });
        m_link = std::move(link);
    }
}

void CorrectionRun::start()
{
    std::optional<Error> error = m_options.check();
    if (!error && m_secondPort)
        error = m_secondPort->open();
    if (error) {
        end(Phase::Failed, error->message);
        return;
    }
    m_status.phase = Phase::Connecting;
    m_status.route = unchangedInput().title;
    if (m_options.handOn == HandOn::Wrapped)
        followFamily();
    m_tick.start(1s);
    m_link->open();
    Q_EMIT changed();
}

void CorrectionRun::followFamily()
{
    m_family = m_receiver.family();
    const Result<CorrectionInput> input = correctionInputOf(m_family);
    m_status.route = input ? input->title : QString();
    m_relay.setInput(input);
}

void CorrectionRun::stop()
{
    end(Phase::Stopped, {});
}

void CorrectionRun::end(Phase phase, const QString &problem)
{
    if (m_endedAt)
        return;
    m_endedAt = now();
    m_status.phase = phase;
    m_status.problem = problem;
    for (QTimer *timer : {&m_relayTimer, &m_tick, &m_retry})
        timer->stop();
    m_link->close();
    if (m_secondPort)
        m_secondPort->close();
    Q_EMIT changed();
}

void CorrectionRun::onOpened()
{
    m_status.phase = Phase::Waiting;
    m_status.problem.clear();
    m_lastByteAt = m_lastMessageAt = now();
    // What is left of the last connection's bytes is not the start of this one's.
    m_status.counts.damaged += std::exchange(m_decoder, {}).damagedCount();
    m_rtcm3 = {};
    Q_EMIT changed();
}

void CorrectionRun::onReceived(const QByteArray &bytes)
{
    m_lastByteAt = now();
    for (const Rtcm2::Frame &frame : m_decoder.feed(view(bytes))) {
        if (m_endedAt)
            return;
        m_status.phase = Phase::Receiving;
        ++m_status.counts.received;
        m_lastMessageAt = now();
        m_retryDelay = 1s;
        m_tracker.take(frame, now());
        m_relay.add(frame, now());
        Q_EMIT messageReceived(frame.header);
    }
    if (m_status.phase == Phase::Waiting)
        m_rtcm3.feed(bytes);
    if (m_status.counts.received == 0 && m_rtcm3.frameCount() >= Rtcm3FrameThreshold) {
        end(Phase::Failed,
            tr("%1 sends RTCM 3, and only RTCM 2 can be relayed; choose a stream in RTCM 2.x")
                .arg(m_options.source.toString()));
    }
    advance();
}

// A source that never worked is more likely mistyped than down.
void CorrectionRun::onFailed(const QString &message)
{
    if (m_status.phase == Phase::Connecting)
        end(Phase::Failed, message);
    if (m_endedAt)
        return;
    m_status.phase = Phase::Reconnecting;
    m_status.problem = message;
    m_retry.start(m_retryDelay);
    if (m_options.source.kind != CorrectionSource::Kind::Serial)
        m_retryDelay = std::min(2 * m_retryDelay, LongestRetryDelay);
    Q_EMIT changed();
}

void CorrectionRun::tick()
{
    if (m_secondPort)
        m_secondPort->open();
    if (m_status.phase == Phase::Receiving && now() > m_lastMessageAt + m_timeouts.messageGap)
        m_status.phase = Phase::Waiting;
    if (m_status.phase == Phase::Waiting && m_options.source.kind != CorrectionSource::Kind::Serial
        && now() > m_lastByteAt + m_timeouts.silence) {
        m_link->close();
        onFailed(tr("%1 has sent nothing for %2 s")
                     .arg(m_options.source.toString())
                     .arg(m_timeouts.silence / 1s));
    }
    advance();
}

void CorrectionRun::advance()
{
    if (m_endedAt)
        return;
    if (m_options.handOn == HandOn::Wrapped && m_receiver.family() != m_family)
        followFamily();
    m_relay.advance(now());
    if (const Instant next = m_relay.nextEvent(); next != Never)
        m_relayTimer.start(std::max(next - now(), 0ms));
    Q_EMIT changed();
}

QString CorrectionRun::whyNoMessages() const
{
    using Kind = CorrectionSource::Kind;
    const Kind kind = m_options.source.kind;
    if (m_lastByteAt > m_lastMessageAt + m_timeouts.messageGap / 2) {
        return kind == Kind::Serial ? tr("the data is not RTCM 2; check the baud rate and framing")
                                    : tr("the data is not RTCM 2; choose another stream");
    }
    if (kind == Kind::Ntrip && !m_options.sendsPosition)
        return tr("the caster sends nothing; it may need to be sent the receiver's position");
    if (kind == Kind::Ntrip && !m_receiver.fix().hasPosition())
        return tr("the caster sends nothing, and the receiver has no position to give it yet");
    return tr("no corrections are coming from %1").arg(m_options.source.toString());
}

CorrectionStatus CorrectionRun::status() const
{
    CorrectionStatus status = m_status;
    status.counts.damaged += m_decoder.damagedCount();
    status.counts.forwarded = m_relay.forwardedCount();
    status.counts.dropped = m_relay.droppedCount();
    status.station = m_tracker.station(now());
    if (status.phase == Phase::Waiting && now() > m_lastMessageAt + m_timeouts.messageGap)
        status.problem = whyNoMessages();
    else if (status.phase == Phase::Receiving)
        status.problem = m_relay.problem(now());
    return status;
}

} // namespace Binnacle
