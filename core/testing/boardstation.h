#pragma once

#include "core/session/taskhost.h"
#include "core/source/source.h"
#include "core/testing/boardpresence.h"
#include "core/testing/boardtest.h"

namespace Binnacle {

// What an operator is shown of one port.
struct StationStatus
{
    enum class Phase { Waiting, Identifying, Testing, Passed, Failed, Unusable };

    QString port{};
    Phase phase = Phase::Waiting;
    QString receiver{};
    QString text{}; // the step, the reason or the problem

    bool operator==(const StationStatus &other) const = default;
};

// Finds and tests one board after another on a port. Each gets a Conversation of its own, so
// nothing of one is known to the next. Like that, it does no I/O and reads no clock.
class BoardStation final : private Port
{
public:
    using ResultSink = std::function<void(const BoardResult &)>;

    // A port that has just been plugged in has to have a board; one that was there may be empty.
    enum class Arrival { WasThere, PluggedIn };

    // The results have no time.
    BoardStation(Port &port, Source source, BoardTest test, ResultSink sink);

    void setPacketSink(Splitter::Sink sink) { m_packetSink = std::move(sink); }
    StationStatus status() const;

    void begin(Arrival arrival, Instant now);
    void receive(const QByteArray &bytes, Instant now, QDate hostDate = {});
    void advance(Instant now);
    Instant nextEvent() const;
    // Whether a port that vanishes now may be doing so because its board restarts.
    bool hasJustRestarted(Instant now) const;
    // A board that has no verdict yet fails with `why`. The status is then Failed only for that.
    void end(const QString &why, Instant now);

    static SearchScope scopeOf(const Source &source);

private:
    enum class State {
        Searching,
        Testing,
        Confirming, // it has passed, if it is still there
        Judged,
        Unreadable, // judged too, with nothing but bytes to show that it is there
        Ended,
    };

    void write(const QByteArray &bytes) override { m_port.write(bytes); }
    void setLine(const LineSettings &line) override;
    std::optional<LineSettings> line() const override { return m_port.line(); }
    std::optional<Error> whyBlocked() const override { return m_port.whyBlocked(); }

    void beginSearch();
    void advanceSearch();
    void beginTest();
    void advanceBoard();
    void onPacket(const Packet &packet);
    bool takeIdentity();
    void askForSignOfLife();
    bool hasHeardBoard() const;
    bool isUnderTest() const;
    Instant goneAt() const;
    void judge(const Verdict &verdict);
    void fail(const QString &why);

    Port &m_port;
    Source m_source;
    BoardTest m_test;
    ResultSink m_sink;
    Splitter::Sink m_packetSink;
    State m_state = State::Ended;
    Instant m_now{0};
    Instant m_stateSince{0};
    bool m_expectsBoard = false;
    bool m_hasSearchedAgain = false; // for bytes that began in the middle of a search
    // The failure of a board that is not there to be heard, which is shown until the next is.
    std::optional<StationStatus> m_lastFailure;

    // Of the present board.
    std::unique_ptr<Conversation> m_conversation;
    std::unique_ptr<TaskHost> m_tasks;
    ScriptResult m_result;
    BoardPresence m_presence;
    Identity m_identity;
    Verdict m_verdict;
    Instant m_nextQueryAt{0};
};

} // namespace Binnacle
