#include "core/testing/boardstation.h"

#include "core/base/tr.h"
#include "core/protocols/receivername.h"
#include "core/scripts/scriptrun.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// More than the contacts make as a board goes in or out.
constexpr qint64 BytesOfABoard = 40;
// A search listens for this long before it takes the line to be silent.
constexpr Duration FirstListening = 1200ms;
// A board that reports once a second is never asked whether it is there.
constexpr Duration QuietBeforeQuery = 1200ms;
constexpr Duration StationStep = 100ms;

bool restartsBoard(const Packet &command, const Family &family)
{
    if (command.message != nullptr && family.isRestart && family.isRestart(*command.message))
        return true;
    const ActionInfo *selfTest = findAction(family, ActionName::SelfTest);
    const Result<QList<QByteArray>> frames =
        selfTest != nullptr ? selfTest->commands({}) : Result(QList<QByteArray>());
    return frames && frames->value(0) == toByteArray(command.frame);
}

QString boardTitle(const Identity &identity)
{
    const QString name = receiverName(identity, nullptr);
    return identity.serialNumber.isEmpty()
               ? name
               : Tr::tr("%1, serial number %2").arg(name, identity.serialNumber);
}

} // namespace

BoardStation::BoardStation(Port &port, Source source, BoardTest test, ResultSink sink)
    : m_port(port)
    , m_source(std::move(source))
    , m_test(std::move(test))
    , m_sink(std::move(sink))
    , m_presence(m_test.options.silence, m_now)
{}

SearchScope BoardStation::scopeOf(const Source &source)
{
    return {.family = source.family,
            .baud = source.baud,
            .framing = source.framing,
            .isSerial = source.kind != Source::Kind::Tcp,
            .alwaysSearches = true};
}

void BoardStation::begin(Arrival arrival, Instant now)
{
    m_now = now;
    m_expectsBoard = arrival == Arrival::PluggedIn;
    beginSearch();
}

void BoardStation::beginSearch()
{
    m_state = State::Searching;
    m_stateSince = m_now;
    m_hasSearchedAgain = false;
    m_tasks.reset();
    m_result = {};
    m_presence = BoardPresence(m_test.options.silence, m_now);
    m_identity = {};
    m_verdict = {};
    m_conversation = std::make_unique<Conversation>(
        static_cast<Port &>(*this),
        Conversation::Options{.scope = scopeOf(m_source), .checksums = m_source.checksums});
    m_conversation->state().eraRule().userDate = m_source.date;
    m_tasks = std::make_unique<TaskHost>(*m_conversation, [this] { return m_now; });
    m_tasks->setPacketSink([this](const Packet &packet) { onPacket(packet); });
    m_conversation->begin(m_now);
}

void BoardStation::setLine(const LineSettings &line)
{
    if (m_state == State::Testing && !m_conversation->status().isSearching && m_port.line() != line)
        m_presence.noteRestart(m_now);
    m_port.setLine(line);
}

void BoardStation::receive(const QByteArray &bytes, Instant now, QDate hostDate)
{
    // What comes after a silence must not reach the conversation with the board before.
    if (m_state != State::Ended && now >= goneAt())
        advance(now);
    if (m_state == State::Ended)
        return;
    m_now = now;
    m_presence.noteBytes(bytes.size(), now);
    m_conversation->state().eraRule().hostDate = hostDate;
    m_conversation->receive(bytes, now);
}

void BoardStation::onPacket(const Packet &packet)
{
    if (m_packetSink)
        m_packetSink(packet);
    if (packet.direction == Direction::Report && isGood(packet))
        m_presence.noteGoodPacket(m_now);
    if (m_state != State::Testing)
        return;
    if (const Family *family = m_conversation->status().family;
        packet.direction == Direction::Command && family != nullptr
        && restartsBoard(packet, *family))
        m_presence.noteRestart(m_now);
}

bool BoardStation::hasHeardBoard() const
{
    return m_presence.bytes() >= BytesOfABoard || m_conversation->decoder().counts().good > 0;
}

bool BoardStation::isUnderTest() const
{
    return m_state == State::Testing || m_state == State::Confirming;
}

Instant BoardStation::goneAt() const
{
    const Instant endOfBytes = m_presence.lastByteAt() + m_test.options.silence;
    if (m_state == State::Searching)
        return m_conversation->decoder().counts().good > 0 ? endOfBytes : Never;
    if (m_state == State::Unreadable)
        return endOfBytes;
    // Detection may have ended on a framing at which nothing could be read.
    const Instant earliest = m_state == State::Testing ? m_stateSince + 2s : Instant(0);
    return std::max(m_presence.goneAt(m_conversation->status().isSearching), earliest);
}

void BoardStation::advance(Instant now)
{
    m_now = now;
    if (m_state == State::Ended)
        return;
    const bool isAnother = !takeIdentity();
    if (isAnother || now >= goneAt()) {
        if (isUnderTest() || m_state == State::Searching) {
            fail(isAnother ? Tr::tr("another board took its place during the test")
                           : Tr::tr("it fell silent, or was pulled out, before the test ended"));
        }
        beginSearch();
    }
    m_conversation->advance(now);
    if (m_state == State::Searching)
        advanceSearch();
    else if (m_state != State::Unreadable)
        advanceBoard();
    else if (m_conversation->decoder().counts().good > 0)
        beginSearch();
}

void BoardStation::advanceSearch()
{
    if (hasHeardBoard())
        m_lastFailure.reset();
    const LinkStatus status = m_conversation->status();
    const bool cameLate = m_presence.firstByteAt() > m_stateSince + FirstListening;
    if (status.isSearching) {
        // A new search listens first, and so is quicker and sends nothing at a wrong speed.
        if (cameLate && hasHeardBoard() && status.counts.good == 0 && !m_hasSearchedAgain) {
            const BoardPresence heard = m_presence;
            beginSearch();
            m_presence = heard;
            m_hasSearchedAgain = true;
        }
    } else if (status.family != nullptr && status.counts.good > 0) {
        beginTest();
    } else if (hasHeardBoard() && !cameLate
               && m_now < m_presence.lastByteAt() + m_test.options.silence) {
        judge({.reason = LinkStatus{LinkStatus::Phase::Unreadable}.advice()});
        m_state = State::Unreadable;
    } else {
        if (m_expectsBoard && !cameLate)
            fail(LinkStatus{LinkStatus::Phase::NoData}.advice());
        beginSearch();
    }
}

void BoardStation::beginTest()
{
    m_state = State::Testing;
    m_stateSince = m_now;
    m_tasks->start(runScript(m_test.script, {.hazards = m_test.options.hazards},
                             [this](const ScriptResult &result) { m_result = result; }));
}

void BoardStation::advanceBoard()
{
    askForSignOfLife();
    if (m_state == State::Testing) {
        m_tasks->advance();
        if (!m_result.isFinished())
            return;
        m_state = State::Confirming;
        m_stateSince = m_now;
    }
    if (m_state != State::Confirming)
        return;
    const bool isStillThere = m_presence.lastGoodAt() > m_stateSince && !m_presence.isRestarting();
    if (const Verdict verdict = m_test.verdictOf(m_result); !verdict.hasPassed || isStillThere)
        judge(verdict);
}

// Returns false if it is another board's.
bool BoardStation::takeIdentity()
{
    const Identity &stated = m_conversation->state().identity();
    if (!m_identity.serialNumber.isEmpty() && !stated.serialNumber.isEmpty()
        && stated.serialNumber != m_identity.serialNumber)
        return false;
    // The conversation forgets them during a restart.
    for (const auto member :
         {&Identity::family, &Identity::model, &Identity::firmware, &Identity::serialNumber}) {
        if (!(stated.*member).isEmpty())
            m_identity.*member = stated.*member;
    }
    if (const Family *family = m_conversation->status().family;
        m_identity.family.isEmpty() && family != nullptr && m_state != State::Searching)
        m_identity.family = family->name;
    return true;
}

// The test may have made the board's reports rare, or turned them off.
void BoardStation::askForSignOfLife()
{
    const Family *family = m_conversation->status().family;
    if (family == nullptr || m_presence.hasJustRestarted(m_now)
        || m_now < std::max(m_presence.lastGoodAt() + QuietBeforeQuery, m_nextQueryAt))
        return;
    for (const Request &probe : family->probes) {
        if (!m_conversation->interject(probe.frame))
            m_nextQueryAt = m_now + QuietBeforeQuery;
    }
}

Instant BoardStation::nextEvent() const
{
    if (m_state == State::Ended)
        return Never;
    return std::min(
        {m_conversation->nextEvent(), m_now + StationStep, goneAt(), m_tasks->nextEvent()});
}

bool BoardStation::hasJustRestarted(Instant now) const
{
    return m_presence.hasJustRestarted(now);
}

void BoardStation::end(const QString &why, Instant now)
{
    m_now = now;
    if (isUnderTest() || (m_state == State::Searching && (m_expectsBoard || hasHeardBoard())))
        fail(why);
    m_state = State::Ended;
}

void BoardStation::judge(const Verdict &verdict)
{
    m_state = State::Judged;
    m_verdict = verdict;
    m_expectsBoard = false;
    const std::chrono::duration<double> taken = m_now - m_presence.firstByteAt().value_or(m_now);
    m_sink({{}, m_source.toString(), m_identity, taken.count(), verdict});
}

void BoardStation::fail(const QString &why)
{
    judge({.reason = why, .values = m_test.verdictOf(m_result).values});
    m_lastFailure = status();
}

StationStatus BoardStation::status() const
{
    using Phase = StationStatus::Phase;
    const QString port = m_source.toString();
    const QString board = m_identity.family.isEmpty() ? QString() : boardTitle(m_identity);
    switch (m_state) {
    case State::Searching:
        if (hasHeardBoard() || m_expectsBoard)
            return {port, Phase::Identifying};
        break;
    case State::Testing:
    case State::Confirming:
        if (!m_result.current)
            return {port, Phase::Identifying, board};
        return {port, Phase::Testing, board, m_result.steps.value(*m_result.current).text};
    case State::Judged:
    case State::Unreadable:
        return {port, m_verdict.hasPassed ? Phase::Passed : Phase::Failed, board, m_verdict.reason};
    case State::Ended:
        break;
    }
    return m_lastFailure.value_or(StationStatus{port});
}

} // namespace Binnacle
