#include "core/protocols/tsip/simulatedtaip.h"

#include <numeric>

namespace Binnacle::Tsip {

bool isTaipDue(const TaipValues &options, GpsTime time)
{
    const int second = static_cast<int>(time.seconds) % 3600 - options.offset;
    return options.flags[TaipValues::Reports] && options.interval > 0
           && second % options.interval == 0;
}

QByteArray taipReport(const TaipValues &options, const Solution &solution)
{
    constexpr int CompactPosition = 2;
    constexpr int VehicleId = 6;
    constexpr double MilesPerHour = 3600 / 1609.344;
    if (options.sentence == VehicleId)
        return "ID" + options.vehicle;

    const int second = static_cast<int>(solution.time.seconds) % SecondsPerDay;
    const Geodetic &at = solution.position;
    // The source is 0 for 2D, 1 for 3D, 2 more if differential, or 9; then 2 is fresh and 0 is
    // none.
    const int source = solution.dimensions - 2 + (solution.isDifferential ? 2 : 0);
    const QByteArray quality =
        solution.hasFix() ? QByteArray::number(source) + '2' : QByteArray("90");
    const QString text =
        options.sentence == CompactPosition
            ? QString::asprintf("CP%05d%+07d%+08d", second, qRound(at.latitude * 1e4),
                                qRound(at.longitude * 1e4))
            : QString::asprintf("PV%05d%+08d%+09d%03d%03d", second, qRound(at.latitude * 1e5),
                                qRound(at.longitude * 1e5), qRound(solution.speed() * MilesPerHour),
                                qRound(solution.course()) % 360);
    return text.toLatin1() + quality;
}

QByteArray taipFrame(const TaipValues &options, const QByteArray &report)
{
    QByteArray frame = ">R" + report;
    if (options.flags[TaipValues::AddsId])
        frame += ";ID=" + options.vehicle;
    if (options.flags[TaipValues::AddsChecksum]) {
        frame += ";*";
        const char sum = std::accumulate(frame.cbegin(), frame.cend(), '\0', std::bit_xor<char>());
        frame += QByteArray(1, sum).toHex().toUpper();
    }
    return frame + (options.flags[TaipValues::AddsLineEnd] ? "<\r\n" : "<");
}

} // namespace Binnacle::Tsip
