#include "core/base/osipc.h"

#include <QFile>

#include <algorithm>
#include <cerrno>
#include <sys/shm.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

namespace Binnacle::Os {

std::optional<Error> sendDatagram(const QString &path, const QByteArray &bytes)
{
    const QByteArray name = QFile::encodeName(path);
    if (name.size() > LongestSocketPath)
        return Error{qt_error_string(ENAMETOOLONG)};
    sockaddr_un address{};
    address.sun_family = AF_UNIX;
    std::ranges::copy(name, address.sun_path);
    const int sender = ::socket(AF_UNIX, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (sender < 0)
        return Error{qt_error_string(errno)};
    const bool isSent = ::sendto(sender, bytes.constData(), static_cast<std::size_t>(bytes.size()),
                                 0, reinterpret_cast<const sockaddr *>(&address), sizeof address)
                        >= 0;
    const int cause = errno;
    ::close(sender);
    return isSent ? std::nullopt : std::optional(Error{qt_error_string(cause)});
}

Result<std::shared_ptr<void>> attachSharedMemory(int key, std::size_t size)
{
    const int id = ::shmget(key, size, 0);
    if (id < 0)
        return Error{qt_error_string(errno)};
    void *memory = ::shmat(id, nullptr, 0);
    if (reinterpret_cast<qintptr>(memory) == -1)
        return Error{qt_error_string(errno)};
    return std::shared_ptr<void>(memory, ::shmdt);
}

} // namespace Binnacle::Os
