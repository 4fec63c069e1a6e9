#include "core/link/os.h"

#include <QSocketNotifier>

#include <array>
#include <cerrno>
#include <csignal>

#include <asm/termbits.h>
#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace Binnacle::Os {

namespace {

std::array<int, 2> signalPipe{-1, -1};

void noteSignal(int /*number*/)
{
    const int saved = errno;
    [[maybe_unused]] const ssize_t written = ::write(signalPipe[1], "", 1);
    errno = saved;
}

} // namespace

Result<QByteArray> readAvailable(int descriptor, qsizetype most)
{
    QByteArray bytes(most, Qt::Uninitialized);
    ssize_t count = -1;
    do {
        count = ::read(descriptor, bytes.data(), static_cast<std::size_t>(most));
    } while (count < 0 && errno == EINTR);
    if (count < 0)
        return Error{qt_error_string(errno)};
    bytes.truncate(count);
    return bytes;
}

bool isReadable(int descriptor)
{
    pollfd watched{descriptor, POLLIN, 0};
    return ::poll(&watched, 1, 0) > 0;
}

bool isWritable(qintptr descriptor)
{
    pollfd watched{static_cast<int>(descriptor), POLLOUT, 0};
    return ::poll(&watched, 1, 0) > 0;
}

bool mayHaveOddParity(qintptr descriptor)
{
    termios2 settings{};
    return ::ioctl(static_cast<int>(descriptor), TCGETS2, &settings) != 0
           || (settings.c_cflag & PARODD) != 0;
}

void noticeLossSoon(qintptr socket)
{
    for (const auto &[option, value] : {std::pair(TCP_KEEPIDLE, 10),
                                        {TCP_KEEPINTVL, 5},
                                        {TCP_KEEPCNT, 4},
                                        {TCP_USER_TIMEOUT, 30'000}})
        ::setsockopt(static_cast<int>(socket), IPPROTO_TCP, option, &value, sizeof value);
}

void surviveFailedWrites()
{
    std::signal(SIGXFSZ, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
}

void onQuitSignal(QObject *context, std::function<void()> action)
{
    if (::pipe2(signalPipe.data(), O_CLOEXEC) != 0)
        return;
    auto *notifier = new QSocketNotifier(signalPipe[0], QSocketNotifier::Read, context);
    QObject::connect(notifier, &QSocketNotifier::activated, context,
                     [notifier, action = std::move(action)] {
                         notifier->setEnabled(false);
                         action();
                     });

    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction handling = {};
        // Under nohup a hang-up is meant to be ignored.
        if (number == SIGHUP && ::sigaction(number, nullptr, &handling) == 0
            && handling.sa_handler == SIG_IGN)
            continue;
        handling.sa_handler = noteSignal;
        handling.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
        ::sigaction(number, &handling, nullptr);
    }
}

} // namespace Binnacle::Os
