#include "widgets/window/statusstrip.h"

#include "core/protocols/receivername.h"
#include "core/replay/replaystatus.h"
#include "widgets/common/copying.h"

#include <QHBoxLayout>
#include <QPainter>

namespace Binnacle {

namespace {

class Card final : public QWidget
{
protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(
            blend(palette().color(QPalette::Window), palette().color(QPalette::WindowText), 0.14));
        painter.setBrush(palette().base());
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    }
};

Tone toneOfPhase(LinkStatus::Phase phase)
{
    switch (phase) {
    case LinkStatus::Phase::Receiving:
        return Tone::Good;
    case LinkStatus::Phase::NoAnswer:
    case LinkStatus::Phase::NoData:
    case LinkStatus::Phase::Unreadable:
        return Tone::Warning;
    case LinkStatus::Phase::Lost:
    case LinkStatus::Phase::Failed:
        return Tone::Fault;
    default:
        return Tone::Normal;
    }
}

bool isWeakFix(const Fix &fix)
{
    return !fix.isValid() || fix.kind == FixKind::TwoD || fix.kind == FixKind::DeadReckoning
           || fix.kind == FixKind::Simulated;
}

QString replayTitle(const ReplayStatus &replay)
{
    if (replay.isPlaying)
        return StatusStrip::tr("playing");
    if (replay.place < replay.log->packets)
        return StatusStrip::tr("paused");
    return replay.wasCutShort ? StatusStrip::tr("partly read")
                              : LinkStatus{LinkStatus::Phase::Finished}.title();
}

} // namespace

StatusStrip::StatusStrip(Monitor &monitor, QWidget *parent)
    : QWidget(parent)
    , m_monitor(monitor)
    , m_layout(new QHBoxLayout(this))
    , m_receiver(addTile("receiverTile", tr("Receiver"), 22))
    , m_fix(addTile("fixTile", tr("Fix"), 16))
    , m_utc(addTile("utcTile", tr("UTC"), 21))
    , m_satellites(addTile("satellitesTile", tr("Satellites"), 20))
    , m_antenna(addTile("antennaTile", tr("Antenna"), 15))
    , m_link(addTile("linkTile", tr("Link"), 22))
    , m_alert(addTile("alertTile", {}, 24))
{
    m_layout->setContentsMargins(6, 5, 6, 5);
    m_layout->setSpacing(6);
    offerCopyOfFigures(*this);
    for (const auto show :
         {&StatusStrip::showReceiver, &StatusStrip::showFix, &StatusStrip::showSatellites,
          &StatusStrip::showHealth, &StatusStrip::showLink})
        connect(&monitor, &Monitor::changed, this, show);
    showHealth();
}

StatusStrip::Tile StatusStrip::addTile(const char *name, const QString &caption, int stretch)
{
    const Tile tile{new Card, new ValueLabel(caption, Tone::Muted), new ValueLabel};
    tile.caption->markAsCaption();
    tile.caption->setFont(scaledFont(font(), 0.88));
    tile.value->setFont(scaledFont(font(), 1.15, QFont::DemiBold));
    tile.value->setObjectName(name);
    tile.value->setAccessibleDescription(caption);
    tile.frame->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto *layout = new QVBoxLayout(tile.frame);
    layout->setContentsMargins(10, 4, 6, 5);
    layout->setSpacing(1);
    layout->addWidget(tile.caption);
    layout->addWidget(tile.value);
    m_layout->addWidget(tile.frame, stretch);
    return tile;
}

void StatusStrip::showFix()
{
    const ReceiverState &state = m_monitor.state();
    const Fix &fix = state.fix;
    const bool isStale = m_monitor.isFixStale();
    const bool isInHoldover = state.health.isInHoldover();
    const Tone tone = isWeakFix(fix) || isInHoldover ? Tone::Warning : Tone::Good;
    m_fix.value->display(state.fixRevision == 0 ? QString() : fixKindTitle(fix.kind),
                         isStale ? Tone::Muted : tone);
    if (isStale && state.fixRevision > 0)
        m_fix.caption->display(tr("Last fix"), Tone::Muted);
    else
        m_fix.caption->display(isInHoldover ? tr("Fix, in holdover") : tr("Fix"), Tone::Muted);

    QString caption = tr("UTC");
    if (fix.time && fix.time->erasAdded != 0)
        caption += tr(", corrected from %1").arg(fix.time->reportedDate().toString(Qt::ISODate));
    if (fix.time && !fix.time->isUtcConfirmed)
        caption += tr(", unconfirmed");
    m_utc.caption->display(caption, Tone::Muted);
    m_utc.value->display(fix.time ? dateAndClockText(fix.time->utc) : QString());
    m_fix.value->setStale(isStale);
    m_utc.value->setStale(isStale);
}

void StatusStrip::showSatellites()
{
    const ReceiverState &state = m_monitor.state();
    QStringList parts;
    if (const std::optional<int> used = m_monitor.satellitesUsed())
        parts << tr("%1 used").arg(*used);
    if (!state.satellites.empty())
        parts << tr("%1 in view").arg(state.satellites.size());
    m_satellites.value->display(parts.join(u", "));
    m_satellites.value->setStale(m_monitor.isSkyStale() || m_monitor.isFixStale());
}

void StatusStrip::showReceiver()
{
    const Identity &identity = m_monitor.state().identity;
    const Family *family = familyOfReceiver(identity, m_monitor.status().family);
    m_receiver.caption->display(!identity.model.isEmpty() && family != nullptr
                                    ? tr("Receiver, %1").arg(family->title)
                                    : tr("Receiver"),
                                Tone::Muted);
    m_receiver.value->display(receiverName(identity, family));
}

void StatusStrip::showHealth()
{
    const Health &health = m_monitor.state().health;
    const bool isStale = m_monitor.isHealthStale();
    const Antenna antenna = health.antenna;
    if (antenna == Antenna::Unknown)
        m_antenna.value->display({}, Tone::Muted);
    else if (antenna == Antenna::Ok)
        m_antenna.value->display(antennaTitle(antenna), isStale ? Tone::Muted : Tone::Good);
    else
        m_antenna.value->display(antennaTitle(antenna), Tone::Fault);
    m_antenna.caption->display(isStale && antenna != Antenna::Unknown ? tr("Antenna, last known")
                                                                      : tr("Antenna"),
                               Tone::Muted);
    m_antenna.value->setStale(isStale);
    m_alert.value->setStale(isStale);
    m_antenna.frame->setToolTip(antenna == Antenna::Unknown
                                    ? tr("This receiver has not reported its antenna status")
                                    : QString());

    std::vector<HealthItem> alerts = health.items;
    std::erase_if(alerts, [](const HealthItem &item) { return item.severity == Severity::Normal; });
    std::ranges::stable_sort(alerts, std::greater<>(), &HealthItem::severity);
    m_alert.frame->setVisible(!alerts.empty());
    if (alerts.empty())
        return;
    const HealthItem &worst = alerts.front();
    m_alert.caption->display(alerts.size() == 1
                                 ? worst.topic
                                 : tr("%1, and %2 more").arg(worst.topic).arg(alerts.size() - 1),
                             Tone::Muted);
    m_alert.value->display(worst.text, toneOf(worst.severity));
}

void StatusStrip::showLink()
{
    const LinkStatus &status = m_monitor.status();
    const std::optional<Source> &source = m_monitor.session().source();
    const bool isLive = source && source->isLive();
    QStringList caption{isLive ? tr("Link") : tr("Log")};
    if (status.line)
        caption << status.line->toString();
    if (!isLive)
        caption << tr("%1 good").arg(status.counts.good);
    if (status.counts.damaged > 0)
        caption << tr("%1 damaged").arg(status.counts.damaged);
    m_link.caption->display(caption.join(u", "), Tone::Muted);

    QString title = status.title();
    const ReplayStatus *replay = m_monitor.session().replay();
    const bool isFinished = status.phase == LinkStatus::Phase::Finished;
    if (isFinished && isLive)
        title = tr("disconnected");
    else if (isFinished && replay != nullptr)
        title = replayTitle(*replay);
    else if (status.phase == LinkStatus::Phase::Receiving && source
             && (!isLive || source->isListenOnly))
        title = isLive ? tr("listening only") : tr("reading");
    m_link.value->display(title.left(1).toUpper() + title.mid(1), toneOfPhase(status.phase));
}

} // namespace Binnacle
