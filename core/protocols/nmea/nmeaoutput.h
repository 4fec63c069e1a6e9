#pragma once

#include "core/geodesy/datum.h"
#include "core/protocols/nmea/sentences.h"
#include "core/simulator/solution.h"

namespace Binnacle::Nmea {

enum class Version { V201, V230, V411 };

// Puts a simulated solution into sentences, for every model that can speak NMEA.
class SentenceMaker
{
public:
    // The position is given in `datum`, if there is one.
    SentenceMaker(const Solution &solution, UtcTime time, Version version,
                  const Datum *datum = nullptr);

    Gga gga() const;
    Gns gns() const;
    Rmc rmc() const;
    Gll gll() const;
    Vtg vtg() const;
    Zda zda() const;
    Gst gst() const;
    std::vector<Gsa> gsa() const;
    std::vector<Gsv> gsv() const;

    // The frames of the sentence with this id, such as "GSV"; none for an id not listed above.
    std::vector<QByteArray> framesOf(std::string_view id) const;

private:
    void fill(FixData &data) const;
    std::vector<Constellation> constellations() const;
    Letter mode() const;

    const Solution &m_solution;
    UtcTime m_time;
    Version m_version;
    Geodetic m_position;
    Talker m_talker;
};

} // namespace Binnacle::Nmea
