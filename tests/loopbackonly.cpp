// Preloaded into a peer that would listen on every interface, this keeps it to loopback.

#include <cerrno>
#include <cstring>
#include <dlfcn.h>
#include <netinet/in.h>

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): libc's names are reserved
extern "C" int bind(int socket, const sockaddr *address, socklen_t length) noexcept
{
    static const auto original = reinterpret_cast<decltype(&bind)>(dlsym(RTLD_NEXT, "bind"));
    if (address->sa_family == AF_INET6) {
        errno = EAFNOSUPPORT;
        return -1;
    }
    if (address->sa_family != AF_INET)
        return original(socket, address, length);
    sockaddr_in confined{};
    std::memcpy(&confined, address, sizeof confined);
    confined.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    return original(socket, reinterpret_cast<const sockaddr *>(&confined), sizeof confined);
}
