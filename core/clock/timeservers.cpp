#include "core/clock/timeservers.h"

#include "core/base/osipc.h"
#include "core/base/tr.h"

#include <array>
#include <atomic>
#include <ctime>

namespace Binnacle {

namespace {

// Both are in the host's own layout, which the compiler knows.
struct SocketSample
{
    std::time_t hostSeconds;
    std::time_t hostMicroseconds;
    double offset;
    int isPulse;
    int leap;
    int padding;
    int magic;
};

struct SharedSample
{
    int mode;
    int count; // grows before and after each write
    std::time_t receiverSeconds;
    int receiverMicroseconds;
    std::time_t hostSeconds;
    int hostMicroseconds;
    int leap;
    int precision; // as a power of two, in seconds
    int samples;
    int isValid; // the reader clears it
    unsigned receiverNanoseconds;
    unsigned hostNanoseconds;
    std::array<int, 8> spare;
};

constexpr int SocketMagic = 0x534F434B; // "SOCK"
constexpr int FirstSegmentKey = 0x4E545030; // "NTP0"
constexpr int SerialPrecision = -1;

int microsecondsOf(qint64 time)
{
    return static_cast<int>(time % 1000) * 1000;
}

} // namespace

std::optional<Error> sendToChrony(const QString &path, const ClockSample &sample)
{
    const SocketSample message{sample.hostTime / 1000,
                               microsecondsOf(sample.hostTime),
                               sample.offset(),
                               0,
                               sample.isLeapSecondDue ? 1 : 0,
                               0,
                               SocketMagic};
    const std::optional<Error> error = Os::sendDatagram(
        path, QByteArray(reinterpret_cast<const char *>(&message), sizeof message));
    if (!error)
        return std::nullopt;
    return Error{Tr::tr("cannot send to %1: %2; chronyd has to run with “refclock SOCK %1”, and "
                        "this user has to be allowed to write there")
                     .arg(path, error->message)};
}

Result<bool> writeToSharedMemory(int unit, const ClockSample &sample)
{
    const Result<std::shared_ptr<void>> memory =
        Os::attachSharedMemory(FirstSegmentKey + unit, sizeof(SharedSample));
    if (!memory) {
        return Error{Tr::tr("cannot write to shared memory unit %1: %2; ntpd or chronyd has to run "
                            "with that unit, and this user has to be allowed to write to it")
                         .arg(QString::number(unit), memory.error())};
    }
    auto &shared = *static_cast<SharedSample *>(memory->get());
    const std::atomic_ref isValid(shared.isValid);
    const std::atomic_ref count(shared.count);
    const bool wasTaken = isValid.exchange(0) == 0;
    ++count;
    shared.mode = 1;
    shared.receiverSeconds = sample.receiverTime / 1000;
    shared.receiverMicroseconds = microsecondsOf(sample.receiverTime);
    shared.receiverNanoseconds = static_cast<unsigned>(shared.receiverMicroseconds) * 1000;
    shared.hostSeconds = sample.hostTime / 1000;
    shared.hostMicroseconds = microsecondsOf(sample.hostTime);
    shared.hostNanoseconds = static_cast<unsigned>(shared.hostMicroseconds) * 1000;
    shared.leap = sample.isLeapSecondDue ? 1 : 0;
    shared.precision = SerialPrecision;
    ++count;
    isValid = 1;
    return wasTaken;
}

} // namespace Binnacle
