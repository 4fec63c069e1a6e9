#include "core/base/os.h"

#include <QFile>
#include <QTimer>

#include <cerrno>
#include <csignal>

namespace Binnacle::Os {

namespace {

volatile std::sig_atomic_t isAskedToQuit = 0;

void askToQuit(int number)
{
    isAskedToQuit = 1;
    std::signal(number, SIG_DFL);
}

} // namespace

Result<QByteArray> readAvailable(int descriptor, qsizetype most)
{
    // QFile waits until it has all that is asked for.
    constexpr qsizetype LessThanAnEpoch = 16;
    QFile file;
    if (!file.open(descriptor, QIODevice::ReadOnly | QIODevice::Unbuffered))
        return Error{file.errorString()};
    QByteArray bytes = file.read(std::min(most, LessThanAnEpoch));
    if (file.error() != QFile::NoError)
        return Error{file.errorString()};
    return bytes;
}

// There is no way to ask, so the reader waits.
bool isReadable(int /*descriptor*/)
{
    return true;
}

bool isWritable(qintptr /*descriptor*/)
{
    return true;
}

bool mayHaveOddParity(qintptr /*descriptor*/)
{
    return true;
}

// The system's own keep-alive times stay.
void noticeLossSoon(qintptr /*socket*/) {}

// Only POSIX ends a program for a failed write.
void surviveFailedWrites() {}

void surviveSizeLimit() {}

void onQuitSignal(QObject *context, std::function<void()> action)
{
    auto *timer = new QTimer(context);
    QObject::connect(timer, &QTimer::timeout, context, [timer, action = std::move(action)] {
        if (isAskedToQuit == 0)
            return;
        timer->stop();
        action();
    });
    timer->start(200);
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, askToQuit);
}

std::unique_ptr<QFile> duplicateSocket(qintptr /*socket*/)
{
    return nullptr;
}

std::optional<qsizetype> sendAvailable(const QFile & /*socket*/, const QByteArray & /*bytes*/)
{
    return std::nullopt;
}

Result<std::unique_ptr<QFile>> openFile(const std::filesystem::path &path, Access access)
{
    // WriteOnly alone would empty the file.
    QIODevice::OpenMode mode = QIODevice::WriteOnly | QIODevice::Append | QIODevice::ExistingOnly;
    if (access == Access::Read)
        mode = QIODevice::ReadOnly;
    else if (access == Access::Create)
        mode = QIODevice::WriteOnly | QIODevice::NewOnly;
    auto file = std::make_unique<QFile>(path);
    if (!file->open(mode | QIODevice::Unbuffered))
        return Error{file->errorString()};
    return file;
}

std::unique_ptr<QFile> createUnnamedFile(const std::filesystem::path & /*folder*/)
{
    return nullptr;
}

std::optional<Error> nameFile(const QFile & /*file*/, const std::filesystem::path & /*path*/)
{
    return Error{qt_error_string(ENOSYS)};
}

// Standard C++ has no way to sync or lock a file, or to ask who else has it open.
std::optional<Error> syncFile(const QFile & /*file*/)
{
    return std::nullopt;
}

bool tryLock(const QFile & /*file*/, Lock /*lock*/)
{
    return true;
}

bool hasWriter(const QFile & /*file*/)
{
    return false;
}

bool isDeleted(const QFile &file)
{
    return !file.exists();
}

} // namespace Binnacle::Os
