#pragma once

#include "core/geodesy/vector3.h"
#include "core/logs/rinex/rinexexporter.h"
#include "tests/support/outside.h"
#include "tests/support/streams.h"

#include <QMap>

// Exporting RINEX, and reading it by its columns.
namespace Binnacle::Test {

// As a plain file. The text, or "error: " and the cause.
QByteArray exportRinex(const QByteArray &log, RinexKind kind,
                       RinexVersion version = RinexVersion::Three, const EraRule &eraRule = {});
// Calls end() until it is done.
QByteArray finishRinex(Exporter &exporter, const ReceiverState &state = {},
                       const Family *family = nullptr, qsizetype *largestPart = nullptr);

// The first 60 columns of each header line with this label, less trailing blanks.
QByteArrayList headerLines(const QByteArray &text, const QByteArray &label);
QByteArrayList bodyLines(const QByteArray &text);

struct RinexValue
{
    double value = 0;
    int flags = 0;
};

struct RinexEpoch
{
    QString time; // "2005-04-02 00:00:00.0000000"
    QMap<QString, RinexValue> values; // by "G03 L1C"; blank ones are not listed
};

// Both read either version.
QList<RinexEpoch> readObservations(const QByteArray &text);
// By "G03 2005-04-02 00:00:00.0000000".
QMultiMap<QString, QList<double>> readOrbits(const QByteArray &text);

// The epochs' times, with commas between them.
QString timesIn(const QByteArray &text);
// What convbin makes of a log, in version 3.
QByteArray convertedByRtklib(const QByteArray &log, const QString &format, RinexKind kind);
// The single-point solutions of rnx2rtkp, earth-fixed. `options` are lines of its configuration.
QList<Vector3> positionsByRtklib(const QByteArray &observations, const QByteArray &orbits,
                                 const QByteArray &options);

} // namespace Binnacle::Test
