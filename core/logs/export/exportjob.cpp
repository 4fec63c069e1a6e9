#include "core/logs/export/exportjob.h"

#include "core/decoding/logdecoder.h"
#include "core/logs/reading/logreader.h"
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

Result<ExportSummary> ExportJob::exportLog()
{
    // A recording comes in pieces of a few bytes, each of which is not worth a write.
    constexpr std::size_t WriteSize = std::size_t{64} * 1024;

    if (const std::optional<Error> error = checkExportTarget(m_source, m_path))
        return *error;
    const Result<std::unique_ptr<LogReader>> reader = LogReader::open(m_log);
    if (!reader)
        return Error{reader.error()};
    Output output(m_path, OutputFile::Options{m_options.format->extension});
    Decoder decoder = decoderForLog(m_source.family, m_source.date, m_source.checksums);
    ExportRun exportRun(m_options, decoder.state(), output);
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
