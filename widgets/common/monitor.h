#pragma once

#include "core/session/session.h"

#include <QTimer>

namespace Binnacle {

// What all the panels of a window share: the session, which of its values are stale, and the
// selected satellite. It tells each panel only of the changes that concern it.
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
    // Why a command or a change cannot be sent just now; empty if it can.
    QString whyCannotDo(bool hasCommand) const;
    QString whyCannotSet(const QString &name) const;
    QString whyCannotSend() const;

    bool isFixStale() const { return m_fix.isStale; }
    bool isSkyStale() const { return m_sky.isStale; }

    const std::optional<SatelliteId> &selection() const { return m_selection; }
    void select(const std::optional<SatelliteId> &satellite);

Q_SIGNALS:
    void fixChanged();
    void skyChanged(); // also the selection
    void settingsChanged(); // also whether they can be changed
    void familyChanged();
    void datumsChanged();
    void changed();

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
    const Family *m_family = nullptr;
    std::shared_ptr<const DatumTable> m_datums;
    Settings m_settings;
    QString m_whyCannotSend;
};

} // namespace Binnacle
