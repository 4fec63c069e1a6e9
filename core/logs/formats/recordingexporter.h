#pragma once

#include "core/decoding/decoder.h"
#include "core/logs/export/exportformat.h"
#include "core/logs/recording/cutcontext.h"
#include "core/logs/recording/orbitpackets.h"

namespace Binnacle {

// A recording of the traffic of those epochs that are in the range or the selection, with what a
// decoder needs from before them. It decodes the traffic itself, as the recording's reader will,
// and holds it until its epoch has ended and has its date.
class RecordingExporter final : public Exporter
{
public:
    explicit RecordingExporter(const ExportOptions &options);
    ~RecordingExporter() override = default;
    Q_DISABLE_COPY_MOVE(RecordingExporter)

    void addTraffic(const Traffic &traffic, TextBuffer &out);
    Result<bool> end(const ReceiverState &, const Family *, TextBuffer &out) override;
    // Of the packets that have been written.
    qint64 count() const { return m_count; }
    // The time with no data at the start and the end of the range, which the file cannot show.
    Duration gapAtEdges() const { return m_gapAtEdges; }

private:
    void takePacket(const Packet &packet);
    void passEndedEpochs();
    bool isWanted(const Fix &fix, qint64 place) const;
    void pass(const Fix &fix, const EpochEnds::End &end);
    std::vector<Traffic> takeUpTo(qint64 bytes);
    void noteGapAtEdge(const Fix &fix, bool isBetweenWanted);
    void writeContext(const Fix &fix, std::optional<qint64> hostTime);
    void writeDate(const Fix &fix, std::optional<qint64> hostTime);
    void write(const Traffic &traffic);

    ExportOptions m_options;
    std::optional<UtcTime> m_lastTime;
    Duration m_lastStep{0};
    Duration m_gapAtEdges{0};
    Decoder m_decoder;
    EpochEnds m_ends;
    std::vector<Fix> m_ended; // and not yet passed
    std::deque<Traffic> m_held;
    EpochEnds::End m_passed;
    CutContext m_context;
    OrbitPackets m_orbits;
    QByteArray m_datumReport; // the packet being decoded, if fixes have waited for it
    bool m_wasDatumAwaited = true;
    quint64 m_fixRevision = 0;
    QByteArray m_blocks;
    std::optional<qint64> m_lastHostTime;
    QDate m_userDate;
    qint64 m_count = 0;
    bool m_hasHeader = false;
    bool m_isInside = false;
    bool m_hasDatedFix = false; // since the last cut
};

} // namespace Binnacle
