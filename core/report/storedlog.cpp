#include "core/report/storedlog.h"

#include "core/base/tr.h"
#include "core/logs/reading/openlog.h"
#include "core/source/nodata.h"

namespace Binnacle {

Result<QStringList> playStoredLog(const Source &log, const SourceReader &reader,
                                  const ProgressCheck &goesOn)
{
    Result<std::unique_ptr<LogReader>> file = openLog(log);
    if (!file)
        return Error{file.error()};
    TrafficStore store(std::move(*file));
    LogCursor cursor(store.start(), log.family, log.date, log.checksums);
    cursor.lookAheadForDate(store);
    const LogCursor::Watcher watcher = reader.watcher(cursor);
    const Result<bool> wasStopped = cursor.playWhile(
        store, [&] { return goesOn(store.progress()); }, watcher);
    if (!wasStopped)
        return Error{wasStopped.error()};
    if (*wasStopped)
        return Error{Tr::tr("stopped before the end of the log")};
    cursor.finish(watcher);
    if (const PacketCounts counts = cursor.decoder().counts(); !counts.hasReceiverData())
        return Error{whyNoData(log, counts, store.reader().guessAtContents())};
    reader.finish(cursor);
    return store.reader().warnings();
}

} // namespace Binnacle
