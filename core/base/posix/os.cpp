#include "core/base/os.h"

#include "core/base/tr.h"

#include <QFile>
#include <QSocketNotifier>

#include <array>
#include <cerrno>
#include <csignal>

#include <asm/termbits.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/vfs.h>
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

// Before the umask.
constexpr mode_t NewFileMode = 0666;

// Null if the descriptor is none.
std::unique_ptr<QFile> adoptDescriptor(int descriptor, QIODevice::OpenMode mode)
{
    if (descriptor < 0)
        return nullptr;
    auto file = std::make_unique<QFile>();
    file->open(descriptor, mode | QIODevice::Unbuffered, QFile::AutoCloseHandle);
    return file;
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
    surviveSizeLimit();
    std::signal(SIGPIPE, SIG_IGN);
}

void surviveSizeLimit()
{
    std::signal(SIGXFSZ, SIG_IGN);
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

std::unique_ptr<QFile> duplicateSocket(qintptr socket)
{
    return adoptDescriptor(::fcntl(static_cast<int>(socket), F_DUPFD_CLOEXEC, 0),
                           QIODevice::WriteOnly);
}

std::optional<qsizetype> sendAvailable(const QFile &socket, const QByteArray &bytes)
{
    const ssize_t count =
        ::send(socket.handle(), bytes.constData(), static_cast<std::size_t>(bytes.size()),
               MSG_DONTWAIT | MSG_NOSIGNAL);
    if (count < 0 && errno != EAGAIN)
        return std::nullopt;
    return std::max<qsizetype>(count, 0);
}

Result<std::unique_ptr<QFile>> openFile(const std::filesystem::path &path, Access access)
{
    const bool isReading = access == Access::Read;
    const bool waits = access != Access::WriteWithoutWaiting;
    const int flags = O_CLOEXEC | O_NOCTTY | (isReading ? O_RDONLY : O_WRONLY)
                      | (access == Access::Create ? O_CREAT | O_EXCL : 0);
    const int descriptor = ::open(path.c_str(), flags | (waits ? 0 : O_NONBLOCK), NewFileMode);
    if (descriptor < 0)
        return Error{errno == ENXIO && !waits ? Tr::tr("no program reads from it")
                                              : qt_error_string(errno)};
    if (!waits)
        ::fcntl(descriptor, F_SETFL, flags);
    return adoptDescriptor(descriptor, isReading ? QIODevice::ReadOnly : QIODevice::WriteOnly);
}

std::unique_ptr<QFile> createUnnamedFile(const std::filesystem::path &folder)
{
    // It could not be named.
    if (::access("/proc/self/fd", F_OK) != 0)
        return nullptr;
    return adoptDescriptor(::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, NewFileMode),
                           QIODevice::WriteOnly);
}

std::optional<Error> nameFile(const QFile &file, const std::filesystem::path &path)
{
    const std::string link = "/proc/self/fd/" + std::to_string(file.handle());
    if (::linkat(AT_FDCWD, link.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) != 0)
        return Error{qt_error_string(errno)};
    return std::nullopt;
}

std::optional<Error> syncFile(const QFile &file)
{
    // Some file systems have no such call.
    if (::fdatasync(file.handle()) != 0 && errno != EINVAL && errno != ENOTSUP && errno != ENOSYS)
        return Error{qt_error_string(errno)};
    return std::nullopt;
}

bool tryLock(const QFile &file, Lock lock)
{
    return ::flock(file.handle(), (lock == Lock::Shared ? LOCK_SH : LOCK_EX) | LOCK_NB) == 0
           || errno != EWOULDBLOCK;
}

// A lease to read is refused while there is a writer, but over a network for other causes too.
bool hasWriter(const QFile &file)
{
    struct statfs system = {};
    if (::fstatfs(file.handle(), &system) != 0)
        return false;
    const auto type = static_cast<quint32>(system.f_type);
    if (type == NFS_SUPER_MAGIC || type == CIFS_SUPER_MAGIC || type == SMB2_SUPER_MAGIC)
        return false;
    // A writer that comes during the lease would send SIGIO, which ends the program.
    ::fcntl(file.handle(), F_SETSIG, SIGURG);
    if (::fcntl(file.handle(), F_SETLEASE, F_RDLCK) != 0)
        return errno == EAGAIN;
    ::fcntl(file.handle(), F_SETLEASE, F_UNLCK);
    return false;
}

bool isDeleted(const QFile &file)
{
    struct stat status = {};
    return ::fstat(file.handle(), &status) == 0 && S_ISREG(status.st_mode) && status.st_nlink == 0;
}

} // namespace Binnacle::Os
