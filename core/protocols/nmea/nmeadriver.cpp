#include "core/protocols/nmea/nmeadriver.h"

#include "core/protocols/nmea/queries.h"
#include "core/wire/codec.h"

namespace Binnacle::Nmea {

Request requestForSentence(const StoredPacket &command)
{
    Request request{command.frame};
    const std::unique_ptr<AnyMessage> message = decode(command);
    if (const Query *query = queryIn(message.get())) {
        request.classify = [wanted = query->wanted.toStdString()](const Packet &packet) {
            return !packet.isDamaged() && packet.id.text().ends_with(wanted) ? Reply::Done
                                                                             : Reply::Unrelated;
        };
        request.timeout = Duration(2500);
        request.retries = {command.frame};
    }
    return request;
}

Result<Request> NmeaDriver::requestFor(const StoredPacket &command) const
{
    return requestForSentence(command);
}

} // namespace Binnacle::Nmea
