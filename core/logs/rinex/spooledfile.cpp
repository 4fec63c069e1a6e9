#include "core/logs/rinex/spooledfile.h"

#include "core/base/tr.h"
#include "core/logs/rinex/columns.h"
#include "core/protocols/family.h"

namespace Binnacle::Rinex {

namespace {

constexpr std::size_t PartSize = std::size_t{256} * 1024;

} // namespace

bool SpooledFile::addMeasurement(const Measurement &measurement, TextBuffer & /*out*/)
{
    if (const auto *advice = measurement.as<RawDataAdvice>())
        m_advice.insert_or_assign(advice->family, *advice);
    return take(measurement);
}

void SpooledFile::writeLeftOutComments(TextBuffer &out) const
{
    for (const Constellation constellation : m_leftOut) {
        addHeaderLine(constellationName(constellation).toStdString()
                          + " is left out: this version has no place for it",
                      "COMMENT", out);
    }
}

std::optional<Error> SpooledFile::leftOutError() const
{
    if (m_leftOut.empty())
        return std::nullopt;
    return Error{Tr::tr("RINEX 2.11 has no place for %1 satellites; use version 3")
                     .arg(constellationName(*m_leftOut.begin()))};
}

RawDataAdvice SpooledFile::adviceFor(const ReceiverState &state, const Family *family) const
{
    // A receiver that is sending NMEA may still have shown what it is.
    for (const QString &name : {family ? family->name : QString(), state.identity.family}) {
        if (const auto found = m_advice.find(name); found != m_advice.end())
            return found->second;
    }
    const QString general = Tr::tr("only a receiver's own binary protocol carries them, so switch "
                                   "to that and turn on its raw measurements");
    return {{}, general, general};
}

Result<bool> SpooledFile::end(const ReceiverState &state, const Family *family, TextBuffer &out)
{
    const std::size_t sizeBefore = out.text().size();
    if (!m_hasHeader) {
        if (const std::optional<Error> lack = whatIsLacking(adviceFor(state, family)))
            return *lack;
        m_spool.rewind();
        if (!m_spool.failure())
            writeHeader(state, family, out);
        m_hasHeader = true;
    }
    while (!m_spool.failure() && !m_spool.atEnd() && out.text().size() - sizeBefore < PartSize)
        writeRecord(out);
    if (m_spool.failure())
        return *m_spool.failure();
    return !m_spool.atEnd();
}

} // namespace Binnacle::Rinex
