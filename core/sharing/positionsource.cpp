#include "core/sharing/positionsource.h"

#include "core/model/place.h"
#include "core/sharing/updatepacer.h"

namespace Binnacle {

namespace {

// Qt has no second 60, and no position without a date.
QDateTime timestampOf(const std::optional<EpochTime> &time)
{
    QDateTime now = QDateTime::currentDateTimeUtc();
    if (!time)
        return now;
    const QTime ofDay =
        QTime::fromMSecsSinceStartOfDay(std::min(time->utc.millisecond, MillisecondsPerDay - 1));
    if (time->utc.date.isValid())
        return {time->utc.date, ofDay, Qt::UTC};
    const int daysOff = ofDay.secsTo(now.time()) / (SecondsPerDay / 2);
    return {now.date().addDays(daysOff), ofDay, Qt::UTC};
}

} // namespace

PositionSource::PositionSource(Session &session, QObject *parent)
    : QGeoPositionInfoSource(parent)
    , m_pacer(new UpdatePacer(session, this))
{
    connect(&session, &Session::epochCompleted, this, &PositionSource::take);
    connect(m_pacer, &UpdatePacer::due, this, [this] {
        m_error = NoError;
        Q_EMIT positionUpdated(m_latest);
    });
    connect(m_pacer, &UpdatePacer::timedOut, this, [this] { report(UpdateTimeoutError); });
    connect(m_pacer, &UpdatePacer::failed, this, [this] { report(AccessError); });
    connect(m_pacer, &UpdatePacer::closed, this, [this] { report(ClosedError); });
}

void PositionSource::take(const Fix &fix)
{
    const Wgs84Place place = Wgs84Place::of(fix);
    if (fix.kind == FixKind::None)
        m_pacer->noteLoss();
    if (!fix.hasPosition() || !place.position)
        return;
    QGeoCoordinate coordinate(place.position->latitude, place.position->longitude);
    if (place.heightMsl)
        coordinate.setAltitude(*place.heightMsl);
    m_latest = QGeoPositionInfo(coordinate, timestampOf(fix.time));
    for (const auto &[attribute, value] :
         {std::pair(QGeoPositionInfo::GroundSpeed, fix.speed),
          {QGeoPositionInfo::Direction, fix.course},
          {QGeoPositionInfo::VerticalSpeed, fix.climb},
          {QGeoPositionInfo::HorizontalAccuracy, fix.horizontalError},
          {QGeoPositionInfo::VerticalAccuracy, fix.verticalError}}) {
        if (value)
            m_latest.setAttribute(attribute, *value);
    }
    m_pacer->offer();
}

void PositionSource::report(Error error)
{
    m_error = error;
    Q_EMIT errorOccurred(error);
}

void PositionSource::setUpdateInterval(int msec)
{
    QGeoPositionInfoSource::setUpdateInterval(m_pacer->setInterval(msec));
}

QGeoPositionInfo PositionSource::lastKnownPosition(bool /*fromSatellitesOnly*/) const
{
    return m_latest;
}

QGeoPositionInfoSource::PositioningMethods PositionSource::supportedPositioningMethods() const
{
    return SatellitePositioningMethods;
}

int PositionSource::minimumUpdateInterval() const
{
    return UpdatePacer::LeastInterval;
}

void PositionSource::startUpdates()
{
    m_error = NoError;
    m_pacer->start();
}

void PositionSource::stopUpdates()
{
    m_pacer->stop();
}

void PositionSource::requestUpdate(int timeout)
{
    m_error = NoError;
    m_pacer->request(timeout);
}

} // namespace Binnacle
