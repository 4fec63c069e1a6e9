#include "widgets/common/monitor.h"

#include "core/protocols/families.h"
#include "core/protocols/receivername.h"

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
        selectTime(std::nullopt);
        m_unsaved = {};
        m_levelUnit.reset();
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

std::optional<int> Monitor::satellitesUsed() const
{
    const Fix &fix = state().fix;
    return fix.kind == FixKind::None ? 0 : (fix.isValid() ? fix.satellitesUsed : std::nullopt);
}

// What came with a fix is the receiver's own definition, and so better than the table's.
std::shared_ptr<const Datum> Monitor::datumInUse() const
{
    const std::shared_ptr<const Datum> &ofFix = state().fix.datum;
    const std::optional<double> index = state().settings.number(SettingName::Datum);
    if (!index || (ofFix && ofFix->index == static_cast<int>(*index)))
        return ofFix;
    return datums().at(static_cast<int>(*index));
}

QString Monitor::whyCannotSend() const
{
    const std::optional<Source> &source = m_session.source();
    if (source && !source->isLive())
        return tr("Commands cannot be sent to a log.");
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

void Monitor::writeSettings(const Settings &changes, Persistence persistence, QObject *context,
                            const Session::Callback<SettingResults> &finished, Hazards hazards)
{
    const bool isKept = persistence == Persistence::Permanent || family().keepsEveryChange;
    const auto note = [=, this, guard = QPointer(context)](const SettingResults &results) {
        for (const SettingResult &result : results) {
            const SettingValue *value = changes.find(result.name);
            if (value == nullptr || !result.isSuccess())
                continue;
            if (isKept)
                m_unsaved.remove(result.name);
            else
                m_unsaved.set(result.name, *value);
        }
        if (guard)
            finished(results);
        Q_EMIT settingsChanged();
    };
    m_session.writeSettings(changes, persistence, this, note, hazards);
}

bool Monitor::isSilent() const
{
    using Phase = LinkStatus::Phase;
    const std::optional<Source> &source = m_session.source();
    const Phase phase = status().phase;
    return source && source->isLive()
           && (!m_session.isActive() || phase == Phase::Lost || phase == Phase::NoData
               || phase == Phase::Unreadable);
}

bool Monitor::isHealthStale() const
{
    return m_fix.isStale && (m_sky.isStale || m_sky.revision == 0);
}

void Monitor::selectTime(const std::optional<TimeSelection> &selection)
{
    if (!selection && !m_selectedTime)
        return;
    m_selectedTime = selection;
    Q_EMIT selectedTimeChanged();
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
    const bool isGone = isSilent();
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
    // Commands go by the driver in use. A log has none, and may show a receiver that speaks NMEA.
    const bool isLog = m_session.source() && !m_session.source()->isLive();
    const Family *family =
        isLog ? familyOfReceiver(state().identity, status().family) : status().family;
    const bool isNewFamily = std::exchange(m_family, family) != family;
    const auto tracked = std::ranges::find_if(state().satellites, &Satellite::isTracked);
    if (tracked != state().satellites.end())
        m_levelUnit = tracked->unit;
    if (isNewFamily)
        Q_EMIT familyChanged();
    if (std::exchange(m_datums, state().datums) != state().datums || isNewFamily)
        Q_EMIT datumsChanged();
    if (refresh(m_fix, state().fixRevision))
        Q_EMIT fixChanged();
    if (refresh(m_sky, state().satellitesRevision))
        Q_EMIT skyChanged();
    const bool hasSilenceChanged = std::exchange(m_wasSilent, isSilent()) != isSilent();
    if (isNewFamily || hasSilenceChanged || m_settings != state().settings
        || m_whyCannotSend != whyCannotSend()) {
        m_settings = state().settings;
        m_whyCannotSend = whyCannotSend();
        Q_EMIT settingsChanged();
    }
    Q_EMIT changed();
}

} // namespace Binnacle
