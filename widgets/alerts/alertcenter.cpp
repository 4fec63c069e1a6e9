#include "widgets/alerts/alertcenter.h"

#include "core/session/preferences.h"

#include <QApplication>
#include <QSettings>
#include <QWidget>

namespace Binnacle {

namespace {

const QString AlertRulesKey = QStringLiteral("alerts/rules");

} // namespace

AlertCenter::AlertCenter(Monitor &monitor, QObject *parent)
    : QObject(parent)
    , m_monitor(monitor)
{
    const Result<AlertRules> stored =
        AlertRules::parse(openPreferences()->value(AlertRulesKey).toStringList().join(u'\n'));
    if (stored)
        m_rules = *stored;
    else
        m_problem =
            tr("The remembered alert rules cannot be read, so the defaults are in use (%1).")
                .arg(stored.error());
    connect(&monitor.session(), &Session::opened, this, &AlertCenter::stopWatching);
    connect(&monitor.session(), &Session::updated, this, &AlertCenter::takeUpdate);
}

void AlertCenter::setRules(const AlertRules &rules)
{
    openPreferences()->setValue(AlertRulesKey, rules.toText().split(u'\n', Qt::SkipEmptyParts));
    useRules(rules);
    for (const QWidget *window : QApplication::topLevelWidgets()) {
        if (auto *other = window->findChild<AlertCenter *>(); other != nullptr && other != this)
            other->useRules(rules);
    }
}

void AlertCenter::useRules(const AlertRules &rules)
{
    m_rules = rules;
    m_problem.clear();
    if (m_live)
        m_live->engine().setRules(rules);
    Q_EMIT changed();
}

QStringList AlertCenter::unreportedLimits()
{
    return m_live ? m_live->engine().unreportedLimits() : QStringList();
}

void AlertCenter::takeUpdate(const SessionUpdate &update)
{
    if (!m_monitor.session().isLive()) {
        stopWatching();
        return;
    }
    if (!m_live) {
        m_source = m_monitor.session().source()->toString();
        m_live.emplace(m_rules, std::bind_front(&AlertCenter::take, this));
    }
    AlertEngine &engine = m_live->engine();
    engine.follow(update.state, update.status);
    for (const StoredPacket &packet : update.packets)
        engine.addPacket(packet);
}

void AlertCenter::stopWatching()
{
    if (m_live)
        m_live->engine().abandon();
    m_live.reset();
}

void AlertCenter::take(const Alert &alert)
{
    const auto isRaised = [](const Entry &entry) {
        return entry.alert.state == Alert::State::Raised;
    };
    if (alert.state == Alert::State::Raised) {
        // One that still stands has to be found when it clears.
        if (const auto ended = std::ranges::find_if_not(m_entries, isRaised);
            m_entries.size() >= MostEntries && ended != m_entries.end())
            m_entries.erase(ended);
        m_entries << Entry{alert, m_source};
    }
    for (Entry &entry : m_entries) {
        if (isRaised(entry) && entry.alert.id == alert.id)
            entry.alert = alert;
    }
    Q_EMIT changed();
    if (alert.state != Alert::State::Unwatched)
        Q_EMIT notified(alert);
}

void AlertCenter::markAllSeen()
{
    for (Entry &entry : m_entries)
        entry.isSeen = true;
    m_problem.clear();
    Q_EMIT changed();
}

} // namespace Binnacle
