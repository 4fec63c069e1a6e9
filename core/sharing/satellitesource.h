#pragma once

#include "core/session/session.h"

#include <QGeoSatelliteInfoSource>
#include <QTimer>

namespace Binnacle {

class UpdatePacer;

// The satellites of a session's live receiver for Qt Positioning, numbered as in NMEA. Make it in
// the session's thread.
class SatelliteSource final : public QGeoSatelliteInfoSource
{
    Q_OBJECT

public:
    explicit SatelliteSource(Session &session, QObject *parent = nullptr);

    void setUpdateInterval(int msec) override;
    int minimumUpdateInterval() const override;
    Error error() const override { return m_error; }

    void startUpdates() override;
    void stopUpdates() override;
    void requestUpdate(int timeout = 0) override;

private:
    void take(const SessionUpdate &update);
    void deliver();
    void report(Error error);

    UpdatePacer *m_pacer;
    QTimer m_settleTimer;
    std::vector<Satellite> m_latest;
    quint64 m_revision = 0;
    Error m_error = NoError;
};

} // namespace Binnacle
