#pragma once

#include "core/logs/rinex/observationtypes.h"
#include "core/logs/rinex/spooledfile.h"
#include "core/logs/rinex/timeline.h"

namespace Binnacle::Rinex {

class ObservationFile final : public SpooledFile
{
public:
    explicit ObservationFile(RinexVersion version)
        : SpooledFile(version)
        , m_types(version)
    {}

    bool add(const Fix &fix, const std::vector<Satellite> &satellites, TextBuffer &out) override;
    // For the channels of GLONASS.
    bool addOrbit(const GnssOrbit &orbit, TextBuffer &out) override;

private:
    struct EpochHead
    {
        Timeline::Mark mark;
        std::size_t observations = 0;
    };

    // The last phase of one signal of one satellite.
    struct Lock
    {
        qint64 epoch;
        double cyclesDropped;
        std::optional<double> lockTime;
    };

    bool take(const Measurement &measurement) override;
    std::optional<Error> whatIsLacking(const RawDataAdvice &advice) const override;
    void writeHeader(const ReceiverState &state, const Family *family, TextBuffer &out) override;
    void writeRecord(TextBuffer &out) override;

    std::vector<Observation> observationsToWrite(const ObservationEpoch &epoch);
    bool takeEpoch(const ObservationEpoch &epoch);
    void noteTime(const Timeline::Mark &mark);
    void flagLossOfLock(Observation &observation);
    void writeComments(TextBuffer &out) const;
    void writeEpochLine(GpsTime time, const std::vector<SatelliteId> &satellites,
                        TextBuffer &out) const;
    std::string fieldOf(const Observation &observation, Quantity quantity) const;

    ObservationTypes m_types;
    Timeline m_timeline;
    qint64 m_epochs = 0;
    Timeline::Mark m_earliest;
    Timeline::Mark m_latest;
    Timeline::Mark m_previous;
    std::optional<double> m_interval;
    bool m_isOutOfOrder = false;
    std::map<std::pair<SatelliteId, SignalCode>, Lock> m_locks;
    std::map<std::pair<SatelliteId, char>, qint64> m_firstEpochs; // with a phase, by band
    std::set<LevelUnit> m_units;
    Fix m_fix; // the last with a position and a height
};

} // namespace Binnacle::Rinex
