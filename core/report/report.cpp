#include "core/report/report.h"

#include "core/base/tr.h"

namespace Binnacle {

std::optional<Error> ReportOptions::check() const
{
    if (title.size() > LongestTitle)
        return Error{Tr::tr("the title is longer than %1 characters").arg(LongestTitle)};
    if (note.size() > LongestNote)
        return Error{Tr::tr("the note is longer than %1 characters").arg(LongestNote)};
    return std::nullopt;
}

SkySurvey::Cell Report::signalBetween(int lowest, int highest) const
{
    SkySurvey::Cell all;
    for (int degrees = lowest; degrees < highest; ++degrees)
        all.merge(history.sky.atElevation(degrees));
    return all;
}

SkySurvey::Cell Report::signalTowards(int point, int lowest) const
{
    constexpr int Width = SkySurvey::Sectors / 8;
    SkySurvey::Cell all;
    for (int i = 0; i < Width; ++i) {
        const int sector =
            (point * Width - Width / 2 + i + SkySurvey::Sectors) % SkySurvey::Sectors;
        for (int ring = lowest / SkySurvey::CellDegrees; ring < SkySurvey::Rings; ++ring)
            all.merge(history.sky.cell(sector, ring));
    }
    return all;
}

} // namespace Binnacle
