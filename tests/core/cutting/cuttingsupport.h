#pragma once

#include "core/logs/export/exportjob.h"
#include "tests/core/export/exportsupport.h"
#include "tests/core/recording/recordingsupport.h"
#include "tests/support/testbench.h"

namespace Binnacle::Test {

// What the window exports, or its error. `span` is a selection.
inline QByteArray exportOf(const Source &source, const char *format, const TimeRange &range = {},
                           const std::optional<ExportJob::Span> &span = {})
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("out");
    ExportJob job(source, source.location, {findExportFormat(format), range}, path);
    if (span)
        job.select(*span);
    job.start();
    job.wait();
    return job.result() ? readFile(path) : job.result().error().toUtf8();
}

inline Source savedAs(const QString &path, const QByteArray &bytes)
{
    writeFile(path, bytes);
    return {.location = path};
}

// A fix for each of these seconds after noon, each at a place of its own.
inline QByteArray secondsAfterNoon(int first, int end)
{
    QByteArray log;
    for (int second = first; second < end; ++second)
        log += fixAt(QTime(12, 0).addSecs(second).toString("HHmmss").toLatin1(),
                     QString::asprintf("4807.%04d,N,01130.000,W", second).toLatin1());
    return log;
}

// Both directions of a connection. The receiver is set to a local datum, if it has any.
inline std::vector<Traffic> sessionInLocalDatum(const QString &model, const QList<Fault> &faults,
                                                Duration length)
{
    SimulationOptions options = simulation(faults);
    options.speed = 10;
    TestBench test(model, options);
    test.run(std::chrono::seconds(3));
    Settings changes;
    changes.set(SettingName::Datum, 15.0);
    test.set(changes);
    test.run(length);
    std::vector<Traffic> traffic{{Traffic::Kind::Opened, model.toUtf8(), Noon}};
    for (const auto &[packet, time] : test.traffic()) {
        const bool isSent = packet.direction == Direction::Command;
        traffic.push_back({isSent ? Traffic::Kind::Sent : Traffic::Kind::Received, packet.frame,
                           Noon + Duration(time).count()});
    }
    return traffic;
}

} // namespace Binnacle::Test

// Names the first row that differs.
#define COMPARE_ROWS(actual, expected)                                                             \
    QCOMPARE(QString::fromUtf8(actual).split(u'\n'), QString::fromUtf8(expected).split(u'\n'))
