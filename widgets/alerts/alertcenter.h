#pragma once

#include "core/alerts/livealerts.h"
#include "widgets/common/monitor.h"

namespace Binnacle {

// Watches whichever receiver a window is connected to, and keeps its alerts.
class AlertCenter final : public QObject
{
    Q_OBJECT

public:
    struct Entry
    {
        Alert alert; // as it last changed
        QString source;
        bool isSeen = false;
    };

    static constexpr qsizetype MostEntries = 500;

    AlertCenter(Monitor &monitor, QObject *parent);

    Monitor &monitor() { return m_monitor; }
    const AlertRules &rules() const { return m_rules; }
    // They are remembered, and hold in every window.
    void setRules(const AlertRules &rules);
    // Why the remembered rules are not in use; empty if they are.
    const QString &problem() const { return m_problem; }
    // See the same in AlertEngine.
    QStringList unreportedLimits();

    // The latest last.
    const QList<Entry> &entries() const { return m_entries; }
    void markAllSeen();

Q_SIGNALS:
    void changed();
    // An alert has been raised, or has cleared.
    void notified(const Binnacle::Alert &alert);

private:
    void useRules(const AlertRules &rules);
    void takeUpdate(const SessionUpdate &update);
    void stopWatching();
    void take(const Alert &alert);

    Monitor &m_monitor;
    AlertRules m_rules;
    QString m_problem;
    QString m_source;
    std::optional<LiveAlerts> m_live;
    QList<Entry> m_entries;
};

} // namespace Binnacle
