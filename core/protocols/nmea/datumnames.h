#pragma once

#include "core/model/statebuilder.h"
#include "core/protocols/nmea/moresentences.h"

namespace Binnacle::Nmea {

// Finds the datum that a sentence names.
class DatumNames
{
public:
    void add(const Dtm &dtm, StateBuilder &state);
    void add(const QByteArray &name, StateBuilder &state, const Geodetic &offset = {});

private:
    QByteArray m_name;
    std::shared_ptr<const Datum> m_datum; // of that name, which comes with every fix
};

} // namespace Binnacle::Nmea
