#pragma once

#include "core/logs/rinex/spooledfile.h"

#include <deque>

namespace Binnacle::Rinex {

// Ephemerides, each once, in the order in which they came. Version 2 has only those of GPS.
class NavigationFile final : public SpooledFile
{
public:
    using SpooledFile::SpooledFile;

    bool add(const Fix &fix, const std::vector<Satellite> &satellites, TextBuffer &out) override;
    bool addOrbit(const GnssOrbit &orbit, TextBuffer &out) override;

private:
    // What tells one satellite's ephemerides apart, in any era.
    struct Issue
    {
        int number; // IODC, or what the constellation has for it
        int health;
        GpsTime toe;
        bool isFNav = false; // Galileo's two messages have clock terms of their own

        bool operator==(const Issue &other) const = default;
    };

    bool take(const Measurement &measurement) override;
    std::optional<Error> whatIsLacking(const RawDataAdvice &advice) const override;
    void writeHeader(const ReceiverState &state, const Family *family, TextBuffer &out) override;
    void writeRecord(TextBuffer &out) override;

    static Issue issueOf(const GnssOrbit &orbit);
    bool takeGpsOrbit(const BroadcastOrbit &orbit);
    bool isNew(SatelliteId satellite, Issue issue);
    void noteWeek(int week);
    int weeksToAdd(int week, bool isEraKnown) const;
    QString systemTitle() const;
    void writeIonosphere(const IonosphereModel &model, TextBuffer &out) const;
    void writeUtc(const UtcModel &model, TextBuffer &out) const;

    std::map<SatelliteId, std::deque<Issue>> m_recent;
    std::optional<int> m_latestWeek;
    std::optional<IonosphereModel> m_ionosphere;
    std::optional<UtcModel> m_utc;
};

} // namespace Binnacle::Rinex
