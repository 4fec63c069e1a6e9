#pragma once

#include "core/protocols/family.h"
#include "core/session/receiverwatch.h"

#include <QHash>

namespace Binnacle {

// The request that writes these bytes once and unchanged. The driver, if there is one, only says
// what answers the commands among them. `heardAt` tells when each id, by its hash, last came.
Request exactRequest(const QByteArray &bytes, const Family *family, const Driver *driver,
                     const QHash<quint64, Instant> &heardAt, const DriverHost &host,
                     const ReceiverWatch &watch, std::function<void(const Outcome &)> finished);

} // namespace Binnacle
