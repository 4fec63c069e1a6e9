#include "widgets/window/statusstrip.h"

#include "core/replay/replaystatus.h"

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
    connect(&monitor, &Monitor::fixChanged, this, &StatusStrip::showFix);
    connect(&monitor, &Monitor::skyChanged, this, &StatusStrip::showSatellites);
    connect(&monitor, &Monitor::changed, this, &StatusStrip::showReceiver);
    connect(&monitor, &Monitor::changed, this, &StatusStrip::showLink);
    showReceiver();
}

StatusStrip::Tile StatusStrip::addTile(const char *name, const QString &caption, int stretch)
{
    const Tile tile{new Card, new ValueLabel(caption, Tone::Muted), new ValueLabel};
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
    const Fix &fix = m_monitor.state().fix;
    const bool isStale = m_monitor.isFixStale();
    const bool isWeak =
        !fix.isValid() || fix.kind == FixKind::TwoD || fix.kind == FixKind::DeadReckoning;
    m_fix.value->display(m_monitor.state().fixRevision == 0 ? QString() : fixKindTitle(fix.kind),
                         isStale ? Tone::Muted : (isWeak ? Tone::Warning : Tone::Good));
    m_fix.caption->display(
        isStale && m_monitor.state().fixRevision > 0 ? tr("Last fix") : tr("Fix"), Tone::Muted);

    QString caption = tr("UTC");
    if (fix.time && fix.time->erasAdded != 0)
        caption += tr(", corrected from %1").arg(fix.time->reportedDate().toString(Qt::ISODate));
    if (fix.time && !fix.time->isUtcConfirmed)
        caption += tr(", unconfirmed");
    m_utc.caption->display(caption, Tone::Muted);
    m_utc.value->display(fix.time ? dateAndClockText(fix.time->utc) : QString());
    m_fix.value->setStale(isStale);
    m_utc.value->setStale(isStale);
    showSatellites();
}

void StatusStrip::showSatellites()
{
    const ReceiverState &state = m_monitor.state();
    const auto flagged =
        static_cast<int>(std::ranges::count(state.satellites, true, &Satellite::isUsed));
    const int used =
        state.fix.isValid() ? std::max(flagged, state.fix.satellitesUsed.value_or(0)) : 0;
    if (!state.satellites.empty())
        m_satellites.value->display(tr("%1 used, %2 seen").arg(used).arg(state.satellites.size()));
    else
        m_satellites.value->display(state.fix.satellitesUsed ? tr("%1 used").arg(used) : QString());
    m_satellites.value->setStale(m_monitor.isSkyStale());
}

void StatusStrip::showReceiver()
{
    const ReceiverState &state = m_monitor.state();
    const Family *family = m_monitor.status().family;
    const bool hasModel = !state.identity.model.isEmpty();
    m_receiver.caption->display(
        hasModel && family != nullptr ? tr("Receiver, %1").arg(family->title) : tr("Receiver"),
        Tone::Muted);
    m_receiver.value->display(hasModel || family == nullptr ? state.identity.model : family->title);

    const Antenna antenna = state.health.antenna;
    if (antenna == Antenna::Unknown)
        m_antenna.value->display({}, Tone::Muted);
    else
        m_antenna.value->display(antennaTitle(antenna),
                                 antenna == Antenna::Ok ? Tone::Good : Tone::Fault);
    m_antenna.frame->setToolTip(antenna == Antenna::Unknown
                                    ? tr("This receiver has said nothing of its antenna")
                                    : QString());

    std::vector<HealthItem> alerts = state.health.items;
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
    if (isLive && status.phase == LinkStatus::Phase::Finished)
        title = tr("disconnected");
    else if (const ReplayStatus *replay = m_monitor.session().replay();
             replay != nullptr && replay->wasCutShort)
        title = tr("read in part");
    else if (status.phase == LinkStatus::Phase::Receiving && source
             && (!isLive || source->isListenOnly))
        title = isLive ? tr("listening only") : tr("reading");
    m_link.value->display(title.left(1).toUpper() + title.mid(1), toneOfPhase(status.phase));
}

} // namespace Binnacle
