#include "core/sharing/positionsource.h"
#include "core/sharing/satellitesource.h"

#include <QCoreApplication>
#include <QDebug>

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const auto source = Binnacle::Source::parse(argc > 1 ? argv[1] : "sim:jupiter");
    if (!source) {
        qCritical() << source.error();
        return 2;
    }

    Binnacle::Session session;
    Binnacle::PositionSource positions(session);
    Binnacle::SatelliteSource satellites(session);
    QObject::connect(&satellites, &QGeoSatelliteInfoSource::satellitesInUseUpdated,
                     [](const auto &used) { qInfo() << used.size() << "satellites in use"; });
    QObject::connect(&positions, &QGeoPositionInfoSource::positionUpdated, [](const auto &fix) {
        qInfo() << fix.timestamp() << fix.coordinate();
        QCoreApplication::quit();
    });
    QObject::connect(&positions, &QGeoPositionInfoSource::errorOccurred,
                     [] { QCoreApplication::exit(1); });

    session.open(*source);
    satellites.startUpdates();
    positions.requestUpdate();
    return QCoreApplication::exec();
}
