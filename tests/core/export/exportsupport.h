#pragma once

#include "core/logs/export/exportrun.h"
#include "tests/support/outside.h"
#include "tests/support/streams.h"

#include <QTemporaryDir>

namespace Binnacle::Test {

// What an export run writes of this traffic, or its error.
inline QByteArray exported(const ExportOptions &options, const QList<Traffic> &log)
{
    const QTemporaryDir folder;
    Output output(folder.filePath("out"));
    Decoder decoder(nullptr);
    ExportRun run(options, decoder.state(), output);
    decoder.setPacketSink([&run](const Packet &packet) { run.addPacket(packet); });
    for (const Traffic &traffic : log) {
        run.addTraffic(traffic);
        decoder.play(traffic);
    }
    decoder.finish();
    const Result<ExportSummary> summary = run.finish(decoder.mainFamily());
    return summary ? readFile(folder.filePath("out")) : summary.error().toUtf8();
}

inline QByteArray exported(const char *format, const QByteArray &log, const TimeRange &range = {})
{
    return exported({findExportFormat(format), range}, {{.bytes = log}});
}

// A fix on 2026-12-20, 500 m above the sea and 547 m above the ellipsoid.
inline QByteArray fixAt(const QByteArray &time, const QByteArray &place = "4807.000,N,01130.000,W")
{
    return sentence("GPRMC," + time + ",A," + place + ",10.0,90.0,201226,,")
           + sentence("GPGGA," + time + ',' + place + ",1,08,1.0,500.0,M,47.0,M,,");
}

inline QByteArray noFixAt(const QByteArray &time)
{
    return sentence("GPGGA," + time + ",,,,,0,00,,,,,,,");
}

// The cells of a CSV file that has no quotes, by their columns' names.
inline QList<QHash<QByteArray, QByteArray>> rowsOf(QByteArray csv)
{
    const QByteArrayList lines = csv.replace("\r", "").trimmed().split('\n');
    const QByteArrayList header = lines.first().split(',');
    QList<QHash<QByteArray, QByteArray>> rows;
    for (const QByteArray &line : lines.mid(1)) {
        const QByteArrayList cells = line.split(',');
        QHash<QByteArray, QByteArray> &row = rows.emplace_back();
        for (qsizetype i = 0; i < header.size(); ++i)
            row[header[i]] = cells.value(i);
    }
    return rows;
}

} // namespace Binnacle::Test
