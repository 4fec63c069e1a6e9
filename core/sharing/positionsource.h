#pragma once

#include "core/session/session.h"

#include <QGeoPositionInfoSource>

namespace Binnacle {

class UpdatePacer;

// The fixes of a session's live receiver for Qt Positioning: WGS 84, heights above sea level and
// corrected dates. Make it in the session's thread.
class PositionSource final : public QGeoPositionInfoSource
{
    Q_OBJECT

public:
    explicit PositionSource(Session &session, QObject *parent = nullptr);

    void setUpdateInterval(int msec) override;
    QGeoPositionInfo lastKnownPosition(bool fromSatellitesOnly = false) const override;
    PositioningMethods supportedPositioningMethods() const override;
    int minimumUpdateInterval() const override;
    Error error() const override { return m_error; }

    void startUpdates() override;
    void stopUpdates() override;
    void requestUpdate(int timeout = 0) override;

private:
    void take(const Fix &fix);
    void report(Error error);

    UpdatePacer *m_pacer;
    QGeoPositionInfo m_latest;
    Error m_error = NoError;
};

} // namespace Binnacle
