#include "core/protocols/tsip/tsipactions.h"

#include "core/base/tr.h"
#include "core/protocols/stockactions.h"
#include "core/protocols/tsip/systemdata.h"
#include "core/protocols/tsip/timingactions.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsiprequests.h"
#include "core/protocols/tsip/tsipsettingtable.h"
#include "core/protocols/tsip/tsipsurveyaids.h"

namespace Binnacle::Tsip {

namespace {

using Frames = QList<QByteArray>;

Result<Frames> commandsToLoad(const std::vector<StoredPacket> &answers)
{
    Frames frames;
    for (const StoredPacket &answer : answers) {
        const std::unique_ptr<AnyMessage> message = decode(answer);
        const auto *data = message ? message->as<SystemDataReport>() : nullptr;
        if (data == nullptr || data->operation != SystemDataReport::Data
            || data->form != SystemDataReport::Full || data->kind == SystemData::Orbit
            || (data->kind == SystemData::Almanac && data->almanac.receivedAt < 0)) {
            continue;
        }
        // The data must go back untouched, unused bytes too, and only the id differs.
        frames << answer.frame;
        frames.last()[1] = '\x38';
    }
    if (frames.isEmpty())
        return Error{Tr::tr("the receiver had no almanac yet; let it track for 15 minutes")};
    return frames;
}

Result<Frames> initialisation(const Whereabouts &whereabouts)
{
    Frames frames;
    if (whereabouts.position) {
        const Result<QByteArray> frame = encode(InitialLla{{*whereabouts.position}});
        if (!frame)
            return Error{frame.error()};
        frames << *frame;
    }
    if (whereabouts.time) {
        const Result<QByteArray> frame = encode(SetTime{toGps(*whereabouts.time)});
        if (!frame)
            return Error{frame.error()};
        frames << *frame;
    }
    if (frames.isEmpty())
        return Error{Tr::tr("give a position, a time or both")};
    return frames;
}

} // namespace

std::vector<ActionInfo> actionInfos()
{
    const auto send = [](auto... commands) { return Stock::fixedCommands({*encode(commands)...}); };
    std::vector<ActionInfo> actions{
        Stock::selfTest(send(SoftReset{}, RequestHealth{})),
        Stock::hotStart(send(SoftReset{})),
        Stock::warmStart(send(ClearAndReset{ClearAndReset::Warm})),
        Stock::coldStart(send(ClearAndReset{ClearAndReset::Cold})),
        Stock::givePositionAndTime(initialisation),
        Stock::factoryReset(send(ClearAndReset{ClearAndReset::Factory}))};
    std::ranges::move(timingActionInfos(), std::back_inserter(actions));
    return actions;
}

Aiding systemDataAiding()
{
    Frames queries = almanacQueries();
    for (const int kind : {SystemData::HealthPage, SystemData::Ionosphere, SystemData::Utc}) {
        TransferSystemData query;
        query.kind = kind;
        queries << requestFor(query).frame;
    }
    return {Tr::tr("almanac, health, ionosphere and UTC"), queries, std::chrono::days(90), false,
            commandsToLoad};
}

double outputLoad(const Settings &settings)
{
    constexpr int Tracked = 8;
    constexpr std::array SentenceBytes{36, 72, 47, 36, 58, 200, 68}; // as NmeaSchedule has them
    const Configuration all = settingTable().changed({}, settings);
    const IoOptions &io = all.io;
    const auto packet = [](bool isSent, int length) { return isSent ? length + 4. : 0; };

    double load = 0;
    if (all.port.sendsTsip) {
        load += packet(true, 17 + Tracked) + packet(all.dgps.mode != DgpsOff, 1)
                + (packet(true, 10) + packet(true, 2) + packet(true, 3)) / 5
                + packet(io.sendsXyz, io.isDouble ? 36 : 16)
                + packet(io.sendsLla, io.isDouble ? 36 : 20) + packet(io.sendsXyzVelocity, 20)
                + packet(io.sendsEnuVelocity, 20) + Tracked * packet(io.sendsRaw, 25)
                + packet(all.measurements.isOn != 0, 24 + 27 * Tracked) / all.measurements.interval;
        if (io.sendsSuperpackets) {
            load += packet(all.utm.state == 'E', io.isDouble ? 40 : 24)
                    + packet(all.extendedFix.isOn != 0, 56) + packet(all.compactFix.isOn != 0, 29);
        }
    }
    for (std::size_t i = 0; i < SentenceBytes.size(); ++i) {
        if (all.port.sendsNmea && all.nmea.isOn.at(i))
            load += static_cast<double>(SentenceBytes.at(i)) / all.nmea.interval;
    }
    return load;
}

} // namespace Binnacle::Tsip
