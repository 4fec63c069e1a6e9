#include "core/protocols/tsip/tsipcorrections.h"

#include "core/base/tr.h"
#include "core/protocols/rtcm2/rtcm2messages.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/wire/codec.h"

namespace Binnacle::Tsip {

namespace {

bool hasCommandFor(const Rtcm2::Frame &frame)
{
    // 61 has no field in which to warn the receiver of a broken station.
    if (frame.header.type == Rtcm2::DeltaCorrections)
        return frame.header.health != Rtcm2::NotWorking;
    return frame.header.type == Rtcm2::FullCorrections
           || frame.header.type == Rtcm2::PartialCorrections;
}

template <class T>
QByteArrayList withCorrectionsOf(const Rtcm2::Frame &frame, T command)
{
    const Rtcm2::Content content = Rtcm2::contentOf(frame);
    command.zCount = frame.header.secondOfHour();
    for (const Rtcm2::Correction &each : std::get<Rtcm2::Corrections>(content)) {
        const int usualScale = each.isCoarse ? 4 : 0;
        const int scale = each.isUsable() ? usualScale : Corrections::Unusable;
        command.satellites.push_back({.prn = each.satellite.number % 32,
                                      .scale = scale,
                                      .range = std::ldexp(0.02, scale) * each.rangeSteps,
                                      .rate = std::ldexp(0.002, scale) * each.rateSteps,
                                      .iode = each.issue});
    }
    const Result<QByteArray> bytes = encode(std::move(command));
    return bytes ? QByteArrayList{*bytes} : QByteArrayList();
}

QByteArrayList wrapCorrections(const Rtcm2::Frame &frame, const QByteArray & /*bytes*/)
{
    if (!hasCommandFor(frame))
        return {};
    if (frame.header.type == Rtcm2::DeltaCorrections)
        return withCorrectionsOf(frame, LoadDeltaCorrections{});
    LoadCorrections command;
    command.stationHealth = frame.header.health;
    command.isType9 = frame.header.type == Rtcm2::PartialCorrections;
    return withCorrectionsOf(frame, command);
}

} // namespace

CorrectionInput correctionInput()
{
    return {Tr::tr("TSIP 60 and 61"), Duration(0), wrapCorrections, hasCommandFor};
}

} // namespace Binnacle::Tsip
