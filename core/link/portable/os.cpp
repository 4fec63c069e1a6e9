#include "core/link/os.h"

#include <QFile>
#include <QTimer>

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

} // namespace Binnacle::Os
