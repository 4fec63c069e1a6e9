#pragma once

#include "core/protocols/driver.h"

namespace Binnacle::Nmea {

// How to send a sentence that needs no special care. A query waits for the sentence that it names.
Request requestForSentence(const StoredPacket &command);

// NMEA has no commands for settings, and its receivers send all they know unasked.
class NmeaDriver final : public Driver
{
public:
    using Driver::Driver;

    Result<Request> requestFor(const StoredPacket &command) const override;
};

} // namespace Binnacle::Nmea
