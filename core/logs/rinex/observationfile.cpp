#include "core/logs/rinex/observationfile.h"

#include "core/base/tr.h"
#include "core/logs/rinex/columns.h"
#include "core/model/gnssorbit.h"
#include "core/protocols/receivername.h"

namespace Binnacle::Rinex {

namespace {

constexpr std::size_t FieldWidth = 16;
constexpr std::size_t OldLineWidth = 5 * FieldWidth;
constexpr std::size_t SatellitesPerOldLine = 12;
constexpr double MostCycles = 1e9; // for the width of a field

enum LockFlag { LostLock = 1, HalfCycle = 2, AntiSpoofing = 4 };

void addTimeLine(GpsTime gpsTime, std::string_view label, TextBuffer &out)
{
    const CalendarTime time(gpsTime);
    std::string line;
    for (const int part : {time.year, time.month, time.day, time.hour, time.minute})
        line += integerField(part, 6);
    addHeaderLine(line + fixedField(time.second, 13, 7) + "     GPS", label, out);
}

void addVectorLine(const Vector3 &vector, std::string_view label, TextBuffer &out)
{
    addHeaderLine(fixedField(vector.x, 14, 4) + fixedField(vector.y, 14, 4)
                      + fixedField(vector.z, 14, 4),
                  label, out);
}

} // namespace

bool ObservationFile::add(const Fix &fix, const std::vector<Satellite> & /*satellites*/,
                          TextBuffer & /*out*/)
{
    if (fix.hasPosition() && (fix.heightEllipsoid || fix.heightMsl))
        m_fix = fix;
    if (const std::optional<GpsTime> time = fix.time ? fix.time->gps() : std::nullopt)
        m_timeline.suggest(*time);
    return false;
}

bool ObservationFile::addOrbit(const GnssOrbit &orbit, TextBuffer & /*out*/)
{
    if (const auto *glonass = orbit.as<GlonassOrbit>())
        m_types.noteGlonassChannel(glonass->slot, glonass->channel);
    return false;
}

bool ObservationFile::take(const Measurement &measurement)
{
    if (const auto *notice = measurement.as<WeekNotice>())
        m_timeline.confirm(notice->time);
    const auto *epoch = measurement.as<ObservationEpoch>();
    return epoch != nullptr && takeEpoch(*epoch);
}

// Ordered by satellite. Of those that would share a column, the first is kept.
std::vector<Observation> ObservationFile::observationsToWrite(const ObservationEpoch &epoch)
{
    std::vector<Observation> kept;
    kept.reserve(epoch.observations.size());
    for (Observation each : epoch.observations) {
        each.completeSignal();
        const Constellation constellation = each.satellite.constellation;
        if (m_types.hasPlaceFor(constellation, each.signal))
            kept.push_back(each);
        else if (!m_types.hasPlaceFor(constellation))
            leaveOut(constellation);
    }
    // Version 2 has one phase for each band.
    const auto placeOf = [this](const Observation &each) {
        return std::tuple(each.satellite, each.signal.band,
                          isVersionTwo() ? '\0' : each.signal.attribute);
    };
    std::ranges::stable_sort(kept, {}, placeOf);
    kept.erase(std::ranges::unique(kept, {}, placeOf).begin(), kept.end());
    return kept;
}

bool ObservationFile::takeEpoch(const ObservationEpoch &epoch)
{
    const Timeline::Mark mark = m_timeline.place(epoch.time, epoch.weekSource);
    // A receiver that is polled can hand out an epoch twice.
    if (m_epochs > 0 && m_timeline.timeAt(mark) == m_timeline.timeAt(m_previous))
        return false;

    std::vector<Observation> observations = observationsToWrite(epoch);
    if (observations.empty())
        return false;
    for (Observation &each : observations) {
        flagLossOfLock(each);
        m_types.add(each);
        if (each.level)
            m_units.insert(each.unit);
    }
    for (const CodePhaseBias &bias : epoch.glonassBiases)
        m_types.noteGlonassBias(bias);
    noteTime(mark);
    ++m_epochs;
    const EpochHead head{mark, observations.size()};
    spool().write<EpochHead>({&head, 1});
    spool().write<Observation>(observations);
    return true;
}

void ObservationFile::noteTime(const Timeline::Mark &mark)
{
    const GpsTime time = m_timeline.timeAt(mark);
    if (m_epochs == 0 || time < m_timeline.timeAt(m_earliest))
        m_earliest = mark;
    if (m_epochs == 0 || time > m_timeline.timeAt(m_latest))
        m_latest = mark;
    // Rounded, because a receiver steps its clock by a millisecond now and then.
    const double step = std::round((time - m_timeline.timeAt(m_previous)) * 100) / 100;
    // An epoch whose week may yet move cannot be judged.
    m_isOutOfOrder = m_isOutOfOrder || (m_epochs > 0 && step < 0 && m_timeline.hasWeek());
    if (m_epochs > 0 && step > 0 && step < SecondsPerDay)
        m_interval = std::min(step, m_interval.value_or(step));
    m_previous = mark;
}

// A phase continues the one before only if nothing came between them.
void ObservationFile::flagLossOfLock(Observation &observation)
{
    if (!observation.phase)
        return;
    const double dropped = std::trunc(*observation.phase / MostCycles) * MostCycles;
    *observation.phase -= dropped;
    const Lock now{m_epochs, dropped, observation.lockTime};
    const auto [place, isFirst] =
        m_locks.try_emplace({observation.satellite, observation.signal}, now);
    bool isBroken = now.lockTime == 0;
    if (isFirst) {
        // A reader may take it for the sequel of another signal of its band.
        const std::pair band(observation.satellite, observation.signal.band);
        isBroken = m_firstEpochs.try_emplace(band, m_epochs).first->second < m_epochs || isBroken;
    } else {
        const Lock before = std::exchange(place->second, now);
        isBroken = isBroken || before.epoch != m_epochs - 1 || before.cyclesDropped != dropped
                   || (now.lockTime && now.lockTime < before.lockTime);
    }
    observation.hasSlipped = observation.hasSlipped || isBroken;
}

std::optional<Error> ObservationFile::whatIsLacking(const RawDataAdvice &advice) const
{
    if (m_epochs == 0) {
        return leftOutError().value_or(Error{
            Tr::tr("there are no raw observations to export: %1").arg(advice.forObservations)});
    }
    if (!m_timeline.hasWeek()) {
        return Error{Tr::tr("the log never names its GPS week, so give the date on which it "
                            "begins (--date YYYY-MM-DD)")};
    }
    return std::nullopt;
}

void ObservationFile::writeComments(TextBuffer &out) const
{
    if (m_units.contains(LevelUnit::DbHz) && isVersionTwo())
        addHeaderLine("Signal strengths are in dB-Hz", "COMMENT", out);
    else if (m_units.contains(LevelUnit::DbHz))
        addHeaderLine("DBHZ", "SIGNAL STRENGTH UNIT", out);
    else if (!m_units.empty())
        addHeaderLine("Signal strengths are in amplitude units (AMU), not dB-Hz", "COMMENT", out);
    if (m_isOutOfOrder)
        addHeaderLine("The log goes back in time, and so do the epochs", "COMMENT", out);
    writeLeftOutComments(out);
}

void ObservationFile::writeHeader(const ReceiverState &state, const Family *family, TextBuffer &out)
{
    m_types.close();
    const Identity &receiver = state.identity;
    const QString model = receiverName(receiver, family);
    const std::optional<Geodetic> point = Wgs84Place::of(m_fix).point();

    addHeaderStart(version(), "OBSERVATION DATA", m_types.systemTitle(), out);
    addHeaderLine("UNKNOWN", "MARKER NAME", out);
    addHeaderLine({}, "OBSERVER / AGENCY", out);
    addHeaderLine(textField(receiver.serialNumber, 20) + textField(model, 20)
                      + textField(receiver.firmware, 20),
                  "REC # / TYPE / VERS", out);
    addHeaderLine({}, "ANT # / TYPE", out);
    addVectorLine(point && std::isfinite(point->height) ? toEcef(*point) : Vector3(),
                  "APPROX POSITION XYZ", out);
    addVectorLine({}, "ANTENNA: DELTA H/E/N", out);
    m_types.writeHeaderLines(out);
    writeComments(out);
    if (m_interval)
        addHeaderLine(fixedField(*m_interval, 10, 3), "INTERVAL", out);
    addTimeLine(m_timeline.timeAt(m_earliest), "TIME OF FIRST OBS", out);
    addTimeLine(m_timeline.timeAt(m_latest), "TIME OF LAST OBS", out);
    addHeaderLine({}, "END OF HEADER", out);
}

std::string ObservationFile::fieldOf(const Observation &observation, Quantity quantity) const
{
    const std::optional<double> value = valueOf(observation, quantity);
    const bool isDbHz = observation.unit == LevelUnit::DbHz;
    // A file has one unit of signal strength.
    if (!value || (quantity == Quantity::Level && !isDbHz && m_units.size() > 1))
        return {};
    int flags = 0;
    if (isVersionTwo() && observation.signal == SignalCode{'2', 'W'} && quantity <= Quantity::Phase)
        flags |= AntiSpoofing;
    char strength = ' ';
    if (quantity == Quantity::Phase) {
        flags |= (observation.hasSlipped ? LostLock : 0)
                 | (observation.hasHalfCycleAmbiguity ? HalfCycle : 0);
        if (observation.level && isDbHz)
            strength =
                static_cast<char>('0' + std::clamp(static_cast<int>(*observation.level / 6), 1, 9));
    }
    return fixedField(*value, 14, 3) + (flags != 0 ? static_cast<char>('0' + flags) : ' ')
           + strength;
}

void ObservationFile::writeEpochLine(GpsTime gpsTime, const std::vector<SatelliteId> &satellites,
                                     TextBuffer &out) const
{
    const CalendarTime time(gpsTime);
    std::string line = (isVersionTwo() ? " " : "> ") + time.toMinute(version())
                       + fixedField(time.second, 11, 7) + "  0"
                       + integerField(std::ssize(satellites), 3);
    const std::size_t indent = line.size();
    for (std::size_t i = 0; isVersionTwo() && i < satellites.size(); ++i) {
        if (i > 0 && i % SatellitesPerOldLine == 0)
            addLine(std::exchange(line, std::string(indent, ' ')), out);
        line += satelliteField(satellites[i]);
    }
    addLine(line, out);
}

void ObservationFile::writeRecord(TextBuffer &out)
{
    EpochHead head;
    if (!spool().read<EpochHead>({&head, 1}))
        return;
    std::vector<Observation> observations(head.observations);
    if (!spool().read<Observation>(observations))
        return;

    std::vector<SatelliteId> satellites;
    std::vector<std::string> rows;
    for (const Observation &each : observations) {
        const Constellation constellation = each.satellite.constellation;
        const std::vector<std::string> &columns = m_types.columns().at(constellation);
        if (satellites.empty() || satellites.back() != each.satellite) {
            satellites.push_back(each.satellite);
            rows.emplace_back(columns.size() * FieldWidth, ' ');
        }
        for (const Quantity quantity : Quantities) {
            const std::string field = fieldOf(each, quantity);
            if (field.empty())
                continue;
            const auto column = std::ranges::find(columns, m_types.nameOf(each.signal, quantity));
            rows.back().replace(static_cast<std::size_t>(column - columns.begin()) * FieldWidth,
                                FieldWidth, field);
        }
    }

    writeEpochLine(m_timeline.timeAt(head.mark), satellites, out);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (!isVersionTwo())
            addLine(satelliteField(satellites[i]) + rows[i], out);
        for (std::size_t at = 0; isVersionTwo() && at < rows[i].size(); at += OldLineWidth)
            addLine(std::string_view(rows[i]).substr(at, OldLineWidth), out);
    }
}

} // namespace Binnacle::Rinex
