#pragma once

#include "core/protocols/trimble4000/monitorreports.h"
#include "core/protocols/trimble4000/tablemessages.h"
#include "core/simulator/solution.h"

#include <map>

namespace Binnacle::Trimble4000 {

// What one survey left on the memory board.
struct SurveyFile
{
    StartSurvey::Type type = StartSurvey::Type::Quickstart;
    int epochs = 0;
    QList<QByteArray> remarks{};
    std::vector<LastEvent> events{};
    std::vector<SetWeather> weather{};
    std::vector<SetAntenna> antennas{};
    std::optional<double> antennaHeight{};
};

// The surveys of a simulated 4000, with its memory board and its session and station tables.
class SimulatedSurvey
{
public:
    static constexpr int Kilobyte = 1024;
    static constexpr int MemorySize = 2560 * Kilobyte;

    struct Rules
    {
        double epochInterval = 1;
        int elevationMask = 15;
        int leastSatellites = 3;
    };
    struct Tally
    {
        int total = 0;
        int continuous = 0;
    };

    SurveyState state() const { return m_state; }
    bool isRunning() const
    {
        return m_state != SurveyState::NotStarted && m_state != SurveyState::Completed;
    }
    // Whether its rules are in force: it is running, and not just waiting for its time.
    bool isObserving() const { return isRunning() && m_state != SurveyState::WaitingForTime; }
    bool isSuspended() const { return m_isSuspended; }
    bool isKinematic() const { return isRunning() && m_start.type == StartSurvey::Type::Kinematic; }
    const std::vector<SurveyFile> &files() const { return m_files; }
    const LastEvent &lastEvent() const { return m_lastEvent; }
    Tally tallyOf(int prn) const { return m_tallies.contains(prn) ? m_tallies.at(prn) : Tally(); }
    const Rules &rules() const { return m_rules; }
    Rules &rules() { return m_rules; }
    int freeBytes() const { return m_freeBytes; }
    void setFreeBytes(int bytes) { m_freeBytes = bytes; }
    double hoursLeft() const;

    // Each returns whether the receiver accepts it.
    bool start(const StartSurvey &command);
    bool end(bool needsAntennaHeight);
    bool setSuspended(bool isSuspended);
    bool markEvent(GpsTime time);
    // The file to store so many bytes in; null if nothing can be stored now.
    SurveyFile *fileFor(int bytes);

    void onEpoch(const Solution &solution);

    void set(const SetTableEntry &command);
    TableEntry entry(const GetTableEntry &query) const;

    void powerCycle();
    void forgetSettings();

private:
    const SessionEntry *dueSession(GpsTime time) const;
    void openFile();
    void log(const Solution &solution);

    SurveyState m_state = SurveyState::NotStarted;
    StartSurvey m_start;
    Rules m_defaults;
    Rules m_rules;
    std::optional<SessionEntry> m_session; // the one being observed
    bool m_isSuspended = false;
    int m_freeBytes = MemorySize;
    LastEvent m_lastEvent;
    std::vector<SurveyFile> m_files;
    std::map<int, Tally> m_tallies;
    std::map<int, SessionEntry> m_sessions;
    std::map<int, StationEntry> m_stations;
};

} // namespace Binnacle::Trimble4000
