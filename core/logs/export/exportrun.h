#pragma once

#include "core/logs/export/exportformat.h"
#include "core/logs/export/output.h"
#include "core/model/statebuilder.h"
#include "core/source/source.h"
#include "core/wire/traffic.h"

namespace Binnacle {

class RecordingExporter;

struct ExportSummary
{
    qint64 count = 0; // of the format's content
    QStringList warnings{};
};

// One export, from the first byte to the finished file. It listens to a decoder that its owner
// feeds, so that a live connection's bytes are not decoded twice.
class ExportRun
{
public:
    // Takes over the sinks of `state`.
    ExportRun(const ExportOptions &options, StateBuilder &state, Output &output);
    ~ExportRun();
    Q_DISABLE_COPY_MOVE(ExportRun)

    // Before it is decoded.
    void addTraffic(const Traffic &traffic);
    // After the state has taken it in.
    void addPacket(const Packet &packet);
    // Writes the end and commits the output. A long end stops when `goesOn` says no. An export
    // with nothing in it fails.
    Result<ExportSummary> finish(const Family *family, const std::function<bool()> &goesOn = {});

private:
    struct Epoch
    {
        Fix fix;
        std::vector<Satellite> satellites;
    };

    void addEpoch(const Fix &fix, const std::vector<Satellite> &satellites);
    void passEndedEpochs();
    void pass(const Fix &fix, const std::vector<Satellite> &satellites, bool isWanted);
    bool isWanted(const Measurement &measurement) const;
    TextBuffer &out();
    QStringList warnings() const;
    QString whyEmpty() const;

    ExportOptions m_options;
    StateBuilder &m_state;
    Output &m_output;
    std::unique_ptr<Exporter> m_exporter;
    RecordingExporter *m_recording; // the exporter, if it is one
    EpochEnds m_ends; // these two for a selection
    std::vector<Epoch> m_ended;
    std::optional<UtcTime> m_lastTime;
    qint64 m_count = 0;
    qint64 m_unplaced = 0;
    bool m_hasSkippedMeasurements = false;
    bool m_hasBegun = false;
    bool m_isDatumUnanswered = false;
    QString m_unknownDatum;
};

// Refuses an output that is the source itself or one of its logs, under whatever name.
std::optional<Error> checkExportTarget(const Source &source, const QString &path);

} // namespace Binnacle
