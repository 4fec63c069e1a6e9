#include "core/protocols/trimble4000/simulatedsurvey.h"

namespace Binnacle::Trimble4000 {

namespace {

constexpr int BytesPerEpoch = 250;

bool isInSession(const SessionEntry &session, GpsTime time)
{
    if (session.schedule == SessionEntry::Schedule::Once)
        return time - GpsTime() >= session.startTime && time - GpsTime() < session.stopTime;
    if (session.schedule != SessionEntry::Schedule::Daily)
        return true;
    constexpr int Day = 24 * 60;
    const int minute = toUtc(time).millisecond / 60000;
    return (minute - session.startMinute + Day) % Day
           < (session.stopMinute - session.startMinute + Day) % Day;
}

} // namespace

double SimulatedSurvey::hoursLeft() const
{
    return m_freeBytes * m_rules.epochInterval / BytesPerEpoch / 3600;
}

bool SimulatedSurvey::start(const StartSurvey &command)
{
    const bool isScheduled = command.type == StartSurvey::Type::Scheduled;
    const bool hasSession =
        command.runsOneSession ? m_sessions.contains(command.session) : !m_sessions.empty();
    if (isRunning() || m_freeBytes < BytesPerEpoch || (isScheduled && !hasSession))
        return false;
    m_start = command;
    if (isScheduled) {
        m_state = SurveyState::WaitingForTime;
        return true;
    }
    if (command.replacesDefaults)
        m_defaults = {command.epochInterval, command.elevationMask, command.leastSatellites};
    m_rules = m_defaults;
    openFile();
    return true;
}

void SimulatedSurvey::openFile()
{
    SurveyFile &file = m_files.emplace_back(SurveyFile{m_start.type});
    if (m_start.antennaHeight > 0)
        file.antennaHeight = m_start.antennaHeight;
    m_state = SurveyState::WaitingForSatellites;
    m_isSuspended = false;
    m_tallies.clear();
}

bool SimulatedSurvey::end(bool needsAntennaHeight)
{
    if (!isRunning() || (needsAntennaHeight && isObserving() && !m_files.back().antennaHeight))
        return false;
    m_state = SurveyState::Completed;
    m_session.reset();
    m_isSuspended = false;
    return true;
}

bool SimulatedSurvey::setSuspended(bool isSuspended)
{
    if (isObserving())
        m_isSuspended = isSuspended;
    return isObserving();
}

SurveyFile *SimulatedSurvey::fileFor(int bytes)
{
    if (m_state != SurveyState::Logging || m_freeBytes < bytes)
        return nullptr;
    m_freeBytes -= bytes;
    return &m_files.back();
}

bool SimulatedSurvey::markEvent(GpsTime time)
{
    SurveyFile *file = fileFor(16);
    if (file == nullptr)
        return false;
    m_lastEvent = {(m_lastEvent.number + 1) % 65536, std::floor(time.seconds * 50) / 50};
    file->events.push_back(m_lastEvent);
    return true;
}

const SessionEntry *SimulatedSurvey::dueSession(GpsTime time) const
{
    for (const auto &[index, session] : m_sessions) {
        if ((!m_start.runsOneSession || index == m_start.session) && isInSession(session, time))
            return &session;
    }
    return nullptr;
}

void SimulatedSurvey::onEpoch(const Solution &solution)
{
    if (m_session && !isInSession(*m_session, solution.time)) {
        end(false);
        if (!m_start.runsOneSession)
            m_state = SurveyState::WaitingForTime;
    }
    const bool hasEnough =
        std::ranges::count(solution.satellites, true, &SatelliteInView::isTracked)
        >= m_rules.leastSatellites;
    switch (m_state) {
    case SurveyState::WaitingForTime:
        if (const SessionEntry *session = dueSession(solution.time)) {
            m_session = *session;
            m_rules = {session->epochInterval, session->elevationMask, session->leastSatellites};
            openFile();
        }
        break;
    case SurveyState::WaitingForSatellites:
        if (hasEnough)
            m_state = SurveyState::Positioning;
        break;
    case SurveyState::Positioning:
        if (solution.hasFix())
            m_state = SurveyState::Synchronising;
        break;
    case SurveyState::Synchronising:
        m_state = SurveyState::Logging;
        break;
    case SurveyState::Logging:
        if (hasEnough && !m_isSuspended
            && std::abs(std::remainder(solution.time.seconds, m_rules.epochInterval)) < 0.01)
            log(solution);
        break;
    default:
        break;
    }
}

void SimulatedSurvey::log(const Solution &solution)
{
    SurveyFile *file = fileFor(BytesPerEpoch);
    if (file == nullptr) {
        end(false);
        return;
    }
    ++file->epochs;
    for (const SatelliteInView &view : solution.satellites) {
        Tally &tally = m_tallies[view.id.number];
        tally =
            view.isTracked ? Tally{tally.total + 1, tally.continuous + 1} : Tally{tally.total, 0};
    }
}

void SimulatedSurvey::set(const SetTableEntry &command)
{
    if (command.table == Table::Session) {
        m_sessions[command.session.index] = command.session;
        return;
    }
    StationEntry &station = m_stations[command.station.index] = command.station;
    station.id.truncate(4);
    if (station.index == ReferenceStation) {
        station.id.clear();
        station.name.clear();
        station.isAccurate = true;
    }
}

TableEntry SimulatedSurvey::entry(const GetTableEntry &query) const
{
    TableEntry answer{query.table, {query.index}, {query.index}};
    if (m_sessions.contains(query.index))
        answer.session = m_sessions.at(query.index);
    if (m_stations.contains(query.index))
        answer.station = m_stations.at(query.index);
    answer.station.id = answer.station.id.leftJustified(4);
    for (const auto &[index, session] : m_sessions) {
        if (query.table == Table::SessionList)
            answer.list.push_back({index, session.id.leftJustified(4)});
    }
    for (const auto &[index, station] : m_stations) {
        if (query.table == Table::StationList && index != ReferenceStation
            && answer.list.size() < TableEntry::MostListedStations)
            answer.list.push_back({index, station.id.leftJustified(4)});
    }
    return answer;
}

void SimulatedSurvey::powerCycle()
{
    end(false);
    m_state = SurveyState::NotStarted;
}

void SimulatedSurvey::forgetSettings()
{
    m_defaults = m_rules = {};
    m_sessions.clear();
    m_stations.clear();
}

} // namespace Binnacle::Trimble4000
