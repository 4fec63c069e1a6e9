#pragma once

#include "core/alerts/ruletracker.h"
#include "core/model/receiverstate.h"
#include "core/wire/packet.h"

namespace Binnacle {

struct LinkStatus;

// Raises and clears the alerts of one receiver. It does no I/O and reads no clock: each call is
// about the time that advance() was last told.
class AlertEngine
{
public:
    AlertEngine(const AlertRules &rules, AlertSink sink);
    ~AlertEngine() = default;
    Q_DISABLE_COPY_MOVE(AlertEngine)

    // The alerts of a rule that stays on are kept.
    void setRules(const AlertRules &rules);
    // Ends every alert as no longer watched.
    void abandon();

    // The first call begins the watch.
    void advance(const AlertTime &now);
    // All of a connection but its packets.
    void follow(const ReceiverState &state, const LinkStatus &status);
    bool wants(const PacketHeader &packet) const;
    void addPacket(const StoredPacket &packet);

    // What follow() calls, for a log.
    void noteLinkDown(const QString &why);
    void noteLinkUp();
    void noteGoodPacket();
    void addFix(const Fix &fix);
    // All but its fix.
    void addState(const ReceiverState &state);

    const std::vector<RuleTracker> &trackers() const { return m_trackers; }
    const RuleTracker &tracker(AlertKind kind) const
    {
        return m_trackers.at(static_cast<std::size_t>(kind));
    }
    // The names of the limits whose quantity the receiver has never given.
    QStringList unreportedLimits() const;

private:
    void add(AlertKind kind, const AlertCauses &causes, const AlertTime &time);
    void addToLimits(const auto &member, const auto &report);
    void checkSilence();
    void doubtAllBut(AlertKind kept);

    std::vector<RuleTracker> m_trackers;
    RuleTracker::Announce m_announce;
    qint64 m_lastId = 0;
    bool m_hasBegun = false;
    AlertTime m_now;
    AlertTime m_quietSince;
    bool m_isSilent = false;
    std::optional<AlertTime> m_downSince;
    QList<AlertCause> m_whyDown;
    Instant m_fixAwaitedSince{0};
    bool m_hasToldOfFix = false; // since the link was opened
    bool m_hasWarmedUp = false;
    bool m_isTimingReceiver = false;
    qint64 m_goodPackets = 0;
    quint64 m_fixRevision = 0;
    quint64 m_skyRevision = 0;
    quint64 m_timingNumber = 0;
};

// A warning that these limits cannot raise anything.
QString unreportedLimitsText(const QStringList &names);

} // namespace Binnacle
