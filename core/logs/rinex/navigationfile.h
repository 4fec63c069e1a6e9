#pragma once

#include "core/logs/rinex/spooledfile.h"

#include <deque>

namespace Binnacle::Rinex {

// GPS ephemerides, each once, in the order in which they came.
class NavigationFile final : public SpooledFile
{
public:
    using SpooledFile::SpooledFile;

    bool add(const Fix &fix, const std::vector<Satellite> &satellites, TextBuffer &out) override;

private:
    // What tells one satellite's ephemerides apart, in any era.
    struct Issue
    {
        int iodc;
        int health;
        GpsTime toe;

        bool operator==(const Issue &other) const = default;
    };

    bool take(const Measurement &measurement) override;
    std::optional<Error> whatIsLacking(const RawDataAdvice &advice) const override;
    void writeHeader(const ReceiverState &state, const Family *family, TextBuffer &out) override;
    void writeRecord(TextBuffer &out) override;

    bool takeOrbit(const BroadcastOrbit &orbit);
    void noteWeek(int week);
    void settleEra(BroadcastOrbit &orbit) const;
    void writeIonosphere(const IonosphereModel &model, TextBuffer &out) const;
    void writeUtc(const UtcModel &model, TextBuffer &out) const;

    std::map<int, std::deque<Issue>> m_recent; // by PRN
    std::optional<int> m_latestWeek;
    std::optional<IonosphereModel> m_ionosphere;
    std::optional<UtcModel> m_utc;
};

} // namespace Binnacle::Rinex
