#include "core/logs/export/exportjob.h"

#include "core/decoding/logdecoder.h"
#include "core/logs/reading/openlog.h"
#include "core/source/logfiles.h"
#include "core/source/nodata.h"

namespace Binnacle {

ExportJob::ExportJob(Source source, QString log, ExportOptions options, QString path)
    : m_source(std::move(source))
    , m_log(std::move(log))
    , m_options(std::move(options))
    , m_path(std::move(path))
{
    setObjectName(QStringLiteral("export"));
}

ExportJob::~ExportJob()
{
    cancel();
    wait();
}

Source ExportJob::log() const
{
    if (!isJoinedLog(m_source))
        return {Source::Kind::File, m_log};
    // The files keep the order in which the selection was made.
    Source files = m_source;
    files.date = m_span ? m_span->date : files.date;
    return files;
}

Result<ExportOptions> ExportJob::completeOptions() const
{
    ExportOptions options = m_options;
    options.source = m_source;
    if (!m_span)
        return options;
    Source shown = m_source;
    shown.date = m_span->date;
    const Result<LogSelection> selection = LogSelection::find(
        shown, log(), m_span->from, m_span->to, [this] { return !m_isCancelled; });
    if (!selection)
        return Error{selection.error()};
    // Such as a folder that has lost its oldest file.
    if (m_span->timeAtStart && !selection->canBeginAt(*m_span->timeAtStart))
        return Error{tr("the log has changed since it was opened; open it again, and select anew")};
    options.selection = *selection;
    if (shown.date != m_source.date)
        options.selection->times = {};
    return options;
}

Result<ExportSummary> ExportJob::exportLog()
{
    // A recording comes in pieces of a few bytes, each of which is not worth a write.
    constexpr std::size_t WriteSize = std::size_t{64} * 1024;

    if (const std::optional<Error> error = checkExportTarget(m_source, m_path))
        return *error;
    const Result<ExportOptions> options = completeOptions();
    if (!options)
        return Error{options.error()};
    const Result<std::unique_ptr<LogReader>> reader = openLog(log());
    if (!reader)
        return Error{reader.error()};
    Output output(m_path, OutputFile::Options{m_options.format->extension});
    Decoder decoder = decoderForLog(m_source.family, m_source.date, m_source.checksums);
    ExportRun exportRun(*options, decoder.state(), output);
    decoder.setPacketSink([&exportRun](const Packet &packet) { exportRun.addPacket(packet); });

    const Result<bool> wasStopped =
        (*reader)->readWhile([&] { return output.error().isEmpty() && !m_isCancelled; },
                             [&](const Traffic &traffic) {
                                 exportRun.addTraffic(traffic);
                                 decoder.play(traffic);
                                 if (output.buffer().text().size() >= WriteSize)
                                     output.flush();
                                 m_progress = (*reader)->progress();
                             });
    if (!wasStopped)
        return Error{wasStopped.error()};
    if (*wasStopped)
        return Error{output.error().isEmpty() ? tr("the export was cancelled") : output.error()};
    decoder.finish();
    const PacketCounts counts = decoder.counts();
    if (m_options.format->content == ExportFormat::Content::Bytes ? counts.bytes == 0
                                                                  : !counts.hasReceiverData())
        return Error{counts.hasOnlyWrongChecksums() ? whyNoData(m_source, counts, {})
                                                    : tr("there is no receiver data to export")};
    Result<ExportSummary> summary =
        exportRun.finish(decoder.mainFamily(), [this] { return !m_isCancelled; });
    // A recording that is still growing may well end in mid-block.
    if (summary && !m_source.isLive())
        summary->warnings << (*reader)->warnings();
    return summary;
}

} // namespace Binnacle
