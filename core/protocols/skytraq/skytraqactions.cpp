#include "core/protocols/skytraq/skytraqactions.h"

#include "core/base/tr.h"
#include "core/protocols/skytraq/skytraqcommands.h"
#include "core/protocols/skytraq/skytraqreports.h"
#include "core/protocols/stockactions.h"
#include "core/wire/codec.h"

namespace Binnacle::SkyTraq {

namespace {

// The command has no way to say that its time or place is unknown, and only a cold start does
// without them.
Result<QByteArray> restartFrame(Restart::Mode mode, const Whereabouts &whereabouts)
{
    const auto &[position, time] = whereabouts;
    const bool hasDate = time && time->date.isValid();
    if (mode != Restart::Mode::Cold && !(position && hasDate)) {
        return Error{Tr::tr(
            "a SkyTraq needs its position and the time for this; give both, or use a cold start")};
    }
    Restart command{mode};
    if (hasDate) {
        time->date.getDate(&command.year, &command.month, &command.day);
        command.hour = time->hour();
        command.minute = time->minute();
        command.second = std::min(time->second(), 59);
    }
    if (position) {
        command.latitude = position->latitude;
        command.longitude = position->longitude;
        command.altitude = qRound(std::clamp(position->height, -1000., 18300.));
    }
    return encode(command);
}

ActionInfo::Commands restartCommands(Restart::Mode mode)
{
    return [mode](const Whereabouts &whereabouts) {
        const Result<QByteArray> frame = restartFrame(mode, whereabouts);
        return frame ? Result(QList{*frame}) : Error{frame.error()};
    };
}

Result<QList<QByteArray>> ephemerisCommands(const std::vector<StoredPacket> &answers)
{
    QList<QByteArray> frames;
    for (const StoredPacket &answer : answers) {
        const std::unique_ptr<AnyMessage> message = decode(answer);
        const auto *stored = message ? message->as<StoredEphemeris>() : nullptr;
        if (stored == nullptr || stored->subframes() == EphemerisSubframes{})
            continue;
        const Result<QByteArray> frame = encode(SetEphemeris{*stored});
        if (!frame)
            return Error{frame.error()};
        frames << *frame;
    }
    if (frames.isEmpty())
        return Error{Tr::tr("there is no ephemeris in it; save them while the receiver has a fix")};
    return frames;
}

} // namespace

std::vector<ActionInfo> actionInfos()
{
    return {Stock::hotStart(restartCommands(Restart::Mode::Hot)),
            Stock::warmStart(restartCommands(Restart::Mode::Warm)),
            Stock::coldStart(restartCommands(Restart::Mode::Cold)),
            Stock::givePositionAndTime(restartCommands(Restart::Mode::Hot)),
            Stock::factoryReset(Stock::fixedCommands({*encode(SetFactoryDefaults{})}))};
}

Aiding ephemerisAiding()
{
    return {Tr::tr("ephemerides"),
            {*encode(QueryEphemeris{})},
            std::chrono::hours(4),
            false,
            ephemerisCommands};
}

} // namespace Binnacle::SkyTraq
