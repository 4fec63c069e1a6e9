#pragma once

#include "core/protocols/skytraq/skytraqrawreports.h"
#include "core/protocols/trimble4000/monitorreports.h"
#include "core/protocols/zodiac/navigationreports.h"
#include "tests/core/export/exportsupport.h"
#include "tests/core/protocols/tsip/tsipframes.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

// Packets of every family for a receiver at 48° N, 11° E, from noon on 2026-12-20.
namespace Binnacle::Test {

inline const QByteArray NoonRmc = "$GPRMC,120000,A,4807.000,N,01130.000,E,,,201226,,*13\r\n";
inline const QByteArray NoonGga =
    "$GPGGA,120000,4807.000,N,01130.000,E,1,08,1.0,500.0,M,47.0,M,,*46\r\n";
inline constexpr Geodetic Bavaria{48, 11, 500};
inline constexpr GpsTime GpsNoon{2450, 43218};

inline QByteArray rmcAt(const QByteArray &time, const QByteArray &date = "201226")
{
    return sentence("GPRMC," + time + ",A,4807.000,N,01130.000,E,,," + date + ",,");
}

inline QByteArray ggaAt(const QByteArray &time, const QByteArray &countAndHdop = "08,1.0")
{
    return sentence("GPGGA," + time + ",4807.000,N,01130.000,E,1," + countAndHdop
                    + ",500.0,M,47.0,M,,");
}

inline QByteArray secondAfterNoon(int seconds)
{
    return QTime(12, 0).addSecs(seconds).toString("HHmmss").toLatin1();
}

inline QByteArray frameOf(const auto &message)
{
    const Result<QByteArray> frame = encode(message);
    if (!frame)
        throw std::invalid_argument(frame.error().toStdString());
    return *frame;
}

inline Zodiac::GeodeticPosition zodiacFix(int second, const Geodetic &point = Bavaria)
{
    Zodiac::GeodeticPosition report;
    report.measurements = 5;
    report.gpsTime.week = GpsNoon.week;
    report.gpsTime.seconds = static_cast<decltype(report.gpsTime.seconds)>(43218 + second);
    report.year = 2026;
    report.month = 12;
    report.day = 20;
    report.hour = 12;
    report.second = second;
    report.latitude = point.latitude;
    report.longitude = point.longitude;
    report.height = point.height;
    return report;
}

inline SkyTraq::NavigationData skyTraqFix(double second, const Geodetic &point = Bavaria)
{
    return {.mode = SkyTraq::NavigationData::Mode::ThreeD,
            .satellites = 5,
            .time = GpsNoon + second,
            .latitude = point.latitude,
            .longitude = point.longitude,
            .heightEllipsoid = point.height,
            .position = toEcef(point)};
}

inline Trimble4000::Position trimbleFix(int second, const Geodetic &point = Bavaria)
{
    return {.latitude = point.latitude,
            .longitude = point.longitude,
            .height = point.height,
            .seconds = 43218 + second,
            .week = GpsNoon.week,
            .satellitesUsed = 5,
            .fix = Trimble4000::FixType::ThreeD};
}

inline QStringList fixTimesOf(const QByteArray &log, const EraRule &rule = {})
{
    QStringList times;
    for (const Fix &fix : decodeAll(log, rule).fixes())
        times << (fix.time ? fix.time->utc.toIso() : QString());
    return times;
}

// "48.116666667 11.500000000", as the CSV has it.
inline QByteArrayList placesOf(const QList<Traffic> &log)
{
    QByteArrayList places;
    for (const auto &row : rowsOf(exported({findExportFormat("csv")}, log)))
        places << row["latitude"] + ' ' + row["longitude"];
    return places;
}

inline QByteArrayList placesOf(const QByteArray &log)
{
    return placesOf(QList<Traffic>{{.bytes = log}});
}

} // namespace Binnacle::Test
