#pragma once

#include "core/model/fix.h"
#include "core/model/health.h"
#include "core/model/satellite.h"
#include "core/model/setting.h"

namespace Binnacle {

struct Almanac;

// All that is known of a receiver at one moment. A value, so it can cross threads.
struct ReceiverState
{
    Identity identity;
    Health health;
    Fix fix;
    std::vector<Satellite> satellites; // ordered by id
    Settings settings; // as the receiver reported them, never as the user asked
    std::shared_ptr<const DatumTable> datums; // if they were read from it; else the family's hold
    std::shared_ptr<const Almanac> almanac; // null until it has reported one

    // These grow with each report, so that a reader can tell fresh values from stale ones.
    quint64 fixRevision = 0;
    quint64 satellitesRevision = 0;
};

} // namespace Binnacle
