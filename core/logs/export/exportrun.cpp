#include "core/logs/export/exportrun.h"

#include "core/base/tr.h"
#include "core/logs/formats/recordingexporter.h"
#include "core/logs/joining/fileorder.h"
#include "core/model/measurement.h"
#include "core/source/logfiles.h"

namespace Binnacle {

using Content = ExportFormat::Content;

namespace {

// Of a file that is among a source's. An earlier export that lies in its folder is none.
bool isInput(const Source &source, const QString &path)
{
    const auto isSame = [&path](const QString &other) {
        return !isFolder(other) && Source{Source::Kind::File, other}.isSameFileAs(path);
    };
    const LogFile file = LogFile::inspect(path, source);
    if (file.isLog || !file.problem.isEmpty() || std::ranges::any_of(namedPaths(source), isSame))
        return true;
    // It may still hold the end of the last packet.
    const Result<FileOrder> order = FileOrder::of(source);
    return order && std::ranges::any_of(order->files, isSame, &LogFile::path);
}

} // namespace

ExportRun::ExportRun(const ExportOptions &options, StateBuilder &state, Output &output)
    : m_options(options)
    , m_state(state)
    , m_output(output)
    , m_exporter(options.format->create(options))
    , m_recording(dynamic_cast<RecordingExporter *>(m_exporter.get()))
{
    if (m_recording != nullptr)
        return;
    state.setEpochSink(std::bind_front(&ExportRun::addEpoch, this));
    state.setSkyWanted(m_exporter->usesSatellites() || options.selection);
    if (options.format->content != Content::Measurements)
        return;
    state.setMeasurementSink([this](const Measurement &measurement) {
        if (!isWanted(measurement))
            m_hasSkippedMeasurements = true;
        else if (m_exporter->addMeasurement(measurement, out()))
            ++m_count;
    });
    state.setOrbitSink([this](const GnssOrbit &orbit) {
        if (m_exporter->addOrbit(orbit, out()))
            ++m_count;
    });
}

ExportRun::~ExportRun()
{
    m_state.setSkyWanted(true);
    m_state.setEpochSink({});
    m_state.setMeasurementSink({});
    m_state.setOrbitSink({});
}

// Nothing is written for a source that turns out to hold no receiver data.
TextBuffer &ExportRun::out()
{
    if (!std::exchange(m_hasBegun, true))
        m_exporter->begin(m_output.buffer());
    return m_output.buffer();
}

void ExportRun::addTraffic(const Traffic &traffic)
{
    if (m_recording != nullptr) {
        m_recording->addTraffic(traffic, out());
        return;
    }
    passEndedEpochs();
    m_ends.addTraffic(traffic);
    if (traffic.kind != Traffic::Kind::Opened)
        return;
    m_state.closeEpoch();
    passEndedEpochs();
    m_lastTime.reset();
    m_exporter->interrupt();
}

void ExportRun::addPacket(const Packet &packet)
{
    const qint64 number = m_ends.here().place;
    if (m_options.selection) {
        m_ends.addPacket(packet, m_state);
        passEndedEpochs();
    }
    const Content content = m_options.format->content;
    if (content != Content::Message && content != Content::Bytes)
        return;
    if (const std::optional<EpochTime> &time = m_state.openFix().time)
        m_lastTime = time->utc;
    if (m_options.selection ? !m_options.selection->hasPacket(number)
                            : !m_options.range.contains(m_lastTime))
        m_exporter->skipPacket(packet, m_state);
    else if (m_exporter->addPacket(packet, m_lastTime, out()))
        ++m_count;
}

void ExportRun::addEpoch(const Fix &fix, const std::vector<Satellite> &satellites)
{
    // Where it ended is known only once the packet that ended it has been taken in.
    if (m_options.selection) {
        m_ended.push_back({fix, satellites});
        return;
    }
    const std::optional<UtcTime> time = fix.time ? std::optional(fix.time->utc) : std::nullopt;
    if (!m_options.range.canPlace(time) && fix.hasPosition())
        ++m_unplaced;
    pass(fix, satellites, m_options.range.contains(time));
}

void ExportRun::passEndedEpochs()
{
    if (!m_options.selection)
        return;
    m_ends.update(m_state);
    for (const auto &[fix, satellites] : std::exchange(m_ended, {}))
        pass(fix, satellites, m_options.selection->hasEpochEndingAt(m_ends.take().place));
}

bool ExportRun::isWanted(const Measurement &measurement) const
{
    // A receiver may send an epoch's measurements before its fix, or behind the next.
    constexpr qint64 MostPacketsApart = 300;
    const std::optional<UtcTime> time = timeOf(measurement);
    if (!time || !m_options.selection)
        return !time || m_options.range.contains(time);
    const LogSelection &selection = *m_options.selection;
    const qint64 slack = selection.times.isSet() ? MostPacketsApart : 0;
    const qint64 number = m_ends.here().place;
    return number >= selection.begin - slack && number < selection.end + slack
           && selection.times.contains(time);
}

void ExportRun::pass(const Fix &fix, const std::vector<Satellite> &satellites, bool isWanted)
{
    if (!isWanted) {
        // Such as the hours between two days, or a lost fix that has no time.
        if (fix.time || fix.kind != FixKind::Unknown)
            m_exporter->interrupt();
        return;
    }
    if (m_exporter->add(fix, satellites, out()))
        ++m_count;
    if (fix.position && fix.datum && !fix.datum->parameters)
        m_unknownDatum = fix.datum->name;
    if (fix.position && fix.datumStatus == DatumStatus::Unanswered)
        m_isDatumUnanswered = true;
}

QStringList ExportRun::warnings() const
{
    QStringList warnings;
    if (m_unplaced > 0)
        warnings << Tr::tr("%1 fixes were left out of the range because they have no date or no "
                           "time; for a log with no dates, give times of day only")
                        .arg(m_unplaced);
    if (m_recording != nullptr && m_recording->gapAtEdges() > Duration(0))
        warnings << Tr::tr("the range begins or ends in %1 s with no data, which the recording "
                           "does not show; widen it to the next epoch")
                        .arg(m_recording->gapAtEdges().count() / 1000);
    if (!m_unknownDatum.isEmpty())
        warnings << Tr::tr("only the receiver knows the parameters of “%1”, so fixes in it have no "
                           "WGS 84 position")
                        .arg(m_unknownDatum);
    if (m_isDatumUnanswered)
        warnings << Tr::tr("the receiver did not answer the query for its datum, so the positions "
                           "may not be WGS 84");
    return warnings;
}

QString ExportRun::whyEmpty() const
{
    if (const QStringList causes = warnings(); !causes.isEmpty())
        return Tr::tr("there was nothing to export: %1").arg(causes.join(u"; "));
    if (m_options.selection)
        return Tr::tr("there was nothing to export in the selection");
    if (m_options.range.isSet())
        return Tr::tr("there was nothing to export in that time range");
    return m_options.format->content == Content::Fixes
               ? Tr::tr("there was receiver data, but no fix in it")
               : Tr::tr("there was receiver data, but nothing that this format holds");
}

Result<ExportSummary> ExportRun::finish(const Family *family, const std::function<bool()> &goesOn)
{
    passEndedEpochs();
    const ReceiverState state = m_state.snapshot();
    for (bool hasMore = true; hasMore;) {
        const Result<bool> part = m_exporter->end(state, family, out());
        if (!part && m_count == 0 && m_hasSkippedMeasurements)
            return Error{Tr::tr("in that time range, %1").arg(part.error())};
        if (!part)
            return Error{part.error()};
        if (!m_output.flush())
            return Error{m_output.error()};
        if (goesOn && !goesOn())
            return Error{Tr::tr("the export was cancelled")};
        hasMore = *part;
    }
    if (m_recording != nullptr)
        m_count = m_recording->count();
    if (m_count == 0) {
        m_output.discard();
        return Error{whyEmpty()};
    }
    if (!m_output.commit())
        return Error{m_output.error()};
    return ExportSummary{m_count, warnings()};
}

std::optional<Error> checkExportTarget(const Source &source, const QString &path)
{
    if (!source.isSameFileAs(path))
        return std::nullopt;
    const bool isStandardOutput = path.isEmpty() || path == u"-";
    if (isJoinedLog(source) && !isInput(source, isStandardOutput ? "/dev/stdout" : path))
        return std::nullopt;
    return Error{Tr::tr("%1 is the source; name another file")
                     .arg(isStandardOutput ? Tr::tr("standard output") : path)};
}

} // namespace Binnacle
