#include "core/protocols/tsip1/tsip1time.h"

namespace Binnacle::Tsip1 {

std::optional<ReportedTime> timeIn(const TimeReport &report, const EraRule &eraRule)
{
    constexpr int PossibleUtcBits = 0x0C;
    constexpr int LastYear = 2200;
    const QDate date(report.year, report.month, report.day);
    if (!report.isTimeValid || !date.isValid() || report.year < 1980 || report.year > LastYear
        || report.hour > 23 || report.minute > 59 || report.second > 60) {
        return std::nullopt;
    }
    const UtcTime calendar = UtcTime::fromParts(date, report.hour, report.minute, report.second);
    const GpsTime asGps = toGps(calendar, 0);
    const int offset = report.isUtcValid ? report.utcOffset : 0;
    // Galileo's weeks are GPS's less one era.
    const double lead =
        std::remainder(GpsTime{report.week, static_cast<double>(report.timeOfWeek)} - asGps,
                       double{WeeksPerEra} * SecondsPerWeek);

    if (offset != 0 && lead == offset)
        return ReportedTime{eraRule.fromUtc(calendar, offset), true};
    if (lead == 0 && (report.timeBase == GpsBase || report.timeBase == GalileoBase))
        return ReportedTime{eraRule.fromGps(asGps, offset), true};
    EpochTime guess = (report.timeBase & PossibleUtcBits) != 0 ? eraRule.fromUtc(calendar, offset)
                                                               : eraRule.fromGps(asGps, offset);
    guess.isUtcConfirmed = false;
    return ReportedTime{guess, false};
}

} // namespace Binnacle::Tsip1
