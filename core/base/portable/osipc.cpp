#include "core/base/osipc.h"

#include <cerrno>

namespace Binnacle::Os {

std::optional<Error> sendDatagram(const QString & /*path*/, const QByteArray & /*bytes*/)
{
    return Error{qt_error_string(ENOSYS)};
}

Result<std::shared_ptr<void>> attachSharedMemory(int /*key*/, std::size_t /*size*/)
{
    return Error{qt_error_string(ENOSYS)};
}

} // namespace Binnacle::Os
