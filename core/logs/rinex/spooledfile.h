#pragma once

#include "core/logs/rinex/rinexexporter.h"
#include "core/logs/rinex/spool.h"
#include "core/model/measurement.h"

#include <map>
#include <set>

namespace Binnacle::Rinex {

// What both kinds of file share: the header needs the whole log, so the records wait in a spool.
class SpooledFile : public Exporter
{
public:
    explicit SpooledFile(RinexVersion version)
        : m_version(version)
    {}

    bool addMeasurement(const Measurement &measurement, TextBuffer &out) final;
    Result<bool> end(const ReceiverState &state, const Family *family, TextBuffer &out) final;

protected:
    RinexVersion version() const { return m_version; }
    bool isVersionTwo() const { return m_version == RinexVersion::Two; }
    Spool &spool() { return m_spool; }
    // Those that came, but that the version has no place for.
    void leaveOut(Constellation constellation) { m_leftOut.insert(constellation); }
    void writeLeftOutComments(TextBuffer &out) const;
    // Empty if none was left out.
    std::optional<Error> leftOutError() const;

    // Returns whether it makes a record.
    virtual bool take(const Measurement &measurement) = 0;
    // Why there can be no file, with a family's advice or one that fits any.
    virtual std::optional<Error> whatIsLacking(const RawDataAdvice &advice) const = 0;
    virtual void writeHeader(const ReceiverState &state, const Family *family, TextBuffer &out) = 0;
    // Reads the next one from the spool.
    virtual void writeRecord(TextBuffer &out) = 0;

private:
    RawDataAdvice adviceFor(const ReceiverState &state, const Family *family) const;

    RinexVersion m_version;
    Spool m_spool;
    std::map<QString, RawDataAdvice> m_advice; // by family
    std::set<Constellation> m_leftOut;
    bool m_hasHeader = false;
};

} // namespace Binnacle::Rinex
