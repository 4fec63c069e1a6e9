#include "core/logs/rinex/navigationfile.h"

#include "core/base/tr.h"
#include "core/logs/rinex/columns.h"
#include "core/wire/field.h"

namespace Binnacle::Rinex {

namespace {

constexpr std::size_t IssuesRemembered = 64; // five days' worth
constexpr int UtcWeekCycle = 256;
// An ephemeris that is this near to whole eras before the log is from a receiver that lost count.
constexpr int EraToleranceWeeks = 5;

// The nominal values of IS-GPS-200, in metres.
double accuracyOf(int index)
{
    index = std::clamp(index, 0, 15);
    return index <= 6 ? std::round(10 * std::exp2(1 + index / 2.)) / 10 : std::exp2(index - 2);
}

int fitHoursOf(const BroadcastOrbit &orbit)
{
    const int iodc = orbit.set.iodc;
    if (!orbit.hasLongFit)
        return 4;
    if (Range{240, 247}.contains(iodc))
        return 8;
    if (Range{248, 255}.contains(iodc) || iodc == 496)
        return 14;
    return Range{497, 503}.contains(iodc) || Range{1021, 1023}.contains(iodc) ? 26 : 6;
}

// The number of cycles that takes `week` nearest to `near`.
int cyclesBetween(int week, int near, int cycle)
{
    return static_cast<int>(std::lround(static_cast<double>(near - week) / cycle));
}

bool isPossible(const IonosphereModel &model)
{
    return std::ranges::all_of(model.alpha, [](double term) { return std::abs(term) < 1e-4; })
           && std::ranges::all_of(model.beta, [](double term) { return std::abs(term) < 1e7; });
}

bool isPossible(const UtcModel &model)
{
    return std::abs(model.a0) <= 2 && std::abs(model.a1) < 1e-8
           && Range{0, SecondsPerWeek}.contains(model.reference.seconds)
           && Range{1, 99}.contains(model.leapSeconds);
}

} // namespace

bool NavigationFile::add(const Fix &fix, const std::vector<Satellite> & /*satellites*/,
                         TextBuffer & /*out*/)
{
    if (const std::optional<GpsTime> time = fix.time ? fix.time->gps() : std::nullopt;
        time && fix.isValid())
        noteWeek(time->week);
    return false;
}

void NavigationFile::noteWeek(int week)
{
    const int erasBack = m_latestWeek ? cyclesBetween(week, *m_latestWeek, WeeksPerEra) : 0;
    if (erasBack <= 0
        || std::abs(week + erasBack * WeeksPerEra - *m_latestWeek) > EraToleranceWeeks)
        m_latestWeek = week;
}

bool NavigationFile::take(const Measurement &measurement)
{
    if (const auto *orbit = measurement.as<BroadcastOrbit>())
        return takeOrbit(*orbit);
    if (const auto *notice = measurement.as<WeekNotice>())
        noteWeek(notice->time.week);
    else if (const auto *model = measurement.as<IonosphereModel>(); model && isPossible(*model))
        m_ionosphere = *model;
    else if (const auto *utc = measurement.as<UtcModel>(); utc && isPossible(*utc))
        m_utc = *utc;
    return false;
}

bool NavigationFile::takeOrbit(const BroadcastOrbit &orbit)
{
    const Ephemeris &set = orbit.set;
    if (orbit.isEraKnown)
        noteWeek(orbit.sentAt.week);
    const Issue issue{set.iodc, set.health, {set.toe.week % WeeksPerEra, set.toe.seconds}};
    std::deque<Issue> &recent = m_recent[set.prn];
    if (std::ranges::find(recent, issue) != recent.end())
        return false;
    recent.push_back(issue);
    if (recent.size() > IssuesRemembered)
        recent.pop_front();
    spool().write<BroadcastOrbit>({&orbit, 1});
    return true;
}

std::optional<Error> NavigationFile::whatIsLacking(const RawDataAdvice &advice) const
{
    if (m_recent.empty())
        return Error{Tr::tr("there are no ephemerides to export: %1").arg(advice.forOrbits)};
    if (!m_latestWeek) {
        return Error{Tr::tr("the log does not tell which 1024 weeks its ephemerides are from, so "
                            "give its date (--date YYYY-MM-DD)")};
    }
    return std::nullopt;
}

void NavigationFile::settleEra(BroadcastOrbit &orbit) const
{
    const int latest = m_latestWeek.value_or(orbit.sentAt.week);
    const int weeks = cyclesBetween(orbit.sentAt.week, latest, WeeksPerEra) * WeeksPerEra;
    if (!orbit.isEraKnown || std::abs(orbit.sentAt.week + weeks - latest) <= EraToleranceWeeks)
        orbit.addWeeks(weeks);
}

void NavigationFile::writeIonosphere(const IonosphereModel &model, TextBuffer &out) const
{
    const auto addTerms = [&](const std::array<double, 4> &terms, const char *name,
                              const char *oldLabel) {
        std::string line = isVersionTwo() ? "  " : name;
        for (const double term : terms)
            line += realField(term, 12, 4, version());
        addHeaderLine(line, isVersionTwo() ? oldLabel : "IONOSPHERIC CORR", out);
    };
    addTerms(model.alpha, "GPSA ", "ION ALPHA");
    addTerms(model.beta, "GPSB ", "ION BETA");
}

void NavigationFile::writeUtc(const UtcModel &model, TextBuffer &out) const
{
    const qint64 seconds = std::llround(model.reference.seconds);
    int week = model.reference.week;
    week += cyclesBetween(week, m_latestWeek.value_or(week), UtcWeekCycle) * UtcWeekCycle;
    if (isVersionTwo()) {
        addHeaderLine("   " + realField(model.a0, 19, 12, version())
                          + realField(model.a1, 19, 12, version()) + integerField(seconds, 9)
                          + integerField(week, 9),
                      "DELTA-UTC: A0,A1,T,W", out);
    } else {
        addHeaderLine("GPUT " + realField(model.a0, 17, 10, version())
                          + realField(model.a1, 16, 9, version()) + integerField(seconds, 7)
                          + integerField(week, 5),
                      "TIME SYSTEM CORR", out);
    }
    addHeaderLine(integerField(model.leapSeconds, 6), "LEAP SECONDS", out);
}

void NavigationFile::writeHeader(const ReceiverState & /*state*/, const Family * /*family*/,
                                 TextBuffer &out)
{
    if (isVersionTwo())
        addHeaderStart(version(), "N: GPS NAV DATA", {}, out);
    else
        addHeaderStart(version(), "N: GNSS NAV DATA", "G: GPS", out);
    if (m_ionosphere)
        writeIonosphere(*m_ionosphere, out);
    if (m_utc)
        writeUtc(*m_utc, out);
    addHeaderLine({}, "END OF HEADER", out);
}

void NavigationFile::writeRecord(TextBuffer &out)
{
    BroadcastOrbit orbit;
    if (!spool().read<BroadcastOrbit>({&orbit, 1}))
        return;
    settleEra(orbit);
    const Ephemeris &set = orbit.set;
    const CalendarTime toc(set.toc);
    std::string lead =
        isVersionTwo() ? integerField(set.prn, 2) : 'G' + integerField(set.prn, 2, 2);
    lead += ' ' + toc.toMinute(version());
    lead += isVersionTwo() ? fixedField(toc.second, 5, 1)
                           : integerField(static_cast<int>(toc.second), 3, 2);

    const auto addRow = [&](auto... values) {
        std::string line = std::exchange(lead, isVersionTwo() ? "   " : "    ");
        ((line += realField(static_cast<double>(values), 19, 12, version())), ...);
        addLine(line, out);
    };
    addRow(set.af0, set.af1, set.af2);
    addRow(set.iode, set.crs, set.deltaN, set.m0);
    addRow(set.cuc, set.eccentricity, set.cus, set.sqrtA);
    addRow(set.toe.seconds, set.cic, set.omega0, set.cis);
    addRow(set.i0, set.crc, set.omega, set.omegaDot);
    addRow(set.iDot, orbit.l2Codes, set.toe.week, orbit.hasNoL2Data);
    addRow(accuracyOf(set.accuracyIndex), set.health, set.tgd, set.iodc);
    // Counted from the start of the week of toe, so it can be negative.
    addRow(orbit.sentAt - GpsTime{set.toe.week, 0}, fitHoursOf(orbit));
}

} // namespace Binnacle::Rinex
