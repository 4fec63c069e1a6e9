#include "core/clock/clockoptions.h"

#include "core/base/osipc.h"
#include "core/base/quantity.h"
#include "core/base/tr.h"

#include <QFile>

namespace Binnacle {

Result<ClockOptions> ClockOptions::fromText(const QString &socket, const QString &unit,
                                            const QString &delay)
{
    ClockOptions options{socket.trimmed()};
    if (QFile::encodeName(options.chronySocket).size() > Os::LongestSocketPath)
        return Error{Tr::tr("a socket's path has at most %1 bytes").arg(Os::LongestSocketPath)};
    if (!unit.trimmed().isEmpty()) {
        bool isNumber = false;
        options.sharedMemoryUnit = unit.toInt(&isNumber);
        if (!isNumber || options.sharedMemoryUnit < 0 || options.sharedMemoryUnit > HighestUnit)
            return Error{Tr::tr("the shared memory unit cannot be “%1”; use 0 to %2")
                             .arg(unit, QString::number(HighestUnit))};
    }
    if (delay.trimmed().isEmpty())
        return options;
    const auto isAllowed = [](double seconds) { return seconds >= -1 && seconds <= 2; };
    const Result<std::optional<double>> seconds = TypedQuantity{"s", isAllowed}.read(delay);
    if (!seconds)
        return Error{seconds.error()};
    if (!*seconds || !isAllowed(**seconds))
        return Error{
            Tr::tr("the delay cannot be “%1”; use -1 to 2 s, as in 0.2 or 200 ms").arg(delay)};
    options.delay = Duration(qRound(**seconds * 1000));
    return options;
}

std::optional<Error> checkClockSource(const Source &source)
{
    if (!source.isLive())
        return Error{Tr::tr("a log or a pipe cannot set the clock; connect a receiver")};
    if (source.kind == Source::Kind::Simulator)
        return Error{Tr::tr("a simulator cannot set the clock; connect a receiver")};
    return std::nullopt;
}

} // namespace Binnacle
