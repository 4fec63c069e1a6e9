#include "core/alerts/alertengine.h"

#include "core/alerts/limitquantity.h"
#include "core/base/tr.h"
#include "core/model/unknownalarms.h"
#include "core/source/linkstatus.h"
#include "core/wire/codec.h"

namespace Binnacle {

using namespace std::chrono_literals;

AlertEngine::AlertEngine(const AlertRules &rules, AlertSink sink)
    : m_announce([this, sink = std::move(sink)](Alert &alert) {
        if (alert.state == Alert::State::Raised)
            alert.id = ++m_lastId;
        sink(alert);
    })
{
    setRules(rules);
}

void AlertEngine::setRules(const AlertRules &rules)
{
    std::vector<RuleTracker> before = std::exchange(m_trackers, {});
    for (const AlertRule &rule : rules.all()) {
        const auto same = std::ranges::find_if(before, [&rule](const RuleTracker &tracker) {
            return rule.isOn && tracker.rule.watchesSameAs(rule)
                   && tracker.rule.exceptions == rule.exceptions;
        });
        if (same == before.end()) {
            m_trackers.emplace_back(rule);
        } else {
            m_trackers.emplace_back(std::move(*same)).rule = rule;
            before.erase(same);
        }
    }
    for (RuleTracker &tracker : before)
        tracker.abandon(m_now, m_announce);
}

void AlertEngine::abandon()
{
    for (RuleTracker &tracker : m_trackers)
        tracker.abandon(m_now, m_announce);
}

void AlertEngine::add(AlertKind kind, const AlertCauses &causes, const AlertTime &time)
{
    m_trackers.at(static_cast<std::size_t>(kind)).add(causes, time, m_announce);
}

void AlertEngine::addToLimits(const auto &member, const auto &report)
{
    for (RuleTracker &tracker : m_trackers) {
        const AlertLimit &limit = tracker.rule.limit;
        if (limit.quantity != nullptr && limit.quantity->*member != nullptr)
            tracker.add(limitCauses(limit, (limit.quantity->*member)(report)), m_now, m_announce);
    }
}

void AlertEngine::doubtAllBut(AlertKind kept)
{
    for (RuleTracker &tracker : m_trackers) {
        if (tracker.rule.kind != kept)
            tracker.add(std::nullopt, m_now, m_announce);
    }
}

// In a log, time moves on only with the next packet, so these two alerts get the time at which
// they fell due.
void AlertEngine::advance(const AlertTime &now)
{
    m_now = now;
    if (!std::exchange(m_hasBegun, true)) {
        m_quietSince = now;
        m_fixAwaitedSince = now.elapsed;
    }
    const AlertRule &link = tracker(AlertKind::LostLink).rule;
    if (!m_downSince || !link.isOn) {
        checkSilence();
    } else if (now.elapsed - m_downSince->elapsed >= link.raiseAfter) {
        add(AlertKind::LostLink, m_whyDown, *m_downSince);
        add(AlertKind::LostLink, m_whyDown, m_downSince->after(link.raiseAfter));
    }
}

void AlertEngine::checkSilence()
{
    const AlertRule &rule = tracker(AlertKind::Silence).rule;
    if (!rule.isOn || m_now.elapsed - m_quietSince.elapsed < rule.raiseAfter)
        return;
    m_isSilent = true;
    const QList causes{AlertCause{Tr::tr("No packets from the receiver")}};
    add(AlertKind::Silence, causes, m_quietSince);
    add(AlertKind::Silence, causes, m_quietSince.after(rule.raiseAfter));
    doubtAllBut(AlertKind::Silence);
}

void AlertEngine::noteLinkDown(const QString &why)
{
    if (m_downSince)
        return;
    m_downSince = m_now;
    m_whyDown = {AlertCause{Tr::tr("Link down: %1").arg(why)}};
    add(AlertKind::LostLink, m_whyDown, m_now);
    doubtAllBut(AlertKind::LostLink);
}

// It counts as good only once packets come, or one that opens and closes in turn would never be
// told of.
void AlertEngine::noteLinkUp()
{
    if (m_downSince && tracker(AlertKind::LostLink).rule.isOn)
        m_quietSince = m_now;
    m_downSince.reset();
    m_fixAwaitedSince = m_now.elapsed;
    m_hasToldOfFix = false;
    m_fixRevision = m_skyRevision = m_timingNumber = 0;
}

void AlertEngine::noteGoodPacket()
{
    m_downSince.reset();
    m_quietSince = m_now;
    if (std::exchange(m_isSilent, false))
        m_fixAwaitedSince = m_now.elapsed;
    add(AlertKind::LostLink, QList<AlertCause>(), m_now);
    add(AlertKind::Silence, QList<AlertCause>(), m_now);
}

void AlertEngine::addFix(const Fix &fix)
{
    if (fix.kind == FixKind::Unknown)
        return;
    m_hasToldOfFix = true;
    m_fixAwaitedSince = m_now.elapsed;
    add(AlertKind::NoFix, fixCauses(fix), m_now);
    addToLimits(&LimitQuantity::ofFix, fix);
}

void AlertEngine::addState(const ReceiverState &state)
{
    const Health &health = state.health;
    m_isTimingReceiver = m_isTimingReceiver || health.timing.has_value();
    add(AlertKind::Antenna, antennaCauses(tracker(AlertKind::Antenna).rule, health.antenna), m_now);

    // After a new start of the link, no alarm is listed until the receiver has been heard again.
    const bool hasToldOfHealth =
        m_isTimingReceiver ? health.timing.has_value() : m_hasToldOfFix || !health.items.empty();
    add(AlertKind::Alarm,
        hasToldOfHealth && !areAlarmsUnknown(health)
            ? alarmCauses(tracker(AlertKind::Alarm).rule, health, state.fix)
            : std::nullopt,
        m_now);

    if (const std::optional<TimingStatus> timing = health.timingStatus();
        timing && std::exchange(m_timingNumber, timing->number) != timing->number) {
        m_hasWarmedUp =
            m_hasWarmedUp || timing->disciplining == Disciplining::Locked || timing->isInHoldover();
        add(AlertKind::Holdover, holdoverCauses(*timing, m_hasWarmedUp), m_now);
        addToLimits(&LimitQuantity::ofTiming, *timing);
    }
    if (state.satellitesRevision != 0
        && std::exchange(m_skyRevision, state.satellitesRevision) != state.satellitesRevision)
        addToLimits(&LimitQuantity::ofSky, state.satellites);

    // Some receivers leave their position reports out instead of saying that they have no fix.
    const Duration patience = std::max<Duration>(tracker(AlertKind::Silence).rule.raiseAfter, 30s);
    if (m_now.elapsed - m_fixAwaitedSince >= patience)
        add(AlertKind::NoFix, QList{AlertCause{Tr::tr("No fix is reported")}}, m_now);
}

void AlertEngine::follow(const ReceiverState &state, const LinkStatus &status)
{
    const bool isLost = status.phase == LinkStatus::Phase::Lost;
    if (m_downSince && !isLost)
        noteLinkUp();
    if (std::exchange(m_goodPackets, status.counts.good) != status.counts.good && !m_downSince) {
        noteGoodPacket();
        if (std::exchange(m_fixRevision, state.fixRevision) != state.fixRevision)
            addFix(state.fix);
        addState(state);
    }
    if (isLost)
        noteLinkDown(status.problem);
}

bool AlertEngine::wants(const PacketHeader &packet) const
{
    return packet.status == PacketStatus::Ok && packet.direction == Direction::Report
           && packet.type != nullptr
           && std::ranges::any_of(m_trackers, [&packet](const RuleTracker &tracker) {
                  const QString &id = tracker.rule.limit.messageId;
                  return !id.isEmpty() && id == QLatin1String(packet.type->info->id);
              });
}

void AlertEngine::addPacket(const StoredPacket &packet)
{
    if (!wants(packet))
        return;
    const FieldNode tree = dissect(packet);
    for (const FieldLeaf &leaf : leavesOf(tree)) {
        for (RuleTracker &tracker : m_trackers) {
            const AlertLimit &limit = tracker.rule.limit;
            if (limit.field == leaf.path && limit.messageId == QLatin1String(packet.type->info->id))
                tracker.add(limitCauses(limit, leaf.node->number), m_now, m_announce);
        }
    }
}

QStringList AlertEngine::unreportedLimits() const
{
    QStringList names;
    for (const RuleTracker &tracker : m_trackers) {
        if (tracker.rule.kind == AlertKind::Limit && !tracker.wasEverKnown())
            names << tracker.rule.limit.name();
    }
    names.removeDuplicates();
    return names;
}

QString unreportedLimitsText(const QStringList &names)
{
    return Tr::tr("the receiver has not reported %1, so a limit on that raises no alert")
        .arg(names.join(u", "));
}

} // namespace Binnacle
