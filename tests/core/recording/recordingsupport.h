#pragma once

#include "core/logs/reading/logreader.h"
#include "core/logs/recording/pcapng.h"
#include "tests/support/outside.h"
#include "tests/support/streams.h"

#include <QDir>
#include <QTemporaryDir>

namespace Binnacle::Test {

// 2026-12-20 12:00:00 UTC.
inline constexpr qint64 Noon = 1797768000000;
// A limit for what takes a moment, on a machine that may be busy.
inline constexpr int AtLength = 90000;

struct ReadLog
{
    std::vector<Traffic> traffic;
    QString error;
    QStringList warnings;

    QByteArray bytes(Traffic::Kind kind = Traffic::Kind::Received) const
    {
        QByteArray all;
        for (const Traffic &piece : traffic)
            all += piece.kind == kind ? piece.bytes : QByteArray();
        return all;
    }
    qint64 count(Traffic::Kind kind) const
    {
        return std::ranges::count(traffic, kind, &Traffic::kind);
    }
    // As far as the reader has any.
    void takeFrom(LogReader &reader)
    {
        Result<std::optional<Traffic>> piece = reader.next();
        for (; piece && *piece; piece = reader.next())
            traffic.push_back(**piece);
        error = piece.error();
        warnings = reader.warnings();
    }
};

inline ReadLog readLog(const QString &path)
{
    ReadLog log;
    if (const Result<std::unique_ptr<LogReader>> reader = LogReader::open(path))
        log.takeFrom(**reader);
    else
        log.error = reader.error();
    return log;
}

inline ReadLog readAsLog(const QByteArray &bytes)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("log"), bytes);
    return readLog(folder.filePath("log"));
}

inline QByteArray recordingOf(const std::vector<Traffic> &traffic)
{
    QByteArray file = Pcapng::header("/dev/ttyUSB0");
    for (const Traffic &piece : traffic)
        file += Pcapng::blocksOf(piece);
    return file;
}

inline QStringList describe(const std::vector<Traffic> &traffic)
{
    QStringList lines;
    for (const Traffic &piece : traffic)
        lines << QStringLiteral("%1 %2 %3")
                     .arg(static_cast<int>(piece.kind))
                     .arg(piece.hostTime.value_or(-1))
                     .arg(piece.bytes.toHex());
    return lines;
}

// What an export has to say of a fix.
inline QString rowOf(const Fix &fix)
{
    return (fix.time ? fix.time->utc.toIso() : QString())
           + QString::asprintf(" %.9f %.9f %.3f %.3f %d %d %.2f datum %d", fix.position->latitude,
                               fix.position->longitude, fix.heightEllipsoid.value_or(-1),
                               fix.heightMsl.value_or(-1), static_cast<int>(fix.kind),
                               fix.satellitesUsed.value_or(-1), fix.dop.horizontal.value_or(-1),
                               fix.datum ? fix.datum->index : 0);
}

inline QStringList rowsOf(const std::vector<Traffic> &traffic)
{
    QStringList rows;
    Decoder decoder(nullptr);
    decoder.state().setEpochSink([&rows](const Fix &fix, const auto &) {
        if (fix.hasPosition())
            rows << rowOf(fix);
    });
    for (const Traffic &piece : traffic)
        decoder.play(piece);
    decoder.finish();
    return rows;
}

inline QStringList filesIn(const QTemporaryDir &folder)
{
    QStringList paths;
    for (const QString &name : QDir(folder.path()).entryList(QDir::Files, QDir::Name))
        paths << folder.filePath(name);
    return paths;
}

} // namespace Binnacle::Test
