#include "widgets/packets/listedtime.h"

#include "core/session/replayremote.h"

#include <QtMath>

namespace Binnacle {

namespace {

constexpr std::chrono::seconds AroundAnEpoch{30};

} // namespace

ListedTime::ListedTime(Monitor &monitor, QObject *parent)
    : QObject(parent)
    , m_monitor(monitor)
    , m_request(monitor.session(), PartPurpose::Packets)
{
    connect(&m_request, &PartRequest::progressed, this, &ListedTime::changed);
    connect(&m_request, &PartRequest::finished, this, [this] {
        // Copies, since it may make the next request.
        const Read done = m_done;
        done(std::shared_ptr(m_request.part()));
        Q_EMIT changed();
    });
    m_rereading.setSingleShot(true);
    m_rereading.setInterval(std::chrono::seconds(2));
    connect(&m_rereading, &QTimer::timeout, this, &ListedTime::readSpan);
    connect(&monitor, &Monitor::selectedTimeChanged, this, &ListedTime::followSelection);
    connect(&monitor, &Monitor::packetsRequested, this, &ListedTime::findEpoch);
    connect(&monitor.session(), &Session::opened, this, [this] {
        m_epoch.reset();
        leaveEpoch();
    });
}

bool ListedTime::isLog() const
{
    return m_monitor.session().replay() != nullptr;
}

std::optional<TimeSpan> ListedTime::span() const
{
    const std::optional<TimeSelection> &selection = m_monitor.selectedTime();
    if (m_around || !selection)
        return m_around;
    return TimeSpan{selection->from, selection->to};
}

void ListedTime::leaveEpoch()
{
    if (m_around)
        followSelection();
}

void ListedTime::followSelection()
{
    m_around.reset();
    m_epoch.reset();
    m_listed.reset();
    m_isEpochDue = false;
    m_selected = m_monitor.selectedTime() ? std::make_shared<const HistoryPart>() : nullptr;
    Q_EMIT spanChanged();
    readSpan();
}

void ListedTime::findEpoch(Duration elapsed)
{
    // A connection's list has no time axis, and may no longer hold the epoch.
    const auto turnTo = [this, elapsed](PacketRange packets) {
        const std::optional<TimeSelection> &selection = m_monitor.selectedTime();
        const bool isListed = selection ? selection->contains(elapsed) : isLog();
        const std::optional<TimeSpan> before = span();
        m_around.reset();
        if (!isListed)
            m_around = {std::max<Duration>(elapsed - AroundAnEpoch, {}), elapsed + AroundAnEpoch};
        m_epoch = packets;
        if (span() != before) {
            m_listed.reset();
            Q_EMIT spanChanged();
        }
        m_isEpochDue = !isLog();
        if (m_isEpochDue)
            readSpan();
        else
            Q_EMIT epochFound(packets);
        Q_EMIT changed();
    };
    if (isLog())
        ReplayRemote(m_monitor.session()).findPackets(elapsed, this, turnTo);
    else
        read({elapsed, elapsed}, [turnTo](const auto &part) { turnTo(part->packets); });
}

// A log's list finds its rows by itself, so only its counts are read.
void ListedTime::readSpan()
{
    const std::optional<TimeSelection> &selection = m_monitor.selectedTime();
    const bool isSelection = selection && (isLog() || !m_around);
    m_problem.clear();
    if (!isSelection && (isLog() || !m_around)) {
        m_rereading.stop();
        m_request.cancel();
        Q_EMIT changed();
        return;
    }
    const TimeSpan wanted = isSelection ? TimeSpan{selection->from, selection->to} : *m_around;
    read(wanted, [this, isSelection](const std::shared_ptr<const HistoryPart> &part) {
        if (isSelection)
            m_selected = part;
        m_problem = part->problem;
        if (!isLog() && m_problem.isEmpty() && part->packets.count() > std::ssize(part->rows))
            m_problem = tr("Only the first %1 packets are listed.").arg(part->rows.size());
        if (!isLog() && std::exchange(m_listed, part->packets) != part->packets)
            Q_EMIT rowsRead(part->rows);
        if (std::exchange(m_isEpochDue, false) && m_epoch)
            Q_EMIT epochFound(*m_epoch);
        if (isSelection && part->mayGrow && m_monitor.session().isActive())
            m_rereading.start();
    });
}

void ListedTime::read(TimeSpan span, const Read &done)
{
    m_rereading.stop();
    m_done = done;
    m_request.read(span);
    Q_EMIT changed();
}

QString ListedTime::selectionTitle() const
{
    const std::optional<TimeSelection> &selection = m_monitor.selectedTime();
    if (!selection)
        return {};
    const TimeRange &times = selection->times;
    QString title =
        times.from && times.to
            ? tr("Selected time only: %1 to %2").arg(clockText(*times.from), clockText(*times.to))
            : tr("Selected time only");
    const std::optional<double> progress = m_request.progress();
    if (progress && m_selected && m_selected->packets.count() == 0)
        return tr("%1 (reading, %2%)").arg(title).arg(qFloor(100 * *progress));
    return title;
}

QString ListedTime::listTitle() const
{
    return m_around ? tr("Only the minute around that epoch; Esc goes back") : selectionTitle();
}

} // namespace Binnacle
