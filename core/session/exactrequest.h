#pragma once

#include "core/protocols/family.h"

#include <QHash>

namespace Binnacle {

// The request that writes these bytes once and unchanged. The driver, if there is one, only says
// what answers the commands among them. `heardAt` tells when each id, by its hash, last came.
Request exactRequest(const QByteArray &bytes, const Family *family, const Driver *driver,
                     const QHash<quint64, Instant> &heardAt, const DriverHost &host,
                     std::function<void(const Outcome &)> finished);

} // namespace Binnacle
