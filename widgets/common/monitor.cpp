#include "widgets/common/monitor.h"

#include "core/protocols/families.h"

namespace Binnacle {

using namespace std::chrono_literals;

Monitor::Monitor(QObject *parent)
    : QObject(parent)
{
    const auto watch = [this](Freshness &freshness, void (Monitor::*signal)()) {
        freshness.timer.setSingleShot(true);
        freshness.timer.setInterval(6s); // some receivers list their satellites every 5 s
        connect(&freshness.timer, &QTimer::timeout, this, [this, &freshness, signal] {
            freshness.isStale = true;
            Q_EMIT(this->*signal)();
            Q_EMIT changed();
        });
    };
    watch(m_fix, &Monitor::fixChanged);
    watch(m_sky, &Monitor::skyChanged);
    connect(&m_session, &Session::updated, this, &Monitor::takeUpdate);
    connect(&m_session, &Session::opened, this, [this] {
        m_selection.reset();
        takeUpdate();
    });
}

const Family &Monitor::family() const
{
    return m_family != nullptr ? *m_family : genericFamily();
}

const DatumTable &Monitor::datums() const
{
    return m_datums ? *m_datums : family().datums;
}

QString Monitor::whyCannotSend() const
{
    const std::optional<Source> &source = m_session.source();
    if (source && !source->isLive())
        return tr("A log takes no commands.");
    if (source && source->isListenOnly)
        return tr("Nothing is sent while listening only.");
    if (status().isSearching)
        return tr("Still looking for the receiver.");
    return status().canSend ? QString() : tr("No receiver is connected.");
}

QString Monitor::whyCannotDo(bool hasCommand) const
{
    const QString why = whyCannotSend();
    return why.isEmpty() && !hasCommand ? tr("%1 has no command for this.").arg(family().title)
                                        : why;
}

QString Monitor::whyCannotSet(const QString &name) const
{
    return whyCannotDo(findSetting(family().settings, name) != nullptr);
}

void Monitor::select(const std::optional<SatelliteId> &satellite)
{
    if (std::exchange(m_selection, satellite) != satellite)
        Q_EMIT skyChanged();
}

// Returns whether there is anything new to show.
bool Monitor::refresh(Freshness &freshness, quint64 revision)
{
    const bool isLive = m_session.source() && m_session.source()->isLive();
    const bool isGone =
        isLive && (!m_session.isActive() || status().phase == LinkStatus::Phase::Lost);
    const bool isNew = std::exchange(freshness.revision, revision) != revision;
    const bool wasStale = freshness.isStale;
    if (isGone || !isLive || revision == 0) {
        freshness.timer.stop();
        freshness.isStale = isGone;
    } else if (isNew) {
        freshness.timer.start();
        freshness.isStale = false;
    }
    return isNew || freshness.isStale != wasStale;
}

void Monitor::takeUpdate()
{
    const bool isNewFamily = std::exchange(m_family, status().family) != status().family;
    if (isNewFamily)
        Q_EMIT familyChanged();
    if (std::exchange(m_datums, state().datums) != state().datums || isNewFamily)
        Q_EMIT datumsChanged();
    if (refresh(m_fix, state().fixRevision))
        Q_EMIT fixChanged();
    if (refresh(m_sky, state().satellitesRevision))
        Q_EMIT skyChanged();
    if (isNewFamily || m_settings != state().settings || m_whyCannotSend != whyCannotSend()) {
        m_settings = state().settings;
        m_whyCannotSend = whyCannotSend();
        Q_EMIT settingsChanged();
    }
    Q_EMIT changed();
}

} // namespace Binnacle
