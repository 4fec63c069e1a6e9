#include "core/model/health.h"

#include "core/base/tr.h"

#include <algorithm>

namespace Binnacle {

void Health::report(const QString &topic, Severity severity, const QString &text)
{
    const auto found = std::ranges::find(items, topic, &HealthItem::topic);
    HealthItem &item =
        found == items.end() ? items.emplace_back(HealthItem{topic, severity, text}) : *found;
    item.severity = severity;
    if (item.text != text)
        item.text = text;
}

void Health::withdraw(const QString &topic)
{
    std::erase_if(items, [&topic](const HealthItem &item) { return item.topic == topic; });
}

const HealthItem *Health::find(const QString &topic) const
{
    const auto found = std::ranges::find(items, topic, &HealthItem::topic);
    return found == items.end() ? nullptr : &*found;
}

void Health::reportTiming(const TimingStatus &status)
{
    lastTiming = status;
    lastTiming.number = timing ? timing->number + 1 : 1;
    timing = toTimingReport(lastTiming);
}

std::optional<TimingStatus> Health::timingStatus() const
{
    if (!timing)
        return std::nullopt;
    const bool wasReported = lastTiming.number != 0 && lastTiming.number == timing->number;
    return wasReported ? lastTiming : toTimingStatus(*timing);
}

QString antennaTitle(Antenna antenna)
{
    switch (antenna) {
    case Antenna::Ok:
        return Tr::tr("OK");
    case Antenna::Open:
        return Tr::tr("Open circuit");
    case Antenna::Short:
        return Tr::tr("Short circuit");
    case Antenna::Faulty:
        return Tr::tr("Open or shorted");
    case Antenna::Unknown:
        break;
    }
    return QStringLiteral("–");
}

} // namespace Binnacle
