#include "core/logs/rinex/navigationfile.h"

#include "core/base/tr.h"
#include "core/logs/rinex/columns.h"
#include "core/logs/rinex/orbitrecords.h"
#include "core/wire/field.h"

namespace Binnacle::Rinex {

namespace {

constexpr std::size_t IssuesRemembered = 64; // five days' worth
constexpr int UtcWeekCycle = 256;
// An ephemeris that is this near to whole eras before the log is from a receiver that lost count.
constexpr int EraToleranceWeeks = 5;

using SpooledOrbit = std::variant<BroadcastOrbit, GnssOrbit>;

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
        return takeGpsOrbit(*orbit);
    if (const auto *notice = measurement.as<WeekNotice>())
        noteWeek(notice->time.week);
    else if (const auto *model = measurement.as<IonosphereModel>(); model && isPossible(*model))
        m_ionosphere = *model;
    else if (const auto *utc = measurement.as<UtcModel>(); utc && isPossible(*utc))
        m_utc = *utc;
    return false;
}

bool NavigationFile::takeGpsOrbit(const BroadcastOrbit &orbit)
{
    const Ephemeris &set = orbit.set;
    if (orbit.isEraKnown)
        noteWeek(orbit.sentAt.week);
    if (!isNew({Constellation::Gps, set.prn}, {set.iodc, set.health, set.toe}))
        return false;
    const SpooledOrbit record = orbit;
    spool().write<SpooledOrbit>({&record, 1});
    return true;
}

bool NavigationFile::addOrbit(const GnssOrbit &orbit, TextBuffer & /*out*/)
{
    if (!isPossibleOrbit(orbit))
        return false;
    if (orbit.isEraKnown())
        noteWeek(orbit.sentAt().week);
    if (isVersionTwo()) {
        leaveOut(orbit.satellite().constellation);
        return false;
    }
    if (!isNew(orbit.satellite(), issueOf(orbit)))
        return false;
    const SpooledOrbit record = orbit;
    spool().write<SpooledOrbit>({&record, 1});
    return true;
}

NavigationFile::Issue NavigationFile::issueOf(const GnssOrbit &orbit)
{
    if (const auto *glonass = orbit.as<GlonassOrbit>())
        return {0, glonass->health, toGps(glonass->time, 0)};
    if (const auto *sbas = orbit.as<SbasOrbit>())
        return {sbas->iodn, sbas->health, sbas->time};
    const auto &kepler = std::get<KeplerOrbit>(orbit.content);
    const Ephemeris &set = kepler.elements.set;
    if (kepler.constellation == Constellation::Galileo)
        return {set.iode, set.health, set.toe, kepler.galileoMessage == GalileoMessage::FNav};
    return {set.iodc, set.health, set.toe};
}

// Also remembers it.
bool NavigationFile::isNew(SatelliteId satellite, Issue issue)
{
    issue.toe.week %= WeeksPerEra;
    std::deque<Issue> &recent = m_recent[satellite];
    if (std::ranges::find(recent, issue) != recent.end())
        return false;
    recent.push_back(issue);
    if (recent.size() > IssuesRemembered)
        recent.pop_front();
    return true;
}

std::optional<Error> NavigationFile::whatIsLacking(const RawDataAdvice &advice) const
{
    if (m_recent.empty()) {
        return leftOutError().value_or(
            Error{Tr::tr("there are no ephemerides to export: %1").arg(advice.forOrbits)});
    }
    if (!m_latestWeek) {
        return Error{Tr::tr("the log does not resolve the week rollover of its ephemerides, so "
                            "give its date (--date YYYY-MM-DD)")};
    }
    return std::nullopt;
}

// The whole eras that take an orbit sent in this week to the log's own.
int NavigationFile::weeksToAdd(int week, bool isEraKnown) const
{
    const int latest = m_latestWeek.value_or(week);
    const int weeks = cyclesBetween(week, latest, WeeksPerEra) * WeeksPerEra;
    return !isEraKnown || std::abs(week + weeks - latest) <= EraToleranceWeeks ? weeks : 0;
}

QString NavigationFile::systemTitle() const
{
    const SatelliteId first = m_recent.begin()->first;
    if (first.constellation != m_recent.rbegin()->first.constellation)
        return QStringLiteral("M: MIXED");
    return QStringLiteral("%1: %2").arg(QChar::fromLatin1(first.letter()),
                                        constellationName(first.constellation).toUpper());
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
        addHeaderStart(version(), "N: GNSS NAV DATA", systemTitle(), out);
    writeLeftOutComments(out);
    if (m_ionosphere)
        writeIonosphere(*m_ionosphere, out);
    if (m_utc)
        writeUtc(*m_utc, out);
    addHeaderLine({}, "END OF HEADER", out);
}

void NavigationFile::writeRecord(TextBuffer &out)
{
    SpooledOrbit record;
    if (!spool().read<SpooledOrbit>({&record, 1}))
        return;
    if (auto *gps = std::get_if<BroadcastOrbit>(&record)) {
        gps->addWeeks(weeksToAdd(gps->sentAt.week, gps->isEraKnown));
        writeOrbit(*gps, version(), out);
    } else if (auto *other = std::get_if<GnssOrbit>(&record)) {
        other->addWeeks(weeksToAdd(other->sentAt().week, other->isEraKnown()));
        writeOrbit(*other, out);
    }
}

} // namespace Binnacle::Rinex
