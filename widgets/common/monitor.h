#pragma once

#include "core/analysis/timeselection.h"
#include "core/session/session.h"

#include <QTimer>

namespace Binnacle {

// What all the panels of a window share: the session, which of its values are stale, and the
// selected satellite and time. It tells each panel only of the changes that concern it.
class Monitor final : public QObject
{
    Q_OBJECT

public:
    explicit Monitor(QObject *parent = nullptr);

    Session &session() { return m_session; }
    const ReceiverState &state() const { return m_session.state(); }
    const LinkStatus &status() const { return m_session.status(); }
    // The family whose commands and datums to offer; never null.
    const Family &family() const;
    // The receiver's own, if they have been read from it.
    const DatumTable &datums() const;
    // Zero while there is no fix; empty if the receiver has not said.
    std::optional<int> satellitesUsed() const;
    // Null while the receiver has not said.
    std::shared_ptr<const Datum> datumInUse() const;
    // Why a command or a change cannot be sent just now; empty if it can.
    QString whyCannotDo(bool hasCommand) const;
    QString whyCannotSet(const QString &name) const;
    QString whyCannotSend() const;

    // As the session does, but it keeps track of what will not outlast power-off.
    void writeSettings(const Settings &changes, Persistence persistence, QObject *context,
                       const Session::Callback<SettingResults> &finished,
                       Hazards hazards = Hazards::Refuse);
    // What has been applied until power-off in this connection, and not been saved since.
    const Settings &unsavedSettings() const { return m_unsaved; }

    // Whether a receiver's link is closed or lost, or brings no packets.
    bool isSilent() const;
    bool isFixStale() const { return m_fix.isStale; }
    bool isSkyStale() const { return m_sky.isStale; }
    // Antenna and alarms are only as fresh as the receiver's other reports.
    bool isHealthStale() const;
    // Of the last signal of this source, so that it outlasts the signals.
    const std::optional<LevelUnit> &levelUnit() const { return m_levelUnit; }

    const std::optional<SatelliteId> &selection() const { return m_selection; }
    void select(const std::optional<SatelliteId> &satellite);
    // Empty for all of the source.
    const std::optional<TimeSelection> &selectedTime() const { return m_selectedTime; }
    void selectTime(const std::optional<TimeSelection> &selection);

Q_SIGNALS:
    void fixChanged();
    void skyChanged(); // also the selection
    void settingsChanged(); // also whether they can be changed, or are stale
    void familyChanged();
    void datumsChanged();
    void changed();
    void selectedTimeChanged();
    // Any view may emit it, to have the packet list show what came at that time.
    void packetsRequested(Binnacle::Duration elapsed);

private:
    struct Freshness
    {
        quint64 revision = 0;
        bool isStale = false;
        QTimer timer;
    };

    void takeUpdate();
    bool refresh(Freshness &freshness, quint64 revision);

    Session m_session;
    Freshness m_fix;
    Freshness m_sky;
    std::optional<SatelliteId> m_selection;
    std::optional<TimeSelection> m_selectedTime;
    const Family *m_family = nullptr;
    std::shared_ptr<const DatumTable> m_datums;
    Settings m_settings;
    Settings m_unsaved;
    QString m_whyCannotSend;
    bool m_wasSilent = false;
    std::optional<LevelUnit> m_levelUnit;
};

} // namespace Binnacle
