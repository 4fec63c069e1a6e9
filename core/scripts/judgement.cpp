#include "core/scripts/judgement.h"

#include "core/base/numbertext.h"
#include "core/base/tr.h"
#include "core/model/place.h"

// The conditions on the receiver's state; comparison.cpp has those on texts, settings and fields.
namespace Binnacle {

namespace {

// Dead reckoning and a simulation say nothing of the receiver's reception.
bool isFromSatellites(const Fix &fix)
{
    return fix.isValid() && fix.kind != FixKind::DeadReckoning && fix.kind != FixKind::Simulated;
}

bool isFixOfKind(const Fix &fix, FixCondition::Kind wanted)
{
    using Kind = FixCondition::Kind;
    const bool isRtk = fix.kind == FixKind::RtkFloat || fix.kind == FixKind::RtkFixed;
    const bool isDifferential = fix.kind == FixKind::Differential;
    switch (wanted) {
    case Kind::None:
        return fix.kind == FixKind::None;
    case Kind::Any:
        return isFromSatellites(fix);
    case Kind::TwoD:
        return isFromSatellites(fix) && fix.kind != FixKind::FixedPosition;
    case Kind::ThreeD:
        return fix.kind == FixKind::ThreeD || isRtk || (isDifferential && fix.satellitesUsed >= 4);
    case Kind::Differential:
        return isDifferential || isRtk;
    case Kind::RtkFloat:
        return isRtk;
    case Kind::RtkFixed:
        return fix.kind == FixKind::RtkFixed;
    case Kind::FixedPosition:
        return fix.kind == FixKind::FixedPosition;
    }
    return false;
}

// For what only a fix can tell.
Judgement judgeLackOfFix(const Evidence &evidence)
{
    if (evidence.fresh.fix.kind == FixKind::Unknown || evidence.all.fix.kind == FixKind::Unknown)
        return {};
    return Judgement::of(false, {fixKindTitle(evidence.all.fix.kind)});
}

Judgement judgeCount(const Bound &bound, int count, int freshCount)
{
    if (bound.admits(count) && !bound.admits(freshCount))
        return {};
    return Judgement::of(bound.admits(count), {Tr::tr("satellites: %1").arg(count), count});
}

bool isCounted(const Satellite &satellite, const SatelliteCondition &condition)
{
    using Which = SatelliteCondition::Which;
    const bool needsLevel = condition.level || condition.which == Which::Tracked;
    return (!needsLevel || satellite.isTracked())
           && (condition.which != Which::Used || satellite.isUsed)
           && (condition.which != Which::InView
               || !(satellite.elevation && *satellite.elevation < 0))
           && condition.constellation.value_or(satellite.id.constellation)
                  == satellite.id.constellation;
}

std::optional<int> usedInFix(const Fix &fix)
{
    return fix.kind == FixKind::None ? 0 : (fix.isValid() ? fix.satellitesUsed : std::nullopt);
}

std::optional<double> dopOfKind(const Fix &fix, DopCondition::Kind kind)
{
    if (kind == DopCondition::Kind::Position)
        return fix.dop.position;
    return kind == DopCondition::Kind::Horizontal ? fix.dop.horizontal : fix.dop.vertical;
}

} // namespace

Judgement judge(const FixCondition &condition, const Evidence &evidence)
{
    if (!isFixOfKind(evidence.all.fix, condition.kind))
        return judgeLackOfFix(evidence);
    if (!isFixOfKind(evidence.fresh.fix, condition.kind))
        return {};
    return Judgement::of(true, {fixKindTitle(evidence.all.fix.kind)});
}

Judgement judge(const SatelliteCondition &condition, const Evidence &evidence)
{
    using Which = SatelliteCondition::Which;
    if (condition.which == Which::Used && !condition.level && !condition.constellation) {
        const std::optional<int> used = usedInFix(evidence.all.fix);
        const std::optional<int> fresh = usedInFix(evidence.fresh.fix);
        return used && fresh ? judgeCount(condition.count, *used, *fresh) : Judgement();
    }
    const std::vector<Satellite> &sky = evidence.all.satellites;
    if (evidence.fresh.satellitesRevision == 0)
        return {};
    if ((condition.level || condition.which == Which::Tracked) && evidence.all.fix.isValid()
        && std::ranges::none_of(sky, &Satellite::isTracked))
        return {.measured = {Tr::tr("the receiver reports no signal levels")}};

    int count = 0;
    int freshCount = 0;
    for (const Satellite &satellite : sky) {
        if (!isCounted(satellite, condition))
            continue;
        if (condition.level && satellite.unit != condition.unit) {
            return {.measured = {
                        Tr::tr("the levels are in %1, which cannot be compared with %2")
                            .arg(levelUnitName(satellite.unit), levelUnitName(condition.unit))}};
        }
        if (condition.level && !condition.level->admits(satellite.level().value_or(Absent)))
            continue;
        ++count;
        const auto fresh =
            std::ranges::find(evidence.fresh.satellites, satellite.id, &Satellite::id);
        if (fresh != evidence.fresh.satellites.end() && isCounted(*fresh, condition))
            ++freshCount;
    }
    return judgeCount(condition.count, count, freshCount);
}

Judgement judge(const DopCondition &condition, const Evidence &evidence)
{
    if (!isFromSatellites(evidence.all.fix))
        return judgeLackOfFix(evidence);
    const std::optional<double> dop = dopOfKind(evidence.all.fix, condition.kind);
    // Receivers write a zero where they have none.
    if (!(dop > 0) || !dopOfKind(evidence.fresh.fix, condition.kind))
        return {};
    return Judgement::of(condition.bound.admits(*dop), {numberToText(*dop, 2), dop});
}

Judgement judge(const PositionCondition &condition, const Evidence &evidence)
{
    if (!isFromSatellites(evidence.all.fix))
        return judgeLackOfFix(evidence);
    std::optional<Geodetic> here = Wgs84Place::of(evidence.all.fix).point();
    Geodetic there = condition.place;
    if (here && std::isnan(there.height))
        here->height = there.height = 0;
    if (!here || std::isnan(here->height) || !evidence.fresh.fix.hasPosition())
        return {};
    const double distance = (toEcef(*here) - toEcef(there)).length();
    return Judgement::of(distance <= condition.distance,
                         {Tr::tr("%1 m away").arg(numberToText(distance, 1)), distance, "m"});
}

Judgement judge(const AntennaCondition &condition, const Evidence &evidence)
{
    const Antenna antenna = evidence.all.health.antenna;
    if (evidence.fresh.health.antenna == Antenna::Unknown || antenna == Antenna::Unknown)
        return {};
    return Judgement::of(antenna == condition.state, {antennaTitle(antenna)});
}

Judgement judge(const NoAlarmCondition & /*condition*/, const Evidence &evidence)
{
    const Health &health = evidence.all.health;
    QStringList alarms;
    if (health.antenna != Antenna::Unknown && health.antenna != Antenna::Ok)
        alarms << Tr::tr("Antenna: %1").arg(antennaTitle(health.antenna));
    for (const HealthItem &item : health.items) {
        if (item.severity != Severity::Normal)
            alarms << QStringLiteral("%1: %2").arg(item.topic, item.text);
    }
    if (!alarms.isEmpty())
        return Judgement::of(false, {alarms.join(u"; "), static_cast<double>(alarms.size())});
    const Health &fresh = evidence.fresh.health;
    if (fresh.items.empty() && fresh.antenna == Antenna::Unknown)
        return {};
    return Judgement::of(true, {Tr::tr("no alarms"), 0});
}

} // namespace Binnacle
