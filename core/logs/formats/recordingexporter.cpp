#include "core/logs/formats/recordingexporter.h"

#include "core/decoding/cutmarks.h"
#include "core/decoding/logdecoder.h"
#include "core/logs/export/rangeoverlap.h"
#include "core/logs/recording/pcapng.h"

namespace Binnacle {

RecordingExporter::RecordingExporter(const ExportOptions &options)
    : m_options(options)
    , m_decoder(decoderForLog(options.source.family, options.source.date, options.source.checksums))
{
    m_decoder.setPacketSink([this](const Packet &packet) { takePacket(packet); });
    m_decoder.state().setEpochSink(
        [this](const Fix &fix, const std::vector<Satellite> &) { m_ended.push_back(fix); });
    m_orbits.listenTo(m_decoder.state());
}

void RecordingExporter::addTraffic(const Traffic &traffic, TextBuffer &out)
{
    // Its bytes may be borrowed.
    m_held.emplace_back(traffic).bytes = QByteArray(traffic.bytes.data(), traffic.bytes.size());
    m_ends.addTraffic(traffic);
    m_decoder.play(traffic);
    m_ends.update(m_decoder.state());
    passEndedEpochs();
    if (traffic.kind == Traffic::Kind::Opened)
        m_orbits.clear();
    out << asText(view(std::exchange(m_blocks, {})));
}

Result<bool> RecordingExporter::end(const ReceiverState & /*state*/, const Family * /*family*/,
                                    TextBuffer &out)
{
    m_decoder.finish();
    m_ends.update(m_decoder.state());
    passEndedEpochs();
    pass({}, {m_ends.here().place, std::numeric_limits<qint64>::max()});
    out << asText(view(std::exchange(m_blocks, {})));
    return false;
}

void RecordingExporter::takePacket(const Packet &packet)
{
    // More than any receiver sends in one epoch.
    constexpr qint64 MostPacketsHeld = 300;

    const StateBuilder &state = m_decoder.state();
    const bool isReport = packet.direction == Direction::Report;
    m_ends.addPacket(packet, state);
    const quint64 revision = state.reported().fixRevision;
    const bool isOfFix = std::exchange(m_fixRevision, revision) != revision;
    const bool isWaiting = state.receiverDatum().isWaiting();
    if (std::exchange(m_wasDatumAwaited, isWaiting) && !isWaiting && isReport && !isOfFix)
        m_datumReport = toByteArray(packet.frame);
    passEndedEpochs();
    m_datumReport.clear();
    m_orbits.add(packet, state);
    if (m_ends.isEmpty() && m_ends.here().place - m_passed.place >= MostPacketsHeld)
        pass(state.judgedOpenFix(), m_ends.here());
}

void RecordingExporter::passEndedEpochs()
{
    for (const Fix &fix : std::exchange(m_ended, {}))
        pass(fix, m_ends.take());
}

bool RecordingExporter::isWanted(const Fix &fix, qint64 place) const
{
    if (m_options.selection)
        return m_options.selection->hasEpochEndingAt(place);
    const std::optional<UtcTime> time = fix.time ? std::optional(fix.time->utc) : std::nullopt;
    // A receiver that has lost its fix may give no time either.
    return m_options.range.canPlace(time) ? m_options.range.contains(time)
                                          : m_isInside && !fix.hasPosition();
}

// With the closing of the link, if that is what ended the epoch.
std::vector<Traffic> RecordingExporter::takeUpTo(qint64 bytes)
{
    std::vector<Traffic> pieces;
    qint64 left = bytes - m_passed.bytes;
    while (!m_held.empty() && (left > 0 || m_held.front().kind == Traffic::Kind::Closed)) {
        Traffic &first = m_held.front();
        const qint64 size = first.kind == Traffic::Kind::Received ? first.bytes.size() : 0;
        if (size > left) {
            pieces.push_back({first.kind, first.bytes.first(left), first.hostTime});
            first.bytes.remove(0, left);
            break;
        }
        left -= size;
        pieces.push_back(std::move(first));
        m_held.pop_front();
    }
    return pieces;
}

void RecordingExporter::pass(const Fix &fix, const EpochEnds::End &end)
{
    const std::vector<Traffic> pieces = takeUpTo(end.bytes);
    const qint64 packets = end.place - m_passed.place;
    m_passed = {end.place, std::max(end.bytes, m_passed.bytes)};
    if (pieces.empty())
        return;
    const bool wasInside = std::exchange(m_isInside, isWanted(fix, end.place));
    noteGapAtEdge(fix, wasInside && m_isInside);
    if (wasInside && !m_isInside)
        write({Traffic::Kind::Closed, {}, m_lastHostTime});
    m_count += m_isInside ? packets : 0;

    bool needsContext = m_isInside && !wasInside;
    for (const Traffic &piece : pieces) {
        // Until there is traffic, the context will have what these say.
        const bool isOfContext = piece.kind == Traffic::Kind::Opened
                                 || piece.kind == Traffic::Kind::Line
                                 || piece.kind == Traffic::Kind::ReceivedEarlier
                                 || piece.kind == Traffic::Kind::SentEarlier;
        if (needsContext && (!isOfContext || &piece == &pieces.back())) {
            writeContext(fix, piece.hostTime);
            needsContext = false;
        }
        if (m_isInside && !needsContext) {
            if (piece.kind == Traffic::Kind::Received && !m_hasDatedFix && fix.isValid())
                writeDate(fix, piece.hostTime);
            write(piece);
        }
        m_context.add(piece);
    }
    m_context.endEpoch();
}

void RecordingExporter::noteGapAtEdge(const Fix &fix, bool isBetweenWanted)
{
    using namespace std::chrono_literals;
    if (!fix.time)
        return;
    const std::optional<UtcTime> last = std::exchange(m_lastTime, fix.time->utc);
    if (!last || !m_options.range.isSet() || !m_options.range.canPlace(last))
        return;
    const Duration step = timeBetween(*last, fix.time->utc);
    const Duration usual = std::exchange(m_lastStep, step);
    const Duration inside = overlapOf(m_options.range, *last, step, 0s).length;
    if (!isBetweenWanted && inside > std::max<Duration>(3s, 3 * usual))
        m_gapAtEdges += inside;
}

void RecordingExporter::writeContext(const Fix &fix, std::optional<qint64> hostTime)
{
    const QString name = m_options.source.toString();
    if (!std::exchange(m_hasHeader, true)) {
        m_blocks += Pcapng::header(name, Pcapng::CutFormatVersion);
        m_userDate = m_decoder.state().eraRule().userDate;
        // A receiver that names no week needs a date within days.
        if (m_userDate.isValid() && fix.time && fix.time->utc.date.isValid())
            m_userDate = fix.time->utc.date;
    }
    write({Traffic::Kind::Opened, name.toUtf8(), hostTime});
    write(DateMark{m_userDate, fix.time}.toTraffic(hostTime));
    std::vector<QByteArray> more = m_orbits.frames();
    if (!m_datumReport.isEmpty() && fix.datumStatus == DatumStatus::Known)
        more.push_back(m_datumReport);
    for (const Traffic &piece : m_context.traffic(more, hostTime))
        write(piece);
    m_hasDatedFix = false;
}

// The log may have given the date only after the cut's end, or never.
void RecordingExporter::writeDate(const Fix &fix, std::optional<qint64> hostTime)
{
    m_hasDatedFix = fix.time && fix.time->utc.date.isValid();
    if (m_hasDatedFix)
        write(DateMark{m_userDate, fix.time}.toTraffic(hostTime));
}

void RecordingExporter::write(const Traffic &traffic)
{
    m_blocks += Pcapng::blocksOf(traffic);
    m_lastHostTime = traffic.hostTime;
}

} // namespace Binnacle
