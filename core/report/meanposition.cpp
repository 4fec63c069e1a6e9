#include "core/report/meanposition.h"

#include "core/base/tr.h"
#include "core/report/reporttext.h"

#include <QSet>

#include <cmath>

namespace Binnacle {

namespace {

Duration timeWithFix(const PositionSpread::Summary &summary)
{
    const QSet<qsizetype> breaks(summary.breaks.begin(), summary.breaks.end());
    Duration length{0};
    for (qsizetype i = 1; i < summary.samples.size(); ++i) {
        if (!breaks.contains(i))
            length += summary.samples.at(i).elapsed - summary.samples.at(i - 1).elapsed;
    }
    return length;
}

} // namespace

bool MeanPosition::isShort() const
{
    return length < std::chrono::hours(23);
}

QString MeanPosition::describe() const
{
    QString basis = Tr::tr("The mean of %1 fixes over %2.").arg(fixes).arg(durationText(length));
    if (!isShort())
        return basis;
    return basis + u' '
           + Tr::tr("That is short: it can be metres off, and a day or more is better.");
}

Result<MeanPosition> MeanPosition::of(const PositionSpread &positions)
{
    constexpr double WidestSpread = 100;
    const std::optional<PositionSpread::Summary> summary = positions.summary();
    if (!summary && positions.leftOut().held > 0)
        return Error{Tr::tr("the receiver held its position all that time; a mean needs 3D fixes")};
    if (!summary || std::isnan(summary->mean.height))
        return Error{Tr::tr("there is no 3D fix in WGS 84 to take the mean of")};
    if (summary->twoDrms > WidestSpread) {
        return Error{Tr::tr("the fixes scatter over %1 m, so the antenna did not stand still")
                         .arg(std::round(summary->twoDrms), 0, 'f', 0)};
    }
    return MeanPosition{summary->mean, summary->count, timeWithFix(*summary)};
}

Result<MeanPosition> MeanPosition::of(const Source &log, const ProgressCheck &goesOn)
{
    if (!log.isStoredLog())
        return Error{Tr::tr("a mean is taken of a log file")};
    PositionSpread positions;
    LogCursor::Watcher watcher;
    watcher.epoch = [&positions](const Tick &tick, const Fix &fix, std::span<const Sighting>) {
        if (tick.followsGap)
            positions.interrupt();
        positions.add(tick.elapsed, fix);
    };
    const Result<QStringList> played = playStoredLog(
        log, {[&watcher](const LogCursor &) { return watcher; }, [](const LogCursor &) {}}, goesOn);
    return played ? of(positions) : Error{played.error()};
}

} // namespace Binnacle
