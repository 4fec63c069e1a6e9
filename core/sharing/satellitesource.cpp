#include "core/sharing/satellitesource.h"

#include "core/logs/formats/nmeaexporter.h"
#include "core/model/amplitudeunits.h"
#include "core/sharing/updatepacer.h"

namespace Binnacle {

namespace {

QGeoSatelliteInfo::SatelliteSystem qtSystemOf(Constellation constellation)
{
    switch (constellation) {
    case Constellation::Gps:
        return QGeoSatelliteInfo::GPS;
    case Constellation::Glonass:
        return QGeoSatelliteInfo::GLONASS;
    case Constellation::Galileo:
        return QGeoSatelliteInfo::GALILEO;
    case Constellation::BeiDou:
        return QGeoSatelliteInfo::BEIDOU;
    case Constellation::Qzss:
        return QGeoSatelliteInfo::QZSS;
    default:
        return QGeoSatelliteInfo::Undefined;
    }
}

QGeoSatelliteInfo qtInfoOf(const Satellite &satellite)
{
    QGeoSatelliteInfo info;
    info.setSatelliteSystem(qtSystemOf(satellite.id.constellation));
    info.setSatelliteIdentifier(nmeaNumberOf(satellite.id));
    if (const std::optional<double> level = levelInDbHz(satellite))
        info.setSignalStrength(qRound(*level));
    if (satellite.azimuth)
        info.setAttribute(QGeoSatelliteInfo::Azimuth, *satellite.azimuth);
    if (satellite.elevation)
        info.setAttribute(QGeoSatelliteInfo::Elevation, *satellite.elevation);
    return info;
}

} // namespace

SatelliteSource::SatelliteSource(Session &session, QObject *parent)
    : QGeoSatelliteInfoSource(parent)
    , m_pacer(new UpdatePacer(session, this))
{
    // A receiver lists its sky in several messages, and also while it has no epochs to report.
    m_settleTimer.setSingleShot(true);
    m_settleTimer.setInterval(std::chrono::milliseconds(400));
    connect(&m_settleTimer, &QTimer::timeout, m_pacer, &UpdatePacer::offer);
    connect(&session, &Session::updated, this, &SatelliteSource::take);
    connect(m_pacer, &UpdatePacer::due, this, &SatelliteSource::deliver);
    connect(m_pacer, &UpdatePacer::timedOut, this, [this] { report(UpdateTimeoutError); });
    connect(m_pacer, &UpdatePacer::failed, this, [this] { report(AccessError); });
    connect(m_pacer, &UpdatePacer::closed, this, [this] { report(ClosedError); });
}

void SatelliteSource::take(const SessionUpdate &update)
{
    const ReceiverState &state = update.state;
    if (std::exchange(m_revision, state.satellitesRevision) == state.satellitesRevision
        || (state.satellites.empty() && m_latest.empty()))
        return;
    m_latest = state.satellites;
    if (!m_settleTimer.isActive())
        m_settleTimer.start();
}

void SatelliteSource::deliver()
{
    QList<QGeoSatelliteInfo> inView;
    QList<QGeoSatelliteInfo> inUse;
    for (const Satellite &satellite : m_latest) {
        inView << qtInfoOf(satellite);
        if (satellite.isUsed)
            inUse << inView.last();
    }
    m_error = NoError;
    Q_EMIT satellitesInViewUpdated(inView);
    Q_EMIT satellitesInUseUpdated(inUse);
}

void SatelliteSource::report(Error error)
{
    m_error = error;
    Q_EMIT errorOccurred(error);
}

void SatelliteSource::setUpdateInterval(int msec)
{
    QGeoSatelliteInfoSource::setUpdateInterval(m_pacer->setInterval(msec));
}

int SatelliteSource::minimumUpdateInterval() const
{
    return UpdatePacer::LeastInterval;
}

void SatelliteSource::startUpdates()
{
    m_error = NoError;
    m_pacer->start();
}

void SatelliteSource::stopUpdates()
{
    m_pacer->stop();
}

void SatelliteSource::requestUpdate(int timeout)
{
    m_error = NoError;
    m_pacer->request(timeout);
}

} // namespace Binnacle
